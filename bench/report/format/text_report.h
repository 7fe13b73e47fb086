// The report for a person at a terminal.
#ifndef BENCH_REPORT_FORMAT_TEXT_REPORT_H
#define BENCH_REPORT_FORMAT_TEXT_REPORT_H

#include <stdio.h>

#include "bench/report/result.h"

// True on a terminal, unless NO_COLOR is set or the terminal is dumb.
bool stream_takes_colour(FILE *stream);

void text_report(FILE *out, const run_result *result, bool colour);
// One row with columns of fixed width, then the findings that count or were expected.
void text_report_brief(FILE *out, const run_result *result, bool colour);
void text_report_finding(FILE *out, const run_result *result, const judged_finding *finding,
                         bool colour);

#endif
