// Designs that would leave a real display blank, and that could slip through.
#include "tests/dut/dut_support.h"

#define LOOSE DESIGNS "loose_pins.v --top loose_pins --clock clk=100kHz" SCRIPTED

Test(dut_false_pass, a_released_control_pin_is_not_taken_for_low) {
  cr_assert_str_eq(first_line(report_of_both(LOOSE " --set lets_go=0", 0)), "Hi");
  const cJSON *report = report_of_both(LOOSE " --set lets_go=1", 1);
  ASSERT_CONTAINS(string_in(finding_in(report, "unknown-level"), "message"), "rw is not driven");
}

Test(dut_false_pass, an_output_with_no_driver_is_not_taken_for_low) {
  const char *line = LOOSE " --set lets_go=0 --pin rw=gpio[2]";
  cr_assert_str_eq(rules_in(report_of_both(line, 1), "error"), "unknown-level");
  const cJSON *cached = dut_report(DUT("%s", line), 1);
  ASSERT_CONTAINS(keep(cJSON_Print(cached)), "not driven as 0, in forgotten;");
  report_of_both(LOOSE " --set lets_go=0 --pin rw=spare", 1);
}

Test(dut_false_pass, a_run_that_ends_before_anything_shows_is_warned_of) {
  const char *line = LOOSE " --set lets_go=0 --sim icarus";
  const cJSON *report = dut_report(DUT("%s --until-idle 1ms", line), 0);
  ASSERT_CONTAINS(string_in(finding_in(report, "blank-glass"), "message"), "raise --until-idle");
  // The display is on by then, and the first letter is yet to come.
  report = dut_report(DUT("%s --for 85ms --strict", line), 1);
  cr_assert_str_eq(rules_in(report, "error"), "blank-glass");
  dut_report(DUT("%s --for 90ms --strict", line), 0);
}

Test(dut_false_pass, an_assertion_fails_the_run_and_a_pulled_pin_does_not) {
  const char *line = DESIGNS "pulled_pins.v --top pulled_pins --clock clk=100kHz" SCRIPTED;
  const char *const simulators[] = {"--sim icarus", "--sim-arg=--assert"};
  for (size_t i = 0; i < LCDV_COUNT(simulators); i++) {
    const cJSON *report = dut_report(DUT("%s %s", line, simulators[i]), 1);
    cr_assert_str_eq(rules_in(report, "error"), "design-error");
    cr_assert_eq(number_in(finding_in(report, "design-error"), "time_ns"), 95005000);
    cr_assert_str_eq(first_line(report), "Hi");
  }
}
