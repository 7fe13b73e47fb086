// A GTKWave save file: the signals in groups, markers on the first violations, and where to open.
#ifndef VCD_WRITE_VIEW_H
#define VCD_WRITE_VIEW_H

#include "vcd/write/signals.h"

enum { VIEW_MAX_MARKERS = 26 };

typedef struct {
  char rule[SIGNAL_TEXT_SIZE];
  lcdv_severity severity;
  lcdv_time time;
  lcdv_time interval; // the longer of the measured and the required one; 0 if there is none
} view_marker;

// Starts zeroed.
typedef struct {
  view_marker markers[VIEW_MAX_MARKERS]; // the first occurrence of each rule
  size_t marker_count;
  int transfers_seen;               // up to the few that the view opens on
  lcdv_time first_start, first_end; // of those
  lcdv_time shortest;               // transfer
} wave_view;

void view_note_transfer(wave_view *self, const lcdv_transfer *transfer);
void view_note_finding(wave_view *self, const lcdv_finding *finding, lcdv_time time);

// `origin` is the time that the waveform writes as 0.
void view_write(const wave_view *self, const wave_signals *signals, const char *wave_path,
                lcdv_time origin, FILE *out);

#endif
