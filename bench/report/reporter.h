// Prints each input's report as it ends, and writes the JUnit and HTML files over all of them.
#ifndef BENCH_REPORT_REPORTER_H
#define BENCH_REPORT_REPORTER_H

#include "bench/report/file_names.h"
#include "bench/report/format/junit.h"
#include "bench/report/html/page.h"
#include "bench/report/options.h"

typedef struct reporter reporter;

// `command` is "run", "check" or "dut". Fails at once on a file that cannot be written.
reporter *reporter_open(const char *command, const report_options *options, failure *why);
// For a command that runs a session for each of `inputs`. If they are several, the files of each
// carry its name: --frame out.png gives out-INPUT.png. Fails if a report would replace one.
bool reporter_expect_inputs(reporter *self, cli_list inputs, failure *why);
// Keeps every output off one more file that the command reads. Takes NULL for `path`.
bool reporter_protect(reporter *self, const char *path, failure *why);

void reporter_add(reporter *self, const run_result *result);

// Frees the reporter and returns the exit status.
int reporter_finish(reporter *self, failure *why);
// Frees the reporter and leaves earlier files as they were. Takes NULL.
void reporter_abandon(reporter *self);

// For a command that adds cases and sections of its own, and then works out its own exit status.
// Each is NULL unless its option was given.
junit_suite *reporter_junit(reporter *self);
html_page *reporter_page(reporter *self);

// For sessions.
const report_options *reporter_options(const reporter *self);
file_names *reporter_file_names(reporter *self);
bool reporter_has_several_inputs(const reporter *self);

#endif
