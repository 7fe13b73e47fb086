// What a command may write in the test's scratch folder, and what it leaves there.
#ifndef TESTS_ROBUSTNESS_SUPPORT_FOLDER_H
#define TESTS_ROBUSTNESS_SUPPORT_FOLDER_H

#include "tests/support/cli.h"
#include "tests/support/files.h"

// The files that were begun and neither finished nor removed.
size_t count_drafts(void);

// An output that an earlier run left, and whether it is still as it was.
const char *earlier_output(const char *name);
bool is_untouched(const char *path);

// Runs the command with no file allowed past `blocks` of 512 bytes, which fails a write as a full
// disk does. A coverage build's counts would be cut too, so they go aside.
#define WITH_ROOM_FOR(blocks, ...)                                                                 \
  RUN("env", text_of("GCOV_PREFIX=%s", scratch_path("counts")), "sh", "-c",                        \
      "ulimit -f $0; exec \"$@\" >/dev/null", text_of("%zu", (size_t)(blocks)), lcdverify_path(),  \
      __VA_ARGS__)

#endif
