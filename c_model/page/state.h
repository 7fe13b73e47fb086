// The state of a page-addressed chip, and what the files of this folder share.
#ifndef C_MODEL_PAGE_STATE_H
#define C_MODEL_PAGE_STATE_H

#include "c_model/page/commands.h"
#include "c_model/page/rules.h"

enum { PAGE_MAX_PAGES = LCDV_PICTURE_MAX_HEIGHT / 8 + 1 };

// The column counter. Its two halves are set apart, so each can be unknown by itself.
typedef struct {
  int value;
  unsigned unknown_bits;
  int surplus; // accesses since it reached the end of the page, the one to the last column included
} page_counter;

// What the usage rules remember about the supply.
typedef struct {
  bool lit;            // the display is on, and not in power save
  int power;           // while it was last lit
  unsigned faults;     // that hold now
  unsigned standing;   // that have held ever since it was lit
  unsigned bookmarked; // that began at the findings' bookmark
  bool starting;       // the supply is on and awaits its completion command
  bool too_high;
  lcdv_time booster_at, regulator_at;
} page_watch;

typedef struct {
  int plain_columns; // a write to a column below this needs no checks; 0 until that is worked out
  page_counter column;
  int registers[PAGE_REGISTER_COUNT]; // but for PAGE_COLUMN, which is `column`
  uint32_t present;                   // PAGE_BIT of each register that the part has
  uint32_t untouched;                 // of those that no command has set since their reset
  bool settings_changed;              // by the command in hand

  lcdv_geometry geometry; // the part's, kept within what fits here
  int pages;              // without the icon page, which comes next

  lcdv_byte latch;
  page_counter saved_column;
  bool carried_in_modify;
  bool lost_by_end; // an End outside read-modify-write made the column unknown
  bool forgotten;   // a write to an unknown column has already cost the cells that it could hit

  bool awaits_operand;
  bool interrupted;       // by data, which has been reported
  uint8_t opcode;         // that awaits it
  uint8_t ate_display_on; // the opcode whose operand was a display-on code; else 0
  int data_left;          // spi3: bytes still owed to the length command
  bool reset_by_command;  // and nothing but status reads since
  bool joined_late;       // the trace began in mid-traffic, and has shown no reset pulse
  bool out_of_step;       // so the next command byte may really be an operand, or spi3 data
  uint32_t address_seen;  // meanwhile on spi3: the purposes of the latest address-like bytes

  page_watch watch;
  lcdv_byte ram[PAGE_MAX_PAGES][LCDV_PICTURE_MAX_WIDTH];
} page_state;

static inline page_state *page_state_of(lcdv_model *model) {
  return (page_state *)(void *)model->state;
}

static inline const page_state *page_view_of(const lcdv_model *model) {
  return (const page_state *)(const void *)model->state;
}

static inline const page_traits *page_traits_of(const lcdv_model *model) {
  return model->part->traits;
}

static inline bool page_has(const page_state *state, page_register name) {
  return (state->present & PAGE_BIT(name)) != 0;
}

static inline int page_column_of(const page_state *state) {
  return state->column.unknown_bits != 0 ? PAGE_UNKNOWN : state->column.value;
}

// The value that a command carries.
static inline int page_value(const lcdv_model *model, uint8_t opcode, uint8_t operand) {
  const lcdv_command *command = model->decode[opcode];
  return command->operands != 0 ? operand : opcode & ~command->mask;
}

#define PAGE_REPORT(model, rule, ...)                                                              \
  lcdv_report((model)->findings, &lcdv_page_rules[rule], (model)->now, __VA_ARGS__)

// registers.c
const char *lcdv_page_register_name(page_register name);
void lcdv_page_set(lcdv_model *model, page_register name, int value);
void lcdv_page_apply_reset(lcdv_model *model, bool by_pin);
// Brings power save and the supply rules up to date with the registers.
void lcdv_page_settle(lcdv_model *model);
void lcdv_page_power_on(lcdv_model *model, lcdv_start start);
size_t lcdv_page_registers(const lcdv_model *model, lcdv_register out[LCDV_MAX_REGISTERS]);
lcdv_byte lcdv_page_status(const lcdv_model *model, lcdv_time time);

// memory.c
void lcdv_page_write(lcdv_model *model, lcdv_byte byte);
void lcdv_page_read(lcdv_model *model);
bool lcdv_page_cell(const lcdv_model *model, lcdv_memory memory, int page, int column,
                    lcdv_byte *byte);

// supply.c
size_t lcdv_page_figures(const lcdv_model *model, lcdv_figure out[LCDV_MAX_FIGURES]);
void lcdv_page_check_voltage(lcdv_model *model);

// display_faults.c
void lcdv_page_watch_display(lcdv_model *model);
void lcdv_page_finish_display(lcdv_model *model);

// glass.c
void lcdv_page_check_glass(lcdv_model *model);

#endif
