// Writes random stimulus text as a row of scenes, with a blank line after each. A scene is legal
// whatever came before it, and sets up all that its expectations rely on, so any may be left out.
#ifndef BENCH_REGRESS_TRAFFIC_WRITER_H
#define BENCH_REGRESS_TRAFFIC_WRITER_H

#include <stdio.h>

#include "bench/regress/traffic/dice.h"
#include "bench/stimulus/program.h"

typedef struct {
  FILE *out;
  dice *dice;
  const lcdv_board *board;
  int byte_clocks;     // that the master takes for one transfer
  int64_t transfers;   // written so far
  size_t next_command; // rows of the command table are taken in turn, so that none is missed
  bool has_both_chips; // selected, which rules out reads
  int64_t clock_hz;
  int64_t busy_clocks; // an estimate of those spent on counting or polling a busy chip
} writer;

typedef struct {
  int weight;
  void (*write)(writer *self);
} scene;

enum { MAX_EDGE_COLUMNS = 5 };

// The addresses at which a part's RAM begins and ends, as lcdv_effect gives them.
typedef struct {
  int columns[MAX_EDGE_COLUMNS];
  size_t column_count;
  int last_page; // 0 without pages
  int first_page;
} ram_edges;

// What differs between the families of parts.
typedef struct {
  const lcdv_family *family;
  const scene *scenes;
  size_t scene_count;
  ram_edges (*edges)(const lcdv_part *part);
} dialect;

extern const dialect page_dialect, character_dialect, segment_dialect, raster_dialect;

const dialect *dialect_of(const lcdv_part *part);

bool board_can_access(const lcdv_board *board, lcdv_access access);
bool board_can_poll(const lcdv_board *board);
bool board_can_have_two_chips(const lcdv_board *board);
// The opcodes that a host may send for a row of the command table, in rising order. With NULL,
// those of no row.
size_t board_opcodes(const lcdv_board *board, const lcdv_command *command, uint8_t out[256]);

// ---- Pieces of scenes ----

LCDV_PRINTF(2) void write_line(writer *self, const char *format, ...);
// `lead` and the bytes, which are not counted as transfers.
void write_bytes(writer *self, const char *lead, const uint8_t *bytes, int count);
void write_command(writer *self, unsigned byte);
// Random data. `bytes` gets a copy; it may be NULL.
void write_data(writer *self, int count, uint8_t *bytes);
void write_any_reads(writer *self, int count);
// Now and then, a stall of about a transfer's length.
void write_hesitation(writer *self);
bool writer_can_read(const writer *self);
// An opcode of the next row of the command table, most often its lowest or highest.
const lcdv_command *pick_command(writer *self, uint8_t *opcode);

// ---- Scenes for any part ----

void scene_command(writer *self);
void scene_stray_code(writer *self);
void scene_medley(writer *self); // single accesses of every kind, in any order
void scene_pause(writer *self);
void scene_reset(writer *self);
void scene_interrupt(writer *self);
void scene_choose_chip(writer *self);
void scene_choose_policy(writer *self);

#endif
