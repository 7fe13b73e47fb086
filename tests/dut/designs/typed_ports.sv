// SystemVerilog types on the ports, and a # delay on one pin, in a time unit of its own.
`timescale 1ps / 1ps
package lcd_types;
  typedef struct packed {logic rs; logic e; logic [3:0] d;} pins_t;
  typedef enum logic [1:0] {Off, On} mode_t;
endpackage

module typed_ports import lcd_types::*; (
    input logic clk,
    input mode_t mode,
    input logic [1:0][7:0] spare,
    output pins_t lcd
);
  logic [15:0] tick = 0;
  logic rs, e, late_e = 0, done;
  logic [3:0] d;
  always_ff @(posedge clk) if (mode == On && spare == "ok" && !done) tick <= tick + 1;
  script script (.*);
  always @(e) late_e <= #250_000 e;
  assign lcd = {rs, late_e, d};
endmodule
