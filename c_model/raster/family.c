#include "c_model/raster/family.h"

#include <string.h>

enum { UNSET = LCDV_REGISTER_UNKNOWN, NIBBLE = 0x0F, NO_SUCH_BITS = 0xF0 };
enum { LINE_NIBBLES = LCDV_RASTER_OUTPUTS / 4, LONGEST_CHAIN = 2, COUNT_LIMIT = 1 << 30 };
enum { RULE_SHORT_LINE, RULE_LONG_LINE, RULE_FRAME_LENGTH, RULE_NO_FRAME_START, RULE_POLARITY };

typedef struct {
  lcdv_byte nibbles[LINE_NIBBLES]; // in the order sent; all zero is a row never written
  bool from_x1;                    // SHL was high, so the first nibble is on X1 to X4
} raster_row;

typedef struct {
  raster_row ram[LCDV_RASTER_MOST_LINES];
  lcdv_byte line[LINE_NIBBLES * LONGEST_CHAIN]; // what every chip of the module has shifted in
  int clocks;                                   // since the last LP
  int row;                                      // that the next LP serves, unless YD comes with it
  int frame_lines;                              // of the last whole frame
  int display_on;
  bool line_is_whole; // the trace holds its beginning
  bool has_lost_line; // one was stored before any YD
} raster_state;

static const lcdv_rule rules[] = {
    [RULE_SHORT_LINE] = {"short-line", LCDV_PROTOCOL, LCDV_ERROR, "too few clocks in a line"},
    [RULE_LONG_LINE] = {"long-line", LCDV_PROTOCOL, LCDV_WARNING, "spare clocks in a line"},
    [RULE_FRAME_LENGTH] = {"frame-length", LCDV_PROTOCOL, LCDV_WARNING,
                           "frame outside the chip's range of duties"},
    [RULE_NO_FRAME_START] = {"no-frame-start", LCDV_PROTOCOL, LCDV_WARNING,
                             "lines were sent, but no YD"},
    [RULE_POLARITY] = {"polarity-stuck", LCDV_PROTOCOL, LCDV_WARNING, "FR does not alternate"},
};

const lcdv_rule *const lcdv_raster_polarity_rule = &rules[RULE_POLARITY];

static raster_state *state_of(lcdv_model *model) {
  return (raster_state *)model->state;
}

static const raster_state *state_in(const lcdv_model *model) {
  return (const raster_state *)model->state;
}

static int chain_length(const lcdv_model *model) {
  return model->board->chips == LONGEST_CHAIN ? LONGEST_CHAIN : 1;
}

// Whole lines for more chips than the board has are no fault: the chain may go on.
static void check_line_length(lcdv_model *model) {
  const raster_state *state = state_in(model);
  int needed = LINE_NIBBLES * chain_length(model);
  if (!state->line_is_whole) {
    return;
  }
  if (state->clocks < needed) {
    lcdv_report(model->findings, &rules[RULE_SHORT_LINE], model->now,
                "%d XSCL clocks before this LP, so the row is undefined: a line has %d, or none "
                "for self-refresh",
                state->clocks, needed);
  } else if (state->clocks % LINE_NIBBLES != 0) {
    lcdv_report(model->findings, &rules[RULE_LONG_LINE], model->now,
                "%d XSCL clocks before this LP: each chip takes %d, and the last %d reach none",
                state->clocks, LINE_NIBBLES, state->clocks % LINE_NIBBLES);
  }
}

// SHL also turns the enable chain round, so with SHL low the right-hand chip fills first.
static void store_line(lcdv_model *model, bool from_x1, bool is_sure) {
  raster_state *state = state_of(model);
  int first = LINE_NIBBLES * (from_x1 ? model->chip : chain_length(model) - 1 - model->chip);
  if (state->row == UNSET) {
    state->has_lost_line = true;
    memset(state->ram, 0, sizeof state->ram);
  } else if (state->row < LCDV_RASTER_MOST_LINES) {
    raster_row *row = &state->ram[state->row];
    *row = (raster_row){.from_x1 = from_x1};
    if (is_sure && state->line_is_whole && state->clocks >= first + LINE_NIBBLES) {
      memcpy(row->nibbles, &state->line[first], sizeof row->nibbles);
    }
  }
}

static void line_pulse(lcdv_model *model, uint8_t levels, uint8_t unknown) {
  raster_state *state = state_of(model);
  if (state->row == LCDV_RASTER_MOST_LINES) {
    lcdv_report(model->findings, &rules[RULE_FRAME_LENGTH], model->now,
                "more than %d LP pulses since YD: the RAM has no more rows",
                LCDV_RASTER_MOST_LINES);
  }
  if (state->clocks > 0) {
    check_line_length(model);
    store_line(model, levels & LCDV_LINE_SHL, !(unknown & LCDV_LINE_SHL));
  }
  state->row += state->row != UNSET && state->row <= LCDV_RASTER_MOST_LINES;
  state->clocks = 0;
  state->line_is_whole = true;
  state->display_on = unknown & LCDV_LINE_DOFF ? UNSET : (levels & LCDV_LINE_DOFF) != 0;
}

