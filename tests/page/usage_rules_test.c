// Each usage rule fires on its fault, alone, and stays quiet on the nearest good traffic.
#include <criterion/criterion.h>
#include <string.h>

#include "tests/page/chip.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

#define SUPPLY "25 81 20 2F "
#define STAGES "2C +50000 2E +1000 2F "

static const struct {
  const char *rule;
  const char *part;
  const char *bad;
  const char *good;
} cases[] = {
    {"unknown-command", "s1d15605", "A8", "A6"},
    {"unknown-command", "s1d15210", "A9", "A4"},
    {"unknown-command", "s6b0716", "18", "17"},
    {"unknown-command", "s6b0728", "65", "64"},
    {"unknown-command", "lcd65x132", "C1", "C8"},
    {"unknown-command", "st7565p", "AC", "F8 00"},
    {"test-command", "s1d15605", "F8 00", "E3"},
    {"test-command", "s1d15300", "F1", "F0"},
    {"test-command", "s1d15a06", "D0", "CF"},
    {"test-command", "st7567", "FE", "F8 01"},
    {"broken-command", "s1d15605", "81 =20 20", "81 status 20"},
    {"broken-command", "s1d15605", "=00 AD =00 =00 01", "AC =00 =00"},
    {"broken-command", "s1d15605", "81 read 20", "81 20 read"},
    {"broken-command", "s1d15605", "81", "81 reset"},
    {"broken-command", "st7565r", "25 2F 81 AF", "25 2F 81 AF AF"},
    {"broken-command", "st7565r", "25 2F 81 AF A0", "25 2F AF 81 AF"},
    {"broken-command", "st7565r", "25 2F 81 AF E3", "25 2F 81 AE"},
    {"unlisted-value", "s6b0716", "81 20", "81 81"},
    {"unlisted-value", "lcd65x132", "81 40", "81 3F"},
    {"unlisted-value", "st7567", "F8 03", "F8 01"},
    {"unlisted-value", "st7565r", "F8 02", "F8 03"},
    {"unlisted-value", "st7565r", "AC A2", "AC 00 A2"},
    {"unlisted-value", "s6b0728", "48 0F", "48 10"},
    {"unlisted-value", "s6b0728", "48 81", "48 80"},
    {"unlisted-value", "s1d15600", "C3", "C4"},
    {"unlisted-value", "s1d15601", "C4", "C3"},
    {"past-last-column", "s1d15605", "=00*133", "=00*132 read read"},
    {"past-last-column", "s1d15605", "=00*132 B1 =00", "=00*132 B1 10 00 =00"},
    {"past-last-column", "s1d15200", "=00*81", "=00*80"},
    {"past-last-column", "s1d15710", "=00*257", "=00*256"},
    {"past-last-column", "st7567", "=00*133", "=00*132"},
    {"no-such-column", "s1d15605", "18 04 =00", "0F 18 03 =00"},
    {"no-such-column", "s1d15a06", "16 06 read", "1E 05 read read"},
    {"no-such-column", "s1d15200", "50", "4F"},
    {"no-such-page", "s1d15605", "B9", "B8"},
    {"no-such-page", "s1d15206", "BD", "BC"},
    {"column-in-modify", "s1d15605", "E0 01 EE", "E0 B1 EE 01"},
    {"column-in-modify", "s1d15200", "E0 E2 01", "E0 reset 01"},
    {"unpaired-modify", "s1d15605", "E0 E0 EE", "E0 EE E0 EE =00"},
    {"unpaired-modify", "s1d15200", "EE =00", "EE 00 =00"},
    {"modify-across-pages", "s1d15b01", "18 03 E0 =00 =00 EE", "18 03 E0 =00 EE B0 =00"},
    {"set-while-on", "lcd65x132", SUPPLY "AF 41", SUPPLY "AF 40 AE 41 AF"},
    {"set-while-on", "s6b0728", "AB 25 2B AF 48 20", "AB 25 2B 48 20 AF"},
    {"no-lcd-supply", "s1d15605", "AF", SUPPLY "AF"},
    {"no-lcd-supply", "s1d15605", "25 2E AF", "29 AF"},
    {"no-lcd-supply", "s1d15605", SUPPLY "AF 28", SUPPLY "AF AE A5 28"},
    {"no-lcd-supply", "s1d15206", "B7 AF AE A5 A4 AF", "B7 AF AE A5 A4 AF B7"},
    {"no-lcd-supply", "s1d15602", "AF", "AF 25 ED"},
    {"power-combination", "s1d15605", "25 2D AF", "25 2C 2E 2F AF"},
    {"power-combination", "s1d15206", "B1 AF", "B4 AF"},
    {"power-combination", "s1d15b01", "2C 2F", "2F"},
    {"power-combination", "s1d15602", "34 25 ED AF", "34 20 25 ED AF"},
    {"power-up-order", "s1d15602", "25", "25 ED"},
    {"power-up-order", "s1d15602", "ED", "25 24"},
    {"power-up-order", "s6b0728", "2B 2F", "2B"},
    {"power-up-wait", "s6b0728", "2F", STAGES "2F"},
    {"power-up-wait", "s6b0728", "2C +49999 2E +1000 2F", STAGES},
    {"power-up-wait", "s6b0728", "2C +50000 2E +999 2F", STAGES},
    {"ratio-not-set", "st7565r", "2F AF", "2F AF 25"},
    {"ratio-not-set", "s1d15605", "25 E2 2F AF AE", "E2 25 2F AF E2 25 AE"},
    {"ratio-not-set", "s1d15705", "AB 2F AF", "AB 20 2F AF"},
    {"volume-zero", "st7567", "81 00 2F AF", "81 01 2F AF"},
    {"volume-zero", "st7567", "2F AF 81 00", "2F AF 81 00 81 20 81 00 AE"},
    {"volume-zero", "lcd65x132", "2F AF", "2F AF 81 20"},
    {"lcd-overvoltage", "st7565r", "27 81 3E 2F", "27 81 3D 2F"},
    {"lcd-overvoltage", "s1d15708", "24 81 38 2F", "24 81 37 2F"},
    {"lcd-overvoltage", "s6b0728", "27 81 2C 2B", "27 81 2B 2B"},
    {"oscillator-off", "s1d15710", SUPPLY "AF", SUPPLY "AB AF"},
    {"oscillator-off", "s6b0728", "25 2B AF", "25 2B AF AB"},
    {"no-commons", "s1d15600", "25 ED AF", "C5 25 ED AF AE CF AA A5"},
    {"still-all-on", "s1d15a06", "23 2F AF", "23 2F A5 AF"},
    {"still-asleep", "s6b0716", "81 90 2F A5 AF", "81 90 2F A5 AF A4"},
    {"still-asleep", "s1d15300", "2F A5 A4 AF", "2F A5 A4 AD AF"},
};

