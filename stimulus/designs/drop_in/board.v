// The busy-polling example with a virtual LCD on its pins.
`timescale 1ns / 1ps

module board (
    input  wire        clk,
    input  wire        rst,
    input  wire        finish,
    output wire [31:0] errors
);
  wire rs, rw, e;
  wire [7:0] db;

  poller poller (.clk(clk), .rst(rst), .lcd_rs(rs), .lcd_rw(rw), .lcd_e(e), .lcd_db(db));

  lcdv_virtual_lcd #(.Part("hd44780"), .Bus("6800"), .Vdd(5.0), .Frame("lcd.png")) lcd (
      .a0_i(rs), .rw_i(rw), .e_i(e), .d_io(db), .finish_i(finish), .errors_o(errors)
  );
endmodule
