#include "bench/regress/limits.h"

#include <stdio.h>
#include <string.h>

#include "bench/cosim/link.h"
#include "bench/report/format/wording.h"

#define COUNT(index) (UINT32_C(1) << (index))

enum {
  PARALLEL = LCDV_ON_8080 | LCDV_ON_6800 | LCDV_ON_6800_4BIT,
  SERIAL = LCDV_ON_SPI | LCDV_ON_SPI3,
  STREAM = LCDV_ON_STREAM,
  ADDRESS_PINS = LCDV_A0 | LCDV_RW,
  STROBE_PINS = LCDV_WR | LCDV_RD | LCDV_E,
  STROBES = COUNT(PARALLEL_WRITE_STROBE) | COUNT(PARALLEL_READ_STROBE),
  GAPS = COUNT(PARALLEL_ADDRESS_SETUP) | COUNT(PARALLEL_WRITE_REPEAT) | COUNT(PARALLEL_WRITE_HOLD) |
         COUNT(PARALLEL_READ_REPEAT) | COUNT(PARALLEL_READ_HOLD),
  READ_COUNTS =
      COUNT(PARALLEL_READ_REPEAT) | COUNT(PARALLEL_READ_STROBE) | COUNT(PARALLEL_READ_HOLD),
  WRITE_COUNTS =
      COUNT(PARALLEL_WRITE_REPEAT) | COUNT(PARALLEL_WRITE_STROBE) | COUNT(PARALLEL_WRITE_HOLD),
};

// What shortens an interval: lowering some of the master's counts, and then delaying some pins.
typedef struct {
  unsigned buses;
  lcdv_quantity quantity;
  uint32_t counts;
  uint32_t pins;
} lever;

static const lever levers[] = {
    {PARALLEL, LCDV_CYCLE, GAPS | STROBES},
    {PARALLEL, LCDV_ACTIVE_WIDTH, STROBES},
    {PARALLEL, LCDV_BOTH_WIDTHS, STROBES},
    {PARALLEL, LCDV_ACCESS_TIME, COUNT(PARALLEL_READ_STROBE)},
    {PARALLEL, LCDV_IDLE_WIDTH, GAPS},
    {PARALLEL, LCDV_ADDRESS_SETUP, 0, ADDRESS_PINS},
    {PARALLEL, LCDV_ADDRESS_HOLD, COUNT(PARALLEL_WRITE_HOLD) | COUNT(PARALLEL_READ_HOLD),
     STROBE_PINS | LCDV_CS},
    {PARALLEL, LCDV_DATA_SETUP, 0, LCDV_D},
    {PARALLEL, LCDV_DATA_HOLD, 0, STROBE_PINS | LCDV_CS},

    {SERIAL, LCDV_CYCLE, COUNT(SERIAL_CLOCK_LOW) | COUNT(SERIAL_CLOCK_HIGH)},
    {SERIAL, LCDV_ACTIVE_WIDTH, COUNT(SERIAL_CLOCK_HIGH)},
    {SERIAL, LCDV_BOTH_WIDTHS, COUNT(SERIAL_CLOCK_HIGH)},
    {SERIAL, LCDV_IDLE_WIDTH, COUNT(SERIAL_CLOCK_LOW)},
    {SERIAL, LCDV_ADDRESS_SETUP, 0, LCDV_A0},
    {SERIAL, LCDV_ADDRESS_HOLD, 0, LCDV_SCL | LCDV_SI | LCDV_CS},
    {SERIAL, LCDV_DATA_SETUP, 0, LCDV_SI},
    {SERIAL, LCDV_DATA_HOLD, 0, LCDV_SCL | LCDV_CS},
    {SERIAL, LCDV_SELECT_SETUP, 0, LCDV_CS},
    {SERIAL, LCDV_SELECT_HOLD, 0, LCDV_SCL | LCDV_SI | LCDV_A0},
    {SERIAL, LCDV_SELECT_WIDTH,
     COUNT(SERIAL_CLOCK_LOW) | COUNT(SERIAL_SELECT_SETUP) | COUNT(SERIAL_SELECT_HOLD)},
    {SERIAL, LCDV_DESELECT_WIDTH, COUNT(SERIAL_DESELECT)},

    {STREAM, LCDV_CYCLE, COUNT(STREAM_CLOCK_LOW) | COUNT(STREAM_CLOCK_HIGH)},
    {STREAM, LCDV_ACTIVE_WIDTH, COUNT(STREAM_CLOCK_HIGH)},
    {STREAM, LCDV_IDLE_WIDTH, COUNT(STREAM_CLOCK_LOW)},
    {STREAM, LCDV_DATA_SETUP, 0, LCDV_D},
    {STREAM, LCDV_DATA_HOLD, 0, LCDV_XSCL},
    {STREAM, LCDV_CLOCK_TO_LATCH, 0, LCDV_XSCL},
    {STREAM, LCDV_LATCH_TO_CLOCK, 0, LCDV_LP},
    {STREAM, LCDV_LATCH_HIGH, COUNT(STREAM_LINE_HIGH)},
    {STREAM, LCDV_LATCH_LOW, COUNT(STREAM_LINE_LOW)},
    {STREAM, LCDV_FRAME_SETUP, 0, LCDV_YD},
    {STREAM, LCDV_FRAME_HOLD, 0, LCDV_LP},
    {STREAM, LCDV_POLARITY_SKEW, 0, LCDV_FR},

    {PARALLEL | SERIAL, LCDV_RESET_WIDTH, COUNT(SET_RESET_WIDTH)},
    {PARALLEL | SERIAL, LCDV_RESET_TIME, COUNT(SET_RESET_TIME), LCDV_RES},
};

