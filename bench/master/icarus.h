// The master under Icarus. vvp must own the process, so the command starts itself anew inside it.
#ifndef BENCH_MASTER_ICARUS_H
#define BENCH_MASTER_ICARUS_H

#include "bench/cli/command.h"
#include "bench/master/simulator.h"

// Inside vvp, returns the master. Outside, becomes vvp running the same command, and returns only
// if that fails. LCDVERIFY_ICARUS_BENCH names another compiled icarus_bench.v, such as a netlist's.
master_simulator *icarus_master_open(cli_list arguments, failure *why);

// The VPI module offers its master before it runs the command.
void icarus_master_offer(master_simulator *master);

#endif
