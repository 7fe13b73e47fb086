#include "bench/report/sweep/replay.h"

#include <math.h>
#include <stdlib.h>

// Stands for a rule where the chip would take other bytes though no limit is broken.
#define GARBLED "garbled"

// One of two heads on the tape: the second plays the delayed pins.
typedef struct {
  spool_reader reader;
  const lcdv_pin_event *next;
  lcdv_time due;
  uint32_t pins;
  lcdv_time delay;
} head;

typedef struct {
  const replayer *original;
  replayer *recording; // the same, while it is being filled in
  const replay_variation *variation;
  long double stretch; // of time
  lcdv_display *display;
  head heads[2];
  spool_reader cycles[LCDV_MAX_CHIPS];
  lcdv_pin_event pins;
  bool garbled;
  replay_outcome outcome;
} playback;

static void note_break(playback *self, const char *rule) {
  if (self->outcome.rule[0] == '\0') {
    snprintf(self->outcome.rule, sizeof self->outcome.rule, "%s", rule);
  }
}

static bool is_error(const report_options *policy, const lcdv_finding *finding) {
  return !rule_is_waived(policy, finding->rule) &&
         finding->severity >= (policy->strict ? LCDV_WARNING : LCDV_ERROR);
}

static void on_finding(void *context, const lcdv_finding *finding, lcdv_time time) {
  (void)time;
  playback *self = context;
  const report_options *policy = self->original->setup->policy;
  const lcdv_finding *old = lcdv_finding_named(&self->original->findings, finding->rule);
  bool is_new = old == NULL || old->severity < finding->severity;
  bool is_worse = is_new || (old->severity == finding->severity && old->count < finding->count);
  bool is_warning = finding->severity == LCDV_WARNING && !rule_is_waived(policy, finding->rule);
  if ((is_error(policy, finding) && (is_worse || self->variation->old_errors_count)) ||
      (is_warning && is_new && self->variation->new_warnings_count)) {
    note_break(self, finding->rule);
  }
}

static lcdv_time stretched(const playback *self, lcdv_time time) {
  if (self->variation->clock_hz == 0) {
    return time;
  }
  return llroundl(fminl((long double)time * self->stretch, (long double)LCDV_TIME_MAX));
}

static void break_row(playback *self, lcdv_quantity quantity) {
  const sweep_setup *setup = self->original->setup;
  const lcdv_ac_row *row = setup->board.timing.rows[quantity][LCDV_READING];
  if (row != NULL && !rule_is_waived(setup->policy, row->symbol)) {
    note_break(self, row->symbol);
  }
}

// The pins do not show when the host samples. It is taken to do so as its own strobe ends, unless
// that would have been too early in the run itself.
static void check_sampling(playback *self, const lcdv_cycle *was, const lcdv_cycle *is) {
  const lcdv_timing *timing = &self->original->setup->board.timing;
  lcdv_time access = lcdv_timing_required(timing, LCDV_ACCESS_TIME, LCDV_READING);
  const lcdv_ac_row *hold = timing->rows[LCDV_OUTPUT_HOLD][LCDV_READING];
  lcdv_time held = hold != NULL && hold->min != LCDV_NO_LIMIT ? hold->min : 0;
  lcdv_time sample = stretched(self, was->time) +
                     (self->variation->delayed & TAPE_HOST ? self->variation->delay : 0);
  if (was->time - was->start < access) {
    return;
  }
  if (sample < is->start + access) {
    break_row(self, LCDV_ACCESS_TIME);
  } else if (sample > is->time + held) {
    break_row(self, LCDV_OUTPUT_HOLD);
  }
}

static lcdv_origin on_cycle(void *context, int chip, const lcdv_cycle *cycle) {
  playback *self = context;
  bool is_read = lcdv_is_read(cycle->access);
  if (self->recording != NULL) {
    spool_add(&self->recording->cycles[chip], cycle);
    self->recording->has_reads |= is_read;
    return (lcdv_origin){0};
  }
  const lcdv_cycle *was = spool_next(&self->cycles[chip]);
  if (was == NULL || was->access != cycle->access ||
      (!is_read &&
       (was->byte.value != cycle->byte.value || was->byte.known != cycle->byte.known))) {
    self->garbled = true;
  } else if (is_read && !self->original->setup->board.recorded) {
    check_sampling(self, was, cycle);
  }
  return (lcdv_origin){0};
}

static void load(const playback *self, head *reading) {
  reading->next = spool_next(&reading->reader);
  reading->due = LCDV_NEVER;
  if (reading->next != NULL) {
    // The first levels have always been there, so nothing delays them.
    bool first = reading->reader.taken == 1;
    reading->due = stretched(self, reading->next->time) + (first ? 0 : reading->delay);
  }
}

