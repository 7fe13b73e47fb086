// What the fuzz targets share. run.sh starts each in a scratch folder, where it may write files.
#ifndef TESTS_FUZZ_SUPPORT_FUZZER_H
#define TESTS_FUZZ_SUPPORT_FUZZER_H

#include "bench/report/options.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

// Aborts, which makes libFuzzer keep the input.
LCDV_PRINTF(2) void require(bool holds, const char *format, ...);
// A refusal must say which file is at fault.
void require_named_refusal(const failure *why, const char *name);

void write_input(const char *name, const void *bytes, size_t size);

// Most inputs get the plain report, for speed. Their size picks some for every other output.
void choose_outputs(size_t size, session_options *files, report_options *reports);

#endif
