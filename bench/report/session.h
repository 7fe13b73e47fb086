// One checked input: a virtual display with the recorders and the picture check that the options
// ask for. `run`, `check`, `dut` and the drop-in differ only in what moves its pins.
#ifndef BENCH_REPORT_SESSION_H
#define BENCH_REPORT_SESSION_H

#include "bench/report/reporter.h"
#include "vcd/write/merge.h"

typedef struct session session;

// The rules that a session adds to those of the display.
extern const lcdv_rules session_rules;

typedef struct {
  const char *input;          // the file or module, as the user named it
  const char *via;            // what moves the pins: "verilator at 50 MHz", "VCD"
  uint64_t clock_hz;          // of a user's design, for the sweep; else 0
  lcdv_display_setup display; // its observer is called too, after the recorders
  const session_options *options;
  guest_wave guest_wave; // a design's own signals, to be added to --wave
} session_setup;

// Reads the expected picture and opens the outputs, so that bad ones fail before the run. With no
// `parent` nothing is waived, and the session ends with session_conclude. `options` may be NULL.
session *session_open(reporter *parent, const session_setup *setup, failure *why);

// The source drives this directly.
lcdv_display *session_display(session *self);

// Adds a sentence to the report: the pin mapping, a choice that was made.
LCDV_PRINTF(2) void session_note(session *self, const char *format, ...);
// One that even a brief report shows, such as that the file is truncated.
void session_caveat(session *self, const char *note);

// Compares the glass with a picture file now, and reports a difference with its diagnosis.
// Fails only if the file cannot be read.
bool session_expect_picture(session *self, const char *path, lcdv_time time, lcdv_origin origin,
                            failure *why);
// Whether the glass shows the picture of --expect now. Reports nothing.
bool session_shows_expected(session *self);

// Declares that the input breaks a rule on purpose. The finding is then shown as expected and does
// not count; its absence at the end is an error.
void session_expect_finding(session *self, const char *rule, lcdv_origin origin);

// Errors so far, after --waive and --strict: each occurrence counts.
uint64_t session_error_count(session *self);

// Ends the display's run, checks --expect, writes the outputs, reports, and frees the session.
// Fails, writing nothing, if no transfer was seen and no error explains why.
bool session_finish(session *self, lcdv_time end, failure *why);
// The same, but reports nothing and returns the result, for run_result_free. NULL on failure.
run_result *session_conclude(session *self, lcdv_time end, failure *why);
// Frees the session and leaves earlier files as they were. Takes NULL.
void session_abandon(session *self);

#endif
