// Every pin is a bit of one ascending vector. KEY[0] resets, and a press of KEY[1] starts.
module packed_pins (input wire clk, input wire [3:0] KEY, output wire [0:7] GPIO);
  reg [15:0] tick;
  reg was_down, started;
  wire done;
  script script (.tick(tick), .rs(GPIO[0]), .e(GPIO[2]), .d(GPIO[4:7]), .done(done));
  assign GPIO[1] = 0;
  assign GPIO[3] = started;
  always @(posedge clk or negedge KEY[0]) begin
    if (!KEY[0]) {tick, was_down, started} <= 0;
    else begin
      was_down <= !KEY[1];
      if (was_down && KEY[1]) started <= 1;
      if (started && !done) tick <= tick + 1;
    end
  end
endmodule
