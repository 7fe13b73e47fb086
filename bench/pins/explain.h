// Why the pins could not be settled, and what to type next. Each that returns gives false.
#ifndef BENCH_PINS_EXPLAIN_H
#define BENCH_PINS_EXPLAIN_H

#include "bench/pins/search.h"

// Adds a line to `why`.
void explain_stranger(const pin_request *request, lcdv_bus bus, uint32_t strangers, failure *why);

bool explain_missing(const pin_request *request, const pin_set *set, failure *why);
bool explain_buses(const pin_request *request, const pin_sets *best, size_t count, failure *why);
bool explain_ambiguity(const pin_request *request, const pin_sets *sets, failure *why);

#endif
