// Notation for the files of this folder. A table is written once, with a column for each supply
// grade:
//
//   #define BUS(V) ROW("tDS8", DATA_SETUP, ANY, MIN(V(30, 40, 80))) ...
//   TABLE(LCDV_ON_8080, 2700, 4500, "Table 27", BUS(COLUMN_2))
//
// Figures are in nanoseconds and supplies in millivolts. Typical values are not limits, and are
// left out.
#ifndef C_MODEL_AC_ROWS_H
#define C_MODEL_AC_ROWS_H

#include "c_model/ac/tables.h"

#define NS(figure) (LCDV_NS * (figure))

#define COLUMN_1(first, ...) NS(first)
#define COLUMN_2(first, ...) COLUMN_1(__VA_ARGS__, 0)
#define COLUMN_3(first, ...) COLUMN_2(__VA_ARGS__, 0)

#define MIN(time) .min = (time), .max = LCDV_NO_LIMIT
#define MAX(time) .min = LCDV_NO_LIMIT, .max = (time)
#define RANGE(from, to) .min = (from), .max = (to)

#define ANY LCDV_EITHER_WAY
#define READ LCDV_READING
#define WRITE LCDV_WRITING

#define AS_PRINTED NULL

// The limits may be followed by why the row is inferred, or by AS_PRINTED.
#define ROW(name, what, way, ...)                                                                  \
  {.symbol = (name), .quantity = LCDV_##what, .direction = (way), __VA_ARGS__},
#define LISTED(name, text, ...)                                                                    \
  {.label = (text), .symbol = (name), .quantity = LCDV_LISTED_ONLY, .direction = ANY, __VA_ARGS__},

#define INPUT_EDGES(time, why)                                                                     \
  LISTED("tr", "input rise time", MAX(time), why)                                                  \
  LISTED("tf", "input fall time", MAX(time), why)

#define TABLE(on, from_mv, to_mv, title, ...)                                                      \
  {                                                                                                \
    .buses = (on), .vdd_min_mv = (from_mv), .vdd_max_mv = (to_mv), .source = (title),              \
    .rows = (const lcdv_ac_row[]){__VA_ARGS__},                                                    \
    .row_count = LCDV_COUNT(((const lcdv_ac_row[]){__VA_ARGS__}))                                  \
  }

// Damage that several chapters of Epson's manual share.
#define LONE_MINIMUM                                                                               \
  "one cell holds this row and the access time; its only minimum is taken as this row's"

// A grade that two chapters give only in a note. Every row of such a table is marked as inferred.
#define COLUMN_2_PLUS_30(...) (COLUMN_2(__VA_ARGS__) * 13 / 10)
#define PLUS_30 "a note adds 30% to the 2.7-4.5 V figures where the supply may fall to 2.4 V"

#endif
