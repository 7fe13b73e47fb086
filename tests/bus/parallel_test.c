#include <criterion/criterion.h>

#include "tests/bus/pins.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

// An S1D15605 at 3.3 V on the 8080 bus, reset and selected. Its status is then 60h.
static pin_bench *ready(lcdv_board board) {
  board.timing.vdd_mv = 3300;
  pin_bench *bench = pins_open("s1d15605", LCDV_BUS_8080, board, 0);
  pins_reset(bench);
  pins_write(bench, false, 0xE3);
  return bench;
}

Test(parallel_bus, a_change_at_the_latching_edge_latches_the_old_value_with_no_hold) {
  pin_bench *bench = ready((lcdv_board){0});
  pins_set(bench, 1000, LCDV_D | LCDV_WR, 0xA6);
  pins_set(bench, 1000, LCDV_D | LCDV_WR, 0xA7 | LCDV_WR);
  cr_assert_str_eq(pins_findings(bench), "error tDH8");
  cr_assert_str_eq(bench->received, "cE3 cA6");
  ASSERT_CONTAINS(lcdv_display_findings(bench->display)->items[0].during, "A6");
}

Test(parallel_bus, the_select_can_be_the_strobe_and_a_deselected_chip_hears_nothing) {
  pin_bench *bench = ready((lcdv_board){0});
  pins_set(bench, 1000, LCDV_CS | LCDV_D, LCDV_CS | 0xA6);
  pins_set(bench, 1, LCDV_WR, 0);
  pins_set(bench, 1, LCDV_WR, LCDV_WR);
  pins_set(bench, 1, LCDV_WR, 0);
  pins_set(bench, 1000, LCDV_CS, 0);
  pins_set(bench, 59, LCDV_CS2, 0);
  cr_assert_str_eq(pins_findings(bench), "error tCCLW");
  cr_assert_str_eq(bench->received, "cE3 cA6");
}

Test(parallel_bus, x_counts_only_after_the_first_transfer_and_only_where_it_matters) {
  pin_bench *bench = pins_open("s1d15605", LCDV_BUS_8080, (lcdv_board){0}, 0);
  pins_make_unknown(bench, 0, LCDV_WR | LCDV_CS | LCDV_A0 | LCDV_D, false);
  pins_set(bench, 100, LCDV_WR | LCDV_CS, LCDV_WR | LCDV_CS);
  pins_reset(bench);
  pins_write(bench, false, 0xE3);
  pins_make_unknown(bench, 1000, LCDV_A0 | LCDV_D | LCDV_CS, false);
  cr_assert_eq(lcdv_display_findings(bench->display)->count, 0);
  pins_set(bench, 1000, LCDV_CS, 0);
  pins_make_unknown(bench, 1000, LCDV_WR, false);
  cr_assert_str_eq(pins_findings(bench), "error unknown-level");
  ASSERT_CONTAINS(pins_message(bench, "unknown-level"), "wr is unknown (X)");
}

Test(parallel_bus, an_undriven_data_line_is_named_and_its_bit_stays_unknown) {
  pin_bench *bench = ready((lcdv_board){0});
  pins_set(bench, 1000, LCDV_A0 | LCDV_D, LCDV_A0 | 0xFF);
  pins_make_unknown(bench, 1, 1 << 3, true);
  pins_set(bench, 1000, LCDV_WR, 0);
  pins_set(bench, 1000, LCDV_WR, LCDV_WR);
  ASSERT_CONTAINS(pins_message(bench, "unknown-level"), "d3 is not driven (Z)");
  cr_assert_str_eq(bench->received, "cE3 d1111x111");
}

Test(parallel_bus, rd_and_wr_together_are_an_error) {
  pin_bench *bench = ready((lcdv_board){0});
  pins_set(bench, 1000, LCDV_WR | LCDV_RD, 0);
  cr_assert_str_eq(pins_findings(bench), "error read-and-write");
}

