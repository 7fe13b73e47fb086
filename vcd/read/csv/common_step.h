// The sample period behind a list of times that were rounded for printing.
#ifndef VCD_READ_CSV_COMMON_STEP_H
#define VCD_READ_CSV_COMMON_STEP_H

#include "c_model/base.h"

typedef struct {
  double period;     // in picoseconds; 0 if the times tell nothing
  lcdv_time quantum; // what the times were rounded to
} common_step;

// The longest step that all the times fit, which is the cautious choice: a step that is too long
// leaves limits unresolved, and one that is too short would blame the design. `times` rise
// strictly, and `printed` is the value of their last digit.
common_step find_common_step(const lcdv_time *times, size_t count, lcdv_time printed);

#endif
