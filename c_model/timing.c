#include "c_model/timing.h"

#include <stdio.h>

#include "c_model/part.h"

static lcdv_time required_by(const lcdv_ac_row *row) {
  bool is_delay = row->quantity == LCDV_ACCESS_TIME || row->quantity == LCDV_RESET_TIME;
  if (is_delay && row->max != LCDV_NO_LIMIT) {
    return row->max;
  }
  return row->min == LCDV_NO_LIMIT ? 0 : row->min;
}

// Grades of one bus print the same rows, so the sum of their limits orders them by speed.
static lcdv_time slowness(const lcdv_ac_table *table) {
  lcdv_time sum = 0;
  for (size_t i = 0; i < table->row_count; i++) {
    if (lcdv_row_is_checked(&table->rows[i])) {
      sum += required_by(&table->rows[i]);
    }
  }
  return sum;
}

static bool is_slower(const lcdv_ac_table *table, const lcdv_ac_table *other) {
  lcdv_time difference = slowness(table) - slowness(other);
  return difference != 0 ? difference > 0 : table->vdd_min_mv < other->vdd_min_mv;
}

static bool is_narrower(const lcdv_ac_table *table, const lcdv_ac_table *other) {
  int width = table->vdd_max_mv - table->vdd_min_mv;
  int other_width = other->vdd_max_mv - other->vdd_min_mv;
  return width != other_width ? width < other_width : is_slower(table, other);
}

static bool covers(const lcdv_ac_table *table, int vdd_mv) {
  return table->vdd_min_mv <= vdd_mv && vdd_mv <= table->vdd_max_mv;
}

// A reset table that also names buses holds only on those.
static bool serves(const lcdv_ac_table *table, lcdv_bus bus, bool for_reset) {
  if (table->buses == LCDV_ON_RESET) {
    return for_reset;
  }
  return (table->buses >> bus & 1) && for_reset == ((table->buses & LCDV_ON_RESET) != 0);
}

// A grade that was worked out from a derating note has no row as printed.
static bool is_printed(const lcdv_ac_table *table) {
  for (size_t i = 0; i < table->row_count; i++) {
    if (table->rows[i].inferred == NULL) {
      return true;
    }
  }
  return false;
}

// The grade that covers the supply, else the nearest below it, else the slowest.
static const lcdv_ac_table *choose_grade(const lcdv_ac_tables *ac, lcdv_bus bus, bool for_reset,
                                         int vdd_mv) {
  const lcdv_ac_table *covering = NULL;
  const lcdv_ac_table *below = NULL;
  const lcdv_ac_table *slowest = NULL;
  for (size_t i = 0; ac != NULL && i < ac->table_count; i++) {
    const lcdv_ac_table *table = &ac->tables[i];
    if (!serves(table, bus, for_reset)) {
      continue;
    }
    if (covers(table, vdd_mv) && (covering == NULL || is_narrower(table, covering))) {
      covering = table;
    }
    if (table->vdd_max_mv < vdd_mv &&
        (below == NULL || table->vdd_max_mv > below->vdd_max_mv ||
         (table->vdd_max_mv == below->vdd_max_mv && is_narrower(table, below)))) {
      below = table;
    }
    bool by_print = slowest != NULL && vdd_mv == 0 && is_printed(table) != is_printed(slowest);
    if (slowest == NULL || (by_print ? is_printed(table) : is_slower(table, slowest))) {
      slowest = table;
    }
  }
  return covering != NULL ? covering : below != NULL ? below : slowest;
}

static void index_row(lcdv_timing *timing, lcdv_quantity quantity, const lcdv_ac_row *row) {
  if (row->direction != LCDV_READING) {
    timing->rows[quantity][LCDV_WRITING] = row;
  }
  if (row->direction != LCDV_WRITING) {
    timing->rows[quantity][LCDV_READING] = row;
  }
}

static void index_rows(lcdv_timing *timing, const lcdv_ac_table *table) {
  for (size_t i = 0; table != NULL && i < table->row_count; i++) {
    const lcdv_ac_row *row = &table->rows[i];
    if (row->quantity == LCDV_BOTH_WIDTHS) {
      index_row(timing, LCDV_ACTIVE_WIDTH, row);
      index_row(timing, LCDV_IDLE_WIDTH, row);
    } else if (row->quantity != LCDV_LISTED_ONLY) {
      index_row(timing, row->quantity, row);
    }
  }
}

lcdv_text lcdv_grade_text(const lcdv_ac_table *table) {
  lcdv_text out = lcdv_volts_text(table->vdd_max_mv);
  if (table->vdd_min_mv != table->vdd_max_mv) {
    snprintf(out.text, sizeof out.text, "%s to %s", lcdv_volts_text(table->vdd_min_mv).text,
             lcdv_volts_text(table->vdd_max_mv).text);
  }
  return out;
}

