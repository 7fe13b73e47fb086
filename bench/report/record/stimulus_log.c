#include "bench/report/record/stimulus_log.h"

#include <inttypes.h>

#include "bench/report/format/wording.h"
#include "bench/text/escape.h"

enum { BYTES_A_LINE = 16, COMMENT_COLUMN = 24, FIRST_CHIP = 1, BOTH_CHIPS = 3 };

// Shorter pauses are the host's pace, and the runner waits out busy time by itself.
#define SHORTEST_WAIT (80 * LCDV_US)

struct stimulus_log {
  FILE *out;
  lcdv_board board;
  bool begun;         // the file has said how the chip starts
  bool power_pending; // the supply came on, and nothing has happened since
  lcdv_time idle_since;
  unsigned chips; // that the file addresses at this point, a bit each

  // The last transfer waits in case the other chip reports the same strobe.
  lcdv_transfer held;
  unsigned held_chips;

  // Data, reads or status polls in a row share a statement.
  lcdv_effect run_start;
  lcdv_byte run[BYTES_A_LINE];
  uint64_t run_length;
};

static void put_glass(FILE *out, const lcdv_glass *glass) {
  if (glass->width > 0) {
    fprintf(out, "panel %dx%d+%d+%d\n", glass->width, glass->height, glass->x, glass->y);
  }
  if (glass->mirror_x || glass->mirror_y) {
    fprintf(out, "mirror %s%s\n", glass->mirror_x ? "x" : "", glass->mirror_y ? "y" : "");
  }
  if (glass->columns > 0) {
    fprintf(out, "chars %dx%d\n", glass->columns, glass->rows);
  }
}

stimulus_log *stimulus_log_new(FILE *out, const char *input, const lcdv_board *board) {
  stimulus_log *self = allocate(sizeof *self);
  *self = (stimulus_log){.out = out,
                         .board = *board,
                         .chips = FIRST_CHIP,
                         .power_pending = board->start == LCDV_START_POWER_ON};
  put_format(out, AS_LINE, "# The traffic of %s, decoded by lcdverify.", input);
  if (lcdv_series_of(board->part) != NULL) {
    fprintf(out, "\ncontroller %s\n", board->part->id);
  } else {
    fputs("\n# Replay it with --part and the same part file.\n", out);
  }
  fprintf(out, "bus %s\nvdd %g\n", lcdv_bus_name(board->bus), board->timing.vdd_mv / 1000.0);
  if (board->chips > 1) {
    fprintf(out, "chips %d\n", board->chips);
  }
  put_glass(out, &board->glass);
  if (board->oscillator_hz > 0) {
    fprintf(out, "oscillator %" PRIu32 "Hz\n", board->oscillator_hz);
  }
  if (board->rom != NULL) {
    fputs("# Replay it with --rom and the same character ROM.\n", out);
  }
  fputc('\n', out);
  return self;
}

// Pads a statement of `length` characters and opens its comment.
static void open_comment(FILE *out, int length) {
  fprintf(out, "%*s# ", length < COMMENT_COLUMN ? COMMENT_COLUMN - length : 2, "");
}

static int put_byte(FILE *out, lcdv_byte byte, bool is_read) {
  static const char digits[] = "0123456789ABCDEF";
  bool high = !is_read || byte.known >> 4 == 0xF;
  bool low = !is_read || (byte.known & 0xF) == 0xF;
  return fprintf(out, " %c%c", high ? digits[byte.value >> 4] : '?',
                 low ? digits[byte.value & 0xF] : '?');
}

// The flags of a status byte depend on when it is read, so the replay does not compare them.
static void put_status_run(const stimulus_log *self) {
  if (self->run_length > 1) {
    fprintf(self->out, "repeat %" PRIu64 "\n  ", self->run_length);
  }
  fprintf(self->out, "status %02X mask 00\n%s", self->run[0].value,
          self->run_length > 1 ? "end\n" : "");
}

