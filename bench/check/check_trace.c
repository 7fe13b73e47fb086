#include "bench/check/check_trace.h"

#include <stdlib.h>
#include <string.h>

#include "bench/check/wave_settings.h"
#include "bench/cli/progress.h"
#include "bench/pins/pin_map.h"
#include "vcd/read/trace.h"

typedef struct {
  const check_options *options;
  trace *file;
  wave_settings wave;
  pin_request request;
  pin_map map;
  lcdv_board board;
  session *run;
  trace_events events;
  uint32_t marks; // TRACE_POWER_ON, as it last stood
} check;

// ---- The board and its pins ---------------------------------------------------------------------

static bool choose_chip(check *self, failure *why) {
  chip_options chip = self->options->chip;
  if (!chip.controller && !chip.part_file && *self->wave.controller) {
    chip.controller = self->wave.controller;
  }
  const char *bus = chip.bus ? chip.bus : *self->wave.bus ? self->wave.bus : NULL;
  pin_request *request = &self->request;
  request->part = choose_part(&chip, why);
  request->bus_given = bus != NULL;
  return request->part && (!bus || choose_bus(request->part, bus, &request->bus, why));
}

static bool find_pins(check *self, failure *why) {
  const check_options *options = self->options;
  pin_request *request = &self->request;
  request->signals = trace_signals(self->file);
  request->chips = options->module.chips ? options->module.chips : self->wave.chips;
  request->scope = options->scope ? options->scope : self->wave.is_ours ? "/lcd" : NULL;
  request->options = (cli_list){options->pins.items, options->pins.count};
  return pin_map_find(request, &self->map, why) || fail_prefix(why, "%s", trace_name(self->file));
}

// A wave of our own may have been made at a supply that another part does not allow.
static int choose_supply(const check *self) {
  const lcdv_part *part = self->request.part;
  int recorded = self->wave.vdd_mv;
  if (self->options->chip.vdd_mv || recorded < part->vdd_min_mv || recorded > part->vdd_max_mv) {
    return self->options->chip.vdd_mv;
  }
  return recorded;
}

// What the options leave open comes from a wave of our own, if it is of the same part.
static void add_recorded_module(const wave_settings *wave, module_options *module) {
  lcdv_glass *glass = &module->glass;
  lcdv_glass given = *glass;
  *glass = given.width ? given : wave->glass;
  bool is_mirrored = given.mirror_x || given.mirror_y;
  glass->mirror_x = is_mirrored ? given.mirror_x : wave->glass.mirror_x;
  glass->mirror_y = is_mirrored ? given.mirror_y : wave->glass.mirror_y;
  glass->columns = given.columns ? given.columns : wave->glass.columns;
  glass->rows = given.columns ? given.rows : wave->glass.rows;
  module->oscillator_hz = module->oscillator_hz ? module->oscillator_hz : wave->oscillator_hz;
}

static bool build_board(check *self, failure *why) {
  const lcdv_part *part = self->request.part;
  module_options module = self->options->module;
  module.chips = self->map.chips;
  if (strcmp(part->id, self->wave.controller) == 0) {
    add_recorded_module(&self->wave, &module);
  }
  return choose_board(part, self->map.bus, choose_supply(self), &module, &self->board, why);
}

// A 4-bit design may keep an 8-bit port and leave its lower half open.
static void narrow_to_driven_lines(check *self) {
  enum { LOWER_LINES = 0x0F };
  pin_map *map = &self->map;
  uint32_t ever_known = 0;
  for (size_t i = 0; i < self->events.count; i++) {
    ever_known |= ~self->events.items[i].unknown & LCDV_D;
  }
  if (map->bus_inferred && map->bus == LCDV_BUS_6800 &&
      (self->request.part->buses & LCDV_ON_6800_4BIT) && ever_known == (LCDV_D ^ LOWER_LINES)) {
    map->bus = LCDV_BUS_6800_4BIT;
    map->wiring.driven &= ~(uint32_t)LOWER_LINES;
    map->wiring.inverted &= ~(uint32_t)LOWER_LINES;
  }
}

static bool start_reading(check *self, failure *why) {
  pin_wiring wiring = self->map.wiring;
  signal_list signals = self->request.signals;
  for (size_t i = 0; self->wave.is_ours && i < signals.count; i++) {
    if (strcmp(signals.items[i].name, "lcd.power_on") == 0) {
      wiring.driven |= TRACE_POWER_ON;
      wiring.sources[LCDV_PIN_COUNT] = (signal_bit){i, 0};
    }
  }
  bool read = trace_start(self->file, &wiring, self->options->rate_hz, why);
  while (read && self->events.count == 0 && !self->events.is_last) {
    read = trace_next(self->file, &self->events, why);
  }
  narrow_to_driven_lines(self);
  return read;
}

// ---- The session --------------------------------------------------------------------------------

// A dump that begins later than the chip could have taken a transfer may have missed some.
static bool begins_late(const check *self) {
  lcdv_wake_step steps[LCDV_MAX_WAKE_STEPS];
  const lcdv_family *family = self->board.part->family;
  lcdv_time deaf = family->wake && family->wake(&self->board, steps) > 0 ? steps[0].wait : 0;
  return self->events.count > 0 && self->events.items[0].time > lcdv_later(deaf, LCDV_US);
}