static uint32_t mix(uint32_t old, uint32_t next, uint32_t pins) {
  return (old & ~pins) | (next & pins);
}

static void play_instant(playback *self, lcdv_time now) {
  bool any_pins = false;
  bool power_cycle = false;
  for (head *reading = self->heads; reading < self->heads + 2; reading++) {
    for (; reading->due == now; load(self, reading)) {
      const lcdv_pin_event *event = reading->next;
      if (event->level == TAPE_HOST) {
        power_cycle |= (reading->pins & TAPE_HOST) != 0;
        continue;
      }
      any_pins = true;
      self->pins = (lcdv_pin_event){now, mix(self->pins.level, event->level, reading->pins),
                                    mix(self->pins.unknown, event->unknown, reading->pins),
                                    mix(self->pins.floating, event->floating, reading->pins)};
    }
  }
  if (any_pins) {
    lcdv_display_pins(self->display, &self->pins);
  }
  if (power_cycle) {
    lcdv_display_power_cycle(self->display, now);
  }
}

static void check_broken_margins(playback *self) {
  const replayer *original = self->original;
  lcdv_margin margins[LCDV_MAX_MARGINS];
  size_t count = lcdv_display_margins(self->display, margins);
  for (size_t i = 0; i < count; i++) {
    const lcdv_finding *old = lcdv_finding_named(&original->findings, margins[i].row->symbol);
    if (old != NULL && is_error(original->setup->policy, old) && margins[i].count > 0 &&
        margins[i].worst < original->margins[i].worst) {
      note_break(self, old->rule);
    }
  }
}

static void finish(playback *self) {
  lcdv_time end = stretched(self, self->original->setup->end) + self->variation->delay;
  lcdv_display_finish(self->display, lcdv_later(end, self->pins.time));
  for (int chip = 0; chip < LCDV_MAX_CHIPS; chip++) {
    self->garbled |= self->cycles[chip].taken < self->original->cycles[chip].count;
  }
}

static replay_outcome play(const replayer *original, replayer *recording,
                           const replay_variation *variation, uint64_t events) {
  const sweep_setup *setup = original->setup;
  playback *self = allocate(sizeof *self);
  self->original = original;
  self->recording = recording;
  self->variation = variation;
  if (variation->clock_hz != 0) {
    self->stretch = (long double)setup->clock_hz / (long double)variation->clock_hz;
  }
  lcdv_observer observer = {.context = self, .on_finding = recording == NULL ? on_finding : NULL};
  self->display = allocated(lcdv_display_new(
      &(lcdv_display_setup){.board = setup->board, .wired = setup->wired, .observer = observer}));
  lcdv_display_watch_cycles(self->display, on_cycle, self);
  self->heads[0].pins = ~variation->delayed;
  self->heads[1].pins = variation->delayed;
  self->heads[1].delay = variation->delay;
  for (int i = 0; i < 2; i++) {
    spool_rewind(&self->cycles[i], &original->cycles[i]);
    spool_rewind(&self->heads[i].reader, &original->pins->events);
    load(self, &self->heads[i]);
  }
  while (self->outcome.rule[0] == '\0' && !self->garbled && self->heads[0].reader.taken <= events) {
    lcdv_time now = lcdv_earlier(self->heads[0].due, self->heads[1].due);
    if (now == LCDV_NEVER) {
      finish(self);
      break;
    }
    play_instant(self, now);
  }
  if (original->has_errors && !variation->old_errors_count) {
    check_broken_margins(self);
  }
  if (self->garbled) {
    note_break(self, GARBLED);
  }
  if (recording != NULL) {
    recording->findings = *lcdv_display_findings(self->display);
    lcdv_display_margins(self->display, recording->margins);
  }
  replay_outcome outcome = self->outcome;
  outcome.events = self->heads[0].reader.taken;
  lcdv_display_free(self->display);
  free(self);
  return outcome;
}

bool replayer_start(replayer *self, const tape *pins, const sweep_setup *setup, failure *why) {
  self->pins = pins;
  self->setup = setup;
  for (int chip = 0; chip < LCDV_MAX_CHIPS; chip++) {
    if (!spool_open(&self->cycles[chip], sizeof(lcdv_cycle), why)) {
      return false;
    }
  }
  play(self, self, &(replay_variation){0}, UINT64_MAX);
  for (size_t i = 0; i < self->findings.count; i++) {
    self->has_errors |= is_error(setup->policy, &self->findings.items[i]);
  }
  return spool_seal(&self->cycles[0], why) && spool_seal(&self->cycles[1], why);
}

void replayer_release(replayer *self) {
  for (int chip = 0; chip < LCDV_MAX_CHIPS; chip++) {
    spool_close(&self->cycles[chip]);
  }
}

replay_outcome replay(const replayer *self, const replay_variation *variation, uint64_t events) {
  return play(self, NULL, variation, events);
}
