// A STREAMER with these PARAMETERS in front of a master of fixed timing. The bench writes the SIZE
// bytes of the file PICTURE into the buffer while a frame is going out, and stops after the next.
`timescale 1ns / 1ps
`include "lcdv_params.vh"

module streamer_bench;

  wire        clk, rst_n, valid, ready, idle, frame;
  wire [29:0] request;
  reg         write = 1'b0, refresh = 1'b1;
  reg  [7:0]  data;
  reg  [7:0]  picture[0:`SIZE-1];
  integer     index, frames = 0;

  reg [$clog2(`SIZE)-1:0] address;

  master_and_lcd #(
    .Buses(`LCDV_BUSES), .CountWidth(`LCDV_COUNT_WIDTH), .PauseWidth(`LCDV_PAUSE_WIDTH),
    .WriteOnly(`WRITE_ONLY)
  ) u_module (
    .clk(clk), .rst_n(rst_n), .master_rst_n(rst_n), .settings(`LCDV_SETTINGS), .valid(valid),
    .ready(ready), .request(request), .idle(idle)
  );

  `STREAMER #(.StartupFile(`STARTUP), .BufferFile(`FIRST), `PARAMETERS) u_streamer (
    .clk_i(clk), .rst_ni(rst_n), .write_i(write), .address_i(address), .data_i(data),
    .refresh_i(refresh), .frame_o(frame), .req_valid_o(valid), .req_ready_i(ready), .req_o(request)
  );

  always @(posedge clk) if (rst_n && frame) frames <= frames + 1;

  task await_data;
    begin
      @(posedge clk);
      while (!(valid && ready && request[29:27] == 3'b001)) @(posedge clk);
    end
  endtask

  initial begin
`ifdef PICTURE
    $readmemh(`PICTURE, picture);
    await_data;
    // Backwards, so that the frame under way gets some of each picture.
    for (index = `SIZE - 1; index >= 0; index = index - 1) begin
      {write, address, data} <= {1'b1, index[$clog2(`SIZE)-1:0], picture[index]};
      @(posedge clk);
    end
    write <= 1'b0;
    wait (frames == 1);
    repeat (4) @(posedge clk);
    wait (!valid);
`endif
    await_data;
    await_data;
    refresh <= 1'b0;
    @(posedge frame);
    // Far longer than the streamer takes to offer a request.
    index = 0;
    while (index < 20) @(posedge clk) index = idle && !valid ? index + 1 : 0;
    $display("frames %0d", frames);
    $finish;
  end

endmodule
