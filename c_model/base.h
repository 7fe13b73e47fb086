// Time, bytes with unknown bits, and the few macros that every folder uses.
#ifndef C_MODEL_BASE_H
#define C_MODEL_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define LCDV_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define LCDV_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

// Picoseconds. Times stay within +/-LCDV_TIME_MAX (26 days), so sums of two never overflow.
typedef int64_t lcdv_time;

#define LCDV_NS INT64_C(1000)
#define LCDV_US (1000 * LCDV_NS)
#define LCDV_MS (1000 * LCDV_US)
#define LCDV_S (1000 * LCDV_MS)
#define LCDV_TIME_MAX (INT64_C(1) << 61)
#define LCDV_NEVER (2 * LCDV_TIME_MAX - 1)
#define LCDV_LONG_AGO (-LCDV_NEVER)

// A byte whose bits outside `known` are undefined. Undefined bits of `value` are 0.
typedef struct {
  uint8_t value;
  uint8_t known;
} lcdv_byte;

static inline lcdv_byte lcdv_known(unsigned value) {
  return (lcdv_byte){(uint8_t)value, 0xFF};
}

static inline lcdv_time lcdv_later(lcdv_time a, lcdv_time b) {
  return a > b ? a : b;
}

static inline lcdv_time lcdv_earlier(lcdv_time a, lcdv_time b) {
  return a < b ? a : b;
}

// Short text returned by value, for use as a printf argument: `lcdv_time_text(t).text`.
typedef struct {
  char text[32];
} lcdv_text;

lcdv_text lcdv_time_text(lcdv_time time);    // "40 ns", "1.53 ms"; no digit is dropped
lcdv_text lcdv_frequency_text(double hertz); // "50 MHz"
lcdv_text lcdv_volts_text(int millivolts);   // "3.3 V"
lcdv_text lcdv_byte_text(lcdv_byte byte);    // "AF", "?F", or "1010xx11" for part of a nibble

// Compares ASCII names without regard to letter case.
bool lcdv_same_name(const char *a, const char *b);

#endif
