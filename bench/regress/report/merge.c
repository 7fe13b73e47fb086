#include "bench/regress/report/merge.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "bench/regress/report/document.h"

typedef struct {
  cJSON *report;    // the first shard, with the others added to it
  const char *name; // of its file
  size_t shards;
  const char **sources; // the file of each shard so far
} merger;

enum { MAX_SHARDS = 1000000 };

static const char *const campaign_keys[] = {"version", "seed",  "seeds", "transfers_per_seed",
                                            "faults",  "shards"};
static const char *const case_names[] = {"controller", "bus", "vdd"};
static const char *const case_counts[] = {"runs", "failed_runs", "transfers"};

static bool is_whole(const cJSON *object, const char *key, double least, double most) {
  double value = number_at(object, key);
  return cJSON_IsNumber(member(object, key)) && value >= least && value <= most &&
         value == (double)(int64_t)value;
}

static bool is_case(const cJSON *one) {
  bool ok = *text_at(one, "controller") != '\0' && cJSON_IsArray(member(one, "margins")) &&
            (number_at(one, "failed_runs") != 0) == cJSON_IsObject(member(one, "failure"));
  for (size_t i = 0; i < LCDV_COUNT(case_counts); i++) {
    ok &= is_whole(one, case_counts[i], 0, 1e18);
  }
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    ok &= cJSON_IsArray(holes_of(one, kind));
  }
  return ok;
}

static bool is_shard(const cJSON *report) {
  const cJSON *cases = member(report, "cases");
  bool ok = number_at(report, "format") == REGRESS_FORMAT && is_whole(report, "seeds", 1, 1e18) &&
            is_whole(report, "shards", 1, MAX_SHARDS) &&
            is_whole(report, "shard", 1, number_at(report, "shards")) && cJSON_IsArray(cases) &&
            cases->child != NULL;
  for (const cJSON *one = ok ? cases->child : NULL; one != NULL; one = one->next) {
    ok &= is_case(one);
    // This is markup, which only our own workers may supply.
    while (member(member(one, "failure"), "diagram") != NULL) {
      cJSON_DeleteItemFromObjectCaseSensitive(member(one, "failure"), "diagram");
    }
  }
  return ok;
}

// Two cases of one target have the same bins and limits, unless a part file has changed.
static bool is_same_target(const cJSON *one, const cJSON *other) {
  bool ok = true;
  for (size_t i = 0; i < LCDV_COUNT(case_names); i++) {
    ok &= cJSON_Compare(member(one, case_names[i]), member(other, case_names[i]), true) != 0;
  }
  case_sum sums[] = {sum_of_case(one), sum_of_case(other)};
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    ok &= sums[0].bins[kind] == sums[1].bins[kind];
  }
  const cJSON *margin = member(one, "margins")->child;
  const cJSON *other_margin = member(other, "margins")->child;
  for (; margin != NULL && other_margin != NULL;
       margin = margin->next, other_margin = other_margin->next) {
    ok &= number_at(margin, "limit_ns") == number_at(other_margin, "limit_ns");
  }
  return ok && margin == other_margin;
}

static void keep_common_holes(cJSON *holes, const cJSON *others) {
  for (cJSON *hole = holes->child, *next; hole != NULL; hole = next) {
    next = hole->next;
    const cJSON *other = others->child;
    while (other != NULL && !cJSON_Compare(hole, other, true)) {
      other = other->next;
    }
    if (other == NULL) {
      cJSON_Delete(cJSON_DetachItemViaPointer(holes, hole));
    }
  }
}

// The directed run has no seed, and comes first.
static double failure_order(const cJSON *error) {
  return member(error, "seed") != NULL ? number_at(error, "seed") : -1;
}

static void add_case(cJSON *sum, cJSON *one) {
  for (size_t i = 0; i < LCDV_COUNT(case_counts); i++) {
    set_number(sum, case_counts[i],
               number_at(sum, case_counts[i]) + number_at(one, case_counts[i]));
  }
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    keep_common_holes((cJSON *)holes_of(sum, kind), holes_of(one, kind));
  }
  const cJSON *other = member(one, "margins")->child;
  for (cJSON *margin = member(sum, "margins")->child; margin != NULL;
       margin = margin->next, other = other->next) {
    double worst = number_at(other, "worst_ns");
    if (member(other, "worst_ns") != NULL &&
        (member(margin, "worst_ns") == NULL || worst < number_at(margin, "worst_ns"))) {
      set_number(margin, "worst_ns", worst);
    }
  }
  const cJSON *held = member(sum, "failure");
  cJSON *error = member(one, "failure");
  if (cJSON_IsObject(error) &&
      (!cJSON_IsObject(held) || failure_order(error) < failure_order(held))) {
    cJSON_DeleteItemFromObjectCaseSensitive(sum, "failure");
    cJSON_AddItemToObject(sum, "failure", cJSON_DetachItemViaPointer(one, error));
  }
}

