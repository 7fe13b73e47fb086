// The way from a request to the virtual display: through the RTL master and its pins, or, with no
// simulator, straight to the models at a nominal pace.
#ifndef BENCH_COSIM_LINK_H
#define BENCH_COSIM_LINK_H

#include "bench/cosim/scoreboard.h"
#include "bench/master/plan.h"
#include "bench/master/simulator.h"

// Sees what the RTL master is asked to do: each request, and each stretch of idle clocks.
typedef struct {
  void *context;
  void (*on_request)(void *context, uint32_t request, lcdv_origin origin);
  void (*on_idle)(void *context, uint64_t clocks, lcdv_origin origin);
} link_recorder;

typedef struct {
  master_simulator *master; // NULL for no RTL
  const master_plan *plan;
  uint64_t clock_hz;
  lcdv_time longest_skew;
  lcdv_display *display;
  scoreboard *scores;
  const link_recorder *recorder; // may be NULL
} link_setup;

typedef struct {
  link_setup setup;
  lcdv_time now;      // of the latest clock edge
  lcdv_origin origin; // of the statement being played
  bool is_hung;       // the master timed out; every call then does nothing

  // A period is `period` picoseconds and `period_rest` / clock_hz of one.
  lcdv_time period;
  uint64_t period_rest, now_rest;

  uint64_t quiet;     // the watch word without its one-clock pulses
  uint64_t pin_watch; // the part of it that the display last saw
  uint64_t pin_unknown;
  uint64_t pin_mask;
  uint32_t mode_levels, rest_levels;
  bool holds_reset; // the bench keeps RES active until the master does

  bool may_read;        // the data lines need following
  uint64_t owed_clocks; // that the request in hand may take beyond the longest plain one
} bus_link;

// The pins that a link drives.
uint32_t link_wired_pins(const lcdv_board *board);

// Loads the master's settings. Time 0 is the instant after that.
void link_open(bus_link *self, const link_setup *setup);

// Offers a MASTER_REQUEST_... word until the master takes it. Polling may last `busy_time`.
void link_request(bus_link *self, uint32_t request, lcdv_time busy_time);
// Offers nothing for so many clocks.
void link_stall(bus_link *self, uint64_t clocks);
// Runs until the master is idle and its last edge has reached the chip.
void link_drain(bus_link *self);
// After draining, leaves the bus idle until `time`, at no cost in clocks.
void link_idle_until(bus_link *self, lcdv_time time);
// Resets the master at its next clock, wherever it is, and holds the chip in reset from then on.
void link_abort(bus_link *self);

#endif
