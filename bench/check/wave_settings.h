// What a wave written by --wave says about the board that it came from.
#ifndef BENCH_CHECK_WAVE_SETTINGS_H
#define BENCH_CHECK_WAVE_SETTINGS_H

#include "bench/cli/chip_options.h"

// All zero for any other trace.
typedef struct {
  bool is_ours;
  char controller[64];
  char bus[64];
  int vdd_mv;
  int chips;
  lcdv_start start;
  lcdv_time sample_period;
  uint64_t oscillator_hz;
  lcdv_glass glass;
  bool data_is_hosts; // the host's driver alone, not the wire
} wave_settings;

// `header` is "format=1 controller=...", or NULL. Keys of a later version are passed over.
bool wave_settings_read(const char *header, wave_settings *settings, failure *why);

#endif
