// Pins that a two-state simulator would take for a steady 0. `spare` and gpio[2] have no driver.
module loose_pins (
    input wire clk, lets_go,
    output wire rs, e, rw, spare,
    output wire [3:1] gpio,
    output wire [3:0] d
);
  reg [15:0] tick = 0;
  wire done, forgotten;
  always @(posedge clk) tick <= tick + !done;
  script script (tick, rs, e, done, d);
  assign rw = lets_go && rs ? 1'bz : 1'b0;
  assign gpio[3] = forgotten;
  assign gpio[1] = 0;
endmodule
