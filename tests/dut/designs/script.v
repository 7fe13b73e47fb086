// The pins that write two letters to an HD44780 on four lines, as a function of time. A tick is
// 10 us, each byte gets 512 of them, and all is done after 100 ms.
module script #(parameter [15:0] Letters = "Hi") (
    input wire [15:0] tick,
    output wire rs, e, done,
    output wire [3:0] d
);
  wire [79:0] bytes = {32'h30303020, 32'h280C0106, Letters};
  wire [6:0] slot = tick[15:9] - 9;
  wire [7:0] code = slot < 10 ? bytes >> 8 * (9 - slot) : 0;
  assign rs = slot >= 8;
  assign d = tick[2] ? code[3:0] : code[7:4];
  assign e = slot < 10 && (tick[8:0] == 1 || (tick[8:0] == 5 && slot >= 4));
  assign done = slot == 10;
endmodule
