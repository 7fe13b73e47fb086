// A part is data: geometry, buses, a command table and AC tables. No logic tests its name.
#ifndef C_MODEL_PART_H
#define C_MODEL_PART_H

#include "c_model/timing.h"

struct lcdv_model;
struct lcdv_family;

// What generic code needs to know of a command: for drawing an image, diagnosing a picture and
// constraining random traffic. An address or line goes in the bits outside the command's mask, or
// in its operand.
typedef enum {
  LCDV_FOR_OTHER,
  LCDV_FOR_PAGE,
  LCDV_FOR_COLUMN, // the whole column; the DDRAM address on character parts
  LCDV_FOR_COLUMN_HIGH,
  LCDV_FOR_COLUMN_LOW,
  LCDV_FOR_START_LINE,
  LCDV_FOR_SEGMENT_ORDER,
  LCDV_FOR_COMMON_ORDER,
  LCDV_FOR_INVERSE,
  LCDV_FOR_DISPLAY_ON,
  LCDV_FOR_DATA_LENGTH, // spi3: operand n announces n + 1 data bytes
  LCDV_FOR_BUS_WIDTH,
  LCDV_FOR_RESET,
  LCDV_FOR_TEST // reserved by the maker
} lcdv_purpose;

// One row of a datasheet's command table. The first row that matches an opcode wins.
typedef struct {
  uint8_t mask;
  uint8_t value;
  uint8_t operands; // bytes that follow the opcode: 0 or 1
  const char *name;
  void (*execute)(struct lcdv_model *model, uint8_t opcode, uint8_t operand);
  lcdv_purpose purpose;
  lcdv_time busy; // execution time at the datasheet's reference oscillator; 0 if none
} lcdv_command;

typedef struct {
  int segments;     // segment outputs
  int commons;      // common outputs, the icon common included; 0 on a segment driver
  int columns;      // RAM columns
  int lines;        // RAM lines, without the icon line
  int duty;         // the most lines that are scanned, without the icon line
  int first_column; // the column on the lowest segment output, with normal segment order
  bool icon;        // an icon line follows the last page
} lcdv_geometry;

typedef enum {
  LCDV_RESET_NONE,      // no pin: a power-on circuit, a command, or nothing at all
  LCDV_RESET_LOW,       // RES, active low
  LCDV_RESET_PICKS_BUS, // either edge of RES resets; resting high selects 6800, low 8080
  LCDV_RESET_MODE_PINS  // SR1 and SR2 both low; their other levels select the bus
} lcdv_reset_style;

typedef struct lcdv_part {
  const char *id;             // lower case; a variant is "s1d15300-d10"
  const char *const *aliases; // NULL-terminated, or NULL
  const char *summary;        // a few words for the list of parts
  const struct lcdv_family *family;
  const void *traits; // the family's named data: column end, what each reset clears, and so on
  lcdv_geometry geometry;
  const lcdv_command *commands;
  size_t command_count;
  unsigned buses; // LCDV_ON_...
  const lcdv_ac_tables *ac;
  int vdd_min_mv; // the supply that the part allows; its AC tables may cover less
  int vdd_max_mv;
  lcdv_reset_style reset;
  bool has_cs;          // an active-low select
  bool has_cs2;         // and an active-high one
  bool command_is_high; // A0 high means a command
  bool has_status;      // a read with A0 at the command level returns a status byte
} lcdv_part;

// The parts of one datasheet or chapter. Each file of c_model/parts/ defines one of these, named
// lcdv_series_FILE, and the build collects them.
typedef struct {
  const char *id;        // the file's name
  const char *title;     // "Epson S1D15605 series"
  const char *datasheet; // maker, title and chapter, as a reader would look for it
  const lcdv_part *parts;
  size_t part_count;
  const char *const *inferred;     // NULL-terminated sentences: readings that the text leaves open
  const char *const *not_modelled; // NULL-terminated sentences
} lcdv_series;

const lcdv_series *lcdv_series_at(size_t index); // NULL past the last
const lcdv_part *lcdv_part_at(size_t index);     // NULL past the last
const lcdv_part *lcdv_part_named(const char *id_or_alias);
const lcdv_series *lcdv_series_of(const lcdv_part *part); // NULL for a user's own part

// The first command with that purpose, or NULL.
const lcdv_command *lcdv_command_for(const lcdv_part *part, lcdv_purpose purpose);

// Every pin that the part has on this bus, those of a second chip included if `chips` is 2.
uint32_t lcdv_part_pins(const lcdv_part *part, lcdv_bus bus, int chips);
// The pins without which the bus cannot be decoded.
uint32_t lcdv_part_required_pins(const lcdv_part *part, lcdv_bus bus);
// The level of each pin on an idle bus with the chip selected: how a board ties an unused one.
uint32_t lcdv_part_rest_levels(const lcdv_part *part, lcdv_bus bus);

#endif
