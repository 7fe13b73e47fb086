#include <criterion/criterion.h>

#include "tests/bus/pins.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

static const char *without_pulse(lcdv_start start, uint8_t command) {
  pin_bench *bench = pins_open("st7565r", LCDV_BUS_8080, (lcdv_board){.start = start}, 0);
  pins_write(bench, false, command);
  pins_write(bench, true, 0x00);
  return pins_findings(bench);
}

Test(reset_pin, its_absence_is_judged_by_what_the_trace_can_show) {
  cr_assert_str_eq(without_pulse(LCDV_START_POWER_ON, 0xE3), "warning no-reset");
  cr_assert_str_eq(without_pulse(LCDV_START_POWER_ON, 0xE2), "warning command-reset-only");
  cr_assert_str_eq(without_pulse(LCDV_START_UNKNOWN, 0xE3), "warning no-reset");
  cr_assert_str_eq(without_pulse(LCDV_START_UNKNOWN, 0xE2), "");
  cr_assert_str_eq(without_pulse(LCDV_START_INITIALISED, 0xE3), "");
}

Test(reset_pin, a_write_while_it_is_active_is_an_error) {
  pin_bench *bench = pins_open("s1d15605", LCDV_BUS_8080, (lcdv_board){0}, LCDV_RES);
  pins_write(bench, false, 0xE3);
  cr_assert_str_eq(pins_findings(bench), "error access-during-reset");
}

Test(reset_pin, a_serial_byte_that_begins_in_reset_is_an_error) {
  pin_bench *bench = pins_open("s1d15605", LCDV_BUS_SPI, (lcdv_board){0}, LCDV_RES);
  pins_set(bench, 4000, LCDV_CS, 0);
  pins_shift(bench, 0, 4);
  pins_set(bench, 4000, LCDV_RES, LCDV_RES);
  cr_assert_str_eq(pins_findings(bench), "error access-during-reset");
}

Test(reset_pin, a_short_low_at_power_on_counts_only_if_no_real_pulse_follows) {
  for (int follows = 0; follows < 2; follows++) {
    pin_bench *bench = pins_open("s1d15605", LCDV_BUS_8080, (lcdv_board){0}, LCDV_RES);
    pins_set(bench, 20, LCDV_RES, LCDV_RES);
    if (follows) {
      pins_reset(bench);
    }
    pins_write(bench, false, 0xE3);
    cr_assert_str_eq(pins_findings(bench), follows ? "" : "error tRW");
  }
}

Test(reset_pin, resting_low_on_an_sed1520_selects_the_8080_bus) {
  pin_bench *bench = pins_open("s1d15200", LCDV_BUS_6800, (lcdv_board){0}, LCDV_RES);
  pins_reset(bench);
  pins_write(bench, false, 0xAE);
  cr_assert_str_eq(pins_findings(bench), "error wrong-bus-selected");
  ASSERT_CONTAINS(pins_message(bench, "wrong-bus-selected"), "selects the 8080 bus");
}

Test(reset_pin, mode_pins_reset_when_both_low_and_otherwise_pick_the_bus) {
  for (int is_right = 0; is_right < 2; is_right++) {
    pin_bench *bench = pins_open("s1d15206", LCDV_BUS_6800, (lcdv_board){0}, LCDV_SR1 | LCDV_SR2);
    pins_set(bench, 30000, LCDV_SR1 | LCDV_SR2, is_right ? LCDV_SR1 | LCDV_SR2 : LCDV_SR2);
    pins_write(bench, false, 0xAE);
    cr_assert_str_eq(pins_findings(bench), is_right ? "" : "error wrong-bus-selected");
  }
}

Test(reset_pin, x_on_it_after_the_first_transfer_is_an_error) {
  pin_bench *bench = pins_open("s1d15605", LCDV_BUS_8080, (lcdv_board){0}, 0);
  pins_reset(bench);
  pins_write(bench, false, 0xE3);
  pins_make_unknown(bench, 1000, LCDV_RES, true);
  cr_assert_str_eq(pins_findings(bench), "error unknown-level");
}

Test(reset_pin, an_observer_hears_of_it_once_as_the_pulse_ends) {
  pin_bench *bench = pins_open("s1d15605", LCDV_BUS_8080, (lcdv_board){0}, 0);
  pins_set(bench, 1000, LCDV_RES, 0);
  cr_assert_eq(bench->resets, 0);
  pins_set(bench, 4000, LCDV_RES, LCDV_RES);
  cr_assert_eq(bench->resets, 1);
  cr_assert_eq(bench->reset_at, 5000 * LCDV_NS);
}

Test(reset_pin, a_board_that_does_not_wire_it_still_needs_the_reset_command) {
  for (int commands = 0; commands < 2; commands++) {
    pin_bench *bench =
        pins_open("st7565r", LCDV_BUS_8080, (lcdv_board){.start = LCDV_START_POWER_ON}, 0);
    bench->display = keep(lcdv_display_new(
        &(lcdv_display_setup){.board = *lcdv_display_board(bench->display),
                              .wired = LCDV_ALL_PINS & ~(LCDV_RES | LCDV_SR1 | LCDV_SR2)}));
    pins_write(bench, false, commands ? 0xE2 : 0xE3);
    pins_write(bench, true, 0x00);
    cr_assert_str_eq(pins_findings(bench), commands ? "" : "warning no-reset");
  }
}
