// SPDX-License-Identifier: MIT
// The bus master with its settings in registers, as `lcdverify run` drives it. One build serves
// every part, bus and clock. bench/master/port.h describes the ports.
`default_nettype none

module lcdv_bench_top (
  input  wire        clk_i,
  input  wire        rst_ni,
  input  wire        setting_write_i,
  input  wire [5:0]  setting_index_i,
  input  wire [31:0] setting_value_i,
  // verilator lint_off UNUSED
  input  wire [31:0] request_i,
  // verilator lint_on UNUSED
  input  wire [7:0]  data_i,
  output wire [63:0] watch_o
);

  localparam Settings = 14;

  reg [32*Settings-1:0] settings_q = 0;
  reg                   taken_q;

  wire       ready, responds, idle, drives;
  wire       res, a0, wr_n, rd_n, rw, scl, si, xscl, lp, yd, fr, doff_n, shl;
  wire [1:0] cs_n, e;
  wire [7:0] response, d;

  always @(posedge clk_i) begin
    taken_q <= rst_ni && request_i[31] && ready;
    if (setting_write_i && !rst_ni && setting_index_i < Settings) begin
      settings_q[32*setting_index_i +: 32] <= setting_value_i;
    end
  end

  lcdv_master #(.CountWidth(24), .PauseWidth(32)) u_master (
    .clk_i(clk_i), .rst_ni(rst_ni), .settings_i(settings_q),
    .req_valid_i(request_i[31]), .req_ready_o(ready), .req_i(request_i[29:0]),
    .rsp_valid_o(responds), .rsp_data_o(response), .idle_o(idle),
    .lcd_res_o(res), .lcd_a0_o(a0), .lcd_cs_no(cs_n),
    .lcd_d_o(d), .lcd_d_oe_o(drives), .lcd_d_i(data_i),
    .lcd_wr_no(wr_n), .lcd_rd_no(rd_n), .lcd_e_o(e), .lcd_rw_o(rw),
    .lcd_scl_o(scl), .lcd_si_o(si),
    .lcd_xscl_o(xscl), .lcd_lp_o(lp), .lcd_yd_o(yd), .lcd_fr_o(fr), .lcd_doff_no(doff_n),
    .lcd_shl_o(shl)
  );

  // The mode pins are left to the bench, EIO is tied low and CS2 high.
  wire [28:0] pins = {3'b000, shl, doff_n, fr, yd, lp, xscl, e[1], cs_n[1], si, scl, rw, e[0], rd_n,
                      wr_n, res, 1'b1, cs_n[0], a0, d};

  assign watch_o = {23'd0, idle, responds ? response : 8'h00, responds, taken_q, drives, pins};

endmodule

`default_nettype wire
