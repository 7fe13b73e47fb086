#include "c_model/base.h"

#include <inttypes.h>
#include <stdio.h>

// `value / unit` with as many decimals as it needs. `unit` is a power of ten.
static lcdv_text decimal_text(int64_t value, int64_t unit, const char *unit_name) {
  uint64_t size = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
  char fraction[16] = "";
  size_t length = 0;
  uint64_t rest = size % (uint64_t)unit;
  for (uint64_t place = (uint64_t)unit / 10; rest != 0; place /= 10) {
    if (length == 0) {
      fraction[length++] = '.';
    }
    fraction[length++] = (char)('0' + rest / place);
    rest %= place;
  }
  lcdv_text out;
  snprintf(out.text, sizeof out.text, "%s%" PRIu64 "%s %s", value < 0 ? "-" : "",
           size / (uint64_t)unit, fraction, unit_name);
  return out;
}

lcdv_text lcdv_time_text(lcdv_time time) {
  if (time >= LCDV_S || time <= -LCDV_S) {
    return decimal_text(time, LCDV_S, "s");
  }
  if (time >= LCDV_MS || time <= -LCDV_MS) {
    return decimal_text(time, LCDV_MS, "ms");
  }
  if (time >= LCDV_US || time <= -LCDV_US) {
    return decimal_text(time, LCDV_US, "us");
  }
  return decimal_text(time, LCDV_NS, "ns");
}

lcdv_text lcdv_frequency_text(double hertz) {
  static const char *const units[] = {"Hz", "kHz", "MHz", "GHz"};
  size_t unit = 0;
  while (hertz >= 1000 && unit + 1 < LCDV_COUNT(units)) {
    hertz /= 1000;
    unit++;
  }
  lcdv_text out;
  snprintf(out.text, sizeof out.text, "%.9g %s", hertz, units[unit]);
  return out;
}

lcdv_text lcdv_volts_text(int millivolts) {
  return decimal_text(millivolts, 1000, "V");
}

lcdv_text lcdv_byte_text(lcdv_byte byte) {
  lcdv_text out = {""};
  unsigned high = byte.known >> 4;
  unsigned low = byte.known & 0xFU;
  if ((high == 0 || high == 0xF) && (low == 0 || low == 0xF)) {
    static const char digits[] = "0123456789ABCDEF";
    out.text[0] = (char)(high ? digits[byte.value >> 4] : '?');
    out.text[1] = (char)(low ? digits[byte.value & 0xF] : '?');
    return out;
  }
  for (int bit = 7; bit >= 0; bit--) {
    out.text[7 - bit] = (char)(byte.known >> bit & 1 ? '0' + (byte.value >> bit & 1) : 'x');
  }
  return out;
}

// Not tolower(), whose answer depends on the locale of the program that uses the library.
static int lower_case(char letter) {
  return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

bool lcdv_same_name(const char *a, const char *b) {
  while (*a != '\0' && lower_case(*a) == lower_case(*b)) {
    a++;
    b++;
  }
  return *a == '\0' && *b == '\0';
}
