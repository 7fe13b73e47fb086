// The pin events of a run, kept so that they can be played again with other timing.
#ifndef BENCH_REPORT_SWEEP_TAPE_H
#define BENCH_REPORT_SWEEP_TAPE_H

#include "bench/report/sweep/spool.h"
#include "c_model/pins.h"

// The `level` of an event that stands for a power cycle. As a bit beside the pins it also means
// the host's own time, which no pin's skew moves.
#define TAPE_HOST (UINT32_C(1) << 31)

typedef struct {
  spool events; // of lcdv_pin_event
  bool has_pins;
  lcdv_pin_event last;
  uint32_t moved; // the pins that ever changed
} tape;

tape *tape_new(failure *why);
void tape_free(tape *self); // takes NULL

void tape_pins(tape *self, const lcdv_pin_event *pins);
void tape_power(tape *self, lcdv_time time);

#endif
