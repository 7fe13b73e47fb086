// Faults that people have shipped, as a user would run them: each finding names its cause.
#include <criterion/criterion.h>
#include <string.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

#define INIT "reset\ncmd A2 A0 C8 25 81 20 2F AF\n"

static void assert_only_warning(outcome result, const char *rule, const char *cause) {
  ASSERT_STATUS(result, 0);
  const cJSON *report = json_line(result, 0);
  cr_assert_str_eq(rules_in(report, "warning"), rule);
  ASSERT_CONTAINS(string_in(finding_in(report, rule), "message"), cause);
}

static outcome run(const char *part, const char *stimulus) {
  return LCDVERIFY("run", scratch_file("fault.stim", stimulus), "--json", "--controller", part,
                   "--panel", "128x64+0+0");
}

static const char *frame_from_column(int column) {
  const char *lines = "";
  for (int page = 0; page < 8; page++) {
    lines = text_of("%sat %d %d\ndata 55*128\n", lines, page, column);
  }
  return lines;
}

Test(page_field_faults, a_mistyped_ratio_command_leaves_the_picture_faint) {
  assert_only_warning(run("st7565r", "reset\ncmd A2 2F 10 81 20 AF\n"), "ratio-not-set",
                      "resistor ratio");
}

Test(page_field_faults, volume_zero_shows_nothing) {
  assert_only_warning(run("st7567", "reset\ncmd A2 24 81 00 2F AF\n"), "volume-zero", "volume 0");
}

Test(page_field_faults, a_fault_judged_at_the_end_points_at_the_line_where_it_began) {
  const char *file = scratch_file("late.stim", "reset\ncmd 2F\ncmd AF\ndata 00\ncmd 40\n");
  outcome result = LCDVERIFY("run", file, "--controller", "st7565r");
  ASSERT_CONTAINS(result.out, "late.stim:3: warning: ratio-not-set");
  ASSERT_CONTAINS(result.out, "during AF display on/off");
}

Test(page_field_faults, reversed_segments_without_the_column_offset_leave_a_random_edge) {
  assert_only_warning(run("st7565r", text_of(INIT "cmd A1\n%s", frame_from_column(0))),
                      "unwritten-columns",
                      "4 visible columns were never written and show random dots; 4 written ones "
                      "are off the glass");
}

Test(page_field_faults, the_cured_driver_is_quiet_and_gets_its_voltage) {
  outcome result = run("st7565r", text_of(INIT "cmd A1\n%s", frame_from_column(4)));
  ASSERT_STATUS(result, 0);
  cr_assert_str_empty(rules_in(json_line(result, 0), "warning"));
  // 5.5 x (1 - 31 / 162) x 2.1 V
  cr_assert_float_eq(number_in(json_line(result, 0), "lcd_volts"), 9.34, 0.005);
}