Test(parallel_bus, the_host_may_drive_again_only_once_the_chip_has_let_go) {
  for (int wait = 99; wait <= 100; wait++) { // tOH8 max is 100 ns
    pin_bench *bench = ready((lcdv_board){0});
    pins_make_unknown(bench, 1000, LCDV_D, true);
    pins_set(bench, 1, LCDV_RD, 0);
    pins_set(bench, 1000, LCDV_RD, LCDV_RD);
    pins_set(bench, wait, LCDV_D, 0);
    cr_assert_str_eq(pins_findings(bench), wait == 99 ? "error bus-contention" : "");
  }
}

Test(parallel_bus, two_chips_read_at_once_are_two_drivers) {
  pin_bench *bench = ready((lcdv_board){.chips = 2});
  pins_make_unknown(bench, 1000, LCDV_D, true);
  pins_set(bench, 1000, LCDV_RD | LCDV_CS_B, 0);
  cr_assert_str_eq(pins_findings(bench), "error bus-contention");
}

static const char *recorded_status(lcdv_time sample_period, int before, int during, int width) {
  pin_bench *bench = ready((lcdv_board){.recorded = true, .sample_period = sample_period});
  pins_set(bench, 1000, LCDV_D, (uint32_t)before);
  pins_set(bench, 1000, LCDV_RD, 0);
  if (during < 0) {
    pins_make_unknown(bench, 50, LCDV_D, false);
  } else {
    pins_set(bench, 50, LCDV_D, (uint32_t)during);
  }
  pins_set(bench, width - 50, LCDV_RD, LCDV_RD);
  return pins_findings(bench);
}

Test(parallel_bus, a_recorded_read_is_compared_with_the_model) {
  cr_assert_str_eq(recorded_status(0, 0x12, 0x60, 500), "");
  cr_assert_str_eq(recorded_status(0, 0x60, 0x60, 500), "");
  cr_assert_str_eq(recorded_status(0, 0x12, 0x40, 500), "error recorded-read");
  cr_assert_str_eq(recorded_status(0, 0x12, 0x40, 130), "warning tACC8");
  cr_assert_str_eq(recorded_status(0, 0x12, 0x12, 500), "error bus-contention");
  cr_assert_str_eq(recorded_status(0, 0x12, -1, 500), "error bus-contention");
  cr_assert_str_eq(recorded_status(0, 0x00, 0x00, 500), "warning read-unanswered");
  cr_assert_str_eq(recorded_status(LCDV_NS, 0xFF, 0xFF, 500), "error recorded-read");
}

Test(parallel_bus, a_sampled_interval_is_an_error_only_when_surely_short) {
  static const char *const verdicts[] = {"error tCCLW", "unresolved tCCLW", ""};
  for (int i = 0; i < 3; i++) { // 50, 60 and 70 ns against 60 ns, at 10 ns a sample
    pin_bench *bench = ready((lcdv_board){.sample_period = 10 * LCDV_NS});
    pins_set(bench, 1000, LCDV_WR, 0);
    pins_set(bench, 50 + 10 * i, LCDV_WR, LCDV_WR);
    cr_assert_str_eq(pins_findings(bench), verdicts[i]);
  }
}

Test(parallel_bus, a_strobe_that_is_active_when_the_trace_begins_is_decoded_but_not_timed) {
  pin_bench *bench =
      pins_open("s1d15605", LCDV_BUS_8080, (lcdv_board){.start = LCDV_START_INITIALISED},
                LCDV_CS | LCDV_WR | 0xE3);
  pins_set(bench, 1, LCDV_WR | LCDV_D, LCDV_WR);
  cr_assert_str_eq(pins_findings(bench), "");
  cr_assert_str_eq(bench->received, "cE3");
}

