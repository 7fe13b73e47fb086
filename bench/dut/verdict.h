// What only `dut` has to say about a run: how it ended, and what was amiss around the design.
#ifndef BENCH_DUT_VERDICT_H
#define BENCH_DUT_VERDICT_H

#include "bench/dut/testbench.h"

// Finishes and frees the session. Fails if the run checked nothing, with what may explain that.
bool conclude_run(testbench *bench, failure *why);

// The rules that only a user's design can break.
extern const lcdv_rules design_rules;

#endif
