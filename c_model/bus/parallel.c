// The 8080 and 6800 buses. A strobe is the overlap of the select with WR or RD low, or with E high.
#include "c_model/bus/decoder.h"
#include "c_model/bus/reads.h"

typedef enum { NO_STROBE, WRITE_STROBE, READ_STROBE } strobe_kind;

// Times are LCDV_LONG_AGO where there is nothing to measure from.
typedef struct {
  bool is_8080;
  uint32_t data_pins, address_pins, strobe_pins;

  strobe_kind strobe;
  lcdv_direction direction; // of this strobe, or of the last
  lcdv_time began;          // always a real time
  lcdv_time start, end;
  uint32_t start_pins, end_pins;
  bool is_void; // a reset cut into it, or it is only the pins' state at power-on

  lcdv_time address_change, data_change;
  uint32_t address_change_pins;
  lcdv_time address_hold_from, data_hold_from;

  bool watches_read; // the chip may be driving, and no second driver has been reported
  bool read_changed_data;
  bool bus_can_float;
  bool idle_was_one_sample;

  // Strobes that never last two samples may be shorter than one, and then some go unseen.
  bool saw_longer_strobe;
  lcdv_time unstrobed_data; // when the data lines first left a value that no strobe had taken
  // Likewise the time between strobes may go unseen, and then two look like one.
  bool saw_brief_idle, saw_brief_data;
  lcdv_time data_change_in_strobe; // the first
} parallel_state;

static strobe_kind strobe_of(const parallel_state *bus, uint32_t level) {
  if (!lcdv_is_selected(level)) {
    return NO_STROBE;
  }
  if (bus->is_8080) {
    return !(level & LCDV_WR) ? WRITE_STROBE : !(level & LCDV_RD) ? READ_STROBE : NO_STROBE;
  }
  return !(level & LCDV_E) ? NO_STROBE : level & LCDV_RW ? READ_STROBE : WRITE_STROBE;
}

static bool reads_and_writes(uint32_t level) {
  return lcdv_is_selected(level) && !(level & (LCDV_WR | LCDV_RD));
}

static lcdv_access read_access(const lcdv_port *port, uint32_t level) {
  return lcdv_means_data(port, level) ? LCDV_DATA_READ : LCDV_STATUS_READ;
}

static inline void set_strobe(lcdv_port *port, strobe_kind strobe, const lcdv_pin_event *now) {
  parallel_state *bus = port->state;
  bus->strobe = strobe;
  bus->direction = strobe == READ_STROBE ? LCDV_READING : LCDV_WRITING;
  if (strobe == READ_STROBE) {
    lcdv_read_open(port, read_access(port, now->level), now->time);
    bus->watches_read = !port->board->recorded;
  }
}

static void forget_times(parallel_state *bus) {
  bus->start = bus->end = LCDV_LONG_AGO;
  bus->address_hold_from = bus->data_hold_from = LCDV_LONG_AGO;
}

static void parallel_start(lcdv_port *port, const lcdv_pin_event *pins) {
  parallel_state *bus = port->state;
  bus->is_8080 = port->board->bus == LCDV_BUS_8080;
  bus->data_pins = lcdv_bus_data_lines(port->board->bus);
  bus->address_pins = LCDV_A0 | (bus->is_8080 ? 0U : LCDV_RW);
  bus->strobe_pins = LCDV_CS | LCDV_CS2 | (bus->is_8080 ? LCDV_WR | LCDV_RD : LCDV_E);
  bus->address_change = bus->data_change = bus->unstrobed_data = LCDV_LONG_AGO;
  bus->data_change_in_strobe = LCDV_LONG_AGO;
  bus->bus_can_float = (pins->floating & bus->data_pins) != 0;
  forget_times(bus);
  bus->began = pins->time;
  // A two-state simulator starts every pin low, which is no strobe of the design's making.
  bool is_all_low = port->board->start == LCDV_START_POWER_ON &&
                    !(pins->level & lcdv_display_wired(port->display));
  bus->is_void = reads_and_writes(pins->level) || is_all_low;
  set_strobe(port, strobe_of(bus, pins->level), pins);
  port->in_flight = bus->strobe != NO_STROBE;
}

