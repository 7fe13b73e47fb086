#include "bench/cosim/link.h"

#include <inttypes.h>

#include "bench/cosim/direct.h"
#include "bench/cosim/rules.h"

#define PULSES                                                                                     \
  (MASTER_WATCH_TAKEN | MASTER_WATCH_RESPONSE | UINT64_C(0xFF) << MASTER_WATCH_RESPONSE_SHIFT)

enum { LONGEST_RUN = 1 << 20 }; // clocks in one call, which keeps the time arithmetic in 64 bits

uint32_t link_wired_pins(const lcdv_board *board) {
  return lcdv_part_pins(board->part, board->bus, board->chips);
}

static void pass_clocks(bus_link *self, uint32_t clocks) {
  self->now += self->period * clocks;
  if (self->period_rest != 0) {
    self->now_rest += self->period_rest * clocks;
    self->now += (lcdv_time)(self->now_rest / self->setup.clock_hz);
    self->now_rest %= self->setup.clock_hz;
  }
}

static inline void show_pins(bus_link *self) {
  const master_simulator *master = self->setup.master;
  lcdv_pin_event event = {.time = self->now,
                          .level = (uint32_t)master->watch & LCDV_ALL_PINS,
                          .unknown = (uint32_t)master->watch_unknown & LCDV_ALL_PINS};
  if (master->watch_unknown & MASTER_WATCH_DRIVES_DATA) {
    event.unknown |= LCDV_D;
  } else if (!(master->watch & MASTER_WATCH_DRIVES_DATA)) {
    event.unknown |= event.floating = LCDV_D;
  }
  if (self->holds_reset) {
    self->holds_reset = !((event.level ^ self->rest_levels) & LCDV_RES);
    event.level ^= self->holds_reset ? LCDV_RES : 0;
  }
  event.level = (event.level & ~event.unknown) | (event.level & LCDV_RES ? self->mode_levels : 0);
  self->pin_watch = master->watch & self->pin_mask;
  lcdv_display_pins(self->setup.display, &event);
}

// Sets the master's data inputs for its next edge, and returns for how many edges they hold.
static uint64_t follow_data(bus_link *self) {
  master_simulator *master = self->setup.master;
  lcdv_time next_edge =
      self->now + self->period + (self->now_rest + self->period_rest >= self->setup.clock_hz);
  lcdv_drive drive = lcdv_display_drive(self->setup.display, next_edge);
  master->data = drive.level;
  master->data_unknown = drive.unknown | (uint8_t)~drive.lines;
  return 1 + (uint64_t)((drive.until - 1 - next_edge) / (self->period + 1));
}

// Clocks until something shows or `limit` is reached, and returns the number of clocks.
static inline uint64_t advance(bus_link *self, uint64_t limit) {
  master_simulator *master = self->setup.master;
  if (self->may_read) {
    uint64_t steady = follow_data(self);
    limit = steady < limit ? steady : limit;
  }
  uint32_t clocks =
      master->run(master, self->quiet, limit < LONGEST_RUN ? (uint32_t)limit : LONGEST_RUN);
  pass_clocks(self, clocks);
  self->quiet = master->watch & ~PULSES;
  if ((master->watch & self->pin_mask) != self->pin_watch ||
      ((master->watch_unknown | self->pin_unknown) & self->pin_mask) || self->holds_reset) {
    self->pin_unknown = master->watch_unknown;
    show_pins(self);
  }
  if (master->watch & MASTER_WATCH_RESPONSE) {
    lcdv_byte byte = {(uint8_t)(master->watch >> MASTER_WATCH_RESPONSE_SHIFT),
                      (uint8_t) ~(master->watch_unknown >> MASTER_WATCH_RESPONSE_SHIFT)};
    scoreboard_read_done(self->setup.scores, byte, self->now);
  }
  return clocks;
}

static inline void run_until(bus_link *self, uint64_t signal, const char *awaited) {
  uint64_t allowed = 2 * (uint64_t)self->setup.plan->longest_request + self->owed_clocks + 16;
  uint64_t spent = 0;
  do {
    spent += advance(self, allowed - spent);
    if (self->setup.master->watch & signal) {
      return;
    }
  } while (spent < allowed);
  self->is_hung = true;
  report_at(lcdv_display_findings(self->setup.display), RULE_TIME_OUT, self->now, self->origin,
            "the bus master did not %s within %" PRIu64 " clocks, so the run stops here", awaited,
            allowed);
}

