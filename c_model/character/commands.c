// The instructions.
#include <string.h>

#include "c_model/character/chip.h"

static int bit(uint8_t opcode, unsigned mask) {
  return (opcode & mask) != 0;
}

void lcdv_character_forget(character_chip *chip) {
  for (int i = REG_EIGHT_BIT + 1; i < REG_COUNT; i++) {
    chip->reg[i] = UNSET;
  }
  memset(chip->ddram, 0, sizeof chip->ddram);
  memset(chip->cgram, 0, sizeof chip->cgram);
  lcdv_character_spoil_data_register(chip, NULL);
}

static void go_home(character_chip *chip, const char *instruction) {
  chip->reg[REG_ADDRESS] = 0;
  chip->reg[REG_IN_CGRAM] = 0;
  chip->reg[REG_DISPLAY_SHIFT] = 0;
  chip->cgram_was_read = false;
  lcdv_character_spoil_data_register(chip, instruction);
}

void lcdv_character_clear(character_chip *chip) {
  for (int i = 0; i < DDRAM_ADDRESSES; i++) {
    chip->ddram[i] = lcdv_known(' ');
  }
  chip->reg[REG_INCREMENT] = 1;
  go_home(chip, "the display was cleared");
}

// No instruction has an operand, and two have no fields.
#define INSTRUCTION(name)                                                                          \
  static void name(lcdv_model *model, __attribute__((unused)) uint8_t opcode,                      \
                   __attribute__((unused)) uint8_t operand)

INSTRUCTION(clear_display) {
  lcdv_character_clear(chip_of(model));
}

INSTRUCTION(return_home) {
  go_home(chip_of(model), "return home");
}

INSTRUCTION(entry_mode_set) {
  chip_of(model)->reg[REG_INCREMENT] = bit(opcode, 0x02);
  chip_of(model)->reg[REG_SHIFT_ON_WRITE] = bit(opcode, 0x01);
}

INSTRUCTION(display_control) {
  chip_of(model)->reg[REG_DISPLAY_ON] = bit(opcode, 0x04);
  chip_of(model)->reg[REG_CURSOR] = bit(opcode, 0x02);
  chip_of(model)->reg[REG_BLINK] = bit(opcode, 0x01);
}

INSTRUCTION(shift) {
  character_chip *chip = chip_of(model);
  int rightwards = bit(opcode, 0x04);
  if (bit(opcode, 0x08)) {
    if (chip->cgram_was_read && traits_of(model->part)->cgram_read_upsets_shift) {
      lcdv_character_fault(model, RULE_SHIFT_AFTER_READ,
                           "a display shift may go wrong after a CGRAM read: set a DDRAM address "
                           "first");
    }
    lcdv_character_shift_display(chip, !rightwards);
    return;
  }
  lcdv_character_move_address(chip, rightwards);
  if (chip->reg[REG_IN_CGRAM] == 1) {
    lcdv_character_spoil_data_register(chip, "a cursor shift in CGRAM");
  } else {
    lcdv_character_load_data_register(chip);
  }
}

INSTRUCTION(function_set) {
  character_chip *chip = chip_of(model);
  if (chip->reg[REG_EIGHT_BIT] != bit(opcode, BIT_DL)) {
    chip->reg[REG_EIGHT_BIT] = bit(opcode, BIT_DL);
    chip->pairing = (character_pairing){.step = STEP_JUST_SWITCHED, .in_step_at = model->now};
    chip->start_up.fixed_format = UNSET;
  }
  chip->reg[REG_TWO_LINES] = bit(opcode, BIT_N);
  chip->reg[REG_TALL_FONT] = traits_of(model->part)->has_tall_font && bit(opcode, BIT_F);
  chip->start_up.format_is_given = true;
  chip->start_up.format_set_at = model->now;
}

INSTRUCTION(set_cgram_address) {
  character_chip *chip = chip_of(model);
  chip->reg[REG_ADDRESS] = opcode % CGRAM_SIZE;
  chip->reg[REG_IN_CGRAM] = 1;
  lcdv_character_load_data_register(chip);
}

INSTRUCTION(set_ddram_address) {
  character_chip *chip = chip_of(model);
  chip->reg[REG_ADDRESS] = opcode % DDRAM_ADDRESSES;
  chip->reg[REG_IN_CGRAM] = 0;
  chip->cgram_was_read = false;
  lcdv_character_load_data_register(chip);
}

// The makers' tables differ only in their execution times.
// clang-format off
#define COMMANDS(slow, quick) {                                                              \
    {0xFF, 0x01, 0, "clear display",           clear_display,     LCDV_FOR_OTHER,      slow},  \
    {0xFE, 0x02, 0, "return home",             return_home,       LCDV_FOR_OTHER,      slow},  \
    {0xFC, 0x04, 0, "entry mode set",          entry_mode_set,    LCDV_FOR_OTHER,      quick}, \
    {0xF8, 0x08, 0, "display on/off control",  display_control,   LCDV_FOR_DISPLAY_ON, quick}, \
    {0xF0, 0x10, 0, "cursor or display shift", shift,             LCDV_FOR_OTHER,      quick}, \
    {0xE0, 0x20, 0, "function set",            function_set,      LCDV_FOR_BUS_WIDTH,  quick}, \
    {0xC0, 0x40, 0, "set CGRAM address",       set_cgram_address, LCDV_FOR_OTHER,      quick}, \
    {0x80, 0x80, 0, "set DDRAM address",       set_ddram_address, LCDV_FOR_COLUMN,     quick}, \
}
// clang-format on

const lcdv_command lcdv_hd44780_commands[] = COMMANDS(1520 * LCDV_US, 37 * LCDV_US);
const lcdv_command lcdv_s6a0071_commands[] = COMMANDS(1530 * LCDV_US, 39 * LCDV_US);
