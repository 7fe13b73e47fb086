// SPDX-License-Identifier: MIT
// Holds a one-hot phase for as many clocks as its length says. With no phase it is idle, and every
// clock is a last clock. A length of 0 counts as 1; a master that can skip a phase reads empty_o.
`default_nettype none

module lcdv_phase_timer #(
  parameter Phases = 1,
  parameter Width  = 16  // bits of each length that count; 2 to 32
) (
  input  wire                 clk_i,
  input  wire                 rst_ni,
  // verilator lint_off UNUSED
  input  wire [32*Phases-1:0] lengths_i,  // a 32-bit word for each phase
  // verilator lint_on UNUSED
  input  wire [Phases-1:0]    next_i,     // taken at the end of a last clock
  output reg  [Phases-1:0]    phase_o,
  output reg                  last_o,
  output wire [Phases-1:0]    empty_o
);

  // Clocks of the phase so far, plus one: last_o is a register, so it is decided a clock ahead.
  // Counting up keeps next_i, which depends on the host, away from all but one flip-flop.
  reg  [Width-1:0]  count_q;
  wire [Phases-1:0] is_long, ends;

  genvar k;
  generate
    for (k = 0; k < Phases; k = k + 1) begin : gen_phase
      wire [Width-1:0] length = lengths_i[32*k +: Width];
      assign empty_o[k] = length == 0;
      assign is_long[k] = length[Width-1:1] != 0;
      // The first count that has all the length's ones is the length, so its zeros need no logic.
      assign ends[k]    = (count_q & length) == length;
    end
  endgenerate

  always @(posedge clk_i) begin
    if (last_o) begin
      phase_o <= next_i;
      last_o  <= (next_i & is_long) == 0;
      count_q <= 2;
    end else begin
      last_o  <= (phase_o & ends) != 0;
      count_q <= count_q + 1'b1;
    end
    if (!rst_ni) begin
      phase_o <= 0;
      last_o  <= 1'b1;
    end
  end

endmodule

`default_nettype wire