static void begin_strobe(lcdv_port *port, strobe_kind strobe, const lcdv_pin_event *before,
                         const lcdv_pin_event *now) {
  parallel_state *bus = port->state;
  lcdv_time time = now->time;
  uint32_t pins = (before->level ^ now->level) & bus->strobe_pins;
  // Pins that all take their first level together have made no edge to measure from.
  bool is_timed =
      port->has_transfer || !(before->unknown & pins) || !(before->unknown & bus->address_pins);
  port->in_flight = true;
  if (is_timed) {
    lcdv_port_check(port, LCDV_CYCLE, bus->direction,
                    (lcdv_interval){bus->start, time, bus->start_pins, pins});
    lcdv_port_check(port, LCDV_IDLE_WIDTH, bus->direction,
                    (lcdv_interval){bus->end, time, bus->end_pins, pins});
  }
  bus->idle_was_one_sample = lcdv_is_one_sample(port, time - bus->end);
  bus->saw_brief_idle |= bus->idle_was_one_sample;
  bus->began = time;
  bus->start = is_timed ? time : LCDV_LONG_AGO;
  bus->start_pins = pins;
  bus->is_void = !is_timed && reads_and_writes(now->level);
  bus->address_hold_from = LCDV_LONG_AGO;
  set_strobe(port, strobe, now);
}

// Set-up is judged when the strobe ends, since a change inside the strobe makes it negative.
static void check_address(lcdv_port *port, lcdv_time end, uint32_t end_pins) {
  parallel_state *bus = port->state;
  lcdv_time change = bus->address_change;
  lcdv_port_check(port, LCDV_ADDRESS_SETUP, bus->direction,
                  (lcdv_interval){change, bus->start, bus->address_change_pins, bus->start_pins});
  if (change <= bus->start) {
    return;
  }
  // A change just before the end is the next transfer's address come early: a negative hold too.
  lcdv_time width = lcdv_timing_required(&port->board->timing, LCDV_ACTIVE_WIDTH, bus->direction);
  if (end - change < lcdv_earlier(change - bus->start, width)) {
    lcdv_port_check(port, LCDV_ADDRESS_HOLD, bus->direction,
                    (lcdv_interval){end, change, end_pins, bus->address_change_pins});
  }
}

static void check_strobe(lcdv_port *port, lcdv_time end, uint32_t pins) {
  parallel_state *bus = port->state;
  lcdv_interval width = {bus->start, end, bus->start_pins, pins};
  check_address(port, end, pins);
  lcdv_port_check(port, LCDV_ACTIVE_WIDTH, bus->direction, width);
  bus->address_hold_from = bus->end = end;
  bus->end_pins = pins;
  if (bus->strobe == READ_STROBE) {
    lcdv_port_check(port, LCDV_ACCESS_TIME, LCDV_READING, width);
  } else {
    lcdv_port_check(port, LCDV_DATA_SETUP, LCDV_WRITING,
                    (lcdv_interval){bus->data_change, end, bus->data_pins, pins});
    bus->data_hold_from = end;
  }
  if (!lcdv_is_one_sample(port, end - bus->start)) {
    // Data that changes inside two samples may be that of two strobes, run together.
    bus->saw_longer_strobe |=
        bus->data_change <= bus->start || end - bus->start > port->board->sample_period * 5 / 2;
  } else if (bus->idle_was_one_sample) {
    lcdv_port_report_undersampled(port, pins & -pins, end);
  }
}

