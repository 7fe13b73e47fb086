#include <criterion/criterion.h>
#include <string.h>

#include "bench/picture/comparison.h"
#include "bench/picture/lcd_look.h"
#include "tests/picture/drawing.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"
#include "vcd/io/failure.h"

enum { WIDTH = 128, HEIGHT = 64 };

static lcdv_picture *changed(const lcdv_picture *picture, picture_change change) {
  lcdv_picture *out = blank_picture(WIDTH, HEIGHT);
  for (int y = 0; y < HEIGHT; y++) {
    for (int x = 0; x < WIDTH; x++) {
      int to_x = (change.mirror_x ? WIDTH - 1 - x : x) + change.right;
      int to_y = (change.mirror_y ? HEIGHT - 1 - y : y) + change.down;
      to_x = change.rolls_x ? (to_x + WIDTH) % WIDTH : to_x;
      to_y = change.rolls_y ? (to_y + HEIGHT) % HEIGHT : to_y;
      if (to_x >= 0 && to_x < WIDTH && to_y >= 0 && to_y < HEIGHT) {
        out->dots[to_y][to_x] = picture->dots[y][x] ^ change.inverted;
      }
    }
  }
  return out;
}

static const picture_comparison *compared(const lcdv_picture *seen, const lcdv_picture *expected) {
  lcdv_board board = {.part = lcdv_part_named("s1d15605")};
  if (seen->width == WIDTH) {
    board.glass = (lcdv_glass){.width = WIDTH, .height = HEIGHT};
  }
  picture_comparison *comparison = keep(allocate(sizeof *comparison));
  comparison->seen = *seen;
  comparison->expected = *expected;
  picture_compare(comparison, &board);
  return comparison;
}

static const char *spelled(picture_change c) {
  return text_of("%d %d %d %d %d %d %d", c.mirror_x, c.mirror_y, c.inverted, c.right, c.down,
                 c.rolls_x, c.rolls_y);
}

Test(diagnosis, finds_each_change_and_their_combinations) {
  const picture_change changes[] = {
      {.mirror_x = true},
      {.mirror_y = true},
      {.inverted = true},
      {.right = -4},
      {.down = 8},
      {.down = -31, .rolls_y = true},
      {.right = 64 - 3, .rolls_x = true},
      {.mirror_x = true, .right = 4},
      {.mirror_x = true,
       .mirror_y = true,
       .inverted = true,
       .right = 3,
       .down = 5,
       .rolls_y = true},
  };
  const lcdv_picture *picture = speckled_picture(WIDTH, HEIGHT);
  for (size_t i = 0; i < LCDV_COUNT(changes); i++) {
    const picture_comparison *result = compared(changed(picture, changes[i]), picture);
    cr_assert(result->explained, "%s", spelled(changes[i]));
    cr_assert_str_eq(spelled(result->change), spelled(changes[i]));
  }
}

Test(diagnosis, names_the_command_of_each_step) {
  const lcdv_picture *picture = speckled_picture(WIDTH, HEIGHT);
  picture_change all = {
      .mirror_x = true, .mirror_y = true, .inverted = true, .right = 2, .down = 1};
  const char *text = compared(changed(picture, all), picture)->diagnosis;
  const char *const parts[] = {
      "moved by 2 columns right", "moved by 1 line down", "A0h", "C0h", "40h", "A6h"};
  for (size_t i = 0; i < LCDV_COUNT(parts); i++) {
    ASSERT_CONTAINS(text, parts[i]);
  }
}

Test(diagnosis, a_stray_dot_is_not_explained_away_by_a_move) {
  lcdv_picture *board = blank_picture(WIDTH, HEIGHT);
  for (int y = 0; y < HEIGHT; y++) {
    for (int x = 0; x < WIDTH; x++) {
      board->dots[y][x] = (x + y) % 2;
    }
  }
  lcdv_picture *seen = changed(board, (picture_change){0});
  seen->dots[HEIGHT - 1][WIDTH - 1] = LCDV_DOT_ON;
  const picture_comparison *result = compared(seen, board);
  cr_assert_str_eq(result->diagnosis, "1 dot differs, the first at x 127, y 63");
  cr_assert_eq(result->difference.dots[HEIGHT - 1][WIDTH - 1], INK_EXTRA);
  cr_assert_eq(result->difference.dots[0][1], INK_AGREED);
}

Test(diagnosis, a_blank_glass_is_called_blank_though_the_picture_could_slide_off_it) {
  lcdv_picture *picture = blank_picture(WIDTH, HEIGHT);
  picture->dots[0][0] = LCDV_DOT_ON;
  const picture_comparison *result = compared(blank_picture(WIDTH, HEIGHT), picture);
  cr_assert_not(result->explained);
  ASSERT_CONTAINS(result->diagnosis, "the glass is blank: check that the display is on (AEh");
  cr_assert_eq(result->difference.dots[0][0], INK_MISSING);
}

Test(diagnosis, a_smaller_picture_on_the_dot_grid_gives_the_panel) {
  const lcdv_picture *picture = speckled_picture(WIDTH, HEIGHT);
  lcdv_picture *grid = blank_picture(132, 65);
  for (int y = 0; y < HEIGHT; y++) {
    memcpy(&grid->dots[y][4], picture->dots[y], WIDTH);
  }
  cr_assert_str_eq(compared(grid, picture)->diagnosis,
                   "the glass is 132x65 dots, but the picture is 128x64; the part that they share "
                   "matches with --panel 128x64+4+0");
}

Test(diagnosis, the_icon_line_takes_no_part_in_a_roll) {
  const lcdv_picture *picture = speckled_picture(132, 65);
  lcdv_picture *grid = speckled_picture(132, 65);
  for (int y = 0; y < HEIGHT; y++) {
    memcpy(grid->dots[y], picture->dots[(y + 5) % HEIGHT], 132);
  }
  ASSERT_CONTAINS(compared(grid, picture)->diagnosis, "matches when rolled by 5 lines down");
}
