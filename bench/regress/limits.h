// The directed run of a target. The master keeps clear of most limits, since others bind first, so
// this run lowers its counts and skews its pins until each interval in turn is at its limit, and
// then a picosecond or a clock short of it.
#ifndef BENCH_REGRESS_LIMITS_H
#define BENCH_REGRESS_LIMITS_H

#include "bench/regress/trial.h"

// A few transfers of each kind, with the master's own counts. Free its traffic.
bool limits_trial(const lcdv_board *target, trial *out, failure *why);

// Plays that trial, which must have no error, and then probes each rule, which must be silent at
// its limit and reported beyond it. On a failure `self` is left as the run that shows it.
bool limits_probe(trial *self, coverage_hits *hits, trial_outcome *out, failure *why);

#endif
