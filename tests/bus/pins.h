// Drives a virtual display's pins by hand, with times in nanoseconds.
#ifndef TESTS_BUS_PINS_H
#define TESTS_BUS_PINS_H

#include "c_model/display.h"

typedef struct {
  lcdv_display *display;
  lcdv_pin_event pins;
  char received[512]; // the bytes that reached the chip: "cAF d11"
  int resets;
  lcdv_time reset_at; // as the observer was last told
} pin_bench;

// The pins start at rest and deselected, but for those in `flipped`. Nothing is sent yet.
pin_bench *pins_open(const char *part, lcdv_bus bus, lcdv_board board, uint32_t flipped);

// Each sends the present state, changes it, and sends that `after_ns` later.
void pins_set(pin_bench *self, lcdv_time after_ns, uint32_t pins, uint32_t levels);
void pins_make_unknown(pin_bench *self, lcdv_time after_ns, uint32_t pins, bool floats);

// Slow enough for any part.
void pins_reset(pin_bench *self);
void pins_write(pin_bench *self, bool is_data, uint8_t byte);
void pins_shift(pin_bench *self, unsigned bits, int count);
// A byte on whichever of those buses is in use. It leaves the chip selected.
void pins_send(pin_bench *self, bool is_data, uint8_t byte);

// Ends the run, and lists its findings in order: "error tDS8, warning no-reset".
const char *pins_findings(pin_bench *self);
const char *pins_message(pin_bench *self, const char *rule);

#endif
