// SPDX-License-Identifier: MIT
// A first-in, first-out queue with a registered output. It gives a word every second clock at
// most, which is as fast as the master takes them.
`default_nettype none

module lcdv_fifo #(
  parameter Width     = 8,
  parameter DepthLog2 = 3   // at least 1
) (
  input  wire               clk_i,
  input  wire               rst_ni,

  input  wire               push_i,   // only while level_o is below the depth
  input  wire [Width-1:0]   data_i,
  output reg  [DepthLog2:0] level_o,  // words held, the one on offer included

  output reg                valid_o,
  input  wire               ready_i,
  output reg  [Width-1:0]   data_o
);

  reg [Width-1:0]     words_q[0:(1<<DepthLog2)-1];
  reg [DepthLog2-1:0] write_q, read_q;

  wire pops    = valid_o && ready_i;
  wire fetches = !valid_o && level_o != 0;

  always @(posedge clk_i) begin
    if (push_i) begin
      words_q[write_q] <= data_i;
      write_q          <= write_q + 1'b1;
    end
    if (fetches) begin
      data_o <= words_q[read_q];
      read_q <= read_q + 1'b1;
    end
    valid_o <= fetches || (valid_o && !ready_i);
    if (push_i != pops) level_o <= push_i ? level_o + 1'b1 : level_o - 1'b1;

    if (!rst_ni) begin
      write_q <= 0;
      read_q  <= 0;
      level_o <= 0;
      valid_o <= 1'b0;
    end
  end

endmodule

`default_nettype wire
