// The report for a script. docs/reports.md lists the keys.
#ifndef BENCH_REPORT_FORMAT_JSON_REPORT_H
#define BENCH_REPORT_FORMAT_JSON_REPORT_H

#include <cjson/cJSON.h>
#include <stdio.h>

#include "bench/report/result.h"

cJSON *json_of_result(const run_result *result);
cJSON *json_of_finding(const judged_finding *finding);

// Adds a string that may not be valid UTF-8.
void json_add_text(cJSON *object, const char *key, const char *text);
// Prints the object on one line, and deletes it.
void json_put_line(FILE *out, cJSON *object);

#endif
