// What each reset clears, power save, and traces that begin without a reset.
#include <criterion/criterion.h>

#include "tests/page/chip.h"

enum { UNKNOWN = LCDV_REGISTER_UNKNOWN };

Test(page_reset, each_reset_clears_what_its_datasheet_lists) {
  static const struct {
    const char *part, *script, *name;
    int after_command, after_pin;
  } cases[] = {
      {"s1d15605", "AF", "display_on", 1, 0},
      {"s1d15605", "A1", "segments_reversed", 1, 0},
      {"s1d15605", "C8", "commons_reversed", 0, 0},
      {"s1d15605", "81 05", "volume", 32, 32},
      {"s1d15605", "25", "resistor_ratio", UNKNOWN, UNKNOWN},
      {"s1d15605", "AD 03 A5", "power_save", 2, 0},
      {"s1d15605", "E0", "read_modify_write", 0, 0},
      {"s1d15200", "B9", "page", 3, 3},
      {"s1d15200", "05", "column", 5, 0},
      {"s1d15200", "A8", "duty", 16, 32},
      {"s1d15400", "05", "column", 0, 0},
      {"s1d15206", "E0", "read_modify_write", 1, 0},
      {"s1d15300", "95", "volume", 0, 0},
      {"s1d15300", "A5 A4", "power_save", 2, 0},
      {"s1d15600", "C5", "output_status", 0, 0},
      {"s1d15705", "A8", "power_save", 1, 1},
      {"s1d15705", "A9", "power_save", 2, 0},
      {"s1d15710", "A8", "power_save", 1, 0},
      {"s1d15710", "34", "n_line_on", 1, 0},
      {"s1d15a06", "A4", "all_on", 1, 1},
      {"s1d15b01", "A2", "bias", 1, 1},
      {"s6b0728", "C8", "commons_reversed", 1, 0},
      {"s6b0728", "48 20", "duty", 32, 128},
      {"lcd65x132", "81 20", "volume", 0, 0},
      {"st7567", "21", "resistor_ratio", 4, 4},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    lcdv_model *model = chip_after(cases[i].part, cases[i].script);
    page_play(model, "E2");
    cr_expect_eq(register_of(model, cases[i].name), cases[i].after_command, "%s %s after E2",
                 cases[i].part, cases[i].name);
    model = chip_after(cases[i].part, cases[i].script);
    page_play(model, "reset");
    cr_expect_eq(register_of(model, cases[i].name), cases[i].after_pin, "%s %s after RES",
                 cases[i].part, cases[i].name);
  }
}

Test(page_reset, no_reset_touches_ram) {
  const lcdv_part *part;
  for (size_t i = 0; (part = page_part_at(i)) != NULL; i++) {
    lcdv_model *model = chip_after(part->id, "=5A E2 reset");
    cr_expect_str_eq(ram_at(model, register_of(model, "page"), 0), "5A", "%s", part->id);
  }
}

Test(page_reset, everything_is_unknown_before_the_first_reset) {
  const lcdv_part *part;
  for (size_t i = 0; (part = page_part_at(i)) != NULL; i++) {
    lcdv_model *model = chip_on_board((lcdv_board){.part = part}, 0);
    lcdv_register registers[LCDV_MAX_REGISTERS];
    for (size_t n = part->family->registers(model, registers); n-- > 0;) {
      cr_expect_eq(registers[n].value, UNKNOWN, "%s %s", part->id, registers[n].name);
    }
    cr_expect_eq(grid_of(model)->dots[0][0], LCDV_DOT_UNKNOWN, "%s", part->id);
  }
}

static lcdv_model *joined(const char *id, lcdv_bus bus, lcdv_start start, const char *script) {
  lcdv_board board = {.part = page_part(id),
                      .bus = bus,
                      .start = start,
                      .glass = {.width = 128, .height = 64},
                      .recorded = true};
  lcdv_model *model = chip_on_board(board, 0);
  page_play(model, script);
  return model;
}

Test(page_reset, a_trace_that_begins_in_mid_traffic_raises_nothing) {
  static const char *const cases[][2] = {
      {"st7565r", "=00*200 B1 10 00 =00*100 AF"},
      {"st7565r", "3F 2F AF"},
      {"s1d15605", "read read =00 EE =00 B0 10 00 E0 read read =00 EE"},
      {"s1d15600", "ED AF"},
      {"s1d15b01", "=00*3000 AF"},
      {"s1d15300", "A4 AF"},
      {"s6b0728", "2F AF"},
  };
  for (size_t i = 0; i < 2 * LCDV_COUNT(cases); i++) {
    lcdv_start start = i % 2 == 0 ? LCDV_START_UNKNOWN : LCDV_START_INITIALISED;
    const char *const *each = cases[i / 2];
    const char *broken = broken_rules(joined(each[0], LCDV_BUS_8080, start, each[1]));
    cr_expect_str_empty(broken, "%s, %s: %s", each[0], each[1], broken);
  }
}

Test(page_reset, a_late_trace_is_judged_once_it_is_in_step) {
  cr_assert_str_eq(broken_rules(joined("st7565r", LCDV_BUS_SPI, LCDV_START_UNKNOWN, "20 3F")),
                   "unknown-command");
  cr_assert_str_eq(broken_rules(joined("st7565r", LCDV_BUS_SPI, LCDV_START_UNKNOWN, "E2 2F AF")),
                   "ratio-not-set");
}

Test(page_reset, the_tail_of_a_spi3_data_run_is_not_taken_for_commands) {
  const char *tail = "FF 7E 28 A7 AF 48 00 70 FF deselect B0 10 00 70 00 01";
  lcdv_model *model = joined("s6b0728", LCDV_BUS_SPI3, LCDV_START_INITIALISED, tail);
  cr_assert_str_empty(broken_rules(model));
  cr_assert_eq(grid_of(model)->dots[0][0], LCDV_DOT_ON);

  const char *never_deselected = "FF 70 A7 B0 10 00 70 00 A7 B0 10 00 70 00 01";
  model = joined("s6b0728", LCDV_BUS_SPI3, LCDV_START_INITIALISED, never_deselected);
  cr_assert_eq(grid_of(model)->dots[0][0], LCDV_DOT_ON);
}

Test(page_reset, only_a_set_up_chip_shows_what_a_late_trace_draws) {
  const char *script = "=FF B0 10 00 =01";
  cr_assert_eq(grid_of(joined("st7565r", LCDV_BUS_SPI, LCDV_START_INITIALISED, script))->dots[0][0],
               LCDV_DOT_ON);
  cr_assert_eq(grid_of(joined("st7565r", LCDV_BUS_SPI, LCDV_START_UNKNOWN, script))->dots[0][0],
               LCDV_DOT_UNKNOWN);
}
