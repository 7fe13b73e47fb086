#include "bench/report/sweep/tape.h"

#include <stdlib.h>

tape *tape_new(failure *why) {
  tape *self = allocate(sizeof *self);
  if (!spool_open(&self->events, sizeof(lcdv_pin_event), why)) {
    free(self);
    return NULL;
  }
  return self;
}

void tape_free(tape *self) {
  if (self != NULL) {
    spool_close(&self->events);
    free(self);
  }
}

void tape_pins(tape *self, const lcdv_pin_event *pins) {
  uint32_t changed = (pins->level ^ self->last.level) | (pins->unknown ^ self->last.unknown) |
                     (pins->floating ^ self->last.floating);
  if (changed != 0 || !self->has_pins) {
    self->moved |= self->has_pins ? changed : 0;
    self->has_pins = true;
    self->last = *pins;
    spool_add(&self->events, pins);
  }
}

void tape_power(tape *self, lcdv_time time) {
  spool_add(&self->events, &(lcdv_pin_event){.time = time, .level = TAPE_HOST});
}
