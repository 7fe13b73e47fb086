#include "bench/parts/rom_file.h"
#include "c_model/character/font.h"
#include "tests/character/module.h"
#include "tests/support/files.h"

static bool same_dots(int a, int b) {
  for (int row = 0; row < LCDV_GLYPH_ROWS; row++) {
    if (lcdv_font_row((uint8_t)a, row) != lcdv_font_row((uint8_t)b, row)) {
      return false;
    }
  }
  return true;
}

Test(glyphs, every_character_has_dots_of_its_own) {
  for (int a = LCDV_FIRST_ROM_CODE; a < 256; a++) {
    bool is_blank = a <= 0x20 || (a >= 0x80 && a <= 0xA0) || a == 0xFE;
    cr_expect_eq(same_dots(a, ' '), is_blank, "%02X", a);
    cr_expect_eq(lcdv_font_character((uint8_t)a) == ' ', is_blank, "%02X", a);
    for (int b = a + 1; b < 256 && !is_blank; b++) {
      cr_expect_not(same_dots(a, b), "%02X and %02X", a, b);
    }
  }
}

Test(glyphs, text_and_codes_are_inverses) {
  for (int code = 0; code < 256; code++) {
    uint32_t character = lcdv_font_character((uint8_t)code);
    cr_expect_eq(lcdv_font_character((uint8_t)lcdv_font_code(character)), character);
  }
  cr_assert_eq(lcdv_font_code(' '), 0x20);
  cr_assert_eq(lcdv_font_code('g'), 0x67);
  cr_assert_eq(lcdv_font_code('\\'), -1);
  cr_assert_eq(lcdv_font_code('~'), -1);
}

Test(glyphs, only_the_5x10_font_shows_a_whole_descender) {
  open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){.glass = {.columns = 8, .rows = 1}});
  play("+20ms c34 c0C dF0");
  cr_assert_eq(module_grid()->height, 11);
  cr_assert_eq(module_grid()->cell_height, 11);
  cr_assert_eq(module_grid()->dots[9][0], LCDV_DOT_ON);

  open_module("s6a0071", LCDV_BUS_6800, 5000, (lcdv_board){0});
  play("c0C dF0");
  cr_assert_eq(module_grid()->width, 120);
  cr_assert_eq(module_grid()->dots[6][0], LCDV_DOT_ON);
  cr_assert_eq(module_grid()->dots[7][0], LCDV_DOT_OFF);
}

Test(rom_file, a_text_rom_replaces_the_glyphs_that_it_lists) {
  static lcdv_rom rom;
  failure why;
  cr_assert(rom_read(scratch_file("a.rom", "# a corner\r\n41: 0x10, 0 0 0 0 0 01h # A\r\n\r\n"),
                     &rom, &why),
            "%s", why.message);
  open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){.rom = &rom});
  play("+20ms c0C d41 d5F");
  const lcdv_picture *grid = module_grid();
  cr_assert_arr_eq(grid->dots[0], ((uint8_t[]){1, 0, 0, 0, 0, 0, 0, 0, 0, 0}), 10);
  cr_assert_arr_eq(grid->dots[6], ((uint8_t[]){0, 0, 0, 0, 1, 1, 1, 1, 1, 1}), 10);
}

Test(rom_file, an_image_has_8_or_16_rows_a_code) {
  for (size_t rows = 8; rows <= 16; rows += 8) {
    static lcdv_rom rom;
    uint8_t image[4096] = {0};
    image[0x41 * rows + rows - 1] = 0x15;
    failure why;
    cr_assert(rom_read(scratch_bytes("font.BIN", image, 256 * rows), &rom, &why));
    cr_assert_eq(rom.rows[0x41][rows - 1], 0x15);
    cr_assert_eq(rom.rows[0x42][0], 0);
  }
}

Test(rom_file, a_bad_file_is_refused_with_its_place) {
  static const char *const cases[][3] = {
      {"a.rom", "\n41 0 0 0 0 0 0 2F", "a.rom:2: row 2F is wider than five dots"},
      {"a.rom", "41 0 0 0", "a.rom:1: code 41 has 3 rows"},
      {"a.rom", "41 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0", "a.rom:1: code 41 has more than 16"},
      {"a.rom", "141 0 0 0 0 0 0 0", "a.rom:1: '141' is not a hex byte"},
      {"a.rom", "41 0 0 0 -0 0 0 0", "a.rom:1: '-0' is not a hex byte"},
      {"a.rom", "41 0 0 0 0 0 0 0\n41 0 0 0 0 0 0 0", "a.rom:2: code 41 is given twice"},
      {"a.rom", "# nothing", "a.rom: no glyph"},
      {"a.bin", "short", "a.bin: a ROM image has 2048 or 4096 bytes"},
  };
  static lcdv_rom rom;
  failure why;
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    cr_assert_not(rom_read(scratch_file(cases[i][0], cases[i][1]), &rom, &why));
    ASSERT_CONTAINS(why.message, cases[i][2]);
  }
  uint8_t image[2048] = {[9] = 0x80};
  cr_assert_not(rom_read(scratch_bytes("wide.bin", image, sizeof image), &rom, &why));
  ASSERT_CONTAINS(why.message, "byte 9 (code 01) is 80");
  cr_assert_not(rom_read(scratch_path("absent.bin"), &rom, &why));
  ASSERT_CONTAINS(why.message, "No such file");
}
