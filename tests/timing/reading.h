// A second reading of every AC table, entered from the datasheets apart from c_model/ac/.
//
// The files of readings/ hold it, in nanoseconds and volts:
//
//   parts ID...                         the tables below are of these parts and their variants
//   table BUS,... GRADE...              LOW-HIGH or one voltage; "+30%" scales the grade before
//   SYMBOL,... QUANTITY[/WAY] CELL...   a cell for each printed grade: MIN, ..MAX or MIN..MAX
#ifndef TESTS_TIMING_READING_H
#define TESTS_TIMING_READING_H

#include "c_model/part.h"

enum { MAX_READ_ROWS = 32 };

typedef struct {
  char symbol[16];
  lcdv_quantity quantity;
  lcdv_direction direction;
  lcdv_time min, max; // or LCDV_NO_LIMIT
} read_row;

// One supply grade of one table, on one bus of one part.
typedef struct {
  const lcdv_part *part;
  lcdv_bus bus;
  bool of_reset;
  bool derived; // by a footnote's percentage
  int low_mv, high_mv;
  read_row rows[MAX_READ_ROWS];
  size_t row_count;
  char name[64]; // "s1d15605 8080 2700-4500 mV"
} read_table;

// NULL past the last.
const read_table *read_table_at(size_t index);

bool row_limits(const read_row *row, lcdv_quantity quantity, lcdv_direction direction);
// NULL where the table prints no such row.
const read_row *row_of(const read_table *table, lcdv_quantity quantity, lcdv_direction direction);
// What the host must allow: the row's maximum if it has one, else its minimum;
// 0 where there is no row.
lcdv_time limit_of(const read_table *table, lcdv_quantity quantity, lcdv_direction direction);

// A supply at which this grade, and no other, is in force.
int supply_of(const read_table *table);

#endif
