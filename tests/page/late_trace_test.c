// What stays unknown in a trace that begins after the chip was set up, and what settles it.
#include <criterion/criterion.h>

#include "tests/page/chip.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

static lcdv_model *joined(const char *id, lcdv_start start, const char *script) {
  lcdv_model *model = chip_on_board((lcdv_board){.part = page_part(id), .start = start}, 0);
  page_play(model, script);
  return model;
}

Test(late_trace, the_usual_set_up_fixes_the_picture_but_not_the_supply_or_the_address) {
  static const char unknown[] = " page column read_modify_write bias power_control resistor_ratio"
                                " volume booster indicator_on indicator_mode ";
  for (size_t i = 0; page_part_at(i) != NULL; i++) {
    const lcdv_part *part = page_part_at(i);
    lcdv_register registers[LCDV_MAX_REGISTERS];
    lcdv_model *model = joined(part->id, LCDV_START_INITIALISED, "");
    const size_t count = part->family->registers(model, registers);
    for (const lcdv_register *each = registers; each < registers + count; each++) {
      const char *name = text_of(" %s ", each->name);
      const int wanted = strstr(unknown, name)                        ? LCDV_REGISTER_UNKNOWN
                         : strstr(" display_on oscillator_on ", name) ? 1
                         : strstr(" all_on power_save start_line inverse ", name) ? 0
                                                                                  : each->value;
      if (each->value != wanted) {
        cr_expect_fail("%s: %s is %d", part->id, each->name, each->value);
      }
    }
    cr_expect_str_empty(broken_rules(model), "%s", part->id);
  }
}

Test(late_trace, a_dot_is_known_only_once_every_setting_behind_it_is) {
  static const char *const settings[][2] = {{"A0", "segments_reversed"},
                                            {"C0", "commons_reversed"},
                                            {"40", "start_line"},
                                            {"A6", "inverse"},
                                            {"A4", "all_on"}};
  for (size_t missing = 0; missing <= LCDV_COUNT(settings); missing++) {
    for (lcdv_start start = LCDV_START_POWER_ON; start <= LCDV_START_UNKNOWN; start++) {
      lcdv_model *model = joined("s1d15605", start, "25 2F B0 10 00 =01");
      for (size_t i = 0; i < LCDV_COUNT(settings); i++) {
        page_play(model, i != missing ? settings[i][0] : "");
      }
      page_play(model, "AF");
      const bool is_whole = missing == LCDV_COUNT(settings);
      cr_expect_eq(grid_of(model)->dots[0][0], is_whole ? LCDV_DOT_ON : LCDV_DOT_UNKNOWN);
      const bool is_at_fault = !is_whole && start == LCDV_START_POWER_ON;
      cr_assert_str_eq(broken_rules(model), is_at_fault ? "register-not-set" : "");
      if (is_at_fault) {
        ASSERT_CONTAINS(model->findings->items[0].message, settings[missing][1]);
      }
    }
  }
}

Test(late_trace, only_its_first_byte_may_be_the_operand_of_an_unseen_command) {
  static const char *const cases[][2] = {{"3F", ""},
                                         {"A8", "unknown-command"},
                                         {"E3 3F", "unknown-command"},
                                         {"=00 3F", "unknown-command"},
                                         {"status 3F", ""},
                                         {"reset 3F", "unknown-command"}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    cr_expect_str_eq(broken_rules(joined("s1d15605", LCDV_START_UNKNOWN, cases[i][0])), cases[i][1],
                     "%s", cases[i][0]);
  }
}

Test(late_trace, a_write_to_an_unknown_address_spoils_only_the_cells_that_it_may_have_hit) {
  static const char *const cases[][2] = {{"", "00 00 00 00"},
                                         {"EE =FF", "00 00 ?? ??"},
                                         {"EE =FF B0 =FF", "?? ?? ?? ??"},
                                         {"EE 10 =FF", "00 00 ?? ??"},
                                         {"EE 10 01 =FF", "00 00 00 FF"}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    lcdv_model *model = joined("s1d15605", LCDV_START_UNKNOWN, "");
    draw(model, 2, 0, 2);
    page_play(model, cases[i][0]);
    const char *cells = text_of("%s %s %s %s", ram_at(model, 0, 0), ram_at(model, 0, 1),
                                ram_at(model, 1, 0), ram_at(model, 1, 1));
    cr_expect_str_eq(cells, cases[i][1], "%s: %s", cases[i][0], cells);
  }
}
