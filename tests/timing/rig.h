// Plays a list of edges, given in any order, into a virtual display.
#ifndef TESTS_TIMING_RIG_H
#define TESTS_TIMING_RIG_H

#include "c_model/display.h"
#include "tests/timing/reading.h"

// Far beyond every limit, and a start far beyond every power-on wait.
#define AMPLE LCDV_MS
#define FIRST_TRANSFER LCDV_S

enum { MAX_EDGES = 128 };

typedef struct {
  lcdv_time time;
  uint32_t pins;
  uint32_t level;
  bool floats;
} edge;

typedef struct {
  const read_table *table;
  lcdv_display *display;
  lcdv_pin_event pins;
  edge edges[MAX_EDGES]; // in time order
  size_t edge_count;
  size_t played;
} rig;

// An idle, selected bus at the table's supply.
void rig_open(rig *self, const read_table *table);
void rig_close(rig *self);

void rig_set(rig *self, lcdv_time time, uint32_t pins, bool high);
void rig_drive_data(rig *self, lcdv_time time, uint8_t byte);
void rig_float_data(rig *self, lcdv_time time);
void rig_reset_pulse(rig *self, lcdv_time start, lcdv_time end);
// Moves WR, RD or E alone.
void rig_strobe(rig *self, lcdv_direction direction, lcdv_time start, lcdv_time end);

// Plays every edge up to and including `time`.
void rig_play(rig *self, lcdv_time time);

#endif
