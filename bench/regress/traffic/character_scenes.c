// Traffic for character parts. Its expectations are the bytes that it wrote, so they do not come
// from the model.
#include "bench/regress/traffic/writer.h"
#include "c_model/character/family.h"

enum { ENTRY_MODE = 0x04, INCREMENT = 0x02, FUNCTION_SET = 0x20, EIGHT_BIT = 0x10, TWO_LINES = 8 };
enum { SET_CGRAM = 0x40, SET_DDRAM = 0x80, CGRAM_SIZE = 64, LINE_TWO = 0x40, LINE_CELLS = 40 };
enum { LONGEST_CHECK = 8 };

static ram_edges edges(const lcdv_part *part) {
  (void)part;
  return (ram_edges){
      {0, LINE_CELLS - 1, LINE_TWO, 2 * LINE_CELLS - 1, LINE_TWO + LINE_CELLS - 1}, 5, 0};
}

static void write_function_set(writer *self, unsigned format) {
  write_command(self, FUNCTION_SET | format | (self->board->bus == LCDV_BUS_6800 ? EIGHT_BIT : 0U));
}

// Crosses the end of a line, in whichever direction the counter runs.
static void scene_burst(writer *self) {
  ram_edges ends = edges(self->board->part);
  int address = ends.columns[dice_roll(self->dice) % ends.column_count];
  write_command(self, SET_DDRAM | (unsigned)((address + dice_between(self->dice, -1, 1)) & 0x7F));
  int count = dice_between(self->dice, 1, 6);
  if (writer_can_read(self) && dice_one_in(self->dice, 2)) {
    write_any_reads(self, count);
  } else {
    write_data(self, count, NULL);
  }
}

static void scene_read_back(writer *self) {
  bool in_cgram = dice_one_in(self->dice, 3);
  bool forwards = dice_one_in(self->dice, 2);
  int count = dice_between(self->dice, 1, LONGEST_CHECK);
  int lowest = dice_cornered(self->dice, 0, (in_cgram ? CGRAM_SIZE : LINE_CELLS) - count);
  lowest += !in_cgram && dice_one_in(self->dice, 2) ? LINE_TWO : 0;
  unsigned set_address =
      (in_cgram ? SET_CGRAM : SET_DDRAM) | (unsigned)(forwards ? lowest : lowest + count - 1);
  uint8_t sent[LONGEST_CHECK];
  uint8_t stored[LONGEST_CHECK];

  write_function_set(self, TWO_LINES);
  write_command(self, ENTRY_MODE | (forwards ? INCREMENT : 0U));
  write_command(self, set_address);
  write_data(self, count, sent);
  if (writer_can_read(self)) {
    write_command(self, set_address);
    write_bytes(self, "read", sent, count);
    self->transfers += count;
  }
  for (int i = 0; i < count; i++) {
    stored[forwards ? i : count - 1 - i] = sent[i];
  }
  fprintf(self->out, "expect %s %02X", in_cgram ? "cgram" : "ddram", (unsigned)lowest);
  write_bytes(self, "", stored, count);
}

// A host with fixed delays, which are longer than any instruction on the slowest oscillator.
static void scene_fixed_delays(writer *self) {
  write_line(self, "wait 10ms\nbusy ignore");
  int choice = dice_between(self->dice, 0, 2);
  if (choice == 0 && writer_can_read(self)) {
    write_any_reads(self, 1);
  } else if (choice == 1) {
    write_data(self, 1, NULL);
  } else {
    scene_command(self);
  }
  if (writer_can_read(self)) {
    write_line(self, "status ??");
  }
  write_line(self, "wait 10ms\nbusy wait");
}

// The master itself waits for the chip. Each of those clocks is simulated, so they are rationed.
static void scene_patient_master(writer *self) {
  enum { CLOCKS_PER_TRANSFER = 600, TYPICAL_BUSY_US = 200 };
  if (self->busy_clocks > CLOCKS_PER_TRANSFER * self->transfers) {
    return;
  }
  int64_t before = self->transfers;
  bool polls = board_can_poll(self->board) && dice_one_in(self->dice, 2);
  write_line(self, polls ? "busy poll" : "busy count");
  scene_medley(self);
  write_line(self, "busy wait");
  self->busy_clocks += (self->transfers - before) * TYPICAL_BUSY_US * self->clock_hz / 1000000;
}

// The start-up by instruction, which a host may repeat at any time.
static void scene_start_again(writer *self) {
  if (self->board->bus == LCDV_BUS_6800_4BIT) {
    write_line(self, "nibble 3 3 3 2");
  } else {
    write_line(self, "cmd 30 30 30");
  }
  write_function_set(self, dice_one_in(self->dice, 2) ? TWO_LINES : 0U);
}

static const scene scenes[] = {
    {60, scene_command},      {60, scene_medley},      {50, scene_burst},
    {16, scene_read_back},    {16, scene_choose_chip}, {40, scene_patient_master},
    {12, scene_fixed_delays}, {3, scene_start_again},  {2, scene_stray_code},
    {4, scene_pause},         {3, scene_interrupt},    {1, scene_reset},
};

const dialect character_dialect = {&lcdv_character_family, scenes, LCDV_COUNT(scenes), edges};
