#include "vcd/io/units.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const char *name;
  int exponent; // of ten, in the quantity's smallest unit
} unit;

typedef struct {
  const char *name;
  const char *examples;
  const char *largest; // `max` in words
  int64_t max;
  const unit *units; // ends with a NULL name
} quantity;

static const unit time_units[] = {{"ps", 0},      {"ns", 3},      {"us", 6},
                                  {"\u00B5s", 6}, {"\u03BCs", 6}, {"\xB5s", 6},
                                  {"ms", 9},      {"s", 12},      {NULL, 0}};
static const unit frequency_units[] = {{"Hz", 0}, {"kHz", 3}, {"MHz", 6}, {"GHz", 9}, {NULL, 0}};
static const unit volt_units[] = {{"", 3}, {"V", 3}, {"mV", 0}, {NULL, 0}};

static const quantity times = {"time", "a number and ps, ns, us, ms or s, as in 10us", "26 days",
                               LCDV_TIME_MAX, time_units};
static const quantity frequencies = {"frequency", "a number and Hz, kHz or MHz, as in 50MHz",
                                     "1000 GHz", LCDV_S, frequency_units};
static const quantity voltages = {"voltage", "volts, as in 3.3", "1000 V", 1000000, volt_units};

static bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

// Reads digits with one decimal point or comma, and an optional exponent, as digits * 10^exponent.
// Returns where the number ends, or NULL if there is none.
static const char *read_decimal(const char *text, uint64_t *digits, long *exponent) {
  bool any = false;
  bool in_fraction = false;
  *digits = 0;
  *exponent = 0;
  for (;; text++) {
    if ((*text == '.' || *text == ',') && !in_fraction) {
      in_fraction = true;
    } else if (!is_digit(*text)) {
      break;
    } else if (*digits < UINT64_C(1000000000000000000)) {
      any = true;
      *digits = *digits * 10 + (uint64_t)(*text - '0');
      *exponent -= in_fraction;
    } else {
      *exponent += !in_fraction;
    }
  }
  if ((*text == 'e' || *text == 'E') && is_digit(text[1 + (text[1] == '-' || text[1] == '+')])) {
    char *end;
    long power = strtol(text + 1, &end, 10);
    *exponent += power > 99 ? 99 : power < -99 ? -99 : power;
    text = end;
  }
  return any ? text : NULL;
}

static const unit *unit_named(const quantity *kind, const char *text) {
  char name[8];
  text += strspn(text, " \t");
  size_t length = strcspn(text, " \t");
  if (length >= sizeof name || text[length + strspn(text + length, " \t")] != '\0') {
    return NULL;
  }
  memcpy(name, text, length);
  name[length] = '\0';
  const unit *each = kind->units;
  while (each->name != NULL && !lcdv_same_name(each->name, name)) {
    each++;
  }
  return each->name != NULL ? each : NULL;
}

// "1,000" is one to some readers and a thousand to others.
static bool has_ambiguous_comma(const char *number) {
  size_t whole = strspn(number, "0123456789");
  return whole != 0 && number[0] != '0' && number[whole] == ',' &&
         strspn(number + whole + 1, "0123456789") == 3;
}

// `number` is `text` without its sign.
static bool parse_quantity(const quantity *kind, const char *text, const char *number,
                           int64_t *value, failure *why) {
  uint64_t digits;
  long exponent;
  const char *rest = read_decimal(number + strspn(number, " \t"), &digits, &exponent);
  const unit *found = rest != NULL ? unit_named(kind, rest) : NULL;
  if (rest != NULL && digits == 0 && *rest == '\0') {
    found = kind->units; // zero needs no unit
  }
  if (found == NULL) {
    return fail(why, "'%.60s' is not a %s: write %s", text, kind->name, kind->examples);
  }
  if (kind != &voltages && has_ambiguous_comma(number)) {
    return fail(why, "the comma in '%.60s' may mark thousands or decimals: use a point, or none",
                text);
  }
  exponent += found->exponent;
  for (; exponent < 0 && digits != 0; exponent++) {
    digits = (digits + (exponent == -1 ? 5 : 0)) / 10;
  }
  for (; exponent > 0 && digits <= (uint64_t)kind->max / 10; exponent--) {
    digits *= 10;
  }
  if (exponent > 0 || digits > (uint64_t)kind->max) {
    return fail(why, "the %s '%.60s' is over the limit of %s", kind->name, text, kind->largest);
  }
  *value = (int64_t)digits;
  return true;
}

bool parse_time(const char *text, lcdv_time *time, failure *why) {
  if (*text == '-') {
    return fail(why, "the time '%.60s' cannot be negative", text);
  }
  return parse_signed_time(text, time, why);
}

bool parse_signed_time(const char *text, lcdv_time *time, failure *why) {
  if (!parse_quantity(&times, text, text + (*text == '-' || *text == '+'), time, why)) {
    return false;
  }
  *time = *text == '-' ? -*time : *time;
  return true;
}

bool parse_frequency(const char *text, uint64_t *hertz, failure *why) {
  int64_t value = 0;
  if (!parse_quantity(&frequencies, text, text, &value, why)) {
    return false;
  }
  *hertz = (uint64_t)value;
  return value > 0 || fail(why, "the frequency '%.60s' is below 1 Hz", text);
}

bool parse_volts(const char *text, int *millivolts, failure *why) {
  int64_t value = 0;
  if (!parse_quantity(&voltages, text, text + (*text == '+'), &value, why)) {
    return false;
  }
  *millivolts = (int)value;
  return value > 0 || fail(why, "the voltage '%.60s' must be above 0", text);
}

bool parse_integer(const char *text, int64_t min, int64_t max, int64_t *value, failure *why) {
  char *end;
  errno = 0;
  long long number = strtoll(text, &end, 10);
  if (end == text || end[strspn(end, " \t")] != '\0') {
    return fail(why, "'%.60s' is not a whole decimal number", text);
  }
  if (errno == ERANGE || number < min || number > max) {
    return fail(why, "%.60s is outside %" PRId64 " to %" PRId64, text, min, max);
  }
  *value = number;
  return true;
}
