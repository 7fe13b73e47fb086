// The bench's end of the link: it plays the inputs, passes the pins to the display, answers reads
// and decides when the run is over.
#ifndef BENCH_DUT_TESTBENCH_H
#define BENCH_DUT_TESTBENCH_H

#include "bench/cli/progress.h"
#include "bench/dut/design/harness.h"
#include "bench/dut/shared_bus.h"

typedef enum { STILL_RUNNING, TIME_IS_UP, BUS_IS_IDLE, PICTURE_APPEARED } stop_reason;

typedef struct {
  sim_link link; // first, so that its callbacks can find the rest
  const harness *board;
  duration_options limits;
  bool expects_picture;
  session *report;
  lcdv_display *display;

  shared_bus bus;
  lcdv_pin_event pins;
  bool has_pins;
  bool data_has_floated;
  uint32_t seen_high, seen_low;

  size_t next_change;
  lcdv_time next_duty; // the next wake that is not for the chip's drive
  lcdv_time look_interval;
  uint64_t transfers_at_last_look;
  stop_reason stopped;
  progress meter;
} testbench;

// `limits->duration` is above 0.
void testbench_start(testbench *self, const harness *board, const duration_options *limits,
                     const session_setup *setup, session *report);

#endif
