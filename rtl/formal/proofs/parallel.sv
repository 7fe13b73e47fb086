// SPDX-License-Identifier: MIT
// The 8080 and 6800 buses keep their counts, and each request makes its own strobes exactly once.
`default_nettype none

module proof (
  input wire clk_i
);

  localparam Buses = 6'b000111;
  `include "harness.svh"

  localparam AddressSetup = 0, WriteRepeat = 1, WriteStrobe = 2, WriteHold = 3, ReadRepeat = 4;
  localparam ReadStrobe = 5, ReadHold = 6, Turnaround = 7, PollDelay = 8;

  wire is_4bit = settings[2:0] == 2;
  wire is_6800 = settings[2:0] == 1 || is_4bit;

  // ---- Timing. Index 0 is a write, and 1 a read. ------------------------------------------------

  wire [Wide-1:0] turn = least(count[Turnaround], count[PollDelay]);
  wire [Wide-1:0] setup = least(count[AddressSetup], turn);
  wire [Wide-1:0] strobe[2], hold[2], next_setup[2];

  assign strobe[0]     = length[WriteStrobe];
  assign strobe[1]     = length[ReadStrobe];
  assign hold[0]       = length[WriteHold];
  assign hold[1]       = length[ReadHold];
  assign next_setup[0] = least(count[WriteRepeat], count[AddressSetup]);
  assign next_setup[1] = least(count[ReadRepeat], setup);

  wire [2*Wide-1:0] gaps   = {sum(hold[1], next_setup[1]), sum(hold[0], next_setup[0])};
  wire [2*Wide-1:0] cycles = {sum(strobe[1], gaps[Wide+:Wide]), sum(strobe[0], gaps[0+:Wide])};
  wire [Wide-1:0]   release_time = sum(hold[1], turn);

  lcdv_parallel_rules #(.Width(Wide)) rules (
    .clk_i(clk_i), .rst_ni(rst_n), .is_6800_i(is_6800), .address_setup_i(setup),
    .data_setup_i(strobe[0]), .data_hold_i(hold[0]), .release_i(release_time),
    .strobe_i({strobe[1], strobe[0]}), .address_hold_i({hold[1], hold[0]}), .idle_i(gaps),
    .cycle_i(cycles), .cs_ni(&cs_n), .a0_i(a0), .wr_ni(wr_n), .rd_ni(rd_n), .e_i(|e), .rw_i(rw),
    .d_i(d), .d_oe_i(d_oe)
  );

  // ---- Requests, followed from the pins alone ---------------------------------------------------

  reg [29:0] taken_q;
  reg        owed_q, polling_q, half_q, strobing_q;
  reg [3:0]  first_nibble_q;
  reg [7:0]  d_in_q;

  wire [1:0] chips    = taken_q[24:23];
  wire       is_read  = taken_q[28];
  wire       strobing = cs_n != 2'b11 && (is_6800 ? e != 0 : !wr_n || !rd_n);
  wire       ends     = running_q && strobing_q && !strobing;
  wire       in_pairs = is_4bit && (polling_q || !taken_q[26]);
  wire       is_whole = ends && (half_q || !in_pairs);
  wire [7:0] seen     = !is_4bit ? d_in_q : half_q ? {first_nibble_q, d_in_q[7:4]} : d_in_q & 8'hF0;

  wire       half         = ends ? !is_whole : half_q;
  wire       polling      = polling_q && (!is_whole || seen[7]);
  wire       owed         = owed_q && (!is_whole || polling_q);
  wire [3:0] first_nibble = ends ? d_in_q[7:4] : first_nibble_q;
  wire       reads        = polling || is_read;
  wire       level        = polling ? settings[32] : taken_q[27];
  wire [7:0] data         = half && !polling ? {2{taken_q[3:0]}} : taken_q[7:0];

  always @(posedge clk_i) begin
    {owed_q, polling_q, half_q, first_nibble_q} <= {owed, polling, half, first_nibble};
    {strobing_q, d_in_q} <= {strobing, d_in};
    if (takes && !request[29]) begin
      taken_q <= request;
      {owed_q, polling_q, half_q} <= {request[24:23] != 0, request[25], 1'b0};
    end
    if (!rst_n) {owed_q, taken_q} <= 0;
  end

  always @* begin
    if (started_q) begin
      none_lost:     assert (!owed || !(ready || idle));
      none_repeated: assert (!strobing || owed);
      right_chips:   assert (!strobing || (~cs_n == chips && e == (is_6800 ? chips : 2'b00)));
      right_address: assert (!strobing || (a0 == level && (is_6800 ? rw : !rd_n) == reads));
      right_data:    assert (!strobing || reads || (d_oe && d == data));
      one_response:  assert (chips == 0 || responds == (is_read && owed_q && !owed));
      right_byte:    assert (chips == 0 || !responds || response == seen);

      polled_write:     cover (running_q && taken_q[25] && !is_read && owed_q && !owed);
      found_busy:       cover (running_q && owed_q && is_whole && polling);
      nibble_read:      cover (running_q && chips != 0 && responds && half_q && response == 8'hA5);
      without_a_pause:  cover (running_q && takes && !request[29] && ends && !is_6800);
    end
  end

  // ---- The induction ----------------------------------------------------------------------------

  (* hierconn *) wire [8:0]       \dut.u_parallel.phase_q ;
  (* hierconn *) wire [Width-1:0] \dut.u_parallel.count_q ;
  (* hierconn *) wire [1:0]       \dut.u_parallel.chips_q ;
  (* hierconn *) wire \dut.u_parallel.last_q , \dut.u_parallel.open_q , \dut.u_parallel.more_q ,
      \dut.u_parallel.second_q , \dut.u_parallel.polling_q , \dut.u_parallel.wants_read_q ,
      \dut.u_parallel.wants_a0_q , \dut.u_parallel.wants_nibble_q , \rules.running ;
  (* hierconn *) wire [Wide-1:0]   \rules.address_age , \rules.data_age ;
  (* hierconn *) wire [2*Wide-1:0] \rules.start_age , \rules.end_age ;

  wire [8:0] phase = \dut.u_parallel.phase_q ;

  lcdv_phase_invariants #(9, Width) phases (
    started_q, settings[32*5 +: 32*9], phase, \dut.u_parallel.count_q , \dut.u_parallel.last_q ,
    span, done, left
  );

  wire [1:0] in_strobe = {phase[ReadStrobe], phase[WriteStrobe]};
  wire [1:0] in_hold   = {phase[ReadHold], phase[WriteHold]};
  wire       in_setup  = phase != 0 && in_strobe == 0 && in_hold == 0;
  wire       is_open   = \dut.u_parallel.open_q ;
  wire       has_more  = \dut.u_parallel.more_q ;
  wire       polls     = \dut.u_parallel.polling_q ;
  wire [1:0] selects   = \dut.u_parallel.chips_q ;
  wire [1:0] way_holds;

  for (genvar way = 0; way < 2; way = way + 1) begin : gen_way
    wire [Wide-1:0] start_age = \rules.start_age [way*Wide +: Wide];
    wire [Wide-1:0] end_age   = \rules.end_age [way*Wide +: Wide];
    // The fewest clocks until the next strobe, as far as a strobe of this direction cares.
    wire [Wide-1:0] to_next   = in_setup ? left :
                                in_strobe == 0 && rw == way ? left + next_setup[way] : 0;
    assign way_holds[way] =
        reaches(end_age, to_next, gaps[way*Wide +: Wide]) &&
        on_course(end_age, in_hold[way], hold[way]) &&
        (in_strobe[way] && strobing ? on_course(start_age, 1'b1, strobe[way])
                                    : reaches(start_age, to_next, cycles[way*Wide +: Wide]));
  end

  wire [Wide-1:0] read_age = \rules.end_age [Wide +: Wide];
  wire [Wide-1:0] to_drive = !rw ? (in_setup && !d_oe ? left : 0) : left + turn;

  always @* begin
    inv_running: assert (\rules.running == (started_q && running_q));
    if (started_q) begin
      inv_open:    assert (phase == 0 ? is_open : in_hold != 0 || !is_open);
      inv_way:     assert ((phase & (rw ? 9'b000001110 : 9'b001110000)) == 0);
      inv_pins:    assert ({rd_n, wr_n} == (is_6800 ? 2'b11 : ~in_strobe) &&
                           e == (is_6800 && in_strobe != 0 ? selects : 2'b00));
      inv_select:  assert (phase == 0 ? cs_n == 2'b11 : ~cs_n == selects && selects == chips);
      inv_drive:   assert (d_oe ? !rw : !phase[WriteStrobe] && !phase[WriteHold]);
      inv_resumes: assert (is_open || ((!polls || rw) && (in_hold == 0 || has_more || polls)));
      inv_ways:    assert (&way_holds);
      inv_address: assert (phase == 0 || on_course(\rules.address_age , in_setup, setup));
      inv_data:    assert (!phase[WriteStrobe] || on_course(\rules.data_age , 1'b1, strobe[0]));
      inv_release: assert ((rw && (in_setup || phase[ReadStrobe])) ||
                           reaches(read_age, to_drive, release_time));
      inv_owed:    assert (owed == (!is_open && chips != 0));
      if (owed) begin
        inv_wants:   assert ({\dut.u_parallel.wants_read_q , \dut.u_parallel.wants_a0_q ,
                              \dut.u_parallel.wants_nibble_q } == taken_q[28:26]);
        inv_half:    assert (!half || (is_4bit && (polling || !taken_q[26])));
        inv_nibble:  assert (!half || !rw || response[7:4] == first_nibble);
        inv_address_pins: assert (rw == (polls || is_read) &&
                                  a0 == (polls ? settings[32] : taken_q[27]));
        inv_byte:    assert (is_read || d == (in_hold != 0 ? taken_q[7:0] : data));
        if (in_hold != 0) begin
          inv_held:  assert (has_more == half && polling == (polls && (half || response[7])));
        end else begin
          inv_ahead: assert (polls == polling && \dut.u_parallel.second_q == half &&
                             has_more == (in_pairs && !half) && !ends);
        end
      end
    end
  end

endmodule

`default_nettype wire
