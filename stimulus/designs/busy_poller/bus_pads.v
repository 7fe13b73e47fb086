// RW high asks the chip to drive the bus, so the pads let go of it.
module bus_pads (input wire rw, input wire [7:0] out, inout wire [7:0] pad);
  assign pad = rw ? 8'bz : out;
endmodule
