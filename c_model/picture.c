#include "c_model/picture.h"

#include <string.h>

void lcdv_picture_fill(lcdv_picture *picture, int width, int height, lcdv_dot dot) {
  picture->width = width;
  picture->height = height;
  picture->cell_width = 0;
  picture->cell_height = 0;
  for (int y = 0; y < height; y++) {
    memset(picture->dots[y], (int)dot, (size_t)width);
  }
}

void lcdv_picture_through_glass(const lcdv_picture *grid, const lcdv_glass *glass,
                                lcdv_picture *seen) {
  int width = glass->width != 0 ? glass->width : grid->width;
  int height = glass->height != 0 ? glass->height : grid->height;
  lcdv_picture_fill(seen, width, height, LCDV_DOT_OFF);
  if (glass->width == 0) {
    seen->cell_width = grid->cell_width;
    seen->cell_height = grid->cell_height;
  }
  for (int y = 0; y < height && glass->y + y < grid->height; y++) {
    uint8_t *row = seen->dots[glass->mirror_y ? height - 1 - y : y];
    for (int x = 0; x < width && glass->x + x < grid->width; x++) {
      row[glass->mirror_x ? width - 1 - x : x] = grid->dots[glass->y + y][glass->x + x];
    }
  }
}
