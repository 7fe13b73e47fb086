// The cells of a CSV row, as analysers and spreadsheets write them.
#ifndef VCD_READ_CSV_CELLS_H
#define VCD_READ_CSV_CELLS_H

#include "c_model/base.h"

// Cuts a line into trimmed, unquoted cells, in place. Returns how many it has, of which the first
// `capacity` are stored.
size_t split_cells(char *line, char separator, char **cells, size_t capacity);

// Whether a line has nothing but separators, quotes and white space.
bool is_empty_row(const char *line);

typedef struct {
  int64_t value;
  int last_digit; // as a power of ten of the result's unit; never below 0
  bool has_fraction;
} scaled_number;

// "-0.000001156", "1,156E-06" or "42", times ten to the `power`, rounded. False if the text is not
// a number or the result is beyond LCDV_TIME_MAX.
bool parse_scaled(const char *text, int power, scaled_number *number);

// "2024-03-12T18:22:33.123456789+01:00" as whole seconds and the picoseconds after them.
bool parse_date(const char *text, int64_t *seconds, scaled_number *fraction);

#endif
