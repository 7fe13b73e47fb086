// SPDX-License-Identifier: MIT
// Puts flip-flops on every port of the measured design, so that the paths to and from its host
// count towards Fmax. They are not counted in its size. A second row leaves the placer free of the
// pads.
`default_nettype none

module surround (
  input  wire        clk_i,
  input  wire [79:0] in_i,
  output reg  [79:0] out_o
);

  reg  [79:0] pad_q, in_q, out_q;
  wire [79:0] out;

  always @(posedge clk_i) {pad_q, in_q, out_q, out_o} <= {in_i, pad_q, out, out_q};

  measured u_measured (.clk_i(clk_i), .in_i(in_q), .out_o(out));

endmodule

`default_nettype wire
