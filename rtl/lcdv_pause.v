// SPDX-License-Identifier: MIT
// The two requests that leave the bus alone: a reset pulse with its recovery time, and a wait.
// Each count of 0 acts as 1.
`default_nettype none

module lcdv_pause #(
  parameter Width = 23  // 2 to 32
) (
  input  wire             clk_i,
  input  wire             rst_ni,

  input  wire             reset_level_i,  // of RES during the pulse
  input  wire [Width-1:0] reset_width_i,
  input  wire [Width-1:0] reset_time_i,

  input  wire             start_i,        // only while ready_o is high
  input  wire             is_wait_i,
  input  wire [Width-1:0] wait_clocks_i,  // from this start until the next request can be taken
  output reg              ready_o,

  output reg              res_o
);

  reg [Width-1:0] count_q;  // clocks of this interval so far, plus one
  reg [Width-1:0] wait_q;
  reg             last_q;
  reg             pulsing_q, waiting_q;

  task begin_interval(input [Width-1:0] clocks, input pulses);
    begin
      last_q    <= clocks >> 1 == 0;
      ready_o   <= clocks >> 1 == 0 && !pulses;
      pulsing_q <= pulses;
      res_o     <= pulses == reset_level_i;
    end
  endtask

  task end_interval_at(input [Width-1:0] clocks);
    begin
      last_q  <= (~count_q & clocks) == 0;
      ready_o <= (~count_q & clocks) == 0 && !pulsing_q;
      res_o   <= pulsing_q == reset_level_i;
    end
  endtask

  always @(posedge clk_i) begin
    count_q <= last_q ? 2 : count_q + 1'b1;
    if (ready_o) begin
      wait_q    <= wait_clocks_i;
      waiting_q <= is_wait_i;
    end

    if (!rst_ni) begin
      begin_interval(0, 1'b0);
    end else if (!last_q) begin
      if (pulsing_q) end_interval_at(reset_width_i);
      else if (waiting_q) end_interval_at(wait_q);
      else end_interval_at(reset_time_i);
    end else if (pulsing_q) begin
      begin_interval(reset_time_i, 1'b0);
    end else if (!start_i) begin
      begin_interval(0, 1'b0);
    end else if (is_wait_i) begin
      begin_interval(wait_clocks_i, 1'b0);
    end else begin
      begin_interval(reset_width_i, 1'b1);
    end
  end

endmodule

`default_nettype wire
