// The declarations of a VCD file.
#ifndef VCD_READ_VCD_HEADER_H
#define VCD_READ_VCD_HEADER_H

#include "vcd/read/vcd/words.h"

typedef struct {
  const char **ids; // of each signal in the table
  size_t longest_id;
  int64_t tick_fs;     // 0 if the file has no timescale
  uint64_t rate_hz;    // where a comment gives one
  bool is_from_sigrok; // so it is a sampled capture
  bool counts_samples; // Vivado's logic analyser writes a tick for each sample
} vcd_header;

// Reads up to and including $enddefinitions, and fills the input's table of signals. Reals, strings
// and parameters cannot be pins, and are left out. The caller frees `ids`.
bool vcd_read_header(vcd_words *words, vcd_header *header, failure *why);

// Reads through the next $end. `ended` is false if the file stops first.
bool vcd_skip_section(vcd_words *words, bool *ended, failure *why);

#endif
