// One line on a terminal that shows a long job moving. Elsewhere, and for short jobs, nothing.
#ifndef BENCH_CLI_PROGRESS_H
#define BENCH_CLI_PROGRESS_H

#include "c_model/base.h"

typedef struct {
  const char *label;
  double next_due; // in seconds of the monotonic clock
  bool is_wanted, is_shown;
  bool logs; // off a terminal, a whole line now and then; the caller may set this
} progress;

progress progress_start(const char *label);
// Cheap enough to call every millisecond. `done` runs from 0 to 1, or is negative if unknown.
void progress_show(progress *self, double done, lcdv_time reached, uint64_t transfers);
// Wipes the line.
void progress_end(progress *self);

#endif
