// A plain Verilog testbench. The virtual LCD reports by itself when the simulation ends.
`timescale 1ns / 1ps

module testbench;
  reg clk = 0;
  reg rst = 1;
  wire [31:0] errors;

  board board (.clk(clk), .rst(rst), .finish(1'b0), .errors(errors));

  initial forever #20 clk = !clk;

  initial begin
    #320 rst = 0;
    repeat (14) #1_000_000;
    $display("the testbench counts %0d errors", errors);
    $finish;
  end
endmodule