void link_open(bus_link *self, const link_setup *setup) {
  const lcdv_board *board = lcdv_display_board(setup->display);
  uint32_t rest_levels = lcdv_part_rest_levels(board->part, board->bus);
  *self = (bus_link){.setup = *setup,
                     .period = (lcdv_time)((uint64_t)LCDV_S / setup->clock_hz),
                     .period_rest = (uint64_t)LCDV_S % setup->clock_hz,
                     .pin_mask = link_wired_pins(board) | MASTER_WATCH_DRIVES_DATA,
                     .mode_levels = rest_levels & (LCDV_SR1 | LCDV_SR2),
                     .rest_levels = rest_levels};
  master_simulator *master = setup->master;
  if (master == NULL) {
    return;
  }
  master->request = 0;
  master->in_reset = master->writes_setting = true;
  for (size_t i = 0; i < setup->plan->setting_count; i++) {
    master->setting_index = (uint8_t)i;
    master->setting_value = setup->plan->settings[i].value;
    master->run(master, 0, 1);
  }
  master->writes_setting = false;
  master->run(master, 0, 1);
  master->in_reset = false;
  self->quiet = master->watch & ~PULSES;
  show_pins(self);
}

// Nearly every clock passes here, so the whole way to the display is inlined.
__attribute__((flatten)) void link_request(bus_link *self, uint32_t request, lcdv_time busy_time) {
  master_simulator *master = self->setup.master;
  if (master == NULL) {
    direct_request(self, request, busy_time);
    return;
  }
  if (self->is_hung) {
    return;
  }
  if (self->setup.recorder != NULL) {
    self->setup.recorder->on_request(self->setup.recorder->context, request, self->origin);
  }
  uint32_t operation = request & MASTER_REQUEST_OPERATION;
  bool reads = operation == MASTER_REQUEST_READ || (request & MASTER_REQUEST_POLL);
  self->may_read |= reads;
  master->request = request | MASTER_REQUEST_VALID;
  run_until(self, MASTER_WATCH_TAKEN, "take the next request");
  master->request = 0;
  // Whatever read went before has returned its data by the time that another request is taken.
  self->may_read = reads;
  self->owed_clocks = operation == MASTER_REQUEST_WAIT ? request & MASTER_REQUEST_PAYLOAD : 0;
  if (request & MASTER_REQUEST_POLL) {
    self->owed_clocks = 4 * (uint64_t)self->setup.plan->longest_request +
                        2 * (uint64_t)master_clocks_for(busy_time, self->setup.clock_hz);
  }
}

void link_stall(bus_link *self, uint64_t clocks) {
  while (self->setup.master != NULL && clocks != 0 && !self->is_hung) {
    clocks -= advance(self, clocks);
  }
}

void link_idle_until(bus_link *self, lcdv_time time) {
  if (time <= self->now) {
    return;
  }
  __extension__ typedef unsigned __int128 wide;
  uint64_t hertz = self->setup.clock_hz;
  // In units of 1 / clock_hz picoseconds, a clock lasts LCDV_S.
  wide clocks = ((wide)(time - self->now) * hertz - self->now_rest + LCDV_S - 1) / LCDV_S;
  if (self->setup.recorder != NULL) {
    self->setup.recorder->on_idle(self->setup.recorder->context, (uint64_t)clocks, self->origin);
  }
  wide passed = clocks * LCDV_S + self->now_rest;
  self->now += (lcdv_time)(passed / hertz);
  self->now_rest = (uint64_t)(passed % hertz);
}

void link_drain(bus_link *self) {
  if (self->setup.master == NULL || self->is_hung) {
    return;
  }
  const uint64_t state = MASTER_WATCH_IDLE | MASTER_WATCH_TAKEN;
  if ((self->setup.master->watch & state) != MASTER_WATCH_IDLE) {
    run_until(self, MASTER_WATCH_IDLE, "finish its request");
  }
  if (self->setup.longest_skew != 0) {
    link_idle_until(self, self->now + self->setup.longest_skew + 1);
    lcdv_display_drive(self->setup.display, self->now);
  }
}

void link_abort(bus_link *self) {
  master_simulator *master = self->setup.master;
  if (master == NULL || self->is_hung) {
    return;
  }
  self->holds_reset = (self->pin_mask & LCDV_RES) != 0;
  master->in_reset = true;
  advance(self, 1);
  master->in_reset = false;
}
