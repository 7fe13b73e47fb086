// `--sim model`: requests become cycles of the virtual display with no RTL and no pins between.
#ifndef BENCH_COSIM_DIRECT_H
#define BENCH_COSIM_DIRECT_H

#include "bench/cosim/link.h"

// Polling is taken to last all of `busy_time`.
void direct_request(bus_link *self, uint32_t request, lcdv_time busy_time);

#endif
