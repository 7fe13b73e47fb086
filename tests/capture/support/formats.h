// A host's pins in each format that `check` reads. What these return lasts until the test ends.
#ifndef TESTS_CAPTURE_SUPPORT_FORMATS_H
#define TESTS_CAPTURE_SUPPORT_FORMATS_H

#include "tests/capture/support/host.h"

// One wire for each pin, named after its role, in the scope tb.
const char *as_vcd(const host *source);
// A row for each change, at the next sample, with times rounded to a nanosecond.
const char *as_saleae_csv(const host *source, uint64_t rate_hz);
// A row for each sample.
const char *as_sigrok_csv(const host *source, uint64_t rate_hz);

typedef struct {
  uint64_t rate_hz;
  size_t unit;        // bytes in a sample; the pins are in its last bits
  size_t chunk_bytes; // 0 for the single chunk of version 1
} session_layout;

// Returns the file's path.
const char *as_sigrok_session(const host *source, const char *name, session_layout layout);

typedef struct {
  const char *name;
  const char *text;
} zip_member;

// `members` ends with a zeroed one. Returns the file's path.
const char *zip_of(const char *name, const zip_member *members);

// With every `from` replaced.
const char *replaced(const char *text, const char *from, const char *to);
const char *repeated(const char *text, size_t count);

#endif
