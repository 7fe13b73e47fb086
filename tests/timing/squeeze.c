#include "tests/timing/squeeze.h"

enum { PATTERN = 0x5A, BYTE_CLOCKS = 8 };

static lcdv_time span(const squeeze *asked, lcdv_quantity quantity, lcdv_time otherwise) {
  return asked->quantity == quantity ? asked->interval : otherwise;
}

// ---- Parallel buses -----------------------------------------------------------------------------

static bool hurries_second(const squeeze *asked) {
  return asked->quantity == LCDV_CYCLE || asked->quantity == LCDV_IDLE_WIDTH;
}

static lcdv_time first_width(const read_table *table, const squeeze *asked) {
  if (asked->quantity != LCDV_CYCLE) {
    return span(asked, LCDV_ACTIVE_WIDTH, span(asked, LCDV_ACCESS_TIME, AMPLE));
  }
  lcdv_time active = limit_of(table, LCDV_ACTIVE_WIDTH, asked->direction);
  lcdv_time access = limit_of(table, LCDV_ACCESS_TIME, asked->direction);
  lcdv_time room = asked->interval - limit_of(table, LCDV_IDLE_WIDTH, asked->direction);
  return lcdv_later(active, lcdv_earlier(access, room));
}

static void add_strobe(rig *bench, const squeeze *asked, lcdv_direction direction, lcdv_time start,
                       lcdv_time end) {
  if (asked->way & OTHER_PIN && bench->table->part->has_cs) {
    rig_set(bench, 0, LCDV_CS, true);
    rig_set(bench, start, LCDV_CS, false);
    rig_set(bench, end, LCDV_CS, true);
    start -= LCDV_NS;
    end += LCDV_NS;
  }
  rig_strobe(bench, direction, start, end);
}

static void add_first_data(rig *bench, const squeeze *asked, lcdv_time end) {
  lcdv_time valid = end - span(asked, LCDV_DATA_SETUP, AMPLE / 2);
  lcdv_time hold = limit_of(bench->table, LCDV_DATA_HOLD, LCDV_WRITING);
  lcdv_time held = end + span(asked, LCDV_DATA_HOLD, hurries_second(asked) ? hold : AMPLE / 4);
  rig_drive_data(bench, valid, PATTERN);
  if (asked->way & OTHER_PLACE && asked->quantity == LCDV_DATA_SETUP) {
    rig_drive_data(bench, valid - AMPLE, PATTERN ^ 0x80);
  }
  if (asked->way & OTHER_PLACE && asked->quantity == LCDV_DATA_HOLD) {
    rig_drive_data(bench, held, PATTERN ^ 0x10);
    held += AMPLE / 2;
  }
  rig_float_data(bench, held);
}

static void add_address(rig *bench, const squeeze *asked, lcdv_time start, lcdv_time end) {
  bool by_rw = asked->way & OTHER_PLACE && bench->table->bus != LCDV_BUS_8080;
  uint32_t pin = by_rw ? LCDV_RW : LCDV_A0;
  bool level = !by_rw || asked->direction == LCDV_READING;
  if (asked->quantity == LCDV_ADDRESS_SETUP) {
    rig_set(bench, 0, pin, !level);
    rig_set(bench, start - asked->interval, pin, level);
  } else if (asked->quantity == LCDV_ADDRESS_HOLD) {
    rig_set(bench, end + asked->interval, pin, !level);
    rig_set(bench, end + AMPLE / 2, pin, level);
  }
}

void squeeze_parallel(rig *bench, const squeeze *asked) {
  const read_table *table = bench->table;
  bool has_rw = table->bus != LCDV_BUS_8080;
  lcdv_direction first = asked->direction;
  lcdv_time start = FIRST_TRANSFER;
  lcdv_time end = start + first_width(table, asked);
  rig_set(bench, 0, LCDV_A0, true);
  rig_set(bench, 0, has_rw ? LCDV_RW : 0, first == LCDV_READING);
  add_strobe(bench, asked, first, start, end);
  add_address(bench, asked, start, end);
  if (first == LCDV_WRITING) {
    add_first_data(bench, asked, end);
  }

  lcdv_direction second = first;
  if (asked->way & OTHER_PLACE && hurries_second(asked)) {
    second = first == LCDV_READING ? LCDV_WRITING : LCDV_READING;
    rig_set(bench, end + limit_of(table, LCDV_ADDRESS_HOLD, first), has_rw ? LCDV_RW : 0,
            second == LCDV_READING);
  }
  start += span(asked, LCDV_CYCLE, end - start + span(asked, LCDV_IDLE_WIDTH, AMPLE));
  add_strobe(bench, asked, second, start, start + AMPLE);
  if (second == LCDV_WRITING) {
    rig_drive_data(bench, start + AMPLE / 2, PATTERN);
  }
}

