// The fewest clocks for each phase of the bus master that meet every limit of a part.
#ifndef BENCH_MASTER_PLAN_H
#define BENCH_MASTER_PLAN_H

#include "bench/master/port.h"
#include "c_model/model.h"
#include "vcd/io/failure.h"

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

#endif
