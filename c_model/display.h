// The virtual display: one or two chips behind a set of pins. It checks the timing, decodes the
// bus, answers reads and runs the models. It does not know what moves the pins.
#ifndef C_MODEL_DISPLAY_H
#define C_MODEL_DISPLAY_H

#include "c_model/model.h"

enum { LCDV_MAX_CHIPS = 2 };

// A whole byte as one chip understood it.
typedef struct {
  int chip;
  lcdv_time start; // of its first strobe or clock
  lcdv_time time;  // of its last latching edge
  lcdv_effect effect;
} lcdv_transfer;

// Any callback may be NULL.
typedef struct {
  void *context;
  // The pins as the chips see them, after skew, and the chips' own drive. Called when either
  // changes, in time order, before the transfers and findings of that instant; and once more
  // after them if that instant changes the drive.
  void (*on_pins)(void *context, const lcdv_pin_event *pins, const lcdv_drive *drive);
  // Comes late, with its true times, for the first bytes of a serial capture that begins selected.
  void (*on_transfer)(void *context, const lcdv_transfer *transfer);
  void (*on_reset)(void *context, lcdv_time time); // the end of a reset pulse
  void (*on_power)(void *context, lcdv_time time); // a power cycle
  void (*on_finding)(void *context, const lcdv_finding *finding, lcdv_time time); // each occurrence
} lcdv_observer;

typedef struct {
  lcdv_board board;
  uint32_t wired;                 // the pins that events carry, tied ones included; the others rest
  lcdv_time skew[LCDV_PIN_COUNT]; // each pin's delay on its way to the chip; not negative
  lcdv_observer observer;
} lcdv_display_setup;

// The closest that the traffic came to one limit.
typedef struct {
  const lcdv_ac_row *row;
  lcdv_time limit;
  lcdv_time worst; // the shortest interval seen
  uint64_t count;  // measurements taken; `worst` means nothing while it is 0
} lcdv_margin;

enum { LCDV_MAX_MARGINS = 2 * LCDV_QUANTITY_COUNT };

typedef struct lcdv_display lcdv_display;

// Copies the setup. Returns NULL when memory runs out. Nothing below allocates.
lcdv_display *lcdv_display_new(const lcdv_display_setup *setup);
void lcdv_display_free(lcdv_display *display);

// Pin level. Times never decrease. On a recorded board the data lines are the wire, with whatever
// a real chip drove; otherwise they are the host's driver alone, floating while it is off.
void lcdv_display_pins(lcdv_display *display, const lcdv_pin_event *event);
// The first event after a gap in a recording. Nothing is measured across the gap.
void lcdv_display_resume(lcdv_display *display, const lcdv_pin_event *event);
// What the chips drive at `time`. Pin events of that same instant may still follow.
lcdv_drive lcdv_display_drive(lcdv_display *display, lcdv_time time);

// Byte level, with no timing checks. Returns what a read drives.
lcdv_byte lcdv_display_cycle(lcdv_display *display, int chip, const lcdv_cycle *cycle);
void lcdv_display_reset(lcdv_display *display, lcdv_time time);

// Switches the supply off and on.
void lcdv_display_power_cycle(lcdv_display *display, lcdv_time time);

// Ends the run: delivers delayed edges and reports what was left half done.
void lcdv_display_finish(lcdv_display *display, lcdv_time time);

// A scoreboard sees each decoded cycle before the model does, and returns where it came from.
typedef lcdv_origin lcdv_cycle_watcher(void *context, int chip, const lcdv_cycle *cycle);
void lcdv_display_watch_cycles(lcdv_display *display, lcdv_cycle_watcher *watcher, void *context);

const lcdv_board *lcdv_display_board(const lcdv_display *display);
uint32_t lcdv_display_wired(const lcdv_display *display);
const lcdv_model *lcdv_display_model(const lcdv_display *display, int chip);
lcdv_findings *lcdv_display_findings(lcdv_display *display);
uint64_t lcdv_display_transfers(const lcdv_display *display);
lcdv_time lcdv_display_last_transfer_time(const lcdv_display *display);
// One entry for each checked row in force, in the datasheet's order.
size_t lcdv_display_margins(const lcdv_display *display, lcdv_margin out[LCDV_MAX_MARGINS]);

// The dot grid, with the chips of a module joined, and the same as the glass shows it.
void lcdv_display_grid(lcdv_display *display, lcdv_picture *grid);
void lcdv_display_picture(lcdv_display *display, lcdv_picture *seen);
// False on a graphic part.
bool lcdv_display_text(const lcdv_display *display, lcdv_screen_text *text);

#endif
