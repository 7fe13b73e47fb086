// Traffic for the raster driver. Every scene ends its line, since a short line is an error.
#include "bench/regress/traffic/writer.h"
#include "c_model/raster/family.h"

enum { CHIP_NIBBLES = LCDV_RASTER_OUTPUTS / 4 };

// Data for row 0 is sent before YD says so, while the counter is still in the frame before.
static ram_edges edges(const lcdv_part *part) {
  return (ram_edges){{0, CHIP_NIBBLES - 1}, 2, part->geometry.lines - 1, .first_page = 1};
}

static unsigned any_levels(writer *self) {
  return (unsigned)dice_between(self->dice, 0, 0x0F) & ~(unsigned)LCDV_LINE_YD;
}

static int line_nibbles(const writer *self) {
  return CHIP_NIBBLES * self->board->chips;
}

static void scene_line(writer *self) {
  int count = line_nibbles(self) + (dice_one_in(self->dice, 8) ? 1 : 0);
  int first = dice_between(self->dice, 1, count - 1);
  write_data(self, first, NULL);
  write_hesitation(self);
  write_data(self, count - first, NULL);
  write_hesitation(self);
  write_command(self, any_levels(self));
  write_hesitation(self);
}

// Self-refresh up to a row, which is then written. With SHL high the first chip fills first.
static void scene_read_back(writer *self) {
  int row = dice_cornered(self->dice, 0, self->board->part->geometry.lines - 1);
  uint8_t nibbles[2 * CHIP_NIBBLES];
  for (int i = 0; i < row; i++) {
    write_command(self, any_levels(self) | (i == 0 ? LCDV_LINE_YD : 0U));
  }
  write_data(self, line_nibbles(self), nibbles);
  write_command(self, any_levels(self) | LCDV_LINE_SHL | (row == 0 ? LCDV_LINE_YD : 0U));
  fprintf(self->out, "expect ram %d 0", row);
  write_bytes(self, "", nibbles, CHIP_NIBBLES);
}

static const scene scenes[] = {
    {30, scene_line}, {40, scene_command},  {6, scene_read_back},
    {2, scene_pause}, {4, scene_interrupt}, {1, scene_reset},
};

const dialect raster_dialect = {&lcdv_raster_family, scenes, LCDV_COUNT(scenes), edges};