Test(parallel_bus, a_finding_lists_the_unknown_pins_by_name) {
  static const struct {
    uint32_t pins;
    bool floats;
    const char *start;
  } cases[] = {{0x04, false, "d2 is unknown (X) "}, {0x83, true, "d0, d1, d7 are not driven (Z) "}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    pin_bench *bench = pins_open("s1d15605", LCDV_BUS_8080, (lcdv_board){0}, 0);
    pins_reset(bench);
    pins_set(bench, 4000, LCDV_CS, 0);
    pins_make_unknown(bench, 4000, cases[i].pins, cases[i].floats);
    pins_set(bench, 4000, LCDV_WR, 0);
    pins_set(bench, 4000, LCDV_WR, LCDV_WR);
    const char *message = pins_message(bench, "unknown-level");
    cr_expect_eq(strstr(message, cases[i].start), message, "%s", message);
  }
}

Test(parallel_bus, after_a_gap_in_the_capture_a_warning_is_only_unresolved) {
  for (int has_gap = 0; has_gap < 2; has_gap++) {
    pin_bench *bench = pins_open("s1d15605", LCDV_BUS_8080, (lcdv_board){0}, 0);
    pins_reset(bench);
    pins_write(bench, false, 0xE3);
    if (has_gap) {
      bench->pins.time += LCDV_MS;
      lcdv_display_resume(bench->display, &bench->pins);
    }
    pins_reset(bench);
    pins_write(bench, false, 0xAF);
    cr_assert_str_eq(pins_findings(bench),
                     has_gap ? "unresolved no-lcd-supply" : "warning no-lcd-supply");
  }
}

Test(parallel_bus, an_address_that_moves_inside_the_strobe_is_named_as_such) {
  pin_bench *bench = pins_open("s1d15605", LCDV_BUS_8080, (lcdv_board){0}, 0);
  pins_reset(bench);
  pins_set(bench, 4000, LCDV_CS, 0);
  pins_set(bench, 4000, LCDV_WR, 0);
  pins_set(bench, 4000, LCDV_A0, LCDV_A0);
  pins_set(bench, 4000, LCDV_WR, LCDV_WR);
  ASSERT_CONTAINS(lcdv_display_findings(bench->display)->items[0].message,
                  "it changed during the strobe");
}

Test(parallel_bus, a_recorded_read_is_not_compared_on_lines_that_float) {
  for (uint32_t line = 1; line <= 0x80; line <<= 1) {
    for (int is_wrong_elsewhere = 0; is_wrong_elsewhere < 2; is_wrong_elsewhere++) {
      pin_bench *bench = ready((lcdv_board){.recorded = true});
      pins_set(bench, 1000, LCDV_RD, 0);
      pins_set(bench, 50, LCDV_D, 0x60 ^ (is_wrong_elsewhere ? 0xFF : line));
      pins_make_unknown(bench, 1, line, true);
      pins_set(bench, 500, LCDV_RD, LCDV_RD);
      cr_expect_str_eq(pins_findings(bench), is_wrong_elsewhere ? "error recorded-read" : "");
    }
  }
}

Test(parallel_bus, a_second_chip_shares_the_select_or_enable_that_it_has_no_pin_for) {
  static const struct {
    uint32_t unwired, active;
    uint64_t transfers;
  } cases[] = {{LCDV_CS_B, LCDV_E_B, 0},          {LCDV_CS_B, LCDV_CS | LCDV_E_B, 1},
               {LCDV_E_B, LCDV_CS_B | LCDV_E, 1}, {LCDV_CS_B | LCDV_E_B, LCDV_CS | LCDV_E, 2},
               {0, LCDV_CS | LCDV_E_B, 0},        {0, LCDV_CS_B | LCDV_E, 0}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    pin_bench *bench = pins_open("s1d15605", LCDV_BUS_6800, (lcdv_board){.chips = 2}, 0xE3);
    bench->display = keep(lcdv_display_new(&(lcdv_display_setup){
        .board = *lcdv_display_board(bench->display), .wired = LCDV_ALL_PINS & ~cases[i].unwired}));
    pins_set(bench, 4000, cases[i].active, LCDV_E | LCDV_E_B);
    pins_set(bench, 4000, cases[i].active, LCDV_CS | LCDV_CS_B);
    cr_expect_eq(lcdv_display_transfers(bench->display), cases[i].transfers, "case %zu", i);
  }
}
