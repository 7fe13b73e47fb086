// Writes a byte to an S1D15605 on the 8080 bus, reads it back, and writes what it read. Each cycle
// is 128 clocks, with the strobe from clock 32 to clock 64.
module copier (
    input wire clk,
    input wire [7:0] value,
    input wire [6:0] sample_at,  // the clock of a read cycle that takes the data
    input wire [6:0] drive_at,   // the clock of the last read cycle that turns the driver on again
    output wire res_n, a0,
    output reg wr_n = 1,
    output reg rd_n = 1,
    output wire [7:0] d_out,
    output reg d_oe = 0,
    input wire [7:0] d_in
);
  reg [10:0] count = 0;
  reg [7:0] copy = 0;
  wire [3:0] cycle = count[10:7];
  wire [6:0] clock = count[6:0];
  wire reads = cycle == 9 || cycle == 10;
  wire strobe = cycle >= 4 && cycle < 12 && clock >= 32 && clock < 64;
  wire [63:0] bytes = {24'hB01000, value, 8'h00, value, value, copy};
  assign res_n = cycle >= 2;
  assign a0 = cycle == 7 || cycle >= 9;
  assign d_out = bytes >> 8 * (11 - cycle);
  always @(posedge clk) begin
    count <= count + (cycle < 12);
    wr_n <= !(strobe && !reads);
    rd_n <= !(strobe && reads);
    d_oe <= !reads || (cycle == 10 && clock >= drive_at);
    if (reads && clock == sample_at) copy <= d_in;
  end
endmodule

module copier_inout (
    input wire clk, input wire [7:0] value, input wire [6:0] sample_at, drive_at,
    output wire res_n, a0, wr_n, rd_n, inout wire [7:0] d
);
  wire [7:0] out;
  wire oe;
  copier copier (clk, value, sample_at, drive_at, res_n, a0, wr_n, rd_n, out, oe, d);
  assign d = oe ? out : 8'bz;
endmodule

// The pads are tristate outputs, and separate inputs read them.
module copier_pads (
    input wire clk, input wire [7:0] value, input wire [6:0] sample_at, drive_at,
    output wire res_n, a0, wr_n, rd_n, output wire [7:0] d, input wire [7:0] back
);
  wire [7:0] out;
  wire oe;
  copier copier (clk, value, sample_at, drive_at, res_n, a0, wr_n, rd_n, out, oe, back);
  assign d = oe ? out : 8'bz;
endmodule
