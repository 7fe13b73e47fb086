// Two clock inputs, four scalar data pins, and E gated from a derived clock whose domain has only
// an asynchronous reset to start it.
module two_clocks (
    input wire clk_fast, clk_slow, reset,
    output wire lcd_rs, lcd_e, lcd_d4, lcd_d5, lcd_d6, lcd_d7
);
  reg half, armed, allowed;
  reg [15:0] tick;
  wire e, done;
  always @(posedge clk_fast or posedge reset) half <= reset ? 0 : !half;
  always @(posedge clk_slow) allowed <= !reset;
  always @(posedge half or posedge reset) begin
    if (reset) {armed, tick} <= 17'h10000;
    else if (armed && allowed && !done) tick <= tick + 1;
  end
  script script (.tick(tick), .rs(lcd_rs), .e(e), .d({lcd_d7, lcd_d6, lcd_d5, lcd_d4}), .done(done));
  reg window = 0;
  always @(negedge half) window <= e;
  assign lcd_e = window && !half;
endmodule
