#include "bench/picture/terminal.h"

#include <sys/ioctl.h>

#define LCD_COLOURS "\033[38;5;16;48;5;150m"

// The dots that one character stands for, and the picture with its gaps between characters.
typedef struct {
  const lcdv_picture *picture;
  int across, down;
} grain;

static int with_gaps(int dots, int cell) {
  return cell > 0 ? dots + (dots - 1) / cell : dots;
}

// The dot at a position that counts the gaps, or -1 in a gap.
static int without_gaps(int position, int cell) {
  if (cell <= 0) {
    return position;
  }
  return position % (cell + 1) == cell ? -1 : position - position / (cell + 1);
}

static int dot_at(const lcdv_picture *picture, int across, int down) {
  int x = without_gaps(across, picture->cell_width);
  int y = without_gaps(down, picture->cell_height);
  bool inside = x >= 0 && y >= 0 && x < picture->width && y < picture->height;
  return inside ? picture->dots[y][x] : LCDV_DOT_OFF;
}

static void put_character(FILE *stream, const grain *cell, int column, int row) {
  static const char *const half_blocks[] = {" ", "▀", "▄", "█"};
  static const unsigned braille_bits[4][2] = {{1, 8}, {2, 16}, {4, 32}, {64, 128}};
  unsigned lit = 0;
  bool unknown = false;
  for (int y = 0; y < cell->down; y++) {
    for (int x = 0; x < cell->across; x++) {
      int dot = dot_at(cell->picture, column * cell->across + x, row * cell->down + y);
      lit |= dot == LCDV_DOT_ON ? braille_bits[y][x] : 0;
      unknown |= dot == LCDV_DOT_UNKNOWN;
    }
  }
  if (lit == 0) {
    fputs(unknown ? "░" : " ", stream);
  } else if (cell->across == 1) {
    fputs(half_blocks[lit], stream);
  } else {
    fprintf(stream, "\xE2%c%c", 0xA0 | lit >> 6, 0x80 | (lit & 0x3F)); // U+2800 + lit
  }
}

static void put_border(FILE *stream, const char *left, int columns, const char *right) {
  fputs(left, stream);
  for (int i = 0; i < columns; i++) {
    fputs("─", stream);
  }
  fprintf(stream, "%s\n", right);
}

void picture_show(FILE *stream, const lcdv_picture *picture, bool colour) {
  int width = with_gaps(picture->width, picture->cell_width);
  int height = with_gaps(picture->height, picture->cell_height);
  struct winsize window = {0};
  bool narrow = ioctl(fileno(stream), TIOCGWINSZ, &window) == 0 && window.ws_col > 0 &&
                window.ws_col < width + 2;
  grain cell = {picture, narrow ? 2 : 1, narrow ? 4 : 2};
  int columns = (width + cell.across - 1) / cell.across;
  put_border(stream, "┌", columns, "┐");
  for (int row = 0; row * cell.down < height; row++) {
    fprintf(stream, "│%s", colour ? LCD_COLOURS : "");
    for (int column = 0; column < columns; column++) {
      put_character(stream, &cell, column, row);
    }
    fprintf(stream, "%s│\n", colour ? "\033[0m" : "");
  }
  put_border(stream, "└", columns, "┘");
}
