// No reset, no initial values, blocking and non-blocking writes to one register, wrong widths, a
// name that SystemVerilog has since taken, and no RW pin.
module rough (CLOCK_50, LCD_RS, LCD_EN, LCD_DATA);
  input CLOCK_50;
  output reg LCD_RS, LCD_EN;
  output reg [7:4] LCD_DATA;
  reg [31:0] count;
  wire rs, e, done;
  wire [3:0] byte;
  script script (count, rs, e, done, byte);
  always @(posedge CLOCK_50) begin
    if (!done) count <= count + 1;
    if (done) LCD_EN = 0;
    else LCD_EN <= e;
    LCD_RS = rs;
    LCD_DATA <= byte;
  end
endmodule
