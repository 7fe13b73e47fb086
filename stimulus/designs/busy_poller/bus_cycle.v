// Back-to-back bus cycles of 40 clocks, with E high from clock 8 to clock 28.
module bus_cycle #(
    parameter SampleAt = 28
) (
    input  wire       clk,
    input  wire       run,
    input  wire       read,
    input  wire [8:0] word,
    output wire       done,
    output reg  [7:0] answer = 0,
    output reg        rs = 0,
    output reg        rw = 0,
    output reg        e = 0,
    output reg  [7:0] db_out = 0,
    input  wire [7:0] db_in
);
  reg [5:0] count = 0;
  assign done = count == 39;

  always @(posedge clk) begin
    count <= done || !run ? 0 : count + 1;
    if (count == 0 && run) {rw, rs, db_out} <= {read, word};
    e <= count >= 8 && count < 28;
    if (count == SampleAt) answer <= db_in;
  end
endmodule
