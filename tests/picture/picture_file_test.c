#include <criterion/criterion.h>
#include <png.h>
#include <string.h>

#include "bench/picture/comparison.h"
#include "bench/picture/picture_file.h"
#include "bench/picture/terminal.h"
#include "bench/text/escape.h"
#include "tests/picture/drawing.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

static const char *rows_of(const void *bytes, size_t size) {
  lcdv_picture *picture = blank_picture(1, 1);
  failure why;
  if (!picture_parse(bytes, size, picture, &why)) {
    return text_of("%s", why.message);
  }
  const char *rows = "";
  for (int y = 0; y < picture->height; y++) {
    for (int x = 0; x < picture->width; x++) {
      rows = text_of("%s%c", rows, ".#?"[picture->dots[y][x]]);
    }
    rows = text_of("%s/", rows);
  }
  return rows;
}

#define ROWS_OF(literal) rows_of(literal, sizeof(literal) - 1)

Test(picture_file, reads_plain_pbm_with_comments_and_any_spacing) {
  cr_assert_str_eq(ROWS_OF("P1\r\n# by GIMP\r\n3 # wide\n2\n1 0 0\n011\n"), "#../.##/");
}

Test(picture_file, reads_raw_pbm_whose_bytes_look_like_blanks_and_comments) {
  cr_assert_str_eq(ROWS_OF("P4\n9 2\n\x20\x80#\x00"), "..#.....#/..#...##./");
}

Test(picture_file, names_what_is_wrong_with_a_file) {
  ASSERT_CONTAINS(ROWS_OF(""), "empty");
  ASSERT_CONTAINS(ROWS_OF("P5 1 1 255 x"), "not a PNG or a PBM");
  ASSERT_CONTAINS(ROWS_OF("P1 2"), "width and height");
  ASSERT_CONTAINS(ROWS_OF("P1 99999999999999999999999 1"), "width and height");
  ASSERT_CONTAINS(ROWS_OF("P1 0 1"), "0x1");
  ASSERT_CONTAINS(ROWS_OF("P4 513 1 "), "512x256");
  ASSERT_CONTAINS(ROWS_OF("P1 2 2 1 0 1"), "ends in row 2 of 2");
  ASSERT_CONTAINS(ROWS_OF("P4 8 2 x"), "ends in row 2 of 2");
  ASSERT_CONTAINS(ROWS_OF("P1 2 1 1 2"), "dot 2 of row 1");
  ASSERT_CONTAINS(ROWS_OF("P1 2 1 1 0 1"), "more than its 2x1 dots");
  ASSERT_CONTAINS(ROWS_OF("\x89PNG\r\n\x1a\n"), "bad PNG");
}

Test(picture_file, writes_pbm_with_unknown_dots_off) {
  lcdv_picture *picture = blank_picture(9, 1);
  picture->dots[0][0] = picture->dots[0][8] = LCDV_DOT_ON;
  picture->dots[0][1] = LCDV_DOT_UNKNOWN;
  cr_assert_str_eq(read_file(saved_picture("a.pbm", picture), NULL), "P4\n9 1\n\x80\x80");
}

Test(picture_file, takes_dark_opaque_pixels_of_a_foreign_png_as_on) {
  const uint8_t pixels[] = {0, 0, 0, 255, 255, 255, 255, 255, 0, 0, 0, 0, 0, 0, 200, 255};
  png_image image = {
      .version = PNG_IMAGE_VERSION, .width = 4, .height = 1, .format = PNG_FORMAT_RGBA};
  uint8_t file[512];
  png_alloc_size_t size = sizeof file;
  cr_assert(png_image_write_to_memory(&image, file, &size, 0, pixels, 0, NULL));
  cr_assert_str_eq(rows_of(file, size), "#..#/");
}

Test(picture_file, reads_back_its_own_png_and_refuses_any_part_of_it) {
  lcdv_picture *picture = speckled_picture(20, 16);
  picture->cell_width = 5;
  picture->cell_height = 8;
  picture->dots[15][19] = LCDV_DOT_UNKNOWN;
  text_buffer file;
  failure why;
  cr_assert(picture_write_png(text_buffer_open(&file), picture, &why));
  const char *bytes = keep(text_buffer_take(&file));
  lcdv_picture *again = blank_picture(1, 1);
  cr_assert(picture_parse(bytes, file.size, again, &why), "%s", why.message);
  cr_assert(pictures_equal(picture, again));
  for (size_t size = 0; size < file.size; size += 7) {
    cr_assert_not(picture_parse(bytes, size, again, &why), "%zu bytes", size);
  }
}

Test(picture_file, a_failure_names_the_file) {
  failure why;
  cr_assert_not(picture_read(scratch_file("bad.pbm", "P1"), blank_picture(1, 1), &why));
  ASSERT_CONTAINS(why.message, "bad.pbm: the PBM");
  cr_assert_not(picture_read(scratch_path(""), blank_picture(1, 1), &why));
  ASSERT_CONTAINS(why.message, "directory");
}

Test(picture_file, draws_two_rows_of_dots_in_a_line_of_text) {
  lcdv_picture *picture = blank_picture(5, 2);
  picture->dots[0][0] = picture->dots[1][1] = LCDV_DOT_ON;
  picture->dots[0][2] = picture->dots[1][2] = LCDV_DOT_ON;
  picture->dots[0][4] = LCDV_DOT_UNKNOWN;
  text_buffer text;
  picture_show(text_buffer_open(&text), picture, false);
  cr_assert_str_eq(keep(text_buffer_take(&text)), "┌─────┐\n│▀▄█ ░│\n└─────┘\n");
}
