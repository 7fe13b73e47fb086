// One run of the regression, held as all that `lcdverify run` needs to repeat it.
#ifndef BENCH_REGRESS_TRIAL_H
#define BENCH_REGRESS_TRIAL_H

#include "bench/cosim/cosim.h"
#include "bench/regress/coverage.h"

typedef struct {
  const lcdv_board *target;
  char *traffic; // stimulus text, without the lines that name the part, the bus and the supply
  lcdv_time margin;
  cosim_setup setup;                      // without a master
  master_simulator *(*open_master)(void); // NULL for the RTL master under Verilator
} trial;

typedef struct {
  bool has_failed;
  lcdv_finding error; // the first; it has no origin
  uint64_t transfers;
  lcdv_time end;
  lcdv_margin margins[LCDV_MAX_MARGINS];
  bool is_reported[LCDV_MAX_MARGINS]; // there is a finding for that rule
  size_t margin_count;
} trial_outcome;

// Adds to `hits`, which may be NULL. Fails if the traffic is no valid stimulus.
bool trial_play(const trial *self, coverage_hits *hits, trial_outcome *out, failure *why);
// Takes the findings and margins of a display whose run has finished.
void trial_read_display(lcdv_display *display, trial_outcome *out);

// The stimulus file, and the options of `run` that go with it. The caller frees both.
char *trial_stimulus(const trial *self, const char *part_file);
char *trial_options(const trial *self);

#endif
