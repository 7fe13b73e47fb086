// Two pins that rest on the board's resistors, and an assertion that fails after the last transfer.
module pulled_pins (input wire clk, output wire rs, e, rw, output wire [3:0] d);
  reg [15:0] tick = 0;
  wire strobe, done;
  script script (tick, rs, strobe, done, d);
  pulldown (rw);
  pullup (e);
  assign rw = tick[15] ? 1'b1 : 1'bz;
  assign e = strobe ? 1'bz : 1'b0;
  always @(posedge clk) begin
    if (!done) tick <= tick + 1;
    assert (tick != 9500) else $error("too late");
  end
endmodule
