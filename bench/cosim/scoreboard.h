// Holds the reference models, and compares with them what arrives at the virtual display: each
// transfer, each byte read back, and the registers, RAM and picture.
#ifndef BENCH_COSIM_SCOREBOARD_H
#define BENCH_COSIM_SCOREBOARD_H

#include "c_model/display.h"

typedef struct {
  lcdv_access access;
  lcdv_byte byte;
  bool follows_polls; // status reads may come first
  lcdv_origin origin;
} sent_cycle;

typedef struct {
  lcdv_access access;
  lcdv_byte reference; // what the reference model answers
  lcdv_byte expected;  // the bits that the stimulus asks for
  uint8_t timed_bits;  // those that the reference cannot know, having no clock
  lcdv_origin origin;
} awaited_read;

// More than the longest skew can hold in flight.
enum { SCOREBOARD_CYCLES = 4096, SCOREBOARD_READS = 8 };

typedef struct {
  sent_cycle cycles[SCOREBOARD_CYCLES];
  uint64_t sent, arrived;
} cycle_queue;

typedef struct {
  lcdv_display *display;
  int chips;
  lcdv_model *reference[LCDV_MAX_CHIPS];
  lcdv_origin latest_origin;
  uint64_t reads_sent, reads_done;
  awaited_read reads[SCOREBOARD_READS];
  cycle_queue queues[LCDV_MAX_CHIPS];
  lcdv_picture pictures[2]; // room for comparing
} scoreboard;

scoreboard *scoreboard_open(lcdv_display *display);
void scoreboard_close(scoreboard *self);

static inline void scoreboard_send(scoreboard *self, int chip, sent_cycle cycle) {
  cycle_queue *queue = &self->queues[chip];
  queue->cycles[queue->sent++ % SCOREBOARD_CYCLES] = cycle;
}

static inline void scoreboard_await_read(scoreboard *self, awaited_read read) {
  self->reads[self->reads_sent++ % SCOREBOARD_READS] = read;
}

// The master has returned a byte to its host.
void scoreboard_read_done(scoreboard *self, lcdv_byte byte, lcdv_time time);

// Forgets the cycles that have not reached a chip, and returns how many there were.
uint64_t scoreboard_cancel(scoreboard *self, int chip);
// With the bus idle: reports whatever was sent and has not arrived.
void scoreboard_check_arrivals(scoreboard *self, lcdv_time time);
// With the bus idle: reports the first difference in the registers, the RAM and the picture.
void scoreboard_compare_state(scoreboard *self, lcdv_time time);

#endif
