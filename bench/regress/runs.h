// One run of a campaign: how it is made, played and, if it fails, described.
#ifndef BENCH_REGRESS_RUNS_H
#define BENCH_REGRESS_RUNS_H

#include "bench/regress/campaign.h"
#include "bench/regress/targets.h"
#include "bench/regress/trial.h"

typedef struct {
  const campaign_options *options;
  const lcdv_board *target;
  int64_t round; // 0 for the directed run, then one for each seed
} campaign_run_id;

// Fails on a fault that no target could have, since the regression would pass without it.
bool check_faults(const campaign_options *options, const target_list *targets, failure *why);

bool play_run(const campaign_run_id *run, coverage_hits *hits, trial_outcome *out, failure *why);

// Each returns a case's "failure", or NULL. The first plays the run again and shrinks it; the
// second plays nothing.
cJSON *explain_failure(const campaign_run_id *run, failure *why);
cJSON *explain_crash(const campaign_run_id *run, const char *how, failure *why);

#endif
