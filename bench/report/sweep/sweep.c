#include "bench/report/sweep/sweep.h"

#include <stdlib.h>
#include <string.h>

#include "bench/report/sweep/replay.h"

#define MOST_SKEW LCDV_MS

// Clocks are tried on a ladder of four-digit values, 9000 to a decade, from 1 kHz up.
enum { RUNGS_A_DECADE = 9000, DECADES_TRIED = 3, FIRST_EVENTS = 2048, FIRST_STEP = 1000 };

typedef struct {
  const replayer *player;
  replay_variation variation;
  bool by_clock;
  replay_outcome broke; // the last trial that did
} search;

static uint64_t hertz_of_rung(int64_t rung) {
  uint64_t hertz = 1000 + (uint64_t)(rung % RUNGS_A_DECADE);
  for (int64_t decade = rung / RUNGS_A_DECADE; decade > 0; decade--) {
    hertz *= 10;
  }
  return hertz;
}

static int64_t rung_at_or_below(uint64_t hertz) {
  int64_t rung = 0;
  for (; hertz >= 10000; hertz /= 10) {
    rung += RUNGS_A_DECADE;
  }
  return rung + (hertz > 1000 ? (int64_t)hertz - 1000 : 0);
}

static bool breaks(search *self, int64_t value, uint64_t events) {
  if (self->by_clock) {
    self->variation.clock_hz = hertz_of_rung(value);
  } else {
    self->variation.delay = value;
  }
  replay_outcome outcome = replay(self->player, &self->variation, events);
  if (outcome.rule[0] != '\0') {
    self->broke = outcome;
  }
  return outcome.rule[0] != '\0';
}

// The value below the first that breaks. It climbs before it halves, since a pin that is late by a
// whole cycle can meet every limit again.
static int64_t climb(search *self, int64_t good, int64_t bad, uint64_t events) {
  for (int64_t step = FIRST_STEP; bad - good > 1; step *= step < bad ? 2 : 1) {
    int64_t trial = good + lcdv_earlier(step, (bad - good) / 2);
    *(breaks(self, trial, events) ? &bad : &good) = trial;
  }
  return good;
}

// Traffic repeats itself, so the start of the tape usually gives the answer, and one play of the
// whole tape confirms it. If not, the search takes in the place that disagreed.
static int64_t highest_good(search *self, int64_t good, int64_t most) {
  uint64_t events = FIRST_EVENTS;
  for (int64_t bad = most + 1;;) {
    int64_t found = climb(self, good, bad, events);
    if (found == good || events >= self->player->pins->events.count ||
        !breaks(self, found, UINT64_MAX)) {
      return found;
    }
    bad = found;
    events = 2 * self->broke.events;
  }
}

static sweep_reach reach_of(const replayer *player, uint32_t delayed) {
  search self = {.player = player, .variation = {.delayed = delayed}};
  sweep_reach reach = {.time = highest_good(&self, 0, MOST_SKEW)};
  memcpy(reach.rule, self.broke.rule, sizeof reach.rule);
  return reach;
}

// A pin is early when all else is late.
static void sweep_pins(const replayer *player, const char *role, uint32_t pins,
                       sweep_result *result) {
  if (player->pins->moved & pins) {
    result->pins[result->pin_count++] =
        (sweep_pin){role, .early = reach_of(player, ~pins), .late = reach_of(player, pins)};
  }
}

static sweep_clock highest_clock(const replayer *player, bool new_warnings_count) {
  search self = {.player = player,
                 .variation = {.old_errors_count = true, .new_warnings_count = new_warnings_count},
                 .by_clock = true};
  int64_t own = rung_at_or_below(player->setup->clock_hz);
  int64_t reach = DECADES_TRIED * RUNGS_A_DECADE;
  int64_t slowest = lcdv_later(own - reach, 0);
  sweep_clock clock = {0};
  if (!breaks(&self, own, UINT64_MAX)) {
    clock.hertz = hertz_of_rung(highest_good(&self, own, own + reach));
  } else if (!breaks(&self, slowest, UINT64_MAX)) {
    clock.hertz = hertz_of_rung(highest_good(&self, slowest, own - 1));
  }
  memcpy(clock.rule, self.broke.rule, sizeof clock.rule);
  return clock;
}

bool sweep_run(tape *pins, const sweep_setup *setup, sweep_result *result, failure *why) {
  replayer *player = allocate(sizeof *player);
  bool ok = spool_seal(&pins->events, why) && replayer_start(player, pins, setup, why);
  if (ok) {
    const lcdv_board *board = &setup->board;
    uint32_t present = setup->wired & lcdv_part_pins(board->part, board->bus, board->chips);
    *result = (sweep_result){.began_broken = player->has_errors,
                             .has_reads = player->has_reads,
                             .has_clock = setup->clock_hz != 0};
    sweep_pins(player, "d", present & LCDV_D, result);
    for (uint32_t pin = LCDV_A0; pin & LCDV_ALL_PINS; pin <<= 1) {
      sweep_pins(player, lcdv_pin_name(pin), present & pin, result);
    }
    if (result->has_clock) {
      result->clock = highest_clock(player, false);
      result->quiet_clock = highest_clock(player, true);
    }
  }
  replayer_release(player);
  free(player);
  return ok;
}
