// SPDX-License-Identifier: MIT
// Starts a page-addressed display from a ROM, then keeps it refreshed from a frame buffer in block
// RAM. A byte of the buffer is eight dots of a column, with bit 0 on top. It feeds lcdv_master.
`default_nettype none

module lcdv_frame_streamer #(
  parameter       StartupFile   = "",     // from `lcdverify rom`
  parameter       StartupWords  = 256,
  parameter       BufferFile    = "",     // the first picture, for $readmemh
  parameter       Pages         = 8,
  parameter       Columns       = 128,
  parameter [7:0] FirstColumn   = 0,
  parameter [7:0] PageCommand   = 8'hB0,  // for page 0
  parameter       SplitColumn   = 1,      // 1: the commands 1x and 0x; 0: the column as one byte
  parameter [7:0] LengthCommand = 8'h00,  // on spi3, the command that announces a run of data
  parameter [1:0] Chips         = 2'b01
) (
  input  wire                             clk_i,
  input  wire                             rst_ni,

  input  wire                             write_i,
  input  wire [$clog2(Pages*Columns)-1:0] address_i,  // page * Columns + column
  input  wire [7:0]                       data_i,
  input  wire                             refresh_i,  // a frame that has begun is finished
  output wire                             frame_o,    // for one clock, at the end of each

  output wire                             req_valid_o,
  input  wire                             req_ready_i,
  output wire [29:0]                      req_o
);

  localparam        Commands  = 2 + (SplitColumn != 0 ? 1 : 0) + (LengthCommand != 0 ? 2 : 0);
  localparam [31:0] RunLength = Columns - 1;

  wire [7:0] page;
  wire [7:0] page_command = PageCommand + page;

  // verilator lint_off UNUSED
  wire [39:0] commands = SplitColumn != 0 ?
      {page_command, 4'h1, FirstColumn[7:4], 4'h0, FirstColumn[3:0], LengthCommand, RunLength[7:0]} :
      {page_command, FirstColumn, LengthCommand, RunLength[7:0], 8'h00};
  // verilator lint_on UNUSED

  lcdv_streamer #(
    .StartupFile(StartupFile), .StartupWords(StartupWords), .BufferFile(BufferFile),
    .Rows(Pages), .Columns(Columns), .Commands(Commands), .Chips(Chips)
  ) u_streamer (
    .clk_i(clk_i), .rst_ni(rst_ni), .write_i(write_i), .address_i(address_i), .data_i(data_i),
    .refresh_i(refresh_i), .frame_o(frame_o), .row_o(page), .commands_i(commands[39 -: 8*Commands]),
    .req_valid_o(req_valid_o), .req_ready_i(req_ready_i), .req_o(req_o)
  );

endmodule

`default_nettype wire
