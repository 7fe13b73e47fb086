#include "tests/picture/drawing.h"

#include <criterion/criterion.h>

#include "bench/picture/picture_file.h"
#include "tests/support/files.h"

lcdv_picture *blank_picture(int width, int height) {
  lcdv_picture *picture = keep(allocate(sizeof *picture));
  lcdv_picture_fill(picture, width, height, LCDV_DOT_OFF);
  return picture;
}

lcdv_picture *speckled_picture(int width, int height) {
  lcdv_picture *picture = blank_picture(width, height);
  uint32_t state = 1;
  for (int y = 0; y < height; y++) {
    for (int x = 0; x < width; x++) {
      state = state * 1664525 + 1013904223;
      picture->dots[y][x] = state >> 30 == 0 ? LCDV_DOT_ON : LCDV_DOT_OFF;
    }
  }
  return picture;
}

const char *saved_picture(const char *name, const lcdv_picture *picture) {
  const char *path = scratch_path(name);
  FILE *stream = fopen(path, "wb");
  cr_assert_not_null(stream);
  picture_write_pbm(stream, picture);
  fclose(stream);
  return path;
}
