#include "bench/regress/campaign.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "bench/cli/progress.h"
#include "bench/regress/report/document.h"
#include "bench/regress/runs.h"
#include "bench/regress/workers.h"
#include "bench/report/format/json_report.h"

typedef struct {
  coverage_hits hits;
  trial_outcome outcome; // its pointers are to tables that were there before the fork
} run_reply;

// What a target's runs come to. It does not depend on the order in which they end.
typedef struct {
  uint64_t runs, failed_runs, transfers;
  coverage_hits hits;                    // of the runs that passed
  lcdv_margin margins[LCDV_MAX_MARGINS]; // likewise
  size_t margin_count;
  int64_t failed_round; // the first
  lcdv_text crash;      // how that run's worker ended; empty if it replied
  cJSON *failure;
} tally;

typedef struct {
  const campaign_options *options;
  target_list targets;
  tally *tallies;
  progress progress;
  uint64_t task_count, tasks_done, transfers;
  lcdv_time simulated;
} campaign;

static uint64_t count_rounds(const campaign *self) {
  return (uint64_t)self->options->seeds + 1;
}

// Shards take the runs in turn. Each target starts at another round, so that the directed runs do
// not all fall to one shard.
static campaign_run_id run_of_task(const campaign *self, uint64_t task) {
  const campaign_options *options = self->options;
  uint64_t run = task * (uint64_t)options->shard.count + (uint64_t)options->shard.index - 1;
  uint64_t target = run / count_rounds(self);
  return (campaign_run_id){options, &self->targets.boards[target],
                           (int64_t)((run + target) % count_rounds(self))};
}

static tally *tally_of(const campaign *self, const campaign_run_id *run) {
  return &self->tallies[run->target - self->targets.boards];
}

static void show_progress(campaign *self) {
  progress_show(&self->progress, (double)++self->tasks_done / (double)self->task_count,
                self->simulated, self->transfers);
}

// ---- Playing ------------------------------------------------------------------------------------

static bool play_task(void *context, uint64_t task, FILE *out, failure *why) {
  campaign_run_id run = run_of_task(context, task);
  run_reply reply = {0};
  bool ok = play_run(&run, &reply.hits, &reply.outcome, why);
  fwrite(&reply, sizeof reply, 1, out);
  return ok;
}

static void count_failure(tally *sum, int64_t round, const char *crash) {
  if (sum->failed_runs++ == 0 || round < sum->failed_round) {
    sum->failed_round = round;
    snprintf(sum->crash.text, sizeof sum->crash.text, "%s", crash);
  }
}

static void take_run(void *context, uint64_t task, const char *bytes, size_t size) {
  (void)size;
  campaign *self = context;
  const run_reply *reply = (const run_reply *)bytes;
  const trial_outcome *outcome = &reply->outcome;
  campaign_run_id run = run_of_task(self, task);
  tally *sum = tally_of(self, &run);
  sum->runs++;
  sum->transfers += outcome->transfers;
  if (outcome->has_failed) {
    count_failure(sum, run.round, "");
  } else {
    coverage_add(&sum->hits, &reply->hits);
    for (size_t i = 0; i < outcome->margin_count; i++) {
      sum->margins[i].worst = lcdv_earlier(sum->margins[i].worst, outcome->margins[i].worst);
    }
  }
  self->transfers += outcome->transfers;
  self->simulated = lcdv_earlier(self->simulated + outcome->end, LCDV_TIME_MAX);
  show_progress(self);
}

static void take_crashed_run(void *context, uint64_t task, const char *how) {
  campaign_run_id run = run_of_task(context, task);
  tally *sum = tally_of(context, &run);
  sum->runs++;
  count_failure(sum, run.round, how);
  show_progress(context);
}

// ---- Shrinking the first failure of each target -------------------------------------------------

static campaign_run_id failed_run(const campaign *self, uint64_t target) {
  return (campaign_run_id){self->options, &self->targets.boards[target],
                           self->tallies[target].failed_round};
}

static bool shrink_task(void *context, uint64_t target, FILE *out, failure *why) {
  const campaign *self = context;
  const tally *sum = &self->tallies[target];
  if (sum->failed_runs == 0 || sum->crash.text[0] != '\0') {
    return true;
  }
  campaign_run_id run = failed_run(self, target);
  cJSON *explanation = explain_failure(&run, why);
  if (explanation != NULL) {
    json_put_line(out, explanation);
  }
  return explanation != NULL;
}

static void take_shrunk(void *context, uint64_t target, const char *reply, size_t size) {
  campaign *self = context;
  self->tallies[target].failure = cJSON_ParseWithLength(reply, size);
  show_progress(self);
}

static void take_crashed_shrinking(void *context, uint64_t target, const char *how) {
  tally *sum = &((campaign *)context)->tallies[target];
  snprintf(sum->crash.text, sizeof sum->crash.text, "%s", how);
}

static bool run_phase(campaign *self, const char *label, const task_list *tasks, failure *why) {
  self->progress = progress_start(label);
  self->progress.logs = true;
  self->task_count = tasks->count;
  self->tasks_done = 0;
  bool ok = run_tasks(tasks, self->options->jobs, why);
  progress_end(&self->progress);
  return ok;
}

