// The state of a character chip, and what the files of this folder share.
#ifndef C_MODEL_CHARACTER_CHIP_H
#define C_MODEL_CHARACTER_CHIP_H

#include "c_model/character/family.h"

enum { UNSET = LCDV_REGISTER_UNKNOWN };
enum { DDRAM_ADDRESSES = 0x80, CGRAM_SIZE = 0x40, CELLS = 80, LINE_CELLS = 40, LINE_TWO = 0x40 };
enum { BUSY_FLAG = 0x80, HIGH_NIBBLE = 0xF0, LOW_NIBBLE = 0x0F };
enum { FUNCTION_SET = 0x20, BIT_DL = 0x10, BIT_N = 0x08, BIT_F = 0x04 };

typedef enum {
  REG_EIGHT_BIT, // never UNSET: each reading assumes a width
  REG_TWO_LINES,
  REG_TALL_FONT,
  REG_DISPLAY_ON,
  REG_CURSOR,
  REG_BLINK,
  REG_INCREMENT,
  REG_SHIFT_ON_WRITE,
  REG_DISPLAY_SHIFT, // places to the left, 0 to 79
  REG_ADDRESS,
  REG_IN_CGRAM,
  REG_COUNT
} character_register;

typedef enum {
  RULE_BUSY,
  RULE_BUSY_SLOWEST,
  RULE_READY_MARGIN,
  RULE_POWER_ON_BUSY,
  RULE_POWER_ON_WAIT,
  RULE_START_UP_WAIT,
  RULE_LATE_FUNCTION_SET,
  RULE_NIBBLE_STEP,
  RULE_HALF_BYTE,
  RULE_BUS_WIDTH,
  RULE_UNKNOWN_COMMAND,
  RULE_ADDRESS,
  RULE_STALE_READ,
  RULE_SHIFT_AFTER_READ,
  RULE_COUNT
} character_rule;

extern const lcdv_rule lcdv_character_rules[RULE_COUNT];

// The instruction or data access that the chip took last, or an earlier one that outlasts it.
typedef struct {
  const char *name; // NULL before the first
  lcdv_time start;
  lcdv_time cost;     // at the reference oscillator
  lcdv_time longest;  // at the slowest
  bool seen_finished; // the host has read the busy flag low
  lcdv_time finished; // when, or the slowest chip's end if that is earlier
} character_operation;

typedef struct {
  bool reset_is_over; // the host has waited out the power-on reset, or seen it end
  bool any_access;    // other than a status read
  bool any_data;      // later function sets are no start-up sequence
  int run;            // 8-bit function sets in a row
  lcdv_time times[3]; // of the first three of them
  lcdv_time first_access;
  bool wait_is_open;    // the wait before it is yet to be judged
  bool format_is_given; // by the power-on reset or by a function set
  int fixed_format;     // the lines and font that other instructions have run with, or UNSET
  lcdv_time format_set_at;
} character_start_up;

typedef enum {
  STEP_JUST_SWITCHED,
  STEP_DOUBTFUL, // the first byte after the switch to 4 bits was no function set
  STEP_GOOD,
  STEP_LOST
} character_step;

typedef struct {
  bool has_first;        // a nibble waits for its partner
  lcdv_cycle first;      // for a read, with the chip's answer
  bool first_was_missed; // it came before the trace began
  character_step step;
  lcdv_time in_step_at; // the switch to 4 bits, or the last proof since
  bool was_proved;
  lcdv_access last_access; // of the last whole byte
  lcdv_time last_end;
  lcdv_time last_inner_gap;     // between its two nibbles
  lcdv_time shortest_inner_gap; // of any byte; 0 before the first
} character_pairing;

typedef struct {
  character_rule rule;
  lcdv_time time;
  bool is_wait;
  lcdv_time measured, minimum;
  char message[LCDV_MESSAGE_SIZE];
} character_fault;

typedef struct {
  int reg[REG_COUNT];
  lcdv_byte ddram[DDRAM_ADDRESSES]; // by address, so some cells exist in one line mode only
  lcdv_byte cgram[CGRAM_SIZE];
  lcdv_byte data_register; // what the next data read returns
  const char *stale_since; // why the data register does not hold the addressed byte, or NULL
  bool cgram_was_read;     // since the last DDRAM address
  character_operation operation;
  character_start_up start_up;
  character_pairing pairing;

  int penalty;       // for the faults that this reading lays on the host
  bool is_ruled_out; // it has mispaired nibbles
  bool has_unreported;
  character_fault unreported; // its first error while another reading was believed
} character_chip;

