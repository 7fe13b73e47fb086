// The way of a VCD or CSV file from its bytes to a report.
#ifndef TESTS_FUZZ_SUPPORT_TRACES_H
#define TESTS_FUZZ_SUPPORT_TRACES_H

#include "tests/fuzz/support/fuzzer.h"

// Reads the trace with pins on its first signals, and then as `lcdverify check` does.
void fuzz_trace(const char *name, const uint8_t *bytes, size_t size);

#endif
