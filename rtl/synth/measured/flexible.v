// SPDX-License-Identifier: MIT
// The whole master, every bus and all timing in registers, behind the port that a macro names:
// WISHBONE, AXI_LITE, or else the request stream.
`default_nettype none

module measured (
  input  wire        clk_i,
  input  wire [79:0] in_i,
  output wire [79:0] out_o
);

  wire             rst_n = in_i[79];
  wire             master_rst_n, valid, ready, responds, idle;
  wire [32*14-1:0] settings;
  wire [29:0]      request;
  wire [7:0]       response;

`define TO_MASTER .master_rst_no(master_rst_n), .settings_o(settings), .req_valid_o(valid), \
    .req_ready_i(ready), .req_o(request), .rsp_valid_i(responds), .rsp_data_i(response), \
    .idle_i(idle)

`ifdef WISHBONE
  lcdv_wishbone u_port (
    .clk_i(clk_i), .rst_ni(rst_n), .wb_dat_i(in_i[31:0]), .wb_sel_i(in_i[35:32]),
    .wb_adr_i(in_i[40:36]), .wb_we_i(in_i[41]), .wb_stb_i(in_i[42]), .wb_cyc_i(in_i[43]),
    .wb_dat_o(out_o[31:0]), .wb_ack_o(out_o[32]), .wb_err_o(out_o[33]), `TO_MASTER
  );
`elsif AXI_LITE
  lcdv_axi_lite u_port (
    .clk_i(clk_i), .rst_ni(rst_n), .axi_wdata_i(in_i[31:0]), .axi_wstrb_i(in_i[35:32]),
    .axi_awaddr_i(in_i[42:36]), .axi_araddr_i(in_i[49:43]), .axi_awvalid_i(in_i[50]),
    .axi_wvalid_i(in_i[51]), .axi_bready_i(in_i[52]), .axi_arvalid_i(in_i[53]),
    .axi_rready_i(in_i[54]), .axi_rdata_o(out_o[31:0]), .axi_bresp_o(out_o[33:32]),
    .axi_rresp_o(out_o[35:34]), .axi_awready_o(out_o[36]), .axi_wready_o(out_o[37]),
    .axi_bvalid_o(out_o[38]), .axi_arready_o(out_o[39]), .axi_rvalid_o(out_o[40]), `TO_MASTER
  );
`else
  assign {master_rst_n, valid, request} = {rst_n, in_i[67:37]};
  assign out_o[10:0] = {ready, responds, idle, response};

  lcdv_settings u_settings (
    .clk_i(clk_i), .rst_ni(rst_n), .value_i(in_i[31:0]), .index_i(in_i[35:32]),
    .write_i({4{in_i[36]}}), .settings_o(settings)
  );
`endif

  lcdv_master u_master (
    .clk_i(clk_i), .rst_ni(master_rst_n), .settings_i(settings), .req_valid_i(valid),
    .req_ready_o(ready), .req_i(request), .rsp_valid_o(responds), .rsp_data_o(response),
    .idle_o(idle), .lcd_d_i(in_i[78:71]), .lcd_d_o(out_o[57:50]), .lcd_d_oe_o(out_o[58]),
    .lcd_res_o(out_o[59]), .lcd_a0_o(out_o[60]), .lcd_cs_no(out_o[62:61]), .lcd_wr_no(out_o[63]),
    .lcd_rd_no(out_o[64]), .lcd_e_o(out_o[66:65]), .lcd_rw_o(out_o[67]), .lcd_scl_o(out_o[68]),
    .lcd_si_o(out_o[69]), .lcd_xscl_o(out_o[70]), .lcd_lp_o(out_o[71]), .lcd_yd_o(out_o[72]),
    .lcd_fr_o(out_o[73]), .lcd_doff_no(out_o[74]), .lcd_shl_o(out_o[75])
  );

endmodule

`default_nettype wire
