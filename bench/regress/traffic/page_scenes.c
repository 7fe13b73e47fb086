// Traffic for page-addressed parts. Its expectations are the bytes that it wrote, so they do not
// come from the model.
#include "bench/regress/traffic/writer.h"
#include "c_model/page/commands.h"

enum { LONGEST_CHECK = 12 };

typedef struct {
  int page, column, count;
  uint8_t bytes[LONGEST_CHECK];
} span;

static ram_edges edges(const lcdv_part *part) {
  const lcdv_geometry *geometry = &part->geometry;
  return (ram_edges){{0, geometry->columns - 1}, 2, (geometry->lines + 7) / 8 - !geometry->icon};
}

static int opcode_for(const writer *self, lcdv_page_handler *handler) {
  const lcdv_part *part = self->board->part;
  for (size_t i = 0; i < part->command_count; i++) {
    if (part->commands[i].execute == handler) {
      return part->commands[i].value;
    }
  }
  return -1;
}

static void write_address(writer *self, const span *place) {
  write_line(self, "at %d %d", place->page, place->column);
  self->transfers += 3;
}

// Columns past this one are reached only by counting on.
static int highest_settable_column(const lcdv_part *part) {
  const lcdv_command *high = lcdv_command_for(part, LCDV_FOR_COLUMN_HIGH);
  return high != NULL ? (uint8_t)~high->mask << 4 | 0x0F : part->geometry.columns - 1;
}

static span pick_span(writer *self, int last_page) {
  int columns = self->board->part->geometry.columns;
  span place = {.page = dice_cornered(self->dice, 0, last_page)};
  place.count = dice_between(self->dice, 1, columns < LONGEST_CHECK ? columns : LONGEST_CHECK);
  int highest = highest_settable_column(self->board->part);
  int last_start = columns - place.count;
  place.column = dice_cornered(self->dice, 0, last_start < highest ? last_start : highest);
  return place;
}

// Starts anywhere, and may run past the last column.
static void scene_burst(writer *self) {
  span place = pick_span(self, edges(self->board->part).last_page);
  int most = dice_one_in(self->dice, 16) ? self->board->part->geometry.columns + 2 : 16;
  int count = dice_between(self->dice, 1, most);
  write_address(self, &place);
  if (writer_can_read(self) && dice_one_in(self->dice, 3)) {
    write_any_reads(self, count);
  } else {
    write_data(self, count, NULL);
  }
}

// Fills a span on a page of eight whole lines, outside read-modify-write.
static span write_span(writer *self) {
  int whole_pages = self->board->part->geometry.lines / 8;
  span place = pick_span(self, whole_pages - 1);
  int end = opcode_for(self, lcdv_page_end_modify);
  if (end >= 0) {
    write_command(self, (unsigned)end);
  }
  write_address(self, &place);
  write_data(self, place.count, place.bytes);
  return place;
}

static void expect_span(writer *self, const span *place) {
  fprintf(self->out, "expect ram %d %d", place->page, place->column);
  write_bytes(self, "", place->bytes, place->count);
}

static void scene_read_back(writer *self) {
  if (self->board->part->geometry.lines < 8) {
    return;
  }
  span place = write_span(self);
  if (writer_can_read(self)) {
    write_address(self, &place);
    write_bytes(self, "read ??", place.bytes, place.count);
    self->transfers += 1 + place.count;
  }
  expect_span(self, &place);
}

static void scene_read_modify_write(writer *self) {
  int begin = opcode_for(self, lcdv_page_begin_modify);
  int end = opcode_for(self, lcdv_page_end_modify);
  if (begin < 0 || end < 0 || self->board->part->geometry.lines < 8) {
    return;
  }
  span place = write_span(self);
  write_address(self, &place);
  write_command(self, (unsigned)begin);
  for (int i = 0; i < place.count; i++) {
    if (writer_can_read(self)) {
      write_bytes(self, "read ??", &place.bytes[i], 1);
      self->transfers += 2;
    }
    write_hesitation(self);
    write_data(self, 1, &place.bytes[i]);
  }
  write_command(self, (unsigned)end);
  // End puts the column back, but not a page that the last column carried into.
  if (place.column + place.count < self->board->part->geometry.columns) {
    write_data(self, 1, &place.bytes[0]);
  }
  expect_span(self, &place);
}

static const scene scenes[] = {
    {120, scene_command},
    {80, scene_medley},
    {40, scene_burst},
    {16, scene_read_back},
    {8, scene_read_modify_write},
    {16, scene_choose_chip},
    {12, scene_choose_policy},
    {4, scene_stray_code},
    {4, scene_pause},
    {3, scene_interrupt},
    {1, scene_reset},
};

const dialect page_dialect = {&lcdv_page_family, scenes, LCDV_COUNT(scenes), edges};
