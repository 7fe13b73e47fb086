// Where a RAM bit shows on the dot grid, with values from the datasheets' pad tables.
#include <criterion/criterion.h>
#include <stdlib.h>

#include "tests/page/chip.h"

// The one dot that is on, as x + 1000 y; -1 if none is.
static int lit_dot(const lcdv_model *model) {
  const lcdv_picture *grid = grid_of(model);
  int found = -1;
  for (int y = 0; y < grid->height; y++) {
    for (int x = 0; x < grid->width; x++) {
      if (grid->dots[y][x] == LCDV_DOT_ON) {
        cr_assert_eq(found, -1, "%s shows more than one dot", model->part->id);
        found = x + 1000 * y;
      }
    }
  }
  return found;
}

Test(page_picture, a_bit_shows_on_the_right_segment_and_common) {
  static const struct {
    const char *part, *script;
    int x, y;
  } cases[] = {
      {"s1d15605", "B1 10 03 =02", 3, 9},
      {"s1d15605", "A1 C8 =01", 131, 63},
      {"s1d15606", "C8 =01", 0, 47},
      {"s1d15609", "C8 B8 =01", 0, 52},
      {"s1d15b01", "5C =01", 0, 36},
      {"s1d15a06", "5C C8 =01", 0, 17},
      {"s1d15a06", "B6 =40", -1, 0},
      {"s1d15200", "B8 A1 13 =01", 60, 0},
      {"s1d15200", "BA =01", -1, 0},
      {"s1d15200", "DF B8 =01", 0, 1},
      {"s1d15202", "B8 A1 0B =80", 68, 7},
      {"s1d15400", "A8 =08", -1, 0},
      {"s1d15208", "A1 10 =01", 63, 0},
      {"s1d15206", "BC =01", -1, 0},
      {"s1d15206", "A8 AB BC =01", 0, 16},
      {"s1d15300-d10", "11 00 =01", 0, 0},
      {"s1d15302-d11", "A1 C8 =01", 99, 31},
      {"s1d15305", "C8 11 02 =01", 0, 33},
      {"s1d15301", "C8 =01", 0, 0},
      {"s1d15600", "C4 12 00 =01", 0, 0},
      {"s1d15600", "CD A8 =01", 0, 63},
      {"s1d15600", "C5 A8 B6 =01", -1, 0},
      {"s1d15600", "=01", -1, 0},
      {"s1d15601", "C1 A1 19 05 =01", 0, 0},
      {"s1d15602", "C8 =01", 0, 0},
      {"s1d15705", "A1 12 00 =01", 167, 0},
      {"s1d15710", "A1 1F 0F =01", 0, 0},
      {"s6b0716", "A1 17 03 =01", 0, 0},
      {"s6b0728", "48 10 44 08 40 7F =01", 0, 9},
      {"s6b0728", "48 10 B2 =01", -1, 0},
      {"lcd65x132-duty49", "C8 =01", 0, 47},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    lcdv_model *model = chip_after(cases[i].part, cases[i].script);
    page_play(model, "A4 AF");
    int found = lit_dot(model);
    cr_expect_eq(found, cases[i].x + 1000 * cases[i].y, "%s, %s: the dot is at %d,%d",
                 cases[i].part, cases[i].script, found % 1000, found / 1000);
  }
}

Test(page_picture, modes_rank_as_off_then_all_on_then_inverse) {
  static const struct {
    const char *part, *script;
    lcdv_dot set, clear, unwritten;
  } cases[] = {
      {"s1d15605", "", LCDV_DOT_OFF, LCDV_DOT_OFF, LCDV_DOT_OFF},
      {"s1d15605", "AF", LCDV_DOT_ON, LCDV_DOT_OFF, LCDV_DOT_UNKNOWN},
      {"s1d15605", "AF A7", LCDV_DOT_OFF, LCDV_DOT_ON, LCDV_DOT_UNKNOWN},
      {"s1d15605", "AF A7 A5", LCDV_DOT_ON, LCDV_DOT_ON, LCDV_DOT_ON},
      {"s1d15605", "AF A5 AE", LCDV_DOT_OFF, LCDV_DOT_OFF, LCDV_DOT_OFF},
      {"s1d15b01", "AF", LCDV_DOT_ON, LCDV_DOT_ON, LCDV_DOT_ON},
      {"s1d15705", "AF A8", LCDV_DOT_OFF, LCDV_DOT_OFF, LCDV_DOT_OFF},
      {"s1d15705", "AF A9 E1", LCDV_DOT_ON, LCDV_DOT_OFF, LCDV_DOT_UNKNOWN},
      {"st7565r", "AC 00 AF", LCDV_DOT_ON, LCDV_DOT_OFF, LCDV_DOT_UNKNOWN},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    lcdv_model *model = chip_after(cases[i].part, "=01");
    page_play(model, cases[i].script);
    const lcdv_picture *grid = grid_of(model);
    cr_expect(grid->dots[0][0] == cases[i].set && grid->dots[1][0] == cases[i].clear &&
                  grid->dots[0][1] == cases[i].unwritten,
              "%s after %s", cases[i].part, cases[i].script);
  }
}

