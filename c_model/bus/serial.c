// The serial buses: most significant bit first on the rising clock, with A0 taken at the eighth.
#include "c_model/bus/decoder.h"
#include "c_model/bus/framing.h"

enum { SELECT_PINS = LCDV_CS | LCDV_CS2 };

// Times are LCDV_LONG_AGO where there is nothing to measure from.
typedef struct {
  uint32_t address_pin; // none on spi3
  unsigned bit_count;
  lcdv_byte shifted;
  lcdv_time byte_start;
  lcdv_time byte_duration; // of the last whole one

  lcdv_time rise, fall; // of the clock, within this selection
  lcdv_time selected_at, deselected_at;
  uint32_t select_pins;
  lcdv_time data_change, address_change;
  lcdv_time data_hold_from, address_hold_from;

  // For sampled captures.
  bool sets_data_while_high;  // the last change of SI that could be placed followed a rising clock
  bool data_was_brief;        // SI kept a level for one sample, within this selection
  unsigned unclocked_changes; // of SI, since the last edge of the clock or select

  bool is_unframed;
  lcdv_time trace_start;
  lcdv_framing framing;
} serial_state;

static void check(lcdv_port *port, lcdv_quantity quantity, lcdv_interval interval) {
  lcdv_port_check(port, quantity, LCDV_WRITING, interval);
}

static void forget_times(serial_state *bus) {
  bus->rise = bus->fall = bus->selected_at = bus->deselected_at = LCDV_LONG_AGO;
  bus->data_hold_from = bus->address_hold_from = LCDV_LONG_AGO;
}

static void tell_deselected(lcdv_port *port, lcdv_time time) {
  if (port->model->part->family->deselect != NULL) {
    port->model->now = time;
    port->model->part->family->deselect(port->model);
  }
}

static void serial_start(lcdv_port *port, const lcdv_pin_event *pins) {
  serial_state *bus = port->state;
  bus->address_pin = port->board->bus == LCDV_BUS_SPI ? LCDV_A0 : 0;
  bus->data_change = bus->address_change = LCDV_LONG_AGO;
  forget_times(bus);
  bus->is_unframed = port->board->start != LCDV_START_POWER_ON && lcdv_is_selected(pins->level);
  bus->trace_start = pins->time;
  if (!lcdv_is_selected(pins->level)) {
    tell_deselected(port, pins->time);
  }
}

// `last` holds the levels from before the clock's edge.
static void shift_in(lcdv_port *port, const lcdv_pin_event *last, lcdv_time time) {
  serial_state *bus = port->state;
  if (bus->bit_count++ == 0) {
    bus->byte_start = time;
  }
  bool is_known = !(last->unknown & LCDV_SI);
  bus->shifted.value = (uint8_t)(bus->shifted.value << 1 | (is_known && (last->level & LCDV_SI)));
  bus->shifted.known = (uint8_t)(bus->shifted.known << 1 | is_known);
  if (bus->bit_count < 8) {
    return;
  }
  bus->bit_count = 0;
  bus->byte_duration = time - bus->byte_start;
  if (bus->shifted.known != 0xFF) {
    lcdv_port_report_unknown(port, &(lcdv_pin_event){.unknown = LCDV_SI}, LCDV_SI, time,
                             "at a rising clock of this byte");
  } else if (last->unknown & bus->address_pin) {
    lcdv_port_report_unknown(port, last, LCDV_A0, time, "at the eighth clock");
  }
  bool is_data = bus->address_pin != 0 && lcdv_means_data(port, last->level);
  lcdv_port_deliver(port, &(lcdv_cycle){is_data ? LCDV_DATA_WRITE : LCDV_COMMAND, bus->shifted,
                                        bus->byte_start, time});
}

static void take_waiting_bits(lcdv_port *port, size_t offset) {
  serial_state *bus = port->state;
  bus->is_unframed = false;
  for (size_t i = offset; i < bus->framing.count; i++) {
    shift_in(port, &bus->framing.bits[i], bus->framing.bits[i].time);
  }
}

