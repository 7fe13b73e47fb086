// Plays a tape into a fresh display with some pins delayed or the clock changed, and says what
// breaks first.
#ifndef BENCH_REPORT_SWEEP_REPLAY_H
#define BENCH_REPORT_SWEEP_REPLAY_H

#include "bench/report/sweep/sweep.h"
#include "c_model/display.h"

typedef struct {
  uint32_t delayed; // pins, and TAPE_HOST
  lcdv_time delay;
  uint64_t clock_hz;     // 0 for the run's own
  bool old_errors_count; // those of the unchanged run
  bool new_warnings_count;
} replay_variation;

typedef struct {
  char rule[SWEEP_RULE_SIZE]; // empty if nothing broke
  uint64_t events;            // played until then
} replay_outcome;

typedef struct {
  const tape *pins;
  const sweep_setup *setup;
  // What the unchanged run gives.
  spool cycles[LCDV_MAX_CHIPS];
  lcdv_findings findings;
  lcdv_margin margins[LCDV_MAX_MARGINS];
  bool has_errors, has_reads;
} replayer;

// Plays the tape once as it is. Release it whether or not this fails.
bool replayer_start(replayer *self, const tape *pins, const sweep_setup *setup, failure *why);
void replayer_release(replayer *self);

// Plays at most `events` events of the tape.
replay_outcome replay(const replayer *self, const replay_variation *variation, uint64_t events);

#endif
