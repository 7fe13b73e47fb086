// An annotated waveform of a display's pins, and a GTKWave view of it. The file holds no date and
// no tool's name, so the same traffic always gives the same bytes.
#ifndef VCD_WRITE_WAVE_H
#define VCD_WRITE_WAVE_H

#include "c_model/display.h"
#include "vcd/write/merge.h"

typedef struct wave_writer wave_writer;

// A `path` that ends in .fst is converted by vcd2fst; any other is VCD.
wave_writer *wave_open(const char *path, const char *view_path, const lcdv_display_setup *setup,
                       failure *why);

// What the display's observer sees.
void wave_pins(wave_writer *self, const lcdv_pin_event *pins, const lcdv_drive *drive);
void wave_transfer(wave_writer *self, const lcdv_transfer *transfer);
void wave_reset(wave_writer *self, lcdv_time time);
void wave_power(wave_writer *self, lcdv_time time);
void wave_finding(wave_writer *self, const lcdv_finding *finding, lcdv_time time);

// Adds a simulator's own signals. Its file need not exist before wave_finish().
void wave_add_guest(wave_writer *self, guest_wave guest);

bool wave_finish(wave_writer *self, lcdv_time end, failure *why);
// Leaves earlier files as they were unless the wave was finished. Takes NULL.
void wave_free(wave_writer *self);

#endif
