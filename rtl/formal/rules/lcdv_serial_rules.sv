// SPDX-License-Identifier: MIT
// The rules of the serial buses, as assertions on a master's pins. Each limit is a least number of
// clocks. The run must begin in reset, and a reset excuses what it cuts short.
`default_nettype none

module lcdv_serial_rules #(
  parameter Width = 16
) (
  input wire             clk_i,
  input wire             rst_ni,

  input wire [Width-1:0] high_i,
  input wire [Width-1:0] low_i,
  input wire [Width-1:0] cycle_i,
  input wire [Width-1:0] data_setup_i,
  input wire [Width-1:0] data_hold_i,
  input wire [Width-1:0] address_setup_i,  // around a byte's eighth rising edge
  input wire [Width-1:0] address_hold_i,
  input wire [Width-1:0] select_setup_i,
  input wire [Width-1:0] select_hold_i,
  input wire [Width-1:0] select_width_i,
  input wire [Width-1:0] deselect_i,

  input wire             cs_ni,
  input wire             a0_i,
  input wire             scl_i,
  input wire             si_i
);

  reg  running_q = 1'b0;
  wire running = running_q;  // the clock before this one was not a reset

  reg       cs_nq, a0_q, scl_q, si_q;
  reg       clocked_q;  // this selection has had a rising edge
  reg [2:0] bits_q;

  wire selects   = running && !cs_ni && cs_nq;
  wire deselects = running && cs_ni && !cs_nq;
  wire rises     = running && !(cs_ni && cs_nq) && scl_i && !scl_q;
  wire falls     = running && !(cs_ni && cs_nq) && !scl_i && scl_q;
  wire completes = rises && bits_q == 7;
  wire moves_si  = running && si_i != si_q;
  wire moves_a0  = running && a0_i != a0_q;

  wire       clocked = clocked_q || rises;
  wire [2:0] bits    = bits_q + {2'b00, rises};

  always @(posedge clk_i) begin
    {running_q, cs_nq, a0_q, scl_q, si_q} <= {rst_ni, cs_ni, a0_i, scl_i, si_i};
    {clocked_q, bits_q} <= rst_ni && !cs_ni ? {clocked, bits} : 4'd0;
  end

  // Not every age is needed.
  // verilator lint_off UNUSED
  // verilator lint_off PINNOCONNECT
  wire [Width-1:0] rise_age, rise_was, fall_age, byte_age, si_age, a0_age, select_age, deselect_age;

  lcdv_age #(Width) u_rise (clk_i, rst_ni, rises, rise_age, rise_was);
  lcdv_age #(Width) u_fall (clk_i, rst_ni, falls, fall_age, );
  lcdv_age #(Width) u_byte (clk_i, rst_ni, completes, byte_age, );
  lcdv_age #(Width) u_si (clk_i, rst_ni, moves_si, si_age, );
  lcdv_age #(Width) u_a0 (clk_i, rst_ni, moves_a0, a0_age, );
  lcdv_age #(Width) u_select (clk_i, rst_ni, selects, select_age, );
  lcdv_age #(Width) u_deselect (clk_i, rst_ni, deselects, deselect_age, );
  // verilator lint_on PINNOCONNECT
  // verilator lint_on UNUSED

  always @* begin
    if (running) begin
      high_width:     assert (!falls || !clocked_q || rise_age >= high_i);
      low_width:      assert (!rises || !clocked_q || fall_age >= low_i);
      cycle_time:     assert (!rises || !clocked_q || rise_was >= cycle_i);
      data_setup:     assert (!rises || si_age >= data_setup_i);
      data_hold:      assert (!moves_si || rise_age >= data_hold_i);
      address_setup:  assert (!completes || a0_age >= address_setup_i);
      address_hold:   assert (!moves_a0 || byte_age >= address_hold_i);
      select_setup:   assert (!rises || select_age >= select_setup_i);
      select_hold:    assert (!deselects || rise_age >= select_hold_i);
      select_width:   assert (!deselects || !clocked || select_age >= select_width_i);
      deselect_width: assert (!selects || deselect_age >= deselect_i);
      whole_bytes:    assert (!deselects || bits == 0);
    end
  end

endmodule

`default_nettype wire
