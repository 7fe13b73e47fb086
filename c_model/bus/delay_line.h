// Board skew: each pin's edges arrive at the chip some time after the host makes them.
#ifndef C_MODEL_BUS_DELAY_LINE_H
#define C_MODEL_BUS_DELAY_LINE_H

#include "c_model/pins.h"

enum { LCDV_DELAY_LINE_EVENTS = 4096 };

// The pins that share one delay, and the next event that they have yet to see.
typedef struct {
  uint32_t pins;
  lcdv_time delay;
  uint64_t next;
} lcdv_tap;

typedef struct {
  lcdv_tap taps[LCDV_PIN_COUNT];
  size_t tap_count;
  lcdv_pin_event arrived;
  uint64_t count;
  lcdv_pin_event ring[LCDV_DELAY_LINE_EVENTS];
} lcdv_delay_line;

// The first event is the state that all pins have had for ever.
void lcdv_delay_line_start(lcdv_delay_line *line, const lcdv_time delays[LCDV_PIN_COUNT],
                           const lcdv_pin_event *first);
// False if the line was full, and its oldest event was lost.
bool lcdv_delay_line_push(lcdv_delay_line *line, const lcdv_pin_event *event);
// When the next edge arrives, or LCDV_NEVER.
lcdv_time lcdv_delay_line_next_time(const lcdv_delay_line *line);
// The pins once every edge of that time has arrived.
const lcdv_pin_event *lcdv_delay_line_pop(lcdv_delay_line *line);

#endif
