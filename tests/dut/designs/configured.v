// Takes its letters from a macro, an included file, a parameter or a memory file.
`include "letters.vh"
module configured #(parameter Source = "macro", parameter [15:0] Letters = "??") (
    input wire clk, input wire [1:0] quit, output wire rs, e, output wire [3:0] d
);
  reg [15:0] tick = 0;
  reg [7:0] memory[0:1];
  initial $readmemh("letters.hex", memory);
  wire [3:0] scripted;
  wire done;
  script #(Source == "macro" ? {`FIRST, `SECOND} : Letters) script (tick, rs, e, done, scripted);
  wire [7:0] stored = memory[!tick[9]];
  assign d = Source == "macro" && rs && !tick[9] ? (tick[2] ? stored[3:0] : stored[7:4]) : scripted;
  always @(posedge clk) begin
    if (!done) tick <= tick + 1;
    if (tick == 1) $display("the design speaks");
    if (quit == 1) $finish;
    if (quit == 2) $stop;
  end
endmodule
