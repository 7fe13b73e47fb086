// The text of ROM A00.
#include <uchar.h>

#include "c_model/character/font.h"

enum { FIRST_KATAKANA = 0xA1, FIRST_SYMBOL = 0xE0, KATAKANA_OFFSET = 0xFEC0 };

static const char32_t cgram_marks[] = U"⓪①②③④⑤⑥⑦";
static const char32_t symbols[] = U"αäβεμσρg√¹j¤¢Ⱡñöpqθ∞ΩüΣπẋy千万円÷ █";

// Other characters that people type for the same glyphs.
static const struct {
  char32_t character;
  uint8_t code;
} look_alikes[] = {
    {0x00B0, 0xDF}, // degree sign
    {0x00B5, 0xE4}, // micro sign
    {0x00B7, 0xA5}, // middle dot
    {0x00DF, 0xE2}, // sharp s
    {0x2126, 0xF4}, // ohm sign
    {0x25A0, 0xFF}, // black square
};

uint32_t lcdv_font_character(uint8_t code) {
  if (code < LCDV_FIRST_ROM_CODE) {
    return cgram_marks[code % 8];
  }
  if (code >= FIRST_SYMBOL) {
    return symbols[code - FIRST_SYMBOL];
  }
  if (code >= FIRST_KATAKANA) {
    return (uint32_t)code + KATAKANA_OFFSET;
  }
  switch (code) {
  case 0x5C:
    return U'¥';
  case 0x7E:
    return U'→';
  case 0x7F:
    return U'←';
  default:
    return code > ' ' && code < 0x80 ? code : ' ';
  }
}

int lcdv_font_code(uint32_t character) {
  if (character == ' ') {
    return ' '; // not the first of the many blank codes
  }
  for (int code = 0; code < 256; code++) {
    if (lcdv_font_character((uint8_t)code) == character) {
      return code;
    }
  }
  for (size_t i = 0; i < LCDV_COUNT(look_alikes); i++) {
    if (look_alikes[i].character == character) {
      return look_alikes[i].code;
    }
  }
  return -1;
}