// A trace that begins in mid-traffic on four lines can be read in three ways: the chip is in 8-bit
// mode, or awaits a first nibble, or a second. Each is followed until the traffic rules it out.
enum { MAX_READINGS = 3, PENALTY_WARNING = 1, PENALTY_ERROR = 34, PENALTY_RULED_OUT = 100 };

typedef struct {
  character_chip readings[MAX_READINGS];
  int reading_count;
  int current;   // the one being run; between cycles, the one that is believed
  bool on_trial; // faults count against the reading, but are not reported
  lcdv_time powered_at;
} character_state;

static inline character_state *state_of(lcdv_model *model) {
  return (character_state *)model->state;
}

static inline const character_state *state_in(const lcdv_model *model) {
  return (const character_state *)model->state;
}

static inline character_chip *chip_of(lcdv_model *model) {
  return &state_of(model)->readings[state_of(model)->current];
}

static inline const character_chip *chip_in(const lcdv_model *model) {
  return &state_in(model)->readings[state_in(model)->current];
}

static inline const lcdv_character_traits *traits_of(const lcdv_part *part) {
  return part->traits;
}

// rules.c
LCDV_PRINTF(3)
void lcdv_character_fault(lcdv_model *model, character_rule rule, const char *format, ...);
// A fault only if `measured` is short of `minimum`.
LCDV_PRINTF(5)
lcdv_verdict lcdv_character_fault_if_short(lcdv_model *model, character_rule rule,
                                           lcdv_time measured, lcdv_time minimum,
                                           const char *format, ...);
void lcdv_character_report(lcdv_model *model, const character_fault *fault);

// commands.c
// Makes every register but the bus width unknown, and all RAM.
void lcdv_character_forget(character_chip *chip);
void lcdv_character_clear(character_chip *chip);

// memory.c
bool lcdv_character_address_exists(int two_lines, int address);
void lcdv_character_check_address(lcdv_model *model, const char *use);
void lcdv_character_move_address(character_chip *chip, int forwards);
void lcdv_character_shift_display(character_chip *chip, int leftwards);
void lcdv_character_load_data_register(character_chip *chip);
void lcdv_character_spoil_data_register(character_chip *chip, const char *since);
void lcdv_character_write(lcdv_model *model, lcdv_byte byte);
void lcdv_character_read(lcdv_model *model);

// busy.c
const lcdv_character_grade *lcdv_character_grade_of(const lcdv_board *board);
lcdv_time lcdv_character_typical(const lcdv_board *board, lcdv_time cost);
lcdv_time lcdv_character_slowest(const lcdv_board *board, lcdv_time cost);
void lcdv_character_begin(lcdv_model *model, const char *name, lcdv_time cost);
bool lcdv_character_is_surely_busy(const lcdv_model *model, lcdv_time time);
void lcdv_character_check_ready(lcdv_model *model, const lcdv_cycle *cycle);
void lcdv_character_saw_ready(lcdv_model *model, lcdv_time time);
lcdv_byte lcdv_character_status(const lcdv_model *model, lcdv_time time);
lcdv_time lcdv_character_ready_at(const lcdv_model *model);

// start_up.c
lcdv_time lcdv_character_reset_time(const lcdv_board *board); // of the slowest chip
lcdv_time lcdv_character_power_on_wait(const lcdv_board *board);
void lcdv_character_check_start_up(lcdv_model *model, const lcdv_cycle *cycle);
void lcdv_character_check_format(lcdv_model *model);
lcdv_time lcdv_character_start_up_ready_at(const lcdv_model *model);
size_t lcdv_character_wake(const lcdv_board *board, lcdv_wake_step out[LCDV_MAX_WAKE_STEPS]);

// interface.c
void lcdv_character_strobe(lcdv_model *model, const lcdv_cycle *cycle, lcdv_effect *effect);
lcdv_byte lcdv_character_drive(const lcdv_model *model, lcdv_access access, lcdv_time time);
void lcdv_character_check_last_byte(lcdv_model *model);

// readings.c
void lcdv_character_open_readings(lcdv_model *model, lcdv_start start);
void lcdv_character_cycle(lcdv_model *model, const lcdv_cycle *cycle, lcdv_effect *effect);

// screen.c
void lcdv_character_render(const lcdv_model *model, lcdv_picture *grid);
void lcdv_character_text(const lcdv_model *model, lcdv_screen_text *text);

#endif
