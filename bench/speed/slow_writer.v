// The kind of design that beginners publish: one long counter paces every step, so that a single
// screen takes 70 million clocks at 50 MHz.
module slow_writer (
    input  wire       clk,
    input  wire       rst_n,
    output reg        lcd_rs = 0,
    output reg        lcd_e = 0,
    output reg  [7:0] lcd_db = 0
);
  localparam ClocksPerByte = 3_450_000, Bytes = 20;
  localparam [8*Bytes-1:0] Script = {32'h38_0C_01_06, "Seventy million!"};

  reg [21:0] count = 0;
  reg [ 4:0] step = 0;

  always @(posedge clk) begin
    if (!rst_n) begin
      count <= 0;
      step  <= 0;
    end else if (step != Bytes) begin
      count  <= count == ClocksPerByte - 1 ? 0 : count + 1;
      if (count == ClocksPerByte - 1) step <= step + 1;
      lcd_rs <= step >= 4;
      lcd_db <= Script[8*(Bytes-1-step)+:8];
      lcd_e  <= count >= ClocksPerByte - 2000 && count < ClocksPerByte - 1000;
    end
  end
endmodule
