// SPDX-License-Identifier: MIT
// The 8080 and 6800 buses, 8 or 4 bits wide. Each strobe has three phases: one of five set-ups,
// which may be empty, the strobe itself, and a hold. The next set-up follows with no idle clock.
`default_nettype none

module lcdv_parallel_master #(
  parameter CountWidth = 16
) (
  input  wire            clk_i,
  input  wire            rst_ni,

  // Settings: change them only while idle_o is high
  input  wire            is_6800_i,
  input  wire            is_4bit_i,
  input  wire            command_level_i,  // of A0, for polling
  input  wire [32*9-1:0] counts_i,         // a word for each phase below

  input  wire            req_valid_i,
  output wire            req_ready_o,
  input  wire            req_read_i,
  input  wire            req_a0_i,
  input  wire            req_nibble_i,     // 4-bit bus: bits 7 to 4 alone
  input  wire            req_poll_i,       // first read the status until D7 is low
  input  wire [1:0]      req_chips_i,
  input  wire [7:0]      req_data_i,
  output reg             rsp_valid_o,
  output reg  [7:0]      rsp_data_o,
  output wire            idle_o,

  output reg  [7:0]      d_o,
  output reg             d_oe_o,
  input  wire [7:0]      d_i,
  output reg             a0_o,
  output reg  [1:0]      cs_no,
  output reg             wr_no,
  output reg             rd_no,
  output reg  [1:0]      e_o,
  output reg             rw_o
);

  localparam AddressSetup = 0;
  localparam WriteRepeat  = 1;  // the set-up when A0 and the direction stay as they are
  localparam WriteStrobe  = 2;
  localparam WriteHold    = 3;
  localparam ReadRepeat   = 4;
  localparam ReadStrobe   = 5;
  localparam ReadHold     = 6;
  localparam Turnaround   = 7;  // the set-up when a chip must first let go of the data lines
  localparam PollDelay    = 8;  // the set-up after a status read that found the chip ready

  wire [8:0] phase, empty;
  wire       last;

  reg       open_q;     // nothing is left of the request but its final hold
  reg       more_q;     // a second nibble follows this strobe
  reg       second_q;   // this strobe is that nibble
  reg       polling_q;  // the request waits in d_o and the registers below
  reg       wants_read_q, wants_a0_q, wants_nibble_q;
  reg [1:0] chips_q;

  wire strobing   = phase[WriteStrobe] || phase[ReadStrobe];
  wire holding    = phase[WriteHold] || phase[ReadHold];
  wire setting_up = !open_q && !strobing && !holding;

  assign req_ready_o = last && open_q;
  assign idle_o      = open_q && !holding;

  // The strobe that comes next, should one be launched when this phase ends.
  wire       takes      = open_q && req_valid_i;
  wire       resumes    = !open_q && holding;
  wire       poll_ends  = resumes && polling_q && !more_q && !rsp_data_o[7];
  wire       take_read  = req_read_i || req_poll_i;
  wire       take_a0    = req_poll_i ? command_level_i : req_a0_i;
  wire       next_read  = takes ? take_read : poll_ends ? wants_read_q : rw_o;
  wire [1:0] next_chips = takes ? req_chips_i : chips_q;

  wire turns   = takes && rw_o && (!take_read || req_chips_i != chips_q);
  wire repeats = takes ? holding && take_read == rw_o && take_a0 == a0_o && !turns
                       : resumes && !poll_ends;

  reg [8:0] setup, next;
  reg       strobes;

  always @* begin
    setup               = 0;
    setup[AddressSetup] = takes && !turns && !repeats;
    setup[WriteRepeat]  = repeats && !rw_o;
    setup[ReadRepeat]   = repeats && rw_o;
    setup[Turnaround]   = turns;
    setup[PollDelay]    = poll_ends;
    strobes             = setting_up || (setup & empty) != 0;

    next              = setup & ~empty;
    next[WriteStrobe] = strobes && !next_read;
    next[ReadStrobe]  = strobes && next_read;
    next[WriteHold]   = phase[WriteStrobe];
    next[ReadHold]    = phase[ReadStrobe];
  end

  lcdv_phase_timer #(.Phases(9), .Width(CountWidth)) u_timer (
    .clk_i(clk_i), .rst_ni(rst_ni), .lengths_i(counts_i), .next_i(next),
    .phase_o(phase), .last_o(last), .empty_o(empty)
  );

  always @(posedge clk_i) begin
    rsp_valid_o <= 1'b0;
    if (last) begin
      wr_no  <= !(next[WriteStrobe] && !is_6800_i);
      rd_no  <= !(next[ReadStrobe] && !is_6800_i);
      e_o    <= strobes && is_6800_i ? next_chips : 2'b00;
      rw_o   <= next_read;
      // On with a write strobe, and off before a read or when the bus falls idle.
      d_oe_o <= next[WriteStrobe] || (d_oe_o && !next_read && (!open_q || req_valid_i));

      if (open_q) begin
        open_q <= !req_valid_i;
        cs_no  <= req_valid_i ? ~req_chips_i : 2'b11;
      end
      if (takes) begin
        d_o            <= req_data_i;
        a0_o           <= take_a0;
        chips_q        <= req_chips_i;
        polling_q      <= req_poll_i;
        more_q         <= is_4bit_i && (req_poll_i || !req_nibble_i);
        second_q       <= 1'b0;
        wants_read_q   <= req_read_i;
        wants_a0_q     <= req_a0_i;
        wants_nibble_q <= req_nibble_i;
      end
      if (resumes) begin
        more_q   <= is_4bit_i && !more_q && !(poll_ends && wants_nibble_q);
        second_q <= more_q;
        if (is_4bit_i && !rw_o) d_o[7:4] <= d_o[3:0];
      end
      if (poll_ends) begin
        a0_o      <= wants_a0_q;
        polling_q <= 1'b0;
      end
      if (strobing) open_q <= !more_q && !polling_q;
      if (phase[ReadStrobe]) begin
        rsp_valid_o <= !more_q && !polling_q;
        if (second_q) rsp_data_o[3:0] <= d_i[7:4];
        else rsp_data_o <= {d_i[7:4], is_4bit_i ? 4'h0 : d_i[3:0]};
      end
    end

    if (!rst_ni) begin
      open_q      <= 1'b1;
      more_q      <= 1'b0;
      polling_q   <= 1'b0;
      rsp_valid_o <= 1'b0;
      d_o         <= 8'h00;
      d_oe_o      <= 1'b0;
      a0_o        <= 1'b0;
      cs_no       <= 2'b11;
      wr_no       <= 1'b1;
      rd_no       <= 1'b1;
      e_o         <= 2'b00;
      rw_o        <= 1'b0;
    end
  end

endmodule

`default_nettype wire
