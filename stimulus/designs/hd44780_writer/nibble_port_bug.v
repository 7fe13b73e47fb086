// The bug: E rises on the same clock edge as RS, which leaves RS no set-up time.
module nibble_port #(parameter Phase = 6) (
    input wire clk, start, is_data,
    input wire [3:0] nibble,
    output wire ready,
    output reg rs = 0,
    output reg e = 0,
    output reg [3:0] db = 0
);
  integer left = 0;
  assign ready = left == 0;

  always @(posedge clk) begin
    left <= start ? 3 * Phase : ready ? 0 : left - 1;
    if (start) {rs, db} <= {is_data, nibble};
    if (start) e <= 1;
    if (left == Phase) e <= 0;
  end
endmodule
