// Runs a simulator that has loaded lcdverify_dut.vpi, and serves the link from this process.
#ifndef BENCH_DUT_SIM_REMOTE_H
#define BENCH_DUT_SIM_REMOTE_H

#include "bench/dut/sim/link.h"
#include "bench/dut/texts.h"

// What a line of the simulator's output means for the run; LINK_STOPPED if nothing.
typedef link_ending line_judge(const char *line);

// The simulator's output goes on to the standard error.
bool remote_run(text_list arguments, line_judge *judge, sim_link *link, failure *why);

#endif
