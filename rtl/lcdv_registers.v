// SPDX-License-Identifier: MIT
// The register map behind the Wishbone and AXI4-Lite ports: a queue of requests, a queue of read
// bytes, and the master's settings. docs/core.md describes it.
`default_nettype none

module lcdv_registers #(
  parameter             DepthLog2  = 3,   // of each queue; 1 to 7
  parameter             CountWidth = 16,  // as on the master
  parameter             PauseWidth = 23,
  parameter [32*14-1:0] AfterReset = 0
) (
  input  wire             clk_i,
  input  wire             rst_ni,

  // An access is taken when valid and ready are both high, and answered in the next clock.
  input  wire             valid_i,
  output wire             ready_o,
  input  wire             write_i,
  input  wire [6:2]       address_i,
  input  wire [3:0]       lanes_i,
  input  wire [31:0]      data_i,
  output reg              done_o,
  output reg              error_o,
  output reg  [31:0]      data_o,  // stays until the next read

  // To lcdv_master
  output reg              master_rst_no,
  output wire [32*14-1:0] settings_o,
  output wire             req_valid_o,
  input  wire             req_ready_i,
  output wire [29:0]      req_o,
  input  wire             rsp_valid_i,
  input  wire [7:0]       rsp_data_i,
  input  wire             idle_i
);

  localparam Status = 0, Request = 1, Response = 2, Control = 3;  // word addresses

  wire [DepthLog2:0] requests, responses;
  wire               has_response;
  wire [7:0]         response;
  wire [31:0]        setting;

  reg [DepthLog2:0] reads_q;  // queued, under way or uncollected: each has a place for its byte
  reg               idle_q;

  wire is_setting = address_i[6] && address_i[5:2] < 14;
  wire is_request = address_i == Request;
  wire is_read    = data_i[29:28] == 2'b01;
  wire is_full    = requests[DepthLog2];

  // To stall a read request until its byte has a place would hang the host, so it is refused.
  wire is_refused = lanes_i != 4'hF || (is_read && reads_q[DepthLog2]);
  wire is_legal   = is_setting || (write_i ? address_i == Control || (is_request && !is_refused)
                                           : address_i == Status || address_i == Response);

  // The next byte takes a clock to reach the head of its queue.
  wire stalls = write_i ? (is_request && is_full) || (is_setting && !idle_q)
                        : address_i == Response && responses != 0 && !has_response;

  assign ready_o = master_rst_no && !stalls;

  wire writes   = valid_i && write_i && master_rst_no;
  wire reads    = valid_i && !write_i && master_rst_no;
  wire pushes   = writes && is_request && !is_full && !is_refused;
  wire collects = reads && address_i == Response && has_response;
  wire reserves = pushes && is_read;

  reg [31:0] status;

  always @* begin
    status                  = {29'd0, responses != 0, is_full, idle_q};
    status[8+:DepthLog2+1]  = requests;
    status[16+:DepthLog2+1] = responses;
  end

  always @(posedge clk_i) begin
    master_rst_no <= rst_ni && !(writes && address_i == Control && lanes_i[0] && data_i[0]);
    idle_q        <= idle_i && requests == 0 && !(writes && is_request);
    done_o        <= rst_ni && valid_i && ready_o;
    error_o       <= !is_legal;
    if (reads) begin
      data_o <= is_setting ? setting : address_i == Status ? status :
                collects ? {24'd1, response} : 32'd0;
    end
    if (reserves || collects) reads_q <= write_i ? reads_q + 1'b1 : reads_q - 1'b1;
    if (!master_rst_no) reads_q <= 0;
  end

  lcdv_fifo #(.Width(30), .DepthLog2(DepthLog2)) u_requests (
    .clk_i(clk_i), .rst_ni(master_rst_no), .push_i(pushes), .data_i(data_i[29:0]),
    .level_o(requests), .valid_o(req_valid_o), .ready_i(req_ready_i), .data_o(req_o)
  );

  lcdv_fifo #(.Width(8), .DepthLog2(DepthLog2)) u_responses (
    .clk_i(clk_i), .rst_ni(master_rst_no), .push_i(rsp_valid_i), .data_i(rsp_data_i),
    .level_o(responses), .valid_o(has_response), .ready_i(collects), .data_o(response)
  );

  lcdv_settings #(
    .CountWidth(CountWidth), .PauseWidth(PauseWidth), .AfterReset(AfterReset)
  ) u_settings (
    .clk_i(clk_i), .rst_ni(rst_ni), .index_i(address_i[5:2]),
    .write_i(writes && address_i[6] && idle_q ? lanes_i : 4'h0), .value_i(data_i),
    .value_o(setting), .settings_o(settings_o)
  );

endmodule

`default_nettype wire
