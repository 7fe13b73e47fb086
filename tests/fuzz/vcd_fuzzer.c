// The VCD reader. Formats are told by content, so the seeds and the dictionary make the target.
#include "tests/fuzz/support/traces.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  fuzz_trace("input.vcd", bytes, size);
  return 0;
}
