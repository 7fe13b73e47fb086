// Waveforms in which one interval is as short as asked, and every other is within its limit.
#ifndef TESTS_TIMING_SQUEEZE_H
#define TESTS_TIMING_SQUEEZE_H

#include "tests/timing/rig.h"

// The ways of making the same interval. The bits combine.
enum {
  // Parallel: chip select makes the strobes. Serial: SCL rests high.
  OTHER_PIN = 1,
  // Parallel: the second strobe goes the other way, R/W moves in place of A0, and one data line
  // moves in place of all. Serial: at the last clock of a byte in place of the first.
  OTHER_PLACE = 2,
  WAY_COUNT = 4
};

typedef struct {
  lcdv_quantity quantity;
  lcdv_direction direction;
  lcdv_time interval;
  int way;
} squeeze;

// Both start their first strobe or clock at FIRST_TRANSFER.
void squeeze_parallel(rig *bench, const squeeze *asked);
void squeeze_serial(rig *bench, const squeeze *asked);

#endif
