// One chip at byte level: its commands, registers, RAM and picture. A family (page-addressed,
// character, ...) supplies the behaviour, and the part the data.
#ifndef C_MODEL_MODEL_H
#define C_MODEL_MODEL_H

#include "c_model/findings.h"
#include "c_model/part.h"
#include "c_model/picture.h"

typedef enum {
  LCDV_COMMAND,
  LCDV_DATA_WRITE,
  LCDV_STATUS_READ,
  LCDV_DATA_READ,
} lcdv_access;

static inline bool lcdv_is_read(lcdv_access access) {
  return access >= LCDV_STATUS_READ;
}

// On the stream bus a data write is one XSCL nibble, and a command is one LP pulse whose byte
// carries the levels of these pins.
enum { LCDV_LINE_YD = 1, LCDV_LINE_FR = 2, LCDV_LINE_DOFF = 4, LCDV_LINE_SHL = 8 };

// One strobe, or eight serial clocks. On 6800-4bit the nibble is in bits 7 to 4, bits 3 to 0 are
// unknown, and the model pairs nibbles as the chip does. On spi3 every byte arrives as a command,
// and the model knows which ones a length command made data.
typedef struct {
  lcdv_access access;
  lcdv_byte byte;  // written; on a read, what a real chip was seen to drive (else nothing known)
  lcdv_time start; // of the strobe
  lcdv_time time;  // of the latching edge
} lcdv_cycle;

// What the chip made of a cycle.
typedef struct {
  bool complete;    // false for the first nibble of a pair; nothing below is set then
  bool lone_nibble; // one strobe of a 4-bit bus that the chip took as a whole byte
  bool is_operand;  // the second byte of `command`
  lcdv_access access;
  lcdv_byte byte;              // the whole byte written or returned
  const lcdv_command *command; // NULL for data, status and codes outside the table
  int page, column;            // where the address counter stood before; -1 if unknown or absent
} lcdv_effect;

typedef enum {
  LCDV_START_POWER_ON,   // time 0 is power-on
  LCDV_START_UNKNOWN,    // the trace begins at some later time: state is unknown until it is set
  LCDV_START_INITIALISED // likewise, but the usual set-up is done and the display is on
} lcdv_start;

// A character ROM: for each code, rows from the top, with the leftmost dot in bit 4.
enum { LCDV_GLYPH_ROWS = 16 };
typedef struct {
  uint8_t rows[256][LCDV_GLYPH_ROWS];
} lcdv_rom;

// The board around a chip. Zero is the default of every field after `timing`.
typedef struct {
  const lcdv_part *part;
  lcdv_bus bus;
  lcdv_timing timing;
  int chips; // 2 for a module of two; 0 means 1
  lcdv_glass glass;
  lcdv_start start;
  lcdv_time sample_period; // of a capture; 0 where times are exact
  bool recorded;           // the trace is given: reads are compared with it, not answered
  uint32_t oscillator_hz;  // the module's own frequency; 0 for the datasheet's range
  const lcdv_rom *rom;     // NULL for the built-in glyphs
} lcdv_board;

typedef struct lcdv_model {
  const lcdv_board *board;
  const lcdv_part *part;
  int chip;                // 0, or 1 for the second chip of a module
  lcdv_findings *findings; // NULL on the reference model
  lcdv_time now;           // of the cycle or reset in hand
  lcdv_time reset_until;   // the status byte shows a reset until then
  const lcdv_command *decode[256];
  max_align_t state[]; // the family's
} lcdv_model;

typedef enum { LCDV_DISPLAY_RAM, LCDV_DDRAM, LCDV_CGRAM } lcdv_memory;

typedef struct {
  const char *name; // lower case with underscores, as `expect register` takes it
  int value;        // LCDV_REGISTER_UNKNOWN before it is first set
} lcdv_register;

enum { LCDV_REGISTER_UNKNOWN = -1, LCDV_MAX_REGISTERS = 40 };
enum { LCDV_MAX_TEXT_LINES = 4, LCDV_TEXT_LINE_SIZE = 80 * 4 + 1 };

