// Plays the script in the file SCRIPT on the bus of HOST, and prints each answer.
// tests/core/host_port_test.c writes the script.
`timescale 1ns / 1ps
`include "lcdv_params.vh"

module host_bench;

  localparam End = 0, Write = 1, Read = 2, Await = 3, Overtake = 4;

  wire             clk, rst_n, master_rst_n, valid, ready, responds, idle;
  wire [32*14-1:0] settings;
  wire [29:0]      request;
  wire [7:0]       response;

  master_and_lcd u_module (
    clk, rst_n, master_rst_n, settings, valid, ready, request, responds, response, idle
  );

  `HOST #(.AfterReset(`AFTER_RESET)) u_host (
    clk, rst_n, master_rst_n, settings, valid, ready, request, responds, response, idle
  );

  // Operation, byte lanes, address and data.
  reg [47:0] script[0:1023];
  reg [3:0]  operation, lanes;
  reg [7:0]  address;
  reg [31:0] data, last_read;
  reg        writing = 1'b0;
  integer    line, open = 0;

  // The hosts call this.
  task answer(input integer of_line, input error, input [31:0] value);
    begin
      $display("answer %0d %0d %b %h", of_line, u_module.clocks, error, value);
      last_read = value;
      open      = open - 1;
    end
  endtask

  task submit(input write);
    begin
      if (write != writing && operation != Overtake) wait (open == 0);
      writing = write;
      open    = open + 1;
      u_host.submit({line[15:0], write, lanes, address[6:0], data});
    end
  endtask

  initial begin
    $readmemh(`SCRIPT, script);
    wait (rst_n);
    for (line = 0; script[line][47:44] != End; line = line + 1) begin
      {operation, lanes, address, data} = script[line];
      submit(operation == Write);
      if (operation == Await) begin
        wait (open == 0);
        if ((last_read & data) != data) line = line - 1;
      end
    end
    wait (open == 0);
    repeat (8) @(posedge clk);
    $finish;
  end

endmodule
