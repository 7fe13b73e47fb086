// Execution times from the instruction tables, scaled by hand to each oscillator.
#include "c_model/character/family.h"
#include "tests/character/module.h"
#include "tests/support/files.h"

static const char *verdict_after(const char *part, int vdd_mv, lcdv_board board, const char *first,
                                 lcdv_time wait) {
  open_module(part, LCDV_BUS_6800, vdd_mv, board);
  play(text_of("+50ms c80 %s +%lldps d41", first, (long long)wait));
  return verdict();
}

Test(busy_time, each_wait_is_tight_at_the_typical_and_at_the_slowest_oscillator) {
  static const struct {
    const char *part;
    int vdd_mv;
    const char *strobes;
    lcdv_time typical_ns, slowest_ns;
  } cases[] = {
      {"hd44780", 5000, "c01 c02 c03", 1520000, 2160000},
      {"hd44780", 3300, "c01", 1520000, 2160000},
      {"hd44780", 5000, "c06 c0C c14 c30 c40 c80 d41 r", 37000, 52579},
      {"s6a0071", 5000, "c01 c02", 1530000, 2174211},
      {"s6a0071", 5000, "c06 c0C c14 c38 c40 c80", 39000, 55422},
      {"s6a0071", 5000, "d41 r", 43000, 61106},
      {"s6a0071", 3000, "c01", 1721250, 2581875},
      {"s6a0071", 3000, "c80", 43875, 65813},
      {"s6a0071", 3000, "d41", 48375, 72563},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    const struct {
      lcdv_time wait;
      const char *verdict;
    } waits[] = {{cases[i].typical_ns * LCDV_NS - 1, "access-while-busy:error"},
                 {cases[i].typical_ns * LCDV_NS, "busy-slow-oscillator:warning"},
                 {cases[i].slowest_ns * LCDV_NS - 1, "busy-slow-oscillator:warning"},
                 {cases[i].slowest_ns * LCDV_NS, ""}};
    char *rest = keep(strdup(cases[i].strobes));
    for (const char *first; (first = strsep(&rest, " "));) {
      for (size_t j = 0; j < LCDV_COUNT(waits); j++) {
        cr_expect_str_eq(
            verdict_after(cases[i].part, cases[i].vdd_mv, (lcdv_board){0}, first, waits[j].wait),
            waits[j].verdict, "%s %s, wait %zu", cases[i].part, first, j);
      }
    }
  }
}

Test(busy_time, the_modules_own_oscillator_leaves_one_limit) {
  lcdv_board board = {.oscillator_hz = 250000}; // Hitachi's example: 39.96 us, printed as 40
  cr_assert_str_eq(verdict_after("hd44780", 5000, board, "c80", 39960 * LCDV_NS), "");
  cr_assert_str_eq(verdict_after("hd44780", 5000, board, "c80", 39959 * LCDV_NS),
                   "access-while-busy:error");
}

Test(busy_time, a_capture_decides_only_beyond_one_sample) {
  lcdv_board board = {.sample_period = 5 * LCDV_US};
  cr_assert_str_eq(verdict_after("hd44780", 5000, board, "c80", 30 * LCDV_US),
                   "access-while-busy:error");
  cr_assert_str_eq(verdict_after("hd44780", 5000, board, "c80", 35 * LCDV_US),
                   "access-while-busy:unresolved busy-slow-oscillator:warning");
  cr_assert_str_eq(verdict_after("hd44780", 5000, board, "c80", 55 * LCDV_US),
                   "busy-slow-oscillator:unresolved");
  cr_assert_str_eq(verdict_after("hd44780", 5000, board, "c80", 60 * LCDV_US), "");
}

Test(busy_time, a_write_after_clear_names_the_time_left_and_is_carried_out) {
  open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){0});
  play("+20ms c38 c0C c01 +1ms d48 +100us d69");
  ASSERT_VERDICT("access-while-busy:error");
  ASSERT_CONTAINS(finding_of("access-while-busy")->message,
                  "1 ms after clear display, with 520 us left");
  cr_assert_eq(finding_of("access-while-busy")->count, 2, "the clear outlasts the first write");
  cr_assert_str_eq(line_of_text(1), "Hi");
}

Test(busy_time, only_whole_bytes_make_a_4_bit_chip_busy) {
  open_module("hd44780", LCDV_BUS_6800_4BIT, 5000, (lcdv_board){0});
  play("+20ms c2 c2 +1us c8 +53us c0 +1us cC +40us d4 +1us d1");
  ASSERT_VERDICT("busy-slow-oscillator:warning");
  cr_assert_eq(finding_of("busy-slow-oscillator")->count, 1);
}

Test(busy_time, a_real_chip_that_shows_ready_early_is_believed) {
  open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){.recorded = true});
  play("+20ms c01 +500us s80 s00 +1us d41");
  ASSERT_VERDICT("");

  open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){.recorded = true});
  play("+20ms c01 +500us s80 s80 +1us d41");
  ASSERT_VERDICT("access-while-busy:error");
}

Test(busy_time, a_captured_status_is_compared_only_where_every_chip_agrees) {
  open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){.recorded = true});
  cr_assert_eq(play("+20ms d41 +52us s").known, 0x00);
  cr_assert_eq(play("+1us s").known, 0x80, "the counter moves 1.5 clocks after the flag falls");
  lcdv_byte settled = play("+8us s");
  cr_assert_eq(settled.known, 0xFF);
  cr_assert_eq(settled.value, 0x01);
}

Test(busy_time, the_s6a0071_needs_half_a_clock_after_the_flag_falls) {
  open_module("s6a0071", LCDV_BUS_6800, 5000, (lcdv_board){0});
  cr_assert_eq(lcdv_character_poll_margin(module_model()->board), 2632 * LCDV_NS);
  cr_assert_eq(play("c80 +55422ns s").value, 0x00);
  play("+2632ns d41");
  ASSERT_VERDICT("");

  open_module("s6a0071", LCDV_BUS_6800, 5000, (lcdv_board){0});
  play("c80 +55422ns s +2631ns d41");
  ASSERT_VERDICT("ready-margin:warning");
}

Test(busy_time, a_captured_data_read_is_compared_unless_the_chip_was_surely_busy) {
  static const struct {
    const char *script;
    bool recorded;
    uint8_t known;
  } cases[] = {{"+3ms r", true, 0xFF},           {"+37us r", true, 0xFF},
               {"+36999ns r", true, 0x00},       {"+10us s00 +1us r", true, 0xFF},
               {"+10us s80 +1us r", true, 0x00}, {"+1us r", false, 0xFF}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){.recorded = cases[i].recorded});
    play("+20ms c38 c06 d41 c80");
    const lcdv_byte byte = play(cases[i].script);
    cr_expect(byte.known == cases[i].known && byte.value == (0x41 & cases[i].known), "%s: %s",
              cases[i].script, lcdv_byte_text(byte).text);
  }
}
