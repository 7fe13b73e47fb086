// Writes a greeting to an HD44780 over four data lines, with fixed delays and RW tied low.
module hello #(
    parameter ClockHz = 12_000_000
) (
    input  wire       clk,
    input  wire       rst_n,
    output wire       lcd_rs,
    output wire       lcd_e,
    output wire [7:4] lcd_db
);
  localparam Microsecond = (ClockHz + 999_999) / 1_000_000;
  localparam [8*12-1:0] Message = "Hello, world";
  localparam FirstLetter = 8, Steps = FirstLetter + 12;

  reg  [ 4:0] step;
  reg         low_half;
  reg  [23:0] delay;
  wire        ready;

  // The first four steps are lone nibbles: they bring the chip into 4-bit mode from any state.
  reg  [ 7:0] code;
  reg  [12:0] wait_us;
  always @* begin
    wait_us = 60;
    case (step)
      0: {code, wait_us} = {8'h30, 13'd4200};
      1: {code, wait_us} = {8'h30, 13'd110};
      2: code = 8'h30;
      3: code = 8'h20;
      4: code = 8'h28;  // two lines
      5: code = 8'h0C;  // display on
      6: {code, wait_us} = {8'h01, 13'd2200};  // clear
      7: code = 8'h06;  // left to right
      default: code = Message[8*(Steps-1-step)+:8];
    endcase
  end

  wire start = rst_n && ready && delay == 0 && step != Steps;

  always @(posedge clk) begin
    if (!rst_n) begin
      step <= 0;
      low_half <= 0;
      delay <= 41_000 * Microsecond;
    end else if (start && (low_half || step < 4)) begin
      step <= step + 1;
      low_half <= 0;
      delay <= wait_us * Microsecond;
    end else if (start) begin
      low_half <= 1;
    end else if (delay != 0) begin
      delay <= delay - 1;
    end
  end

  nibble_port #(
      .Phase((Microsecond + 1) / 2)
  ) port (
      .clk(clk),
      .start(start),
      .is_data(step >= FirstLetter),
      .nibble(low_half ? code[3:0] : code[7:4]),
      .ready(ready),
      .rs(lcd_rs),
      .e(lcd_e),
      .db(lcd_db)
  );
endmodule
