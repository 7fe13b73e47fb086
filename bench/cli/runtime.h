// Where the command finds its own files, in a build tree and when installed.
#ifndef BENCH_CLI_RUNTIME_H
#define BENCH_CLI_RUNTIME_H

#include "vcd/io/failure.h"

// The absolute path of `name` ("rtl/sim", "lcdverify.vpi") in the runtime folder, which is
// runtime/ beside the command, ../lib/lcdverify/ from it, or ../runtime/ from the test program.
// The caller frees it.
char *runtime_path(const char *name, failure *why);

#endif
