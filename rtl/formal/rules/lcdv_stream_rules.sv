// SPDX-License-Identifier: MIT
// The rules of the S1D15700's raster bus, as assertions on a master's pins. Each limit is a least
// number of clocks. The run must begin in reset, and a reset excuses what it cuts short.
`default_nettype none

module lcdv_stream_rules #(
  parameter Width = 16
) (
  input wire             clk_i,
  input wire             rst_ni,

  input wire [Width-1:0] high_i,
  input wire [Width-1:0] low_i,
  input wire [Width-1:0] cycle_i,
  input wire [Width-1:0] data_setup_i,
  input wire [Width-1:0] data_hold_i,
  input wire [Width-1:0] clock_to_latch_i,   // falling XSCL to rising LP
  input wire [Width-1:0] latch_to_clock_i,   // falling LP to falling XSCL
  input wire [Width-1:0] latch_high_i,
  input wire [Width-1:0] latch_low_i,
  input wire [Width-1:0] frame_setup_i,      // of YD, around falling LP
  input wire [Width-1:0] frame_hold_i,
  input wire [Width-1:0] polarity_window_i,  // the most clocks from falling LP to a change of FR

  input wire [3:0]       d_i,
  input wire             xscl_i,
  input wire             lp_i,
  input wire             yd_i,
  input wire             fr_i
);

  reg  running_q = 1'b0;
  wire running = running_q;  // the clock before this one was not a reset

  reg [3:0] d_q;
  reg       xscl_q, lp_q, yd_q, fr_q;

  always @(posedge clk_i) begin
    {running_q, d_q, xscl_q, lp_q, yd_q, fr_q} <= {rst_ni, d_i, xscl_i, lp_i, yd_i, fr_i};
  end

  wire rises    = running && xscl_i && !xscl_q;
  wire falls    = running && !xscl_i && xscl_q;
  wire lp_rises = running && lp_i && !lp_q;
  wire lp_falls = running && !lp_i && lp_q;
  wire moves_d  = running && d_i != d_q;
  wire moves_yd = running && yd_i != yd_q;

  // Not every age is needed.
  // verilator lint_off UNUSED
  // verilator lint_off PINNOCONNECT
  wire [Width-1:0] rise_age, fall_age, fall_was, lp_rise_age, lp_fall_age;
  wire [Width-1:0] d_age, d_was, yd_age, yd_was;

  lcdv_age #(Width) u_rise (clk_i, rst_ni, rises, rise_age, );
  lcdv_age #(Width) u_fall (clk_i, rst_ni, falls, fall_age, fall_was);
  lcdv_age #(Width) u_lp_rise (clk_i, rst_ni, lp_rises, lp_rise_age, );
  lcdv_age #(Width) u_lp_fall (clk_i, rst_ni, lp_falls, lp_fall_age, );
  lcdv_age #(Width) u_d (clk_i, rst_ni, moves_d, d_age, d_was);
  lcdv_age #(Width) u_yd (clk_i, rst_ni, moves_yd, yd_age, yd_was);
  // verilator lint_on PINNOCONNECT
  // verilator lint_on UNUSED

  always @* begin
    if (running) begin
      high_width:      assert (!falls || rise_age >= high_i);
      low_width:       assert (!rises || fall_age >= low_i);
      cycle_time:      assert (!falls || fall_was >= cycle_i);
      data_setup:      assert (!falls || d_was >= data_setup_i);
      data_hold:       assert (!moves_d || fall_age >= data_hold_i);
      clock_to_latch:  assert (!lp_i || (!xscl_i && fall_age >= clock_to_latch_i));
      latch_to_clock:  assert (!falls || lp_fall_age >= latch_to_clock_i);
      latch_high:      assert (!lp_falls || lp_rise_age >= latch_high_i);
      latch_low:       assert (!lp_rises || lp_fall_age >= latch_low_i);
      frame_setup:     assert (!lp_falls || yd_was >= frame_setup_i);
      frame_hold:      assert (!moves_yd || lp_fall_age >= frame_hold_i);
      polarity_window: assert (fr_i == fr_q || lp_fall_age <= polarity_window_i);
    end
  end

endmodule

`default_nettype wire
