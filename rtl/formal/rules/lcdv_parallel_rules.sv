// SPDX-License-Identifier: MIT
// The rules of the 8080 and 6800 buses, as assertions on a master's pins. Each limit is a least
// number of clocks. The run must begin in reset, and a reset excuses what it cuts short.
`default_nettype none

module lcdv_parallel_rules #(
  parameter Width = 16
) (
  input wire             clk_i,
  input wire             rst_ni,

  input wire             is_6800_i,
  input wire [Width-1:0] address_setup_i,
  input wire [Width-1:0] data_setup_i,
  input wire [Width-1:0] data_hold_i,
  input wire [Width-1:0] release_i,  // from the end of a read until the master may drive
  // These belong to the direction of the strobe that they follow: {read, write}.
  input wire [2*Width-1:0] strobe_i,
  input wire [2*Width-1:0] address_hold_i,
  input wire [2*Width-1:0] idle_i,
  input wire [2*Width-1:0] cycle_i,

  input wire             cs_ni,
  input wire             a0_i,
  input wire             wr_ni,  // 8080
  input wire             rd_ni,
  input wire             e_i,    // 6800
  input wire             rw_i,
  input wire [7:0]       d_i,
  input wire             d_oe_i
);

  wire [1:0] strobes = cs_ni ? 2'b00 : is_6800_i ? {e_i && rw_i, e_i && !rw_i} : ~{rd_ni, wr_ni};
  wire [1:0] address = {is_6800_i && rw_i, a0_i};
  wire [8:0] data    = d_oe_i ? {1'b1, d_i} : 9'd0;

  reg  running_q = 1'b0;
  wire running = running_q;  // the clock before this one was not a reset

  reg [1:0] strobes_q, address_q;
  reg [8:0] data_q;

  always @(posedge clk_i) {running_q, strobes_q, address_q, data_q} <= {rst_ni, strobes, address, data};

  wire [1:0] starts        = running ? strobes & ~strobes_q : 2'b00;
  wire [1:0] ends          = running ? ~strobes & strobes_q : 2'b00;
  wire       moves_address = running && address != address_q;
  wire       moves_data    = running && data != data_q;

  // Not every age is needed.
  // verilator lint_off UNUSED
  // verilator lint_off PINNOCONNECT
  wire [Width-1:0]   address_age, data_age, data_was;
  wire [2*Width-1:0] start_age, start_was, end_age;

  lcdv_age #(Width) u_address (clk_i, rst_ni, moves_address, address_age, );
  lcdv_age #(Width) u_data (clk_i, rst_ni, moves_data, data_age, data_was);

  wire [1:0] wide, held, rested, cycled;

  for (genvar way = 0; way < 2; way = way + 1) begin : gen_way
    localparam At = way * Width;
    lcdv_age #(Width) u_start (clk_i, rst_ni, starts[way], start_age[At+:Width], start_was[At+:Width]);
    lcdv_age #(Width) u_end (clk_i, rst_ni, ends[way], end_age[At+:Width], );
    assign wide[way]   = start_was[At+:Width] >= strobe_i[At+:Width];
    assign cycled[way] = start_was[At+:Width] >= cycle_i[At+:Width];
    assign held[way]   = end_age[At+:Width] >= address_hold_i[At+:Width];
    assign rested[way] = end_age[At+:Width] >= idle_i[At+:Width];
  end
  // verilator lint_on PINNOCONNECT
  // verilator lint_on UNUSED

  always @* begin
    if (running) begin
      one_direction:   assert (strobes != 2'b11);
      strobe_width:    assert ((ends & ~wide) == 0);
      cycle_time:      assert (starts == 0 || &cycled);
      idle_width:      assert (starts == 0 || &rested);
      address_setup:   assert (starts == 0 || address_age >= address_setup_i);
      address_steady:  assert (!moves_address || strobes == 0 || strobes_q == 0);
      address_hold:    assert (!moves_address || &held);
      data_setup:      assert (!ends[0] || (data_q[8] && data_was >= data_setup_i));
      data_hold:       assert (!moves_data || end_age[0+:Width] >= data_hold_i);
      quiet_in_a_read: assert (!d_oe_i || !strobes[1]);
      quiet_after_it:  assert (!d_oe_i || end_age[Width+:Width] >= release_i);
    end
  end

endmodule

`default_nettype wire