Test(page_rules, each_fault_breaks_its_rule_and_no_other) {
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    const char *broken = broken_rules(chip_after(cases[i].part, cases[i].bad));
    cr_expect_str_eq(broken, cases[i].rule, "%s, %s: \"%s\", not %s", cases[i].part, cases[i].bad,
                     broken, cases[i].rule);
  }
}

Test(page_rules, the_nearest_good_traffic_is_quiet) {
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    const char *broken = broken_rules(chip_after(cases[i].part, cases[i].good));
    cr_expect_str_empty(broken, "%s, %s: %s", cases[i].part, cases[i].good, broken);
  }
}

// Sets the start line, the segment order and inverse display to 1, where the part has them.
static const char *with_another_picture(const char *id, const char *script) {
  static const lcdv_purpose purposes[] = {LCDV_FOR_START_LINE, LCDV_FOR_SEGMENT_ORDER,
                                          LCDV_FOR_INVERSE};
  for (size_t i = 0; i < LCDV_COUNT(purposes); i++) {
    const lcdv_command *command = lcdv_command_for(page_part(id), purposes[i]);
    if (command != NULL) {
      script = command->operands != 0 ? text_of("%02X 01 %s", command->value, script)
                                      : text_of("%02X %s", command->value | 1, script);
    }
  }
  return broken_rules(chip_after(id, script));
}

