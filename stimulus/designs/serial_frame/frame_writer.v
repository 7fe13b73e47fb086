// Resets and starts an ST7565R on its serial bus, then tiles 128x64 dots with a 16x16 picture.
module frame_writer (
    input  wire clk,  // 20 MHz
    input  wire rst_n,
    output reg  lcd_res_n = 0,
    output wire lcd_cs_n,
    output wire lcd_a0,
    output wire lcd_scl,
    output wire lcd_si
);
  // Bias, segment order, common order, resistor ratio, volume, power, start line.
  localparam [8*8-1:0] StartUp = 64'hA2_A0_C0_25_81_20_2F_40;
  localparam [1:0] Starting = 0, Drawing = 1, Showing = 2, Done = 3;

  reg [7:0] tile[0:31];  // two pages of 16 columns
  initial $readmemh("tile.hex", tile);

  reg  [7:0] age = 0;
  reg  [1:0] state = Starting;
  reg  [2:0] page = 0;
  reg  [7:0] index = 0;  // within the start-up, or within a page: three commands, then its columns
  wire [7:0] column = index - 3;
  wire       ready;
  wire       send = ready && &age && state != Done;

  reg  [8:0] word;  // A0, then the byte
  always @* begin
    if (state == Starting) word = {1'b0, StartUp[8*(7-index[2:0])+:8]};
    else if (state == Showing) word = 9'h0AF;
    else if (index == 0) word = 9'h0B0 | {6'd0, page};
    else if (index == 1) word = 9'h010;
    else if (index == 2) word = 9'h000;
    else word = {1'b1, tile[{page[0], column[3:0]}]};
  end

  always @(posedge clk) begin
    age <= !rst_n ? 0 : &age ? age : age + 1;
    lcd_res_n <= age[7];
    if (!rst_n) begin
      {state, page, index} <= 0;
    end else if (send) begin
      index <= index + 1;
      if (state == Starting && index == 7) {state, index} <= {Drawing, 8'd0};
      if (state == Drawing && column == 127) {state, page, index} <= {{state, page} + 5'd1, 8'd0};
      if (state == Showing) state <= Done;
    end
  end

  shifter shifter (
      .clk(clk),
      .send(send),
      .word(word),
      .ready(ready),
      .cs_n(lcd_cs_n),
      .a0(lcd_a0),
      .scl(lcd_scl),
      .si(lcd_si)
  );
endmodule
