// Signals as the user names them, and as messages name them back.
#ifndef BENCH_PINS_SELECTION_H
#define BENCH_PINS_SELECTION_H

#include "bench/pins/pin_map.h"

// Whether the signal lies in `scope` or below it. Every signal does if `scope` is NULL. A
// scope may be given by its last levels, unless it begins with a slash.
bool signal_is_under(const trace_signal *signal, const char *scope);
bool signals_share_scope(const trace_signal *a, const trace_signal *b);
// Whether `inner` lies in a scope below that of `outer`.
bool signal_encloses(const trace_signal *outer, const trace_signal *inner);
bool same_net_bit(signal_list signals, signal_bit a, signal_bit b);
// The pins of `wiring` that follow this bit.
uint32_t pins_following(signal_list signals, const pin_wiring *wiring, signal_bit bit);

// Adds "tb.lcd[3]", without its first `skip` characters, to a message.
void append_bit_name(failure *text, signal_list signals, signal_bit bit, size_t skip);
// Adds the names of the outermost signals, as many as a message can bear.
void append_signal_names(failure *text, signal_list signals, const char *scope);

// The values of --pin. Data lines stand as given: a 4-bit `d` is in D7..D4 with `narrow_data` set.
typedef struct {
  pin_wiring wiring;
  bool narrow_data;
  bool whole_data; // given as `d`, so no line is left to find
} given_pins;

bool parse_pin_options(const pin_request *request, given_pins *given, failure *why);

#define FOR_EACH_PIN(number, pins)                                                                 \
  for (int(number) = 0; (number) < LCDV_PIN_COUNT; (number)++)                                     \
    if (((pins) >> (number)) & 1U)

#endif
