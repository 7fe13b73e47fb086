// SPDX-License-Identifier: MIT
// A Wishbone B4 slave in front of lcdv_master: 32 bits wide, byte granularity, classic or pipelined.
`default_nettype none

module lcdv_wishbone #(
  parameter             Pipelined  = 0,
  parameter             DepthLog2  = 3,   // these four are those of lcdv_registers
  parameter             CountWidth = 16,
  parameter             PauseWidth = 23,
  parameter [32*14-1:0] AfterReset = 0
) (
  input  wire             clk_i,
  input  wire             rst_ni,

  input  wire             wb_cyc_i,
  input  wire             wb_stb_i,
  input  wire             wb_we_i,
  input  wire [6:2]       wb_adr_i,
  input  wire [3:0]       wb_sel_i,
  input  wire [31:0]      wb_dat_i,
  output wire [31:0]      wb_dat_o,
  output wire             wb_ack_o,
  output wire             wb_err_o,
  output wire             wb_stall_o,  // pipelined only

  // To lcdv_master
  output wire             master_rst_no,
  output wire [32*14-1:0] settings_o,
  output wire             req_valid_o,
  input  wire             req_ready_i,
  output wire [29:0]      req_o,
  input  wire             rsp_valid_i,
  input  wire [7:0]       rsp_data_i,
  input  wire             idle_i
);

  wire ready, done, error;

  // A classic master still shows its access while it is being answered.
  wire valid   = wb_cyc_i && wb_stb_i && (Pipelined != 0 || !done);
  wire answers = done && wb_cyc_i && (Pipelined != 0 || wb_stb_i);

  assign wb_ack_o   = answers && !error;
  assign wb_err_o   = answers && error;
  assign wb_stall_o = Pipelined != 0 && !ready;

  lcdv_registers #(
    .DepthLog2(DepthLog2), .CountWidth(CountWidth), .PauseWidth(PauseWidth), .AfterReset(AfterReset)
  ) u_registers (
    .clk_i(clk_i), .rst_ni(rst_ni), .valid_i(valid), .ready_o(ready), .write_i(wb_we_i),
    .address_i(wb_adr_i), .lanes_i(wb_sel_i), .data_i(wb_dat_i),
    .done_o(done), .error_o(error), .data_o(wb_dat_o),
    .master_rst_no(master_rst_no), .settings_o(settings_o), .req_valid_o(req_valid_o),
    .req_ready_i(req_ready_i), .req_o(req_o), .rsp_valid_i(rsp_valid_i), .rsp_data_i(rsp_data_i),
    .idle_i(idle_i)
  );

endmodule

`default_nettype wire