static void guess_framing(lcdv_port *port, lcdv_time time) {
  serial_state *bus = port->state;
  size_t offset;
  if (!lcdv_framing_guess(&bus->framing, &offset) && bus->framing.count >= 8) {
    lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_BYTE_BOUNDARY], time,
                "the capture begins with the clock running, and no select, pause or change of A0 "
                "shows where a byte begins; the first clock is taken as the first bit");
    port->findings->in_doubt = true;
  }
  take_waiting_bits(port, offset);
}

static void hold_back_bit(lcdv_port *port, const lcdv_pin_event *last, lcdv_time time) {
  serial_state *bus = port->state;
  lcdv_framing *framing = &bus->framing;
  if (framing->count == 0) {
    framing->first_edge_wait = (bus->fall != LCDV_LONG_AGO ? bus->fall : time) - bus->trace_start;
  }
  framing->bits[framing->count] = *last;
  framing->bits[framing->count++].time = time;
  if (lcdv_framing_began_idle(framing)) {
    take_waiting_bits(port, 0);
  } else if (framing->count == LCDV_FRAMING_BITS) {
    guess_framing(port, time);
  }
}

static void check_phase(lcdv_port *port, lcdv_quantity quantity, lcdv_time from, lcdv_time time) {
  check(port, quantity, (lcdv_interval){from, time, LCDV_SCL, LCDV_SCL});
  if (lcdv_is_one_sample(port, time - from)) {
    lcdv_port_report_undersampled(port, LCDV_SCL, time);
  }
}

static void clock_rises(lcdv_port *port, const lcdv_pin_event *last, lcdv_time time) {
  serial_state *bus = port->state;
  port->in_flight = true;
  if (bus->rise == LCDV_LONG_AGO) {
    check(port, LCDV_SELECT_SETUP,
          (lcdv_interval){bus->selected_at, time, bus->select_pins, LCDV_SCL});
  }
  check(port, LCDV_CYCLE, (lcdv_interval){bus->rise, time, LCDV_SCL, LCDV_SCL});
  check_phase(port, LCDV_IDLE_WIDTH, bus->fall, time);
  check(port, LCDV_DATA_SETUP, (lcdv_interval){bus->data_change, time, LCDV_SI, LCDV_SCL});
  bus->rise = bus->data_hold_from = time;
  if (bus->is_unframed) {
    hold_back_bit(port, last, time);
    return;
  }
  if (bus->bit_count == 7 && bus->address_pin != 0) {
    check(port, LCDV_ADDRESS_SETUP, (lcdv_interval){bus->address_change, time, LCDV_A0, LCDV_SCL});
    bus->address_hold_from = time;
  }
  shift_in(port, last, time);
}

static void select_begins(lcdv_port *port, uint32_t pins, lcdv_time time) {
  serial_state *bus = port->state;
  check(port, LCDV_DESELECT_WIDTH,
        (lcdv_interval){bus->deselected_at, time, bus->select_pins, pins});
  bus->selected_at = time;
  bus->data_was_brief = false;
  bus->select_pins = pins;
}

// A clock near the sample rate looks slow, but the select or SI gives it away.
static void check_for_missed_clocks(lcdv_port *port, lcdv_time time) {
  const serial_state *bus = port->state;
  if (!lcdv_port_may_miss(port, LCDV_ACTIVE_WIDTH)) {
    return;
  }
  if (bus->data_was_brief) {
    lcdv_port_report_undersampled(port, LCDV_SI, time);
  } else if (time - bus->selected_at < 16 * port->board->sample_period) {
    lcdv_port_report_missed_edges(port, LCDV_CS, time,
                                  "selects the chip for fewer samples than a byte has edges");
  }
}

