// What the chip drives around a read: wrong data until tACC, right data until tOH min after the
// strobe, and wrong data again until it lets go at tOH max.
#include <criterion/criterion.h>

#include "tests/timing/rig.h"

enum { PATTERN = 0xA5 };

// Longer than any busy time that the set-up meets.
#define SLOT (10 * LCDV_MS)

static lcdv_time add_transfer(rig *bench, lcdv_time time, lcdv_access access, uint8_t byte) {
  lcdv_bus bus = bench->table->bus;
  bool reads = lcdv_is_read(access);
  for (int strobe = 0; strobe < (bus == LCDV_BUS_6800_4BIT ? 2 : 1); strobe++, time += SLOT) {
    rig_set(bench, time - AMPLE, LCDV_A0, access != LCDV_COMMAND);
    rig_set(bench, time - AMPLE, bus == LCDV_BUS_8080 ? 0 : LCDV_RW, reads);
    rig_strobe(bench, reads ? LCDV_READING : LCDV_WRITING, time, time + AMPLE);
    if (!reads) {
      rig_drive_data(bench, time, (uint8_t)(byte << 4 * strobe));
      rig_float_data(bench, time + 2 * AMPLE);
    }
  }
  return time;
}

// Stores the pattern and reads it back. Returns the start of the strobe that carries it.
static lcdv_time add_read_back(rig *bench) {
  lcdv_time time = FIRST_TRANSFER;
  if (bench->table->part->buses & LCDV_ON_6800_4BIT) {
    time = add_transfer(bench, time, LCDV_COMMAND, 0x80);
    time = add_transfer(bench, time, LCDV_DATA_WRITE, PATTERN);
    time = add_transfer(bench, time, LCDV_COMMAND, 0x80);
  } else {
    // On every page-addressed part, End returns to the column of Read-Modify-Write.
    rig_reset_pulse(bench, time - 2 * SLOT, time - SLOT);
    time = add_transfer(bench, time, LCDV_COMMAND, 0xE0);
    time = add_transfer(bench, time, LCDV_DATA_WRITE, PATTERN);
    time = add_transfer(bench, time, LCDV_COMMAND, 0xEE);
    time = add_transfer(bench, time, LCDV_DATA_READ, 0);
  }
  add_transfer(bench, time, LCDV_DATA_READ, 0);
  return time;
}

typedef enum { RELEASED, WRONG, RIGHT } bus_state;

static void expect_bus(rig *bench, lcdv_time time, bus_state state, const char *when) {
  rig_play(bench, time);
  lcdv_drive drive = lcdv_display_drive(bench->display, time);
  unsigned lines = lcdv_bus_data_lines(bench->table->bus);
  bool holds = drive.lines == 0;
  if (state != RELEASED) {
    unsigned spoilt = state == WRONG ? lines : 0;
    holds = (drive.lines & lines) == lines && (drive.unknown & lines) == spoilt &&
            ((drive.level ^ PATTERN) & lines) == spoilt;
  }
  if (!holds) {
    cr_assert_fail("%s, %s: lines %02X, level %02X, unknown %02X", bench->table->name, when,
                   drive.lines, drive.level, drive.unknown);
  }
}

static void expect_window(const read_table *table, const read_row *hold) {
  rig bench;
  rig_open(&bench, table);
  lcdv_time start = add_read_back(&bench);
  lcdv_time valid = start + limit_of(table, LCDV_ACCESS_TIME, LCDV_READING);
  lcdv_time end = start + AMPLE;
  expect_bus(&bench, start - 1, RELEASED, "before the strobe");
  expect_bus(&bench, start, WRONG, "as the strobe starts");
  expect_bus(&bench, valid - 1, WRONG, "just before tACC");
  expect_bus(&bench, valid, RIGHT, "at tACC");
  expect_bus(&bench, end, RIGHT, "as the strobe ends");
  expect_bus(&bench, end + hold->min, RIGHT, "at tOH min");
  if (hold->max == LCDV_NO_LIMIT) {
    expect_bus(&bench, end + hold->min + 1, RELEASED, "just after tOH min");
  } else {
    expect_bus(&bench, end + hold->min + 1, WRONG, "just after tOH min");
    expect_bus(&bench, end + hold->max - 1, WRONG, "just before tOH max");
    expect_bus(&bench, end + hold->max, RELEASED, "at tOH max");
  }
  rig_close(&bench);
}

Test(read_window, follows_the_table_on_every_part_bus_and_grade) {
  int windows = 0;
  for (size_t i = 0; read_table_at(i); i++) {
    const read_row *hold = row_of(read_table_at(i), LCDV_OUTPUT_HOLD, LCDV_READING);
    if (hold) {
      expect_window(read_table_at(i), hold);
      windows++;
    }
  }
  cr_assert_gt(windows, 0);
}
