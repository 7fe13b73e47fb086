// The top of a CSV export: who wrote it, its channels, and how it counts time.
#ifndef VCD_READ_CSV_HEADING_H
#define VCD_READ_CSV_HEADING_H

#include "vcd/io/text_file.h"
#include "vcd/read/reader.h"

typedef enum {
  CSV_TIMES,          // in the unit of `power`
  CSV_UNITLESS_TIMES, // seconds, if they have fractions
  CSV_SAMPLE_NUMBERS,
  CSV_SIGROK_TIMES, // whole numbers, in a unit that follows from the rate
  CSV_ROW_PER_SAMPLE
} csv_clock;

typedef struct {
  char separator;
  csv_clock clock;
  int power;        // the unit is ten to this many picoseconds
  uint64_t rate_hz; // where the file gives one
  size_t columns;
  size_t clock_column; // the others are the signals; SIZE_MAX if each row is a sample
  char *first_row;     // if it was read in looking for the names; valid until the next line is read
} csv_heading;

// Fills the input's table of signals and names its format.
bool csv_read_heading(text_file *file, trace_input *input, csv_heading *heading, failure *why);

// Puts "file:line: " in front of the message, and returns false.
bool csv_locate(const text_file *file, const trace_input *input, failure *why);

#endif
