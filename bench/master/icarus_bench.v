// The master's clock under Icarus. The whole bench runs inside $lcdverify_exchange, which reads the
// first two arguments and sets the rest, as bench/master/simulator.h describes.
`default_nettype none

module icarus_bench;

  reg         clk = 1'b0;
  reg         rst_n, setting_write;
  reg  [5:0]  setting_index;
  reg  [31:0] setting_value, request, limit;
  reg  [31:0] clocks = 0;
  reg  [7:0]  data;
  reg  [63:0] quiet;
  wire [63:0] watch;

  lcdv_bench_top u_top (
    .clk_i(clk), .rst_ni(rst_n), .setting_write_i(setting_write), .setting_index_i(setting_index),
    .setting_value_i(setting_value), .request_i(request), .data_i(data), .watch_o(watch)
  );

  initial forever begin
    $lcdverify_exchange(watch, clocks,
                        rst_n, setting_write, setting_index, setting_value, request, data, quiet, limit);
    clocks = 0;
    while (clocks == 0 || (clocks < limit && watch === quiet)) begin
      #1 clk = 1'b1;
      #1 clk = 1'b0;
      clocks = clocks + 1;
    end
  end

endmodule

`default_nettype wire