static lcdv_byte recorded_answer(lcdv_port *port, const lcdv_pin_event *last, lcdv_time end) {
  const parallel_state *bus = port->state;
  if (!port->board->recorded || bus->start == LCDV_LONG_AGO) {
    return (lcdv_byte){0, 0};
  }
  return lcdv_read_compare(port, &(lcdv_recorded_read){.last = *last,
                                                       .start = bus->start,
                                                       .end = end,
                                                       .host_set_data = !bus->read_changed_data,
                                                       .bus_can_float = bus->bus_can_float});
}

// `last` holds the levels that are latched: those from before this instant.
static void end_strobe(lcdv_port *port, const lcdv_pin_event *last, const lcdv_pin_event *now) {
  parallel_state *bus = port->state;
  lcdv_time time = now->time;
  bool is_read = bus->strobe == READ_STROBE;
  uint32_t unknown = last->unknown & (bus->address_pins | (is_read ? 0 : bus->data_pins));
  bool is_timed = bus->start != LCDV_LONG_AGO;
  if (is_read) {
    lcdv_read_close(port, time);
  }
  if (bus->is_void || (unknown != 0 && !is_timed)) {
    bus->strobe = NO_STROBE;
    port->in_flight = false;
    return;
  }
  if (is_timed) {
    check_strobe(port, time, (last->level ^ now->level) & bus->strobe_pins);
  }
  if (unknown != 0) {
    lcdv_port_report_unknown(port, last, unknown, time, "when the strobe ends");
  }
  lcdv_cycle cycle = {.start = bus->began, .time = time};
  if (is_read) {
    cycle.access = read_access(port, last->level);
    cycle.byte = recorded_answer(port, last, time);
  } else {
    uint32_t known = bus->data_pins & ~unknown;
    cycle.access = lcdv_means_data(port, last->level) ? LCDV_DATA_WRITE : LCDV_COMMAND;
    cycle.byte = (lcdv_byte){(uint8_t)(last->level & known), (uint8_t)known};
  }
  bus->strobe = NO_STROBE;
  lcdv_port_deliver(port, &cycle);
}

static void address_changes(lcdv_port *port, uint32_t pins, strobe_kind strobe,
                            const lcdv_pin_event *now) {
  parallel_state *bus = port->state;
  lcdv_port_check(port, LCDV_ADDRESS_HOLD, bus->direction,
                  (lcdv_interval){bus->address_hold_from, now->time, bus->end_pins, pins});
  bus->address_hold_from = LCDV_LONG_AGO;
  bus->address_change = now->time;
  bus->address_change_pins = pins;
  if (bus->strobe == READ_STROBE) {
    lcdv_read_close(port, now->time);
  }
  if (bus->strobe != NO_STROBE) {
    set_strobe(port, strobe, now);
  }
}

static void watch_for_missed_strobes(lcdv_port *port, lcdv_time change) {
  parallel_state *bus = port->state;
  if (bus->unstrobed_data == LCDV_LONG_AGO && port->has_transfer && bus->data_change >= bus->end) {
    bus->unstrobed_data = change;
  }
  if (bus->strobe == WRITE_STROBE && change > bus->began) {
    bus->saw_brief_data |=
        bus->data_change >= bus->began && lcdv_is_one_sample(port, change - bus->data_change);
    if (bus->data_change_in_strobe == LCDV_LONG_AGO) {
      bus->data_change_in_strobe = change;
    }
  }
}

static void data_changes(lcdv_port *port, const lcdv_pin_event *now) {
  parallel_state *bus = port->state;
  lcdv_port_check(port, LCDV_DATA_HOLD, LCDV_WRITING,
                  (lcdv_interval){bus->data_hold_from, now->time, bus->end_pins, bus->data_pins});
  bus->data_hold_from = LCDV_LONG_AGO;
  if (port->board->recorded) {
    watch_for_missed_strobes(port, now->time);
    bus->read_changed_data = now->time - port->board->sample_period <= port->read.release;
    bus->bus_can_float |= (now->floating & bus->data_pins) != 0;
  }
  bus->data_change = now->time;
}

