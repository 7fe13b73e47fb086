// The board around a design: its clocks, its inputs over time, and its wires to the display.
#ifndef BENCH_DUT_DESIGN_HARNESS_H
#define BENCH_DUT_DESIGN_HARNESS_H

#include "bench/dut/design/ports.h"
#include "bench/dut/options.h"
#include "bench/dut/sim/link.h"

typedef struct {
  lcdv_time time; // BEFORE_TIME_0 for the level from which a reset becomes active
  int input;
  bool level;
} input_change;

enum { BEFORE_TIME_0 = -1 };

typedef enum {
  DATA_WRITE_ONLY,
  DATA_SHARED, // an inout
  DATA_SPLIT,  // an output and an input
} data_style;

typedef struct {
  port_list ports;

  uint64_t clock_hz[LINK_MAX_CLOCKS];
  int clock_count;
  text_list clock_names;

  int input_count;
  input_change *changes; // in time order
  size_t change_count;
  lcdv_time reset_time; // 0 with no reset

  lcdv_bus bus;
  int chips;
  // The port bit behind each bit of the watch word; `port` is NULL where there is none.
  port_slice watched[LINK_WATCH_BITS];
  uint32_t driven, inverted, tied, tied_high; // pins
  data_style data;
  bool has_enable;
  bool enable_is_low;

  text_list notes; // sentences for the report
} harness;

// Returns the clock's number, or -1. A second clock of the same name replaces the first.
int harness_add_clock(harness *self, const char *name, const char *frequency, failure *why);

// Applies --clock, --reset and --set to the ports. Defined in inputs.c.
bool harness_wire_inputs(harness *self, const wiring_options *options, failure *why);
// The input bits that nothing feeds, as "name" or "name[3:1]".
text_list harness_open_inputs(const harness *self);

// Finds the display's pins among the ports. Defined in pins.c.
bool harness_wire_pins(harness *self, const dut_options *options, const lcdv_part *part,
                       failure *why);

#endif