static void frame_pulse(lcdv_model *model, uint8_t levels, uint8_t unknown) {
  raster_state *state = state_of(model);
  if (state->row != UNSET) {
    state->frame_lines = state->row;
    if (state->row < LCDV_RASTER_FEWEST_LINES) {
      lcdv_report(model->findings, &rules[RULE_FRAME_LENGTH], model->now,
                  "a frame of %d line%s from YD to YD, and the chip scans %d to %d", state->row,
                  state->row == 1 ? "" : "s", LCDV_RASTER_FEWEST_LINES, LCDV_RASTER_MOST_LINES);
    }
  }
  state->row = 0;
  line_pulse(model, levels, unknown);
}

const lcdv_command lcdv_raster_pulses[] = {
    {LCDV_LINE_YD, LCDV_LINE_YD, 0, "LP pulse with YD", frame_pulse},
    {LCDV_LINE_YD, 0, 0, "LP pulse", line_pulse},
};

static void power_on(lcdv_model *model, lcdv_start start) {
  raster_state *state = state_of(model);
  state->row = UNSET;
  state->frame_lines = UNSET;
  state->display_on = start == LCDV_START_INITIALISED ? 1 : UNSET;
  state->line_is_whole = start == LCDV_START_POWER_ON;
}

static void resume(lcdv_model *model) {
  state_of(model)->line_is_whole = false;
}

static void take_cycle(lcdv_model *model, const lcdv_cycle *cycle, lcdv_effect *effect) {
  raster_state *state = state_of(model);
  effect->page = state->row;
  effect->column = state->clocks;
  if (cycle->access == LCDV_COMMAND) {
    if (!(cycle->byte.known & LCDV_LINE_YD)) {
      state->row = UNSET;
    }
    effect->command = model->decode[cycle->byte.value];
    effect->command->execute(model, cycle->byte.value, (uint8_t)~cycle->byte.known);
  } else if (cycle->access == LCDV_DATA_WRITE) {
    if (state->clocks < (int)LCDV_COUNT(state->line)) {
      state->line[state->clocks] = cycle->byte;
    }
    state->clocks += state->clocks < COUNT_LIMIT;
  }
}

// The lines of the last whole frame, or of the one in hand if that is longer.
static int duty_of(const raster_state *state) {
  int lines = state->frame_lines > state->row ? state->frame_lines : state->row;
  if (lines == UNSET || lines > LCDV_RASTER_MOST_LINES) {
    return LCDV_RASTER_MOST_LINES;
  }
  return lines < LCDV_RASTER_FEWEST_LINES ? LCDV_RASTER_FEWEST_LINES : lines;
}

static void render(const lcdv_model *model, lcdv_picture *grid) {
  const raster_state *state = state_in(model);
  lcdv_picture_fill(grid, LCDV_RASTER_OUTPUTS, duty_of(state),
                    state->display_on == 0 ? LCDV_DOT_OFF : LCDV_DOT_UNKNOWN);
  for (int y = 0; y < grid->height && state->display_on == 1; y++) {
    const raster_row *row = &state->ram[y];
    for (int i = 0; i < LCDV_RASTER_OUTPUTS; i++) {
      lcdv_byte nibble = row->nibbles[i / 4];
      int bit = 8 >> i % 4;
      if (nibble.known & bit) {
        grid->dots[y][row->from_x1 ? i : LCDV_RASTER_OUTPUTS - 1 - i] =
            nibble.value & bit ? LCDV_DOT_ON : LCDV_DOT_OFF;
      }
    }
  }
}

// The page is the row, and the column counts this chip's nibbles in the order sent.
static bool cell(const lcdv_model *model, lcdv_memory memory, int page, int column,
                 lcdv_byte *byte) {
  if (memory != LCDV_DISPLAY_RAM || page < 0 || page >= LCDV_RASTER_MOST_LINES || column < 0 ||
      column >= LINE_NIBBLES) {
    return false;
  }
  lcdv_byte nibble = state_in(model)->ram[page].nibbles[column];
  *byte = (lcdv_byte){nibble.value & NIBBLE, nibble.known | NO_SUCH_BITS};
  return true;
}

static size_t registers(const lcdv_model *model, lcdv_register out[LCDV_MAX_REGISTERS]) {
  const raster_state *state = state_in(model);
  out[0] = (lcdv_register){"row", state->row};
  out[1] = (lcdv_register){"clocks", state->line_is_whole ? state->clocks : UNSET};
  out[2] = (lcdv_register){"frame_lines", state->frame_lines};
  out[3] = (lcdv_register){"display_on", state->display_on};
  return 4;
}

static void finish(lcdv_model *model) {
  const raster_state *state = state_in(model);
  if (state->has_lost_line && state->row == UNSET && model->board->start == LCDV_START_POWER_ON) {
    lcdv_report(model->findings, &rules[RULE_NO_FRAME_START], model->now,
                "YD was never high as LP fell, so the row counter is undefined and no line has a "
                "known place");
  }
}

const lcdv_family lcdv_raster_family = {
    .name = "raster",
    .state_size = sizeof(raster_state),
    .rules = {rules, LCDV_COUNT(rules)},
    .power_on = power_on,
    .cycle = take_cycle,
    .render = render,
    .cell = cell,
    .registers = registers,
    .resume = resume,
    .finish = finish,
};
