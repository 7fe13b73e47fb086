// The state of reading one stimulus, shared by the files that each know some of its statements.
#ifndef BENCH_STIMULUS_PARSER_H
#define BENCH_STIMULUS_PARSER_H

#include <sys/types.h>

#include "bench/stimulus/stimulus.h"
#include "bench/stimulus/words.h"
#include "c_model/display.h"

// What playing some lines will take, with their repeats unrolled.
typedef struct {
  int64_t steps;
  lcdv_time waiting;
} play_cost;

typedef struct {
  bool is_repeat;
  bool is_skipped;
  int64_t times;
  uint32_t line;
  play_cost before;
} block;

typedef struct {
  const char *name;
  uint16_t number;
  uint32_t line;
  dev_t device;
  ino_t inode;
  size_t outer_blocks; // those that the including files opened
} source;

typedef struct {
  const stimulus_options *overrides;
  stimulus *out;

  stimulus_options settings;
  lcdv_origin part_place, bus_place, vdd_place, module_place;
  bool is_settled; // the board is fixed, and traffic may follow

  source sources[PROGRAM_MAX_DEPTH + 1];
  size_t source_count;
  int include_count;
  block blocks[PROGRAM_MAX_DEPTH];
  size_t block_count;
  play_cost cost;
  bool failure_has_place;

  unsigned chips;      // those that get what follows
  bool frame_sign;     // the stream bus's FR, which alternates with each image
  uint8_t *bytes;      // room for one statement's
  lcdv_display *probe; // tells which cells and registers the part has
} parser;

typedef struct {
  const char *name;
  bool (*parse)(parser *self, words *line, failure *why);
} statement;

// Each list ends with a NULL name.
extern const statement setting_statements[];
extern const statement traffic_statements[];

bool parse_expectation(parser *self, words *line, failure *why);
bool parse_image(parser *self, words *line, failure *why);

// Fixes the board from the settings so far.
bool parser_settle(parser *self, failure *why);

lcdv_origin parser_place(const parser *self);
// Puts `place` in front of the message, in place of the present line.
bool parser_blame(parser *self, lcdv_origin place, failure *why);
// The path of a file that the present one names.
const char *parser_path(parser *self, const char *name);

// Lines that are for another bus are read for their form alone.
bool parser_is_skipping(const parser *self);

bool parser_add(parser *self, step next, failure *why);
// A long run is kept as a loop, so that a short line cannot fill the disk with steps.
bool parser_add_times(parser *self, step next, int64_t times, failure *why);
bool parser_add_bytes(parser *self, lcdv_access access, const uint8_t *bytes, size_t count,
                      failure *why);
// The part's own commands for an address. `page` is ignored on a part without pages.
bool parser_add_address(parser *self, int page, int column, failure *why);
// Adds to the cost of playing, and fails past the limits.
bool parser_charge(parser *self, play_cost cost, int64_t times, failure *why);

#endif
