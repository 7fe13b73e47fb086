// SPDX-License-Identifier: MIT
// What the frame and text streamers share: plays a start-up ROM once, then sends a buffer a row at
// a time, each row after the commands that address it.
`default_nettype none

module lcdv_streamer #(
  parameter        StartupFile  = "",  // from `lcdverify rom`; the first word without bit 31 ends it
  parameter        StartupWords = 256, // as given to it with --words; at least 2
  parameter        BufferFile   = "",  // the buffer's first contents, for $readmemh
  parameter        Rows         = 8,   // 1 to 256
  parameter        Columns      = 128,
  parameter        Commands     = 3,   // bytes in front of each row
  parameter [1:0]  Chips        = 2'b01,
  parameter [0:0]  Poll         = 1'b0,
  parameter [22:0] BusyClocks   = 0    // a wait after each byte; 0 for none
) (
  input  wire                            clk_i,
  input  wire                            rst_ni,

  input  wire                            write_i,
  input  wire [$clog2(Rows*Columns)-1:0] address_i,   // row * Columns + column
  input  wire [7:0]                      data_i,

  input  wire                            refresh_i,   // a frame that has begun is finished
  output reg                             frame_o,     // for one clock, as a frame's last byte is read

  output reg  [7:0]                      row_o,
  input  wire [8*Commands-1:0]           commands_i,  // for that row, the first at the top

  output reg                             req_valid_o,
  input  wire                            req_ready_i,
  output reg  [29:0]                     req_o
);

  localparam [1:0] OpWrite = 2'b00, OpWait = 2'b11;
  localparam       WordBits = $clog2(StartupWords), ColumnBits = $clog2(Columns + 1);
  localparam [31:0] LastWord = StartupWords - 1, LastRow = Rows - 1, LastColumn = Columns - 1;

  reg [31:0] startup[0:StartupWords-1];
  reg [7:0]  buffer[0:Rows*Columns-1];

  initial begin
    if (StartupFile != "") $readmemh(StartupFile, startup);
    if (BufferFile != "") $readmemh(BufferFile, buffer);
  end

  // verilator lint_off UNUSED
  reg [31:0]                     word_q;
  // verilator lint_on UNUSED
  reg [WordBits-1:0]             word_index_q;
  reg [7:0]                      byte_q;
  reg [$clog2(Rows*Columns)-1:0] byte_index_q;
  reg [ColumnBits-1:0]           column_q;
  reg [Commands:0]               step_q;  // one-hot: a command from the top down, then the data
  reg                            fetched_q, starting_q, in_frame_q, owes_wait_q;

  reg [7:0] next_byte;
  integer   k;

  always @* begin
    next_byte = byte_q;
    for (k = 0; k < Commands; k = k + 1) begin
      if (step_q[k+1]) next_byte = commands_i[8*k +: 8];
    end
  end

  task offer(input [29:0] request);
    {req_valid_o, req_o} <= {1'b1, request};
  endtask

  task step_past_data;
    begin
      byte_index_q <= byte_index_q + 1'b1;
      column_q     <= column_q + 1'b1;
      if (column_q == LastColumn[ColumnBits-1:0]) begin
        column_q <= 0;
        step_q   <= 1 << Commands;
        row_o    <= row_o + 1'b1;
        if (row_o == LastRow[7:0]) begin
          row_o        <= 0;
          byte_index_q <= 0;
          in_frame_q   <= 1'b0;
          frame_o      <= 1'b1;
        end
      end
    end
  endtask

  always @(posedge clk_i) begin
    if (write_i) buffer[address_i] <= data_i;
    byte_q <= buffer[byte_index_q];
    word_q <= startup[word_index_q];
  end

  // A request is ready two clocks after the last was taken, so the master never waits.
  always @(posedge clk_i) begin
    frame_o   <= 1'b0;
    fetched_q <= 1'b1;
    if (req_valid_o) begin
      req_valid_o <= !req_ready_i;
    end else if (starting_q) begin
      if (fetched_q) begin
        if (word_q[31]) offer(word_q[29:0]);
        starting_q   <= word_q[31] && word_index_q != LastWord[WordBits-1:0];
        word_index_q <= word_index_q + 1'b1;
      end
    end else if (owes_wait_q) begin
      offer({OpWait, 5'd0, BusyClocks});
      owes_wait_q <= 1'b0;
    end else if (in_frame_q || refresh_i) begin
      offer({OpWrite, step_q[0], 1'b0, Poll, Chips, 15'd0, next_byte});
      owes_wait_q <= BusyClocks != 0;
      in_frame_q  <= 1'b1;
      if (step_q[0]) step_past_data;
      else step_q <= step_q >> 1;
    end

    if (!rst_ni) begin
      {req_valid_o, frame_o, fetched_q, in_frame_q, owes_wait_q} <= 5'b00000;
      starting_q   <= StartupFile != "";
      word_index_q <= 0;
      byte_index_q <= 0;
      column_q     <= 0;
      row_o        <= 0;
      step_q       <= 1 << Commands;
    end
  end

endmodule

`default_nettype wire