// ---- Serial buses -------------------------------------------------------------------------------

// Fills in the time of each rising edge.
static void add_clocks(rig *bench, const squeeze *asked, int chosen, int count, lcdv_time rises[]) {
  const read_table *table = bench->table;
  bool rests_high = asked->way & OTHER_PIN;
  rig_set(bench, 0, LCDV_SCL, rests_high);
  rig_set(bench, FIRST_TRANSFER - AMPLE, LCDV_SCL, false);
  lcdv_time rise = FIRST_TRANSFER;
  for (int clock = 0; clock < count; clock++) {
    lcdv_time high = AMPLE;
    lcdv_time low = AMPLE;
    if (asked->quantity == LCDV_SELECT_WIDTH) {
      high = limit_of(table, LCDV_ACTIVE_WIDTH, LCDV_WRITING);
      low = limit_of(table, LCDV_CYCLE, LCDV_WRITING) - high;
    } else if (clock == chosen && asked->quantity == LCDV_CYCLE) {
      high = limit_of(table, LCDV_ACTIVE_WIDTH, LCDV_WRITING);
      low = asked->interval - high;
    } else if (clock == chosen) {
      high = span(asked, LCDV_ACTIVE_WIDTH, AMPLE);
      low = span(asked, LCDV_IDLE_WIDTH, AMPLE);
    }
    rises[clock] = rise;
    rig_set(bench, rise, LCDV_SCL, true);
    rig_set(bench, rise + high, LCDV_SCL, rests_high && clock == count - 1);
    rise += high + low;
  }
}

void squeeze_serial(rig *bench, const squeeze *asked) {
  lcdv_quantity quantity = asked->quantity;
  int chosen = asked->way & OTHER_PLACE ? BYTE_CLOCKS - 1 : 0;
  int count = quantity == LCDV_SELECT_WIDTH ? BYTE_CLOCKS : 2 * BYTE_CLOCKS;
  lcdv_time rises[2 * BYTE_CLOCKS];
  add_clocks(bench, asked, chosen, count, rises);
  lcdv_time eighth = rises[BYTE_CLOCKS - 1];

  lcdv_time selected = rises[0] - span(asked, LCDV_SELECT_SETUP, 2 * AMPLE);
  lcdv_time deselected = rises[count - 1] + span(asked, LCDV_SELECT_HOLD, 2 * AMPLE);
  if (quantity == LCDV_SELECT_WIDTH) {
    selected = rises[0] - limit_of(bench->table, LCDV_SELECT_SETUP, LCDV_WRITING);
    deselected = selected + asked->interval;
  }
  rig_set(bench, 0, LCDV_CS, true);
  rig_set(bench, selected, LCDV_CS, false);
  rig_set(bench, deselected, LCDV_CS, true);

  rig_set(bench, 0, LCDV_SI | LCDV_A0, false);
  if (quantity == LCDV_DESELECT_WIDTH) {
    rig_set(bench, eighth + AMPLE / 2, LCDV_CS, true);
    rig_set(bench, eighth + AMPLE / 2 + asked->interval, LCDV_CS, false);
  } else if (quantity == LCDV_DATA_SETUP) {
    rig_set(bench, rises[chosen] - asked->interval, LCDV_SI, true);
  } else if (quantity == LCDV_DATA_HOLD) {
    rig_set(bench, rises[chosen] + asked->interval, LCDV_SI, true);
  } else if (quantity == LCDV_ADDRESS_SETUP) {
    rig_set(bench, eighth - asked->interval, LCDV_A0, true);
  } else if (quantity == LCDV_ADDRESS_HOLD) {
    rig_set(bench, eighth + asked->interval, LCDV_A0, true);
  } else if (quantity == LCDV_CYCLE) {
    // A0 counts only at the eighth clock, so it may move on any other.
    rig_set(bench, rises[2], LCDV_A0, true);
  }
}
