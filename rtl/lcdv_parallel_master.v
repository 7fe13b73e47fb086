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
  // verilator lint_off UNUSED
  input  wire [32*9-1:0] counts_i,         // a word for each phase below
  // verilator lint_on UNUSED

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

  reg [8:0]            phase_q;  // one-hot; zero while idle
  reg [CountWidth-1:0] count_q;  // clocks of the phase so far, plus one
  reg                  last_q;   // the phase ends with this clock

  reg       open_q;     // nothing is left of the request but its final hold
  reg       more_q;     // a second nibble follows this strobe
  reg       second_q;   // this strobe is that nibble
  reg       polling_q;  // the request waits in d_o and the registers below
  reg       wants_read_q, wants_a0_q, wants_nibble_q;
  reg [1:0] chips_q;

  wire holding = phase_q[WriteHold] || phase_q[ReadHold];
  wire reads   = req_read_i || req_poll_i;  // the first strobe of the request on offer
  wire a0      = req_poll_i ? command_level_i : req_a0_i;

  assign req_ready_o = last_q && open_q;
  assign idle_o      = open_q && !holding;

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

  task strobe(input read, input [1:0] chips);
    begin
      if (read) enter(ReadStrobe);
      else enter(WriteStrobe);
      wr_no  <= is_6800_i || read;
      rd_no  <= is_6800_i || !read;
      e_o    <= is_6800_i ? chips : 2'b00;
      d_oe_o <= !read;
    end
  endtask

  task set_up(input integer phase, input read, input [1:0] chips);
    begin
      rw_o <= read;
      if (read) d_oe_o <= 1'b0;
      if (length(phase) == 0) strobe(read, chips);
      else enter(phase);
    end
  endtask

  task repeat_strobe(input [1:0] chips);
    if (rw_o) set_up(ReadRepeat, 1'b1, chips);
    else set_up(WriteRepeat, 1'b0, chips);
  endtask

  task take_request;
    begin
      open_q         <= 1'b0;
      d_o            <= req_data_i;
      a0_o           <= a0;
      cs_no          <= ~req_chips_i;
      chips_q        <= req_chips_i;
      polling_q      <= req_poll_i;
      more_q         <= is_4bit_i && (req_poll_i || !req_nibble_i);
      second_q       <= 1'b0;
      wants_read_q   <= req_read_i;
      wants_a0_q     <= req_a0_i;
      wants_nibble_q <= req_nibble_i;
      if (rw_o && (!reads || req_chips_i != chips_q)) set_up(Turnaround, reads, req_chips_i);
      else if (holding && reads == rw_o && a0 == a0_o) repeat_strobe(req_chips_i);
      else set_up(AddressSetup, reads, req_chips_i);
    end
  endtask

  // A second nibble, another poll, or the transfer that the polling was for.
  task resume_request;
    begin
      second_q <= more_q;
      more_q   <= is_4bit_i && !more_q;
      if (is_4bit_i && !rw_o) d_o[7:4] <= d_o[3:0];
      if (polling_q && !more_q && !rsp_data_o[7]) begin
        polling_q <= 1'b0;
        a0_o      <= wants_a0_q;
        if (wants_nibble_q) more_q <= 1'b0;
        set_up(PollDelay, wants_read_q, chips_q);
      end else begin
        repeat_strobe(chips_q);
      end
    end
  endtask

  task end_strobe;
    begin
      open_q <= !more_q && !polling_q;
      if (rw_o) begin
        enter(ReadHold);
        rsp_valid_o <= !more_q && !polling_q;
        if (second_q) rsp_data_o[3:0] <= d_i[7:4];
        else rsp_data_o <= {d_i[7:4], is_4bit_i ? 4'h0 : d_i[3:0]};
      end else begin
        enter(WriteHold);
      end
    end
  endtask

  always @(posedge clk_i) begin
    rsp_valid_o <= 1'b0;
    count_q     <= 2;
    if (!rst_ni) begin
      phase_q    <= 0;
      last_q     <= 1'b1;
      open_q     <= 1'b1;
      rsp_data_o <= 8'h00;
      d_o        <= 8'h00;
      d_oe_o     <= 1'b0;
      a0_o       <= 1'b0;
      cs_no      <= 2'b11;
      wr_no      <= 1'b1;
      rd_no      <= 1'b1;
      e_o        <= 2'b00;
      rw_o       <= 1'b0;
    end else if (!last_q) begin
      count_q <= count_q + 1'b1;
      (* parallel_case *) case (1'b1)
        phase_q[WriteHold]:    last_q <= is_due(WriteHold);
        phase_q[WriteStrobe]:  last_q <= is_due(WriteStrobe);
        phase_q[WriteRepeat]:  last_q <= is_due(WriteRepeat);
        phase_q[AddressSetup]: last_q <= is_due(AddressSetup);
        phase_q[ReadHold]:     last_q <= is_due(ReadHold);
        phase_q[ReadStrobe]:   last_q <= is_due(ReadStrobe);
        phase_q[ReadRepeat]:   last_q <= is_due(ReadRepeat);
        phase_q[Turnaround]:   last_q <= is_due(Turnaround);
        phase_q[PollDelay]:    last_q <= is_due(PollDelay);
        default:               last_q <= 1'b0;
      endcase
    end else begin
      phase_q <= 0;
      wr_no   <= 1'b1;
      rd_no   <= 1'b1;
      e_o     <= 2'b00;
      if (open_q && req_valid_i) begin
        take_request;
      end else if (open_q) begin
        cs_no  <= 2'b11;
        d_oe_o <= 1'b0;
      end else if (holding) begin
        resume_request;
      end else if (phase_q[WriteStrobe] || phase_q[ReadStrobe]) begin
        end_strobe;
      end else begin
        strobe(rw_o, chips_q);
      end
    end
  end

endmodule

`default_nettype wire
