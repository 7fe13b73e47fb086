// "Did you mean": the known names that lie closest to a mistyped one.
#ifndef BENCH_TEXT_SUGGEST_H
#define BENCH_TEXT_SUGGEST_H

#include "vcd/io/failure.h"

// Start with `{.typed = text}` and offer each known name.
typedef struct {
  const char *typed;
  const char *nearest[3];
  size_t count;
  size_t distance;
} suggestion;

void suggest_offer(suggestion *self, const char *name);
// Adds "; did you mean PREFIXa or PREFIXb?" to the message if any name is close enough.
bool suggest_append(const suggestion *self, const char *prefix, failure *why);

#endif
