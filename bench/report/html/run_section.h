// One run's section of the HTML page, and its pieces for a page that is put together otherwise.
#ifndef BENCH_REPORT_HTML_RUN_SECTION_H
#define BENCH_REPORT_HTML_RUN_SECTION_H

#include "bench/report/html/page.h"
#include "bench/report/result.h"

void html_add_result(html_page *page, const run_result *result);

// Each writes nothing if the result lacks what it shows.
void html_glass(FILE *out, const run_result *result);
void html_findings(FILE *out, const run_result *result);
void html_margins(FILE *out, const run_result *result);

#endif
