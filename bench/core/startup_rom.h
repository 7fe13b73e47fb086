// A stimulus as the request words that the RTL streamers play from their start-up ROM.
#ifndef BENCH_CORE_STARTUP_ROM_H
#define BENCH_CORE_STARTUP_ROM_H

#include <stdio.h>

#include "bench/stimulus/stimulus.h"

typedef struct {
  uint32_t request;
  lcdv_origin origin;
} rom_word;

typedef struct {
  rom_word *words;
  size_t capacity;
  uint64_t count; // may pass the capacity; the surplus is not kept
} startup_rom;

// Plays the stimulus through the RTL master and keeps what the master was asked to do. Fails if a
// ROM cannot do the same, or has no room. `*errors` is set, with `why`, if the run finds an error.
bool startup_rom_record(const stimulus *script, uint64_t clock_hz, startup_rom *rom, FILE *warnings,
                        bool *errors, failure *why);

// For $readmemh, with zeros up to the capacity.
void startup_rom_print(FILE *out, const startup_rom *rom, const lcdv_board *board,
                       uint64_t clock_hz);

#endif
