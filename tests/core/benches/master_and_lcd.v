// The bus master wired to a virtual module. The macros PART, BUS, VDD and OPTIONS choose the module,
// and lcdv_params.vh the clock.
`timescale 1ns / 1ps
`include "lcdv_params.vh"

module master_and_lcd #(
  parameter [5:0] Buses      = 6'b111111,
  parameter       CountWidth = 16,
  parameter       PauseWidth = 23,
  parameter       WriteOnly  = 0
) (
  output reg              clk = 1'b0,
  output reg              rst_n = 1'b0,
  input  wire             master_rst_n,
  input  wire [32*14-1:0] settings,
  input  wire             valid,
  output wire             ready,
  input  wire [29:0]      request,
  output wire             responds,
  output wire [7:0]       response,
  output wire             idle
);

  localparam Bits = `BUS == "6800-4bit" ? 4 : 8;

  // Rounded up to a picosecond, so the clock is never faster than the counts allow.
  localparam real HalfPeriod = $ceil(0.5e12 / `LCDV_CLOCK_HZ) / 1000;

  integer clocks = 0;

  always #(HalfPeriod) clk = !clk;

  always @(posedge clk) begin
    clocks <= clocks + 1;
    rst_n  <= clocks >= 3;
    if (clocks == 400000) $fatal(1, "the bench hangs");
  end

  wire       res, a0, drives, wr_n, rd_n, rw, scl, si;
  wire [1:0] cs_n, e;
  wire [7:0] d_out;
  wire [7:0] d = drives ? d_out : 8'hZZ;

  lcdv_master #(
    .Buses(Buses), .CountWidth(CountWidth), .PauseWidth(PauseWidth), .WriteOnly(WriteOnly)
  ) u_master (
    .clk_i(clk), .rst_ni(master_rst_n), .settings_i(settings),
    .req_valid_i(valid), .req_ready_o(ready), .req_i(request),
    .rsp_valid_o(responds), .rsp_data_o(response), .idle_o(idle),
    .lcd_res_o(res), .lcd_a0_o(a0), .lcd_cs_no(cs_n), .lcd_d_o(d_out), .lcd_d_oe_o(drives),
    .lcd_d_i(d), .lcd_wr_no(wr_n), .lcd_rd_no(rd_n), .lcd_e_o(e), .lcd_rw_o(rw),
    .lcd_scl_o(scl), .lcd_si_o(si)
  );

  lcdv_virtual_lcd #(.Part(`PART), .Bus(`BUS), .Vdd(`VDD), .Options(`OPTIONS)) u_lcd (
    .d_io(d[7 -: Bits]), .a0_i(a0), .cs_ni(cs_n[0]), .res_ni(res), .wr_ni(wr_n), .rd_ni(rd_n),
    .e_i(e[0]), .rw_i(rw), .scl_i(scl), .si_i(si)
  );

endmodule
