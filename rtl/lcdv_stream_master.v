// SPDX-License-Identifier: MIT
// The raster bus of the S1D15700. A request is a nibble, which the chip takes as XSCL falls, or an
// LP pulse. YD, DOFF and SHL change as LP rises. FR changes as it falls, which is within the
// chip's window at any clock.
`default_nettype none

module lcdv_stream_master #(
  parameter CountWidth = 16
) (
  input  wire            clk_i,
  input  wire            rst_ni,

  // A word for each phase below, then the least time that LP stays low. Change them only while
  // idle_o is high.
  input  wire [32*6-1:0] counts_i,

  input  wire            req_valid_i,
  output wire            req_ready_o,
  input  wire            req_nibble_i,  // low for an LP pulse
  input  wire [3:0]      req_data_i,    // the nibble, or {SHL, DOFF, FR, YD}
  output wire            idle_o,

  output reg  [3:0]      d_o,
  output wire            xscl_o,
  output wire            lp_o,
  output reg             yd_o,
  output reg             fr_o,
  output reg             doff_no,
  output reg             shl_o
);

  localparam ClockHigh = 0;
  localparam ClockLow  = 1;
  localparam LineSetup = 2;  // may be empty
  localparam LineHigh  = 3;
  localparam LineHold  = 4;

  wire [4:0] phase;
  wire       last;
  wire       rested;  // LP has been low for long enough, whatever nibbles went by
  // verilator lint_off UNUSED
  wire [4:0] empty;
  wire       resting, no_rest;
  // verilator lint_on UNUSED

  reg       pending_q;  // an LP pulse was taken and has not begun
  reg [3:0] levels_q;

  wire open = !pending_q && !phase[ClockHigh] && !phase[LineHigh];

  assign req_ready_o = last && open;
  assign idle_o      = phase == 0 && !pending_q && !resting;
  assign xscl_o      = phase[ClockHigh];
  assign lp_o        = phase[LineHigh];

  wire       takes_line = open && req_valid_i && !req_nibble_i;
  wire [2:0] levels = pending_q ? {levels_q[3:2], levels_q[0]} : {req_data_i[3:2], req_data_i[0]};

  reg [4:0] next;

  always @* begin
    next[ClockHigh] = open && req_valid_i && req_nibble_i;
    next[ClockLow]  = phase[ClockHigh];
    next[LineSetup] = takes_line && !empty[LineSetup];
    next[LineHigh]  = rested && (pending_q || (takes_line && empty[LineSetup]));
    next[LineHold]  = phase[LineHigh];
  end

  lcdv_phase_timer #(.Phases(5), .Width(CountWidth)) u_timer (
    .clk_i(clk_i), .rst_ni(rst_ni), .lengths_i(counts_i[0 +: 32*5]), .next_i(next),
    .phase_o(phase), .last_o(last), .empty_o(empty)
  );

  lcdv_phase_timer #(.Phases(1), .Width(CountWidth)) u_rest_timer (
    .clk_i(clk_i), .rst_ni(rst_ni), .lengths_i(counts_i[32*5 +: 32]),
    .next_i(last && phase[LineHigh]), .phase_o(resting), .last_o(rested), .empty_o(no_rest)
  );

  always @(posedge clk_i) begin
    if (last) begin
      pending_q <= (pending_q || takes_line) && !next[LineHigh];
      if (takes_line) levels_q <= req_data_i;
      if (next[ClockHigh]) d_o <= req_data_i;
      if (next[LineHigh]) {shl_o, doff_no, yd_o} <= levels;
      if (phase[LineHigh]) fr_o <= levels_q[1];
    end

    if (!rst_ni) begin
      pending_q                    <= 1'b0;
      d_o                          <= 4'h0;
      {shl_o, doff_no, fr_o, yd_o} <= 4'h0;
    end
  end

endmodule

`default_nettype wire
