// SPDX-License-Identifier: MIT
// A virtual LCD module for your own testbench. It checks what it is sent, answers reads and reports
// when the simulation ends. `lcdverify flags verilator` and `lcdverify flags icarus` print what to
// compile with. Connect the pins that your bus has: the others rest as a board would tie them.
`timescale 1ns / 1ps

`ifdef VERILATOR
`define LCDV_CALL(dpi, vpi) dpi
`ifndef VERILATOR_TIMING
`define LCDV_NO_DELAYS
`endif
`else
`define LCDV_CALL(dpi, vpi) vpi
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
    input tri0 a0_i,
    input tri0 cs_ni,
    input tri1 cs2_i,
    input tri1 res_ni,

    // 8080, 6800 and serial buses.
    input tri1 wr_ni,
    input tri1 rd_ni,
    input tri0 e_i,
    input tri0 rw_i,
    input tri0 scl_i,
    input tri0 si_i,

    // The second chip of a module.
    input tri0 cs_b_ni,
    input tri0 e_b_i,

    // The stream bus.
    input tri0 xscl_i,
    input tri0 lp_i,
    input tri0 yd_i,
    input tri0 fr_i,
    input tri1 doff_ni,
    input tri0 shl_i,
    input tri0 eio_ni,

    input  tri0        finish_i,  // high: end the check now, before the simulation ends
    output wire [31:0] errors_o
);
`ifdef VERILATOR
  import "DPI-C" function void lcdv_lcd_open(
    input string name, input string part, input string bus, input real vdd, input string frame,
    input string expected, input string options, input int fails, input int data_bits,
    input int has_delays, output int handle);
  import "DPI-C" function void lcdv_lcd_step(
    input int handle, input real time_ns, input int pins, output int drive, output int errors,
    output real delay_ns);
  import "DPI-C" function void lcdv_lcd_finish(input int handle, input real time_ns);
`define LCDV_TEXT(parameter_) string'(parameter_)
`else
`define LCDV_TEXT(parameter_) parameter_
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
  initial begin
    open(1);
    if (handle < 0) $finish;
    forever begin
      step;
      if (delay_ns > 0) begin
`ifdef VERILATOR
        fork
          #(delay_ns) alarm = alarm + 1;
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
`undef LCDV_NO_DELAYS