static bool add_cases(merger *self, const cJSON *shard, failure *why) {
  for (size_t i = 0; i < LCDV_COUNT(campaign_keys); i++) {
    const char *key = campaign_keys[i];
    if (!cJSON_Compare(member(self->report, key), member(shard, key), true)) {
      return fail(why, "this shard is of another regression than %s: its \"%s\" differs",
                  self->name, key);
    }
  }
  cJSON *sum = member(self->report, "cases")->child;
  cJSON *one = member(shard, "cases")->child;
  for (; sum != NULL && one != NULL && is_same_target(sum, one); sum = sum->next, one = one->next) {
    add_case(sum, one);
  }
  return sum == one || fail(why,
                            "this shard is of another regression than %s: its parts, buses "
                            "or supplies differ",
                            self->name);
}

static bool add_shard(merger *self, const cJSON *shard, const char *path, failure *why) {
  if (!is_shard(shard)) {
    return fail(why, "this is not a whole report of lcdverify regress --json");
  }
  if (self->report == NULL) {
    self->report = allocated(cJSON_Duplicate(shard, true));
    self->name = path;
    self->shards = (size_t)number_at(shard, "shards");
    self->sources = allocate(self->shards * sizeof *self->sources);
  } else if (!add_cases(self, shard, why)) {
    return false;
  }
  size_t index = (size_t)number_at(shard, "shard") - 1;
  if (self->sources[index] != NULL) {
    return fail(why, "shard %zu of %zu is also in %s", index + 1, self->shards,
                self->sources[index]);
  }
  self->sources[index] = path;
  return true;
}

// Each line is a report, so the joined output of all shards is a valid file too.
static bool add_file(merger *self, const char *path, failure *why) {
  FILE *file = fopen(path, "r");
  if (file == NULL) {
    return fail(why, "cannot read %s: %s", path, strerror(errno));
  }
  char *text = NULL;
  size_t room = 0;
  ssize_t size = getdelim(&text, &room, '\0', file);
  bool ok =
      size > 0 ||
      fail(why, "%s", ferror(file) ? strerror(errno) : "the file is empty; did its shard finish?");
  fclose(file);
  for (const char *at = text; ok && *at != '\0'; at += strspn(at, " \t\r\n")) {
    cJSON *shard = cJSON_ParseWithOpts(at, &at, false);
    ok = add_shard(self, shard, path, why);
    cJSON_Delete(shard);
  }
  free(text);
  return ok || fail_prefix(why, "%s", path);
}

static bool check_complete(const merger *self, failure *why) {
  if (self->report == NULL) {
    return fail(why, "--merge needs the JSON report of each shard");
  }
  size_t missing = 0;
  for (size_t i = 0; i < self->shards; i++) {
    if (self->sources[i] == NULL && missing++ == 0) {
      fail(why, "missing from the %zu shards: %zu", self->shards, i + 1);
    } else if (self->sources[i] == NULL) {
      fail_append(why, ", %zu", i + 1);
    }
  }
  double runs = number_at(self->report, "seeds") + 1;
  for (const cJSON *one = member(self->report, "cases")->child; one != NULL && missing == 0;
       one = one->next) {
    if (number_at(one, "runs") != runs) {
      return fail(why, "the shards have %.0f runs of %s, not %.0f", number_at(one, "runs"),
                  case_phrase(one).text, runs);
    }
  }
  return missing == 0;
}

cJSON *merge_shards(cli_list files, failure *why) {
  merger self = {0};
  bool ok = true;
  for (size_t i = 0; ok && i < files.count; i++) {
    ok = add_file(&self, files.items[i], why);
  }
  ok = ok && check_complete(&self, why);
  free(self.sources);
  if (!ok) {
    cJSON_Delete(self.report);
    return NULL;
  }
  set_number(self.report, "shard", 1);
  set_number(self.report, "shards", 1);
  return self.report;
}