static void select_ends(lcdv_port *port, uint32_t pins, lcdv_time time) {
  serial_state *bus = port->state;
  if (bus->is_unframed) {
    take_waiting_bits(port, bus->framing.count % 8);
  }
  // One clock before the first select is only the pins taking their rest levels.
  bool is_settling = bus->selected_at == LCDV_LONG_AGO && !port->has_transfer && bus->bit_count < 2;
  if (bus->bit_count != 0 && !is_settling) {
    check_for_missed_clocks(port, time);
    lcdv_finding *finding =
        lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_PARTIAL_BYTE], time,
                    "the chip is deselected after %u of a byte's 8 clocks, so the byte is lost",
                    bus->bit_count);
    port->in_flight = false;
    lcdv_port_blame(port, finding);
  }
  port->in_flight = false;
  if (bus->rise != LCDV_LONG_AGO && !is_settling) {
    check(port, LCDV_SELECT_HOLD, (lcdv_interval){bus->rise, time, LCDV_SCL, pins});
    check(port, LCDV_SELECT_WIDTH, (lcdv_interval){bus->selected_at, time, bus->select_pins, pins});
  }
  bus->bit_count = 0;
  bus->rise = bus->fall = LCDV_LONG_AGO;
  bus->deselected_at = is_settling ? LCDV_LONG_AGO : time;
  bus->select_pins = pins;
  tell_deselected(port, time);
}

static void check_unknown_control(lcdv_port *port, const lcdv_pin_event *now) {
  uint32_t matters = SELECT_PINS | (lcdv_is_selected(now->level) ? LCDV_SCL : 0U);
  if (port->has_transfer && (now->unknown & matters)) {
    lcdv_port_report_unknown(port, now, matters, now->time, "and may clock or select the chip");
  }
}

static void watch_sampled_data(lcdv_port *port, const lcdv_pin_event *now, bool with_clock) {
  enum { MORE_THAN_ONE_BIT_NEEDS = 4 };
  serial_state *bus = port->state;
  if (!with_clock && bus->bit_count != 0) {
    bus->sets_data_while_high = (now->level & LCDV_SCL) != 0;
  }
  bus->data_was_brief |= lcdv_is_one_sample(port, now->time - bus->data_change);
  if (++bus->unclocked_changes == MORE_THAN_ONE_BIT_NEEDS && bus->data_was_brief &&
      lcdv_port_may_miss(port, LCDV_ACTIVE_WIDTH)) {
    lcdv_port_report_missed_edges(port, LCDV_SI, now->time, "keeps changing with no clock");
  }
}

static void data_changes(lcdv_port *port, const lcdv_pin_event *now, uint32_t edges) {
  serial_state *bus = port->state;
  check(port, LCDV_DATA_HOLD, (lcdv_interval){bus->data_hold_from, now->time, LCDV_SCL, LCDV_SI});
  if (port->board->sample_period != 0 && lcdv_is_selected(now->level)) {
    watch_sampled_data(port, now, edges & now->level & LCDV_SCL);
  }
  bus->data_hold_from = LCDV_LONG_AGO;
  bus->data_change = now->time;
}

// SI and the clock changed within one sample, in an order that the capture does not show. Most
// hosts set the bit and then raise the clock, unless this one has shown that it does otherwise.
static bool data_came_first(const lcdv_port *port) {
  const serial_state *bus = port->state;
  bool bit_was_set = bus->data_change > (bus->bit_count != 0 ? bus->rise : LCDV_NEVER);
  return lcdv_port_may_miss(port, LCDV_DATA_SETUP) && !bus->sets_data_while_high && !bit_was_set;
}

