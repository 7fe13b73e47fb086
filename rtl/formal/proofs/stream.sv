// SPDX-License-Identifier: MIT
// The raster bus keeps its counts, and each request makes its own pulse exactly once.
`default_nettype none

module proof (
  input wire clk_i
);

  localparam Buses = 6'b100000;
  `include "harness.svh"

  localparam ClockHigh = 0, ClockLow = 1, LineSetup = 2, LineHigh = 3, LineHold = 4, LineLow = 5;

  // ---- Timing -----------------------------------------------------------------------------------

  wire [Wide-1:0] high           = length[ClockHigh];
  wire [Wide-1:0] low            = length[ClockLow];
  wire [Wide-1:0] cycle          = sum(high, low);
  wire [Wide-1:0] clock_to_latch = sum(low, count[LineSetup]);
  wire [Wide-1:0] latch_to_clock = sum(length[LineHold], high);

  lcdv_stream_rules #(.Width(Wide)) rules (
    .clk_i(clk_i), .rst_ni(rst_n), .high_i(high), .low_i(low), .cycle_i(cycle),
    .data_setup_i(high), .data_hold_i(low), .clock_to_latch_i(clock_to_latch),
    .latch_to_clock_i(latch_to_clock), .latch_high_i(length[LineHigh]),
    .latch_low_i(length[LineLow]), .frame_setup_i(length[LineHigh]), .frame_hold_i(length[LineLow]),
    .polarity_window_i({Wide{1'b0}}), .d_i(d[3:0]), .xscl_i(xscl), .lp_i(lp), .yd_i(yd), .fr_i(fr)
  );

  // ---- Requests, followed from the pins alone ---------------------------------------------------

  reg [29:0] taken_q;
  reg        owed_q, xscl_q, lp_q;

  wire shifts  = running_q && xscl_q && !xscl;
  wire latches = running_q && lp_q && !lp;
  wire owed    = owed_q && !shifts && !latches;

  always @(posedge clk_i) begin
    {owed_q, xscl_q, lp_q} <= {owed, xscl, lp};
    if (takes && request[29:28] == 2'b00) {owed_q, taken_q} <= {1'b1, request};
    if (!rst_n) owed_q <= 1'b0;
  end

  always @* begin
    if (started_q) begin
      none_lost:     assert (!owed || !(ready || idle));
      none_repeated: assert (owed || !(xscl || lp));
      right_data:    assert (!xscl || (taken_q[27] && d[3:0] == taken_q[3:0]));
      right_levels:  assert (!lp || (!taken_q[27] && {shl, doff_n, yd} == {taken_q[3:2], taken_q[0]}));
      right_fr:      assert (!latches || fr == taken_q[1]);

      back_to_back:  cover (shifts && takes && request[29:27] == 3'b001);
      frame_start:   cover (latches && yd && fr && d[3:0] == 4'h5);
    end
  end

  // ---- The induction ----------------------------------------------------------------------------

  (* hierconn *) wire [4:0]       \dut.u_stream.phase_q ;
  (* hierconn *) wire [Width-1:0] \dut.u_stream.count_q , \dut.u_stream.low_count_q ;
  (* hierconn *) wire [3:0]       \dut.u_stream.levels_q ;
  (* hierconn *) wire \dut.u_stream.last_q , \dut.u_stream.rested_q , \dut.u_stream.pending_q ,
      \rules.running ;
  (* hierconn *) wire [Wide-1:0] \rules.rise_age , \rules.fall_age , \rules.lp_rise_age ,
      \rules.lp_fall_age , \rules.d_age , \rules.yd_age ;

  wire [4:0] phase   = \dut.u_stream.phase_q ;
  wire       pending = \dut.u_stream.pending_q ;
  wire       rested  = \dut.u_stream.rested_q ;

  lcdv_phase_invariants #(5, Width) phases (
    started_q, settings[32*5 +: 32*5], phase, \dut.u_stream.count_q , \dut.u_stream.last_q ,
    span, done, left
  );

  wire [Width-1:0] low_done = \dut.u_stream.low_count_q - 2'd2;
  wire [Wide-1:0]  to_lp    = phase[LineSetup] ? left : pending || lp ? 0 : left + count[LineSetup];

  always @* begin
    inv_running: assert (\rules.running == (started_q && running_q));
    if (started_q) begin
      inv_pending: assert (pending ? phase == 0 || phase[LineSetup] : !phase[LineSetup]);
      inv_owed:    assert (owed == (pending || xscl || lp));
      inv_levels:  assert (!(pending || lp) ||
                           (!taken_q[27] && \dut.u_stream.levels_q == taken_q[3:0]));
      inv_rest:    assert (rested ? reaches(\rules.lp_fall_age , 1, length[LineLow]) :
                           !lp && low_done + 1 < length[LineLow] && \rules.lp_fall_age >= low_done);
      inv_count:   assert (!lp || \rules.lp_fall_age >= length[LineLow]);
      inv_high:    assert (on_course(\rules.rise_age , xscl, high));
      inv_data:    assert (on_course(\rules.d_age , xscl, high));
      inv_low:     assert (on_course(\rules.fall_age , phase[ClockLow], low));
      inv_latch:   assert (on_course(\rules.lp_rise_age , lp, length[LineHigh]));
      inv_frame:   assert (on_course(\rules.yd_age , lp, length[LineHigh]));
      inv_hold:    assert (on_course(\rules.lp_fall_age , phase[LineHold], length[LineHold]));
      inv_cycle:   assert (!xscl || reaches(\rules.fall_age , left, cycle));
      inv_to_lp:   assert (xscl || reaches(\rules.fall_age , to_lp, clock_to_latch));
      inv_from_lp: assert (!xscl || reaches(\rules.lp_fall_age , left, latch_to_clock));
    end
  end

endmodule

`default_nettype wire
