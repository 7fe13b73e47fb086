// Quantities as people type them: any letter case, a space before the unit, a decimal comma.
#ifndef VCD_IO_UNITS_H
#define VCD_IO_UNITS_H

#include "vcd/io/failure.h"

bool parse_time(const char *text, lcdv_time *time, failure *why);        // "1.5us"; not negative
bool parse_signed_time(const char *text, lcdv_time *time, failure *why); // "-20ns"
bool parse_frequency(const char *text, uint64_t *hertz, failure *why);   // "33.333MHz"; above 0
bool parse_volts(const char *text, int *millivolts, failure *why);       // "3.3", "3,3", "3.3V"
// A decimal integer from `min` to `max`.
bool parse_integer(const char *text, int64_t min, int64_t max, int64_t *value, failure *why);

#endif
