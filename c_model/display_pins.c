// The display's pin level: the way from a pin event to the reset logic and each chip's decoder.
#include <string.h>

#include "c_model/bus/reads.h"
#include "c_model/display_state.h"

static lcdv_pin_event *event_at(lcdv_display *display, uint64_t index) {
  return &display->checker.history[index % LCDV_HISTORY];
}

static lcdv_pin_event *latest_event(lcdv_display *display) {
  return event_at(display, display->checker.event_count - 1);
}

static uint32_t move_pin(uint32_t word, uint32_t from, uint32_t to) {
  return (word & ~to) | (word & from ? to : 0);
}

// The second chip has its own select or enable where one is wired, and shares the rest.
static lcdv_pin_event seen_by(const lcdv_display *display, int chip, const lcdv_pin_event *event) {
  static const uint32_t own_pins[][2] = {{LCDV_CS_B, LCDV_CS}, {LCDV_E_B, LCDV_E}};
  lcdv_pin_event seen = *event;
  for (size_t i = 0; chip == 1 && i < LCDV_COUNT(own_pins); i++) {
    if (display->setup.wired & own_pins[i][0]) {
      seen.level = move_pin(seen.level, own_pins[i][0], own_pins[i][1]);
      seen.unknown = move_pin(seen.unknown, own_pins[i][0], own_pins[i][1]);
      seen.floating = move_pin(seen.floating, own_pins[i][0], own_pins[i][1]);
    }
  }
  return seen;
}

static lcdv_drive joint_drive(const lcdv_display *display, lcdv_time time) {
  lcdv_drive drive = lcdv_read_drive(&display->ports[0], time);
  if (display->chips == 2) {
    lcdv_drive second = lcdv_read_drive(&display->ports[1], time);
    drive.unknown |= second.unknown | (drive.lines & second.lines & (drive.level ^ second.level));
    drive.lines |= second.lines;
    drive.level |= second.level;
    drive.until = lcdv_earlier(drive.until, second.until);
    drive.valid_from = lcdv_later(drive.valid_from, second.valid_from);
  }
  return drive;
}

static void show_pins(lcdv_display *display, lcdv_time time, bool pins_changed) {
  const lcdv_observer *observer = &display->setup.observer;
  if (observer->on_pins == NULL) {
    return;
  }
  lcdv_drive before = display->shown_drive;
  lcdv_drive drive = display->setup.board.recorded ? before : joint_drive(display, time);
  display->shown_drive = drive;
  if (pins_changed || drive.lines != before.lines || drive.level != before.level ||
      drive.unknown != before.unknown) {
    lcdv_pin_event pins = *latest_event(display);
    pins.time = time;
    pins.level &= ~pins.unknown;
    observer->on_pins(observer->context, &pins, &drive);
  }
}

static void show_drive_through(lcdv_display *display, lcdv_time time) {
  while (display->shown_drive.until <= time) {
    show_pins(display, display->shown_drive.until, false);
  }
}

void lcdv_display_check_reset_is_known(lcdv_display *display, lcdv_time time) {
  const lcdv_pin_event *now = latest_event(display);
  if (now->unknown & display->reset.pins) {
    lcdv_port_report_unknown(&display->ports[0], now, display->reset.pins, time,
                             "and may reset the chip");
  }
}

void lcdv_display_check_silent_chips(lcdv_display *display, lcdv_time time) {
  for (int chip = 0; display->transfers != 0 && chip < display->chips; chip++) {
    lcdv_port *port = &display->ports[chip];
    lcdv_pin_event seen = seen_by(display, chip, latest_event(display));
    if (display->chips == 2 && !port->has_transfer && (seen.unknown & (LCDV_CS | LCDV_E))) {
      lcdv_port_report_unknown(port, &seen, LCDV_CS | LCDV_E, time,
                               "while the module's other chip takes transfers");
    }
  }
}

static void follow_reset_pins(lcdv_display *display, const lcdv_pin_event *now, bool is_first) {
  lcdv_reset *reset = &display->reset;
  if (display->transfers != 0) {
    lcdv_display_check_reset_is_known(display, now->time);
  }
  if (!lcdv_reset_pins(reset, now, is_first)) {
    return;
  }
  lcdv_time reset_time =
      lcdv_timing_required(&display->setup.board.timing, LCDV_RESET_TIME, LCDV_WRITING);
  for (int chip = 0; chip < display->chips; chip++) {
    lcdv_port *port = &display->ports[chip];
    if (display->decoder->reset != NULL) {
      display->decoder->reset(port, reset->is_active, now->time);
    }
    lcdv_model_reset(port->model, now->time);
    port->model->reset_until = reset->is_active ? LCDV_NEVER : now->time + reset_time;
  }
  const lcdv_observer *observer = &display->setup.observer;
  if (!reset->is_active && observer->on_reset != NULL) {
    observer->on_reset(observer->context, now->time);
  }
}

void lcdv_display_restart_decoders(lcdv_display *display, lcdv_time time) {
  if (display->checker.event_count == 0) {
    return;
  }
  lcdv_pin_event pins = *latest_event(display);
  pins.time = time;
  for (int chip = 0; chip < display->chips; chip++) {
    lcdv_port *port = &display->ports[chip];
    lcdv_pin_event seen = seen_by(display, chip, &pins);
    memset(port->state, 0, display->decoder->state_size);
    port->read = LCDV_NOT_READING;
    port->in_flight = port->has_transfer = false;
    display->decoder->start(port, &seen);
  }
  follow_reset_pins(display, &pins, true);
  show_pins(display, time, false);
}

