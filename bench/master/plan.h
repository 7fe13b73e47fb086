// The fewest clocks for each phase of the bus master that meet every limit of a part.
#ifndef BENCH_MASTER_PLAN_H
#define BENCH_MASTER_PLAN_H

#include "bench/master/port.h"
#include "c_model/model.h"
#include "vcd/io/failure.h"

// The words of settings_i in rtl/lcdv_master.v. The counts of the three kinds of bus overlap.
typedef enum {
  SET_BUS,
  SET_COMMAND_LEVEL,
  SET_RESET_LEVEL,
  SET_RESET_WIDTH,
  SET_RESET_TIME,
  SET_FIRST_COUNT,

  PARALLEL_ADDRESS_SETUP = SET_FIRST_COUNT,
  PARALLEL_WRITE_REPEAT,
  PARALLEL_WRITE_STROBE,
  PARALLEL_WRITE_HOLD,
  PARALLEL_READ_REPEAT,
  PARALLEL_READ_STROBE,
  PARALLEL_READ_HOLD,
  PARALLEL_TURNAROUND,
  PARALLEL_POLL_DELAY,
  SET_COUNT,

  SERIAL_SELECT_SETUP = SET_FIRST_COUNT,
  SERIAL_CLOCK_LOW,
  SERIAL_CLOCK_HIGH,
  SERIAL_ADDRESS_HOLD,
  SERIAL_ADDRESS_SETUP,
  SERIAL_SELECT_HOLD,
  SERIAL_DESELECT,

  STREAM_CLOCK_HIGH = SET_FIRST_COUNT,
  STREAM_CLOCK_LOW,
  STREAM_LINE_SETUP,
  STREAM_LINE_HIGH,
  STREAM_LINE_HOLD,
  STREAM_LINE_LOW,
} master_setting_index;

typedef struct {
  const char *name; // lower case with underscores: "write_strobe"
  const char *meaning;
  uint32_t value;
  uint32_t least; // the smallest value that the RTL takes
  bool is_count;  // a number of clocks that this bus uses, not a mode or an idle setting
} master_setting;

typedef struct {
  master_setting settings[MASTER_MAX_SETTINGS]; // by the bench top's setting index
  size_t setting_count;
  uint32_t longest_request; // clocks that no reset, read or write without polling exceeds
  lcdv_time write_period;   // of back-to-back data bytes
  char note[200];           // says so where the datasheet gives no timing; else empty
} master_plan;

// `margin` is added to every limit. Fails if the clock cannot meet a limit or a count overflows.
bool plan_master(const lcdv_board *board, uint64_t clock_hz, lcdv_time margin, master_plan *plan,
                 failure *why);

// `assignment` is "NAME=COUNT". The first returns NULL if the plan has no such count.
master_setting *master_setting_named(master_plan *plan, const char *assignment);
bool master_replace_setting(master_plan *plan, const char *assignment, failure *why);

// The fewest clocks from a request that finds the bus idle to its first strobe or rising SCL. They
// count towards the reset time.
uint32_t master_least_lead(const master_plan *plan);

// The least that so many clocks last, with every edge on a whole picosecond.
lcdv_time master_clocks_time(int64_t clocks, uint64_t clock_hz);
// The fewest clocks that last at least `time`.
int64_t master_clocks_for(lcdv_time time, uint64_t clock_hz);

#endif
