// A finding's real edges as an SVG timing diagram, with the measured and the required interval.
#ifndef BENCH_REPORT_HTML_DIAGRAM_H
#define BENCH_REPORT_HTML_DIAGRAM_H

#include <stdio.h>

#include "bench/report/result.h"

// The finding has a measurement. One without edges, such as a wait, gets the intervals alone.
void html_diagram(FILE *out, const run_result *result, const lcdv_finding *finding);

#endif
