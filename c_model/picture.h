// A grid of dots, and the part of it that a piece of glass shows.
#ifndef C_MODEL_PICTURE_H
#define C_MODEL_PICTURE_H

#include "c_model/base.h"

enum { LCDV_PICTURE_MAX_WIDTH = 512, LCDV_PICTURE_MAX_HEIGHT = 256 };

typedef enum { LCDV_DOT_OFF, LCDV_DOT_ON, LCDV_DOT_UNKNOWN } lcdv_dot;

typedef struct {
  int width;
  int height;
  int cell_width; // character parts: the dots of one character, so that gaps can be drawn; else 0
  int cell_height;
  uint8_t dots[LCDV_PICTURE_MAX_HEIGHT][LCDV_PICTURE_MAX_WIDTH]; // lcdv_dot, as [y][x]
} lcdv_picture;

// How the glass is wired. All zero means the whole dot grid, and the part's usual characters.
typedef struct {
  int x, y, width, height; // the window of the dot grid that it covers; flips come after
  bool mirror_x, mirror_y;
  int columns, rows; // character parts
} lcdv_glass;

// Sets the size and makes every dot `dot`.
void lcdv_picture_fill(lcdv_picture *picture, int width, int height, lcdv_dot dot);

// Dots of the window that lie outside the grid are off.
void lcdv_picture_through_glass(const lcdv_picture *grid, const lcdv_glass *glass,
                                lcdv_picture *seen);

#endif
