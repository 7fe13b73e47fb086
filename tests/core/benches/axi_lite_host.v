// An AXI4-Lite master whose five channels each rest in LAZINESS percent of the clocks, so that
// address and data arrive in either order and the answers meet back-pressure.
`timescale 1ns / 1ps

module axi_lite_host #(
  parameter [32*14-1:0] AfterReset = 0
) (
  input  wire             clk,
  input  wire             rst_n,
  output wire             master_rst_n,
  output wire [32*14-1:0] settings,
  output wire             valid,
  input  wire             ready,
  output wire [29:0]      request,
  input  wire             responds,
  input  wire [7:0]       response,
  input  wire             idle
);

  reg         awvalid = 1'b0, wvalid = 1'b0, arvalid = 1'b0, bready = 1'b0, rready = 1'b0;
  reg  [6:0]  awaddr, araddr;
  reg  [31:0] wdata;
  reg  [3:0]  wstrb;
  wire        awready, wready, arready, bvalid, rvalid;
  wire [1:0]  bresp, rresp;
  wire [31:0] rdata;

  lcdv_axi_lite #(.AfterReset(AfterReset)) u_port (
    .clk_i(clk), .rst_ni(rst_n), .axi_awaddr_i(awaddr), .axi_awvalid_i(awvalid),
    .axi_awready_o(awready), .axi_wdata_i(wdata), .axi_wstrb_i(wstrb), .axi_wvalid_i(wvalid),
    .axi_wready_o(wready), .axi_bresp_o(bresp), .axi_bvalid_o(bvalid), .axi_bready_i(bready),
    .axi_araddr_i(araddr), .axi_arvalid_i(arvalid), .axi_arready_o(arready), .axi_rdata_o(rdata),
    .axi_rresp_o(rresp), .axi_rvalid_o(rvalid), .axi_rready_i(rready),
    .master_rst_no(master_rst_n), .settings_o(settings), .req_valid_o(valid), .req_ready_i(ready),
    .req_o(request), .rsp_valid_i(responds), .rsp_data_i(response), .idle_i(idle)
  );

  // Script line, direction, lanes, address and data.
  reg [59:0] writes[0:1023], reads[0:1023];
  integer    write_count = 0, read_count = 0, aw = 0, w = 0, b = 0, ar = 0, r = 0, seed = 1;

  task submit(input [59:0] access);
    begin
      if (access[43]) writes[write_count % 1024] = access;
      else reads[read_count % 1024] = access;
      write_count = write_count + access[43];
      read_count  = read_count + !access[43];
    end
  endtask

  function rests(input unused);
    rests = {$random(seed)} % 100 < `LAZINESS;
  endfunction

  reg        b_waits = 1'b0, r_waits = 1'b0;
  reg [1:0]  held_b;
  reg [33:0] held_r;

  always @(posedge clk) if (rst_n) begin
    if (^{awready, wready, arready, bvalid, rvalid} === 1'bx) $fatal(1, "an unknown handshake");
    if (bvalid && (b == aw || b == w)) $fatal(1, "BVALID before both address and data");
    if (rvalid && r == ar) $fatal(1, "RVALID before the address");
    if ((bvalid && bresp[0] !== 1'b0) || (rvalid && rresp[0] !== 1'b0)) begin
      $fatal(1, "neither OKAY nor SLVERR");
    end
    if (b_waits && {bvalid, bresp} !== {1'b1, held_b}) $fatal(1, "B changed while it waited");
    if (r_waits && {rvalid, rresp, rdata} !== {1'b1, held_r}) $fatal(1, "R changed while it waited");
    {b_waits, held_b} = {bvalid && !bready, bresp};
    {r_waits, held_r} = {rvalid && !rready, rresp, rdata};

    if (bvalid && bready) host_bench.answer(writes[b % 1024][59:44], bresp[1], 0);
    if (rvalid && rready) host_bench.answer(reads[r % 1024][59:44], rresp[1], rdata);
    aw = aw + (awvalid && awready);
    w  = w + (wvalid && wready);
    b  = b + (bvalid && bready);
    ar = ar + (arvalid && arready);
    r  = r + (rvalid && rready);

    if (!awvalid || awready) begin
      {awvalid, awaddr} <= aw != write_count && !rests(0) ? {1'b1, writes[aw % 1024][38:32]}
                                                          : {1'b0, 7'hXX};
    end
    if (!wvalid || wready) begin
      {wvalid, wstrb, wdata} <= w != write_count && !rests(0) ?
          {1'b1, writes[w % 1024][42:39], writes[w % 1024][31:0]} : {1'b0, 36'hX};
    end
    if (!arvalid || arready) begin
      {arvalid, araddr} <= ar != read_count && !rests(0) ? {1'b1, reads[ar % 1024][38:32]}
                                                         : {1'b0, 7'hXX};
    end
    // A lazy master also waits for VALID before it raises READY, as it may.
    bready <= `LAZINESS == 0 || (bvalid && !rests(0));
    rready <= `LAZINESS == 0 || (rvalid && !rests(0));
  end

endmodule
