#include "tests/robustness/support/noise.h"

#include <criterion/criterion.h>
#include <string.h>
#include <zlib.h>

enum {
  CLOCK_PINS = LCDV_WR | LCDV_E | LCDV_E_B | LCDV_SCL | LCDV_XSCL,
  RARE_PINS = LCDV_RES | LCDV_SR1 | LCDV_SR2 | LCDV_EIO | LCDV_CS | LCDV_CS2 | LCDV_CS_B | LCDV_RD,
};

// ---- Making noise -------------------------------------------------------------------------------

static void choose_setup(trial *self, lcdv_display_setup *setup) {
  dice *chance = &self->dice;
  lcdv_board *board = &setup->board;
  *setup = (lcdv_display_setup){.board = self->board};
  board->chips = one_in(chance, 3) ? 2 : 1;
  board->start = (lcdv_start)roll(chance, 3);
  board->recorded = one_in(chance, 2);
  board->sample_period = one_in(chance, 3) ? 1 + roll(chance, 100 * LCDV_NS) : 0;
  uint32_t left_out = one_in(chance, 2) ? (uint32_t)roll(chance, LCDV_ALL_PINS) : 0;
  setup->wired = (lcdv_part_pins(board->part, board->bus, board->chips) & ~left_out) |
                 lcdv_part_required_pins(board->part, board->bus);
  for (int64_t skews = one_in(chance, 3) ? 8 : 0; skews > 0; skews--) {
    setup->skew[roll(chance, LCDV_PIN_COUNT)] = roll(chance, 200 * LCDV_NS);
  }
}

// Round gaps land exactly on limits now and then.
static lcdv_time choose_gap(dice *chance, lcdv_time pace) {
  switch (roll(chance, 24)) {
  case 0:
    return roll(chance, 2);
  case 1:
    return roll(chance, INT64_C(1) << roll(chance, 50));
  case 2:
  case 3:
    return 10 * LCDV_NS * roll(chance, 30);
  default:
    return pace / 2 + roll(chance, pace);
  }
}

// Clocks move most, and selects and resets soon go back to rest, so that whole bytes get through.
static uint32_t choose_levels(dice *chance, uint32_t level, uint32_t rest) {
  uint32_t any = (uint32_t)roll(chance, LCDV_ALL_PINS + INT64_C(1));
  switch (roll(chance, 12)) {
  case 0:
    return level ^ UINT32_C(1) << roll(chance, LCDV_PIN_COUNT);
  case 1:
    return one_in(chance, 8) ? any : (level & ~RARE_PINS) | (rest & RARE_PINS);
  case 2:
    return level ^ (one_in(chance, 2) ? LCDV_RD : 0);
  case 3:
  case 4:
  case 5:
    return level ^ (any & ~(CLOCK_PINS | RARE_PINS));
  default:
    return level ^ CLOCK_PINS;
  }
}

pin_trace *make_noise(trial *self) {
  static pin_trace trace;
  dice *chance = &self->dice;
  choose_setup(self, &trace.setup);
  uint32_t rest = lcdv_part_rest_levels(self->board.part, self->board.bus);
  lcdv_time pace = 20 * LCDV_NS << roll(chance, 14);
  bool has_unknowns = one_in(chance, 2);
  uint32_t level = one_in(chance, 2) ? rest : (uint32_t)roll(chance, LCDV_ALL_PINS);
  lcdv_pin_event pins = {.unknown = has_unknowns && one_in(chance, 2) ? LCDV_ALL_PINS : 0};
  for (trace.count = 0; trace.count < NOISE_EVENTS; trace.count++) {
    pins.level = level & ~pins.unknown;
    trace.events[trace.count] = pins;
    pins.time += choose_gap(chance, pace);
    level = choose_levels(chance, level, rest);
    if (has_unknowns && one_in(chance, 12)) {
      pins.unknown |= one_in(chance, 2) ? LCDV_D : UINT32_C(1) << roll(chance, LCDV_PIN_COUNT);
      pins.floating = one_in(chance, 2) ? pins.unknown : 0;
    } else if (one_in(chance, 4)) {
      pins.unknown = pins.floating = 0;
    }
  }
  trace.end = pins.time + LCDV_US;
  return &trace;
}

// ---- Playing it ---------------------------------------------------------------------------------

typedef struct {
  verdict *out;
  lcdv_time shown;
} watcher;

static unsigned long checksum(unsigned long sum, const void *bytes, size_t size) {
  return crc32(sum, bytes, (uInt)size);
}