// An unknown strobe matters unless the chip is surely deselected, and an unknown select unless
// every strobe is surely idle.
static void check_unknown_strobe(lcdv_port *port, const lcdv_pin_event *now) {
  const parallel_state *bus = port->state;
  const uint32_t active_high = LCDV_CS2 | LCDV_E;
  uint32_t unknown = now->unknown & bus->strobe_pins;
  uint32_t at_worst = (now->level & ~unknown) | (unknown & active_high);
  if (port->has_transfer && strobe_of(bus, at_worst) != NO_STROBE) {
    lcdv_port_report_unknown(port, now, unknown, now->time, "and may strobe the chip");
  }
}

static void check_control(lcdv_port *port, const lcdv_pin_event *before,
                          const lcdv_pin_event *now) {
  const parallel_state *bus = port->state;
  if (now->unknown & bus->strobe_pins) {
    check_unknown_strobe(port, now);
  } else if (reads_and_writes(now->level) && !reads_and_writes(before->level) && !bus->is_void) {
    lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_READ_AND_WRITE], now->time,
                "RD and WR are both low while the chip is selected; taken as a write");
  }
}

static void parallel_pins(lcdv_port *port, const lcdv_pin_event *before,
                          const lcdv_pin_event *now) {
  parallel_state *bus = port->state;
  uint32_t changed = lcdv_changed_pins(before, now);
  strobe_kind strobe = strobe_of(bus, now->level);
  // On 6800, R/W moving under a high E turns the strobe round; it does not end it.
  if (bus->strobe != NO_STROBE && (bus->is_8080 ? strobe != bus->strobe : strobe == NO_STROBE)) {
    end_strobe(port, before, now);
  }
  if (changed & bus->address_pins) {
    address_changes(port, changed & bus->address_pins, strobe, now);
  }
  if (bus->strobe == NO_STROBE && strobe != NO_STROBE) {
    begin_strobe(port, strobe, before, now);
  }
  if (changed & bus->data_pins) {
    data_changes(port, now);
  }
  if (((now->unknown & bus->strobe_pins) || !(now->level & (LCDV_WR | LCDV_RD))) &&
      (changed & bus->strobe_pins)) {
    check_control(port, before, now);
  }
  if (bus->watches_read && bus->start != LCDV_LONG_AGO) {
    bus->watches_read = now->time < port->read.release && !lcdv_read_finds_host_driving(port, now);
  }
}

static void parallel_reset(lcdv_port *port, bool is_asserted, lcdv_time time) {
  (void)time;
  parallel_state *bus = port->state;
  if (is_asserted || bus->start == LCDV_LONG_AGO) {
    bus->is_void = true;
    bus->watches_read = false;
    port->read = LCDV_NOT_READING;
    forget_times(bus);
  }
}

static void parallel_finish(lcdv_port *port, lcdv_time time) {
  (void)time;
  const parallel_state *bus = port->state;
  uint32_t pin = bus->is_8080 ? LCDV_WR : LCDV_E;
  if (!lcdv_port_may_miss(port, LCDV_ACTIVE_WIDTH)) {
    return;
  }
  if (bus->data_change_in_strobe != LCDV_LONG_AGO && (bus->saw_brief_idle || bus->saw_brief_data)) {
    lcdv_port_report_missed_edges(
        port, pin, bus->data_change_in_strobe,
        "stays active while the data changes, on a bus that moves from one sample to the next");
    lcdv_findings_doubt(port->findings, true);
  } else if (!bus->saw_longer_strobe && bus->unstrobed_data != LCDV_LONG_AGO) {
    lcdv_port_report_missed_edges(
        port, pin, bus->unstrobed_data,
        "never strobes for more than one sample, and some data has no strobe at all");
    lcdv_findings_doubt(port->findings, false);
  }
}

const lcdv_decoder lcdv_parallel_decoder = {.state_size = sizeof(parallel_state),
                                            .start = parallel_start,
                                            .pins = parallel_pins,
                                            .reset = parallel_reset,
                                            .finish = parallel_finish};
