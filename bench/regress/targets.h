// The boards that a regression covers: each part, on each of its buses, at each supply grade.
#ifndef BENCH_REGRESS_TARGETS_H
#define BENCH_REGRESS_TARGETS_H

#include "bench/cli/chip_options.h"

typedef struct {
  lcdv_board *boards; // of one chip each; release with free()
  size_t count;
} target_list;

// Each option that was given narrows the list. Fails if nothing is left.
bool list_targets(const chip_options *narrowing, target_list *out, failure *why);

#endif
