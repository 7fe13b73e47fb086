// Records of one size in a temporary file, written once and read back many times, so that memory
// does not grow with the run.
#ifndef BENCH_REPORT_SWEEP_SPOOL_H
#define BENCH_REPORT_SWEEP_SPOOL_H

#include <stdio.h>

#include "vcd/io/failure.h"

typedef struct {
  FILE *file;
  size_t record_size;
  uint64_t count;
} spool;

bool spool_open(spool *self, size_t record_size, failure *why);
void spool_close(spool *self); // harmless on a zeroed spool
void spool_add(spool *self, const void *record);
// Ends the writing. Fails if any of it was lost.
bool spool_seal(spool *self, failure *why);

enum { SPOOL_BUFFER_SIZE = 1 << 14 };

typedef struct {
  const spool *source;
  uint64_t taken; // records returned so far
  size_t at, filled;
  max_align_t buffer[SPOOL_BUFFER_SIZE / sizeof(max_align_t)];
} spool_reader;

void spool_rewind(spool_reader *self, const spool *source);
// NULL at the end. The record lasts until the next call.
const void *spool_next(spool_reader *self);

#endif
