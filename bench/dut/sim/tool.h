// Runs a compiler, and keeps what it says for the case that it fails.
#ifndef BENCH_DUT_SIM_TOOL_H
#define BENCH_DUT_SIM_TOOL_H

#include "bench/dut/texts.h"

// True if the tool ran and succeeded. `*log` is its output, or NULL if it could not start.
bool run_tool(text_list arguments, const char *scratch, const char **log, failure *why);
// The same, but shows the output if the tool fails.
bool run_tool_or_explain(text_list arguments, const char *scratch, failure *why);
// Shows a compiler's output on the standard error. Returns false.
bool fail_with_log(failure *why, const char *tool, const char *log);

// The program that an environment variable names, or the usual one.
const char *tool_named_by(const char *variable, const char *usual);
// runtime_path(), as a lasting text.
const char *runtime_file(const char *name, failure *why);

#endif
