// The bug: only the busy flag's line is released, but the chip answers on all eight.
module bus_pads (input wire rw, input wire [7:0] out, inout wire [7:0] pad);
  assign pad[7]   = rw ? 1'bz : out[7];
  assign pad[6:0] = out[6:0];
endmodule
