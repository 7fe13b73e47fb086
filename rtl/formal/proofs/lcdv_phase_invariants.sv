// SPDX-License-Identifier: MIT
// Ties a master's counter to its one-hot phase: each phase lasts exactly its length, so none hangs.
`default_nettype none

module lcdv_phase_invariants #(
  parameter Phases = 1,
  parameter Width  = 16
) (
  input  wire                 started_i,
  input  wire [32*Phases-1:0] lengths_i,
  input  wire [Phases-1:0]    phase_i,
  input  wire [Width-1:0]     count_i,
  input  wire                 last_i,
  output wire [Width+5:0]     span_o,  // the length of this phase; 1 while idle
  output wire [Width+5:0]     done_o,  // its clocks before this one
  output wire [Width+5:0]     left_o   // and the others
);

  reg [Width-1:0] length;

  always @* begin
    length = 1;
    for (integer k = 0; k < Phases; k = k + 1) begin
      if (phase_i[k] && lengths_i[32*k +: Width] != 0) length = lengths_i[32*k +: Width];
    end
  end

  wire [Width-1:0] done = phase_i == 0 ? 0 : count_i - 2'd2;

  assign span_o = length;
  assign done_o = done;
  assign left_o = span_o - done_o;

  always @* begin
    if (started_i) begin
      inv_one_hot: assert ((phase_i & (phase_i - 1'b1)) == 0);
      inv_done:    assert (done < length);
      inv_last:    assert (last_i == (done_o + 1'b1 == span_o));
    end
  end

endmodule

`default_nettype wire
