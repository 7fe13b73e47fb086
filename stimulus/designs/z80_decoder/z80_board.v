// A Z80 with an SED1520 at I/O ports 40h (commands) and 41h (data).
module z80_board (
    input  wire       clk,  // 4 MHz
    input  wire       reset_n,
    output wire       lcd_res,
    output wire       lcd_a0,
    output wire       lcd_wr_n,
    output wire [7:0] lcd_d
);
  wire [7:0] address;
  wire iorq_n, wr_n;

  z80_outs cpu (
      .clk(clk),
      .reset_n(reset_n),
      .address(address),
      .data(lcd_d),
      .iorq_n(iorq_n),
      .wr_n(wr_n)
  );

  port_decoder decoder (
      .address(address),
      .iorq_n(iorq_n),
      .wr_n(wr_n),
      .lcd_a0(lcd_a0),
      .lcd_wr_n(lcd_wr_n)
  );

  // The level at which RES rests picks the bus: low for the 8080 kind.
  assign lcd_res = !reset_n;
endmodule
