// The way of a stimulus from its bytes to a report.
#ifndef TESTS_FUZZ_SUPPORT_PLAYING_H
#define TESTS_FUZZ_SUPPORT_PLAYING_H

#include "tests/fuzz/support/fuzzer.h"

// Reads a stimulus and, if it is short, plays it. `choice` picks the simulator and the outputs.
void fuzz_stimulus(const char *text, size_t size, size_t choice);

#endif
