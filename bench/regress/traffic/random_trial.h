// One seed's run on one target: a clock, a module and traffic, all from the seed.
#ifndef BENCH_REGRESS_TRAFFIC_RANDOM_TRIAL_H
#define BENCH_REGRESS_TRAFFIC_RANDOM_TRIAL_H

#include "bench/regress/trial.h"

// The trial depends on nothing but these arguments. Free its traffic.
bool random_trial(const lcdv_board *target, int64_t seed, int64_t transfers, trial *out,
                  failure *why);

#endif
