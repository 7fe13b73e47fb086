#include "bench/regress/report/document.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "bench/report/format/json_report.h"

const char *const bin_keys[BIN_KINDS] = {[BIN_COMMAND] = "commands",
                                         [BIN_CORNER] = "corners",
                                         [BIN_CROSS] = "crosses",
                                         [BIN_RULE] = "rules"};

cJSON *member(const cJSON *object, const char *key) {
  return cJSON_GetObjectItemCaseSensitive(object, key);
}

double number_at(const cJSON *object, const char *key) {
  const cJSON *item = member(object, key);
  return cJSON_IsNumber(item) ? item->valuedouble : 0;
}

const char *text_at(const cJSON *object, const char *key) {
  const char *text = cJSON_GetStringValue(member(object, key));
  return text != NULL ? text : "";
}

void set_number(cJSON *object, const char *key, double value) {
  cJSON *item = member(object, key);
  if (cJSON_IsNumber(item)) {
    cJSON_SetNumberHelper(item, value);
  } else {
    cJSON_DeleteItemFromObjectCaseSensitive(object, key);
    cJSON_AddNumberToObject(object, key, value);
  }
}

void set_text(cJSON *object, const char *key, const char *text) {
  cJSON_DeleteItemFromObjectCaseSensitive(object, key);
  json_add_text(object, key, text);
}

const cJSON *holes_of(const cJSON *one, bin_kind kind) {
  return member(member(member(one, "coverage"), bin_keys[kind]), "holes");
}

bool case_passed(const cJSON *one) {
  return strcmp(text_at(one, "result"), "pass") == 0;
}

bool report_passed(const cJSON *report) {
  return case_passed(report);
}

static void add_case(case_sum *sum, const cJSON *one) {
  sum->cases++;
  sum->failed_cases += !case_passed(one);
  sum->runs += number_at(one, "runs");
  sum->transfers += number_at(one, "transfers");
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    double total = number_at(member(member(one, "coverage"), bin_keys[kind]), "total");
    sum->bins[kind] += total;
    sum->hits[kind] += total - cJSON_GetArraySize(holes_of(one, kind));
  }
}

case_sum sum_of_case(const cJSON *one) {
  case_sum sum = {0};
  add_case(&sum, one);
  return sum;
}

case_sum sum_of_report(const cJSON *report) {
  case_sum sum = {0};
  const cJSON *one;
  cJSON_ArrayForEach(one, member(report, "cases")) {
    add_case(&sum, one);
  }
  return sum;
}

case_sum sum_of_part(const cJSON **first) {
  case_sum sum = {0};
  const char *part = text_at(*first, "controller");
  for (; *first != NULL && strcmp(text_at(*first, "controller"), part) == 0;
       *first = (*first)->next) {
    add_case(&sum, *first);
  }
  return sum;
}

void report_conclude(cJSON *report, bool strict) {
  cJSON *one;
  cJSON_ArrayForEach(one, member(report, "cases")) {
    bool has_hole = cJSON_GetArraySize(holes_of(one, BIN_COMMAND)) != 0 ||
                    cJSON_GetArraySize(holes_of(one, BIN_RULE)) != 0;
    bool fails = number_at(one, "failed_runs") != 0 || (strict && has_hole);
    set_text(one, "result", fails ? "fail" : "pass");
  }
  case_sum sum = sum_of_report(report);
  set_text(report, "result", sum.failed_cases != 0 ? "fail" : "pass");
  set_number(report, "runs", sum.runs);
  set_number(report, "transfers", sum.transfers);
  cJSON_DeleteItemFromObjectCaseSensitive(report, "coverage");
  cJSON *coverage = cJSON_AddObjectToObject(report, "coverage");
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    cJSON *bins = cJSON_AddObjectToObject(coverage, bin_keys[kind]);
    set_number(bins, "total", sum.bins[kind]);
    set_number(bins, "hit", sum.hits[kind]);
  }
}

phrase case_phrase(const cJSON *one) {
  phrase out;
  snprintf(out.text, sizeof out.text, "%s, %s bus, %g V", text_at(one, "controller"),
           text_at(one, "bus"), number_at(one, "vdd"));
  return out;
}

phrase campaign_phrase(const cJSON *report) {
  double first = number_at(report, "seed");
  double last = first + number_at(report, "seeds") - 1;
  char seeds[80];
  char shard[80] = "";
  snprintf(seeds, sizeof seeds, last > first ? "seeds %.0f to %.0f" : "seed %.0f", first, last);
  if (number_at(report, "shards") > 1) {
    snprintf(shard, sizeof shard, ", shard %.0f of %.0f", number_at(report, "shard"),
             number_at(report, "shards"));
  }
  phrase out;
  snprintf(out.text, sizeof out.text, "%s of %.0f transfers%s%s", seeds,
           number_at(report, "transfers_per_seed"), shard,
           cJSON_GetArraySize(member(report, "faults")) != 0 ? ", with injected faults" : "");
  return out;
}

phrase sum_phrase(const case_sum *sum) {
  phrase out;
  snprintf(out.text, sizeof out.text, "%zu of %zu case%s passed, %.0f run%s, %.0f transfers",
           sum->cases - sum->failed_cases, sum->cases, sum->cases == 1 ? "" : "s", sum->runs,
           sum->runs == 1 ? "" : "s", sum->transfers);
  return out;
}

phrase failure_phrase(const cJSON *one) {
  const cJSON *error = member(one, "failure");
  phrase out = {"coverage: a command or a timing rule was not reached"};
  if (error != NULL) {
    snprintf(out.text, sizeof out.text, "%s: %s", text_at(error, "rule"),
             text_at(error, "message"));
  }
  return out;
}

lcdv_text share_text(const case_sum *sum, bin_kind kind) {
  lcdv_text out = {"-"};
  if (sum->bins[kind] != 0) {
    snprintf(out.text, sizeof out.text, "%g%%",
             floor(1000 * sum->hits[kind] / sum->bins[kind]) / 10);
  }
  return out;
}
