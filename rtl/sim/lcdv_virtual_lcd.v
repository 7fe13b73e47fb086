// SPDX-License-Identifier: MIT
// A virtual LCD module for your own testbench. It checks what it is sent, answers reads and reports
// when the simulation ends. `lcdverify flags verilator` and `lcdverify flags icarus` print what to
// compile with. Connect the pins that your bus has: the others rest as a board would tie them.
`timescale 1ns / 1ps

// An open input reads 0 under Verilator unless it is pulled. Elsewhere it reads Z, and is known by that.
`ifdef VERILATOR
`define LCDV_CALL(dpi, vpi) dpi
`define LCDV_TEXT(text) string'(text)
`define LCDV_RESTS_LOW tri0
`define LCDV_RESTS_HIGH tri1
`ifndef VERILATOR_TIMING
`define LCDV_NO_DELAYS
`endif
`else
`define LCDV_CALL(dpi, vpi) vpi
`define LCDV_TEXT(text) text
`define LCDV_RESTS_LOW wire
`define LCDV_RESTS_HIGH wire
`endif

module lcdv_virtual_lcd #(
    parameter      Part        = "",  // as `lcdverify list` names it
    parameter      Bus         = "",  // the part's first by default
    parameter real Vdd         = 0,   // volts; the slowest grade by default
    parameter      Frame       = "",  // a .png, .pbm or .gif file for the picture
    parameter      Expect      = "",  // the picture that must be on the glass at the end
    parameter      Options     = "",  // more options of lcdverify: "--chars 20x4 --strict"
    parameter      FailOnError = 1,   // errors make the simulator's exit status 1
    /* verilator lint_off WIDTH */
    parameter      DataBits    = Bus == "6800-4bit" || Bus == "stream" ? 4 : 8
    /* verilator lint_on WIDTH */
) (
    /* verilator lint_off UNOPTFLAT */
    inout wire [DataBits-1:0] d_io,  // D7..D4 on 6800-4bit
    /* verilator lint_on UNOPTFLAT */
    input `LCDV_RESTS_LOW  a0_i,
    input `LCDV_RESTS_LOW  cs_ni,
    input `LCDV_RESTS_HIGH cs2_i,
    input `LCDV_RESTS_HIGH res_ni,

    // 8080, 6800 and serial buses.
    input `LCDV_RESTS_HIGH wr_ni,
    input `LCDV_RESTS_HIGH rd_ni,
    input `LCDV_RESTS_LOW  e_i,
    input `LCDV_RESTS_LOW  rw_i,
    input `LCDV_RESTS_LOW  scl_i,
    input `LCDV_RESTS_LOW  si_i,

    // The second chip of a module.
    input `LCDV_RESTS_LOW  cs_b_ni,
    input `LCDV_RESTS_LOW  e_b_i,

    // The stream bus.
    input `LCDV_RESTS_LOW  xscl_i,
    input `LCDV_RESTS_LOW  lp_i,
    input `LCDV_RESTS_LOW  yd_i,
    input `LCDV_RESTS_LOW  fr_i,
    input `LCDV_RESTS_HIGH doff_ni,
    input `LCDV_RESTS_LOW  shl_i,
    input `LCDV_RESTS_LOW  eio_ni,

    input `LCDV_RESTS_LOW finish_i, // high: end the check now, before the simulation ends
    output wire [31:0] errors_o
);
`ifdef VERILATOR
  // Once inlined, a delay would be taken in the time unit of the testbench (version 5.006).
  /* verilator no_inline_module */
  import "DPI-C" function void lcdv_lcd_open(
    input string name, input string part, input string bus, input real vdd, input string frame,
    input string expected, input string options, input int fails, input int data_bits,
    input int has_delays, output int handle);
  import "DPI-C" function void lcdv_lcd_step(
    input int handle, input real time_ns, input int pins, output int drive, output int errors,
    output real delay_ns);
  import "DPI-C" function void lcdv_lcd_finish(input int handle, input real time_ns);
`endif

  integer handle = -1;
  /* verilator lint_off UNUSED */
  integer drive = 0;  // the lines that the chip drives, then their levels
  real    delay_ns = 0;
  /* verilator lint_on UNUSED */
  integer errors = 0;
  assign errors_o = errors;

  // The pin word of c_model/pins.h, with the data lines from bit 0 up.
  wire [31:0] pins;
  assign pins[31:8] = {
    finish_i, 4'b0, eio_ni, shl_i, doff_ni, fr_i, yd_i, lp_i, xscl_i, e_b_i, cs_b_ni,
    si_i, scl_i, rw_i, e_i, rd_ni, wr_ni, res_ni, cs2_i, cs_ni, a0_i
  };

  genvar line;
  for (line = 0; line < 8; line = line + 1) begin : gen_lines
    if (line < DataBits) begin : gen_wired
      assign pins[line] = d_io[line];
`ifndef LCDV_NO_DELAYS
      assign d_io[line] = drive[8+line] ? drive[line] : 1'bz;
`endif
    end else begin : gen_absent
      assign pins[line] = 1'b0;
    end
  end

  /* verilator lint_off BLKSEQ */
  task open(input integer has_delays);
    `LCDV_CALL(lcdv_lcd_open, $lcdv_lcd_open)(
        `LCDV_CALL($sformatf("%m"), ""), `LCDV_TEXT(Part), `LCDV_TEXT(Bus), Vdd, `LCDV_TEXT(Frame),
        `LCDV_TEXT(Expect), `LCDV_TEXT(Options), FailOnError, DataBits, has_delays, handle);
  endtask

  task step;
    `LCDV_CALL(lcdv_lcd_step, $lcdv_lcd_step)(handle, $realtime, pins, drive, errors, delay_ns);
  endtask

`ifdef LCDV_NO_DELAYS
  initial begin
    open(0);
    step;
  end
  always @(pins) step;
`else
  // The chip asks to be called back when its drive is due to change.
  integer alarms = 0;
  integer alarm = 0;
  real    alarm_ns = 0;
  initial begin
    open(1);
    if (handle < 0) $finish;
    forever begin
      step;
      if (delay_ns > 0) begin
`ifdef VERILATOR
        // The fork may start after another step of this instant, which clears delay_ns.
        alarm_ns = delay_ns;
        fork
          /* verilator lint_off ZERODLY */
          #(alarm_ns) alarm = alarm + 1;
          /* verilator lint_on ZERODLY */
        join_none
`else
        alarms = alarms + 1;
        alarm <= #(delay_ns) alarms;
`endif
      end
      @(pins or alarm);
    end
  end
`endif
  /* verilator lint_on BLKSEQ */

`ifdef VERILATOR
  final lcdv_lcd_finish(handle, $realtime);
`endif
endmodule

`undef LCDV_CALL
`undef LCDV_TEXT
`undef LCDV_RESTS_LOW
`undef LCDV_RESTS_HIGH
`undef LCDV_NO_DELAYS
