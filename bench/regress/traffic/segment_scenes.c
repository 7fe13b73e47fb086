// Traffic for the segment driver, whose RAM holds a nibble at each address.
#include "bench/regress/traffic/writer.h"
#include "c_model/segment/family.h"

static ram_edges edges(const lcdv_part *part) {
  return (ram_edges){{0, part->geometry.columns - 1}, 2, 0};
}

static void scene_burst(writer *self) {
  int columns = self->board->part->geometry.columns;
  write_line(self, "at 0 %d", dice_cornered(self->dice, 0, columns - 1));
  write_data(self, dice_between(self->dice, 1, columns / 2 + 1), NULL);
}

// A byte fills two addresses, its high nibble first.
static void scene_read_back(writer *self) {
  int column = dice_cornered(self->dice, 0, self->board->part->geometry.columns - 2);
  uint8_t byte;
  write_line(self, "at 0 %d", column);
  write_data(self, 1, &byte);
  write_line(self, "expect ram 0 %d %02X %02X", column, byte >> 4, byte & 15);
}

static const scene scenes[] = {
    {80, scene_command},   {60, scene_medley},      {30, scene_burst},
    {30, scene_read_back}, {12, scene_choose_chip}, {4, scene_stray_code},
    {4, scene_pause},      {3, scene_interrupt},    {1, scene_reset},
};

const dialect segment_dialect = {&lcdv_segment_family, scenes, LCDV_COUNT(scenes), edges};
