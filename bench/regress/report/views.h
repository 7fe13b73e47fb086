// The forms in which a concluded report is shown.
#ifndef BENCH_REGRESS_REPORT_VIEWS_H
#define BENCH_REGRESS_REPORT_VIEWS_H

#include "bench/regress/report/document.h"
#include "bench/report/format/junit.h"
#include "bench/report/html/page.h"

// Saves each failure's stimulus in `folder`, and adds its "file" and "replay" to the report.
bool save_failures(cJSON *report, const char *folder, failure *why);

void regress_text(FILE *out, const cJSON *report, bool colour);
// A failed case with its stimulus and replay command, and a case's holes.
void regress_text_failure(FILE *out, const cJSON *one);
void regress_text_holes(FILE *out, const cJSON *one);

void regress_junit(junit_suite *suite, const cJSON *report);
void regress_html(html_page *page, const cJSON *report);

#endif
