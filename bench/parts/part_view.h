// What `list`, `info` and the generated docs show of a part, and the words that they share.
#ifndef BENCH_PARTS_PART_VIEW_H
#define BENCH_PARTS_PART_VIEW_H

#include <stdio.h>

#include "c_model/part.h"

typedef struct {
  const lcdv_part *part;
  unsigned buses; // LCDV_ON_...: those whose tables are shown
  int vdd_mv;     // show only the grade in force at this supply; 0 for every grade
} part_view;

static inline part_view whole_part(const lcdv_part *part) {
  return (part_view){part, part->buses, 0};
}

// The buses, and LCDV_ON_RESET, under which the view shows a table; 0 if it does not.
unsigned view_shows(const part_view *view, const lcdv_ac_table *table);
// The buses of the view for which there is no table.
unsigned view_unspecified(const part_view *view);

// The first bus of a set; any bus for a set without one.
lcdv_bus first_bus(unsigned buses);
// Whether traffic on one of these buses is checked against the row.
bool row_is_checked_on(const lcdv_ac_row *row, unsigned buses);

typedef struct {
  char text[256];
} phrase;

phrase buses_phrase(unsigned buses, const char *separator); // "reset" first, if it is in the set
phrase aliases_phrase(const lcdv_part *part, const char *separator);
phrase memory_phrase(const lcdv_part *part);  // "132 x 64 and icons", "80 characters"
phrase supply_phrase(int min_mv, int max_mv); // "2.7-4.5 V", or "3.3 V"
phrase limits_phrase(const lcdv_ac_row *row); // "min 40 ns", "5 ns to 50 ns"

void print_part_list(FILE *out);
void print_part(FILE *out, const part_view *view);
void print_ac_tables(FILE *out, const part_view *view);
void print_part_list_json(FILE *out);
void print_part_json(FILE *out, const part_view *view);

#endif
