// Everything that `dut` can be told, on the command line or in a project file.
#ifndef BENCH_DUT_OPTIONS_H
#define BENCH_DUT_OPTIONS_H

#include "bench/cli/chip_options.h"
#include "bench/dut/texts.h"
#include "bench/report/session.h"

typedef struct {
  text_list projects, files, file_lists;
  const char *top;
  text_list include_folders, library_folders, defines, parameters;
  const char *cells;
  const char *simulator;
  text_list simulator_arguments;
  bool zero_init;
} source_options;

typedef struct {
  text_list clocks, plls, resets, settings, pins;
  lcdv_time reset_time;
  lcdv_time skew[LCDV_PIN_COUNT];
} wiring_options;

typedef struct {
  lcdv_time duration;
  lcdv_time until_idle;
  bool until_expected;
  bool design_waves;
} duration_options;

typedef struct {
  source_options source;
  wiring_options wiring;
  duration_options run;
  chip_options chip;
  module_options module;
  session_options session;
  report_options report;
} dut_options;

extern const cli_group source_option_group;
extern const cli_group wiring_option_group;
extern const cli_group duration_option_group;

#endif
