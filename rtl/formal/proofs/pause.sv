// SPDX-License-Identifier: MIT
// A reset request makes one pulse of exactly its width. After it, and in a wait, no request is
// taken until exactly the count has run out.
`default_nettype none

module proof (
  input wire clk_i
);

  localparam Buses = 6'b100000;
  `include "harness.svh"

  (* hierconn *) wire \dut.pause_ready ;

  wire [Width-1:0] reset_width = settings[32*3 +: Width];
  wire [Width-1:0] reset_time  = settings[32*4 +: Width];

  reg             pulsing_q;
  reg [Width-1:0] length_q, done_q;

  wire ends = length_q == 0 || done_q == length_q - 1'b1;
  wire free = ends && !pulsing_q;

  always @(posedge clk_i) begin
    done_q <= ends ? 0 : done_q + 1'b1;
    if (ends) {pulsing_q, length_q} <= {1'b0, pulsing_q ? reset_time : {Width{1'b0}}};
    if (takes && request[29:28] == 2'b10) {pulsing_q, length_q} <= {1'b1, reset_width};
    if (takes && request[29:28] == 2'b11) length_q <= request[22:0];
    if (!rst_n) {pulsing_q, length_q, done_q} <= 0;
  end

  always @* begin
    if (started_q) begin
      exact_pulse: assert (res == (pulsing_q == settings[32*2]));
      never_early: assert (free || !(ready || idle));
      never_late:  assert (!free || \dut.pause_ready );

      long_pulse:  cover (pulsing_q && ends && length_q == 3);
      long_wait:   cover (takes && length_q == 3 && reset_time != 3);
    end
  end

  // ---- The induction ----------------------------------------------------------------------------

  (* hierconn *) wire [Width-1:0] \dut.u_pause.count_q , \dut.u_pause.wait_q ;
  (* hierconn *) wire \dut.u_pause.last_q , \dut.u_pause.pulsing_q , \dut.u_pause.waiting_q ;

  wire waiting = \dut.u_pause.waiting_q ;

  always @* begin
    if (started_q) begin
      inv_flags: assert ({\dut.u_pause.last_q , \dut.u_pause.pulsing_q , \dut.pause_ready } ==
                         {ends, pulsing_q, free});
      inv_done:  assert (done_q == 0 || done_q < length_q);
      inv_pulse: assert (!pulsing_q || (!waiting && length_q == reset_width));
      if (!ends) begin
        inv_count:  assert (\dut.u_pause.count_q == done_q + 2'd2);
        inv_length: assert (pulsing_q || length_q == (waiting ? \dut.u_pause.wait_q : reset_time));
      end
    end
  end

endmodule

`default_nettype wire
