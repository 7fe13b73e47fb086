// The bug: A0 is decoded like a strobe, so it has neither set-up nor hold time.
module port_decoder (input wire [7:0] address, input wire iorq_n, wr_n, output wire lcd_a0, lcd_wr_n);
  wire selected = !iorq_n && address[7:1] == 7'h20;
  assign lcd_wr_n = wr_n || !selected;
  assign lcd_a0   = selected && address[0];
endmodule