static bool explain_failures(campaign *self, failure *why) {
  bool any_failed = false;
  for (size_t i = 0; i < self->targets.count; i++) {
    any_failed |= self->tallies[i].failed_runs != 0;
  }
  task_list tasks = {self, self->targets.count, shrink_task, take_shrunk, take_crashed_shrinking};
  bool ok = !any_failed || run_phase(self, "shrinking", &tasks, why);
  for (size_t i = 0; ok && i < self->targets.count; i++) {
    tally *sum = &self->tallies[i];
    if (sum->failed_runs != 0 && sum->failure == NULL) {
      campaign_run_id run = failed_run(self, i);
      sum->failure = explain_crash(&run, sum->crash.text, why);
      ok = sum->failure != NULL;
    }
  }
  return ok;
}

// ---- The report ---------------------------------------------------------------------------------

static void add_bin(void *coverage, bin_kind kind, const char *name, bool is_hit) {
  cJSON *bins = member(coverage, bin_keys[kind]);
  set_number(bins, "total", number_at(bins, "total") + 1);
  if (!is_hit) {
    cJSON_AddItemToArray(member(bins, "holes"), cJSON_CreateString(name));
  }
}

static cJSON *json_of_case(const lcdv_board *target, tally *sum) {
  cJSON *out = cJSON_CreateObject();
  json_add_text(out, "controller", target->part->id);
  json_add_text(out, "bus", lcdv_bus_name(target->bus));
  set_number(out, "vdd", target->timing.vdd_mv / 1000.0);
  set_number(out, "runs", (double)sum->runs);
  set_number(out, "failed_runs", (double)sum->failed_runs);
  set_number(out, "transfers", (double)sum->transfers);

  cJSON *coverage = cJSON_AddObjectToObject(out, "coverage");
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    cJSON *bins = cJSON_AddObjectToObject(coverage, bin_keys[kind]);
    set_number(bins, "total", 0);
    cJSON_AddArrayToObject(bins, "holes");
  }
  coverage_visit(target, &sum->hits, add_bin, coverage);

  cJSON *margins = cJSON_AddArrayToObject(out, "margins");
  for (const lcdv_margin *each = sum->margins; each < sum->margins + sum->margin_count; each++) {
    cJSON *margin = cJSON_CreateObject();
    json_add_text(margin, "rule", each->row->symbol);
    set_number(margin, "limit_ns", (double)each->limit / LCDV_NS);
    if (each->worst != LCDV_NEVER) {
      set_number(margin, "worst_ns", (double)each->worst / LCDV_NS);
    }
    cJSON_AddItemToArray(margins, margin);
  }
  if (sum->failure != NULL) {
    cJSON_AddItemToObject(out, "failure", sum->failure);
    sum->failure = NULL;
  }
  return out;
}

static void add_faults(cJSON *report, const campaign_options *options) {
  cJSON *faults = cJSON_AddArrayToObject(report, "faults");
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    if (options->skew[bit] != 0) {
      char *text =
          format_text("%s=%s", lcdv_pin_name(1U << bit), lcdv_time_text(options->skew[bit]).text);
      cJSON_AddItemToArray(faults, cJSON_CreateString(text));
      free(text);
    }
  }
  for (size_t i = 0; i < options->settings.count; i++) {
    cJSON_AddItemToArray(faults, cJSON_CreateString(options->settings.items[i]));
  }
}

static cJSON *json_of_campaign(campaign *self) {
  const campaign_options *options = self->options;
  cJSON *report = cJSON_CreateObject();
  set_number(report, "format", REGRESS_FORMAT);
  json_add_text(report, "version", LCDVERIFY_VERSION);
  set_number(report, "seed", (double)options->seed);
  set_number(report, "seeds", (double)options->seeds);
  set_number(report, "transfers_per_seed", (double)options->transfers);
  add_faults(report, options);
  set_number(report, "shard", (double)options->shard.index);
  set_number(report, "shards", (double)options->shard.count);
  cJSON *cases = cJSON_AddArrayToObject(report, "cases");
  for (size_t i = 0; i < self->targets.count; i++) {
    cJSON_AddItemToArray(cases, json_of_case(&self->targets.boards[i], &self->tallies[i]));
  }
  return report;
}

static bool play_all(campaign *self, failure *why) {
  uint64_t runs = self->targets.count * count_rounds(self);
  uint64_t shards = self->options->shard.count > 1 ? (uint64_t)self->options->shard.count : 1;
  if (shards > runs) {
    return fail(why, "--shard: there are only %" PRIu64 " runs to share; raise --seeds", runs);
  }
  for (size_t i = 0; i < self->targets.count; i++) {
    lcdv_display *idle =
        allocated(lcdv_display_new(&(lcdv_display_setup){.board = self->targets.boards[i]}));
    self->tallies[i].margin_count = lcdv_display_margins(idle, self->tallies[i].margins);
    lcdv_display_free(idle);
  }
  uint64_t own_runs = (runs - (uint64_t)self->options->shard.index) / shards + 1;
  task_list tasks = {self, own_runs, play_task, take_run, take_crashed_run};
  return run_phase(self, "regress", &tasks, why);
}

cJSON *campaign_run(const campaign_options *options, failure *why) {
  campaign self = {.options = options};
  if (!list_targets(&options->chip, &self.targets, why)) {
    return NULL;
  }
  self.tallies = allocate(self.targets.count * sizeof *self.tallies);
  bool ok = check_faults(options, &self.targets, why) && play_all(&self, why) &&
            explain_failures(&self, why);
  cJSON *report = ok ? json_of_campaign(&self) : NULL;
  for (size_t i = 0; i < self.targets.count; i++) {
    cJSON_Delete(self.tallies[i].failure);
  }
  free(self.tallies);
  free(self.targets.boards);
  return report;
}
