// A whole regression, or one shard of it: for each target a directed run and one run for each seed.
#ifndef BENCH_REGRESS_CAMPAIGN_H
#define BENCH_REGRESS_CAMPAIGN_H

#include <cjson/cJSON.h>

#include "bench/cli/chip_options.h"

typedef struct {
  chip_options chip;
  int64_t seed, seeds, transfers, jobs;
  struct {
    int64_t index, count; // from 1
  } shard;
  // Faults, for the random runs of each target that has the pin or the count.
  lcdv_time skew[LCDV_PIN_COUNT];
  cli_repeated settings;
} campaign_options;

// Returns the report that report/document.h describes, or NULL if it could not run.
cJSON *campaign_run(const campaign_options *options, failure *why);

#endif
