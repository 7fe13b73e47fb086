// Pairing of nibbles, from power-on and in traces that begin anywhere.
#include "tests/character/module.h"
#include "tests/support/files.h"

#define WAKE "+20ms c3 c3 c3 c2 +3ms "

static void open_4_bit(lcdv_start start) {
  open_module("hd44780", LCDV_BUS_6800_4BIT, 5000, (lcdv_board){.start = start});
}

Test(nibbles, the_usual_ways_into_4_bit_mode_are_quiet) {
  static const char *const ways[] = {WAKE "c2 c8",        "+20ms c2 c2 c8",
                                     "+20ms c0 c2 c2 c8", "+20ms cF c3 c3 c3 c2 c2 c8",
                                     WAKE "c0 c6 c2 c8",  WAKE "c2 c0 c0 c1 " WAKE "c2 c8"};
  for (size_t i = 0; i < LCDV_COUNT(ways); i++) {
    for (lcdv_start start = LCDV_START_POWER_ON; start <= LCDV_START_UNKNOWN; start++) {
      open_4_bit(start);
      play(text_of("%s c0 cC c0 c1 c0 c6 d4 dF cC c0 d4 dB", ways[i]));
      cr_expect_str_eq(verdict(), "", "way %zu, start %d", i, start);
      cr_expect_str_eq(line_of_text(1), "O");
      cr_expect_str_eq(line_of_text(2), "K");
    }
  }
}

Test(nibbles, a_spare_nibble_after_the_switch_is_one_finding_at_any_pace) {
  static const char *const endings[] = {"c2 c8 c0 cC", "c2 c8 c0 cC d4 d1 d4 d2",
                                        "c2 +1us c8 +60us c0 +1us cC"};
  for (size_t i = 0; i < LCDV_COUNT(endings); i++) {
    open_4_bit(LCDV_START_POWER_ON);
    play(text_of(WAKE "c0 %s", endings[i]));
    ASSERT_VERDICT("nibbles-out-of-step:error");
    ASSERT_CONTAINS(finding_of("nibbles-out-of-step")->message,
                    "out of step since the switch to 4 bits at 80 ms");
  }
}

Test(nibbles, a_pause_that_moves_inside_the_byte_shows_a_slip_among_commands) {
  open_4_bit(LCDV_START_POWER_ON);
  play(WAKE "c2 +1us c8 +60us c8 c0 +1us cC +60us c0 +1us c6");
  ASSERT_VERDICT("nibbles-out-of-step:error");

  open_4_bit(LCDV_START_POWER_ON);
  play(WAKE "c2 +60us c8 +1us c0 +60us cC");
  ASSERT_VERDICT("access-while-busy:error");
}

// A pause has moved if the wait that was inside a byte, and the one now after it, are each under a
// quarter of it, and the chip is surely busy: within 37 us.
Test(nibbles, a_pause_has_moved_only_if_it_is_over_four_times_the_other_waits) {
  static const struct {
    const char *inside_before, *pause, *after;
    const char *verdict;
  } cases[] = {
      {"1us", "60us", "14999ns", "nibbles-out-of-step:error"},
      {"1us", "60us", "15us", "access-while-busy:error"},
      {"14999ns", "60us", "1us", "nibbles-out-of-step:error"},
      {"15us", "60us", "1us", "access-while-busy:error"},
      {"1us", "1ms", "36999ns", "nibbles-out-of-step:error"},
      {"1us", "1ms", "37us", "busy-slow-oscillator:warning"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    open_4_bit(LCDV_START_POWER_ON);
    play(text_of(WAKE "c2 +%s c8 +60us c8 +%s c0 +%s c0 +60us cC", cases[i].inside_before,
                 cases[i].pause, cases[i].after));
    const char *found = verdict();
    cr_expect_str_eq(found, cases[i].verdict, "case %zu: %s", i, found);
  }
}

Test(nibbles, a_busy_poll_of_one_strobe_loses_the_step) {
  open_4_bit(LCDV_START_POWER_ON);
  play(WAKE "c2 c8 s c0 cC");
  ASSERT_VERDICT("nibbles-out-of-step:error");
  ASSERT_CONTAINS(finding_of("nibbles-out-of-step")->message,
                  "half a status read with half a command");
}

Test(nibbles, reads_give_the_high_nibble_first) {
  open_4_bit(LCDV_START_POWER_ON);
  cr_assert_eq(play(WAKE "c2 c8 cC c5 d7 dA cC c5 s").value, 0x40);
  cr_assert_eq(play("s").value, 0x50);
  cr_assert_eq(play("r").value, 0x70);
  cr_assert_eq(play("r").value, 0xA0);
  ASSERT_VERDICT("");
}

Test(nibbles, a_trace_cut_inside_a_byte_is_no_error) {
  open_4_bit(LCDV_START_POWER_ON);
  play(WAKE "c2 c8 d4");
  ASSERT_VERDICT("half-byte:warning");
}

Test(nibbles, host_and_chip_must_agree_on_the_width) {
  open_4_bit(LCDV_START_POWER_ON);
  play("+20ms c3 c8 d4 d1");
  ASSERT_VERDICT("bus-width:error");

  open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){0});
  play("+20ms c28 c0C c01 d41");
  ASSERT_VERDICT("bus-width:error");
}

