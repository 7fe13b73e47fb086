// Writes two lines to an HD44780 over a tristate 8-bit bus, and polls the busy flag before each
// byte. It has no fixed delay at all: the flag also covers the chip's power-on reset.
module poller #(
    parameter SampleAt = 28  // the clock of a bus cycle at which a read is sampled
) (
    input  wire       clk,  // 25 MHz
    input  wire       rst,
    output wire       lcd_rs,
    output wire       lcd_rw,
    output wire       lcd_e,
    inout  wire [7:0] lcd_db
);
  localparam [8*10-1:0] Message = {"Busy?", "Ready"};
  localparam Steps = 15;

  reg  [3:0] step = 0;
  reg        polling = 1;
  wire       done;
  wire [7:0] status;

  // RS, then the byte.
  function [8:0] word(input [3:0] index);
    case (index)
      0: word = 9'h038;  // 8 bits, two lines
      1: word = 9'h00C;  // display on
      2: word = 9'h001;  // clear
      3: word = 9'h006;  // left to right
      9: word = 9'h0C0;  // second line
      default: word = {1'b1, Message[8*(index<9?13-index : 14-index)+:8]};
    endcase
  endfunction

  always @(posedge clk) begin
    if (rst) begin
      step <= 0;
      polling <= 1;
    end else if (done && polling) begin
      polling <= status[7];
    end else if (done) begin
      step <= step + 1;
      polling <= 1;
    end
  end

  wire [7:0] db_out;
  bus_cycle #(
      .SampleAt(SampleAt)
  ) cycle (
      .clk(clk),
      .run(!rst && step != Steps),
      .read(polling),
      .word(polling ? 9'h000 : word(step)),
      .done(done),
      .answer(status),
      .rs(lcd_rs),
      .rw(lcd_rw),
      .e(lcd_e),
      .db_out(db_out),
      .db_in(lcd_db)
  );

  bus_pads pads (
      .rw (lcd_rw),
      .out(db_out),
      .pad(lcd_db)
  );
endmodule
