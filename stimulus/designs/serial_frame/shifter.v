// Sends a byte at half the clock rate. SI changes as SCL falls, and the chip samples as it rises.
module shifter (
    input wire clk, send,
    input wire [8:0] word,
    output wire ready,
    output reg cs_n = 1,
    output reg a0 = 0,
    output reg scl = 1,
    output reg si = 0
);
  reg [4:0] left = 0;
  reg [7:0] bits = 0;
  assign ready = left == 0;

  always @(posedge clk) begin
    left <= send ? 18 : ready ? 0 : left - 1;
    if (ready) cs_n <= !send;
    if (send) {a0, bits} <= word;
    if (left > 2) scl <= left[0];
    if (left > 2 && !left[0]) {si, bits} <= {bits, 1'b0};
  end
endmodule