Test(page_rules, no_verdict_depends_on_how_the_picture_is_turned) {
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    if (strcmp(cases[i].rule, "set-while-on") == 0) {
      continue; // it is about the start line itself
    }
    const char *bad = with_another_picture(cases[i].part, cases[i].bad);
    cr_expect_str_eq(bad, cases[i].rule, "%s, %s: \"%s\"", cases[i].part, cases[i].bad, bad);
    const char *good = with_another_picture(cases[i].part, cases[i].good);
    cr_expect_str_empty(good, "%s, %s: %s", cases[i].part, cases[i].good, good);
  }
}

Test(page_rules, what_one_part_forbids_another_allows) {
  static const char *const allowed[][2] = {
      {"lcd65x132", "E0 01 EE"}, {"s1d15b01", "=00*2000"}, {"st7567", "2F AF"},
      {"s1d15300", "2F AF"},     {"s1d15200", "AF"},       {"st7565r", "81 AA"},
      {"s1d15602", "CF"},        {"s6b0728", "B9 BF =00"}, {"s1d15705", SUPPLY "AB AF A9"},
  };
  for (size_t i = 0; i < LCDV_COUNT(allowed); i++) {
    const char *broken = broken_rules(chip_after(allowed[i][0], allowed[i][1]));
    cr_expect_str_empty(broken, "%s, %s: %s", allowed[i][0], allowed[i][1], broken);
  }
}

static const char *rules_on_bus(const char *id, lcdv_bus bus, const char *script) {
  lcdv_model *model = chip_on_board((lcdv_board){.part = page_part(id), .bus = bus}, 0);
  page_play(model, script);
  return broken_rules(model);
}

Test(page_rules, a_spi3_run_must_be_as_long_as_announced) {
  cr_assert_str_eq(rules_on_bus("s6b0728", LCDV_BUS_SPI3, "reset 70 02 FF FF deselect E3"),
                   "short-data-run");
  cr_assert_str_eq(rules_on_bus("s6b0728", LCDV_BUS_SPI3, "reset 70 02 FF FF"), "short-data-run");
  cr_assert_str_empty(rules_on_bus("s6b0728", LCDV_BUS_SPI3, "reset 70 02 FF FF FF deselect"));
}

Test(page_rules, the_undescribed_serial_read_is_not_passed_in_silence) {
  cr_assert_str_eq(rules_on_bus("lcd65x132", LCDV_BUS_SPI, "reset 37"), "not-modelled");
}

Test(page_rules, the_reset_command_alone_leaves_part_of_the_picture_unset) {
  cr_assert_str_eq(rules_on_bus("st7565r", LCDV_BUS_SPI, "E2 A0 A4 " SUPPLY "AF"),
                   "register-not-set");
  cr_assert_str_empty(rules_on_bus("st7565r", LCDV_BUS_SPI, "E2 A0 A4 A6 " SUPPLY "AF"));
}

Test(page_rules, a_slave_needs_no_supply_or_oscillator_of_its_own) {
  lcdv_board board = {.part = page_part("s1d15705"), .chips = 2};
  lcdv_model *master = chip_on_board(board, 0);
  lcdv_model *slave = chip_on_board(board, 1);
  page_play(master, "reset AF");
  page_play(slave, "reset AF");
  cr_assert_str_eq(broken_rules(master), "no-lcd-supply oscillator-off");
  cr_assert_str_empty(broken_rules(slave));
}

