// `lcdverify params --sdc`, read by OpenSTA, and its window tried on the virtual chip.
#include <criterion/criterion.h>
#include <stdlib.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

// One flip-flop. Its times stand for the ways out through a pad and in again.
static const char *library_with(double out_ns, double in_ns) {
  return text_of(
      "library(pads) { delay_model: table_lookup; time_unit: \"1ns\";\n"
      " input_threshold_pct_rise: 50; input_threshold_pct_fall: 50;\n"
      " output_threshold_pct_rise: 50; output_threshold_pct_fall: 50;\n"
      " slew_lower_threshold_pct_rise: 20; slew_lower_threshold_pct_fall: 20;\n"
      " slew_upper_threshold_pct_rise: 80; slew_upper_threshold_pct_fall: 80;\n"
      " cell(FF) { ff(S, SN) { clocked_on: \"C\"; next_state: \"D\"; }\n"
      "  pin(C) { direction: input; clock: true; }\n"
      "  pin(D) { direction: input; timing() { related_pin: \"C\"; timing_type: setup_rising;\n"
      "   rise_constraint(scalar) { values(\"%g\"); }\n"
      "   fall_constraint(scalar) { values(\"%g\"); } } }\n"
      "  pin(Q) { direction: output; function: \"S\";\n"
      "   timing() { related_pin: \"C\"; timing_type: rising_edge;\n"
      "   cell_rise(scalar) { values(\"%g\"); } rise_transition(scalar) { values(\"0\"); }\n"
      "   cell_fall(scalar) { values(\"%g\"); } fall_transition(scalar) { values(\"0\"); }\n"
      "} } } }\n",
      in_ns, in_ns, out_ns, out_ns);
}

static const char netlist[] =
    "module top(clk_i, lcd_res_o, lcd_cs_no, lcd_a0_o, lcd_wr_no, lcd_rd_no, lcd_d_io);\n"
    "input clk_i; inout lcd_d_io; output lcd_res_o, lcd_cs_no, lcd_a0_o, lcd_wr_no, lcd_rd_no;\n"
    "FF res(.C(clk_i), .Q(lcd_res_o)); FF cs(.C(clk_i), .Q(lcd_cs_no));\n"
    "FF a0(.C(clk_i), .Q(lcd_a0_o)); FF wr(.C(clk_i), .Q(lcd_wr_no));\n"
    "FF rd(.C(clk_i), .Q(lcd_rd_no)); FF d(.C(clk_i), .D(lcd_d_io));\n"
    "endmodule\n";

static int violations(const char *sdc, double out_ns, double in_ns) {
  const char *script = text_of("read_liberty %s\nread_verilog %s\nlink_design top\nread_sdc %s\n"
                               "report_checks -path_delay min_max -group_count 20 -format end\n",
                               scratch_file("pads.lib", library_with(out_ns, in_ns)),
                               scratch_file("top.v", netlist), scratch_file("lcd.sdc", sdc));
  const outcome result =
      RUN("sta", "-no_init", "-no_splash", "-exit", scratch_file("sta.tcl", script));
  ASSERT_STATUS(result, 0);
  cr_assert(!strstr(result.out, "Error") && !strstr(result.out, "Warning") && *result.err == '\0',
            "%s%s", result.out, result.err);
  ASSERT_CONTAINS(result.out, "lcd_wr_no");
  int count = 0;
  for (const char *at = result.out; (at = strstr(at, "VIOLATED")) != NULL; at++) {
    count++;
  }
  return count;
}

// Epson's S1D15605 manual, Table 27: tACC8 is 140 ns. With the margin the read strobe has 5 clocks,
// 185.2 ns, which leaves 22.6 ns for each way.
Test(sdc, a_timing_analyser_fails_pads_that_are_too_slow) {
  if (RUN("sh", "-c", "command -v sta").status != 0) {
    cr_skip_test("OpenSTA is not installed");
  }
  const char *sdc = LCDVERIFY("params", "s1d15605", "--bus", "8080", "--vdd", "3.3", "--clock",
                              "27MHz", "--margin", "20ns", "--sdc")
                        .out;
  cr_expect_eq(violations(sdc, 22.5, 22.5), 0);
  cr_expect_eq(violations(sdc, 22.7, 22.5), 5);
  cr_expect_eq(violations(sdc, 22.5, 22.7), 1);
}

static const char *window_in(const char *sdc) {
  const char *line = strstr(sdc, "set lcd_skew ");
  cr_assert_not_null(line, "%s", sdc);
  return text_of("%gns", strtod(line + strlen("set lcd_skew "), NULL));
}

Test(sdc, any_pin_may_be_late_by_the_whole_window) {
  static const struct {
    const char *part, *bus, *pins[7];
  } boards[] = {{"s1d15605", "8080", {"d", "a0", "cs", "wr", "rd", "res"}},
                {"s1d15605", "6800", {"d", "a0", "cs", "e", "rw", "res"}},
                {"s1d15605", "spi", {"si", "a0", "cs", "scl", "res"}},
                {"hd44780", "6800-4bit", {"d", "a0", "e", "rw"}},
                {"s1d15700", "stream", {"d", "xscl", "lp", "yd", "fr"}}};
  for (size_t i = 0; i < LCDV_COUNT(boards); i++) {
    const char *part = boards[i].part;
    const char *bus = text_of("--bus=%s", boards[i].bus);
    const char *window =
        window_in(LCDVERIFY("params", part, bus, "--clock=6.4321MHz", "--sdc").out);
    cr_assert_gt(strtod(window, NULL), 1, "%s %s", part, bus);
    for (const char *const *pin = boards[i].pins; *pin != NULL; pin++) {
      ASSERT_STATUS(LCDVERIFY("run", text_of("stimulus/showcase/%s.stim", part), bus,
                              "--clock=6.4321MHz", text_of("--skew=%s=%s", *pin, window)),
                    0);
    }
  }
}

Test(sdc, says_when_no_device_can_meet_it) {
  ASSERT_CONTAINS(LCDVERIFY("params", "s1d15605", "--vdd", "3.3", "--clock", "50MHz", "--sdc").out,
                  "give --margin");
}

Test(sdc, a_bus_without_reads_has_no_inputs) {
  const outcome result =
      LCDVERIFY("params", "s6b0728", "--bus", "spi3", "--clock", "50MHz", "--sdc");
  ASSERT_CONTAINS(result.out, "{lcd_res* lcd_cs* lcd_scl* lcd_si*}");
  cr_expect_null(strstr(result.out, "set_input_delay"));
}