Test(page_picture, a_chip_of_a_module_has_every_line_of_the_duty) {
  cr_assert_eq(grid_of(chip_after("s1d15200", ""))->height, 16);
  lcdv_model *model = chip_on_board((lcdv_board){.part = page_part("s1d15200"), .chips = 2}, 1);
  page_play(model, "reset =80 AF");
  cr_assert_eq(lit_dot(model), 31000);

  model = chip_on_board((lcdv_board){.part = page_part("s1d15302"), .chips = 2}, 0);
  page_play(model, "reset C8 B4 =01 AF");
  cr_assert_eq(lit_dot(model), 63000);

  model = chip_on_board((lcdv_board){.part = page_part("s1d15600"), .chips = 2}, 1);
  page_play(model, "reset 1A 05 =01 AF");
  cr_assert_eq(lit_dot(model), 165);
  cr_assert_str_empty(broken_rules(model));
}

Test(page_picture, a_window_past_the_last_common_is_undefined_where_it_could_wrap) {
  const lcdv_picture *grid = grid_of(chip_after("s6b0728", "48 10 44 78 A5 AF"));
  cr_assert_eq(grid->dots[127][0], LCDV_DOT_ON);
  cr_assert_eq(grid->dots[7][0], LCDV_DOT_UNKNOWN);
  cr_assert_eq(grid->dots[8][0], LCDV_DOT_OFF);
}

Test(page_picture, the_grid_of_every_part_is_its_outputs) {
  const lcdv_part *part;
  for (size_t i = 0; (part = page_part_at(i)) != NULL; i++) {
    const lcdv_geometry *geometry = &part->geometry;
    const lcdv_picture *grid = grid_of(chip_after(part->id, ""));
    cr_expect_eq(grid->width, geometry->segments, "%s", part->id);
    cr_expect_eq(grid->height,
                 geometry->commons != 0 ? geometry->commons : geometry->duty + geometry->icon, "%s",
                 part->id);
  }
}

Test(page_picture, a_users_geometry_is_followed) {
  lcdv_part part = *page_part("st7565r");
  part.geometry = (lcdv_geometry){
      .segments = 192, .commons = 96, .columns = 200, .lines = 100, .duty = 96, .first_column = 2};
  lcdv_model *model = chip_on_board((lcdv_board){.part = &part}, 0);
  page_play(model, "reset BC 1C 01 =F8 44 AF");
  cr_assert_str_eq(ram_at(model, 12, 193), "08");
  cr_assert_eq(lit_dot(model), 191 + 95000);
}

static int some_size(unsigned *seed) {
  static const int sizes[] = {-2000000000, -1, 0, 1, 2, 7, 64, 255, 256, 257, 512, 513, 2000000000};
  return sizes[(unsigned)rand_r(seed) % LCDV_COUNT(sizes)];
}

// The sanitizers are the main judge here.
Test(page_picture, no_geometry_or_traffic_leaves_the_grid) {
  unsigned seed = 1;
  const lcdv_part *base;
  for (size_t i = 0; (base = page_part_at(i / 8)) != NULL; i++) {
    lcdv_part part = *base;
    part.geometry =
        (lcdv_geometry){some_size(&seed), some_size(&seed), some_size(&seed), some_size(&seed),
                        some_size(&seed), some_size(&seed), i % 2 == 0};
    lcdv_board board = {.part = &part, .chips = 1 + (int)(i / 2 % 2), .start = (lcdv_start)(i % 3)};
    lcdv_model *model = chip_on_board(board, board.chips - 1);
    for (int step = 0; step < 3000; step++) {
      int random = rand_r(&seed);
      lcdv_access access = step % 1000 > 400 ? LCDV_DATA_WRITE : (lcdv_access)(random >> 8 & 3);
      lcdv_effect effect;
      lcdv_model_cycle(model, &(lcdv_cycle){access, lcdv_known((unsigned)random)}, &effect);
      if (step == 1000) {
        page_play(model, "reset");
      }
    }
    page_play(model, "E3 A4 AD 00 E1 AF");
    broken_rules(model);
    const lcdv_picture *grid = grid_of(model);
    cr_assert(grid->width >= 1 && grid->width <= LCDV_PICTURE_MAX_WIDTH && grid->height >= 1 &&
              grid->height <= LCDV_PICTURE_MAX_HEIGHT);
  }
}