static lcdv_model *drawn(const char *id, lcdv_glass glass, const char *set_up, int pages, int first,
                         int count) {
  lcdv_model *model = chip_on_board((lcdv_board){.part = page_part(id), .glass = glass}, 0);
  page_play(model, "reset");
  page_play(model, set_up);
  draw(model, pages, first, count);
  return model;
}

Test(page_rules, a_frame_beside_the_glass_is_named) {
  lcdv_glass wide = {.width = 128, .height = 64};
  lcdv_model *model = drawn("st7565r", wide, SUPPLY "A1 AF", 8, 0, 128);
  cr_assert_str_eq(broken_rules(model), "unwritten-columns");
  ASSERT_CONTAINS(model->findings->items[0].message, "shows columns 4 to 131");

  cr_assert_str_eq(broken_rules(drawn("st7565r", wide, SUPPLY "AF", 8, 0, 124)),
                   "unwritten-columns");
  cr_assert_str_eq(broken_rules(drawn("s6b0716", (lcdv_glass){0}, "81 90 2F AF", 4, 0, 100)),
                   "unwritten-columns");
  lcdv_glass low = {.width = 132, .height = 32};
  cr_assert_str_eq(broken_rules(drawn("st7565r", low, SUPPLY "C8 AF", 4, 0, 132)),
                   "unwritten-lines");
}

Test(page_rules, frames_that_cover_the_glass_and_small_updates_are_quiet) {
  lcdv_glass wide = {.width = 128, .height = 64};
  cr_assert_str_empty(broken_rules(drawn("st7565r", wide, SUPPLY "A1 AF", 8, 4, 128)));
  cr_assert_str_empty(broken_rules(drawn("st7565r", wide, SUPPLY "A1 AF", 8, 0, 132)));
  cr_assert_str_empty(broken_rules(drawn("st7565r", wide, SUPPLY "A1 AF", 8, 0, 8)));
  cr_assert_str_empty(broken_rules(drawn("st7565r", (lcdv_glass){0}, SUPPLY "A1 AF", 8, 0, 128)));
}

Test(page_rules, a_missing_supply_names_the_parts_own_command_for_it) {
  static const char *const cures[][2] = {
      {"s1d15605", "send 2F first,"},
      {"s1d15602", "send 25 first,"},
      {"s1d15206", "send B7 first and again after each power save,"}};
  for (size_t i = 0; i < LCDV_COUNT(cures); i++) {
    lcdv_model *model = chip_after(cures[i][0], "AF");
    cr_assert_str_eq(broken_rules(model), "no-lcd-supply");
    const char *message = model->findings->items[0].message;
    cr_expect_not_null(strstr(message, cures[i][1]), "%s", message);
  }
}