// The longest period, up to 10 ns, of which every limit is a multiple.
static lcdv_time period_for(const lcdv_timing *timing) {
  static const lcdv_time periods[] = {10000, 5000, 2500, 2000, 1000};
  for (size_t i = 0; i < LCDV_COUNT(periods); i++) {
    bool divides = true;
    for (lcdv_quantity quantity = 0; quantity < LCDV_OUTPUT_HOLD; quantity++) {
      divides &= lcdv_timing_required(timing, quantity, LCDV_WRITING) % periods[i] == 0 &&
                 lcdv_timing_required(timing, quantity, LCDV_READING) % periods[i] == 0;
    }
    if (divides) {
      return periods[i];
    }
  }
  return 500;
}

static char *traffic_for(const lcdv_board *target, const master_plan *plan) {
  if (target->bus == LCDV_BUS_STREAM) {
    return copy_text("cmd 01 02 01\ndata 05 0A 0F*18\ncmd 00\ndata 00*20\ncmd 02\n");
  }
  if (lcdv_bus_is_serial(target->bus)) {
    // The stall ends just as the master has begun to deselect.
    int64_t clocks = plan->settings[SERIAL_SELECT_SETUP].value +
                     8 * (int64_t)plan->settings[SERIAL_CLOCK_HIGH].value +
                     7 * (int64_t)plan->settings[SERIAL_CLOCK_LOW].value;
    return format_text(target->bus == LCDV_BUS_SPI
                           ? "cmd 0A\nstall %lld\ncmd 05\ndata 55\ncmd 00\n"
                           : "chips 2\ncmd 0A\nchip 2\ncmd 05\nchip 1\ncmd 00\n",
                       (long long)clocks);
  }
  // Status reads need no ready chip, so they come back to back on a character part too.
  return format_text(
      "cmd 0C\ndata 55 AA\ncmd 0C\nread ?? ??\ncmd 0C\nbusy ignore\n%s",
      target->part->has_status ? "status ??\nwait 1ms\nstatus ??\nstatus ??\ncmd 0C\n" : "");
}

bool limits_trial(const lcdv_board *target, trial *out, failure *why) {
  *out =
      (trial){.target = target, .setup.clock_hz = (uint64_t)(LCDV_S / period_for(&target->timing))};
  if (!plan_master(target, out->setup.clock_hz, 0, &out->setup.plan, why)) {
    return false;
  }
  out->traffic = traffic_for(target, &out->setup.plan);
  return true;
}

// A trial on its way to one limit.
typedef struct {
  trial run;
  trial_outcome outcome;
  size_t rule; // an index of the outcome's margins
  lcdv_time period;
  failure *why;
} probe;

static lcdv_time worst_of(const probe *self) {
  return self->outcome.margins[self->rule].worst;
}

// Moves on to `next` if that shortens the interval, though not below `goal`.
static bool try_step(probe *self, const trial *next, lcdv_time goal, lcdv_time *gain) {
  trial_outcome outcome;
  if (!trial_play(next, NULL, &outcome, self->why)) {
    return false;
  }
  lcdv_time worst = outcome.margins[self->rule].worst;
  *gain = worst_of(self) - worst;
  if (*gain > 0 && worst >= goal) {
    self->run = *next;
    self->outcome = outcome;
  }
  return true;
}

static bool lower_count(probe *self, size_t index, lcdv_time goal) {
  trial next = self->run;
  master_setting *setting = &next.setup.plan.settings[index];
  uint32_t before = setting->value;
  lcdv_time excess = worst_of(self) - goal;
  int64_t clocks = lcdv_earlier(excess / self->period, before - setting->least);
  // A serial byte repeats a count, so a first step may go too far.
  for (lcdv_time gain; clocks > 0 && setting->is_count; clocks = clocks * excess / gain) {
    setting->value = before - (uint32_t)clocks;
    if (!try_step(self, &next, goal, &gain)) {
      return false;
    }
    if (gain <= excess) {
      break;
    }
  }
  return true;
}

