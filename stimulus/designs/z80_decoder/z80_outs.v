// Stands in for the CPU: the bus cycles of a run of OUT (n),A instructions, 11 clocks each. They
// draw diagonal stripes, and between pages write to another device, at port 81h.
module z80_outs (
    input  wire       clk,
    input  wire       reset_n,
    output reg  [7:0] address = 0,
    output reg  [7:0] data = 0,
    output wire       iorq_n,
    output wire       wr_n
);
  localparam T1 = 7, T2 = 8, T3 = 10, Columns = 61;

  reg  [ 3:0] t = 0;
  reg  [ 2:0] page = 0;
  reg  [ 6:0] index = 0;
  wire [ 6:0] column = index - 3;
  wire        halted = page == 4 && index == 1;

  reg  [15:0] out;  // the port, then the byte
  always @* begin
    if (page == 4) out = 16'h40AF;  // display on
    else if (index == 0) out = 16'h81FF;
    else if (index == 1) out = 16'h40B8 | {13'd0, page};
    else if (index == 2) out = 16'h4000;  // column 0
    else out = {8'h41, 8'h01 << column[2:0]};
  end

  reg began = 0, ended = 0;
  assign iorq_n = !began || ended;
  assign wr_n   = iorq_n;

  always @(posedge clk) begin
    t <= !reset_n || halted || t == T3 ? 0 : t + 1;
    if (t == T1 - 1) address <= out[15:8];
    if (t == T2 - 1) began <= 1;
    if (t == T3) begin
      began <= 0;
      address <= 0;
      index <= column == Columns - 1 ? 0 : index + 1;
      if (column == Columns - 1) page <= page + 1;
    end
  end

  // Data appears in the middle of T1, and the strobes end in the middle of T3.
  always @(negedge clk) begin
    if (t == T1) data <= out[7:0];
    ended <= t == T3;
  end
endmodule
