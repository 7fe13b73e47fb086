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

  reg [Width-1:0] left_q;     // clocks of this interval, the present one included
  reg             pulsing_q;
  reg             last_q;

  wire [Width-1:0] length = pulsing_q ? reset_time_i : is_wait_i ? wait_clocks_i : reset_width_i;

  wire is_short = pulsing_q ? reset_time_i[Width-1:1] == 0 :
                  is_wait_i ? wait_clocks_i[Width-1:1] == 0 : reset_width_i[Width-1:1] == 0;
  wire pulses   = last_q ? start_i && !is_wait_i : pulsing_q;
  wire ends     = last_q ? is_short || !(start_i || pulsing_q) : left_q == 2;

  always @(posedge clk_i) begin
    left_q    <= last_q ? length : left_q - 1'b1;
    last_q    <= ends;
    pulsing_q <= pulses;
    ready_o   <= ends && !pulses;
    res_o     <= pulses == reset_level_i;

    if (!rst_ni) begin
      last_q    <= 1'b1;
      pulsing_q <= 1'b0;
      ready_o   <= 1'b1;
      res_o     <= !reset_level_i;
    end
  end

endmodule

`default_nettype wire
