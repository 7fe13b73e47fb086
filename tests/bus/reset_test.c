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

// The S1D15206's pin table gives SR1 and SR2 for each bus.
Test(reset_pin, wrong_mode_pins_are_told_the_levels_of_the_bus_in_use) {
  static const struct {
    lcdv_bus bus;
    uint32_t levels;
    const char *cure;
  } modes[] = {{LCDV_BUS_8080, LCDV_SR2, "for 8080 they must be 0 and 1"},
               {LCDV_BUS_6800, LCDV_SR1 | LCDV_SR2, "for 6800 they must be 1 and 1"},
               {LCDV_BUS_SPI, LCDV_SR1, "for spi they must be 1 and 0"}};
  for (size_t used = 0; used < LCDV_COUNT(modes); used++) {
    for (size_t set = 0; set < LCDV_COUNT(modes); set++) {
      pin_bench *bench = pins_open("s1d15206", modes[used].bus, (lcdv_board){0}, 0);
      pins_set(bench, 4000, LCDV_SR1 | LCDV_SR2, 0);
      pins_set(bench, 30000, LCDV_SR1 | LCDV_SR2, modes[set].levels);
      pins_send(bench, false, 0xAE);
      cr_assert_str_eq(pins_findings(bench), set == used ? "" : "error wrong-bus-selected");
      if (set != used) {
        ASSERT_CONTAINS(pins_message(bench, "wrong-bus-selected"), modes[used].cure);
      }
    }
  }
}

Test(reset_pin, an_sed1520_at_the_wrong_rest_level_is_told_the_right_one) {
  static const char *const cures[] = {
      [LCDV_BUS_8080] = "RES is high, and that level selects the 6800 bus; for 8080 cycles RES "
                        "must rest low and pulse high",
      [LCDV_BUS_6800] = "RES is low, and that level selects the 8080 bus; for 6800 cycles RES "
                        "must rest high and pulse low"};
  for (lcdv_bus bus = LCDV_BUS_8080; bus <= LCDV_BUS_6800; bus++) {
    pin_bench *bench = pins_open("s1d15200", bus, (lcdv_board){0}, LCDV_RES);
    pins_write(bench, false, 0xAE);
    cr_expect_str_eq(pins_message(bench, "wrong-bus-selected"), cures[bus]);
  }
}

Test(reset_pin, a_missing_pulse_names_the_parts_own_pins_and_the_first_access) {
  static const struct {
    const char *part;
    lcdv_start start;
    const char *pins;
  } cases[] = {{"s1d15605", LCDV_START_POWER_ON, "pulse on RES "},
               {"s1d15605", LCDV_START_UNKNOWN, "pulse on RES "},
               {"s1d15206", LCDV_START_POWER_ON, "pulse on SR1 and SR2 "}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    pin_bench *bench =
        pins_open(cases[i].part, LCDV_BUS_8080, (lcdv_board){.start = cases[i].start}, 0);
    pins_write(bench, false, 0xAE);
    pins_write(bench, false, 0xAE);
    cr_assert_str_eq(pins_findings(bench), "warning no-reset");
    const lcdv_finding *finding = &lcdv_display_findings(bench->display)->items[0];
    ASSERT_CONTAINS(finding->message, cases[i].pins);
    cr_expect_eq(strstr(finding->message, "--initialised") != NULL,
                 cases[i].start == LCDV_START_UNKNOWN);
    cr_expect_eq(finding->time, 8 * LCDV_US);
  }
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
