// SPDX-License-Identifier: MIT
// A complete design: a checkerboard that slides across an ST7565R module, over SPI, from a 12 MHz
// clock. `make synth` simulates it and builds its bitstream. It has not been run on a board.
`include "lcdv_params.vh"

`default_nettype none

module checkerboard (
  input  wire clk_i,
  output wire lcd_res_no,
  output wire lcd_cs_no,
  output wire lcd_a0_o,
  output wire lcd_scl_o,
  output wire lcd_si_o
);

  // Configuration clears every flip-flop. Block RAM needs a few microseconds more.
  reg [7:0] start_q = 0;
  wire      rst_n = start_q[7];

  // The drawing: one byte a clock, round and round the frame buffer.
  reg  [23:0] time_q = 0;
  wire [2:0]  column = time_q[2:0] + time_q[23:21];

  always @(posedge clk_i) begin
    if (!rst_n) start_q <= start_q + 1'b1;
    time_q <= time_q + 1'b1;
  end

  wire        valid, ready;
  wire [29:0] request;
  wire        unused_cs_n;

  // verilator lint_off PINMISSING
  lcdv_frame_streamer #(.StartupFile("start.hex"), .Pages(8), .Columns(128)) u_streamer (
    .clk_i(clk_i), .rst_ni(rst_n), .refresh_i(1'b1),
    .write_i(1'b1), .address_i(time_q[9:0]), .data_i(column < 4 ? 8'h0F : 8'hF0),
    .req_valid_o(valid), .req_ready_i(ready), .req_o(request)
  );

  lcdv_master #(.Buses(`LCDV_BUSES), .CountWidth(`LCDV_COUNT_WIDTH)) u_master (
    .clk_i(clk_i), .rst_ni(rst_n), .settings_i(`LCDV_SETTINGS),
    .req_valid_i(valid), .req_ready_o(ready), .req_i(request),
    .lcd_res_o(lcd_res_no), .lcd_cs_no({unused_cs_n, lcd_cs_no}), .lcd_a0_o(lcd_a0_o),
    .lcd_scl_o(lcd_scl_o), .lcd_si_o(lcd_si_o), .lcd_d_i(8'h00)
  );
  // verilator lint_on PINMISSING

endmodule

`default_nettype wire
