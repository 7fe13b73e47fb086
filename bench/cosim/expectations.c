#include "bench/cosim/expectations.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench/cosim/rules.h"

#define REPORT(place, rule, ...)                                                                   \
  report_at(lcdv_display_findings((place)->display), rule, (place)->time, (place)->origin,         \
            __VA_ARGS__)

static void check_cell(const expectation_place *place, const lcdv_model *model, const step *at) {
  lcdv_byte wanted = at->cell.expected;
  lcdv_byte seen = {0, 0};
  model->part->family->cell(model, at->cell.memory, at->cell.page, at->cell.column, &seen);
  bool is_undefined = (wanted.known & ~seen.known) != 0;
  if (is_undefined || ((seen.value ^ wanted.value) & wanted.known)) {
    REPORT(place, RULE_EXPECT_RAM, "%s is %s, expected %s%s",
           cell_name(at->cell.memory, at->cell.page, at->cell.column).text,
           lcdv_byte_text(seen).text, lcdv_byte_text(wanted).text,
           is_undefined ? ": nothing defined was written there" : "");
  }
}

static lcdv_text register_text(int value) {
  lcdv_text out = {"unknown"};
  if (value != LCDV_REGISTER_UNKNOWN) {
    snprintf(out.text, sizeof out.text, "%d", value);
  }
  return out;
}

static void check_register(const expectation_place *place, const lcdv_model *model,
                           const step *at) {
  lcdv_register registers[LCDV_MAX_REGISTERS];
  size_t count = model->part->family->registers(model, registers);
  int value = LCDV_REGISTER_UNKNOWN;
  for (size_t i = 0; i < count; i++) {
    value = strcmp(registers[i].name, at->named.text) == 0 ? registers[i].value : value;
  }
  if (value != at->named.number) {
    REPORT(place, RULE_EXPECT_REGISTER, "%s is %s, expected %s", at->named.text,
           register_text(value).text, register_text(at->named.number).text);
  }
}

static void check_dot(const expectation_place *place, const step *at) {
  lcdv_picture *grid = reallocate(NULL, sizeof *grid);
  lcdv_display_grid(place->display, grid);
  int x = at->dot.x;
  int y = at->dot.y;
  if (x >= grid->width || y >= grid->height) {
    REPORT(place, RULE_EXPECT_DOT, "dot %d %d lies outside the %dx%d dot grid", x, y, grid->width,
           grid->height);
  } else if (grid->dots[y][x] != at->dot.expected) {
    REPORT(place, RULE_EXPECT_DOT, "dot %d %d is %s, expected %s", x, y, dot_name(grid->dots[y][x]),
           dot_name(at->dot.expected));
  }
  free(grid);
}

static size_t length_before_spaces(const char *text) {
  size_t length = strlen(text);
  while (length > 0 && text[length - 1] == ' ') {
    length--;
  }
  return length;
}

static void check_text(const expectation_place *place, const step *at) {
  lcdv_screen_text screen;
  lcdv_display_text(place->display, &screen);
  int line = at->named.number;
  if (line > screen.line_count) {
    REPORT(place, RULE_EXPECT_TEXT, "the glass has no line %d", line);
    return;
  }
  const char *seen = screen.lines[line - 1];
  size_t length = length_before_spaces(seen);
  if (length != length_before_spaces(at->named.text) || memcmp(seen, at->named.text, length) != 0) {
    REPORT(place, RULE_EXPECT_TEXT, "line %d reads \"%.*s\", expected \"%s\"", line, (int)length,
           seen, at->named.text);
  }
}

void check_expectation(const expectation_place *place, const step *expectation) {
  if (expectation->kind == STEP_EXPECT_DOT) {
    check_dot(place, expectation);
    return;
  }
  if (expectation->kind == STEP_EXPECT_TEXT) {
    check_text(place, expectation);
    return;
  }
  for (int chip = 0; chip < LCDV_MAX_CHIPS; chip++) {
    if (place->chips >> chip & 1) {
      (expectation->kind == STEP_EXPECT_CELL ? check_cell : check_register)(
          place, lcdv_display_model(place->display, chip), expectation);
    }
  }
}
