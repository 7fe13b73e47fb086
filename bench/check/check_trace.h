// Checks one waveform or capture: finds its pins and plays them into a session.
#ifndef BENCH_CHECK_CHECK_TRACE_H
#define BENCH_CHECK_CHECK_TRACE_H

#include "bench/cli/chip_options.h"
#include "bench/report/session.h"

// NULL, 0 or false where the option was not given.
typedef struct {
  chip_options chip;
  module_options module;
  session_options session;
  report_options report;
  cli_repeated pins;
  const char *scope;
  uint64_t rate_hz;
  bool initialised;
} check_options;

// Fails if the file could not be checked. Findings go to the reporter.
bool check_trace(reporter *parent, const check_options *options, const char *path, failure *why);

#endif
