#include "bench/regress/runs.h"

#include <stdlib.h>

#include "bench/regress/limits.h"
#include "bench/regress/shrink.h"
#include "bench/regress/traffic/random_trial.h"
#include "bench/report/format/json_report.h"
#include "bench/report/html/diagram.h"

static int64_t seed_of(const campaign_run_id *run) {
  return run->options->seed + run->round - 1;
}

static uint32_t skewed_pins(const campaign_options *options) {
  uint32_t pins = 0;
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    pins |= options->skew[bit] != 0 ? UINT32_C(1) << bit : 0;
  }
  return pins;
}

// `d` stands for however many data lines a bus has. A second chip's pins are left alone.
static uint32_t skewable_pins(const lcdv_board *target, uint32_t skewed) {
  uint32_t pins = lcdv_part_pins(target->part, target->bus, 1);
  return pins | (pins & skewed & LCDV_D ? LCDV_D : 0U);
}

bool check_faults(const campaign_options *options, const target_list *targets, failure *why) {
  uint32_t unused_pins = skewed_pins(options);
  for (size_t i = 0; i < targets->count; i++) {
    unused_pins &= ~skewable_pins(&targets->boards[i], skewed_pins(options));
  }
  if (unused_pins != 0) {
    return fail(why, "--skew: none of these parts has a pin %s on its first chip",
                lcdv_pin_name(unused_pins & -unused_pins));
  }
  for (size_t i = 0; i < options->settings.count; i++) {
    const char *assignment = options->settings.items[i];
    master_plan plan;
    bool is_used = false;
    for (size_t j = 0; j < targets->count && !is_used; j++) {
      plan_master(&targets->boards[j], 1, 0, &plan, why);
      is_used = master_setting_named(&plan, assignment) != NULL;
    }
    if (!is_used) {
      return fail(why,
                  "--setting: '%.60s' is not NAME=COUNT with a name that lcdverify params "
                  "lists for any of these parts",
                  assignment);
    }
  }
  return true;
}

static bool inject_faults(const campaign_options *options, trial *victim, failure *why) {
  uint32_t pins = skewable_pins(victim->target, skewed_pins(options));
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    victim->setup.skew[bit] = pins >> bit & 1 ? options->skew[bit] : 0;
  }
  for (size_t i = 0; i < options->settings.count; i++) {
    const char *assignment = options->settings.items[i];
    if (master_setting_named(&victim->setup.plan, assignment) != NULL &&
        !master_replace_setting(&victim->setup.plan, assignment, why)) {
      return false;
    }
  }
  return true;
}

// The trial's traffic is to be freed even on failure.
static bool make_trial(const campaign_run_id *run, trial *out, failure *why) {
  if (run->round == 0) {
    return limits_trial(run->target, out, why);
  }
  return random_trial(run->target, seed_of(run), run->options->transfers, out, why) &&
         inject_faults(run->options, out, why);
}

static bool make_and_play(const campaign_run_id *run, trial *made, coverage_hits *hits,
                          trial_outcome *out, failure *why) {
  bool ok = make_trial(run, made, why) && (run->round == 0 ? limits_probe(made, hits, out, why)
                                                           : trial_play(made, hits, out, why));
  return ok || fail_prefix(why, "%s on %s", run->target->part->id, lcdv_bus_name(run->target->bus));
}

bool play_run(const campaign_run_id *run, coverage_hits *hits, trial_outcome *out, failure *why) {
  trial made;
  bool ok = make_and_play(run, &made, hits, out, why);
  free(made.traffic);
  return ok;
}

static void add_owned_text(cJSON *object, const char *key, char *text) {
  json_add_text(object, key, text);
  free(text);
}

static char *diagram_of(const trial *failed, const trial_outcome *outcome) {
  run_result result = {.board = *failed->target, .margin_count = outcome->margin_count};
  for (size_t i = 0; i < outcome->margin_count; i++) {
    result.margins[i] = outcome->margins[i];
  }
  text_buffer buffer;
  html_diagram(text_buffer_open(&buffer), &result, &outcome->error);
  return text_buffer_take(&buffer);
}

static cJSON *describe(const campaign_run_id *run, const trial *failed,
                       const trial_outcome *outcome) {
  cJSON *out = json_of_finding(&(judged_finding){outcome->error, LCDV_ERROR, FINDING_COUNTS});
  if (run->round != 0) {
    cJSON_AddNumberToObject(out, "seed", (double)seed_of(run));
  }
  const char *part_file = run->options->chip.part_file;
  char *full_path = part_file != NULL ? realpath(part_file, NULL) : NULL;
  add_owned_text(out, "stimulus",
                 trial_stimulus(failed, full_path != NULL ? full_path : part_file));
  add_owned_text(out, "options", trial_options(failed));
  if (outcome->error.has_measurement) {
    add_owned_text(out, "diagram", diagram_of(failed, outcome));
  }
  free(full_path);
  return out;
}

static trial_outcome outcome_for(const char *rule, const char *meaning, char *message) {
  trial_outcome outcome = {.error = {.meaning = meaning, .kind = LCDV_MISMATCH, .count = 1}};
  snprintf(outcome.error.rule, sizeof outcome.error.rule, "%s", rule);
  snprintf(outcome.error.message, sizeof outcome.error.message, "%s", message);
  free(message);
  return outcome;
}

cJSON *explain_failure(const campaign_run_id *run, failure *why) {
  trial made;
  trial_outcome outcome = {0};
  coverage_hits hits = {0};
  cJSON *out = NULL;
  if (make_and_play(run, &made, &hits, &outcome, why)) {
    if (!outcome.has_failed) {
      outcome = outcome_for("not-repeatable", "a run with two results",
                            copy_text("the run had an error, and none when it was played again"));
    } else if (run->round != 0) {
      shrink_trial(&made, &outcome);
    }
    out = describe(run, &made, &outcome);
  }
  free(made.traffic);
  return out;
}

cJSON *explain_crash(const campaign_run_id *run, const char *how, failure *why) {
  trial made;
  trial_outcome outcome = outcome_for("worker-crashed", "a worker ended during a run",
                                      format_text("the worker ended with %s during this run", how));
  cJSON *out = make_trial(run, &made, why) ? describe(run, &made, &outcome) : NULL;
  free(made.traffic);
  return out;
}
