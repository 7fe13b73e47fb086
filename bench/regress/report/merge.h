// Joins the JSON reports of shards into the report that one machine would have made.
#ifndef BENCH_REGRESS_REPORT_MERGE_H
#define BENCH_REGRESS_REPORT_MERGE_H

#include <cjson/cJSON.h>

#include "bench/cli/command.h"

// Returns NULL unless the files hold every shard of one regression, each once.
cJSON *merge_shards(cli_list files, failure *why);

#endif
