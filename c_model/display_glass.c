// What the display shows: the dots and text of its chips, joined.
#include <string.h>

#include "c_model/display_state.h"

static int smaller(int a, int b) {
  return a < b ? a : b;
}

static void append_grid(lcdv_picture *grid, const lcdv_picture *second, bool is_below) {
  int left = is_below ? 0 : grid->width;
  int top = is_below ? grid->height : 0;
  int width = smaller(second->width, LCDV_PICTURE_MAX_WIDTH - left);
  int height = smaller(second->height, LCDV_PICTURE_MAX_HEIGHT - top);
  for (int y = 0; y < height; y++) {
    memcpy(&grid->dots[top + y][left], second->dots[y], (size_t)width);
  }
  grid->width = left + width;
  grid->height = top + height;
}

void lcdv_display_grid(lcdv_display *display, lcdv_picture *grid) {
  const lcdv_family *family = display->setup.board.part->family;
  family->render(display->ports[0].model, grid);
  if (display->chips == 2) {
    family->render(display->ports[1].model, &display->chip_grid);
    append_grid(grid, &display->chip_grid, family->chips_stack);
  }
}

void lcdv_display_picture(lcdv_display *display, lcdv_picture *seen) {
  lcdv_display_grid(display, &display->joined_grid);
  lcdv_picture_through_glass(&display->joined_grid, &display->setup.board.glass, seen);
}

bool lcdv_display_text(const lcdv_display *display, lcdv_screen_text *text) {
  const lcdv_family *family = display->setup.board.part->family;
  text->line_count = 0;
  text->is_hidden = false;
  for (int chip = 0; family->text != NULL && chip < display->chips; chip++) {
    lcdv_screen_text own;
    family->text(display->ports[chip].model, &own);
    text->is_hidden |= own.is_hidden;
    for (int i = 0; i < own.line_count && text->line_count < LCDV_MAX_TEXT_LINES; i++) {
      memcpy(text->held[text->line_count], own.held[i], sizeof own.held[i]);
      memcpy(text->lines[text->line_count++], own.lines[i], sizeof own.lines[i]);
    }
  }
  return family->text != NULL;
}
