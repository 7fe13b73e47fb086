// The raster bus: a nibble at each falling XSCL, and the end of a line at each falling LP.
#include "c_model/bus/decoder.h"
#include "c_model/raster/family.h"

enum { DATA_PINS = 0x0F, CLOCK_PINS = LCDV_XSCL | LCDV_LP };
enum { FRAMES_WITHOUT_POLARITY = 3 }; // FR alternates at least once a frame

// Times are LCDV_LONG_AGO where there is nothing to measure from.
typedef struct {
  lcdv_time clock_rise, clock_fall, latch_rise, latch_fall;
  lcdv_time data_change, frame_change, enable_fall;
  lcdv_time data_hold_from, frame_hold_from;
  lcdv_time clock_before_latch, latch_before_clock;
  lcdv_time polarity_change; // too late for the last LP, so it must be early for the next
  int frames_of_one_polarity;
  bool power_was_cycled; // so a pulse with no rising edge began before that, and is lost
} stream_state;

// The chips of a cascade share every pin, so the first one times them for both.
static void check(lcdv_port *port, lcdv_quantity quantity, lcdv_interval interval) {
  if (port->chip == 0) {
    lcdv_port_check(port, quantity, LCDV_WRITING, interval);
  }
}

static lcdv_time take(lcdv_time *time) {
  lcdv_time taken = *time;
  *time = LCDV_LONG_AGO;
  return taken;
}

static void stream_start(lcdv_port *port, const lcdv_pin_event *pins) {
  (void)pins;
  stream_state *bus = port->state;
  bus->clock_rise = bus->clock_fall = bus->latch_rise = bus->latch_fall = LCDV_LONG_AGO;
  bus->data_change = bus->frame_change = bus->enable_fall = LCDV_LONG_AGO;
  bus->data_hold_from = bus->frame_hold_from = bus->polarity_change = LCDV_LONG_AGO;
  bus->clock_before_latch = bus->latch_before_clock = LCDV_LONG_AGO;
}

static void check_phase(lcdv_port *port, lcdv_quantity quantity, uint32_t pin, lcdv_time from,
                        lcdv_time time) {
  check(port, quantity, (lcdv_interval){from, time, pin, pin});
  if (lcdv_is_one_sample(port, time - from)) {
    lcdv_port_report_undersampled(port, pin, time);
  }
}

static void deliver(lcdv_port *port, lcdv_access access, lcdv_byte byte, lcdv_time rise,
                    lcdv_time time) {
  lcdv_port_deliver(port, &(lcdv_cycle){access, byte, rise == LCDV_LONG_AGO ? time : rise, time});
}

// ---- FR -----------------------------------------------------------------------------------------

// How far FR may change from a falling LP, on either side.
static lcdv_time polarity_window(const lcdv_port *port) {
  return -lcdv_timing_required(&port->board->timing, LCDV_POLARITY_SKEW, LCDV_WRITING);
}

// The distance is measured backwards, so that the window is a minimum like every other limit.
static void check_polarity(lcdv_port *port, lcdv_time change, lcdv_time latch) {
  check(port, LCDV_POLARITY_SKEW,
        change > latch ? (lcdv_interval){change, latch, LCDV_FR, LCDV_LP}
                       : (lcdv_interval){latch, change, LCDV_LP, LCDV_FR});
}

static void polarity_changes(lcdv_port *port, lcdv_time time) {
  stream_state *bus = port->state;
  bus->frames_of_one_polarity = 0;
  if (bus->latch_fall == LCDV_LONG_AGO && bus->latch_rise == LCDV_LONG_AGO) {
    return; // the scan has not begun
  }
  if (time - bus->latch_fall <= polarity_window(port)) {
    check_polarity(port, time, bus->latch_fall);
  } else if (bus->polarity_change == LCDV_LONG_AGO) {
    bus->polarity_change = time;
  }
}

static void settle_polarity(lcdv_port *port, lcdv_time latch) {
  stream_state *bus = port->state;
  lcdv_time change = take(&bus->polarity_change);
  if (change != LCDV_LONG_AGO) {
    check_polarity(port, change,
                   change - bus->latch_fall < latch - change ? bus->latch_fall : latch);
  }
}

