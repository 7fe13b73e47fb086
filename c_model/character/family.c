#include "c_model/character/chip.h"
#include "c_model/character/font.h"

static void power_on(lcdv_model *model, lcdv_start start) {
  const lcdv_character_traits *traits = traits_of(model->part);
  character_chip *chip = chip_of(model);
  state_of(model)->powered_at = model->now;
  chip->reg[REG_EIGHT_BIT] = 1;
  chip->start_up.fixed_format = UNSET;
  if (start == LCDV_START_POWER_ON) {
    lcdv_character_clear(chip);
    lcdv_character_spoil_data_register(chip, "power-on");
    chip->reg[REG_TWO_LINES] = traits->starts_with_two_lines;
    chip->start_up.format_is_given = true;
  } else if (start == LCDV_START_INITIALISED) {
    chip->reg[REG_TWO_LINES] = model->board->glass.rows != 1;
    chip->reg[REG_DISPLAY_ON] = 1;
    chip->reg[REG_INCREMENT] = 1;
    chip->reg[REG_ADDRESS] = UNSET;
    chip->reg[REG_IN_CGRAM] = UNSET;
  } else {
    lcdv_character_forget(chip);
    chip->reg[REG_TALL_FONT] = traits->has_tall_font ? UNSET : 0;
  }
  chip->start_up.reset_is_over = start != LCDV_START_POWER_ON;
  lcdv_character_open_readings(model, start);
}

static void resume(lcdv_model *model) {
  bool may_have_eight_bits =
      chip_of(model)->reg[REG_EIGHT_BIT] || state_of(model)->reading_count > 1;
  lcdv_character_open_readings(model,
                               may_have_eight_bits ? LCDV_START_UNKNOWN : LCDV_START_INITIALISED);
}

// An address of the other line mode is a cell with nothing known.
static bool cell(const lcdv_model *model, lcdv_memory memory, int page, int column,
                 lcdv_byte *byte) {
  const character_chip *chip = chip_in(model);
  if (page > 0 || column < 0) {
    return false;
  }
  if (memory == LCDV_CGRAM && column < CGRAM_SIZE) {
    *byte = chip->cgram[column];
    return true;
  }
  if (memory == LCDV_DDRAM && column < DDRAM_ADDRESSES &&
      lcdv_character_address_exists(UNSET, column)) {
    bool is_in_use = lcdv_character_address_exists(chip->reg[REG_TWO_LINES], column);
    *byte = is_in_use ? chip->ddram[column] : (lcdv_byte){0};
    return true;
  }
  return false;
}

static size_t registers(const lcdv_model *model, lcdv_register out[LCDV_MAX_REGISTERS]) {
  static const char *const names[REG_COUNT] = {
      [REG_EIGHT_BIT] = "eight_bit",
      [REG_TWO_LINES] = "two_lines",
      [REG_TALL_FONT] = "tall_font",
      [REG_DISPLAY_ON] = "display_on",
      [REG_CURSOR] = "cursor",
      [REG_BLINK] = "blink",
      [REG_INCREMENT] = "increment",
      [REG_SHIFT_ON_WRITE] = "shift_on_write",
      [REG_DISPLAY_SHIFT] = "display_shift",
      [REG_ADDRESS] = "address",
      [REG_IN_CGRAM] = "in_cgram",
  };
  const character_chip *chip = chip_in(model);
  size_t count = 0;
  for (int i = 0; i < REG_COUNT; i++) {
    int value = chip->reg[i];
    if (i == REG_DISPLAY_SHIFT && value != UNSET && chip->reg[REG_TWO_LINES] == 1) {
      value %= LINE_CELLS;
    }
    if (i != REG_TALL_FONT || traits_of(model->part)->has_tall_font) {
      out[count++] = (lcdv_register){names[i], value};
    }
  }
  return count;
}

static lcdv_byte answer(const lcdv_model *model, lcdv_access access, lcdv_time time) {
  if (state_in(model)->reading_count > 1 && model->board->recorded) {
    return (lcdv_byte){0};
  }
  return lcdv_character_drive(model, access, time);
}

static void finish(lcdv_model *model) {
  lcdv_character_check_format(model);
  if (state_of(model)->reading_count == 1) {
    lcdv_character_check_last_byte(model);
  }
}

static int encode(const lcdv_part *part, uint32_t code_point) {
  (void)part;
  return lcdv_font_code(code_point);
}

const lcdv_family lcdv_character_family = {
    .name = "character",
    .state_size = sizeof(character_state),
    .rules = {lcdv_character_rules, RULE_COUNT},
    .power_on = power_on,
    .cycle = lcdv_character_cycle,
    .render = lcdv_character_render,
    .cell = cell,
    .registers = registers,
    .resume = resume,
    .answer = answer,
    .ready_at = lcdv_character_ready_at,
    .wake = lcdv_character_wake,
    .finish = finish,
    .text = lcdv_character_text,
    .encode = encode,
    .chips_stack = true,
};
