// What every format's reader shares with trace.c.
#ifndef VCD_READ_READER_H
#define VCD_READ_READER_H

#include "vcd/read/byte_source.h"
#include "vcd/read/signal_table.h"
#include "vcd/read/trace.h"

typedef struct {
  const char *name;
  byte_source *source;
  signal_table signals;
  trace_facts facts;
} trace_input;

enum { BATCH_CAPACITY = 16384 };

typedef struct {
  lcdv_pin_event items[BATCH_CAPACITY];
  size_t count;
  double progress;
  bool is_last;
} event_batch;

// A reader's state is `state_size` zeroed bytes. `close` is called even if `open` failed.
typedef struct {
  size_t state_size;
  bool (*open)(void *state, trace_input *input, failure *why);
  bool (*start)(void *state, const pin_wiring *wiring, uint64_t rate_hz, failure *why);
  // Adds events to an empty batch, and returns after a few megabytes even if it found none.
  bool (*fill)(void *state, event_batch *batch, failure *why);
  void (*close)(void *state);
} trace_reader;

extern const trace_reader vcd_reader, sigrok_reader, csv_reader;

LCDV_PRINTF(2) void trace_note(trace_input *input, const char *format, ...);

// `quantum` is the unit that the file's times were rounded to.
void trace_set_rate(trace_input *input, double rate_hz, const char *origin, lcdv_time quantum);

// When sample number `index` was taken; beyond LCDV_TIME_MAX if that is out of range.
lcdv_time sample_time(uint64_t index, uint64_t rate_hz);

#endif
