// The reset pin, or the mode pins that stand in for it, and the rules on what may follow a reset.
#ifndef C_MODEL_BUS_RESET_H
#define C_MODEL_BUS_RESET_H

#include "c_model/bus/checker.h"

typedef struct {
  lcdv_checker *checker;
  uint32_t pins;        // the wired pins that can reset the chip
  uint32_t rest_levels; // of all pins
  bool is_watching;     // the next cycle needs lcdv_reset_check_cycle()
  bool is_active;
  bool selects_other_bus;
  bool was_pulsed, was_commanded, absence_is_judged;
  lcdv_time asserted_at, released_at;
  // A design's reset output often starts low for a clock or two before its real pulse. That first
  // pulse is judged only if no other follows it.
  bool pulse_began_with_trace, first_pulse_waits;
  lcdv_time first_access; // LCDV_NEVER until there is one
} lcdv_reset;

void lcdv_reset_start(lcdv_reset *reset, lcdv_checker *checker, uint32_t wired);
// Returns whether `is_active` changed.
bool lcdv_reset_pins(lcdv_reset *reset, const lcdv_pin_event *now, bool is_first);
// A reset at byte level, with no pulse to measure.
void lcdv_reset_note_pulse(lcdv_reset *reset);
void lcdv_reset_check_cycle(lcdv_reset *reset, const lcdv_cycle *cycle, const lcdv_effect *effect);
void lcdv_reset_finish(lcdv_reset *reset);

#endif
