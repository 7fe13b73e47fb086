// SPDX-License-Identifier: MIT
// Starts a character display from a ROM, then keeps it refreshed from a buffer of character codes
// in block RAM. It feeds lcdv_master.
`default_nettype none

module lcdv_text_streamer #(
  parameter        StartupFile  = "",  // from `lcdverify rom`
  parameter        StartupWords = 256,
  parameter        BufferFile   = "",  // the first text, for $readmemh
  parameter        Lines        = 2,   // 1 to 4
  parameter        Columns      = 16,
  parameter [22:0] BusyClocks   = 0,   // LCDV_BUSY_CLOCKS to wait after each byte; 0 to poll instead
  parameter [1:0]  Chips        = 2'b01
) (
  input  wire                             clk_i,
  input  wire                             rst_ni,

  input  wire                             write_i,
  input  wire [$clog2(Lines*Columns)-1:0] address_i,  // line * Columns + column
  input  wire [7:0]                       data_i,
  input  wire                             refresh_i,  // a screen that has begun is finished
  output wire                             frame_o,    // for one clock, at the end of each

  output wire                             req_valid_o,
  input  wire                             req_ready_i,
  output wire [29:0]                      req_o
);

  localparam [31:0] Fold = Columns;

  // verilator lint_off UNUSED
  wire [7:0] line;
  // verilator lint_on UNUSED

  // The chip has two lines, at 00 and 40. A four-line glass shows their second halves below them.
  wire [7:0] set_address = {1'b1, line[0], line[1] ? Fold[5:0] : 6'd0};

  lcdv_streamer #(
    .StartupFile(StartupFile), .StartupWords(StartupWords), .BufferFile(BufferFile), .Rows(Lines),
    .Columns(Columns), .Commands(1), .Chips(Chips), .Poll(BusyClocks == 0), .BusyClocks(BusyClocks)
  ) u_streamer (
    .clk_i(clk_i), .rst_ni(rst_ni), .write_i(write_i), .address_i(address_i), .data_i(data_i),
    .refresh_i(refresh_i), .frame_o(frame_o), .row_o(line), .commands_i(set_address),
    .req_valid_o(req_valid_o), .req_ready_i(req_ready_i), .req_o(req_o)
  );

endmodule

`default_nettype wire
