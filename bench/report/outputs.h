// The files of one session, and the recorders that watch the display for them.
#ifndef BENCH_REPORT_OUTPUTS_H
#define BENCH_REPORT_OUTPUTS_H

#include "bench/picture/animation.h"
#include "bench/report/record/stimulus_log.h"
#include "bench/report/session.h"
#include "bench/report/sweep/tape.h"
#include "vcd/io/output_file.h"
#include "vcd/write/wave.h"

// Starts zeroed, and must not move.
typedef struct {
  // Set by the owner.
  const report_options *policy;
  file_names *names;
  char *tag; // goes into each file's name, or NULL; freed here
  lcdv_display *display;

  lcdv_observer next; // the source's own
  char *paths[FILE_KINDS];
  output_file frame, log_file;
  lcdv_picture *scratch;

  // Each is NULL unless something needs it.
  animation *animation;
  wave_writer *wave;
  stimulus_log *log;
  traffic *traffic;
  tape *tape;
} outputs;

bool outputs_open(outputs *self, const session_setup *setup, const session_options *options,
                  failure *why);
// The observer for the display. It has only the callbacks that something needs.
lcdv_observer outputs_observer(outputs *self);

// Completes every file and names it in the result, which has the glass if --frame was given.
bool outputs_finish(outputs *self, run_result *result, failure *why);
// Writes the difference image of the result's comparison.
bool outputs_write_difference(outputs *self, const char *path, run_result *result, failure *why);

// Discards what was not completed.
void outputs_release(outputs *self);

#endif