static void place_in_time(check *self) {
  const trace_facts *facts = trace_facts_of(self->file);
  lcdv_board *board = &self->board;
  board->recorded = !self->wave.data_is_hosts;
  board->sample_period = facts->rate_hz > 0 ? facts->sample_period : self->wave.sample_period;
  if (self->options->initialised) {
    board->start = LCDV_START_INITIALISED;
  } else if (self->wave.is_ours && (facts->rate_hz == 0 || self->wave.start)) {
    board->start = self->wave.start;
  } else {
    bool is_power_on = board->sample_period == 0 && !begins_late(self);
    board->start = is_power_on ? LCDV_START_POWER_ON : LCDV_START_UNKNOWN;
  }
}

static void note_and_free(session *run, char *text) {
  if (text) {
    session_note(run, "%s", text);
  }
  free(text);
}

static void note_assumptions(const check *self) {
  const trace_facts *facts = trace_facts_of(self->file);
  note_and_free(self->run, pin_map_text(&self->request, &self->map));
  if (!self->wave.is_ours) {
    note_and_free(self->run, pin_map_resting_text(&self->request, &self->map));
  }
  if (facts->rate_hz > 0) {
    session_note(self->run, "sampled at %s (%s): each measurement is good to %s",
                 lcdv_frequency_text(facts->rate_hz).text, facts->rate_origin,
                 lcdv_time_text(facts->sample_period).text);
  } else if (self->board.sample_period > 0) {
    session_note(self->run, "a copy of a sampled capture: each measurement is good to %s",
                 lcdv_time_text(self->board.sample_period).text);
  } else if (self->board.start == LCDV_START_UNKNOWN && !self->wave.is_ours) {
    session_note(self->run, "the dump begins at %s, so the chip's state is unknown until it is set",
                 lcdv_time_text(self->events.items[0].time).text);
  }
}

static bool open_session(check *self, reporter *parent, failure *why) {
  place_in_time(self);
  session_setup setup = {.input = trace_name(self->file),
                         .via = trace_facts_of(self->file)->format,
                         .display = {.board = self->board, .wired = pin_map_wired(&self->map)},
                         .options = &self->options->session};
  self->run = session_open(parent, &setup, why);
  if (self->run) {
    note_assumptions(self);
  }
  return self->run != NULL;
}

// ---- Playing ------------------------------------------------------------------------------------

static void play_marked(check *self, lcdv_display *display, lcdv_pin_event event) {
  bool follows_gap = event.level & TRACE_AFTER_GAP;
  bool powers_on = event.level & TRACE_POWER_ON & ~self->marks;
  self->marks = event.level & TRACE_POWER_ON;
  event.level &= LCDV_ALL_PINS;
  (follows_gap ? lcdv_display_resume : lcdv_display_pins)(display, &event);
  if (powers_on) {
    lcdv_display_power_cycle(display, event.time);
  }
}

static void play_events(check *self, lcdv_display *display) {
  const lcdv_pin_event *end = self->events.items + self->events.count;
  for (const lcdv_pin_event *event = self->events.items; event != end; event++) {
    if ((event->level | self->marks) > LCDV_ALL_PINS) {
      play_marked(self, display, *event);
    } else {
      lcdv_display_pins(display, event);
    }
  }
}

static bool play(check *self, failure *why) {
  lcdv_display *display = session_display(self->run);
  progress meter = progress_start(trace_name(self->file));
  lcdv_time reached = 0;
  bool read = true;
  do {
    play_events(self, display);
    reached = self->events.count ? self->events.items[self->events.count - 1].time : reached;
    progress_show(&meter, self->events.progress, reached, lcdv_display_transfers(display));
  } while (!self->events.is_last && (read = trace_next(self->file, &self->events, why)));
  progress_end(&meter);
  return read;
}

static bool finish(check *self, failure *why) {
  const trace_facts *facts = trace_facts_of(self->file);
  session *run = self->run;
  uint64_t transfers = lcdv_display_transfers(session_display(run));
  if (facts->lacks_rate && transfers > 0) {
    return fail(why,
                "%s: Vivado's logic analyser writes sample numbers for times, so none of the %llu "
                "transfers can be timed: give its clock with --rate",
                trace_name(self->file), (unsigned long long)transfers);
  }
  for (size_t i = 0; i < facts->note_count; i++) {
    session_caveat(run, facts->notes[i]);
  }
  if (facts->rate_is_guessed && lcdv_display_findings(session_display(run))->in_doubt) {
    session_note(run, "very regular traffic makes the rate look lower than the analyser's: give "
                      "its own with --rate");
  }
  self->run = NULL;
  return session_finish(run, facts->end, why);
}

bool check_trace(reporter *parent, const check_options *options, const char *path, failure *why) {
  check self = {.options = options, .file = trace_open(path, why)};
  bool checked = self.file &&
                 (wave_settings_read(trace_facts_of(self.file)->own_header, &self.wave, why) ||
                  fail_prefix(why, "%s", trace_name(self.file))) &&
                 choose_chip(&self, why) && find_pins(&self, why) && start_reading(&self, why) &&
                 build_board(&self, why) && open_session(&self, parent, why) && play(&self, why) &&
                 finish(&self, why);
  session_abandon(self.run);
  trace_close(self.file);
  return checked;
}
