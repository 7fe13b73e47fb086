// What the glass shows, as dots and as text.
#include "c_model/character/chip.h"
#include "c_model/character/font.h"

enum { CELL_HEIGHT = 8, TALL_CELL_HEIGHT = 11, TALL_GLYPH_BYTES = 16, ALL_DOTS = 0x1F };
enum { NOT_DRIVEN = -2 }; // a place on the glass with no address, beside UNSET for an unknown one
enum { REPLACEMENT_CHARACTER = 0xFFFD };

// This chip's share of the glass.
typedef struct {
  int columns, rows;
} layout;

static int at_most(int value, int limit) {
  return value < limit ? value : limit;
}

static layout layout_of(const lcdv_model *model) {
  const lcdv_glass *glass = &model->board->glass;
  const lcdv_character_traits *traits = traits_of(model->part);
  int chips = model->board->chips == 2 ? 2 : 1;
  int rows = glass->rows ? (glass->rows + chips - 1) / chips : traits->rows;
  return (layout){at_most(glass->columns ? glass->columns : traits->columns, CELLS),
                  at_most(rows, LCDV_MAX_TEXT_LINES)};
}

// Rows three and four of a glass continue lines one and two.
static int address_at(const character_chip *chip, layout glass, int column, int row) {
  int two_lines = chip->reg[REG_TWO_LINES];
  int line = row % 2;
  int place = column + row / 2 * glass.columns;
  if ((line == 1 && two_lines == 0) || place >= (two_lines == 1 ? LINE_CELLS : CELLS)) {
    return NOT_DRIVEN;
  }
  if (chip->reg[REG_DISPLAY_SHIFT] == UNSET) {
    return UNSET;
  }
  place += chip->reg[REG_DISPLAY_SHIFT];
  if (two_lines == UNSET) {
    return line == 0 && place < LINE_CELLS ? place : UNSET;
  }
  return two_lines ? line * LINE_TWO + place % LINE_CELLS : place % CELLS;
}

static bool is_tall(const character_chip *chip) {
  return chip->reg[REG_TALL_FONT] == 1 && chip->reg[REG_TWO_LINES] == 0;
}

static lcdv_byte glyph_row(const lcdv_model *model, lcdv_byte code, int y) {
  const character_chip *chip = chip_in(model);
  if (code.known != 0xFF) {
    return (lcdv_byte){0};
  }
  if (code.value < LCDV_FIRST_ROM_CODE) {
    int glyph = code.value % 8;
    return chip->cgram[(is_tall(chip) ? glyph / 2 * TALL_GLYPH_BYTES : glyph * CELL_HEIGHT) + y];
  }
  if (model->board->rom) {
    return lcdv_known(model->board->rom->rows[code.value][y]);
  }
  return lcdv_known(y < traits_of(model->part)->rom_rows ? lcdv_font_row(code.value, y) : 0);
}

// A blinking cell is drawn in its filled phase, so that a picture does not depend on its moment.
static lcdv_byte with_cursor(const character_chip *chip, int address, bool is_cursor_row,
                             lcdv_byte dots) {
  int cursor = is_cursor_row ? chip->reg[REG_CURSOR] : 0;
  int counter = chip->reg[REG_ADDRESS];
  if ((cursor == 0 && chip->reg[REG_BLINK] == 0) || chip->reg[REG_IN_CGRAM] == 1 ||
      (counter != UNSET && counter != address)) {
    return dots;
  }
  if (counter == address && (cursor == 1 || chip->reg[REG_BLINK] == 1)) {
    return lcdv_known(ALL_DOTS);
  }
  return (lcdv_byte){dots.value, dots.value}; // only the dots that are on either way
}

static void draw_cell(const lcdv_model *model, int address, int left, int top, lcdv_picture *grid) {
  const character_chip *chip = chip_in(model);
  int height = is_tall(chip) ? TALL_CELL_HEIGHT : CELL_HEIGHT;
  for (int y = 0; y < height && top + y < grid->height; y++) {
    lcdv_byte dots = {0};
    if (address != UNSET && chip->reg[REG_DISPLAY_ON] == 1) {
      dots = with_cursor(chip, address, y == height - 1, glyph_row(model, chip->ddram[address], y));
    }
    for (int x = 0; x < LCDV_GLYPH_WIDTH; x++) {
      int bit = 1 << (LCDV_GLYPH_WIDTH - 1 - x);
      grid->dots[top + y][left + x] = !(dots.known & bit) ? LCDV_DOT_UNKNOWN
                                      : dots.value & bit  ? LCDV_DOT_ON
                                                          : LCDV_DOT_OFF;
    }
  }
}

// On a glass of several rows, the last three lines of a tall cell reach into the row below, as
// COM9 to COM11 do on a real one.
void lcdv_character_render(const lcdv_model *model, lcdv_picture *grid) {
  const character_chip *chip = chip_in(model);
  layout glass = layout_of(model);
  int height = is_tall(chip) && glass.rows == 1 ? TALL_CELL_HEIGHT : CELL_HEIGHT;
  lcdv_picture_fill(grid, glass.columns * LCDV_GLYPH_WIDTH, glass.rows * height, LCDV_DOT_OFF);
  grid->cell_width = LCDV_GLYPH_WIDTH;
  grid->cell_height = height;
  for (int row = 0; row < glass.rows && chip->reg[REG_DISPLAY_ON] != 0; row++) {
    for (int column = 0; column < glass.columns; column++) {
      int address = address_at(chip, glass, column, row);
      if (address != NOT_DRIVEN) {
        draw_cell(model, address, column * LCDV_GLYPH_WIDTH, row * height, grid);
      }
    }
  }
}

static uint32_t character_at(const character_chip *chip, int address) {
  if (address == NOT_DRIVEN) {
    return ' ';
  }
  if (address == UNSET || chip->ddram[address].known != 0xFF) {
    return REPLACEMENT_CHARACTER;
  }
  return lcdv_font_character(chip->ddram[address].value);
}

// Every character of the ROM takes at most three bytes.
static char *put_utf8(char *out, uint32_t character) {
  static const uint8_t leads[] = {0x00, 0xC0, 0xE0};
  int trailing = (character >= 0x80) + (character >= 0x800);
  *out++ = (char)(leads[trailing] | character >> 6 * trailing);
  while (trailing-- > 0) {
    *out++ = (char)(0x80 | (character >> 6 * trailing & 0x3F));
  }
  return out;
}

void lcdv_character_text(const lcdv_model *model, lcdv_screen_text *text) {
  const character_chip *chip = chip_in(model);
  int is_on = chip->reg[REG_DISPLAY_ON];
  layout glass = layout_of(model);
  text->line_count = glass.rows;
  text->is_hidden = false;
  for (int row = 0; row < glass.rows; row++) {
    char *shown = text->lines[row];
    char *held = text->held[row];
    for (int column = 0; column < glass.columns; column++) {
      uint32_t character = character_at(chip, address_at(chip, glass, column, row));
      uint32_t seen = is_on == 1 ? character : is_on == 0 ? ' ' : REPLACEMENT_CHARACTER;
      text->is_hidden |=
          seen != character && character != REPLACEMENT_CHARACTER && character != ' ';
      shown = put_utf8(shown, seen);
      held = put_utf8(held, character);
    }
    *shown = *held = '\0';
  }
}