static void serial_pins(lcdv_port *port, const lcdv_pin_event *before, const lcdv_pin_event *now) {
  serial_state *bus = port->state;
  lcdv_time time = now->time;
  uint32_t edges = before->level ^ now->level;
  uint32_t changed = lcdv_changed_pins(before, now);
  bool was_selected = lcdv_is_selected(before->level);
  bool is_selected = lcdv_is_selected(now->level);
  if (is_selected && !was_selected) {
    select_begins(port, edges & SELECT_PINS, time);
  }
  if (edges & (LCDV_SCL | SELECT_PINS)) {
    bus->unclocked_changes = 0;
  }
  // A clock that takes its first level has not made an edge.
  if ((edges & LCDV_SCL) && (was_selected || is_selected) &&
      (port->has_transfer || !(before->unknown & LCDV_SCL))) {
    if ((now->level & LCDV_SCL) && (edges & LCDV_SI) && data_came_first(port)) {
      lcdv_pin_event latched = *before;
      latched.level ^= LCDV_SI;
      data_changes(port, now, edges);
      changed &= ~(uint32_t)LCDV_SI;
      clock_rises(port, &latched, time);
    } else if (now->level & LCDV_SCL) {
      clock_rises(port, before, time);
    } else {
      check_phase(port, LCDV_ACTIVE_WIDTH, bus->rise, time);
      bus->fall = time;
    }
  }
  if (changed & LCDV_SI) {
    data_changes(port, now, edges);
  }
  if (changed & bus->address_pin) {
    check(port, LCDV_ADDRESS_HOLD,
          (lcdv_interval){bus->address_hold_from, time, LCDV_SCL, LCDV_A0});
    bus->address_hold_from = LCDV_LONG_AGO;
    bus->address_change = time;
  }
  if (was_selected && !is_selected) {
    select_ends(port, edges & SELECT_PINS, time);
  }
  if ((now->unknown & (SELECT_PINS | LCDV_SCL)) && (changed & (SELECT_PINS | LCDV_SCL))) {
    check_unknown_control(port, now);
  }
}

// A reset holds the bit counter clear.
static void serial_reset(lcdv_port *port, bool is_asserted, lcdv_time time) {
  serial_state *bus = port->state;
  if (bus->is_unframed && is_asserted) {
    guess_framing(port, time);
  }
  if (!is_asserted && bus->bit_count > 1) {
    lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_ACCESS_IN_RESET], time,
                "the reset ends %u clocks into a byte, and those bits are lost", bus->bit_count);
  }
  bus->is_unframed = false;
  bus->bit_count = 0;
  port->in_flight = false;
  if (is_asserted) {
    forget_times(bus);
  }
}

// Whether the trace was not merely cut inside a byte. Software may pause there for an interrupt.
static bool clock_has_stopped(const lcdv_port *port, lcdv_time time) {
  const serial_state *bus = port->state;
  lcdv_time idle = time - bus->rise;
  return idle / 4 > bus->byte_duration && (port->board->sample_period == 0 || idle > LCDV_MS);
}

// With the select tied low, this is the only sign of a clock too few or too many.
static void check_last_byte(lcdv_port *port, lcdv_time time) {
  const serial_state *bus = port->state;
  if (bus->bit_count == 0 || !port->has_transfer) {
    return;
  }
  if (!clock_has_stopped(port, time)) {
    lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_UNFINISHED_BYTE], bus->rise,
                "the trace ends after %u of a byte's 8 clocks: it was cut there, or a clock is "
                "missing or one too many, and the bytes since are out of step",
                bus->bit_count);
    return;
  }
  check_for_missed_clocks(port, time);
  lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_PARTIAL_BYTE], bus->rise,
              "the clock stops after %u of a byte's 8 clocks: one is missing or too many since "
              "the chip was selected, and the bytes after it are out of step",
              bus->bit_count);
}

static void serial_finish(lcdv_port *port, lcdv_time time) {
  const serial_state *bus = port->state;
  if (bus->is_unframed) {
    guess_framing(port, time);
  }
  check_last_byte(port, time);
}

const lcdv_decoder lcdv_serial_decoder = {.state_size = sizeof(serial_state),
                                          .start = serial_start,
                                          .pins = serial_pins,
                                          .reset = serial_reset,
                                          .finish = serial_finish};
