// Cuts a failing trial's traffic down to the few lines that still break the same rule first.
#ifndef BENCH_REGRESS_SHRINK_H
#define BENCH_REGRESS_SHRINK_H

#include "bench/regress/trial.h"

// `outcome` is that of the trial, before and after.
void shrink_trial(trial *self, trial_outcome *outcome);

#endif
