// The sets of signals that could be a display's pins on one bus.
#ifndef BENCH_PINS_SEARCH_H
#define BENCH_PINS_SEARCH_H

#include "bench/pins/selection.h"

enum { MAX_RIVALS = 3, MAX_PIN_SETS = 6 };

typedef struct {
  lcdv_bus bus;
  pin_wiring wiring;         // what was given, and the first candidate for each other pin
  const trace_signal *where; // a signal of the scope that was searched; NULL for the whole trace
  int score;                 // how surely these are a display's pins, and the one that was meant
  uint32_t missing;          // required pins without a candidate
  uint32_t ambiguous;        // pins with several
  signal_bit rivals[LCDV_PIN_COUNT][MAX_RIVALS];
  int rival_counts[LCDV_PIN_COUNT];
} pin_set;

// The equally good sets. Where no set is complete, the one that lacks least.
typedef struct {
  pin_set items[MAX_PIN_SETS];
  size_t count;
} pin_sets;

typedef struct pin_search pin_search;

// Reads every name once. The request must outlive the search.
pin_search *pin_search_new(const pin_request *request);
void pin_search_free(pin_search *search);

// `given` holds the pins that the user named, and `open` those that are left to find.
void pin_search_bus(const pin_search *search, lcdv_bus bus, const pin_wiring *given, uint32_t open,
                    pin_sets *found);

// Whether every signal of `part` is also used by `whole`.
bool pin_set_covers(signal_list signals, const pin_set *whole, const pin_set *part);

#endif
