// Checks a stimulus file's `expect` steps on the virtual display.
#ifndef BENCH_COSIM_EXPECTATIONS_H
#define BENCH_COSIM_EXPECTATIONS_H

#include "bench/stimulus/program.h"
#include "c_model/display.h"

typedef struct {
  lcdv_display *display;
  unsigned chips; // the set whose cells and registers are meant
  lcdv_time time;
  lcdv_origin origin;
} expectation_place;

// Takes the steps for cells, dots, text and registers.
void check_expectation(const expectation_place *place, const step *expectation);

#endif
