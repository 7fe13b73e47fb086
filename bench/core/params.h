// The bus master's parameters for one board and clock, with the slack that they leave each rule.
#ifndef BENCH_CORE_PARAMS_H
#define BENCH_CORE_PARAMS_H

#include <stdio.h>

#include "bench/master/plan.h"

typedef struct {
  const lcdv_ac_row *row;
  lcdv_time limit;
  lcdv_time given; // the shortest interval that any sequence of requests can make
} rule_slack;

typedef struct {
  const lcdv_board *board;
  uint64_t clock_hz;
  lcdv_time margin;
  master_plan plan;
  int count_width, pause_width; // the fewest bits that hold the counts
  int64_t busy_clocks;          // after a data byte or an address set, on the slowest chip
  rule_slack rules[2 * LCDV_QUANTITY_COUNT]; // in the datasheet's order
  size_t rule_count;
} core_params;

// The board must outlive the result.
bool params_work_out(const lcdv_board *board, uint64_t clock_hz, lcdv_time margin,
                     core_params *params, failure *why);

// The comment that opens a generated file: what it is for, and any note on the timing.
void params_print_title(FILE *out, const char *comment, const core_params *params);

// `prefix` starts every macro's name.
void params_print_header(FILE *out, const core_params *params, const char *prefix);
void params_print_sdc(FILE *out, const core_params *params);
void params_print_json(FILE *out, const core_params *params);

#endif
