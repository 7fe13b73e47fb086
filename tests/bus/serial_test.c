#include <criterion/criterion.h>

#include "tests/bus/pins.h"
#include "tests/support/cli.h"

static pin_bench *selected(lcdv_board board) {
  pin_bench *bench = pins_open("s1d15605", LCDV_BUS_SPI, board, 0);
  pins_reset(bench);
  pins_set(bench, 4000, LCDV_CS, 0);
  return bench;
}

static pin_bench *joined_late(void) {
  return pins_open("s1d15605", LCDV_BUS_SPI, (lcdv_board){.start = LCDV_START_INITIALISED},
                   LCDV_CS | LCDV_SCL);
}

Test(serial_bus, a_deselect_loses_a_partial_byte_and_clears_the_counter) {
  pin_bench *bench = selected((lcdv_board){0});
  pins_shift(bench, 0x1F, 5);
  pins_set(bench, 4000, LCDV_CS, LCDV_CS);
  pins_set(bench, 4000, LCDV_CS, 0);
  pins_shift(bench, 0xE3, 8);
  cr_assert_str_eq(pins_findings(bench), "error partial-byte");
  ASSERT_CONTAINS(pins_message(bench, "partial-byte"), "after 5 of");
  cr_assert_str_eq(bench->received, "cE3");
}

Test(serial_bus, a0_counts_only_at_the_eighth_clock) {
  pin_bench *bench = selected((lcdv_board){0});
  pins_shift(bench, 0x55 >> 1, 7);
  pins_set(bench, 1, LCDV_A0, LCDV_A0);
  pins_shift(bench, 1, 1);
  cr_assert_str_eq(pins_findings(bench), "");
  cr_assert_str_eq(bench->received, "d55");
}

Test(serial_bus, pins_that_wake_from_all_low_make_no_byte) {
  pin_bench *bench = pins_open("s1d15605", LCDV_BUS_SPI, (lcdv_board){0}, LCDV_CS);
  pins_set(bench, 10, LCDV_CS | LCDV_SCL, LCDV_CS | LCDV_SCL);
  cr_assert_str_eq(pins_findings(bench), "");
}

Test(serial_bus, a_capture_that_begins_in_mid_byte_is_framed_by_the_deselect) {
  for (int stray = 0; stray < 8; stray++) {
    pin_bench *bench = joined_late();
    pins_shift(bench, 0x7F, stray);
    pins_shift(bench, 0xA6E3, 16);
    pins_set(bench, 4000, LCDV_CS, LCDV_CS);
    cr_assert_str_eq(pins_findings(bench), "");
    cr_assert_str_eq(bench->received, "cA6 cE3");
  }
}

Test(serial_bus, with_the_select_tied_it_is_framed_by_pauses_or_a0) {
  for (int by_pause = 0; by_pause < 2; by_pause++) {
    pin_bench *bench = joined_late();
    pins_shift(bench, 7, 3);
    pins_shift(bench, 0xE3, 8);
    pins_set(bench, by_pause ? 9000 : 1000, LCDV_A0, by_pause ? 0 : LCDV_A0);
    pins_shift(bench, 0xA6, 8);
    cr_assert_str_eq(pins_findings(bench), "");
    cr_assert_str_eq(bench->received, by_pause ? "cE3 cA6" : "cE3 dA6");
  }
}

// Six bytes after three stray bits, with a mark before the first `true_marks` bytes and in the
// middle of the first `false_marks`. A mark is a pause, or else a change of A0.
static pin_bench *marked(int true_marks, int false_marks, lcdv_time pause_ns) {
  pin_bench *bench = joined_late();
  pins_shift(bench, 7, 3);
  for (int half = 0; half < 12; half++) {
    if (half / 2 < (half % 2 == 0 ? true_marks : false_marks)) {
      pins_set(bench, pause_ns, LCDV_A0, bench->pins.level ^ (pause_ns == 0 ? LCDV_A0 : 0));
    }
    pins_shift(bench, half % 2 == 0 ? 0xE : 0x3, 4);
  }
  return bench;
}

static bool is_framed(pin_bench *bench) {
  if (strstr(pins_findings(bench), "byte-boundary") != NULL) {
    return false;
  }
  cr_assert_eq(strlen(bench->received), strlen("cE3 cE3 cE3 cE3 cE3 cE3"), "%s", bench->received);
  for (size_t i = 0; i < 6; i++) {
    cr_assert_eq(strncmp(bench->received + 4 * i + 1, "E3", 2), 0, "%s", bench->received);
  }
  return true;
}

Test(serial_bus, a_boundary_needs_over_twice_the_marks_of_all_other_places) {
  static const int cases[][2] = {{1, 0}, {1, 1}, {2, 1}, {3, 1}, {4, 2}, {5, 2}, {6, 3}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    for (lcdv_time pause_ns = 0; pause_ns <= 9000; pause_ns += 9000) {
      cr_expect_eq(is_framed(marked(cases[i][0], cases[i][1], pause_ns)),
                   cases[i][0] > 2 * cases[i][1], "case %zu, pause %d", i, (int)pause_ns);
    }
  }
}

