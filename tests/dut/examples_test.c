// Each example passes, and its twin fails under the right name, alike in both simulators.
#include "tests/dut/dut_support.h"

static const cJSON *check_example(const char *name, const char *options, const char *twins_errors) {
  const cJSON *twin = report_of_both(text_of(EXAMPLES "%s/bug.ini %s", name, options), 1);
  cr_assert_str_eq(rules_in(twin, "error"), twins_errors);
  const cJSON *good = report_of_both(text_of(EXAMPLES "%s/good.ini %s", name, options), 0);
  cr_assert_str_eq(rules_in(good, "warning"), "");
  return good;
}

Test(dut_examples, hd44780_writer) {
  const cJSON *report =
      check_example("hd44780_writer", "--clock clk=4MHz --param ClockHz=4_000_000", "tAS");
  cr_assert_str_eq(first_line(report), "Hello, world");
  cr_assert_str_eq(string_in(report, "bus"), "6800-4bit");
}

Test(dut_examples, busy_poller) {
  // A fifth of the clock means a fifth of the polls.
  const cJSON *report = check_example("busy_poller", "--clock clk=5MHz", "bus-contention");
  cr_assert_str_eq(first_line(report), "Busy?");
}

Test(dut_examples, serial_frame) {
  const cJSON *report = check_example("serial_frame", "", "tSDH");
  cr_assert_eq(number_in(report, "transfers"), 8 + 8 * (3 + 128) + 1);
}

Test(dut_examples, z80_decoder) {
  const char *frame = scratch_path("frame.pbm");
  const cJSON *report = check_example("z80_decoder", text_of("--frame %s", frame), "tAW8 tAH8");
  // The writes to the other device's port must not reach the chip.
  cr_assert_eq(number_in(report, "transfers"), 4 * (2 + 61) + 1);
  const char *stripes = scratch_file("stripes.pbm", "P1 4 3\n1 0 0 0\n0 1 0 0\n0 0 1 0\n");
  dut_report(DUT(EXAMPLES "z80_decoder/good.ini --panel 4x3+8+8 --expect %s --diff %s", stripes,
                 scratch_path("diff.png")),
             0);
}

Test(dut_examples, vhdl_writer) {
  if (!process_tool_exists("ghdl")) {
    cr_skip_test("GHDL is not installed");
  }
  const cJSON *good = dut_report(DUT(EXAMPLES "vhdl_writer/good.ini --param message=\"12\""), 0);
  cr_assert_str_eq(first_line(good), "12");
  const cJSON *twin = dut_report(DUT(EXAMPLES "vhdl_writer/bug.ini"), 1);
  cr_assert_str_eq(rules_in(twin, "error"), "access-while-busy");
}
