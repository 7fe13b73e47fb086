// The signals of a trace or a design, and which of their bits carries each pin.
#ifndef VCD_READ_SIGNALS_H
#define VCD_READ_SIGNALS_H

#include "c_model/pins.h"

typedef struct {
  const char *name;    // with its scopes and without its range: "tb.uut.lcd_db"
  size_t scope_length; // of "tb.uut." in that name; 0 at the top
  int width;
  bool has_range; // declared as [left:right]; one bit of a split bus has left == right
  int left, right;
  uint32_t net; // signals with the same number are one net, seen at several levels of hierarchy
} trace_signal;

typedef struct {
  const trace_signal *items;
  size_t count;
} signal_list;

typedef struct {
  size_t signal; // an index into the list
  int bit;       // counted from the rightmost bit, whatever the declared range
} signal_bit;

// One more input, above the pins: a rising edge means that the supply was switched off and on.
enum { TRACE_POWER_ON = 1 << LCDV_PIN_COUNT, TRACE_INPUT_COUNT = LCDV_PIN_COUNT + 1 };

// Each pin is in `driven`, in `tied`, or in neither, and then rests as a board would tie it.
typedef struct {
  uint32_t driven;                       // the pins that follow a signal
  signal_bit sources[TRACE_INPUT_COUNT]; // for those, by bit number in the pin word
  uint32_t inverted;                     // those that are the opposite of their signal
  uint32_t tied;
  uint32_t tied_high;
} pin_wiring;

// The index that the declaration gives to a bit: 4 for the rightmost bit of [7:4].
static inline int signal_index(const trace_signal *signal, int bit) {
  if (!signal->has_range) {
    return bit;
  }
  return signal->left >= signal->right ? signal->right + bit : signal->right - bit;
}

#endif
