// The simulators that can run a user's design, behind one interface.
#ifndef BENCH_DUT_SIM_SIMULATOR_H
#define BENCH_DUT_SIM_SIMULATOR_H

#include "bench/dut/design/harness.h"
#include "bench/dut/design/sources.h"

typedef struct {
  const char *name;
  bool takes_vhdl;
  bool prefers_older_dialect; // unless some file is named .sv
  // Compiles the design by itself. If the compiler refuses it, `*log` is what the compiler said.
  bool (*find_ports)(const design *source, port_list *ports, const char **log, failure *why);
  const char *missing_module_mark; // what stands before the name of an undefined module in a log
  // Builds the wrapped design and runs it until the link's orders say stop, or it ends itself.
  bool (*run)(const design *source, const harness *board, sim_link *link, failure *why);
} simulator;

extern const simulator verilator_simulator, icarus_simulator, ghdl_simulator;

// `name` may be NULL.
const simulator *choose_simulator(const char *name, const design *source, failure *why);

// Finds the ports, trying the older dialect and Yosys's cell models where the compiler needs them.
// Shows the compiler's own message if nothing helps.
bool discover_ports(const simulator *sim, design *source, harness *board, failure *why);

#endif
