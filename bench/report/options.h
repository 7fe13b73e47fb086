// The options that say what a run leaves behind and how it is judged.
#ifndef BENCH_REPORT_OPTIONS_H
#define BENCH_REPORT_OPTIONS_H

#include "bench/cli/command.h"

// NULL, 0 or false where the option was not given.
typedef struct {
  const char *frame;
  const char *expect;
  const char *diff;
  const char *wave;
  const char *log;
  bool show; // draw the glass in the terminal
  bool sweep;
} session_options;

typedef struct {
  bool json;
  const char *junit;
  const char *html;
  cli_repeated waived;
  bool strict;
  bool brief; // one line for each input, and its findings
} report_options;

extern const cli_group session_option_group; // --frame --expect --diff --wave --log --show --sweep
extern const cli_group report_option_group;  // --json --junit --html --waive --strict --brief

bool rule_is_waived(const report_options *options, const char *rule);

#endif