// Unwired pins rest, and unknown ones keep the level in `held`.
static lcdv_pin_event on_the_chip(const lcdv_display *display, const lcdv_pin_event *event,
                                  uint32_t held) {
  uint32_t wired = display->setup.wired;
  uint32_t unknown = event->unknown & wired;
  return (lcdv_pin_event){.time = event->time,
                          .level = (event->level & wired & ~unknown) | (held & unknown) |
                                   display->unwired_levels,
                          .unknown = unknown,
                          .floating = event->floating & unknown};
}

static void begin_trace(lcdv_display *display, const lcdv_pin_event *event) {
  const lcdv_board *board = &display->setup.board;
  uint32_t idle_levels = lcdv_part_rest_levels(board->part, board->bus) | LCDV_CS | LCDV_CS_B;
  *event_at(display, display->checker.event_count++) = on_the_chip(display, event, idle_levels);
  show_pins(display, event->time, true);
  lcdv_display_restart_decoders(display, event->time);
  if (display->is_skewed) {
    lcdv_delay_line_start(&display->delay_line, display->setup.skew, event);
  }
  display->is_plain =
      display->chips == 1 && !display->is_skewed && display->setup.observer.on_pins == NULL;
}

// Adds an event to the history, unless it changes nothing.
static inline bool record(lcdv_display *display, const lcdv_pin_event *event) {
  const lcdv_pin_event *before = latest_event(display);
  lcdv_pin_event now = on_the_chip(display, event, before->level);
  if ((lcdv_changed_pins(before, &now) | (before->floating ^ now.floating)) == 0) {
    return false;
  }
  *event_at(display, display->checker.event_count++) = now;
  return true;
}

static inline void before_decoding(lcdv_display *display, const lcdv_pin_event *before,
                                   const lcdv_pin_event *now) {
  if (__builtin_expect(display->checker.wants_later_edges, 0)) {
    lcdv_checker_extend_diagrams(&display->checker);
  }
  if (__builtin_expect(lcdv_changed_pins(before, now) & display->reset.pins, 0)) {
    follow_reset_pins(display, now, false);
  }
}

static bool both_chips_read(const lcdv_display *display) {
  return display->ports[0].read.release == LCDV_NEVER &&
         display->ports[1].read.release == LCDV_NEVER;
}

static void arrive(lcdv_display *display, const lcdv_pin_event *event) {
  show_drive_through(display, event->time - 1);
  const lcdv_pin_event *before = latest_event(display);
  if (!record(display, event)) {
    return;
  }
  const lcdv_pin_event *now = latest_event(display);
  bool both_were_reading = both_chips_read(display);
  show_pins(display, now->time, true);
  before_decoding(display, before, now);
  for (int chip = 0; chip < display->chips; chip++) {
    lcdv_pin_event chip_before = seen_by(display, chip, before);
    lcdv_pin_event chip_now = seen_by(display, chip, now);
    display->decoder->pins(&display->ports[chip], &chip_before, &chip_now);
  }
  if (both_chips_read(display) && !both_were_reading) {
    lcdv_report(&display->findings, &lcdv_bus_rules[LCDV_RULE_CONTENTION], now->time,
                "both chips of the module are read at once and drive against each other");
  }
  show_pins(display, now->time, false);
}

static void deliver_delayed(lcdv_display *display, lcdv_time time) {
  while (display->is_skewed && lcdv_delay_line_next_time(&display->delay_line) <= time) {
    arrive(display, lcdv_delay_line_pop(&display->delay_line));
  }
}

void lcdv_display_catch_up(lcdv_display *display, lcdv_time time) {
  deliver_delayed(display, time);
  show_drive_through(display, time);
}

static __attribute__((noinline)) void take_event(lcdv_display *display,
                                                 const lcdv_pin_event *event) {
  if (display->checker.event_count == 0) {
    begin_trace(display, event);
  } else if (!display->is_skewed) {
    arrive(display, event);
  } else {
    if (!lcdv_delay_line_push(&display->delay_line, event)) {
      lcdv_report(&display->findings, &lcdv_bus_rules[LCDV_RULE_SKEW_OVERFLOW], event->time,
                  "more than %d pin changes lie within the longest skew, so some were lost",
                  LCDV_DELAY_LINE_EVENTS);
    }
    deliver_delayed(display, event->time);
  }
}

void lcdv_display_pins(lcdv_display *display, const lcdv_pin_event *event) {
  if (!display->is_plain) {
    take_event(display, event);
    return;
  }
  const lcdv_pin_event *before = latest_event(display);
  if (record(display, event)) {
    const lcdv_pin_event *now = latest_event(display);
    before_decoding(display, before, now);
    display->decoder->pins(&display->ports[0], before, now);
  }
}

void lcdv_display_resume(lcdv_display *display, const lcdv_pin_event *event) {
  display->findings.state_in_doubt = true;
  display->setup.board.start = LCDV_START_UNKNOWN;
  for (int chip = 0; chip < display->chips; chip++) {
    lcdv_model *model = display->ports[chip].model;
    if (model->part->family->resume != NULL) {
      model->part->family->resume(model);
    }
  }
  begin_trace(display, event);
}

lcdv_drive lcdv_display_drive(lcdv_display *display, lcdv_time time) {
  // Edges of this very instant wait, since the host may yet add to them.
  deliver_delayed(display, time - 1);
  lcdv_drive drive = joint_drive(display, time);
  if (display->is_skewed) {
    lcdv_time next = lcdv_delay_line_next_time(&display->delay_line);
    drive.until = lcdv_earlier(drive.until, lcdv_later(next, time + 1));
  }
  return drive;
}
