// Character controllers in the manner of the HD44780: DDRAM, CGRAM, a cursor and a busy flag.
#ifndef C_MODEL_CHARACTER_FAMILY_H
#define C_MODEL_CHARACTER_FAMILY_H

#include "c_model/model.h"

// Execution times are printed for this oscillator, and scale inversely with it.
enum { LCDV_REFERENCE_HZ = 270000 };

// What depends on the supply, apart from the AC tables.
typedef struct {
  int vdd_min_mv;
  uint32_t typical_hz;
  uint32_t slowest_hz;
  lcdv_time power_on_wait;    // before initialising by instruction; 0 if none is printed
  bool reset_time_is_printed; // so a host may wait for the power-on reset alone
} lcdv_character_grade;

typedef struct {
  int columns, rows;              // the usual glass
  int rom_rows;                   // the height of the tallest glyphs
  lcdv_character_grade grades[2]; // the higher supply first
  lcdv_time data_busy;            // execution time of a data write or read
  lcdv_time reset_time;           // of the power-on reset; 0: as long as the clear that it runs
  lcdv_time start_up_waits[2];    // between the three start-up function sets; 0 if not printed
  int address_lag_half_clocks;    // from the fall of the busy flag until the counter has moved
  int ready_margin_half_clocks;   // from the fall of the busy flag until E may fall
  bool starts_with_two_lines;
  bool has_tall_font;   // function set has the F bit, for 5x10 dots
  bool format_is_fixed; // N and F may not change once another instruction has run
  bool cgram_read_upsets_shift;
} lcdv_character_traits;

enum { LCDV_CHARACTER_COMMAND_COUNT = 8 };

extern const lcdv_family lcdv_character_family;
extern const lcdv_command lcdv_hd44780_commands[LCDV_CHARACTER_COMMAND_COUNT];
extern const lcdv_command lcdv_s6a0071_commands[LCDV_CHARACTER_COMMAND_COUNT];

// How long a host must wait between the poll that finds the chip ready and the next falling E.
// 0 for parts that ask for no such wait, those of other families included.
lcdv_time lcdv_character_poll_margin(const lcdv_board *board);

// What holds for every part of the family, for the lists of its series.
#define LCDV_CHARACTER_INFERRED                                                                    \
  "The address counter wraps from 4Fh, or with two lines from 67h, to 00h, and back the same "     \
  "way. In CGRAM it wraps from 3Fh, and bit 6 of the status is 0.",                                \
      "A write to a DDRAM address that does not exist is dropped, and the counter moves on by "    \
      "one.",                                                                                      \
      "A change of the line count leaves each character at its address.",                          \
      "With four data lines wired, the open DB3 to DB0 read high, so the lone nibble 2 is 2Fh.",   \
      "In 4-bit mode every second E pulse completes a byte, with the RS and R/W of that pulse. "   \
      "The chip must be ready for the first nibble."

#define LCDV_CHARACTER_NOT_MODELLED                                                                \
  "The maker's dot patterns. The built-in glyphs show the same characters; a ROM file gives "      \
  "the exact dots.",                                                                               \
      "The blink rate: a blinking cell is always drawn filled. No cursor is drawn while the "      \
      "counter is in CGRAM.",                                                                      \
      "A busy flag that falls while E is held high: each read gives its level at the rise of E."

#endif
