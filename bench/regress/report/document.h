// A regression's result is held as its JSON report, whose keys docs/regression.md lists. So a
// report merged from shards is shown by the same code as one that has just run.
#ifndef BENCH_REGRESS_REPORT_DOCUMENT_H
#define BENCH_REGRESS_REPORT_DOCUMENT_H

#include <cjson/cJSON.h>

#include "bench/regress/coverage.h"
#include "bench/report/format/wording.h"

enum { REGRESS_FORMAT = 1 };

extern const char *const bin_keys[BIN_KINDS];

// NULL, 0 and "" where there is no such key.
cJSON *member(const cJSON *object, const char *key);
double number_at(const cJSON *object, const char *key);
const char *text_at(const cJSON *object, const char *key);
void set_number(cJSON *object, const char *key, double value);
void set_text(cJSON *object, const char *key, const char *text);

// The sum of some cases.
typedef struct {
  size_t cases, failed_cases;
  double runs, transfers;
  double bins[BIN_KINDS], hits[BIN_KINDS];
} case_sum;

case_sum sum_of_case(const cJSON *one);
case_sum sum_of_report(const cJSON *report);
// The cases of one part stand together. Sums those from `*first`, and moves it to the next part.
case_sum sum_of_part(const cJSON **first);

const cJSON *holes_of(const cJSON *one, bin_kind kind);
bool case_passed(const cJSON *one);
bool report_passed(const cJSON *report);
// Adds the verdicts and the totals. With `strict`, a hole in commands or rules fails its case.
void report_conclude(cJSON *report, bool strict);

phrase case_phrase(const cJSON *one);        // "s1d15605, 8080 bus, 3.3 V"
phrase campaign_phrase(const cJSON *report); // "seeds 1 to 8 of 2000 transfers, shard 1 of 4"
phrase sum_phrase(const case_sum *sum);      // "9 of 9 cases passed, 81 runs, 162000 transfers"
phrase failure_phrase(const cJSON *one);     // "tDS8: data set-up time is 20 ns; ..."
// "100%" only if every bin was hit, and "-" if there is none.
lcdv_text share_text(const case_sum *sum, bin_kind kind);

#endif
