#include "tests/character/module.h"

#include <stdlib.h>
#include <string.h>

#include "tests/support/files.h"
#include "vcd/io/units.h"

static lcdv_display *display;
static lcdv_time now, gap;

void open_module(const char *part, lcdv_bus bus, int vdd_mv, lcdv_board board) {
  board.part = lcdv_part_named(part);
  board.bus = bus;
  board.timing = lcdv_timing_for(board.part, bus, vdd_mv);
  lcdv_display_free(display);
  display = lcdv_display_new(&(lcdv_display_setup){.board = board});
  cr_assert_not_null(display);
  now = 0;
  gap = 3 * LCDV_MS;
}

static lcdv_byte strobe(const char *word) {
  static const char letters[] = {[LCDV_COMMAND] = 'c',
                                 [LCDV_DATA_WRITE] = 'd',
                                 [LCDV_STATUS_READ] = 's',
                                 [LCDV_DATA_READ] = 'r'};
  const char *letter = memchr(letters, word[0], sizeof letters);
  cr_assert_not_null(letter, "%s", word);
  unsigned missing_bits = 4 * (3 - (unsigned)strlen(word));
  lcdv_byte byte = {(uint8_t)(strtoul(word + 1, NULL, 16) << missing_bits),
                    (uint8_t)(0xFF << missing_bits)};
  now += gap;
  return lcdv_display_cycle(display, 0,
                            &(lcdv_cycle){(lcdv_access)(letter - letters), byte, now, now});
}

lcdv_byte play(const char *script) {
  lcdv_byte answer = {0};
  char *rest = keep(copy_text(script));
  for (const char *word; (word = strsep(&rest, " "));) {
    failure why;
    if (word[0] == '+') {
      cr_assert(parse_time(word + 1, &gap, &why), "%s", why.message);
    } else {
      answer = strobe(word);
    }
  }
  return answer;
}

const char *verdict(void) {
  lcdv_display_finish(display, now);
  const lcdv_findings *findings = lcdv_display_findings(display);
  const char *text = "";
  for (size_t i = 0; i < findings->count; i++) {
    text = text_of("%s%s%s:%s", text, i ? " " : "", findings->items[i].rule,
                   lcdv_severity_name(findings->items[i].severity));
  }
  return text;
}

const lcdv_finding *finding_of(const char *rule) {
  const lcdv_finding *finding = lcdv_finding_named(lcdv_display_findings(display), rule);
  cr_assert_not_null(finding, "no %s", rule);
  return finding;
}

const char *line_of_text(int line) {
  lcdv_screen_text text;
  cr_assert(lcdv_display_text(display, &text));
  cr_assert_leq(line, text.line_count);
  int length = (int)strlen(text.lines[line - 1]);
  while (length > 0 && text.lines[line - 1][length - 1] == ' ') {
    length--;
  }
  return text_of("%.*s", length, text.lines[line - 1]);
}

const lcdv_picture *module_grid(void) {
  static lcdv_picture grid;
  lcdv_display_grid(display, &grid);
  return &grid;
}

const lcdv_model *module_model(void) {
  return lcdv_display_model(display, 0);
}