static void count_frame(lcdv_port *port, const lcdv_pin_event *last, lcdv_time time) {
  stream_state *bus = port->state;
  if (!(last->level & LCDV_DOFF) || !(lcdv_display_wired(port->display) & LCDV_FR)) {
    bus->frames_of_one_polarity = 0;
  } else if (bus->frames_of_one_polarity++ == FRAMES_WITHOUT_POLARITY && port->chip == 0) {
    lcdv_report(port->findings, lcdv_raster_polarity_rule, time,
                "FR has kept its level for %d frames with the display on, which puts a DC voltage "
                "on the glass",
                FRAMES_WITHOUT_POLARITY);
  }
}

// ---- XSCL and LP --------------------------------------------------------------------------------

// `last` holds the levels that are latched: those from before this instant.
static void clock_falls(lcdv_port *port, const lcdv_pin_event *last, const lcdv_pin_event *now) {
  stream_state *bus = port->state;
  lcdv_time time = now->time;
  if (bus->power_was_cycled && bus->clock_rise == LCDV_LONG_AGO) {
    return;
  }
  check(port, LCDV_CYCLE, (lcdv_interval){bus->clock_fall, time, LCDV_XSCL, LCDV_XSCL});
  check_phase(port, LCDV_ACTIVE_WIDTH, LCDV_XSCL, bus->clock_rise, time);
  bus->clock_fall = time;
  if (!(last->level & LCDV_LP)) {
    bus->clock_before_latch = time;
    check(port, LCDV_LATCH_TO_CLOCK,
          (lcdv_interval){take(&bus->latch_before_clock), time, LCDV_LP, LCDV_XSCL});
  } else if (bus->latch_rise != LCDV_LONG_AGO) {
    check(port, LCDV_CLOCK_TO_LATCH, (lcdv_interval){time, bus->latch_rise, LCDV_XSCL, LCDV_LP});
  }
  if (last->level & now->level & ~last->unknown & LCDV_EIO) {
    port->in_flight = false;
    return; // the nibble is for an earlier chip of the chain
  }
  check(port, LCDV_ENABLE_SETUP,
        (lcdv_interval){take(&bus->enable_fall), time, LCDV_EIO, LCDV_XSCL});
  check(port, LCDV_DATA_SETUP, (lcdv_interval){bus->data_change, time, DATA_PINS, LCDV_XSCL});
  bus->data_hold_from = time;
  if (last->unknown & (DATA_PINS | LCDV_EIO)) {
    lcdv_port_report_unknown(port, last, DATA_PINS | LCDV_EIO, time, "as XSCL falls");
  }
  uint8_t known = (uint8_t) ~(last->unknown & DATA_PINS);
  deliver(port, LCDV_DATA_WRITE, (lcdv_byte){(uint8_t)(last->level & DATA_PINS & known), known},
          bus->clock_rise, time);
}

static uint8_t line_bits(uint32_t pins) {
  return (uint8_t)((pins & LCDV_YD ? LCDV_LINE_YD : 0) | (pins & LCDV_FR ? LCDV_LINE_FR : 0) |
                   (pins & LCDV_DOFF ? LCDV_LINE_DOFF : 0) | (pins & LCDV_SHL ? LCDV_LINE_SHL : 0));
}

static void latch_rises(lcdv_port *port, lcdv_time time) {
  stream_state *bus = port->state;
  port->in_flight = true;
  check(port, LCDV_LATCH_LOW, (lcdv_interval){bus->latch_fall, time, LCDV_LP, LCDV_LP});
  check(port, LCDV_CLOCK_TO_LATCH,
        (lcdv_interval){take(&bus->clock_before_latch), time, LCDV_XSCL, LCDV_LP});
  bus->latch_rise = time;
}

