// The top's ports from Verilator's description of a design: XML until 5.020, JSON from then on.
#ifndef BENCH_DUT_SIM_VERILATOR_PORTS_H
#define BENCH_DUT_SIM_VERILATOR_PORTS_H

#include "bench/dut/design/ports.h"

bool verilator_read_ports(const char *path, port_list *ports, failure *why);

#endif
