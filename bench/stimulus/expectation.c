// The `expect` statements. Each is checked against a model of the part, so that a cell, dot or
// register that does not exist is a fault of the file and never a result.
#include <stdlib.h>

#include "bench/picture/picture_file.h"
#include "bench/stimulus/parser.h"

static bool add_cells(parser *self, step next, words *line, failure *why) {
  const lcdv_model *model = lcdv_display_model(self->probe, 0);
  if (!words_are_left(line)) {
    return fail(why, "the expected bytes are missing");
  }
  for (const char *word; (word = words_word(line)) != NULL;) {
    int times;
    if (!parse_byte_run(word, &next.cell.expected, &times, why)) {
      return false;
    }
    for (; times > 0; times--, next.cell.column++) {
      lcdv_byte byte;
      if (!model->part->family->cell(model, next.cell.memory, next.cell.page, next.cell.column,
                                     &byte)) {
        return fail(why, "%s has no %s", model->part->id,
                    cell_name(next.cell.memory, next.cell.page, next.cell.column).text);
      }
      if (!parser_add(self, next, why)) {
        return false;
      }
    }
  }
  return true;
}

static bool expect_ram(parser *self, words *line, failure *why) {
  step next = {.kind = STEP_EXPECT_CELL, .cell.memory = LCDV_DISPLAY_RAM};
  return words_integer(line, "page", 0, LCDV_PICTURE_MAX_HEIGHT, &next.cell.page, why) &&
         words_integer(line, "column", 0, LCDV_PICTURE_MAX_WIDTH, &next.cell.column, why) &&
         add_cells(self, next, line, why);
}

static bool expect_at_address(parser *self, lcdv_memory memory, words *line, failure *why) {
  uint8_t address;
  return words_byte(line, "address", &address, why) &&
         add_cells(self, (step){.kind = STEP_EXPECT_CELL, .cell = {0, address, memory}}, line, why);
}

static bool expect_ddram(parser *self, words *line, failure *why) {
  return expect_at_address(self, LCDV_DDRAM, line, why);
}

static bool expect_cgram(parser *self, words *line, failure *why) {
  return expect_at_address(self, LCDV_CGRAM, line, why);
}

// The size of the dot grid follows the duty, so only the run can tell whether the dot is on it.
static bool expect_dot(parser *self, words *line, failure *why) {
  step next = {.kind = STEP_EXPECT_DOT};
  if (!words_integer(line, "x", 0, LCDV_PICTURE_MAX_WIDTH - 1, &next.dot.x, why) ||
      !words_integer(line, "y", 0, LCDV_PICTURE_MAX_HEIGHT - 1, &next.dot.y, why)) {
    return false;
  }
  for (next.dot.expected = 0; next.dot.expected <= LCDV_DOT_UNKNOWN; next.dot.expected++) {
    if (words_take(line, dot_name(next.dot.expected))) {
      return parser_add(self, next, why);
    }
  }
  return fail(why, "a dot is on, off or unknown");
}

static size_t put_utf8(char *out, uint32_t character) {
  size_t more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  out[0] = (char)(more == 0 ? character : 0xFF80U >> more | character >> 6 * more);
  for (size_t i = 1; i <= more; i++) {
    out[i] = (char)(0x80 | (character >> 6 * (more - i) & 0x3F));
  }
  return 1 + more;
}

static bool expect_text(parser *self, words *line, failure *why) {
  lcdv_screen_text screen;
  if (!lcdv_display_text(self->probe, &screen)) {
    return fail(why, "%s shows no text: use 'expect frame'", self->out->board.part->id);
  }
  step next = {.kind = STEP_EXPECT_TEXT};
  uint32_t characters[WORDS_MAX_TEXT];
  size_t count;
  if (!words_integer(line, "line", 1, LCDV_MAX_TEXT_LINES, &next.named.number, why) ||
      !words_text(line, characters, &count, why)) {
    return false;
  }
  char text[4 * WORDS_MAX_TEXT + 1];
  size_t length = 0;
  for (size_t i = 0; i < count; i++) {
    if (characters[i] >= TEXT_RAW_CODE) {
      return fail(why, "'expect text' compares what is shown; 'expect ddram' compares codes");
    }
    length += put_utf8(text + length, characters[i]);
  }
  text[length] = '\0';
  next.named.text = program_keep(self->out->steps, text);
  return parser_add(self, next, why);
}

static bool parse_register_value(const char *word, int *value, failure *why) {
  if (word == NULL) {
    return fail(why, "the value is missing");
  }
  char *end;
  long number = strtol(word, &end, word[0] == '0' && (word[1] | 0x20) == 'x' ? 16 : 10);
  bool is_number = *end == '\0' && number >= 0 && number <= INT32_MAX;
  *value = is_number ? (int)number : LCDV_REGISTER_UNKNOWN;
  return is_number || lcdv_same_name(word, "unknown") ||
         fail(why, "'%.60s' is not a decimal or 0x number, or 'unknown'", word);
}

static bool expect_register(parser *self, words *line, failure *why) {
  const lcdv_model *model = lcdv_display_model(self->probe, 0);
  lcdv_register registers[LCDV_MAX_REGISTERS];
  size_t count = model->part->family->registers(model, registers);
  const char *name = words_word(line);
  for (size_t i = 0; name != NULL && i < count; i++) {
    if (lcdv_same_name(registers[i].name, name)) {
      step next = {.kind = STEP_EXPECT_REGISTER, .named.text = registers[i].name};
      return parse_register_value(words_word(line), &next.named.number, why) &&
             parser_add(self, next, why);
    }
  }
  fail(why, "%s has no register '%.60s'; it has", model->part->id, name != NULL ? name : "");
  for (size_t i = 0; i < count; i++) {
    fail_append(why, " %s", registers[i].name);
  }
  return false;
}

static bool expect_frame(parser *self, words *line, failure *why) {
  const char *name;
  if (!words_file(line, &name, why)) {
    return false;
  }
  step next = {.kind = STEP_EXPECT_FRAME, .named.text = parser_path(self, name)};
  lcdv_picture *picture = allocate(sizeof *picture);
  bool is_readable = picture_read(next.named.text, picture, why);
  free(picture);
  return is_readable && parser_add(self, next, why);
}

static bool expect_finding(parser *self, words *line, failure *why) {
  const char *rule = words_word(line);
  if (rule == NULL) {
    return fail(why, "the rule is missing");
  }
  step next = {.kind = STEP_EXPECT_FINDING, .named.text = program_keep(self->out->steps, rule)};
  return parser_add(self, next, why);
}

bool parse_expectation(parser *self, words *line, failure *why) {
  static const statement kinds[] = {
      {"ram", expect_ram},     {"ddram", expect_ddram}, {"cgram", expect_cgram},
      {"dot", expect_dot},     {"text", expect_text},   {"register", expect_register},
      {"frame", expect_frame},
  };
  if (words_take(line, "finding")) {
    return expect_finding(self, line, why);
  }
  if (!parser_settle(self, why)) {
    return false;
  }
  if (self->probe == NULL) {
    self->probe = allocated(lcdv_display_new(&(lcdv_display_setup){.board = self->out->board}));
  }
  for (size_t i = 0; i < LCDV_COUNT(kinds); i++) {
    if (words_take(line, kinds[i].name)) {
      return kinds[i].parse(self, line, why);
    }
  }
  return fail(why, "expect what? ram, ddram, cgram, dot, text, register, frame or finding");
}
