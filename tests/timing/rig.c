#include "tests/timing/rig.h"

#include <criterion/criterion.h>

void rig_open(rig *self, const read_table *table) {
  const lcdv_part *part = table->part;
  lcdv_display_setup setup = {
      .board = {.part = part,
                .bus = table->bus,
                .timing = lcdv_timing_for(part, table->bus, supply_of(table)),
                .start = LCDV_START_INITIALISED},
      .wired = lcdv_part_pins(part, table->bus, 1)};
  *self = (rig){.table = table,
                .display = lcdv_display_new(&setup),
                .pins = {.level = lcdv_part_rest_levels(part, table->bus)}};
  if (!self->display) {
    cr_assert_fail("out of memory");
  }
  rig_float_data(self, 0);
}

void rig_close(rig *self) {
  lcdv_display_free(self->display);
}

static void add(rig *self, edge next) {
  if (self->edge_count == MAX_EDGES) {
    cr_assert_fail("too many edges");
  }
  size_t place = self->edge_count++;
  for (; place > 0 && self->edges[place - 1].time > next.time; place--) {
    self->edges[place] = self->edges[place - 1];
  }
  self->edges[place] = next;
}

void rig_set(rig *self, lcdv_time time, uint32_t pins, bool high) {
  add(self, (edge){time, pins, high ? pins : 0, false});
}

void rig_drive_data(rig *self, lcdv_time time, uint8_t byte) {
  uint32_t lines = lcdv_bus_data_lines(self->table->bus);
  add(self, (edge){time, lines, byte & lines, false});
}

void rig_float_data(rig *self, lcdv_time time) {
  add(self, (edge){time, lcdv_bus_data_lines(self->table->bus), 0, true});
}

void rig_reset_pulse(rig *self, lcdv_time start, lcdv_time end) {
  lcdv_bus bus = self->table->bus;
  lcdv_reset_style style = self->table->part->reset;
  uint32_t pins = LCDV_RES;
  if (style == LCDV_RESET_MODE_PINS) {
    // S1D15206, Table 1: the pins that are high on this bus.
    pins = (bus == LCDV_BUS_8080 ? 0 : LCDV_SR1) | (bus == LCDV_BUS_SPI ? 0 : LCDV_SR2);
  }
  bool active = style == LCDV_RESET_PICKS_BUS && bus == LCDV_BUS_8080;
  rig_set(self, start, pins, active);
  rig_set(self, end, pins, !active);
}

void rig_strobe(rig *self, lcdv_direction direction, lcdv_time start, lcdv_time end) {
  uint32_t pin = direction == LCDV_READING ? LCDV_RD : LCDV_WR;
  if (self->table->bus != LCDV_BUS_8080) {
    pin = LCDV_E;
  }
  rig_set(self, start, pin, pin == LCDV_E);
  rig_set(self, end, pin, pin != LCDV_E);
}

void rig_play(rig *self, lcdv_time time) {
  lcdv_pin_event *pins = &self->pins;
  while (self->played < self->edge_count && self->edges[self->played].time <= time) {
    const edge *next = &self->edges[self->played++];
    pins->time = next->time;
    pins->level = (pins->level & ~next->pins) | next->level;
    pins->floating = (pins->floating & ~next->pins) | (next->floats ? next->pins : 0);
    pins->unknown = pins->floating;
    if (self->played == self->edge_count || next[1].time > next->time) {
      lcdv_display_pins(self->display, pins);
    }
  }
}
