// AC tables as the datasheets print them, and the choice of a supply grade.
#ifndef C_MODEL_TIMING_H
#define C_MODEL_TIMING_H

#include "c_model/pins.h"

// What a row of an AC table limits. docs/rules.md gives the edges that each is measured between.
typedef enum {
  LCDV_CYCLE,         // strobe, SCL or XSCL period
  LCDV_ACTIVE_WIDTH,  // WR or RD low; E, SCL or XSCL high
  LCDV_IDLE_WIDTH,    // the other phase
  LCDV_ADDRESS_SETUP, // A0, and R/W on 6800
  LCDV_ADDRESS_HOLD,
  LCDV_DATA_SETUP,
  LCDV_DATA_HOLD,
  LCDV_SELECT_SETUP, // serial buses only, as are the next three
  LCDV_SELECT_HOLD,
  LCDV_SELECT_WIDTH,
  LCDV_DESELECT_WIDTH,
  LCDV_CLOCK_TO_LATCH, // stream bus only, as are the next seven
  LCDV_LATCH_TO_CLOCK,
  LCDV_LATCH_HIGH,
  LCDV_LATCH_LOW,
  LCDV_FRAME_SETUP,
  LCDV_FRAME_HOLD,
  LCDV_ENABLE_SETUP,
  LCDV_POLARITY_SKEW, // a window: min and max
  LCDV_RESET_WIDTH,
  LCDV_RESET_TIME,  // the host waits for max, or for min where that is all the table prints
  LCDV_ACCESS_TIME, // the chip's own delay: max
  LCDV_OUTPUT_HOLD, // the chip's own delay: valid until min, released by max
  LCDV_QUANTITY_COUNT,
  LCDV_BOTH_WIDTHS = LCDV_QUANTITY_COUNT, // one row for the active and the idle width
  LCDV_LISTED_ONLY                        // edge rates and LCD-side outputs: shown, never checked
} lcdv_quantity;

// A cycle time or an idle width belongs to the direction of the strobe that it follows.
typedef enum { LCDV_WRITING, LCDV_READING, LCDV_EITHER_WAY } lcdv_direction;

#define LCDV_NO_LIMIT INT64_MIN

typedef struct {
  const char *symbol; // also the rule's name; _R or _W is added where read and write differ
  lcdv_quantity quantity;
  lcdv_direction direction;
  lcdv_time min;        // or LCDV_NO_LIMIT
  lcdv_time max;        // or LCDV_NO_LIMIT
  const char *inferred; // why the row is not simply as printed, or NULL
  const char *label;    // what a LCDV_LISTED_ONLY row is; NULL otherwise
} lcdv_ac_row;

typedef struct {
  unsigned buses; // LCDV_ON_...
  int vdd_min_mv;
  int vdd_max_mv;
  const char *source; // the table's number or heading in the datasheet
  const lcdv_ac_row *rows;
  size_t row_count;
} lcdv_ac_table;

typedef struct {
  const lcdv_ac_table *tables;
  size_t table_count;
} lcdv_ac_tables;

// The limits in force for one part, bus and supply.
typedef struct {
  const lcdv_ac_table *bus_table;                  // NULL: the datasheet does not specify this bus
  const lcdv_ac_table *reset_table;                // NULL: it gives no reset timing
  const lcdv_ac_row *rows[LCDV_QUANTITY_COUNT][2]; // by lcdv_direction; NULL where none is printed
  int vdd_mv;     // as asked for, or the low end of the grade that was taken
  bool uncovered; // the supply is below every printed grade, so a pass is no guarantee
  char note[200]; // why this grade was taken, where the user should be told; else empty
} lcdv_timing;

struct lcdv_part;

// Picks the grade. `vdd_mv` 0 asks for the slowest. The caller has checked the bus and the supply
// against the part.
lcdv_timing lcdv_timing_for(const struct lcdv_part *part, lcdv_bus bus, int vdd_mv);

lcdv_text lcdv_grade_text(const lcdv_ac_table *table); // "2.7 V to 4.5 V", or "3.3 V"

// The shortest interval that the host may leave for a quantity; 0 where nothing is printed.
// For LCDV_ACCESS_TIME and LCDV_RESET_TIME that is the chip's own maximum.
lcdv_time lcdv_timing_required(const lcdv_timing *timing, lcdv_quantity quantity,
                               lcdv_direction direction);

// How long after a read strobe the chip may still drive the data lines.
lcdv_time lcdv_timing_release(const lcdv_timing *timing);

// "data set-up time"; on serial buses the widths and the cycle are those of the clock.
const char *lcdv_row_meaning(const lcdv_ac_row *row, lcdv_bus bus);

// Whether a pin trace can break the row. The chip's output hold and listed-only rows cannot.
bool lcdv_row_is_checked(const lcdv_ac_row *row);

#endif
