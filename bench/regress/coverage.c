// Collects the hits. bins.c says which of them a target should have.
#include "bench/regress/coverage.h"

#include <string.h>

const char *const covered_modes[COVERED_MODES] = {
    "display_on", "segments_reversed", "commons_reversed",  "inverse",
    "all_on",     "all_points_on",     "read_modify_write", "power_save",
    "two_lines",  "increment",         "shift_on_write",    "in_cgram",
};

void coverage_add(coverage_hits *self, const coverage_hits *other) {
  for (size_t i = 0; i < sizeof *self; i++) {
    ((uint8_t *)self)[i] |= ((const uint8_t *)other)[i];
  }
}

void coverage_find_modes(const lcdv_model *model, int indices[COVERED_MODES]) {
  lcdv_register registers[LCDV_MAX_REGISTERS];
  size_t count = model->part->family->registers(model, registers);
  for (size_t mode = 0; mode < COVERED_MODES; mode++) {
    indices[mode] = -1;
    for (size_t i = 0; i < count; i++) {
      if (strcmp(registers[i].name, covered_modes[mode]) == 0) {
        indices[mode] = (int)i;
      }
    }
  }
}

static void read_modes(coverage_watch *self, int chip) {
  const lcdv_model *model = lcdv_display_model(self->display, chip);
  if (!self->knows_registers) {
    coverage_find_modes(model, self->registers);
    self->knows_registers = true;
  }
  lcdv_register registers[LCDV_MAX_REGISTERS];
  model->part->family->registers(model, registers);
  for (size_t mode = 0; mode < COVERED_MODES; mode++) {
    int index = self->registers[mode];
    int value = index >= 0 ? registers[index].value : LCDV_REGISTER_UNKNOWN;
    self->chips[chip].modes[mode] = value > 1 ? 1 : value;
  }
  self->chips[chip].modes_are_fresh = true;
}

static void note_command(coverage_watch *self, const lcdv_effect *effect) {
  if (!effect->is_operand) {
    self->hits->opcodes[effect->byte.value] = 1;
    return;
  }
  uint8_t row = (uint8_t)(effect->command - lcdv_display_board(self->display)->part->commands);
  self->hits->lowest_operands[row] |= effect->byte.value == 0x00;
  self->hits->highest_operands[row] |= effect->byte.value == 0xFF;
}

static void note_access(coverage_watch *self, int chip, const lcdv_effect *effect, uint8_t access) {
  coverage_hits *hits = self->hits;
  if (!self->chips[chip].modes_are_fresh) {
    read_modes(self, chip);
  }
  for (size_t mode = 0; mode < COVERED_MODES; mode++) {
    int value = self->chips[chip].modes[mode];
    if (value != LCDV_REGISTER_UNKNOWN) {
      hits->modes[mode][value] |= access;
    }
  }
  if (effect->column >= 0 && effect->column < COVERED_ADDRESSES) {
    hits->columns[effect->column] |= access;
  }
  if (effect->page >= 0 && effect->page < COVERED_ADDRESSES) {
    hits->pages[effect->page] |= access;
  }
}

static void on_transfer(void *context, const lcdv_transfer *transfer) {
  coverage_watch *self = context;
  const lcdv_effect *effect = &transfer->effect;
  int chip = transfer->chip;
  uint8_t access = (uint8_t)(1U << effect->access);
  if (effect->access == LCDV_COMMAND) {
    note_command(self, effect);
    self->chips[chip].modes_are_fresh = false;
  } else {
    note_access(self, chip, effect, access);
  }
  if (self->chips[chip].has_previous) {
    self->hits->after[self->chips[chip].previous] |= access;
  }
  self->chips[chip].has_previous = true;
  self->chips[chip].previous = effect->access;
  self->hits->second_chip |= chip == 1 ? access : 0;
}

static void on_restart(void *context, lcdv_time time) {
  (void)time;
  coverage_watch *self = context;
  memset(self->chips, 0, sizeof self->chips);
}

lcdv_observer coverage_observer(coverage_watch *watch) {
  return (lcdv_observer){
      .context = watch, .on_transfer = on_transfer, .on_reset = on_restart, .on_power = on_restart};
}

bool coverage_add_steps(coverage_hits *self, program *steps, failure *why) {
  program_cursor cursor = {0};
  busy_policy policy = BUSY_WAIT;
  bool has_both_chips = false;
  bool has_stalled = false;
  const step *next;
  while (program_next(steps, &cursor, &next, why)) {
    if (next == NULL) {
      return true;
    }
    uint8_t access = (uint8_t)(1U << next->access);
    if (next->kind == STEP_WRITE || next->kind == STEP_READ) {
      // The bench does not poll two chips at once.
      self->policies[policy == BUSY_POLL && has_both_chips ? BUSY_WAIT : policy] |= access;
      self->both_chips |= has_both_chips ? access : 0;
      self->stalled |= has_stalled ? access : 0;
    } else if (next->kind == STEP_INTERRUPT) {
      self->interrupted |= access;
    } else if (next->kind == STEP_BUSY) {
      policy = (busy_policy)next->amount;
    } else if (next->kind == STEP_CHIPS) {
      has_both_chips = next->amount == 3;
    }
    has_stalled = next->kind == STEP_STALL;
  }
  return false;
}
