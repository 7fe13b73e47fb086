#include "bench/stimulus/words.h"

#include <string.h>
#include <strings.h>

#include "vcd/io/text_file.h"
#include "vcd/io/units.h"

static bool is_separator(char letter) {
  return letter == ' ' || letter == ',' || letter == '\t' || letter == '\f' || letter == '\v';
}

static bool starts_with(const char *text, const char *start) {
  return strncmp(text, start, strlen(start)) == 0;
}

words words_of(char *line) {
  char *out = line;
  bool in_quotes = false;
  for (const char *in = line; *in != '\0' && (in_quotes || *in != '#'); in++) {
    char letter = *in;
    if (letter == '\\' && in_quotes && in[1] != '\0') {
      *out++ = *in++;
      letter = *in;
    } else if ((unsigned char)letter < 0x80) {
      in_quotes ^= letter == '"';
    } else if (starts_with(in, "\u201C") || starts_with(in, "\u201D")) {
      letter = '"';
      in_quotes = !in_quotes;
      in += 2;
    } else if (starts_with(in, "\u00A0")) {
      letter = ' ';
      in++;
    }
    *out++ = letter;
  }
  *out = '\0';
  return (words){line};
}

bool words_are_left(words *self) {
  while (is_separator(*self->rest)) {
    self->rest++;
  }
  return *self->rest != '\0';
}

char *words_word(words *self) {
  if (!words_are_left(self)) {
    return NULL;
  }
  char *word = self->rest;
  while (*self->rest != '\0' && !is_separator(*self->rest)) {
    self->rest++;
  }
  if (*self->rest != '\0') {
    *self->rest++ = '\0';
  }
  return word;
}

bool words_take(words *self, const char *word) {
  size_t length = strlen(word);
  bool is_next = words_are_left(self) && strncasecmp(self->rest, word, length) == 0 &&
                 (self->rest[length] == '\0' || is_separator(self->rest[length]));
  self->rest += is_next ? length : 0;
  return is_next;
}

char *words_rest(words *self) {
  char *text = text_trim(self->rest);
  size_t length = strlen(text);
  self->rest = text + length;
  if (length >= 2 && text[0] == '"' && text[length - 1] == '"') {
    text[length - 1] = '\0';
    return text + 1;
  }
  return text;
}

bool words_end(words *self, failure *why) {
  return !words_are_left(self) || fail(why, "'%.60s' is left over at the end", words_rest(self));
}

bool words_integer(words *self, const char *what, int min, int max, int *value, failure *why) {
  const char *word = words_word(self);
  int64_t number = 0;
  if (word == NULL) {
    return fail(why, "the %s is missing", what);
  }
  if (!parse_integer(word, min, max, &number, why)) {
    return fail_prefix(why, "%s", what);
  }
  *value = (int)number;
  return true;
}

static int hex_digit(char letter) {
  if (letter >= '0' && letter <= '9') {
    return letter - '0';
  }
  int lower = letter | 0x20;
  return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

bool parse_byte_run(const char *word, lcdv_byte *byte, int *count, failure *why) {
  bool has_prefix = word[0] == '0' && (word[1] | 0x20) == 'x';
  const char *digits = word + (has_prefix ? 2 : 0);
  const char *at = digits;
  unsigned value = 0;
  unsigned unknown = 0;
  for (; (*at == '?' || hex_digit(*at) >= 0) && (value | unknown) <= 0xFF; at++) {
    value = value << 4 | (*at == '?' ? 0 : (unsigned)hex_digit(*at));
    unknown = unknown << 4 | (*at == '?' ? 0xFU : 0);
  }
  // Assemblers write 0AFh; any other third digit is two bytes run together.
  bool has_suffix = !has_prefix && (*at | 0x20) == 'h';
  bool fits = at != digits && at - digits <= 2 + has_suffix && (value | unknown) <= 0xFF;
  unknown = at - digits == 1 && unknown != 0 ? 0xFF : unknown;
  at += has_suffix;
  if (!fits || (*at != '\0' && *at != '*')) {
    return fail(why, "'%.60s' is not a hex byte, 00 to FF", word);
  }
  *byte = (lcdv_byte){(uint8_t)value, (uint8_t)~unknown};
  int64_t times = 1;
  if (*at == '*' && !parse_integer(at + 1, 1, WORDS_MAX_BYTES, &times, why)) {
    return fail_prefix(why, "the count in '%.60s'", word);
  }
  *count = (int)times;
  return true;
}

bool words_byte(words *self, const char *what, uint8_t *value, failure *why) {
  const char *word = words_word(self);
  lcdv_byte byte = {0, 0};
  int count = 0;
  if (word == NULL) {
    return fail(why, "the %s is missing", what);
  }
  if (!parse_byte_run(word, &byte, &count, why)) {
    return false;
  }
  *value = byte.value;
  return (byte.known == 0xFF && count == 1) ||
         fail(why, "the %s must be one plain hex byte, not '%.60s'", what, word);
}

bool words_file(words *self, const char **name, failure *why) {
  if (!words_are_left(self)) {
    return fail(why, "the file name is missing");
  }
  if (*self->rest != '"') {
    *name = words_word(self);
    return true;
  }
  char *close = strchr(self->rest + 1, '"');
  if (close == NULL) {
    return fail(why, "the closing quote is missing");
  }
  *name = self->rest + 1;
  *close = '\0';
  self->rest = close + 1;
  return true;
}

// A byte that begins no UTF-8 character is read as Latin-1, as old Windows editors save it.
static uint32_t next_character(words *self) {
  const unsigned char *bytes = (const unsigned char *)self->rest;
  int more = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : bytes[0] >= 0xC0 ? 1 : 0;
  uint32_t character = bytes[0] & (0x3FU >> more);
  int taken = 0;
  while (taken < more && (bytes[taken + 1] & 0xC0) == 0x80) {
    character = character << 6 | (bytes[++taken] & 0x3FU);
  }
  bool is_whole = more != 0 && taken == more;
  self->rest += is_whole ? 1 + more : 1;
  return is_whole ? character : bytes[0];
}

static bool next_escape(words *self, uint32_t *character, failure *why) {
  const char *escape = self->rest + 1;
  if (*escape == '"' || *escape == '\\') {
    *character = (uint32_t)*escape;
    self->rest += 2;
    return true;
  }
  if ((*escape | 0x20) != 'x' || hex_digit(escape[1]) < 0 || hex_digit(escape[2]) < 0) {
    return fail(why, "'%.4s' is no escape: write \\xNN, \\\" or \\\\", self->rest);
  }
  *character = (uint32_t)(TEXT_RAW_CODE + 16 * hex_digit(escape[1]) + hex_digit(escape[2]));
  self->rest += 4;
  return true;
}

bool words_text(words *self, uint32_t characters[WORDS_MAX_TEXT], size_t *count, failure *why) {
  if (!words_are_left(self) || *self->rest != '"') {
    return fail(why, "text goes in double quotes");
  }
  self->rest++;
  for (*count = 0; *self->rest != '"'; ++*count) {
    if (*self->rest == '\0') {
      return fail(why, "the closing quote is missing");
    }
    if (*count == WORDS_MAX_TEXT) {
      return fail(why, "the text is longer than the limit of %d characters", WORDS_MAX_TEXT);
    }
    if (*self->rest != '\\') {
      characters[*count] = next_character(self);
    } else if (!next_escape(self, &characters[*count], why)) {
      return false;
    }
  }
  self->rest++;
  return true;
}
