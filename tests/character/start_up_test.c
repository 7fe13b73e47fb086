#include "tests/character/module.h"

static const char *start(const char *part, int vdd_mv, const char *script) {
  open_module(part, LCDV_BUS_6800, vdd_mv, (lcdv_board){0});
  play(script);
  return verdict();
}

Test(start_up, the_power_on_reset_takes_10_ms) {
  cr_assert_str_eq(start("hd44780", 5000, "+9999999ns c38"), "power-on-busy:error");
  cr_assert_str_eq(start("hd44780", 5000, "+10ms c38 c38 c0C"), "");
}

Test(start_up, initialising_by_instruction_needs_15_ms_or_40) {
  cr_assert_str_eq(start("hd44780", 5000, "+14999us c30 +5ms c30 c30"), "power-on-wait:warning");
  cr_assert_str_eq(start("hd44780", 5000, "+15ms c30 +5ms c30 c30"), "");
  cr_assert_str_eq(start("hd44780", 3000, "+39999us c38"), "power-on-wait:warning");
  cr_assert_str_eq(start("hd44780", 3000, "+40ms c38"), "");
}

Test(start_up, a_host_that_sees_the_reset_end_need_not_wait_longer) {
  cr_assert_str_eq(start("hd44780", 3000, "+6ms s s +1us c38"), "");
  cr_assert_str_eq(start("hd44780", 3000, "+6ms s +1us c38"), "power-on-busy:error");
}

Test(start_up, the_s6a0071_resets_for_as_long_as_a_clear) {
  cr_assert_str_eq(start("s6a0071", 5000, "+1529us c38"), "power-on-busy:error");
  cr_assert_str_eq(start("s6a0071", 5000, "+1530us c38"), "power-on-wait:warning");
  cr_assert_str_eq(start("s6a0071", 5000, "+2175us c38 +60us c38 c38"), "");
}

Test(start_up, the_waits_between_the_three_function_sets_are_tight) {
  cr_assert_str_eq(start("hd44780", 5000, "+15ms c30 +4.1ms c30 +100us c30 +53us c38"), "");
  cr_assert_str_eq(start("hd44780", 5000, "+15ms c30 +4099us c30 +100us c30"),
                   "start-up-wait:warning");
  cr_assert_str_eq(start("hd44780", 5000, "+15ms c30 +4.1ms c30 +99us c30"),
                   "start-up-wait:warning");
  ASSERT_CONTAINS(finding_of("start-up-wait")->message, "less than 100 us after the second");
}

Test(start_up, function_sets_1_ms_apart_with_no_power_on_wait_name_both_causes) {
  cr_assert_str_eq(start("hd44780", 5000, "+1ms c30 c30 c30"),
                   "power-on-busy:error start-up-wait:warning");
  ASSERT_CONTAINS(finding_of("start-up-wait")->message, "less than 4.1 ms after the first");
}

Test(start_up, a_new_start_up_may_change_the_lines_and_nothing_else_may) {
  cr_assert_str_eq(start("hd44780", 5000, "+20ms c38 d41 c38 d41 c30 c30 c30 c34 d41"), "");
  cr_assert_str_eq(start("hd44780", 5000, "+20ms c38 d41 c30"), "late-function-set:warning");
  cr_assert_str_eq(start("s6a0071", 5000, "+20ms c38 d41 c30 d41"), "");
}

Test(start_up, code_00_is_no_instruction) {
  cr_assert_str_eq(start("s6a0071", 5000, "c00"), "unknown-command:warning");
}

// HD44780U, figure 24, with the function set that the power-on reset gives: one line, 5 x 8 dots.
Test(start_up, the_bench_wakes_a_4_bit_module_as_the_datasheet_does) {
  static const uint8_t nibbles[] = {0x30, 0x30, 0x30, 0x20, 0x20, 0x00};
  static const lcdv_time waits_us[] = {15000, 4100, 100, 37, 37, 0, 37};
  open_module("hd44780", LCDV_BUS_6800_4BIT, 5000, (lcdv_board){0});
  const lcdv_model *model = module_model();
  lcdv_wake_step steps[LCDV_MAX_WAKE_STEPS];
  cr_assert_eq(model->part->family->wake(model->board, steps), LCDV_COUNT(waits_us));
  for (size_t i = 0; i < LCDV_COUNT(waits_us); i++) {
    cr_expect_geq(steps[i].wait, waits_us[i] * LCDV_US, "step %zu", i);
    cr_expect_eq(steps[i].sends, i < LCDV_COUNT(nibbles), "step %zu", i);
    cr_expect(i == LCDV_COUNT(nibbles) || steps[i].command == nibbles[i], "step %zu", i);
  }
}
