// What must hold of every virtual chip, whatever moves its pins. Each property returns how often it
// had something to judge, so that noise which never got through would fail.
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "tests/robustness/support/noise.h"

enum { SEEDS = 8, PLENTY = 500 };

static verdict first, second;
static pin_trace changed;

static int assert_changes_nothing(trial *self, const pin_trace *noise, lcdv_time shift) {
  play_pins(noise, false, &first);
  play_pins(&changed, false, &second);
  assert_same_verdict(self, &first, &second, shift);
  return (int)first.findings.count;
}

static int findings_are_whole(trial *self) {
  const pin_trace *noise = make_noise(self);
  play_pins(noise, true, &first);
  bool is_sure = noise->setup.board.sample_period == 0 && !first.findings.in_doubt;
  for (size_t i = 0; i < first.findings.count; i++) {
    const lcdv_finding *found = &first.findings.items[i];
    bool is_placed = found->time >= 0 && found->time <= noise->end;
    if (!is_placed || found->message[0] == '\0' || found->awaits_transfer ||
        (is_sure && found->severity == LCDV_UNRESOLVED && found->has_measurement)) {
      cr_assert_fail("%s: %s at %s: %s", self->name, found->rule, lcdv_time_text(found->time).text,
                     found->message);
    }
  }
  return (int)first.findings.count;
}

Test(pin_noise, every_finding_has_a_message_and_a_time_within_the_run) {
  cr_assert_gt(for_every_board(SEEDS, findings_are_whole), PLENTY);
}

static int watching_changes_nothing(trial *self) {
  const pin_trace *noise = make_noise(self);
  play_pins(noise, false, &first);
  play_pins(noise, true, &second);
  assert_same_verdict(self, &first, &second, 0);
  return first.transfers;
}

Test(pin_noise, a_second_run_with_a_wave_gives_the_same_verdict) {
  cr_assert_gt(for_every_board(SEEDS, watching_changes_nothing), PLENTY);
}

static int shifting_changes_nothing(trial *self) {
  pin_trace *noise = make_noise(self);
  if (noise->setup.board.start == LCDV_START_POWER_ON) {
    noise->setup.board.start = LCDV_START_UNKNOWN; // time 0 must mean nothing
  }
  const lcdv_time shifts[] = {-LCDV_TIME_MAX, -noise->events[NOISE_EVENTS / 2].time,
                              roll(&self->dice, LCDV_S), LCDV_TIME_MAX - noise->end};
  lcdv_time shift = shifts[roll(&self->dice, LCDV_COUNT(shifts))];
  changed = *noise;
  for (size_t i = 0; i < changed.count; i++) {
    changed.events[i].time += shift;
  }
  changed.end += shift;
  return assert_changes_nothing(self, noise, shift);
}

Test(pin_noise, a_capture_reads_the_same_at_any_time_from_minus_to_plus_26_days) {
  cr_assert_gt(for_every_board(SEEDS, shifting_changes_nothing), PLENTY);
}

static int idle_events_change_nothing(trial *self) {
  const pin_trace *noise = make_noise(self);
  changed = *noise;
  changed.count = 0;
  for (size_t i = 0; i < noise->count; i++) {
    lcdv_pin_event pins = noise->events[i];
    lcdv_time next = i + 1 < noise->count ? noise->events[i + 1].time : pins.time;
    changed.events[changed.count++] = pins;
    pins.time += roll(&self->dice, next - pins.time + 1);
    pins.level ^= (uint32_t)roll(&self->dice, LCDV_ALL_PINS) & ~noise->setup.wired & ~pins.unknown;
    changed.events[changed.count++] = pins;
  }
  return assert_changes_nothing(self, noise, 0);
}

Test(pin_noise, events_that_move_no_wired_pin_change_nothing) {
  cr_assert_gt(for_every_board(SEEDS, idle_events_change_nothing), PLENTY);
}

static int margins_agree_with_findings(trial *self) {
  const pin_trace *noise = make_noise(self);
  lcdv_time period = noise->setup.board.sample_period;
  play_pins(noise, false, &first);
  size_t explained = 0;
  for (const lcdv_margin *at = first.margins; at < first.margins + first.margin_count; at++) {
    const lcdv_finding *found = lcdv_finding_named(&first.findings, at->row->symbol);
    bool is_met = at->count == 0 || at->worst - period >= at->limit;
    bool is_broken = !is_met && at->worst + period <= at->limit;
    // Where a capture ran two strobes together, an address only seems to change inside one.
    bool is_excused = found != NULL && found->measured < 0 && found->severity == LCDV_UNRESOLVED &&
                      lcdv_finding_named(&first.findings, "clock-too-fast") != NULL;
    if (is_met != (found == NULL) ||
        (found != NULL && !is_excused && is_broken != (found->severity != LCDV_UNRESOLVED))) {
      cr_assert_fail("%s: %s is %s at worst, against %s: %s", self->name, at->row->symbol,
                     lcdv_time_text(at->worst).text, lcdv_time_text(at->limit).text,
                     found != NULL ? found->message : "no finding");
    }
    explained += found != NULL;
  }
  size_t timed = 0;
  for (size_t i = 0; i < first.findings.count; i++) {
    timed += first.findings.items[i].kind == LCDV_TIMING;
  }
  cr_assert_eq(timed, explained, "%s: a timing finding without a margin", self->name);
  return (int)timed;
}

Test(pin_noise, a_margin_is_short_exactly_when_its_rule_has_a_finding) {
  cr_assert_gt(for_every_board(SEEDS, margins_agree_with_findings), PLENTY);
}

