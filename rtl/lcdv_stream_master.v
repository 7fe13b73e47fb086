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
  // verilator lint_off UNUSED
  input  wire [32*6-1:0] counts_i,
  // verilator lint_on UNUSED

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
  localparam LineLow   = 5;  // not a phase: it runs on while nibbles go by

  reg [4:0]            phase_q;  // one-hot; zero while idle
  reg [CountWidth-1:0] count_q;  // clocks of the phase so far, plus one
  reg                  last_q;   // the phase ends with this clock

  reg [CountWidth-1:0] low_count_q;
  reg                  rested_q;   // LP may rise after this clock
  reg                  pending_q;  // an LP pulse was taken and has not begun
  reg [3:0]            levels_q;

  assign req_ready_o = last_q && !pending_q && !xscl_o && !lp_o;
  assign idle_o      = phase_q == 0 && !pending_q && rested_q;
  assign xscl_o      = phase_q[ClockHigh];
  assign lp_o        = phase_q[LineHigh];

  function [CountWidth-1:0] length(input integer phase);
    length = counts_i[32*phase +: CountWidth];
  endfunction

  // The first count that has all the length's ones is the length, so its zeros need no logic.
  function is_due(input integer phase);
    is_due = (~count_q & counts_i[32*phase +: CountWidth]) == 0;
  endfunction

  task enter(input integer phase);
    begin
      phase_q[phase] <= 1'b1;
      if (length(phase) >> 1 != 0) last_q <= 1'b0;
    end
  endtask

  task try_pulse(input shl, input doff_n, input yd);
    begin
      pending_q <= !rested_q;
      if (rested_q) begin
        enter(LineHigh);
        {shl_o, doff_no, yd_o} <= {shl, doff_n, yd};
      end
    end
  endtask

  task take_request;
    begin
      levels_q <= req_data_i;
      if (req_nibble_i) begin
        enter(ClockHigh);
        d_o <= req_data_i;
      end else if (length(LineSetup) == 0) begin
        try_pulse(req_data_i[3], req_data_i[2], req_data_i[0]);
      end else begin
        enter(LineSetup);
        pending_q <= 1'b1;
      end
    end
  endtask

  always @(posedge clk_i) begin
    count_q     <= 2;
    low_count_q <= 2;
    if (!rested_q) begin
      low_count_q <= low_count_q + 1'b1;
      rested_q    <= (~low_count_q & length(LineLow)) == 0;
    end

    if (!rst_ni) begin
      phase_q                      <= 0;
      last_q                       <= 1'b1;
      rested_q                     <= 1'b1;
      pending_q                    <= 1'b0;
      d_o                          <= 4'h0;
      {shl_o, doff_no, fr_o, yd_o} <= 4'h0;
    end else if (!last_q) begin
      count_q <= count_q + 1'b1;
      (* parallel_case *) case (1'b1)
        phase_q[ClockHigh]: last_q <= is_due(ClockHigh);
        phase_q[ClockLow]:  last_q <= is_due(ClockLow);
        phase_q[LineSetup]: last_q <= is_due(LineSetup);
        phase_q[LineHigh]:  last_q <= is_due(LineHigh);
        phase_q[LineHold]:  last_q <= is_due(LineHold);
        default:            last_q <= 1'b0;
      endcase
    end else begin
      phase_q <= 0;
      if (xscl_o) enter(ClockLow);
      if (lp_o) begin
        enter(LineHold);
        fr_o     <= levels_q[1];
        rested_q <= length(LineLow) >> 1 == 0;
      end
      if (pending_q) try_pulse(levels_q[3], levels_q[2], levels_q[0]);
      if (req_valid_i && req_ready_o) take_request;
    end
  end

endmodule

`default_nettype wire
