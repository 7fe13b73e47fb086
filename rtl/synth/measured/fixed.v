// SPDX-License-Identifier: MIT
// The smallest useful master: one bus and one chip, write-only, with fixed timing and a reset pulse.
`include "lcdv_params.vh"

`default_nettype none

module measured (
  input  wire        clk_i,
  input  wire [79:0] in_i,
  output wire [79:0] out_o
);

  wire       rst_n, valid, is_reset, a0;
  wire [7:0] data;
  wire [1:0] cs_n;

  assign {rst_n, valid, is_reset, a0, data} = in_i[11:0];
  assign out_o[9] = cs_n[0];

  // The outputs are laid out as the bench's pin word, with ready on top.
  lcdv_master #(
    .Buses(`LCDV_BUSES), .CountWidth(`LCDV_COUNT_WIDTH), .PauseWidth(`LCDV_SHORT_PAUSE),
    .WriteOnly(1)
  ) u_master (
    .clk_i(clk_i), .rst_ni(rst_n), .settings_i(`LCDV_SETTINGS), .req_valid_i(valid),
    .req_ready_o(out_o[18]), .req_i({is_reset, 1'b0, a0, 4'b0001, 15'd0, data}),
    .lcd_d_o(out_o[7:0]), .lcd_d_i(8'h00), .lcd_a0_o(out_o[8]), .lcd_cs_no(cs_n),
    .lcd_res_o(out_o[11]), .lcd_wr_no(out_o[12]), .lcd_scl_o(out_o[16]), .lcd_si_o(out_o[17])
  );

endmodule

`default_nettype wire
