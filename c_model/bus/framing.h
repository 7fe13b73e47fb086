// A capture that begins with the chip selected may begin in the middle of a serial byte. Its first
// bits wait here until something shows where the bytes begin.
#ifndef C_MODEL_BUS_FRAMING_H
#define C_MODEL_BUS_FRAMING_H

#include "c_model/pins.h"

enum { LCDV_FRAMING_BITS = 2048 };

typedef struct {
  lcdv_time first_edge_wait; // how long the clock rested after the capture began
  size_t count;
  lcdv_pin_event bits[LCDV_FRAMING_BITS]; // the pins at each rising clock, with its time
} lcdv_framing;

// Whether the clock rested so long before its first bit that a byte must begin there.
bool lcdv_framing_began_idle(const lcdv_framing *framing);

// The number of bits before the first whole byte, from where A0 changes or the clock pauses.
// False, with 0, if nothing shows it.
bool lcdv_framing_guess(const lcdv_framing *framing, size_t *offset);

#endif
