// Whatever geometry a part file may give, its model must take any traffic.
#include <criterion/criterion.h>

#include "bench/parts/part_file.h"
#include "c_model/display.h"
#include "tests/support/files.h"

enum { FILES_PER_BASE = 12, CYCLES = 600 };

static uint32_t random_below(uint64_t *state, uint32_t limit) {
  *state = *state * UINT64_C(6364136223846793005) + 1442695040888963407;
  return (uint32_t)(*state >> 33) % limit;
}

// From 1 to `most`, and often one of those two.
static int edgy(uint64_t *state, int most) {
  uint32_t kind = random_below(state, 3);
  return kind == 0 ? 1 : kind == 1 ? most : 1 + (int)random_below(state, (uint32_t)most);
}

static const lcdv_part *odd_part(const lcdv_part *base, uint64_t *state) {
  int columns = edgy(state, random_below(state, 2) ? 256 : base->geometry.columns);
  int segments = edgy(state, columns);
  int lines = 8 * edgy(state, random_below(state, 2) ? 16 : base->geometry.lines / 8);
  int first_column = edgy(state, columns - segments + 1) - 1;
  int duty = edgy(state, lines);
  int commons = edgy(state, lines + 2) - 1;
  const char *text = text_of("base = %s\n[geometry]\ncolumns = %d\nsegments = %d\nlines = %d\n"
                             "first_column = %d\nduty = %d\ncommons = %d\nicon = %u\n",
                             base->id, columns, segments, lines, first_column, duty, commons,
                             random_below(state, 2));
  failure why;
  return part_file_read(scratch_file("odd.ini", text), &why);
}

static void play_noise(const lcdv_part *part, uint64_t *state) {
  lcdv_bus bus = (lcdv_bus)__builtin_ctz(part->buses);
  int chips = 1 + (int)random_below(state, 2);
  lcdv_display *display = lcdv_display_new(
      &(lcdv_display_setup){.board = {part, bus, lcdv_timing_for(part, bus, 0), chips}});
  cr_assert_not_null(display);
  static lcdv_picture grid;
  lcdv_display_reset(display, 0);
  for (lcdv_time i = 1; i <= CYCLES; i++) {
    static const lcdv_access accesses[] = {LCDV_COMMAND, LCDV_DATA_WRITE, LCDV_DATA_WRITE,
                                           LCDV_DATA_READ};
    lcdv_cycle cycle = {accesses[random_below(state, LCDV_COUNT(accesses))],
                        lcdv_known(random_below(state, 256)), i * LCDV_MS, i * LCDV_MS};
    if (i % (CYCLES / 2) >= CYCLES / 2 - 2) { // so that there is a picture to draw
      cycle.access = LCDV_COMMAND;
      cycle.byte = lcdv_known(lcdv_command_for(part, LCDV_FOR_DISPLAY_ON)->value | 1U);
    }
    lcdv_display_cycle(display, (int)random_below(state, (uint32_t)chips), &cycle);
    if (i % (CYCLES / 2) == 0) {
      lcdv_display_grid(display, &grid);
      cr_assert(grid.width >= part->geometry.segments && grid.width <= LCDV_PICTURE_MAX_WIDTH &&
                    grid.height >= 1 && grid.height <= LCDV_PICTURE_MAX_HEIGHT,
                "%s gives %d x %d", part->id, grid.width, grid.height);
    }
  }
  lcdv_display_finish(display, (CYCLES + 1) * LCDV_MS);
  lcdv_display_free(display);
}

Test(odd_geometry, no_accepted_file_upsets_its_model) {
  uint64_t state = 1;
  int accepted = 0;
  const lcdv_part *base;
  for (size_t i = 0; (base = lcdv_part_at(i)) != NULL; i++) {
    for (int k = 0; k < FILES_PER_BASE && lcdv_command_for(base, LCDV_FOR_PAGE) != NULL; k++) {
      const lcdv_part *part = odd_part(base, &state);
      if (part != NULL) {
        play_noise(part, &state);
        accepted++;
      }
    }
  }
  cr_assert_gt(accepted, 150);
}
