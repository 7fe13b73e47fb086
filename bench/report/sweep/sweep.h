// How much a run's timing could change before a rule breaks. Each figure comes from playing the
// run's own pins into fresh displays, so every rule takes part.
#ifndef BENCH_REPORT_SWEEP_SWEEP_H
#define BENCH_REPORT_SWEEP_SWEEP_H

#include "bench/report/options.h"
#include "bench/report/sweep/tape.h"
#include "c_model/model.h"

enum { SWEEP_RULE_SIZE = 40 };

typedef struct {
  lcdv_time time;             // the most that breaks nothing
  char rule[SWEEP_RULE_SIZE]; // what 1 ps more breaks; empty if the search ended first
} sweep_reach;

typedef struct {
  const char *role;
  sweep_reach early, late;
} sweep_pin;

typedef struct {
  uint64_t hertz; // to four digits; 0 if no clock is slow enough
  char rule[SWEEP_RULE_SIZE];
} sweep_clock;

typedef struct {
  sweep_pin pins[LCDV_PIN_COUNT]; // those that moved
  size_t pin_count;
  bool began_broken; // the run itself breaks rules, which limit a pin where they get worse
  bool has_reads;
  bool has_clock;
  sweep_clock clock;       // the highest with no error
  sweep_clock quiet_clock; // the highest that adds no warning either
} sweep_result;

typedef struct {
  lcdv_board board;
  uint32_t wired;
  uint64_t clock_hz; // 0 if the pins follow no one clock
  lcdv_time end;
  const report_options *policy;
} sweep_setup;

bool sweep_run(tape *pins, const sweep_setup *setup, sweep_result *result, failure *why);

#endif
