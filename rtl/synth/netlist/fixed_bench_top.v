// SPDX-License-Identifier: MIT
// Lets the bench drive the netlist of measured/fixed.v, which has no settings and no idle output.
`default_nettype none

module lcdv_bench_top (
  input  wire        clk_i,
  input  wire        rst_ni,
  input  wire        setting_write_i,
  input  wire [5:0]  setting_index_i,
  input  wire [31:0] setting_value_i,
  input  wire [31:0] request_i,
  input  wire [7:0]  data_i,
  output wire [63:0] watch_o
);

  wire [79:0] out;
  wire        ready = out[18], cs_n = out[9];
  reg         taken_q;

  measured u_measured (
    .clk_i(clk_i), .out_o(out),
    .in_i({68'd0, rst_ni, request_i[31], request_i[29], request_i[27], request_i[7:0]})
  );

  always @(posedge clk_i) taken_q <= rst_ni && request_i[31] && ready;

  // RD and CS2 are tied high, and the data lines always driven.
  assign watch_o = {23'd0, ready && cs_n, 9'd0, taken_q, 1'b1, 11'd0, out[17:16], 3'b001,
                    out[12:11], 1'b1, out[9:0]};

endmodule

`default_nettype wire