Test(nibbles, a_busy_finding_says_when_the_pairing_may_be_to_blame) {
  open_4_bit(LCDV_START_POWER_ON);
  play("+20ms c3 +1us c8");
  ASSERT_CONTAINS(finding_of("access-while-busy")->message, "is in 8-bit mode");

  open_4_bit(LCDV_START_POWER_ON);
  play(WAKE "c0 +1us c2 c8");
  ASSERT_CONTAINS(finding_of("access-while-busy")->message, "may be out of step");
}

Test(nibbles, eight_wired_lines_may_carry_nibbles) {
  open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){0});
  play("+20ms c20 c20 c80 c0C cC0 d41 d10");
  ASSERT_VERDICT("");
  cr_assert_str_eq(line_of_text(1), "A");
}

// Two passes of a refresh loop, with the first strobes cut off.
static void play_refresh_from(size_t skipped, const char *inner, const char *outer) {
  static const char *const strobes[] = {"c8", "c0", "d4", "d8", "d6", "d9",
                                        "cC", "c0", "d3", "d3", "d3", "d2"};
  for (size_t i = skipped; i < 2 * LCDV_COUNT(strobes); i++) {
    play(text_of("%s %s", i % 2 ? inner : outer, strobes[i % LCDV_COUNT(strobes)]));
  }
}

Test(nibbles, a_capture_may_begin_at_any_strobe) {
  for (size_t skipped = 0; skipped < 12; skipped++) {
    for (int is_even_paced = 0; is_even_paced < 2; is_even_paced++) {
      open_4_bit(LCDV_START_UNKNOWN);
      play_refresh_from(skipped, is_even_paced ? "+100us" : "+1us", "+100us");
      cr_expect_str_eq(verdict(), "", "from strobe %zu", skipped);
      cr_expect_eq(strncmp(line_of_text(1), "\uFFFD", 3), 0, "nothing has set the display on");

      open_4_bit(LCDV_START_INITIALISED);
      play_refresh_from(skipped, is_even_paced ? "+100us" : "+1us", "+100us");
      cr_expect_str_eq(verdict(), "", "from strobe %zu", skipped);
      cr_expect_eq(strncmp(line_of_text(1), "Hi\uFFFD", 5), 0, "%s", line_of_text(1));
      cr_expect_eq(strncmp(line_of_text(2), "32\uFFFD", 5), 0, "%s", line_of_text(2));
    }
  }
}

Test(nibbles, a_capture_from_mid_traffic_still_shows_real_faults) {
  for (size_t skipped = 0; skipped < 12; skipped++) {
    open_4_bit(LCDV_START_UNKNOWN);
    play_refresh_from(skipped, "+1us", "+20us");
    ASSERT_VERDICT("access-while-busy:error");

    open_4_bit(LCDV_START_UNKNOWN);
    play_refresh_from(skipped, "+100us", "+100us");
    play_refresh_from(1, "+100us", "+100us");
    ASSERT_VERDICT("nibbles-out-of-step:error");
  }
}

Test(nibbles, a_fault_that_only_the_true_reading_saw_is_not_lost) {
  open_4_bit(LCDV_START_INITIALISED);
  play("+100us d4 d1 +10us d4 +100us d2 c8 c0");
  ASSERT_VERDICT("access-while-busy:error");
  cr_assert_eq(finding_of("access-while-busy")->time, 210 * LCDV_US);
}

// Read as 4-bit traffic from either nibble, the strays would be a clear and a write too soon.
Test(nibbles, stray_strobes_in_8_bit_mode_are_believed_before_an_error) {
  open_4_bit(LCDV_START_UNKNOWN);
  play("+100us c0 c1 c0 c0 c1 c0 " WAKE "c2 c8");
  ASSERT_VERDICT("");
}
