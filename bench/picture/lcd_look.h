// How dots are drawn so that they look like an LCD: the colours, and where each dot lies.
#ifndef BENCH_PICTURE_LCD_LOOK_H
#define BENCH_PICTURE_LCD_LOOK_H

#include "c_model/picture.h"

// Indexes of the palette, which begins with the three values of lcdv_dot.
enum {
  INK_MISSING = LCDV_DOT_UNKNOWN + 1, // difference pictures: off, but expected on
  INK_EXTRA,                          // on, but expected off
  INK_AGREED,                         // on, as expected
  INK_GLASS,                          // between and around the dots
  INK_COUNT = 8                       // GIF wants a power of two
};

typedef struct {
  uint8_t red, green, blue;
} lcd_colour;

extern const lcd_colour lcd_palette[INK_COUNT];

typedef struct {
  int columns, rows;           // of dots
  int cell_width, cell_height; // a dot's width is left empty after each character; 0 for none
  int pitch;                   // pixels from one dot to the next, the last of them a gap
  int margin;
} lcd_layout;

lcd_layout lcd_layout_of(const lcdv_picture *picture);

// The first pixel of a dot.
int lcd_left_of(const lcd_layout *layout, int x);
int lcd_top_of(const lcd_layout *layout, int y);

// The size of the image in pixels.
int lcd_image_width(const lcd_layout *layout);
int lcd_image_height(const lcd_layout *layout);

// Fills an image of that size with palette indexes, row after row.
void lcd_draw(const lcd_layout *layout, const lcdv_picture *picture, uint8_t *pixels);

#endif
