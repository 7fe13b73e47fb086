// The built-in character set: its glyphs, and the text that each code stands for.
#ifndef C_MODEL_CHARACTER_FONT_H
#define C_MODEL_CHARACTER_FONT_H

#include "c_model/model.h"

enum { LCDV_GLYPH_WIDTH = 5, LCDV_FIRST_ROM_CODE = 0x10 }; // lower codes show CGRAM

// One row of a built-in glyph, with the leftmost dot in bit 4.
uint8_t lcdv_font_row(uint8_t code, int row);

// The Unicode character that a code of ROM A00 shows. CGRAM glyphs are the circled digits 0 to 7.
uint32_t lcdv_font_character(uint8_t code);
// The code that shows a Unicode character, or -1.
int lcdv_font_code(uint32_t character);

#endif
