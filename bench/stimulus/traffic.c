// The statements that move the bus.
#include <string.h>

#include "bench/stimulus/parser.h"
#include "vcd/io/units.h"

enum { MAX_CLOCKS = 1000000 };

const char *const busy_policy_names[] = {
    [BUSY_WAIT] = "wait", [BUSY_COUNT] = "count", [BUSY_POLL] = "poll", [BUSY_IGNORE] = "ignore"};

static const lcdv_board *board_of(const parser *self) {
  return &self->out->board;
}

static bool fits_bus(const parser *self, uint8_t byte, failure *why) {
  return board_of(self)->bus != LCDV_BUS_STREAM || byte <= 0xF ||
         fail(why, "%02X does not fit the stream bus, which takes 00 to 0F", byte);
}

static bool parse_writes(parser *self, lcdv_access access, words *line, failure *why) {
  size_t count = 0;
  for (const char *word; (word = words_word(line)) != NULL;) {
    lcdv_byte byte;
    int times;
    if (!parse_byte_run(word, &byte, &times, why) || !fits_bus(self, byte.value, why)) {
      return false;
    }
    if (byte.known != 0xFF) {
      return fail(why, "'%.60s' cannot be written: ? is for reads and expectations", word);
    }
    if (count + (size_t)times > WORDS_MAX_BYTES) {
      return fail(why, "one statement takes at most %d bytes", WORDS_MAX_BYTES);
    }
    memset(self->bytes + count, byte.value, (size_t)times);
    count += (size_t)times;
  }
  return count != 0 ? parser_add_bytes(self, access, self->bytes, count, why)
                    : fail(why, "the bytes are missing");
}

static bool parse_cmd(parser *self, words *line, failure *why) {
  return parse_writes(self, LCDV_COMMAND, line, why);
}

static bool parse_data(parser *self, words *line, failure *why) {
  return parse_writes(self, LCDV_DATA_WRITE, line, why);
}

static bool parse_nibble(parser *self, words *line, failure *why) {
  if (board_of(self)->bus != LCDV_BUS_6800_4BIT && !parser_is_skipping(self)) {
    return fail(why, "a lone nibble needs the 6800-4bit bus, not %s",
                lcdv_bus_name(board_of(self)->bus));
  }
  step next = {.kind = STEP_NIBBLE,
               .access = words_take(line, "data") ? LCDV_DATA_WRITE : LCDV_COMMAND};
  do {
    uint8_t digit;
    if (!words_byte(line, "nibble", &digit, why)) {
      return false;
    }
    if (digit > 0xF) {
      return fail(why, "%02X is not a nibble: write one hex digit", digit);
    }
    next.write.bytes[0] = (uint8_t)(digit << 4);
    if (!parser_add(self, next, why)) {
      return false;
    }
  } while (words_are_left(line));
  return true;
}

static bool can_read(const parser *self, failure *why) {
  lcdv_bus bus = board_of(self)->bus;
  if (parser_is_skipping(self)) {
    return true;
  }
  if (lcdv_bus_is_serial(bus) || bus == LCDV_BUS_STREAM) {
    return fail(why, "the %s bus is write-only; 'on 8080 6800' ... 'end' keeps reads off it",
                lcdv_bus_name(bus));
  }
  return self->chips != 3 || fail(why, "both chips cannot be read at once: choose chip 1 or 2");
}

static bool parse_read(parser *self, words *line, failure *why) {
  if (!can_read(self, why)) {
    return false;
  }
  if (!words_are_left(line)) {
    return fail(why, "the expected bytes are missing; ?? is any value");
  }
  step next = {.kind = STEP_READ, .access = LCDV_DATA_READ};
  for (const char *word; (word = words_word(line)) != NULL;) {
    int times;
    if (!parse_byte_run(word, &next.expected, &times, why) ||
        !parser_add_times(self, next, times, why)) {
      return false;
    }
  }
  return true;
}

static bool parse_status(parser *self, words *line, failure *why) {
  step next = {.kind = STEP_READ, .access = LCDV_STATUS_READ};
  const char *word = words_word(line);
  int times;
  uint8_t mask = 0xFF;
  if (word == NULL) {
    return fail(why, "the expected status is missing; ?? is any value");
  }
  if (!can_read(self, why) || !parse_byte_run(word, &next.expected, &times, why) ||
      (words_take(line, "mask") && !words_byte(line, "mask", &mask, why))) {
    return false;
  }
  next.expected.known &= mask;
  next.expected.value &= mask;
  return times == 1 ? parser_add(self, next, why) : fail(why, "a status is one byte");
}

static bool parse_wait(parser *self, words *line, failure *why) {
  step next = {.kind = STEP_WAIT};
  return parse_time(words_rest(line), &next.amount, why) && parser_add(self, next, why);
}

static bool parse_stall(parser *self, words *line, failure *why) {
  int clocks;
  return words_integer(line, "count of clocks", 0, MAX_CLOCKS, &clocks, why) &&
         parser_add(self, (step){.kind = STEP_STALL, .amount = clocks}, why);
}

