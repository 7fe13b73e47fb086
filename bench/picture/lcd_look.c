#include "bench/picture/lcd_look.h"

#include <string.h>

enum { PITCH = 5, MARGIN = 10 };

const lcd_colour lcd_palette[INK_COUNT] = {
    [LCDV_DOT_OFF] = {0xBC, 0xD0, 0x8C},     [LCDV_DOT_ON] = {0x1C, 0x28, 0x1C},
    [LCDV_DOT_UNKNOWN] = {0x88, 0x88, 0x88}, [INK_MISSING] = {0x10, 0x50, 0xE0},
    [INK_EXTRA] = {0xE0, 0x20, 0x10},        [INK_AGREED] = {0x94, 0xA8, 0x70},
    [INK_GLASS] = {0xC6, 0xD9, 0x98},
};

lcd_layout lcd_layout_of(const lcdv_picture *picture) {
  return (lcd_layout){.columns = picture->width,
                      .rows = picture->height,
                      .cell_width = picture->cell_width,
                      .cell_height = picture->cell_height,
                      .pitch = PITCH,
                      .margin = MARGIN};
}

static int first_pixel(const lcd_layout *layout, int dot, int cell) {
  return layout->margin + (dot + (cell > 0 ? dot / cell : 0)) * layout->pitch;
}

int lcd_left_of(const lcd_layout *layout, int x) {
  return first_pixel(layout, x, layout->cell_width);
}

int lcd_top_of(const lcd_layout *layout, int y) {
  return first_pixel(layout, y, layout->cell_height);
}

int lcd_image_width(const lcd_layout *layout) {
  return lcd_left_of(layout, layout->columns - 1) + layout->pitch - 1 + layout->margin;
}

int lcd_image_height(const lcd_layout *layout) {
  return lcd_top_of(layout, layout->rows - 1) + layout->pitch - 1 + layout->margin;
}

void lcd_draw(const lcd_layout *layout, const lcdv_picture *picture, uint8_t *pixels) {
  size_t width = (size_t)lcd_image_width(layout);
  size_t dot_size = (size_t)layout->pitch - 1;
  memset(pixels, INK_GLASS, width * (size_t)lcd_image_height(layout));
  for (int y = 0; y < layout->rows; y++) {
    uint8_t *row = pixels + width * (size_t)lcd_top_of(layout, y);
    for (int x = 0; x < layout->columns; x++) {
      memset(row + lcd_left_of(layout, x), picture->dots[y][x], dot_size);
    }
    for (size_t copy = 1; copy < dot_size; copy++) {
      memcpy(row + copy * width, row, width);
    }
  }
}
