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

// The commands for a plain picture, each with the register that it sets.
static const struct {
  const char *part, *supply;
  const char *settings[9][2];
} plain_pictures[] = {
    {"s1d15605",
     "25 2F",
     {{"A0", "segments_reversed"},
      {"C0", "commons_reversed"},
      {"40", "start_line"},
      {"A6", "inverse"},
      {"A4", "all_on"}}},
    {"s1d15600",
     "25 ED",
     {{"A0", "segments_reversed"},
      {"C5", "commons_reversed"},
      {"40", "start_line"},
      {"A6", "inverse"},
      {"A9", "duty"},
      {"A4", "all_on"}}},
    {"s6b0728",
     "AB 25 2B",
     {{"A0", "segments_reversed"},
      {"C0", "commons_reversed"},
      {"40 00", "start_line"},
      {"A6", "inverse"},
      {"A4", "all_on"},
      {"44 00", "first_common"},
      {"48 80", "duty"},
      {"E1", "power_save"}}},
};

static void expect_dot_without(size_t picture, size_t missing, lcdv_start start) {
  const char *const(*settings)[2] = plain_pictures[picture].settings;
  lcdv_model *model = joined(plain_pictures[picture].part, start, plain_pictures[picture].supply);
  for (size_t i = 0; settings[i][0] != NULL; i++) {
    page_play(model, i != missing ? settings[i][0] : "");
  }
  page_play(model, "B0 10 00 =01 AF");
  const bool is_whole = settings[missing][0] == NULL;
  cr_expect_eq(grid_of(model)->dots[0][0], is_whole ? LCDV_DOT_ON : LCDV_DOT_UNKNOWN);
  const bool is_at_fault = !is_whole && start == LCDV_START_POWER_ON;
  cr_assert_str_eq(broken_rules(model), is_at_fault ? "register-not-set" : "");
  if (is_at_fault) {
    ASSERT_CONTAINS(model->findings->items[0].message, settings[missing][1]);
  }
}

Test(late_trace, a_dot_is_known_only_once_every_setting_behind_it_is) {
  for (size_t i = 0; i < LCDV_COUNT(plain_pictures); i++) {
    size_t missing = 0;
    do {
      expect_dot_without(i, missing, LCDV_START_POWER_ON);
      expect_dot_without(i, missing, LCDV_START_UNKNOWN);
    } while (plain_pictures[i].settings[missing++][0] != NULL);
  }
}

Test(late_trace, the_icon_line_is_unknown_until_duty_plus_1_is_set_either_way) {
  static const char *const commands[] = {
      [LCDV_DOT_OFF] = "AA", [LCDV_DOT_ON] = "AB", [LCDV_DOT_UNKNOWN] = ""};
  for (size_t dot = 0; dot < LCDV_COUNT(commands); dot++) {
    lcdv_model *model = joined("s1d15600", LCDV_START_UNKNOWN, "A0 C5 40 A6 A4 A9 B8 10 00 =01 AF");
    page_play(model, commands[dot]);
    cr_expect_eq(grid_of(model)->dots[64][0], dot);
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
