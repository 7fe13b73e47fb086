// A master built for one bus, beside one built for all, under the same random requests.
module one_bus_bench;
  parameter Bus = 0, OtherBuses = 0, WriteOnly = 0;
  localparam [29:0] WaitOneClock = {2'b11, 28'd1};

  reg             clk = 0, rst_n = 0, valid = 0, dropped = 0;
  reg [29:0]      request = 0;
  reg [7:0]       data = 0;
  reg [32*14-1:0] settings;
  integer         i, taken = 0;

  // Without reads, a poll is ignored and a read takes one clock and is answered with 00.
  wire        drops = WriteOnly && request[29:28] == 2'b01;
  wire [29:0] full_request = drops ? WaitOneClock : request & ~(WriteOnly << 25);
  wire [35:0] full, lean;
  wire        drives = WriteOnly && Bus < 3;
  wire [35:0] expected = full | {dropped, drives, 34'd0};

`define OUTPUTS(w) \
    .rsp_valid_o(w[35]), .lcd_d_oe_o(w[34]), .req_ready_o(w[33]), .idle_o(w[32]), \
    .rsp_data_o(w[31:24]), .lcd_d_o(w[23:16]), .lcd_res_o(w[15]), .lcd_a0_o(w[14]), \
    .lcd_cs_no(w[13:12]), .lcd_wr_no(w[11]), .lcd_rd_no(w[10]), .lcd_e_o(w[9:8]), \
    .lcd_rw_o(w[7]), .lcd_scl_o(w[6]), .lcd_si_o(w[5]), .lcd_xscl_o(w[4]), .lcd_lp_o(w[3]), \
    .lcd_yd_o(w[2]), .lcd_fr_o(w[1]), .lcd_doff_no(w[0])

  lcdv_master u_full (
    .clk_i(clk), .rst_ni(rst_n), .settings_i(settings), .req_valid_i(valid),
    .req_i(full_request), .lcd_d_i(data), `OUTPUTS(full)
  );

  lcdv_master #(.Buses(1 << Bus | OtherBuses), .WriteOnly(WriteOnly)) u_lean (
    .clk_i(clk), .rst_ni(rst_n), .settings_i(settings), .req_valid_i(valid),
    .req_i(request), .lcd_d_i(data), `OUTPUTS(lean)
  );

  initial begin
    for (i = 0; i < 14; i = i + 1) settings[32*i +: 32] = i == 0 ? Bus : 1 + ($random & 1);
    repeat (400) begin
      #1 dropped = rst_n && valid && drops && full[33];
      taken = taken + (rst_n && valid && full[33]);
      clk = 1;
      #1 clk = 0;
      if (lean !== expected || ^lean === 1'bx) $fatal(1, "outputs %h, not %h", lean, expected);
      rst_n   = 1;
      valid   = ($random & 7) != 0;
      data    = $random;
      request = $random & 30'h3F8000FF | 30'h0800000;
      if (request[29]) request[7:2] = 0;
    end
    if (taken < 10) $fatal(1, "only %0d requests were taken", taken);
  end
endmodule