static void put_data_run(const stimulus_log *self) {
  const lcdv_effect *start = &self->run_start;
  bool is_read = start->access == LCDV_DATA_READ;
  int length = fprintf(self->out, is_read ? "read" : "data");
  bool any_unknown = false;
  for (size_t i = 0; i < self->run_length; i++) {
    length += put_byte(self->out, self->run[i], is_read);
    any_unknown |= self->run[i].known != 0xFF;
  }
  if (any_unknown && !is_read && self->board.bus != LCDV_BUS_STREAM) {
    open_comment(self->out, length);
    fputs("bits that were X or Z are given as 0", self->out);
  } else if (self->board.part->family->text != NULL && !is_read) {
    open_comment(self->out, length);
    fputc('"', self->out);
    for (size_t i = 0; i < self->run_length; i++) {
      uint8_t code = self->run[i].value;
      fputc(code >= ' ' && code <= '~' ? code : '.', self->out);
    }
    fputc('"', self->out);
  } else if (start->page >= 0 && start->column >= 0) {
    open_comment(self->out, length);
    fprintf(self->out, "page %d, column %d", start->page, start->column);
  }
  fputc('\n', self->out);
}

static void end_run(stimulus_log *self) {
  if (self->run_length > 0) {
    (self->run_start.access == LCDV_STATUS_READ ? put_status_run : put_data_run)(self);
  }
  self->run_length = 0;
}

static void add_to_run(stimulus_log *self, const lcdv_effect *effect) {
  bool is_status = effect->access == LCDV_STATUS_READ;
  if (effect->access != self->run_start.access ||
      (!is_status && self->run_length == BYTES_A_LINE)) {
    end_run(self);
  }
  if (self->run_length == 0) {
    self->run_start = *effect;
  }
  self->run[is_status ? 0 : self->run_length] = effect->byte;
  self->run_length++;
}

static void put_wait(stimulus_log *self, lcdv_time length) {
  end_run(self);
  lcdv_time rounded = (length + LCDV_US - 1) / LCDV_US;
  bool whole_ms = rounded % 1000 == 0;
  fprintf(self->out, "wait %" PRId64 "%s\n", whole_ms ? rounded / 1000 : rounded,
          whole_ms ? "ms" : "us");
}

// A chip on a 4-bit bus takes lone nibbles only before its switch to 4 bits, which `reset` makes.
static void begin_in_mid_run(stimulus_log *self, const lcdv_transfer *first) {
  const lcdv_family *family = self->board.part->family;
  lcdv_wake_step steps[LCDV_MAX_WAKE_STEPS];
  fputs("# The trace begins after power-on: any set-up sent before it is missing here.\n",
        self->out);
  if (first->effect.lone_nibble && family->wake != NULL && family->wake(&self->board, steps) > 0) {
    fputs("power on\n", self->out);
    put_wait(self, steps[0].wait);
  } else {
    fputs("reset\n", self->out);
  }
}

static void put_pause(stimulus_log *self, lcdv_time until) {
  lcdv_time pause = until - self->idle_since;
  if (self->power_pending) {
    end_run(self);
    fputs("power on\n", self->out);
  }
  if (self->power_pending ? pause > 0 : self->begun && pause >= SHORTEST_WAIT) {
    put_wait(self, pause);
  }
  self->power_pending = false;
  self->begun = true;
}

static void put_single(stimulus_log *self, const lcdv_effect *effect) {
  int length = 0;
  end_run(self);
  if (lcdv_is_read(effect->access)) {
    fputs("# a lone read strobe, which no statement replays: ", self->out);
  } else if (effect->lone_nibble) {
    length = fprintf(self->out, "nibble %s%X", effect->access == LCDV_DATA_WRITE ? "data " : "",
                     effect->byte.value >> 4);
  } else {
    length = fprintf(self->out, "cmd %02X", effect->byte.value);
  }
  if (length > 0) {
    open_comment(self->out, length);
  }
  fprintf(self->out, "%s\n",
          effect->lone_nibble ? lcdv_describe(effect).text : command_phrase(effect).text);
}

