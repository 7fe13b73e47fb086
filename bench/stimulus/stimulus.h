// Reads a stimulus file, as docs/stimulus.md describes it, into a board and a program.
#ifndef BENCH_STIMULUS_STIMULUS_H
#define BENCH_STIMULUS_STIMULUS_H

#include "bench/cli/chip_options.h"
#include "bench/stimulus/program.h"

// Options that override the file's settings.
typedef struct {
  chip_options chip;
  module_options module;
  const lcdv_part *part; // already chosen, in place of any other; or NULL
} stimulus_options;

typedef struct {
  lcdv_board board;
  program *steps;
  bool has_own_start; // a `reset` or `power on`; without one, playing begins with a reset
} stimulus;

// A failure gives `file:line:` and the cause, and leaves nothing to free. "-" is standard input.
bool stimulus_read(const char *path, const stimulus_options *options, stimulus *out, failure *why);
// The same from memory. `name` stands in messages, and files are found relative to it.
bool stimulus_parse(const char *name, const void *text, size_t size,
                    const stimulus_options *options, stimulus *out, failure *why);
void stimulus_free(stimulus *self);

#endif
