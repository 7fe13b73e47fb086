// A data bus that the host and the chip both drive. The display wants to know what the host alone
// does, but a simulator shows only the wire. So while the chip is read, the host counts as having
// let go, until the wire differs from what the chip drives. The chip drives every line both ways in
// a read, wrong data first, so a second driver cannot hide, and a pull-up is not taken for one.
#ifndef BENCH_DUT_SHARED_BUS_H
#define BENCH_DUT_SHARED_BUS_H

#include "c_model/display.h"

typedef struct {
  lcdv_bus kind;
  uint32_t wired;
  uint32_t resting_high; // of the pins that are not wired
  lcdv_time lead;        // how much sooner than the access time the data is to be driven
  lcdv_drive drive;      // what the simulator has been told to drive
  bool has_clashed;      // in this read
  uint32_t host_level;   // as last seen
} shared_bus;

shared_bus shared_bus_for(const lcdv_display_setup *setup);

// Asks the display what to drive from `time` on. `drive.until` is when to ask again.
void shared_bus_refresh(shared_bus *self, lcdv_display *display, lcdv_time time);

// The lines of `wire` that are not as the chip drives them.
uint32_t shared_bus_clashes(const shared_bus *self, const lcdv_pin_event *wire);

// Turns the pins on the wire into those that the host drives.
void shared_bus_isolate_host(shared_bus *self, lcdv_pin_event *pins, uint32_t clashes);

#endif