Test(page_rules, a_message_has_the_bytes_and_figures_of_its_case) {
  static const char *const messages[][3] = {
      {"s1d15605", "A8", "A8 is not a command of s1d15605"},
      {"s1d15605", "81 =20 20", "display data comes between 81"},
      {"s1d15605", "81 read 20", "a data read comes between 81"},
      {"s1d15605", "81", "ends after 81"},
      {"st7565r", "25 2F 81 AF", "second byte of 81"},
      {"s1d15605", "B9", "page 9 is selected, but the last page is 8;"},
      {"s1d15200", "50", "column 80 is selected, but the last column is 79;"},
      {"s1d15605", "18 04 =00", "a write at column 132, but the last column is 131"},
      {"s1d15605", "=00*133", "column (131): the counter stays there"},
      {"s1d15605", "F8", "booster only on Sitronix"},
      {"s6b0728", "48 0F", "1/15, which the chip ignores: it takes 1/16 to 1/128"},
      {"lcd65x132", SUPPLY "AF 41", "start_line goes from 0 to 1"},
      {"s6b0716", "81 20", "after 81 must be 80 to 9F, but 20"},
      {"lcd65x132", "81 40", "after 81 must be 00 to 3F, but 40"},
      {"st7567", "F8 03", "after F8 must be 00 to 01, but 03"},
      {"s1d15605", "25 2D AF", "power control 2D, which the datasheet gives no use; 2F runs"},
      {"s1d15602", "34 25 ED AF", "n-line inversion"},
      {"s6b0728", "2B 2F", "from 3 to 7"},
      {"s6b0728", "2C +49999 2E", "regulator is switched on 49.999 ms after the booster"},
      {"s6b0728", "2C +50000 2E +999 2F", "follower is switched on 999 us after the regulator"},
      {"st7565r", "2F AF", "ratio was never set"},
      {"st7567", "81 00 2F AF", "volume 0"},
      {"st7565r", "27 81 3E 2F", "ratio 7 and volume 62"},
      {"s1d15710", SUPPLY "AF", "send AB"},
      {"s1d15600", "25 ED AF", "every driver pin a segment"},
      {"s1d15a06", "23 2F AF", "send A4"},
      {"s6b0716", "81 90 2F A5 AF", "needs all points off (A4)"},
      {"s1d15300", "2F A5 A4 AF", "needs static indicator on (AD)"},
  };
  for (size_t i = 0; i < LCDV_COUNT(messages); i++) {
    lcdv_model *model = chip_after(messages[i][0], messages[i][1]);
    cr_assert_str_not_empty(broken_rules(model), "%s", messages[i][1]);
    const char *message = model->findings->items[0].message;
    cr_expect_not_null(strstr(message, messages[i][2]), "%s: %s", messages[i][1], message);
  }
}

Test(page_rules, a_misplaced_frame_is_measured_and_must_fill_three_quarters_of_the_glass) {
  const lcdv_glass inset = {.x = 4, .y = 8, .width = 100, .height = 32};
  lcdv_model *model = drawn("st7565r", inset, SUPPLY "AF", 4, 1, 75);
  cr_assert_str_eq(broken_rules(model), "unwritten-columns unwritten-lines");
  cr_expect_str_eq(model->findings->items[0].message,
                   "28 visible columns were never written and show random dots; 3 written ones are "
                   "off the glass. With ADC normal (A0) the glass shows columns 4 to 103, but the "
                   "writes cover 1 to 75: check the column offset");
  cr_expect_str_eq(model->findings->items[1].message,
                   "8 visible lines were never written and show random dots; 8 written ones are "
                   "off the glass. The writes cover lines 0 to 31: check the start line (now 0) "
                   "and the common direction");
  cr_expect_str_empty(broken_rules(drawn("st7565r", inset, SUPPLY "AF", 4, 1, 74)));
  cr_expect_str_eq(broken_rules(drawn("st7565r", inset, SUPPLY "AF", 3, 4, 100)),
                   "unwritten-lines");
  cr_expect_str_empty(broken_rules(drawn("st7565r", inset, SUPPLY "AF", 2, 4, 100)));
  cr_expect_str_empty(broken_rules(drawn("st7565r", inset, SUPPLY "AE", 4, 1, 75)));
}

// The S1D15600's output status table: codes 0, 6 and 7 have no commons, 1 to 3 are the S1D15601's,
// and 4 and 5 the S1D15600's. Bit 3 is the direction.
Test(page_rules, each_output_status_is_the_parts_own_or_its_siblings_or_has_no_commons) {
  static const char *const parts[][2] = {{"s1d15600", "-ooo++--"}, {"s1d15601", "-+++oo--"}};
  for (size_t i = 0; i < LCDV_COUNT(parts); i++) {
    for (int code = 0; code < 16; code++) {
      const char kind = parts[i][1][code % 8];
      cr_expect_str_eq(broken_rules(chip_after(parts[i][0], text_of("C%X 25 ED AF", code))),
                       kind == '-'   ? "no-commons"
                       : kind == 'o' ? "unlisted-value"
                                     : "",
                       "%s, C%X", parts[i][0], code);
    }
  }
}
