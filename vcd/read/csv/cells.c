#include "vcd/read/csv/cells.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

// The length of the space, tab or no-break space at `text`; else 0.
static int space_at(const char *text, char separator) {
  if (*text == ' ' || (*text == '\t' && separator != '\t')) {
    return 1;
  }
  return text[0] == '\xC2' && text[1] == '\xA0' ? 2 : 0;
}

size_t split_cells(char *line, char separator, char **cells, size_t capacity) {
  size_t count = 0;
  for (char *from = line;; from++) {
    char *start = from;
    char *to = from;
    char *end = from; // behind the last character that is not a space
    for (bool quoted = false; *from && (quoted || *from != separator);) {
      int space = space_at(from, separator);
      if (space) {
        from += space;
        *to = ' ';
        to += end > start;
      } else if (*from == '"' && !(quoted && from[1] == '"')) {
        quoted = !quoted && to == start;
        from++;
      } else {
        from += *from == '"';
        *to++ = *from++;
        end = to;
      }
    }
    bool is_last = *from == '\0';
    *end = '\0';
    if (count < capacity) {
      cells[count] = start;
    }
    count++;
    if (is_last) {
      return count;
    }
  }
}

bool is_empty_row(const char *line) {
  return line[strspn(line, ",;|\" \t\x1A")] == '\0';
}

static bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

static bool apply_power(uint64_t digits, int power, int64_t *value) {
  for (; power < -1 && digits > 0; power++) {
    digits /= 10;
  }
  digits = power < 0 ? (digits + 5) / 10 : digits;
  for (; power > 0 && digits > 0; power--) {
    if (digits > LCDV_TIME_MAX / 10) {
      return false;
    }
    digits *= 10;
  }
  *value = (int64_t)digits;
  return digits <= LCDV_TIME_MAX;
}

// Returns the end of the number, or NULL.
static const char *scan_scaled(const char *text, int power, scaled_number *number) {
  static const char minus_sign[] = "\xE2\x88\x92";
  enum { MAX_EXPONENT = 400 };
  bool has_minus_sign = strncmp(text, minus_sign, strlen(minus_sign)) == 0;
  bool negative = *text == '-' || has_minus_sign;
  text += has_minus_sign ? strlen(minus_sign) : *text == '-' || *text == '+';
  uint64_t digits = 0;
  bool has_digits = false;
  number->has_fraction = false;
  for (; is_digit(*text) || (!number->has_fraction && (*text == '.' || *text == ',')); text++) {
    has_digits |= is_digit(*text);
    if (!is_digit(*text)) {
      number->has_fraction = true;
    } else if (digits < UINT64_MAX / 20) {
      digits = 10 * digits + (uint64_t)(*text - '0');
      power -= number->has_fraction;
    } else {
      power += !number->has_fraction;
    }
  }
  if ((*text == 'e' || *text == 'E') && is_digit(text[1 + (text[1] == '-' || text[1] == '+')])) {
    char *end = NULL;
    long exponent = strtol(text + 1, &end, 10);
    power += (int)lcdv_later(-MAX_EXPONENT, lcdv_earlier(exponent, MAX_EXPONENT));
    number->has_fraction |= exponent < 0;
    text = end;
  }
  if (!has_digits || !apply_power(digits, power, &number->value)) {
    return NULL;
  }
  number->value = negative ? -number->value : number->value;
  number->last_digit = power > 0 ? power : 0;
  return text;
}

bool parse_scaled(const char *text, int power, scaled_number *number) {
  const char *end = scan_scaled(text, power, number);
  return end && *end == '\0';
}

bool parse_date(const char *text, int64_t *seconds, scaled_number *fraction) {
  enum { PICOSECONDS = 12 };
  struct tm date = {0};
  const char *rest = strptime(text, "%Y-%m-%dT%H:%M:%S", &date);
  if (!rest || *rest != '.') {
    return false;
  }
  *seconds = timegm(&date);
  rest = scan_scaled(rest, PICOSECONDS, fraction);
  return rest && (*rest == '\0' || strchr("Z+-", *rest));
}
