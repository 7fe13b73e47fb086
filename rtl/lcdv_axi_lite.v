// SPDX-License-Identifier: MIT
// An AXI4-Lite slave in front of lcdv_master, with one read and one write under way at a time.
// No output depends on an input within a clock.
`default_nettype none

module lcdv_axi_lite #(
  parameter             DepthLog2  = 3,   // these four are those of lcdv_registers
  parameter             CountWidth = 16,
  parameter             PauseWidth = 23,
  parameter [32*14-1:0] AfterReset = 0
) (
  input  wire             clk_i,
  input  wire             rst_ni,

  // verilator lint_off UNUSED
  input  wire [6:0]       axi_awaddr_i,  // bits 1 and 0 of an address are ignored
  input  wire [6:0]       axi_araddr_i,
  // verilator lint_on UNUSED
  input  wire             axi_awvalid_i,
  output reg              axi_awready_o,
  input  wire [31:0]      axi_wdata_i,
  input  wire [3:0]       axi_wstrb_i,
  input  wire             axi_wvalid_i,
  output reg              axi_wready_o,
  output reg  [1:0]       axi_bresp_o,
  output reg              axi_bvalid_o,
  input  wire             axi_bready_i,
  input  wire             axi_arvalid_i,
  output reg              axi_arready_o,
  output wire [31:0]      axi_rdata_o,
  output reg  [1:0]       axi_rresp_o,
  output reg              axi_rvalid_o,
  input  wire             axi_rready_i,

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

  localparam [1:0] Okay = 2'b00, SlaveError = 2'b10;

  reg [6:2]  write_address_q, read_address_q, address_q;
  reg [31:0] data_q;
  reg [3:0]  lanes_q;
  reg        valid_q;
  reg        writing_q;  // writes and reads take turns, so a stalled write holds up no read

  wire done, error;
  // verilator lint_off UNUSED
  wire ready;  // an access that is not done is offered again
  // verilator lint_on UNUSED

  // Each answer arrives in the other direction's turn.
  wire write_done = done && !writing_q;
  wire read_done  = done && writing_q;

  always @(posedge clk_i) begin
    writing_q <= !writing_q;
    address_q <= writing_q ? read_address_q : write_address_q;
    valid_q   <= !done && (writing_q ? !axi_arready_o && !axi_rvalid_o
                                     : !axi_awready_o && !axi_wready_o && !axi_bvalid_o);

    if (axi_awready_o) write_address_q <= axi_awaddr_i[6:2];
    if (axi_wready_o) {data_q, lanes_q} <= {axi_wdata_i, axi_wstrb_i};
    if (axi_arready_o) read_address_q <= axi_araddr_i[6:2];
    if (write_done) axi_bresp_o <= error ? SlaveError : Okay;
    if (read_done) axi_rresp_o <= error ? SlaveError : Okay;

    axi_awready_o <= write_done || (axi_awready_o && !axi_awvalid_i);
    axi_wready_o  <= write_done || (axi_wready_o && !axi_wvalid_i);
    axi_bvalid_o  <= write_done || (axi_bvalid_o && !axi_bready_i);
    axi_arready_o <= read_done || (axi_arready_o && !axi_arvalid_i);
    axi_rvalid_o  <= read_done || (axi_rvalid_o && !axi_rready_i);

    if (!rst_ni) begin
      {axi_awready_o, axi_wready_o, axi_arready_o}     <= 3'b111;
      {axi_bvalid_o, axi_rvalid_o, valid_q, writing_q} <= 4'b0000;
    end
  end

  lcdv_registers #(
    .DepthLog2(DepthLog2), .CountWidth(CountWidth), .PauseWidth(PauseWidth), .AfterReset(AfterReset)
  ) u_registers (
    .clk_i(clk_i), .rst_ni(rst_ni), .valid_i(valid_q), .ready_o(ready), .write_i(writing_q),
    .address_i(address_q), .lanes_i(lanes_q), .data_i(data_q),
    .done_o(done), .error_o(error), .data_o(axi_rdata_o),
    .master_rst_no(master_rst_no), .settings_o(settings_o), .req_valid_o(req_valid_o),
    .req_ready_i(req_ready_i), .req_o(req_o), .rsp_valid_i(rsp_valid_i), .rsp_data_i(rsp_data_i),
    .idle_i(idle_i)
  );

endmodule

`default_nettype wire
