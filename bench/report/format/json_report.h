// The report for a script. docs/reports.md lists the keys.
#ifndef BENCH_REPORT_FORMAT_JSON_REPORT_H
#define BENCH_REPORT_FORMAT_JSON_REPORT_H

#include "bench/report/result.h"
#include "bench/text/json.h"

cJSON *json_of_result(const run_result *result);
cJSON *json_of_finding(const judged_finding *finding);

#endif