Test(serial_bus, a_pause_is_over_a_third_of_the_clock_period) {
  cr_assert_not(is_framed(marked(3, 0, 2666))); // of 8000 ns
  cr_assert(is_framed(marked(3, 0, 2667)));
}

Test(serial_bus, a_framing_that_nothing_shows_is_unresolved) {
  pin_bench *bench = joined_late();
  pins_shift(bench, 0xE3E3, 16);
  cr_assert_str_eq(pins_findings(bench), "unresolved byte-boundary");

  bench = joined_late();
  pins_set(bench, 100000, LCDV_SI, 0);
  pins_shift(bench, 0xE3E3, 16);
  cr_assert_str_eq(pins_findings(bench), "");
  cr_assert_str_eq(bench->received, "cE3 cE3");
}

Test(serial_bus, a_clock_that_changes_its_speed_for_good_has_not_paused) {
  for (int slows = 0; slows < 2; slows++) {
    pin_bench *bench = joined_late();
    for (int bit = 0; bit < 16; bit++) {
      pins_set(bench, bit > 0 && (bit >= 5) == slows ? 9000 : 1, LCDV_A0, 0);
      pins_shift(bench, 0xE3E3 >> (15 - bit), 1);
    }
    cr_assert_str_eq(pins_findings(bench), "unresolved byte-boundary");
  }
}

Test(serial_bus, a_clock_too_fast_for_the_capture_is_not_blamed_on_the_driver) {
  pin_bench *bench = selected((lcdv_board){.sample_period = 4000 * LCDV_NS});
  pins_shift(bench, 0x1F, 5);
  pins_set(bench, 8000, LCDV_CS, LCDV_CS);
  const char *findings = pins_findings(bench);
  ASSERT_CONTAINS(findings, "unresolved clock-too-fast");
  ASSERT_CONTAINS(findings, "unresolved partial-byte");
  cr_assert_null(strstr(findings, "error"), "%s", findings);
  const lcdv_finding *finding =
      lcdv_finding_named(lcdv_display_findings(bench->display), "clock-too-fast");
  cr_assert_eq(finding->resolving_period, 1000 * LCDV_NS, "four samples for the shortest level");
}

Test(serial_bus, an_unknown_bit_or_clock_is_an_error) {
  pin_bench *bench = selected((lcdv_board){0});
  pins_set(bench, 4000, LCDV_A0, LCDV_A0);
  pins_make_unknown(bench, 4000, LCDV_SI, false);
  pins_set(bench, 4000, LCDV_SCL, LCDV_SCL);
  pins_shift(bench, 0, 7);
  cr_assert_str_eq(bench->received, "dx0000000");
  pins_make_unknown(bench, 4000, LCDV_SCL, false);
  cr_assert_str_eq(pins_findings(bench), "error unknown-level");
  cr_assert_eq(lcdv_display_findings(bench->display)->items[0].count, 2);
}

Test(serial_bus, a_bit_set_in_the_sample_of_its_clock_counts_but_proves_no_set_up_time) {
  pin_bench *bench = selected((lcdv_board){.sample_period = 1000 * LCDV_NS});
  pins_set(bench, 4000, LCDV_SCL, 0);
  pins_set(bench, 4000, LCDV_SCL | LCDV_SI, LCDV_SCL | LCDV_SI);
  pins_shift(bench, 0xE3, 7);
  cr_assert_str_eq(pins_findings(bench), "unresolved tSDS");
  cr_assert_str_eq(bench->received, "cE3");
}

Test(serial_bus, an_unknown_bit_is_blamed_on_si) {
  pin_bench *bench = selected((lcdv_board){0});
  pins_make_unknown(bench, 4000, LCDV_SI, false);
  pins_set(bench, 4000, LCDV_SCL, LCDV_SCL);
  pins_shift(bench, 0, 7);
  ASSERT_CONTAINS(pins_message(bench, "unknown-level"), "si is unknown (X)");
}

// The S6B0716's clock may be high for as little as 180 ns, and a byte has 16 edges.
Test(serial_bus, a_short_select_excuses_lost_clocks_only_if_a_legal_pulse_fits_between_samples) {
  static const int cases[][3] = {
      {181, 16 * 181 - 1, true}, {181, 16 * 181, false}, {180, 2000, false}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    pin_bench *bench =
        pins_open("s6b0716", LCDV_BUS_SPI, (lcdv_board){.sample_period = cases[i][0] * LCDV_NS}, 0);
    pins_reset(bench);
    pins_set(bench, 4000, LCDV_CS, 0);
    pins_set(bench, 600, LCDV_SCL, LCDV_SCL);
    pins_set(bench, cases[i][1] - 600, LCDV_CS, LCDV_CS);
    cr_expect_str_eq(pins_findings(bench),
                     cases[i][2] ? "unresolved clock-too-fast, unresolved partial-byte"
                                 : "error partial-byte",
                     "case %zu", i);
  }
}
