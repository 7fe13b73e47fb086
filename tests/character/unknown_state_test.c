// What a trace does not set stays unknown, and what the datasheets leave open is pinned here.
#include "tests/character/module.h"

static void open_late(lcdv_start start) {
  open_module("hd44780", LCDV_BUS_6800, 5000,
              (lcdv_board){.start = start, .glass = {.columns = 3, .rows = 2}});
}

Test(unknown_state, text_is_known_once_every_setting_behind_it_is) {
  open_late(LCDV_START_UNKNOWN);
  play("c01 d41");
  cr_assert_str_eq(line_of_text(1), "\uFFFD\uFFFD\uFFFD");
  play("c0C c06 c02");
  cr_assert_str_eq(line_of_text(1), "A");
  cr_assert_str_eq(line_of_text(2), "\uFFFD\uFFFD\uFFFD");
  play("c38");
  cr_assert_str_eq(line_of_text(2), "");
  ASSERT_VERDICT("");
}

Test(unknown_state, a_display_that_is_off_says_what_it_holds) {
  open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){.glass = {.columns = 3, .rows = 1}});
  lcdv_screen_text text;
  module_model()->part->family->text(module_model(), &text);
  cr_assert_not(text.is_hidden);
  play("+20ms d48 d69");
  module_model()->part->family->text(module_model(), &text);
  cr_assert(text.is_hidden);
  cr_assert_str_eq(text.lines[0], "   ");
  cr_assert_str_eq(text.held[0], "Hi ");
}

Test(unknown_state, a_write_in_an_unknown_direction_may_land_anywhere) {
  open_late(LCDV_START_UNKNOWN);
  play("c38 c0C c81 d41 d42 c06 c02");
  cr_assert_str_eq(line_of_text(1), "\uFFFD\uFFFD\uFFFD");
}

Test(unknown_state, a_first_read_is_not_blamed_on_the_host) {
  open_late(LCDV_START_INITIALISED);
  cr_assert_eq(play("r").known, 0);
  ASSERT_VERDICT("");
}

Test(unknown_state, a_command_with_unknown_bits_may_have_done_anything) {
  open_late(LCDV_START_UNKNOWN);
  play("c38 c01 c06 c0E");
  cr_assert_eq(module_grid()->dots[7][0], LCDV_DOT_ON);
  cr_assert_eq(module_grid()->dots[7][5], LCDV_DOT_OFF);
  play("c8");
  cr_assert_eq(module_grid()->dots[7][5], LCDV_DOT_UNKNOWN);
}

Test(inferred, the_counter_wraps_at_the_end_of_each_ram) {
  static const struct {
    const char *script;
    uint8_t address;
  } cases[] = {{"c38 cE7 d20 s", 0x00}, {"c38 c80 c10 s", 0x67}, {"c38 cC0 c10 s", 0x27},
               {"c30 cCF d20 s", 0x00}, {"c30 c80 c10 s", 0x4F}, {"c7F d00 s", 0x00}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    open_late(LCDV_START_INITIALISED);
    lcdv_byte status = play(cases[i].script);
    cr_expect(status.known == 0xFF && status.value == cases[i].address, "%s", cases[i].script);
  }
}

// With two lines, the DDRAM is 00h to 27h and 40h to 67h.
Test(unknown_state, each_use_of_an_address_that_does_not_exist_is_counted) {
  static const char *const uses[] = {"s", "d41", "r"};
  for (size_t i = 0; i < LCDV_COUNT(uses); i++) {
    open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){.start = LCDV_START_POWER_ON});
    play("+20ms c38 c38 c06 cA8");
    play(uses[i]);
    cr_expect_eq(finding_of("no-such-address")->count, i == 0 ? 1 : 2, "%s", uses[i]);
  }
}
