// Two drop-ins in a testbench with a time scale of its own: one is read, and one has four lines.
`timescale 1ps / 1ps
module two_displays;
  reg fast = 0, slow = 0, finish = 0;
  reg [6:0] sample_at, drive_at;
  reg [15:0] tick = 0;
  wire res_n, a0, wr_n, rd_n, rs, e, done;
  wire [7:0] d;
  wire [3:0] nibble;
  wire [31:0] errors;

  copier_inout copier (fast, 8'hA5, sample_at, drive_at, res_n, a0, wr_n, rd_n, d);
  pullup pulls[7:0] (d);
  lcdv_virtual_lcd #(.Part("s1d15605"), .Vdd(3.3), .Options("--json --log 'the log.stim'")) graphic (
      .d_io(d), .a0_i(a0), .res_ni(res_n), .wr_ni(wr_n), .rd_ni(rd_n), .finish_i(finish),
      .errors_o(errors));

  script script (tick, rs, e, done, nibble);
  lcdv_virtual_lcd #(.Part("hd44780"), .Bus("6800-4bit"), .Frame("text.pbm"), .Options("--json"))
      text (.d_io(nibble), .a0_i(rs), .e_i(e));

  initial begin
    if (!$value$plusargs("sample_at=%d", sample_at)) sample_at = 64;
    if (!$value$plusargs("drive_at=%d", drive_at)) drive_at = 100;
    repeat (4000) #5000 fast = !fast;
    finish = 1;
    #1 $display("errors_o is %0d", errors);
    while (!done) #10_000_000 tick = tick + 1;
    $finish;
  end
endmodule