static bool parse_reset(parser *self, words *line, failure *why) {
  return parser_add(self, (step){.kind = words_take(line, "pulse") ? STEP_RESET_PULSE : STEP_RESET},
                    why);
}

static bool parse_power(parser *self, words *line, failure *why) {
  return words_take(line, "on") ? parser_add(self, (step){.kind = STEP_POWER_ON}, why)
                                : fail(why, "write 'power on'");
}

static bool parse_at(parser *self, words *line, failure *why) {
  const lcdv_part *part = board_of(self)->part;
  if (part->family->text != NULL) {
    uint8_t address;
    return words_byte(line, "address", &address, why) && parser_add_address(self, 0, address, why);
  }
  if (board_of(self)->bus == LCDV_BUS_STREAM) {
    return fail(why, "%s has no address commands", part->id);
  }
  int last_page = (part->geometry.lines + 7) / 8 - !part->geometry.icon;
  int page;
  int column;
  return words_integer(line, "page", 0, last_page, &page, why) &&
         words_integer(line, "column", 0, part->geometry.columns - 1, &column, why) &&
         parser_add_address(self, page, column, why);
}

static bool parse_text(parser *self, words *line, failure *why) {
  const lcdv_part *part = board_of(self)->part;
  uint32_t characters[WORDS_MAX_TEXT];
  size_t count;
  if (part->family->encode == NULL) {
    return fail(why, "%s has no character generator: draw with 'image' or 'data'", part->id);
  }
  if (!words_text(line, characters, &count, why)) {
    return false;
  }
  for (size_t i = 0; i < count; i++) {
    int code = characters[i] >= TEXT_RAW_CODE ? (int)(characters[i] - TEXT_RAW_CODE)
                                              : part->family->encode(part, characters[i]);
    if (code < 0) {
      return fail(why, "character %zu of the text, U+%04X, is not in the ROM of %s", i + 1,
                  characters[i], part->id);
    }
    self->bytes[i] = (uint8_t)code;
  }
  return parser_add_bytes(self, LCDV_DATA_WRITE, self->bytes, count, why);
}

static bool parse_chip(parser *self, words *line, failure *why) {
  unsigned chips = words_take(line, "1") ? 1 : words_take(line, "2") ? 2 : 0;
  chips = chips == 0 && words_take(line, "both") ? 3 : chips;
  if (chips == 0) {
    return fail(why, "write 'chip 1', 'chip 2' or 'chip both'");
  }
  if (chips != 1 && board_of(self)->chips != 2) {
    return fail(why, "the module has one chip; 'chips 2' gives it two");
  }
  self->chips = parser_is_skipping(self) ? self->chips : chips;
  return parser_add(self, (step){.kind = STEP_CHIPS, .amount = chips}, why);
}

static bool parse_busy(parser *self, words *line, failure *why) {
  const lcdv_board *board = board_of(self);
  for (busy_policy policy = 0; policy < LCDV_COUNT(busy_policy_names); policy++) {
    if (!words_take(line, busy_policy_names[policy])) {
      continue;
    }
    bool has_flag = board->part->has_status && lcdv_bus_data_lines(board->bus) >= 0xF0;
    if (policy == BUSY_POLL && !has_flag && !parser_is_skipping(self)) {
      return fail(why, "%s has no busy flag to poll on the %s bus", board->part->id,
                  lcdv_bus_name(board->bus));
    }
    return parser_add(self, (step){.kind = STEP_BUSY, .amount = policy}, why);
  }
  return fail(why, "write 'busy wait', 'busy count', 'busy poll' or 'busy ignore'");
}

static bool parse_interrupt(parser *self, words *line, failure *why) {
  int clocks;
  if (!words_integer(line, "count of clocks", 0, MAX_CLOCKS, &clocks, why)) {
    return false;
  }
  bool is_data = words_take(line, "data");
  if (!is_data && !words_take(line, "cmd")) {
    return fail(why, "write 'interrupt CLOCKS cmd BYTE' or 'interrupt CLOCKS data BYTE'");
  }
  step next = {.kind = STEP_INTERRUPT,
               .access = is_data ? LCDV_DATA_WRITE : LCDV_COMMAND,
               .interrupt.clocks = (uint32_t)clocks};
  return words_byte(line, "byte", &next.interrupt.byte, why) &&
         fits_bus(self, next.interrupt.byte, why) && parser_add(self, next, why);
}

const statement traffic_statements[] = {
    {"data", parse_data},   {"cmd", parse_cmd},       {"wait", parse_wait},
    {"read", parse_read},   {"status", parse_status}, {"nibble", parse_nibble},
    {"reset", parse_reset}, {"power", parse_power},   {"at", parse_at},
    {"text", parse_text},   {"image", parse_image},   {"chip", parse_chip},
    {"busy", parse_busy},   {"stall", parse_stall},   {"interrupt", parse_interrupt},
    {NULL, NULL},
};