static bool delay_pins(probe *self, uint32_t pins, lcdv_time goal) {
  const lcdv_board *target = self->run.target;
  pins &= lcdv_part_pins(target->part, target->bus, 1) | LCDV_D;
  if (pins == 0 || worst_of(self) <= goal) {
    return true;
  }
  trial next = self->run;
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    next.setup.skew[bit] += pins >> bit & 1 ? worst_of(self) - goal : 0;
  }
  lcdv_time gain;
  return try_step(self, &next, goal, &gain);
}

// The master ties EIO low, so this interval is made on the pins themselves.
static void enable_late(probe *self, lcdv_time setup) {
  const lcdv_board *target = self->run.target;
  lcdv_display *display = allocated(
      lcdv_display_new(&(lcdv_display_setup){.board = *target, .wired = link_wired_pins(target)}));
  const lcdv_pin_event events[] = {{0, LCDV_EIO},
                                   {LCDV_MS, LCDV_EIO | LCDV_XSCL},
                                   {2 * LCDV_MS - setup, LCDV_XSCL},
                                   {2 * LCDV_MS, 0}};
  for (size_t i = 0; i < LCDV_COUNT(events); i++) {
    lcdv_display_pins(display, &events[i]);
  }
  trial_read_display(display, &self->outcome);
  lcdv_display_free(display);
}

static bool approach(probe *self, lcdv_time goal) {
  const lcdv_ac_row *row = self->outcome.margins[self->rule].row;
  lcdv_bus bus = self->run.target->bus;
  if (row->quantity == LCDV_ENABLE_SETUP) {
    enable_late(self, goal);
    return true;
  }
  for (const lever *each = levers; each < levers + LCDV_COUNT(levers); each++) {
    if (each->quantity != row->quantity || !(each->buses >> bus & 1) ||
        worst_of(self) == LCDV_NEVER) {
      continue;
    }
    uint32_t counts = each->counts;
    if (each->buses == PARALLEL && row->direction != LCDV_EITHER_WAY) {
      counts &= ~(uint32_t)(row->direction == LCDV_WRITING ? READ_COUNTS : WRITE_COUNTS);
    }
    // A count has no effect until the sum that it is part of is the shortest, so go round again.
    for (lcdv_time before = LCDV_NEVER; worst_of(self) < before;) {
      before = worst_of(self);
      for (size_t index = 0; index < SET_COUNT; index++) {
        if ((counts >> index & 1) && !lower_count(self, index, goal)) {
          return false;
        }
      }
    }
    return delay_pins(self, each->pins, goal);
  }
  return true;
}

static void blame_checker(probe *self, const char *fault) {
  const lcdv_margin *margin = &self->outcome.margins[self->rule];
  lcdv_finding *error = &self->outcome.error;
  *error = (lcdv_finding){.rule = "limit-misjudged",
                          .meaning = "a timing rule does not turn at its limit",
                          .kind = LCDV_MISMATCH,
                          .severity = LCDV_ERROR,
                          .count = 1};
  snprintf(error->message, sizeof error->message, "%s is %s with %s measured and a limit of %s",
           margin->row->symbol, fault, worst_text(margin->worst, margin->limit).text,
           limit_text(margin->limit).text);
  self->outcome.has_failed = true;
}

// Other rules may break on the way, since limits depend on each other. Only this one is judged.
static bool probe_rule(probe *self, coverage_hits *hits) {
  lcdv_time limit = self->outcome.margins[self->rule].limit;
  bool ok = approach(self, limit);
  self->outcome.has_failed = false;
  if (!ok || worst_of(self) >= limit + self->period) {
    return ok;
  }
  if (self->outcome.is_reported[self->rule]) {
    blame_checker(self, "reported");
    return true;
  }
  // Less than no time is another order of edges, which other rules judge.
  bool can_go_beyond = limit != 0;
  // A pin can be a picosecond late, but a count goes by whole clocks.
  ok =
      !can_go_beyond || (approach(self, limit - 1) &&
                         (worst_of(self) < limit || approach(self, worst_of(self) - self->period)));
  self->outcome.has_failed = false;
  if (worst_of(self) < limit && !self->outcome.is_reported[self->rule]) {
    blame_checker(self, "not reported");
  } else {
    hits->limits[self->rule] = !can_go_beyond || worst_of(self) < limit;
  }
  return ok;
}

bool limits_probe(trial *self, coverage_hits *hits, trial_outcome *out, failure *why) {
  if (!trial_play(self, NULL, out, why)) {
    return false;
  }
  for (size_t rule = 0; rule < out->margin_count && !out->has_failed; rule++) {
    probe attempt = {*self, *out, rule, LCDV_S / (lcdv_time)self->setup.clock_hz, why};
    if (!probe_rule(&attempt, hits)) {
      return false;
    }
    if (attempt.outcome.has_failed) {
      *self = attempt.run;
      *out = attempt.outcome;
    }
  }
  return true;
}
