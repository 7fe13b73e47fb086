// Plays a stimulus through the bus master into a session's virtual display.
#ifndef BENCH_COSIM_COSIM_H
#define BENCH_COSIM_COSIM_H

#include "bench/cosim/link.h"
#include "bench/report/session.h"
#include "bench/stimulus/stimulus.h"

typedef struct {
  master_simulator *master; // NULL for no RTL; it may be used for one run after another
  uint64_t clock_hz;
  master_plan plan;
  lcdv_time skew[LCDV_PIN_COUNT];
  const link_recorder *recorder; // may be NULL
} cosim_setup;

// What the display must be opened with.
lcdv_display_setup cosim_display_setup(const stimulus *script, const cosim_setup *setup);

// Findings go to the display, and `*end` is when the run ended. Fails only if it cannot go on.
// `reports` takes `expect frame` and `expect finding`; it may be NULL if there are none.
bool cosim_play(const stimulus *script, const cosim_setup *setup, lcdv_display *display,
                session *reports, lcdv_time *end, failure *why);

#endif
