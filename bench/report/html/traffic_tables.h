// The decoded command list and the command coverage of the HTML page.
#ifndef BENCH_REPORT_HTML_TRAFFIC_TABLES_H
#define BENCH_REPORT_HTML_TRAFFIC_TABLES_H

#include <stdio.h>

#include "bench/report/record/traffic.h"

void html_traffic(FILE *out, const traffic *digest, int chips);
// `counts` has an entry for each row of the part's command table.
void html_command_coverage(FILE *out, const lcdv_part *part, const uint64_t *counts);

#endif
