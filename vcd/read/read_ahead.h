// Runs a reader on a thread of its own, so that parsing and checking share two cores.
#ifndef VCD_READ_READ_AHEAD_H
#define VCD_READ_READ_AHEAD_H

#include "vcd/read/reader.h"

typedef struct read_ahead read_ahead;

read_ahead *read_ahead_new(const trace_reader *reader, void *state);
// The next batch, which lasts until the next call; NULL on failure. The first is read without a
// thread, so a short file never starts one.
const event_batch *read_ahead_next(read_ahead *self, failure *why);
void read_ahead_free(read_ahead *self); // takes NULL

#endif
