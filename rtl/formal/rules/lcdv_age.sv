// SPDX-License-Identifier: MIT
// Clocks since an event. All ones means long ago, as it is after a reset.
`default_nettype none

module lcdv_age #(
  parameter Width = 16
) (
  input  wire             clk_i,
  input  wire             rst_ni,
  input  wire             event_i,
  output wire [Width-1:0] age_o,    // 0 in the clock of an event
  output reg  [Width-1:0] before_o  // since the event before this clock's, if there is one
);

  assign age_o = event_i ? {Width{1'b0}} : before_o;

  always @(posedge clk_i) before_o <= !rst_ni || &age_o ? {Width{1'b1}} : age_o + 1'b1;

endmodule

`default_nettype wire