static void explain_grade(lcdv_timing *timing, lcdv_bus bus, int asked_mv) {
  const lcdv_ac_table *table = timing->bus_table;
  if (table == NULL) {
    snprintf(timing->note, sizeof timing->note,
             "timing is not specified for the %s bus: only decoding is checked",
             lcdv_bus_name(bus));
    return;
  }
  lcdv_text grade = lcdv_grade_text(table);
  if (asked_mv == 0) {
    snprintf(timing->note, sizeof timing->note,
             "no supply given: using the slowest printed grade, %s", grade.text);
  } else if (!covers(table, asked_mv)) {
    timing->uncovered = asked_mv < table->vdd_min_mv;
    snprintf(timing->note, sizeof timing->note, "no printed grade covers %s: using the %s, %s",
             lcdv_volts_text(asked_mv).text, timing->uncovered ? "slowest" : "next slower",
             grade.text);
  }
}

lcdv_timing lcdv_timing_for(const struct lcdv_part *part, lcdv_bus bus, int vdd_mv) {
  lcdv_timing timing = {.bus_table = choose_grade(part->ac, bus, false, vdd_mv), .vdd_mv = vdd_mv};
  if (vdd_mv == 0) {
    int grade_mv = timing.bus_table != NULL ? timing.bus_table->vdd_min_mv : 0;
    timing.vdd_mv = grade_mv > part->vdd_min_mv ? grade_mv : part->vdd_min_mv;
  }
  timing.reset_table = choose_grade(part->ac, bus, true, vdd_mv);
  index_rows(&timing, timing.bus_table);
  index_rows(&timing, timing.reset_table);
  explain_grade(&timing, bus, vdd_mv);
  return timing;
}

lcdv_time lcdv_timing_required(const lcdv_timing *timing, lcdv_quantity quantity,
                               lcdv_direction direction) {
  lcdv_time longest = LCDV_NO_LIMIT;
  for (lcdv_direction way = LCDV_WRITING; way <= LCDV_READING; way++) {
    const lcdv_ac_row *row = timing->rows[quantity][way];
    if (row != NULL && (direction == way || direction == LCDV_EITHER_WAY)) {
      longest = lcdv_later(longest, required_by(row));
    }
  }
  return longest == LCDV_NO_LIMIT ? 0 : longest; // a window's minimum is negative
}

lcdv_time lcdv_timing_release(const lcdv_timing *timing) {
  const lcdv_ac_row *row = timing->rows[LCDV_OUTPUT_HOLD][LCDV_READING];
  return row == NULL ? 0 : lcdv_later(row->max, required_by(row));
}

static const char *const meanings[LCDV_LISTED_ONLY] = {
    [LCDV_CYCLE] = "cycle time",
    [LCDV_ACTIVE_WIDTH] = "strobe width",
    [LCDV_IDLE_WIDTH] = "time between strobes",
    [LCDV_ADDRESS_SETUP] = "address set-up time",
    [LCDV_ADDRESS_HOLD] = "address hold time",
    [LCDV_DATA_SETUP] = "data set-up time",
    [LCDV_DATA_HOLD] = "data hold time",
    [LCDV_SELECT_SETUP] = "select set-up time",
    [LCDV_SELECT_HOLD] = "select hold time",
    [LCDV_SELECT_WIDTH] = "select width",
    [LCDV_DESELECT_WIDTH] = "time between selects",
    [LCDV_CLOCK_TO_LATCH] = "shift clock to latch pulse",
    [LCDV_LATCH_TO_CLOCK] = "latch pulse to shift clock",
    [LCDV_LATCH_HIGH] = "latch pulse high width",
    [LCDV_LATCH_LOW] = "latch pulse low width",
    [LCDV_FRAME_SETUP] = "frame start set-up time",
    [LCDV_FRAME_HOLD] = "frame start hold time",
    [LCDV_ENABLE_SETUP] = "enable set-up time",
    [LCDV_POLARITY_SKEW] = "FR delay from the latch pulse",
    [LCDV_RESET_WIDTH] = "reset pulse width",
    [LCDV_RESET_TIME] = "reset time",
    [LCDV_ACCESS_TIME] = "read access time",
    [LCDV_OUTPUT_HOLD] = "output hold and disable time",
    [LCDV_BOTH_WIDTHS] = "strobe high and low width",
};

static const char *const clock_meanings[LCDV_LISTED_ONLY] = {
    [LCDV_CYCLE] = "clock period",
    [LCDV_ACTIVE_WIDTH] = "clock high width",
    [LCDV_IDLE_WIDTH] = "clock low width",
    [LCDV_BOTH_WIDTHS] = "clock high and low width",
};

const char *lcdv_row_meaning(const lcdv_ac_row *row, lcdv_bus bus) {
  if (row->quantity == LCDV_LISTED_ONLY) {
    return row->label != NULL ? row->label : "listed only";
  }
  bool is_clocked = lcdv_bus_is_serial(bus) || bus == LCDV_BUS_STREAM;
  return is_clocked && clock_meanings[row->quantity] != NULL ? clock_meanings[row->quantity]
                                                             : meanings[row->quantity];
}

bool lcdv_row_is_checked(const lcdv_ac_row *row) {
  if (row->quantity == LCDV_LISTED_ONLY || row->quantity == LCDV_OUTPUT_HOLD) {
    return false;
  }
  return row->min != LCDV_NO_LIMIT || required_by(row) != 0;
}
