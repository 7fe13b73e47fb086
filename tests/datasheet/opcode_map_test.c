// Which of the 256 opcodes each command table takes, read apart from c_model/parts/.
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "tests/datasheet/lookup.h"
#include "tests/support/files.h"

// Ranges of opcodes. A `+` marks those with an operand, and a `!` the maker's test codes.
#define SED1520 "00-7F A0-A1 A4-A5 AE-AF C0-DF E0 E2 EE "
#define SED1530 "00-1F 40-7F A0-A1 A4-A7 AE-BF E0 E2 EE "
#define SED1565 SED1530 "20-2F 81+ A2-A3 E3 "

static const struct {
  const char *parts, *opcodes;
} maps[] = {
    {"s1d15200 s1d15201 s1d15202 s1d15400", SED1520 "A8-A9 B8-BB"},
    {"s1d15210", SED1520 "B8-BB"},
    {"s1d15206 s1d15208", SED1520 "80-9F A8-AB B0-BF E6-E7"},
    {"s1d15300 s1d15301 s1d15302 s1d15303 s1d15304 s1d15305",
     SED1530 "28-2F 80-9F A2-A3 AC-AD C0-CF F0 F1-FF!"},
    {"s1d15600 s1d15601 s1d15602", SED1530 "20 24-25 30-3F 80-9F A8-AB C0-CF ED"},
    {"s1d15605 s1d15606 s1d15607 s1d15608 s1d15609", SED1565 "AC AD+ C0-CF F0-FF!"},
    {"s1d15705 s1d15707 s1d15708 s1d15710", SED1565 "30-3F A8-A9 AB-AC AD+ C0-CF E1 E4 F0-FF!"},
    {"s1d15a06 s1d15b01", SED1530 "20-2F 80-9F A2-A3 C0-CF D0-DF! E3 F0-FF!"},
    {"s6b0716", "00-17 28-2F 40-7F 81+ A0-A7 AC-CF E0 E2 EE F0-FF!"},
    {"s6b0728", "00-2F 40-4F+ 50-57 60-64 70+ 81+ A0-A1 A4-A7 A9 AB AE-CF E0-E4 EE F0-FF!"},
    {"lcd65x132", SED1565 "37 C0 C8 F8+"},
    {"st7565r", SED1565 "AC-AD+ C0-CF F0-F7! F8+ F9-FF!"},
    {"st7565p", SED1565 "C0-CF F0-F7! F8+ F9-FF!"},
    {"st7567", SED1565 "C0-CF F8+ FE-FF!"},
};

// One character for each opcode: its mark, `.` for a plain command, or a space for none.
static void expand(const char *ranges, char marks[OPCODES]) {
  memset(marks, ' ', OPCODES);
  for (char *next = NULL; *ranges; ranges = next + strspn(next, "+! ")) {
    unsigned long first = strtoul(ranges, &next, 16);
    unsigned long last = *next == '-' ? strtoul(next + 1, &next, 16) : first;
    memset(marks + first, *next == '+' || *next == '!' ? *next : '.', last - first + 1);
  }
}

static int mark_of(const lcdv_command *command) {
  if (!command) {
    return ' ';
  }
  if (command->purpose == LCDV_FOR_TEST) {
    return '!';
  }
  return command->operands == 0 ? '.' : command->operands == 1 ? '+' : '?';
}

static void expect_map(const lcdv_part *part, const char *ranges) {
  char marks[OPCODES];
  expand(ranges, marks);
  for (unsigned opcode = 0; opcode < OPCODES; opcode++) {
    int mark = mark_of(command_of(part, opcode));
    if (mark != marks[opcode]) {
      cr_expect_fail("%s: %02X is '%c', not '%c'", part->id, opcode, mark, marks[opcode]);
    }
  }
}

Test(datasheet, each_page_part_takes_the_opcodes_of_its_command_table_and_no_others) {
  for (size_t i = 0; i < LCDV_COUNT(maps); i++) {
    for (const char *ids = maps[i].parts; *ids;) {
      expect_map(next_part(&ids), maps[i].opcodes);
    }
  }
}

Test(datasheet, the_character_segment_and_raster_parts_have_no_command_with_an_operand) {
  for (const char *ids = "hd44780 s6a0071 s1d15100 s1d15700"; *ids;) {
    const lcdv_part *part = next_part(&ids);
    for (size_t row = 0; row < part->command_count; row++) {
      cr_expect_eq(part->commands[row].operands, 0, "%s: %s", part->id, part->commands[row].name);
    }
  }
}

// Drawing, diagnosis and random traffic find a command by its purpose.
static lcdv_purpose purpose_of(const char *name) {
  static const char *const names[] = {
      [LCDV_FOR_PAGE] = "|page address|",
      [LCDV_FOR_COLUMN] = "|column address|address set|set DDRAM address|",
      [LCDV_FOR_COLUMN_HIGH] = "|column address high|",
      [LCDV_FOR_COLUMN_LOW] = "|column address low|",
      [LCDV_FOR_START_LINE] = "|display start line|initial display line|",
      [LCDV_FOR_SEGMENT_ORDER] = "|ADC select|SEG direction|",
      [LCDV_FOR_COMMON_ORDER] =
          "|COM direction|SHL select|common driver direction|common output mode|output status|",
      [LCDV_FOR_INVERSE] = "|display normal/reverse|inverse display|reverse display on/off|",
      [LCDV_FOR_DISPLAY_ON] = "|display on/off|display on/off control|display start|",
      [LCDV_FOR_DATA_LENGTH] = "|display data length|",
      [LCDV_FOR_BUS_WIDTH] = "|function set|",
      [LCDV_FOR_RESET] = "|reset|",
      [LCDV_FOR_TEST] = "|test|"};
  lcdv_purpose purpose = LCDV_FOR_TEST;
  while (purpose != LCDV_FOR_OTHER && strstr(names[purpose], text_of("|%s|", name)) == NULL) {
    purpose--;
  }
  return purpose;
}

Test(datasheet, each_command_has_the_purpose_that_its_name_in_the_datasheet_gives) {
  cr_assert_not_null(lcdv_part_at(0));
  for (size_t i = 0; lcdv_part_at(i) != NULL; i++) {
    const lcdv_part *part = lcdv_part_at(i);
    for (size_t row = 0; row < part->command_count; row++) {
      if (part->commands[row].purpose != purpose_of(part->commands[row].name)) {
        cr_expect_fail("%s: %s", part->id, part->commands[row].name);
      }
    }
  }
}
