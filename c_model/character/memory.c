// The address counter, the data register and the two RAMs.
#include "c_model/character/chip.h"

enum { END_OF_ONE_LINE = CELLS - 1, END_OF_LINE_ONE = LINE_CELLS - 1 };
enum { END_OF_LINE_TWO = LINE_TWO + LINE_CELLS - 1 };

bool lcdv_character_address_exists(int two_lines, int address) {
  bool with_one_line = address < CELLS;
  bool with_two_lines = address % LINE_TWO < LINE_CELLS;
  return (two_lines != 1 && with_one_line) || (two_lines != 0 && with_two_lines);
}

static bool is_outside_ddram(const character_chip *chip) {
  return chip->reg[REG_IN_CGRAM] == 0 && chip->reg[REG_ADDRESS] != UNSET &&
         !lcdv_character_address_exists(chip->reg[REG_TWO_LINES], chip->reg[REG_ADDRESS]);
}

void lcdv_character_check_address(lcdv_model *model, const char *use) {
  const character_chip *chip = chip_of(model);
  if (is_outside_ddram(chip)) {
    lcdv_character_fault(model, RULE_ADDRESS, "%s DDRAM address %02Xh, which does not exist: %s",
                         use, (unsigned)chip->reg[REG_ADDRESS],
                         chip->reg[REG_TWO_LINES] == 0
                             ? "one-line mode has 00h to 4Fh"
                             : "line one is 00h to 27h, and line two 40h to 67h");
  }
}

static int next_in_ddram(int address, bool two_lines, bool forwards) {
  int last = two_lines ? END_OF_LINE_TWO : END_OF_ONE_LINE;
  if (address == (forwards ? last : 0)) {
    return forwards ? 0 : last;
  }
  if (two_lines && address == (forwards ? END_OF_LINE_ONE : LINE_TWO)) {
    return forwards ? LINE_TWO : END_OF_LINE_ONE;
  }
  return (address + (forwards ? 1 : -1)) % DDRAM_ADDRESSES;
}

static int next_address(const character_chip *chip, int forwards) {
  int address = chip->reg[REG_ADDRESS];
  if (address == UNSET || forwards == UNSET || chip->reg[REG_IN_CGRAM] == UNSET) {
    return UNSET;
  }
  if (chip->reg[REG_IN_CGRAM]) {
    return (address + (forwards ? 1 : CGRAM_SIZE - 1)) % CGRAM_SIZE;
  }
  if (chip->reg[REG_TWO_LINES] != UNSET) {
    return next_in_ddram(address, chip->reg[REG_TWO_LINES], forwards);
  }
  int next = next_in_ddram(address, true, forwards);
  return next == next_in_ddram(address, false, forwards) ? next : UNSET;
}

void lcdv_character_move_address(character_chip *chip, int forwards) {
  chip->reg[REG_ADDRESS] = next_address(chip, forwards);
}

void lcdv_character_shift_display(character_chip *chip, int leftwards) {
  int *shift = &chip->reg[REG_DISPLAY_SHIFT];
  *shift = *shift == UNSET || leftwards == UNSET ? UNSET
                                                 : (*shift + (leftwards ? 1 : CELLS - 1)) % CELLS;
}

// NULL where the counter is unknown, or points at no cell.
static lcdv_byte *addressed_cell(character_chip *chip) {
  int address = chip->reg[REG_ADDRESS];
  if (address == UNSET || chip->reg[REG_IN_CGRAM] == UNSET || is_outside_ddram(chip)) {
    return NULL;
  }
  return chip->reg[REG_IN_CGRAM] ? &chip->cgram[address] : &chip->ddram[address];
}

void lcdv_character_load_data_register(character_chip *chip) {
  const lcdv_byte *cell = addressed_cell(chip);
  chip->data_register = cell ? *cell : (lcdv_byte){0};
  chip->stale_since = NULL;
}

void lcdv_character_spoil_data_register(character_chip *chip, const char *since) {
  chip->data_register = (lcdv_byte){0};
  chip->stale_since = since;
}

// The byte went somewhere unknown, so a cell stays known only where it agrees with the byte.
static void write_anywhere(lcdv_byte *cells, size_t count, lcdv_byte byte) {
  for (size_t i = 0; i < count; i++) {
    cells[i].known &= (uint8_t)(byte.known & ~(cells[i].value ^ byte.value));
    cells[i].value &= cells[i].known;
  }
}

void lcdv_character_write(lcdv_model *model, lcdv_byte byte) {
  character_chip *chip = chip_of(model);
  int in_cgram = chip->reg[REG_IN_CGRAM];
  lcdv_byte *cell = addressed_cell(chip);
  if (cell) {
    *cell = byte;
  } else if (is_outside_ddram(chip)) {
    lcdv_character_check_address(model, "a write to");
  } else {
    write_anywhere(chip->ddram, in_cgram == 1 ? 0 : DDRAM_ADDRESSES, byte);
    write_anywhere(chip->cgram, in_cgram == 0 ? 0 : CGRAM_SIZE, byte);
  }
  if (in_cgram != 1 && chip->reg[REG_SHIFT_ON_WRITE] != 0) {
    bool is_sure = in_cgram == 0 && chip->reg[REG_SHIFT_ON_WRITE] == 1;
    lcdv_character_shift_display(chip, is_sure ? chip->reg[REG_INCREMENT] : UNSET);
  }
  lcdv_character_move_address(chip, chip->reg[REG_INCREMENT]);
  lcdv_character_spoil_data_register(chip, "a data write");
}

void lcdv_character_read(lcdv_model *model) {
  character_chip *chip = chip_of(model);
  if (chip->stale_since) {
    lcdv_character_fault(model, RULE_STALE_READ,
                         "this read returns no valid data, since no address was set after %s",
                         chip->stale_since);
  }
  lcdv_character_check_address(model, "a read from");
  chip->cgram_was_read = chip->reg[REG_IN_CGRAM] == 1;
  lcdv_character_move_address(chip, chip->reg[REG_INCREMENT]);
  lcdv_character_load_data_register(chip);
}
