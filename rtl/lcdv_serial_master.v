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
  // verilator lint_off UNUSED
  input  wire [32*7-1:0] counts_i,         // a word for each phase below
  // verilator lint_on UNUSED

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

  reg [6:0]            phase_q;  // one-hot; zero while idle
  reg [CountWidth-1:0] count_q;  // clocks of the phase so far, plus one
  reg                  last_q;   // the phase ends with this clock

  reg       open_q;      // a request can be taken when this phase ends
  reg       pending_q;   // a byte for other chips waits for the deselection
  reg       wants_a0_q;
  reg [1:0] wants_chips_q;
  reg [7:0] shift_q;
  reg [7:0] bit_q;       // one-hot, which costs no logic: bit 0 marks a byte's last bit

  wire selected = cs_no != 2'b11;

  assign req_ready_o = last_q && open_q;
  assign idle_o      = phase_q == 0;
  assign scl_o       = phase_q[ClockHigh];
  assign si_o        = shift_q[7];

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

  // Only a new byte's D0 gets as far as SI from the bottom place.
  task next_bit(input [6:0] upper);
    begin
      shift_q <= {upper, req_data_i[0]};
      bit_q   <= {bit_q[6:0], bit_q[7]};
    end
  endtask

  task select(input [1:0] chips, input a0);
    begin
      enter(SelectSetup);
      cs_no <= ~chips;
      a0_o  <= a0;
    end
  endtask

  task take_request;
    begin
      open_q <= 1'b0;
      next_bit(req_data_i[7:1]);
      if (!selected) begin
        select(req_chips_i, req_a0_i);
      end else if (cs_no != ~req_chips_i) begin
        enter(SelectHold);
        pending_q <= 1'b1;
      end else begin
        if (length(AddressHold) == 0) a0_o <= req_a0_i;
        if (req_a0_i == a0_o) enter(ClockLow);
        else if (length(AddressHold) == 0) enter(AddressSetup);
        else enter(AddressHold);
      end
    end
  endtask

  always @(posedge clk_i) begin
    count_q <= 2;
    if (open_q) {wants_chips_q, wants_a0_q} <= {req_chips_i, req_a0_i};
    if (!rst_ni) begin
      phase_q   <= 0;
      last_q    <= 1'b1;
      open_q    <= 1'b1;
      pending_q <= 1'b0;
      shift_q   <= 8'h00;
      bit_q     <= 8'd1;
      a0_o      <= 1'b0;
      cs_no     <= 2'b11;
    end else if (!last_q) begin
      count_q <= count_q + 1'b1;
      (* parallel_case *) case (1'b1)
        phase_q[ClockLow]:     last_q <= is_due(ClockLow);
        phase_q[ClockHigh]:    last_q <= is_due(ClockHigh);
        phase_q[SelectSetup]:  last_q <= is_due(SelectSetup);
        phase_q[AddressHold]:  last_q <= is_due(AddressHold);
        phase_q[AddressSetup]: last_q <= is_due(AddressSetup);
        phase_q[SelectHold]:   last_q <= is_due(SelectHold);
        phase_q[Deselect]:     last_q <= is_due(Deselect);
        default:               last_q <= 1'b0;
      endcase
    end else begin
      phase_q <= 0;
      if (open_q && req_valid_i) take_request;
      if (open_q && !req_valid_i && selected && !stay_selected_i) begin
        enter(SelectHold);
        open_q <= 1'b0;
      end
      if (phase_q[ClockHigh] && !open_q) begin
        enter(ClockLow);
        next_bit(shift_q[6:0]);
      end
      if (phase_q[AddressHold]) begin
        a0_o <= wants_a0_q;
        if (length(AddressSetup) != 0) enter(AddressSetup);
      end
      if (phase_q[SelectSetup] || phase_q[ClockLow] || phase_q[AddressSetup] ||
          (phase_q[AddressHold] && length(AddressSetup) == 0)) begin
        enter(ClockHigh);
        open_q <= bit_q[0];
      end
      if (phase_q[SelectHold]) begin
        enter(Deselect);
        cs_no  <= 2'b11;
        open_q <= !pending_q;
      end
      if (phase_q[Deselect] && pending_q) begin
        select(wants_chips_q, wants_a0_q);
        pending_q <= 1'b0;
      end
    end
  end

endmodule

`default_nettype wire
