// The C side of rtl/sim/lcdv_virtual_lcd.v, which DPI and VPI both call.
#ifndef BENCH_DROPIN_DROPIN_H
#define BENCH_DROPIN_DROPIN_H

#include "c_model/findings.h"

// The module's parameters. An empty text or 0 is the default.
typedef struct {
  const char *instance;
  const char *simulator;
  const char *part, *bus;
  double vdd;
  const char *frame, *expect, *options;
  bool fails_run;
  int data_bits;
  bool has_delays;                 // without them the chip cannot time a read
  void (*print)(const char *text); // to the simulator's log
} dropin_setup;

// Returns a handle, or prints the cause and returns -1. The other functions take that too.
int dropin_open(const dropin_setup *setup);

// Set in the pin word to end the check.
#define DROPIN_FINISH (UINT32_C(1) << 31)

typedef struct {
  int drive; // the lines in bits 15 to 8 and their levels in bits 7 to 0, both as d_io has them
  int errors;
  double delay_ns; // until the next step is due even if no pin changes; 0 if none is
} dropin_answer;

// `wire` holds the pins as the simulator has them now, with d_io from bit 0 up. It may come several
// times for one instant: the last counts.
dropin_answer dropin_step(int handle, lcdv_pin_event wire);

// Reports and writes the files. Harmless a second time.
void dropin_finish(int handle, lcdv_time time);
// Finishes every instance, and returns the exit status that the simulator should have.
int dropin_finish_all(lcdv_time time);

static inline lcdv_time dropin_time(double nanoseconds) {
  double time = nanoseconds * (double)LCDV_NS + 0.5;
  return time < (double)LCDV_TIME_MAX ? (lcdv_time)time : LCDV_TIME_MAX;
}

extern const lcdv_rules dropin_rules;

#endif
