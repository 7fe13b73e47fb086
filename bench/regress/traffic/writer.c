#include "bench/regress/traffic/writer.h"

#include <stdarg.h>

enum { EIGHT_BIT_BUS = 0x10 }; // DL of a function set
enum { LONGEST_STALL = 100000 };

const dialect *dialect_of(const lcdv_part *part) {
  static const dialect *const dialects[] = {&character_dialect, &segment_dialect, &raster_dialect};
  for (size_t i = 0; i < LCDV_COUNT(dialects); i++) {
    if (dialects[i]->family == part->family) {
      return dialects[i];
    }
  }
  return &page_dialect;
}

bool board_can_access(const lcdv_board *board, lcdv_access access) {
  bool has_reads = !lcdv_bus_is_serial(board->bus) && board->bus != LCDV_BUS_STREAM;
  return !lcdv_is_read(access) ||
         (has_reads && (access == LCDV_DATA_READ || board->part->has_status));
}

bool board_can_poll(const lcdv_board *board) {
  return board_can_access(board, LCDV_STATUS_READ);
}

bool board_can_have_two_chips(const lcdv_board *board) {
  return board->bus == LCDV_BUS_STREAM ||
         (lcdv_part_pins(board->part, board->bus, 2) & (LCDV_CS_B | LCDV_E_B));
}

static const lcdv_command *row_of(const lcdv_part *part, unsigned opcode) {
  for (size_t i = 0; i < part->command_count; i++) {
    if ((opcode & part->commands[i].mask) == part->commands[i].value) {
      return &part->commands[i];
    }
  }
  return NULL;
}

static int highest_byte(const lcdv_board *board) {
  return board->bus == LCDV_BUS_STREAM ? 0x0F : 0xFF;
}

size_t board_opcodes(const lcdv_board *board, const lcdv_command *command, uint8_t out[256]) {
  size_t count = 0;
  for (unsigned opcode = 0; opcode <= (unsigned)highest_byte(board); opcode++) {
    bool is_ours = command == NULL || (opcode & command->mask) == command->value;
    bool sets_other_width = command != NULL && command->purpose == LCDV_FOR_BUS_WIDTH &&
                            !(opcode & EIGHT_BIT_BUS) != (board->bus == LCDV_BUS_6800_4BIT);
    if (is_ours && !sets_other_width && row_of(board->part, opcode) == command) {
      out[count++] = (uint8_t)opcode;
    }
  }
  return count;
}

void write_line(writer *self, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vfprintf(self->out, format, arguments);
  va_end(arguments);
  fputc('\n', self->out);
}

static void put_byte(writer *self, unsigned byte) {
  static const char digits[] = "0123456789ABCDEF";
  fputs((char[]){' ', digits[byte >> 4 & 15], digits[byte & 15], '\0'}, self->out);
}

void write_bytes(writer *self, const char *lead, const uint8_t *bytes, int count) {
  fputs(lead, self->out);
  for (int i = 0; i < count; i++) {
    put_byte(self, bytes[i]);
  }
  fputc('\n', self->out);
}

void write_command(writer *self, unsigned byte) {
  write_bytes(self, "cmd", &(uint8_t){(uint8_t)byte}, 1);
  self->transfers++;
}

void write_data(writer *self, int count, uint8_t *bytes) {
  int (*roll)(dice *, int, int) = dice_one_in(self->dice, 4) ? dice_cornered : dice_between;
  fputs("data", self->out);
  for (int i = 0; i < count; i++) {
    int byte = roll(self->dice, 0, highest_byte(self->board));
    put_byte(self, (unsigned)byte);
    if (bytes != NULL) {
      bytes[i] = (uint8_t)byte;
    }
  }
  fputc('\n', self->out);
  self->transfers += count;
}

void write_any_reads(writer *self, int count) {
  fputs("read", self->out);
  for (int i = 0; i < count; i++) {
    fputs(" ??", self->out);
  }
  fputc('\n', self->out);
  self->transfers += count;
}

