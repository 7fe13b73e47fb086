// The drop-in's parameters, as the options that the commands share.
#ifndef BENCH_DROPIN_PARAMETERS_H
#define BENCH_DROPIN_PARAMETERS_H

#include "bench/cli/chip_options.h"
#include "bench/dropin/dropin.h"
#include "bench/report/session.h"

typedef struct {
  chip_options chip;
  module_options module;
  session_options session;
  report_options report;
  lcdv_time skew[LCDV_PIN_COUNT];
} dropin_options;

bool dropin_read_parameters(const dropin_setup *setup, dropin_options *options,
                            lcdv_display_setup *display, failure *why);

#endif