static void latch_falls(lcdv_port *port, const lcdv_pin_event *last, const lcdv_pin_event *now) {
  stream_state *bus = port->state;
  lcdv_time time = now->time;
  if (bus->power_was_cycled && bus->latch_rise == LCDV_LONG_AGO) {
    return;
  }
  port->in_flight = true;
  check_phase(port, LCDV_LATCH_HIGH, LCDV_LP, bus->latch_rise, time);
  check(port, LCDV_FRAME_SETUP, (lcdv_interval){bus->frame_change, time, LCDV_YD, LCDV_LP});
  settle_polarity(port, time);
  bus->latch_fall = bus->frame_hold_from = bus->latch_before_clock = time;

  // FR is not latched: a change at this very edge belongs to this line.
  lcdv_pin_event pins = *last;
  pins.level = (last->level & ~(uint32_t)LCDV_FR) | (now->level & LCDV_FR);
  pins.unknown = (last->unknown & ~(uint32_t)LCDV_FR) | (now->unknown & LCDV_FR);
  if (line_bits(pins.unknown) != 0) {
    lcdv_port_report_unknown(port, &pins, LCDV_YD | LCDV_FR | LCDV_DOFF | LCDV_SHL, time,
                             "as LP falls");
  }
  if ((last->level & LCDV_YD) && !((last->level ^ now->level) & LCDV_FR)) {
    count_frame(port, last, time);
  }
  deliver(port, LCDV_COMMAND,
          (lcdv_byte){line_bits(pins.level & ~pins.unknown), (uint8_t)~line_bits(pins.unknown)},
          bus->latch_rise, time);
}

static void stream_pins(lcdv_port *port, const lcdv_pin_event *before, const lcdv_pin_event *now) {
  stream_state *bus = port->state;
  lcdv_time time = now->time;
  uint32_t changed = lcdv_changed_pins(before, now);
  // A pin that takes its first level has not made an edge.
  uint32_t settling = port->has_transfer ? 0 : before->unknown;
  uint32_t rose = now->level & ~before->level & ~settling;
  uint32_t fell = before->level & ~now->level & ~settling;
  if (fell & LCDV_EIO) {
    bus->enable_fall = time;
  }
  if (rose & LCDV_XSCL) {
    port->in_flight = true;
    check_phase(port, LCDV_IDLE_WIDTH, LCDV_XSCL, bus->clock_fall, time);
    bus->clock_rise = time;
  } else if (fell & LCDV_XSCL) {
    clock_falls(port, before, now);
  }
  if (rose & LCDV_LP) {
    latch_rises(port, time);
  } else if (fell & LCDV_LP) {
    latch_falls(port, before, now);
  }
  if (changed & DATA_PINS) {
    check(port, LCDV_DATA_HOLD,
          (lcdv_interval){take(&bus->data_hold_from), time, LCDV_XSCL, DATA_PINS});
    bus->data_change = time;
  }
  if (changed & LCDV_YD) {
    check(port, LCDV_FRAME_HOLD,
          (lcdv_interval){take(&bus->frame_hold_from), time, LCDV_LP, LCDV_YD});
    bus->frame_change = time;
  }
  if (changed & LCDV_FR) {
    polarity_changes(port, time);
  }
  if (port->has_transfer && (now->unknown & CLOCK_PINS) && (changed & CLOCK_PINS)) {
    lcdv_port_report_unknown(port, now, CLOCK_PINS, time, "and may clock the chip");
  }
}

static void stream_reset(lcdv_port *port, bool is_asserted, lcdv_time time) {
  (void)time;
  ((stream_state *)port->state)->power_was_cycled |= is_asserted;
}

// FR changed, and no LP came near it before the end.
static void stream_finish(lcdv_port *port, lcdv_time time) {
  const stream_state *bus = port->state;
  if (bus->polarity_change != LCDV_LONG_AGO && bus->latch_fall != LCDV_LONG_AGO &&
      time - bus->polarity_change > polarity_window(port) + port->board->sample_period) {
    check_polarity(port, bus->polarity_change, bus->latch_fall);
  }
}

const lcdv_decoder lcdv_stream_decoder = {.state_size = sizeof(stream_state),
                                          .start = stream_start,
                                          .pins = stream_pins,
                                          .reset = stream_reset,
                                          .finish = stream_finish};
