// SPDX-License-Identifier: MIT
// The serial buses keep their counts, and each request makes its own eight bits exactly once.
`default_nettype none

module proof (
  input wire clk_i
);

  localparam Buses = 6'b011000;
  `include "harness.svh"

  localparam SelectSetup = 0, ClockLow = 1, ClockHigh = 2, AddressHold = 3, AddressSetup = 4;
  localparam SelectHold = 5, Deselect = 6;

  wire is_spi3  = settings[2:0] == 4;
  wire selected = cs_n != 2'b11;

  // ---- Timing -----------------------------------------------------------------------------------

  wire [Wide-1:0] high    = length[ClockHigh];
  wire [Wide-1:0] low     = length[ClockLow];
  wire [Wide-1:0] lead    = length[SelectSetup];
  wire [Wide-1:0] a0_lead = count[AddressHold] == 0 ? length[AddressSetup] : count[AddressSetup];

  // The shortest low phase; across the two phases that replace it, only sums can tell.
  wire [Wide-1:0] least_low = least(low, `SUMS ? count[AddressHold] + a0_lead :
                                         count[AddressHold] != 0 ? count[AddressHold] : a0_lead);
  wire [Wide-1:0] period    = sum(high, low);

  // k periods, built up one by one as the induction uses them.
  wire [Wide-1:0] periods[8];

  assign periods[0] = 0;
  for (genvar k = 1; k < 8; k = k + 1) begin : gen_periods
    assign periods[k] = periods[k-1] + period;
  end

  wire [Wide-1:0] cycle         = sum(high, least_low);
  wire [Wide-1:0] data_setup    = least(lead, least_low);
  wire [Wide-1:0] address_setup = sum(least(lead, a0_lead), periods[7]);
  wire [Wide-1:0] address_hold  =
      sum(high, least(count[AddressHold], length[SelectHold] + length[Deselect]));
  wire [Wide-1:0] select_hold   = sum(high, length[SelectHold]);
  wire [Wide-1:0] to_last_rise  = sum(lead, periods[7]);

  lcdv_serial_rules #(.Width(Wide)) rules (
    .clk_i(clk_i), .rst_ni(rst_n), .high_i(high), .low_i(least_low), .cycle_i(cycle),
    .data_setup_i(data_setup), .data_hold_i(high), .address_setup_i(address_setup),
    .address_hold_i(address_hold), .select_setup_i(lead), .select_hold_i(select_hold),
    .select_width_i(sum(to_last_rise, select_hold)), .deselect_i(length[Deselect]),
    .cs_ni(!selected), .a0_i(a0), .scl_i(scl), .si_i(si)
  );

  // ---- Requests, followed from the pins alone ---------------------------------------------------

  reg [29:0] taken_q;
  reg [3:0]  owed_q;  // bits
  reg        scl_q, read_q;

  wire [1:0] chips = taken_q[24:23];
  wire       level = taken_q[27] && !is_spi3;
  wire       rises = running_q && selected && scl && !scl_q;
  wire [3:0] owed  = owed_q - rises;

  always @(posedge clk_i) begin
    {owed_q, scl_q, read_q} <= {owed, scl, takes && request[29:28] == 2'b01};
    if (takes && request[29:28] == 2'b00) begin
      taken_q <= request;
      owed_q  <= request[24:23] != 0 ? 8 : 0;
    end
    if (!rst_n) owed_q <= 0;
  end

  always @* begin
    if (started_q) begin
      none_lost:     assert (owed == 0 || !(ready || idle));
      none_repeated: assert (!rises || owed_q != 0);
      right_chips:   assert (!rises || ~cs_n == chips);
      right_address: assert (!rises || owed != 0 || a0 == level);
      right_data:    assert (!rises || si == taken_q[owed[2:0]]);
      one_response:  assert (responds == read_q && response == 0);

      back_to_back: cover (rises && owed == 0 && taken_q[7:0] == 8'hA5 && takes && !request[29]);
      stays_selected: cover (selected && idle);
    end
  end

  // ---- The induction ----------------------------------------------------------------------------

  (* hierconn *) wire [6:0]       \dut.u_serial.phase_q ;
  (* hierconn *) wire [Width-1:0] \dut.u_serial.count_q ;
  (* hierconn *) wire [7:0]       \dut.u_serial.shift_q , \dut.u_serial.bit_q ;
  (* hierconn *) wire [1:0]       \dut.u_serial.wants_chips_q ;
  (* hierconn *) wire \dut.u_serial.last_q , \dut.u_serial.open_q , \dut.u_serial.pending_q ,
      \dut.u_serial.wants_a0_q , \rules.running , \rules.clocked ;
  (* hierconn *) wire [2:0]      \rules.bits ;
  (* hierconn *) wire [Wide-1:0] \rules.rise_age , \rules.fall_age , \rules.byte_age ,
      \rules.si_age , \rules.a0_age , \rules.select_age , \rules.deselect_age ;

  wire [6:0] phase   = \dut.u_serial.phase_q ;
  wire [7:0] ring    = \dut.u_serial.bit_q ;
  wire       pending = \dut.u_serial.pending_q ;

  lcdv_phase_invariants #(7, Width) phases (
    started_q, settings[32*5 +: 32*7], phase, \dut.u_serial.count_q , \dut.u_serial.last_q ,
    span, done, left
  );

  // The number of the bit on SI, which is also how many follow it.
  wire [2:0] bit_index = {|(ring & 8'b00011110), |(ring & 8'b01100110), |(ring & 8'b10101010)};

  wire in_first = phase[SelectSetup] || phase[AddressHold] || phase[AddressSetup] || pending;
  wire in_low   = phase[SelectSetup] || phase[AddressHold] || phase[AddressSetup] || phase[ClockLow];
  wire in_byte  = in_low || (scl && !ring[0]);
  wire in_end   = phase[SelectHold] || phase[Deselect];

  // The fewest clocks until the next rising edge, and until the byte's last.
  wire [Wide-1:0] to_rise = left + (phase[AddressHold] ? count[AddressSetup] :
                                    scl || phase == 0 ? least_low : 0);
  wire [Wide-1:0] to_last = !in_byte ? 0 : scl ? periods[bit_index] - done
                                               : to_rise + periods[bit_index];
  // And until A0 may change.
  wire [Wide-1:0] to_a0   = phase[SelectHold] ? left + length[Deselect] :
                            phase[Deselect] || phase[AddressHold] ? left : 0;
  // Whether a low phase leaves `limit` clocks since it began, when what has this age did too.
  wire split = `SUMS && (phase[AddressHold] || phase[AddressSetup]);
  wire waits = !(phase[AddressSetup] && count[AddressHold] != 0);

  wire low_holds  = split ? reaches(\rules.fall_age , to_rise, least_low)
                          : on_course(\rules.fall_age , waits, least_low);
  wire data_holds = split ? reaches(\rules.si_age , to_rise, data_setup)
                          : on_course(\rules.si_age , waits, data_setup);

  always @* begin
    inv_running: assert (\rules.running == (started_q && running_q));
    if (started_q) begin
      inv_ring:    assert (ring != 0 && (ring & (ring - 1'b1)) == 0);
      inv_place:   assert (in_first ? ring[1] : phase[ClockLow] || scl || ring[0]);
      inv_pending: assert (!pending || in_end);
      inv_open:    assert (\dut.u_serial.open_q == (!in_byte && !pending && !phase[SelectHold]));
      inv_select:  assert (selected ? !phase[Deselect] : !phase[SelectHold] &&
                           !phase[AddressHold] && !phase[AddressSetup]);
      inv_empty:   assert ((!phase[AddressHold] || count[AddressHold] != 0) &&
                           (!phase[AddressSetup] || a0_lead != 0));
      inv_clocked: assert (!selected || \rules.clocked == !phase[SelectSetup]);
      inv_bits:    assert (\rules.bits == (selected && in_byte ? 3'd7 - bit_index + scl : 0));

      inv_owed:    assert (owed == (chips != 0 && (in_byte || pending) ? bit_index + !scl : 0));
      if (in_byte || pending) begin
        inv_chips:   assert (chips == (pending ? \dut.u_serial.wants_chips_q : ~cs_n));
        inv_level:   assert (level == (pending || phase[AddressHold] ? \dut.u_serial.wants_a0_q : a0));
        inv_shift:   assert (((\dut.u_serial.shift_q >> (3'd7 - bit_index)) ^ taken_q[7:0])
                             << (3'd7 - bit_index) == 8'h00);
      end

      inv_high:     assert (on_course(\rules.rise_age , scl, high));
      inv_low:      assert (!selected || !in_low || phase[SelectSetup] || low_holds);
      inv_data:     assert (!in_low || data_holds);
      inv_lead:     assert (on_course(\rules.select_age , phase[SelectSetup], lead));
      inv_deselect: assert (on_course(\rules.deselect_age , phase[Deselect], length[Deselect]));
      if (!selected) begin
        inv_a0_free: assert (reaches(\rules.byte_age , to_a0, address_hold));
      end else begin
        inv_cycle:   assert (!in_low || phase[SelectSetup] || reaches(\rules.rise_age , to_rise, cycle));
        inv_tail:    assert (!phase[SelectHold] || reaches(\rules.rise_age , left, select_hold));
        inv_byte:    assert (in_byte || on_course(\rules.byte_age , scl, high));
        inv_a0_held: assert (!(phase[AddressHold] || phase[SelectHold]) ||
                             reaches(\rules.byte_age , to_a0, address_hold));
        inv_a0_set:  assert (phase[AddressHold] || reaches(\rules.a0_age , to_last, address_setup));
        inv_width:   assert (!`SUMS || (in_byte ? reaches(\rules.select_age , to_last, to_last_rise) :
                             phase[SelectHold] ? reaches(\rules.select_age , left,
                                                         to_last_rise + select_hold) :
                             \rules.select_age >= to_last_rise + (scl ? done : high)));
      end
    end
  end

endmodule

`default_nettype wire