// The start-up function sets come as lone nibbles with waits between them. A chip that is already
// in 4-bit mode pairs the first two, and the wait must stay.
static bool is_split_by_a_wait(const stimulus_log *self) {
  const lcdv_effect *effect = &self->held.effect;
  return self->board.bus == LCDV_BUS_6800_4BIT && !effect->lone_nibble && effect->command != NULL &&
         effect->command->purpose == LCDV_FOR_BUS_WIDTH &&
         self->held.time - self->held.start >= LCDV_MS;
}

static void put_split(stimulus_log *self, const lcdv_transfer *transfer) {
  end_run(self);
  fprintf(self->out, "nibble %X\n", transfer->effect.byte.value >> 4);
  put_wait(self, transfer->time - transfer->start);
  open_comment(self->out, fprintf(self->out, "nibble %X", transfer->effect.byte.value & 0xF));
  fprintf(self->out, "%s\n", lcdv_describe(&transfer->effect).text);
}

static void put_held(stimulus_log *self) {
  const lcdv_effect *effect = &self->held.effect;
  unsigned chips = self->held_chips;
  self->held_chips = 0;
  if (chips == 0) {
    return;
  }
  if (!self->begun && !self->power_pending) {
    begin_in_mid_run(self, &self->held);
  }
  // A slow host's strobe is part of the time that the chip had, but its serial clock is not a
  // pause.
  bool split = is_split_by_a_wait(self);
  put_pause(self,
            split || lcdv_bus_is_serial(self->board.bus) ? self->held.start : self->held.time);
  self->idle_since = self->held.time;
  if (chips != self->chips) {
    end_run(self);
    fprintf(self->out, "chip %s\n", chips == BOTH_CHIPS ? "both" : chips == FIRST_CHIP ? "1" : "2");
    self->chips = chips;
  }
  if (self->board.bus == LCDV_BUS_SPI3 && effect->command != NULL &&
      effect->command->purpose == LCDV_FOR_DATA_LENGTH) {
    return; // `data` sends its own
  }
  if (split) {
    put_split(self, &self->held);
  } else if (effect->access == LCDV_COMMAND || effect->lone_nibble) {
    put_single(self, effect);
  } else {
    add_to_run(self, effect);
  }
}

void stimulus_log_transfer(stimulus_log *self, const lcdv_transfer *transfer) {
  const lcdv_effect *held = &self->held.effect;
  const lcdv_effect *effect = &transfer->effect;
  unsigned chip = 1U << transfer->chip;
  if ((self->held_chips ^ chip) == BOTH_CHIPS && self->held.time == transfer->time &&
      held->access == effect->access && !lcdv_is_read(effect->access) &&
      held->byte.value == effect->byte.value && held->lone_nibble == effect->lone_nibble) {
    self->held_chips = BOTH_CHIPS;
    return;
  }
  put_held(self);
  self->held = *transfer;
  self->held_chips = chip;
}

void stimulus_log_finish(stimulus_log *self) {
  put_held(self);
  end_run(self);
}

void stimulus_log_reset(stimulus_log *self, lcdv_time time) {
  stimulus_log_finish(self);
  // The trace holds its own power-on wait and switch to 4 bits, if it made them.
  bool bare = self->board.bus == LCDV_BUS_6800_4BIT;
  if (self->begun || bare) {
    put_pause(self, time);
  }
  fputs(bare ? "reset pulse\n" : "reset\n", self->out);
  self->power_pending = false;
  self->begun = true;
  self->idle_since = time;
}

void stimulus_log_power(stimulus_log *self, lcdv_time time) {
  stimulus_log_finish(self);
  self->power_pending = true;
  self->idle_since = time;
}
