#include "vcd/write/signals.h"

#include <inttypes.h>
#include <string.h>

enum { NUMBER_BITS = 0x1FF };

static void add(wave_signals *self, const char *name, signal_group group, signal_source source,
                uint32_t bits, int chip) {
  wave_signal *signal = &self->items[self->count++];
  *signal = (wave_signal){.group = group, .source = source, .bits = bits, .chip = chip};
  snprintf(signal->name, sizeof signal->name, "%s%s", name, chip > 0 ? "_b" : "");
  if (__builtin_popcount(bits) > 1) {
    snprintf(signal->range, sizeof signal->range, "[%d:%d]", 31 - __builtin_clz(bits),
             __builtin_ctz(bits));
  }
}

static void add_pins(wave_signals *self, const lcdv_board *board, uint32_t wired) {
  static const uint32_t control_order[] = {LCDV_RES, LCDV_SR1, LCDV_SR2, LCDV_CS,   LCDV_CS_B,
                                           LCDV_CS2, LCDV_EIO, LCDV_SHL, LCDV_DOFF, LCDV_FR,
                                           LCDV_YD,  LCDV_LP,  LCDV_A0,  LCDV_RW,   LCDV_WR,
                                           LCDV_RD,  LCDV_E,   LCDV_E_B, LCDV_SCL,  LCDV_XSCL};
  add(self, "power_on", SIGNAL_CONTROL, SIGNAL_POWER, 1, 0);
  wired &= lcdv_part_pins(board->part, board->bus, board->chips);
  for (size_t i = 0; i < LCDV_COUNT(control_order); i++) {
    if (wired & control_order[i]) {
      add(self, lcdv_pin_name(control_order[i]), SIGNAL_CONTROL, SIGNAL_PINS, control_order[i], 0);
    }
  }
  uint32_t lines = lcdv_bus_data_lines(board->bus);
  if (wired & LCDV_SI) {
    add(self, "si", SIGNAL_DATA, SIGNAL_PINS, LCDV_SI, 0);
  }
  if (wired & lines) {
    add(self, "d", SIGNAL_DATA, SIGNAL_PINS, lines, 0);
  }
  if ((wired & lines) && (wired & (LCDV_RD | LCDV_RW)) && !board->recorded) {
    add(self, "chip_drive", SIGNAL_DATA, SIGNAL_DRIVE, lines, 0);
  }
}

void signals_choose(wave_signals *self, const lcdv_board *board, uint32_t wired) {
  self->count = 0;
  add_pins(self, board, wired);
  for (int chip = 0; chip == 0 || chip < board->chips; chip++) {
    add(self, "transfer", SIGNAL_DECODED, SIGNAL_TRANSFER, 0, chip);
    if (board->part->family->text != NULL) {
      add(self, "address", SIGNAL_DECODED, SIGNAL_ADDRESS, 0xFF, chip);
    } else {
      add(self, "page", SIGNAL_DECODED, SIGNAL_PAGE, NUMBER_BITS, chip);
      add(self, "column", SIGNAL_DECODED, SIGNAL_COLUMN, NUMBER_BITS, chip);
    }
  }
  add(self, "violation", SIGNAL_FINDING, SIGNAL_VIOLATION, 0, 0);
}

const char *signal_scope(const wave_signal *signal) {
  return signal->group <= SIGNAL_DATA ? "lcd" : "decoded";
}

void signal_word(char out[SIGNAL_TEXT_SIZE], const char *text) {
  size_t length = 0;
  for (; text[length] != '\0' && length + 1 < SIGNAL_TEXT_SIZE; length++) {
    // To GTKWave a backslash starts an escape and a leading question mark a colour.
    char c = text[length];
    bool plain = c > ' ' && c < 0x7F && c != '\\' && c != '$' && (c != '?' || length > 0);
    out[length] = (char)(plain ? c : c == '?' ? 'x' : '_');
  }
  out[length] = '\0';
}

static char code_of(size_t index) {
  return (char)('A' + index);
}

// These too decide findings: the busy times, and which dots are visible.
static void put_module(const lcdv_board *board, FILE *out) {
  const lcdv_glass *glass = &board->glass;
  if (board->oscillator_hz != 0) {
    fprintf(out, " oscillator_hz=%" PRIu32, board->oscillator_hz);
  }
  if (glass->width != 0) {
    fprintf(out, " panel=%dx%d+%d+%d", glass->width, glass->height, glass->x, glass->y);
  }
  if (glass->mirror_x || glass->mirror_y) {
    fprintf(out, " mirror=%s%s", glass->mirror_x ? "x" : "", glass->mirror_y ? "y" : "");
  }
  if (glass->columns != 0) {
    fprintf(out, " chars=%dx%d", glass->columns, glass->rows);
  }
}

