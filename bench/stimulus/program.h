// A stimulus as a list of steps. A long one spills to a temporary file, so memory stays flat.
#ifndef BENCH_STIMULUS_PROGRAM_H
#define BENCH_STIMULUS_PROGRAM_H

#include "c_model/model.h"
#include "vcd/io/failure.h"

typedef enum {
  STEP_WRITE,
  STEP_NIBBLE, // a write of one strobe, from bits 7 to 4
  STEP_READ,
  STEP_INTERRUPT,
  STEP_WAIT,
  STEP_STALL,
  STEP_RESET,
  STEP_RESET_PULSE, // without the waits and strobes that wake a character part
  STEP_POWER_ON,
  STEP_CHIPS,
  STEP_BUSY,
  STEP_EXPECT_CELL,
  STEP_EXPECT_DOT,
  STEP_EXPECT_TEXT,
  STEP_EXPECT_REGISTER,
  STEP_EXPECT_FRAME,
  STEP_EXPECT_FINDING,
  STEP_REPEAT,
  STEP_END,
} step_kind;

typedef enum { BUSY_WAIT, BUSY_COUNT, BUSY_POLL, BUSY_IGNORE } busy_policy;
extern const char *const busy_policy_names[BUSY_IGNORE + 1];

enum { STEP_BYTES = 13, PROGRAM_MAX_DEPTH = 16 };

typedef struct {
  uint8_t kind;   // step_kind
  uint8_t access; // lcdv_access, of traffic
  uint16_t file;
  uint32_t line;
  union {
    struct {
      uint16_t left; // bytes of the statement from here on, as far as one spi3 run could take
      uint8_t count;
      uint8_t bytes[STEP_BYTES];
    } write;            // also STEP_NIBBLE
    lcdv_byte expected; // STEP_READ: the bits that must be so
    struct {
      uint32_t clocks;
      uint8_t byte;
    } interrupt;
    int64_t amount; // a time, clocks, a count of repeats, a set of chips or a busy_policy
    struct {
      int page, column;
      lcdv_memory memory;
      lcdv_byte expected;
    } cell;
    struct {
      int x, y;
      lcdv_dot expected;
    } dot;
    struct {
      const char *text; // the text, register, picture file or rule; kept by the program
      int number;       // the line of text, or the register's value
    } named;
  };
} step;

lcdv_effect_text cell_name(lcdv_memory memory, int page, int column); // "RAM page 0, column 5"
const char *dot_name(lcdv_dot dot);

typedef struct program program;

program *program_new(void);
void program_free(program *self);

// Fails if the temporary file cannot be written.
bool program_add(program *self, const step *next, failure *why);
// A copy that lasts as long as the program.
const char *program_keep(program *self, const char *text);
// Likewise for the path of a file that the stimulus reads. The second gives NULL past the last.
const char *program_keep_path(program *self, const char *path);
const char *program_path_at(const program *self, size_t index);
// The number by which steps name a file.
uint16_t program_add_file(program *self, const char *name);
lcdv_origin program_origin(const program *self, const step *at);

// A place in a program, with its repeats unrolled. Starts zeroed.
typedef struct {
  uint64_t next;
  size_t depth;
  struct {
    uint64_t start;
    int64_t left;
  } loops[PROGRAM_MAX_DEPTH + 1]; // the last is for a run of one byte
} program_cursor;

// Sets `*found` to the next step, never a repeat or its end, or to NULL at the end. The step lasts
// until the next call.
bool program_next(program *self, program_cursor *cursor, const step **found, failure *why);

#endif
