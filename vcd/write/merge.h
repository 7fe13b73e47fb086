// Adds one scope of a simulator's own VCD to a VCD of ours.
#ifndef VCD_WRITE_MERGE_H
#define VCD_WRITE_MERGE_H

#include <stdio.h>

#include "vcd/io/failure.h"

typedef struct {
  const char *path;  // NULL if there is none
  const char *scope; // the scope to take, at whatever depth
  const char *name;  // its name in the result
} guest_wave;

// `own` counts picoseconds and has identifiers of one character. `view` gets a GTKWave group with
// the first signals of the scope.
bool vcd_merge(const char *own, const guest_wave *guest, FILE *out, FILE *view, failure *why);

#endif
