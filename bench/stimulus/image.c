// The `image` statement: a picture file as the traffic that draws it.
#include <stdlib.h>

#include "bench/picture/picture_file.h"
#include "bench/stimulus/parser.h"

static unsigned dot_at(const lcdv_picture *picture, int x, int y) {
  return x < picture->width && y < picture->height && picture->dots[y][x] == LCDV_DOT_ON;
}

static unsigned column_at(const lcdv_picture *picture, int x, int top) {
  unsigned bits = 0;
  for (int bit = 0; bit < 8; bit++) {
    bits |= dot_at(picture, x, top + bit) << bit;
  }
  return bits;
}

static bool check_size(const lcdv_picture *picture, int width, int height, failure *why) {
  return (picture->width <= width && picture->height <= height) ||
         fail(why, "the image is %dx%d dots, and only %dx%d fit there", picture->width,
              picture->height, width, height);
}

static bool draw_pages(parser *self, const lcdv_picture *picture, int page, int column,
                       failure *why) {
  const lcdv_geometry *geometry = &self->out->board.part->geometry;
  if (!check_size(picture, geometry->columns - column, geometry->lines + geometry->icon - 8 * page,
                  why)) {
    return false;
  }
  // A RAM of four lines takes two columns in a byte, the first in the high nibble.
  int step_x = geometry->lines <= 4 ? 2 : 1;
  for (int top = 0; top < picture->height; top += 8) {
    size_t count = 0;
    for (int x = 0; x < picture->width; x += step_x) {
      unsigned bits = column_at(picture, x, top);
      self->bytes[count++] =
          (uint8_t)(step_x == 2 ? bits << 4 | column_at(picture, x + 1, top) : bits);
    }
    if (!parser_add_address(self, page + top / 8, column, why) ||
        !parser_add_bytes(self, LCDV_DATA_WRITE, self->bytes, count, why)) {
      return false;
    }
  }
  return true;
}

static bool draw_frame(parser *self, const lcdv_picture *picture, failure *why) {
  const lcdv_board *board = &self->out->board;
  int width = board->part->geometry.segments * board->chips;
  if (!check_size(picture, width, board->part->geometry.lines, why)) {
    return false;
  }
  self->frame_sign = !self->frame_sign;
  for (int y = 0; y < picture->height; y++) {
    size_t count = 0;
    for (int x = 0; x < width; x += 4) {
      self->bytes[count++] = (uint8_t)(dot_at(picture, x, y) << 3 | dot_at(picture, x + 1, y) << 2 |
                                       dot_at(picture, x + 2, y) << 1 | dot_at(picture, x + 3, y));
    }
    uint8_t pulse = (uint8_t)(LCDV_LINE_DOFF | LCDV_LINE_SHL | (y == 0 ? LCDV_LINE_YD : 0) |
                              (self->frame_sign ? LCDV_LINE_FR : 0));
    if (!parser_add_bytes(self, LCDV_DATA_WRITE, self->bytes, count, why) ||
        !parser_add_bytes(self, LCDV_COMMAND, &pulse, 1, why)) {
      return false;
    }
  }
  return true;
}

bool parse_image(parser *self, words *line, failure *why) {
  const lcdv_board *board = &self->out->board;
  const lcdv_geometry *geometry = &board->part->geometry;
  if (board->part->family->text != NULL) {
    return fail(why, "%s shows characters, not images: use 'text'", board->part->id);
  }
  const char *name;
  int page = 0;
  int column = 0;
  if (!words_file(line, &name, why)) {
    return false;
  }
  if (board->bus != LCDV_BUS_STREAM && words_are_left(line) &&
      !(words_integer(line, "page", 0, (geometry->lines + 7) / 8 - !geometry->icon, &page, why) &&
        words_integer(line, "column", 0, geometry->columns - 1, &column, why))) {
    return false;
  }
  lcdv_picture *picture = allocate(sizeof *picture);
  bool ok = picture_read(parser_path(self, name), picture, why) &&
            (board->bus == LCDV_BUS_STREAM ? draw_frame(self, picture, why)
                                           : draw_pages(self, picture, page, column, why));
  free(picture);
  return ok;
}