static int some_clocks(writer *self) {
  int most = self->byte_clocks < LONGEST_STALL ? 2 * self->byte_clocks + 4 : LONGEST_STALL;
  return dice_between(self->dice, 0, most);
}

void write_hesitation(writer *self) {
  if (dice_one_in(self->dice, 4)) {
    write_line(self, "stall %d", 1 + some_clocks(self));
  }
}

bool writer_can_read(const writer *self) {
  return board_can_access(self->board, LCDV_DATA_READ) && !self->has_both_chips;
}

const lcdv_command *pick_command(writer *self, uint8_t *opcode) {
  const lcdv_part *part = self->board->part;
  uint8_t opcodes[256];
  const lcdv_command *command;
  size_t count;
  do { // the first row always has an opcode
    size_t row = dice_one_in(self->dice, 2) ? self->next_command++ : dice_roll(self->dice);
    command = &part->commands[row % part->command_count];
    count = board_opcodes(self->board, command, opcodes);
  } while (count == 0);
  *opcode = opcodes[dice_cornered(self->dice, 0, (int)count - 1)];
  return command;
}

static void write_status(writer *self) {
  if (writer_can_read(self) && self->board->part->has_status) {
    write_line(self, "status ??");
    self->transfers++;
  }
}

void scene_command(writer *self) {
  uint8_t opcode;
  const lcdv_command *command = pick_command(self, &opcode);
  write_command(self, opcode);
  if (command->operands == 0) {
    return;
  }
  write_hesitation(self);
  if (dice_one_in(self->dice, 8)) {
    write_status(self);
  }
  int operand = dice_cornered(self->dice, 0, 0xFF);
  write_command(self, (unsigned)operand);
  if (command->purpose == LCDV_FOR_DATA_LENGTH && self->board->bus == LCDV_BUS_SPI3) {
    int first = dice_between(self->dice, 1, operand + 1);
    write_data(self, first, NULL);
    if (first <= operand) {
      write_hesitation(self);
      write_data(self, operand + 1 - first, NULL);
    }
  }
}

void scene_stray_code(writer *self) {
  uint8_t opcodes[256];
  size_t count = board_opcodes(self->board, NULL, opcodes);
  if (count != 0) {
    write_command(self, opcodes[dice_roll(self->dice) % count]);
  }
}

void scene_medley(writer *self) {
  for (int left = dice_between(self->dice, 2, 10); left > 0; left--) {
    int choice = dice_between(self->dice, 0, 4);
    if (choice == 0 && writer_can_read(self)) {
      write_any_reads(self, 1);
    } else if (choice == 1) {
      write_status(self);
    } else if (choice == 2) {
      write_data(self, 1, NULL);
    } else {
      scene_command(self);
    }
    write_hesitation(self);
  }
}

void scene_pause(writer *self) {
  static const char *const units[] = {"ps", "ns", "us", "ms"};
  const char *unit = units[dice_roll(self->dice) % LCDV_COUNT(units)];
  write_line(self, "wait %d%s", dice_between(self->dice, 1, 999), unit);
}

void scene_reset(writer *self) {
  if (dice_one_in(self->dice, 4)) {
    write_line(self, "power on");
  }
  write_line(self, "reset");
}

void scene_interrupt(writer *self) {
  int clocks = some_clocks(self) * 2 / 3;
  bool is_data = dice_one_in(self->dice, 2);
  uint8_t byte = (uint8_t)dice_between(self->dice, 0, highest_byte(self->board));
  if (!is_data) {
    pick_command(self, &byte);
  }
  write_line(self, "interrupt %d %s %02X", clocks, is_data ? "data" : "cmd", byte);
}

void scene_choose_chip(writer *self) {
  static const char *const names[] = {"1", "2", "both"};
  if (self->board->chips == 2) {
    int choice = dice_between(self->dice, 0, 2);
    self->has_both_chips = choice == 2;
    write_line(self, "chip %s", names[choice]);
  }
}

void scene_choose_policy(writer *self) {
  if (board_can_poll(self->board)) {
    write_line(self, dice_one_in(self->dice, 3) ? "busy poll" : "busy wait");
  }
}
