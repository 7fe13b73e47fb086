// SPDX-License-Identifier: MIT
// The settings of lcdv_master in registers, for timing that software sets. Each keeps only the bits
// that the master uses.
`default_nettype none

module lcdv_settings #(
  parameter             CountWidth = 16,
  parameter             PauseWidth = 23,
  parameter [32*14-1:0] AfterReset = 0    // LCDV_SETTINGS from `lcdverify params`
) (
  input  wire             clk_i,
  input  wire             rst_ni,

  input  wire [3:0]       index_i,  // 14 and 15 read as 0 and ignore writes
  input  wire [3:0]       write_i,  // a bit for each byte of value_i
  input  wire [31:0]      value_i,
  output wire [31:0]      value_o,

  output wire [32*14-1:0] settings_o
);

  wire [32*16-1:0] words = {64'd0, settings_o};

  assign value_o = words[32*index_i +: 32];

  genvar k;
  generate
    for (k = 0; k < 14; k = k + 1) begin : gen_setting
      localparam        Bits = k == 0 ? 3 : k < 3 ? 1 : k < 5 ? PauseWidth : CountWidth;
      localparam [31:0] Mask = {32{1'b1}} >> (32 - Bits);

      reg [31:0] word_q;
      integer    lane;

      always @(posedge clk_i) begin
        for (lane = 0; lane < 4; lane = lane + 1) begin
          if (index_i == k && write_i[lane]) word_q[8*lane +: 8] <= value_i[8*lane +: 8];
        end
        if (!rst_ni) word_q <= AfterReset[32*k +: 32];
      end

      assign settings_o[32*k +: 32] = word_q & Mask;
    end
  endgenerate

endmodule

`default_nettype wire
