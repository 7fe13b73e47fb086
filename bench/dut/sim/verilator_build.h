// Compiles Verilator's output and the clock loop into a shared object, without make, which cannot
// take a path with a space.
#ifndef BENCH_DUT_SIM_VERILATOR_BUILD_H
#define BENCH_DUT_SIM_VERILATOR_BUILD_H

#include "bench/dut/sim/cache.h"

#define VERILATED_PREFIX "Vdesign"

typedef struct {
  const char *verilator;
  const char *compiler;
  const char *root; // VERILATOR_ROOT
  bool has_json;
  const char *loop;  // the source of the clock loop
  cache_key version; // of both tools
} verilator_tools;

// Asks the tools once, and remembers.
const verilator_tools *verilator_find_tools(const char *scratch, failure *why);

// `model` is the folder that Verilator wrote.
bool verilator_model_has_delays(const char *model);
bool verilator_compile(const verilator_tools *tools, const char *model, const char *scratch,
                       const char *output, failure *why);

#endif
