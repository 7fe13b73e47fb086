// Arbitrary pin events, and all that a virtual display makes of them.
#ifndef TESTS_ROBUSTNESS_SUPPORT_NOISE_H
#define TESTS_ROBUSTNESS_SUPPORT_NOISE_H

#include "c_model/display.h"
#include "tests/robustness/support/dice.h"

enum { NOISE_EVENTS = 400, MOST_EVENTS = 16 * NOISE_EVENTS };

typedef struct {
  lcdv_display_setup setup;
  lcdv_pin_event events[MOST_EVENTS];
  size_t count;
  lcdv_time end;
} pin_trace;

// One or two chips, any start, exact or sampled, recorded or not, with or without skew; X and Z,
// events that share a time, and gaps from a picosecond to hours. Lasts until the next call.
pin_trace *make_noise(trial *self);

typedef struct {
  lcdv_findings findings;
  lcdv_margin margins[LCDV_MAX_MARGINS];
  size_t margin_count;
  int transfers;
  unsigned long traffic[LCDV_MAX_CHIPS]; // a checksum of each chip's transfers
  unsigned long state;                   // and one of the picture and the registers
} verdict;

// With `is_watched`, the display also shows its pins and is asked for its drive, as in a simulator.
void play_pins(const pin_trace *trace, bool is_watched, verdict *out);

// `shift` is how much later everything happens in `second`.
void assert_same_verdict(const trial *self, const verdict *first, const verdict *second,
                         lcdv_time shift);

#endif
