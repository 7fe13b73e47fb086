#include "tests/bus/pins.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#include "tests/support/files.h"
#include "vcd/io/failure.h"

enum { SLOW = 4000 };

static void note_transfer(void *context, const lcdv_transfer *transfer) {
  pin_bench *self = context;
  size_t length = strlen(self->received);
  snprintf(self->received + length, sizeof self->received - length, "%s%c%s", length ? " " : "",
           "cdsr"[transfer->effect.access], lcdv_byte_text(transfer->effect.byte).text);
}

static void note_reset(void *context, lcdv_time time) {
  pin_bench *self = context;
  self->resets++;
  self->reset_at = time;
}

pin_bench *pins_open(const char *part, lcdv_bus bus, lcdv_board board, uint32_t flipped) {
  pin_bench *self = keep(allocate(sizeof *self));
  board.part = lcdv_part_named(part);
  board.bus = bus;
  board.timing = lcdv_timing_for(board.part, bus, board.timing.vdd_mv);
  self->display = keep(lcdv_display_new(&(lcdv_display_setup){
      .board = board,
      .wired = LCDV_ALL_PINS,
      .observer = {.context = self, .on_transfer = note_transfer, .on_reset = note_reset}}));
  self->pins.level = (lcdv_part_rest_levels(board.part, bus) | LCDV_CS | LCDV_CS_B) ^ flipped;
  return self;
}

static void change(pin_bench *self, lcdv_time after_ns, uint32_t pins, lcdv_pin_event to) {
  lcdv_pin_event *now = &self->pins;
  lcdv_display_pins(self->display, now);
  *now =
      (lcdv_pin_event){now->time + after_ns * LCDV_NS, (now->level & ~pins) | (to.level & pins),
                       (now->unknown & ~pins) | to.unknown, (now->floating & ~pins) | to.floating};
  lcdv_display_pins(self->display, now);
}

void pins_set(pin_bench *self, lcdv_time after_ns, uint32_t pins, uint32_t levels) {
  change(self, after_ns, pins, (lcdv_pin_event){.level = levels});
}

void pins_make_unknown(pin_bench *self, lcdv_time after_ns, uint32_t pins, bool floats) {
  change(self, after_ns, pins, (lcdv_pin_event){.unknown = pins, .floating = floats ? pins : 0});
}

void pins_reset(pin_bench *self) {
  pins_set(self, SLOW, LCDV_RES, ~self->pins.level);
  pins_set(self, SLOW, LCDV_RES, ~self->pins.level);
}

void pins_write(pin_bench *self, bool is_data, uint8_t byte) {
  uint32_t strobe = lcdv_display_board(self->display)->bus == LCDV_BUS_8080 ? LCDV_WR : LCDV_E;
  pins_set(self, SLOW, LCDV_D | LCDV_A0 | LCDV_CS | LCDV_RW, byte | (is_data ? LCDV_A0 : 0));
  pins_set(self, SLOW, strobe, LCDV_E);
  pins_set(self, SLOW, strobe, LCDV_WR);
}

void pins_shift(pin_bench *self, unsigned bits, int count) {
  while (count-- > 0) {
    pins_set(self, SLOW, LCDV_SCL | LCDV_SI, bits >> count & 1 ? LCDV_SI : 0);
    pins_set(self, SLOW, LCDV_SCL, LCDV_SCL);
  }
}

void pins_send(pin_bench *self, bool is_data, uint8_t byte) {
  if (lcdv_bus_is_serial(lcdv_display_board(self->display)->bus)) {
    pins_set(self, SLOW, LCDV_CS | LCDV_A0, is_data ? LCDV_A0 : 0);
    pins_shift(self, byte, 8);
  } else {
    pins_write(self, is_data, byte);
  }
}

const char *pins_findings(pin_bench *self) {
  lcdv_display_finish(self->display, self->pins.time);
  const lcdv_findings *findings = lcdv_display_findings(self->display);
  const char *list = "";
  for (size_t i = 0; i < findings->count; i++) {
    list = text_of("%s%s%s %s", list, i ? ", " : "",
                   lcdv_severity_name(findings->items[i].severity), findings->items[i].rule);
  }
  return list;
}

const char *pins_message(pin_bench *self, const char *rule) {
  const lcdv_finding *finding = lcdv_finding_named(lcdv_display_findings(self->display), rule);
  cr_assert_not_null(finding, "no finding of %s", rule);
  return finding->message;
}
