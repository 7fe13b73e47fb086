// A Wishbone B4 master, classic or PIPELINED, that rests in LAZINESS percent of the clocks.
`timescale 1ns / 1ps

module wishbone_host #(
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

  reg         cyc = 1'b0, stb = 1'b0, we;
  reg  [3:0]  sel;
  reg  [6:0]  adr;
  reg  [31:0] dat_w;
  wire [31:0] dat_r;
  wire        ack, err, stall;

  lcdv_wishbone #(.Pipelined(`PIPELINED), .AfterReset(AfterReset)) u_port (
    .clk_i(clk), .rst_ni(rst_n), .wb_cyc_i(cyc), .wb_stb_i(stb), .wb_we_i(we), .wb_adr_i(adr[6:2]),
    .wb_sel_i(sel), .wb_dat_i(dat_w), .wb_dat_o(dat_r), .wb_ack_o(ack), .wb_err_o(err),
    .wb_stall_o(stall), .master_rst_no(master_rst_n), .settings_o(settings), .req_valid_o(valid),
    .req_ready_i(ready), .req_o(request), .rsp_valid_i(responds), .rsp_data_i(response),
    .idle_i(idle)
  );

  // Script line, direction, lanes, address and data.
  reg [59:0] accesses[0:1023];
  integer    submitted = 0, sent = 0, answered = 0, seed = 1;

  task submit(input [59:0] access);
    begin
      accesses[submitted % 1024] = access;
      submitted = submitted + 1;
    end
  endtask

  function rests(input unused);
    rests = {$random(seed)} % 100 < `LAZINESS;
  endfunction

  reg        taken;
  reg [59:0] oldest;

  always @(posedge clk) if (rst_n) begin
    if (^{ack, err, stall} === 1'bx || (ack && err)) $fatal(1, "ACK %b, ERR %b", ack, err);
    taken = stb && (`PIPELINED ? !stall : ack || err);
    sent  = sent + taken;
    if (ack || err) begin
      if (!cyc || answered == sent) $fatal(1, "an answer to no access");
      oldest   = accesses[answered % 1024];
      answered = answered + 1;
      host_bench.answer(oldest[59:44], err, oldest[43] ? 32'd0 : dat_r);
    end

    if (!stb || taken) begin
      if (sent != submitted && !rests(0)) begin
        {cyc, stb, we, sel, adr, dat_w} <= {2'b11, accesses[sent % 1024][43:0]};
      end else begin
        // Without STB, the other lines mean nothing.
        cyc <= sent != answered || rests(0);
        stb <= 1'b0;
        {we, sel, adr, dat_w} <= {$random(seed), $random(seed)};
      end
    end
  end

endmodule
