// The inside of the virtual display, shared by the files that make it up.
#ifndef C_MODEL_DISPLAY_STATE_H
#define C_MODEL_DISPLAY_STATE_H

#include "c_model/bus/decoder.h"
#include "c_model/bus/delay_line.h"
#include "c_model/bus/reset.h"

struct lcdv_display {
  lcdv_display_setup setup;
  const lcdv_decoder *decoder;
  int chips;
  uint32_t unwired_levels;
  bool is_skewed;
  bool is_plain; // one chip, no skew and no observer of its pins, and the trace has begun
  lcdv_port ports[LCDV_MAX_CHIPS];
  lcdv_reset reset;
  lcdv_checker checker;
  lcdv_drive shown_drive; // as the observer last saw it

  lcdv_cycle_watcher *watcher;
  void *watcher_context;
  uint64_t transfers;
  lcdv_time last_transfer_time;

  lcdv_findings findings;
  lcdv_delay_line delay_line;
  lcdv_picture chip_grid, joined_grid;
};

// Delivers the delayed edges, and shows the observer the drive's changes, up to and with `time`.
void lcdv_display_catch_up(lcdv_display *display, lcdv_time time);
// Starts every decoder afresh from the present pins.
void lcdv_display_restart_decoders(lcdv_display *display, lcdv_time time);
// Pins that have been X or Z since before the first transfer make no change to be reported at.
void lcdv_display_check_reset_is_known(lcdv_display *display, lcdv_time time);
void lcdv_display_check_silent_chips(lcdv_display *display, lcdv_time time);

#endif
