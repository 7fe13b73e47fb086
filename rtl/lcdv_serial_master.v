// SPDX-License-Identifier: MIT
// The write-only serial buses: D7 first, SI changing as SCL falls, SCL resting low. The chip stays
// selected between back-to-back bytes, and only a change of A0 can stretch a byte's first bit.
`default_nettype none

module lcdv_serial_master #(
  parameter CountWidth = 16
) (
  input  wire            clk_i,
  input  wire            rst_ni,

  // Settings: change them only while idle_o is high
  input  wire            stay_selected_i,  // a 3-wire chip forgets a run of data when deselected
  input  wire [32*7-1:0] counts_i,         // a word for each phase below

  input  wire            req_valid_i,
  output wire            req_ready_o,
  input  wire            req_a0_i,
  input  wire [1:0]      req_chips_i,
  input  wire [7:0]      req_data_i,
  output wire            idle_o,

  output reg             a0_o,
  output reg  [1:0]      cs_no,
  output wire            scl_o,
  output wire            si_o
);

  localparam SelectSetup  = 0;  // the first low phase of a selection
  localparam ClockLow     = 1;
  localparam ClockHigh    = 2;
  localparam AddressHold  = 3;  // these two replace a byte's first low phase when A0 changes,
  localparam AddressSetup = 4;  // which it does between them; either may be empty
  localparam SelectHold   = 5;
  localparam Deselect     = 6;

  wire [6:0] phase;
  // verilator lint_off UNUSED
  wire [6:0] empty;
  // verilator lint_on UNUSED
  wire       last;

  reg       open_q;      // a request can be taken when this phase ends
  reg       selected_q;
  reg       pending_q;   // a byte for other chips waits for the deselection
  reg       wants_a0_q;
  reg [1:0] chips_q;
  reg [7:0] shift_q;
  reg [7:0] bit_q;       // one-hot, which costs no logic: rising edges of this byte so far

  assign req_ready_o = last && open_q;
  assign idle_o      = phase == 0;
  assign scl_o       = phase[ClockHigh];
  assign si_o        = shift_q[7];

  wire takes     = open_q && req_valid_i;
  wire switches  = takes && selected_q && req_chips_i != chips_q;
  wire continues = takes && selected_q && req_chips_i == chips_q;
  wire changes   = continues && req_a0_i != a0_o;
  wire shifts    = phase[ClockHigh] && !open_q;

  reg [6:0] next;

  always @* begin
    next[SelectSetup]  = (takes && !selected_q) || (phase[Deselect] && pending_q);
    next[ClockLow]     = (continues && !changes) || shifts;
    next[AddressHold]  = changes && !empty[AddressHold];
    next[AddressSetup] = (changes && empty[AddressHold]) ||
                         (phase[AddressHold] && !empty[AddressSetup]);
    next[ClockHigh]    = phase[SelectSetup] || phase[ClockLow] || phase[AddressSetup] ||
                         (phase[AddressHold] && empty[AddressSetup]);
    next[SelectHold]   = switches || (open_q && !req_valid_i && selected_q && !stay_selected_i);
    next[Deselect]     = phase[SelectHold];
  end

  lcdv_phase_timer #(.Phases(7), .Width(CountWidth)) u_timer (
    .clk_i(clk_i), .rst_ni(rst_ni), .lengths_i(counts_i), .next_i(next),
    .phase_o(phase), .last_o(last), .empty_o(empty)
  );

  always @(posedge clk_i) begin
    if (open_q) wants_a0_q <= req_a0_i;
    if (last) begin
      if (takes || next[SelectHold]) open_q <= 1'b0;
      if (takes) begin
        shift_q   <= req_data_i;
        chips_q   <= req_chips_i;
        pending_q <= switches;
      end
      if (shifts) shift_q <= {shift_q[6:0], 1'b0};
      if (next[ClockHigh]) begin
        bit_q  <= {bit_q[6:0], bit_q[7]};
        open_q <= bit_q[7];
      end
      if (next[SelectSetup] || (changes && empty[AddressHold]) || phase[AddressHold]) begin
        a0_o <= open_q ? req_a0_i : wants_a0_q;
      end
      if (next[SelectSetup]) begin
        cs_no      <= open_q ? ~req_chips_i : ~chips_q;
        selected_q <= 1'b1;
        pending_q  <= 1'b0;
      end
      if (phase[SelectHold]) begin
        cs_no      <= 2'b11;
        selected_q <= 1'b0;
        open_q     <= !pending_q;
      end
    end

    if (!rst_ni) begin
      open_q     <= 1'b1;
      selected_q <= 1'b0;
      pending_q  <= 1'b0;
      shift_q[7] <= 1'b0;
      bit_q      <= 8'd1;
      a0_o       <= 1'b0;
      cs_no      <= 2'b11;
    end
  end

endmodule

`default_nettype wire
