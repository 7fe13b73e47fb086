// The source of the top level that joins a design to the signals of sim/link.h.
#ifndef BENCH_DUT_DESIGN_WRAPPER_H
#define BENCH_DUT_DESIGN_WRAPPER_H

#include "bench/dut/design/harness.h"
#include "bench/dut/design/sources.h"

// For Verilator the signals are ports, and `inputs` and `bus` are taken at a rising edge of `load`.
// Otherwise they are variables, which VPI sets.
const char *verilog_wrapper(const design *source, const harness *board, bool for_verilator);
const char *vhdl_wrapper(const design *source, const harness *board);

#endif