typedef struct {
  int line_count;
  char lines[LCDV_MAX_TEXT_LINES][LCDV_TEXT_LINE_SIZE]; // UTF-8
  bool is_hidden; // the display is off, or not known to be on, with characters behind it
  char held[LCDV_MAX_TEXT_LINES][LCDV_TEXT_LINE_SIZE]; // the lines if it were on
} lcdv_screen_text;

// One step of waking a chip after power-on: a wait, then, if `sends`, a single strobe.
typedef struct {
  lcdv_time wait;
  bool sends;
  uint8_t command;
} lcdv_wake_step;

enum { LCDV_MAX_WAKE_STEPS = 8 };

// A figure that a run works out for the report, such as the LCD drive voltage.
typedef struct {
  const char *name; // the JSON key: "lcd_volts"
  const char *label;
  const char *unit;
  double value;
} lcdv_figure;

enum { LCDV_MAX_FIGURES = 4 };

typedef struct lcdv_family {
  const char *name;
  size_t state_size; // the state holds no pointer into itself, so a model can be copied
  lcdv_rules rules;  // every usage rule that the family reports

  void (*power_on)(lcdv_model *model, lcdv_start start); // the state arrives zeroed
  void (*cycle)(lcdv_model *model, const lcdv_cycle *cycle, lcdv_effect *effect);
  // The dot grid of this chip. In a module of two it has every line of the duty.
  void (*render)(const lcdv_model *model, lcdv_picture *grid);
  // RAM as the host addresses it; false where there is no such cell. Only display RAM has pages.
  bool (*cell)(const lcdv_model *model, lcdv_memory memory, int page, int column, lcdv_byte *byte);
  size_t (*registers)(const lcdv_model *model, lcdv_register out[LCDV_MAX_REGISTERS]);

  // The rest may be NULL.
  void (*reset)(lcdv_model *model);    // by the pin
  void (*deselect)(lcdv_model *model); // serial buses
  void (*resume)(lcdv_model *model);   // after a gap in the trace, which may end inside a transfer
  // What a read strobe that starts at `time` would drive, in the same bits as lcdv_cycle.byte.
  // On a recorded trace, bits that a real chip may set either way (its busy flag) are unknown.
  lcdv_byte (*answer)(const lcdv_model *model, lcdv_access access, lcdv_time time);
  // When the slowest chip would accept the next strobe.
  lcdv_time (*ready_at)(const lcdv_model *model);
  // The waits and strobes from power-on until the chip takes whole bytes on the board's bus.
  size_t (*wake)(const lcdv_board *board, lcdv_wake_step out[LCDV_MAX_WAKE_STEPS]);
  void (*finish)(lcdv_model *model); // rules that only the end of a run can decide
  void (*text)(const lcdv_model *model, lcdv_screen_text *text);
  // The code that shows a Unicode character, or -1.
  int (*encode)(const lcdv_part *part, uint32_t code_point);
  size_t (*figures)(const lcdv_model *model, lcdv_figure out[LCDV_MAX_FIGURES]);
  bool chips_stack; // a module's second chip is below the first, not to its right
} lcdv_family;

// The board must outlive the model. Returns NULL when memory runs out; release with free().
lcdv_model *lcdv_model_new(const lcdv_board *board, int chip, lcdv_findings *findings);
size_t lcdv_model_size(const lcdv_model *model);

// Starts afresh, as after switching the supply off and on.
void lcdv_model_power_on(lcdv_model *model, lcdv_time time);
void lcdv_model_reset(lcdv_model *model, lcdv_time time);

static inline void lcdv_model_cycle(lcdv_model *model, const lcdv_cycle *cycle,
                                    lcdv_effect *effect) {
  model->now = cycle->time;
  *effect = (lcdv_effect){
      .complete = true, .access = cycle->access, .byte = cycle->byte, .page = -1, .column = -1};
  model->part->family->cycle(model, cycle, effect);
}

// Nothing is known of the answer where the family has no reads.
lcdv_byte lcdv_model_answer(const lcdv_model *model, lcdv_access access, lcdv_time time);

// "AF display on/off", "20 operand of electronic volume", "data 7F", "status 60".
typedef struct {
  char text[64];
} lcdv_effect_text;

lcdv_effect_text lcdv_describe(const lcdv_effect *effect);

#endif