static int slowing_down_breaks_nothing(trial *self) {
  pin_trace *noise = make_noise(self);
  noise->setup.board.sample_period = 0;
  lcdv_time factor = 2 + roll(&self->dice, 7);
  changed = *noise;
  for (size_t i = 0; i < changed.count; i++) {
    changed.events[i].time *= factor;
  }
  for (int pin = 0; pin < LCDV_PIN_COUNT; pin++) {
    changed.setup.skew[pin] *= factor;
  }
  changed.end *= factor;
  play_pins(noise, false, &first);
  play_pins(&changed, false, &second);
  int cured = 0;
  for (const lcdv_margin *at = first.margins; at < first.margins + first.margin_count; at++) {
    const lcdv_finding *fast = lcdv_finding_named(&first.findings, at->row->symbol);
    const lcdv_finding *slow = lcdv_finding_named(&second.findings, at->row->symbol);
    bool is_window = at->row->quantity == LCDV_POLARITY_SKEW;
    if (slow != NULL && !is_window && (fast == NULL || slow->count > fast->count)) {
      cr_assert_fail("%s: slower by %d, %s: %s", self->name, (int)factor, slow->rule,
                     slow->message);
    }
    cured += fast != NULL && (slow == NULL || slow->count < fast->count);
  }
  return cured;
}

Test(pin_noise, slowing_everything_down_never_adds_a_timing_finding) {
  cr_assert_gt(for_every_board(SEEDS, slowing_down_breaks_nothing), PLENTY);
}

static int a_deselected_chip_is_deaf(trial *self) {
  const lcdv_part *part = self->board.part;
  if (!part->has_cs) {
    return 0;
  }
  pin_trace *noise = make_noise(self);
  const uint32_t selects = LCDV_CS | LCDV_CS_B;
  noise->setup.wired = (noise->setup.wired | selects) & ~(LCDV_RES | LCDV_SR1 | LCDV_SR2);
  for (lcdv_pin_event *at = noise->events; at < noise->events + noise->count; at++) {
    *at = (lcdv_pin_event){at->time, at->level | selects, at->unknown & ~selects,
                           at->floating & ~selects};
  }
  changed = *noise;
  changed.count = 1;
  assert_changes_nothing(self, noise, 0);
  cr_assert_eq(first.transfers, 0, "%s", self->name);
  return 1;
}

Test(pin_noise, a_deselected_chip_ignores_its_other_pins) {
  cr_assert_gt(for_every_board(SEEDS, a_deselected_chip_is_deaf), PLENTY);
}

static int a_second_chip_leaves_the_first_alone(trial *self) {
  if (self->board.bus == LCDV_BUS_STREAM) {
    return 0; // there the chips are a chain
  }
  pin_trace *noise = make_noise(self);
  noise->setup.board.chips = 2;
  changed = *noise;
  changed.setup.board.chips = 1;
  play_pins(noise, false, &first);
  play_pins(&changed, false, &second);
  cr_assert_eq(first.traffic[0], second.traffic[0], "%s", self->name);
  return second.transfers;
}

Test(pin_noise, a_second_chip_does_not_change_what_the_first_receives) {
  cr_assert_gt(for_every_board(SEEDS, a_second_chip_leaves_the_first_alone), PLENTY);
}

static int by_time(const void *a, const void *b) {
  lcdv_time gap = ((const lcdv_pin_event *)a)->time - ((const lcdv_pin_event *)b)->time;
  return (gap > 0) - (gap < 0);
}

// Moves the edges of some pins later, with no delay line.
static void delay_by_hand(const pin_trace *noise, uint32_t pins, lcdv_time delay) {
  changed = *noise;
  for (size_t i = 1; i < noise->count; i++) {
    changed.events[changed.count++].time = noise->events[i].time + delay;
  }
  qsort(changed.events, changed.count, sizeof *changed.events, by_time);
  const lcdv_pin_event *last = &noise->events[noise->count - 1];
  const lcdv_pin_event *now = noise->events;
  const lcdv_pin_event *then = noise->events;
  for (lcdv_pin_event *at = changed.events; at < changed.events + changed.count; at++) {
    while (now < last && now[1].time <= at->time) {
      now++;
    }
    while (then < last && then[1].time + delay <= at->time) {
      then++;
    }
    at->level = (now->level & ~pins) | (then->level & pins);
    at->unknown = (now->unknown & ~pins) | (then->unknown & pins);
    at->floating = (now->floating & ~pins) | (then->floating & pins);
  }
}

static int skew_is_a_delay(trial *self) {
  pin_trace *noise = make_noise(self);
  uint32_t pins = (uint32_t)roll(&self->dice, LCDV_ALL_PINS);
  lcdv_time delay = 1 + roll(&self->dice, 500 * LCDV_NS);
  memset(noise->setup.skew, 0, sizeof noise->setup.skew);
  for (size_t i = 0; i < noise->count; i++) {
    noise->events[i].time += (lcdv_time)i; // a delay line joins the events of one instant
  }
  delay_by_hand(noise, pins, delay);
  for (int pin = 0; pin < LCDV_PIN_COUNT; pin++) {
    noise->setup.skew[pin] = pins >> pin & 1 ? delay : 0;
  }
  return assert_changes_nothing(self, noise, 0);
}

Test(pin_noise, skew_is_the_same_as_edges_that_come_later) {
  cr_assert_gt(for_every_board(SEEDS, skew_is_a_delay), PLENTY);
}