void signals_put_header(const wave_signals *self, const lcdv_board *board, FILE *out) {
  static const char *const starts[] = {[LCDV_START_POWER_ON] = "power-on",
                                       [LCDV_START_UNKNOWN] = "unknown",
                                       [LCDV_START_INITIALISED] = "initialised"};
  char part[SIGNAL_TEXT_SIZE];
  signal_word(part, board->part->id);
  fprintf(out,
          "$comment lcdverify format=1 controller=%s bus=%s vdd=%g chips=%d start=%s "
          "sample_ps=%" PRId64 " data=%s",
          part, lcdv_bus_name(board->bus), board->timing.vdd_mv / 1000.0,
          board->chips > 1 ? board->chips : 1, starts[board->start], board->sample_period,
          board->recorded ? "wire" : "host");
  put_module(board, out);
  fputs(" $end\n$timescale 1ps $end\n", out);
  for (size_t i = 0; i < self->count; i++) {
    const wave_signal *signal = &self->items[i];
    if (i == 0 || signal_scope(signal) != signal_scope(signal - 1)) {
      fprintf(out, "%s$scope module %s $end\n", i > 0 ? "$upscope $end\n" : "",
              signal_scope(signal));
    }
    fprintf(out, "$var %s %d %c %s%s%s $end\n", signal->bits != 0 ? "wire" : "string",
            signal->bits != 0 ? __builtin_popcount(signal->bits) : 1, code_of(i), signal->name,
            signal->range[0] != '\0' ? " " : "", signal->range);
  }
  fputs("$upscope $end\n$enddefinitions $end\n", out);
}

static const char *bits_text(char *out, uint32_t bits, uint32_t level, uint32_t unknown,
                             uint32_t floating) {
  char *at = out;
  for (uint32_t bit = UINT32_C(1) << (31 - __builtin_clz(bits)); bit & bits; bit >>= 1) {
    *at++ = (char)(floating & bit ? 'z' : unknown & bit ? 'x' : level & bit ? '1' : '0');
  }
  *at = '\0';
  return out;
}

static const char *number_text(char *out, uint32_t bits, int number) {
  return bits_text(out, bits, (uint32_t)number, number < 0 ? bits : 0, 0);
}

static const char *value_of(const wave_signal *signal, const wave_state *state, char *room) {
  switch (signal->source) {
  case SIGNAL_PINS:
    return bits_text(room, signal->bits, state->pins.level, state->pins.unknown,
                     state->pins.floating);
  case SIGNAL_DRIVE:
    return bits_text(room, signal->bits, state->drive.level, state->drive.unknown,
                     ~(uint32_t)state->drive.lines);
  case SIGNAL_POWER:
    return state->power_pulse ? "1" : "0";
  case SIGNAL_TRANSFER:
    return state->chips[signal->chip].text;
  case SIGNAL_PAGE:
    return number_text(room, signal->bits, state->chips[signal->chip].page);
  case SIGNAL_COLUMN:
  case SIGNAL_ADDRESS:
    return number_text(room, signal->bits, state->chips[signal->chip].column);
  default:
    return state->violation;
  }
}

bool signals_put_changes(wave_signals *self, const wave_state *state, lcdv_time time, FILE *out) {
  bool any = false;
  for (size_t i = 0; i < self->count; i++) {
    wave_signal *signal = &self->items[i];
    char room[SIGNAL_TEXT_SIZE];
    const char *value = value_of(signal, state, room);
    value = value[0] != '\0' ? value : "-";
    if (strcmp(value, signal->written) == 0) {
      continue;
    }
    memcpy(signal->written, value, strlen(value) + 1);
    if (!any) {
      fprintf(out, "#%" PRId64 "\n", time);
      any = true;
    }
    bool scalar = signal->bits != 0 && signal->range[0] == '\0';
    if (!scalar) {
      putc_unlocked(signal->bits != 0 ? 'b' : 's', out);
    }
    fputs_unlocked(value, out);
    if (!scalar) {
      putc_unlocked(' ', out);
    }
    putc_unlocked(code_of(i), out);
    putc_unlocked('\n', out);
  }
  return any;
}