static void note_transfer(void *context, const lcdv_transfer *transfer) {
  verdict *out = ((watcher *)context)->out;
  const lcdv_effect *effect = &transfer->effect;
  const int facts[] = {effect->access, effect->byte.value, effect->byte.known, effect->page,
                       effect->column};
  out->traffic[transfer->chip] = checksum(out->traffic[transfer->chip], facts, sizeof facts);
  out->transfers++;
  if (transfer->start > transfer->time || (effect->byte.value & ~effect->byte.known) != 0) {
    cr_assert_fail("a malformed transfer: %s", lcdv_describe(effect).text);
  }
}

static void note_pins(void *context, const lcdv_pin_event *pins, const lcdv_drive *drive) {
  watcher *seen = context;
  if (pins->time < seen->shown || ((drive->level | drive->unknown) & ~drive->lines) != 0) {
    cr_assert_fail("pins out of order, or a level on a released line");
  }
  seen->shown = pins->time;
}

static unsigned long state_of(lcdv_display *display) {
  static lcdv_picture grid;
  unsigned long sum = 0;
  lcdv_display_grid(display, &grid);
  for (int y = 0; y < grid.height; y++) {
    sum = checksum(sum, grid.dots[y], (size_t)grid.width);
  }
  for (int chip = 0; chip < lcdv_display_board(display)->chips; chip++) {
    const lcdv_model *model = lcdv_display_model(display, chip);
    lcdv_register registers[LCDV_MAX_REGISTERS];
    size_t count = model->part->family->registers(model, registers);
    for (size_t i = 0; i < count; i++) {
      sum = checksum(sum, &registers[i].value, sizeof registers[i].value);
    }
  }
  return sum;
}

void play_pins(const pin_trace *trace, bool is_watched, verdict *out) {
  memset(out, 0, sizeof *out);
  watcher seen = {out, LCDV_LONG_AGO};
  lcdv_display_setup setup = trace->setup;
  setup.observer = (lcdv_observer){
      .context = &seen, .on_transfer = note_transfer, .on_pins = is_watched ? note_pins : NULL};
  lcdv_display *display = lcdv_display_new(&setup);
  for (const lcdv_pin_event *at = trace->events; at < trace->events + trace->count; at++) {
    if (is_watched && lcdv_display_drive(display, at->time).until <= at->time) {
      cr_assert_fail("a drive that ends before it begins would stall a simulator");
    }
    lcdv_display_pins(display, at);
  }
  lcdv_display_finish(display, trace->end);
  out->findings = *lcdv_display_findings(display);
  out->margin_count = lcdv_display_margins(display, out->margins);
  out->state = state_of(display);
  lcdv_display_free(display);
}

// ---- Comparing ----------------------------------------------------------------------------------

// This one is about the whole run, and stands at time 0.
static bool is_timeless(const lcdv_finding *finding) {
  return strcmp(finding->rule, "supply-below-grades") == 0;
}

static bool same_finding(const lcdv_finding *a, const lcdv_finding *b, lcdv_time shift) {
  return strcmp(a->rule, b->rule) == 0 && a->severity == b->severity && a->count == b->count &&
         (a->time + shift == b->time || is_timeless(a)) && a->measured == b->measured &&
         strcmp(a->during, b->during) == 0 && (shift != 0 || strcmp(a->message, b->message) == 0);
}

void assert_same_verdict(const trial *self, const verdict *first, const verdict *second,
                         lcdv_time shift) {
  for (size_t i = 0; i < first->findings.count || i < second->findings.count; i++) {
    const lcdv_finding *a = &first->findings.items[i];
    const lcdv_finding *b = &second->findings.items[i];
    if (!same_finding(a, b, shift)) {
      cr_assert_fail("%s: %s, %d times (%s) became %s, %d times (%s)", self->name, a->rule,
                     (int)a->count, a->message, b->rule, (int)b->count, b->message);
    }
  }
  for (size_t i = 0; i < first->margin_count; i++) {
    const lcdv_margin *a = &first->margins[i];
    if (a->worst != second->margins[i].worst || a->count != second->margins[i].count) {
      cr_assert_fail("%s: the margin of %s changed", self->name, a->row->symbol);
    }
  }
  if (memcmp(first->traffic, second->traffic, sizeof first->traffic) != 0 ||
      first->state != second->state) {
    cr_assert_fail("%s: the transfers, the picture or a register changed", self->name);
  }
}
