// A waveform or a capture as a stream of pin events, whatever its format. Memory grows with the
// number of signals, never with the length of the file.
#ifndef VCD_READ_TRACE_H
#define VCD_READ_TRACE_H

#include "vcd/io/failure.h"
#include "vcd/read/signals.h"

// Set in the `level` of the first event after a stretch that the dump leaves out.
enum { TRACE_AFTER_GAP = TRACE_POWER_ON << 1 };

enum { TRACE_MAX_NOTES = 6, TRACE_NOTE_SIZE = 400 };

// Complete once the events have ended. All but `end` and the notes hold from trace_start on.
typedef struct {
  const char *format;      // "VCD", "sigrok session"
  const char *own_header;  // the words after "lcdverify" in a wave of our own; else NULL
  double rate_hz;          // 0 where times are exact
  const char *rate_origin; // "from the file"
  lcdv_time sample_period; // how far a measurement may be off: a sample, and any rounding of times
  bool rate_is_guessed;    // from the times, so the true one may be a multiple
  bool lacks_rate;         // the times are sample numbers, and nothing says how far apart
  lcdv_time end;
  char notes[TRACE_MAX_NOTES][TRACE_NOTE_SIZE]; // for the report: a truncated file, an assumption
  size_t note_count;
} trace_facts;

typedef struct {
  const lcdv_pin_event *items;
  size_t count;    // may be 0 while the pins are quiet
  double progress; // from 0 to 1, or negative where the length is unknown
  bool is_last;
} trace_events;

typedef struct trace trace;

// Recognises the format by content and reads the list of signals. "-" is the standard input.
trace *trace_open(const char *path, failure *why);
// The bytes must outlive the trace.
trace *trace_open_memory(const void *bytes, size_t size, const char *name, failure *why);
void trace_close(trace *self); // takes NULL

const char *trace_name(const trace *self);
signal_list trace_signals(const trace *self);
const trace_facts *trace_facts_of(const trace *self);

// Says which signals to follow. `rate_hz` overrides the file's sample rate unless it is 0.
bool trace_start(trace *self, const pin_wiring *wiring, uint64_t rate_hz, failure *why);
// The next events, in time order, which last until the next call. The first gives every pin's
// level at the start. From the second call on, a thread reads ahead.
bool trace_next(trace *self, trace_events *events, failure *why);

#endif
