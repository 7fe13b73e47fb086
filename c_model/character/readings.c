// A trace that begins in mid-traffic on four lines does not say which nibble comes first. Every
// possible reading is followed, and the one that finds the least fault with the host is believed.
#include <string.h>

#include "c_model/character/chip.h"

void lcdv_character_open_readings(lcdv_model *model, lcdv_start start) {
  character_state *state = state_of(model);
  character_chip chip = state->readings[0];
  if (start == LCDV_START_POWER_ON || model->board->bus != LCDV_BUS_6800_4BIT) {
    state->reading_count = 1;
    return;
  }
  state->reading_count = start == LCDV_START_UNKNOWN; // an initialised chip has left 8-bit mode
  chip.reg[REG_EIGHT_BIT] = 0;
  chip.pairing = (character_pairing){.step = STEP_GOOD, .was_proved = true};
  state->readings[state->reading_count++] = chip;
  chip.pairing.has_first = true;
  chip.pairing.first_was_missed = true;
  state->readings[state->reading_count++] = chip;
}

// In 8-bit mode a host with four lines sends only function sets. All lines high is what pull-ups
// leave as it starts.
static bool is_unlikely(const lcdv_effect *effect) {
  return effect->lone_nibble && effect->byte.value != 0xFF &&
         !(effect->command && effect->command->purpose == LCDV_FOR_BUS_WIDTH);
}

static void try_reading(lcdv_model *model, int index, const lcdv_cycle *cycle, lcdv_effect effect) {
  character_state *state = state_of(model);
  state->current = index;
  state->on_trial = true;
  lcdv_character_strobe(model, cycle, &effect);
  state->on_trial = false;
  state->readings[index].penalty += is_unlikely(&effect) ? PENALTY_WARNING : 0;
}

static void keep_what_agrees(lcdv_byte *cells, const lcdv_byte *others, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (memcmp(&cells[i], &others[i], sizeof *cells) != 0) {
      cells[i] = (lcdv_byte){0};
    }
  }
}

// Two readings have fallen into step with nothing to choose between their pasts.
static void merge(character_chip *chip, const character_chip *other) {
  for (int i = 0; i < REG_COUNT; i++) {
    chip->reg[i] = chip->reg[i] == other->reg[i] ? chip->reg[i] : UNSET;
  }
  keep_what_agrees(chip->ddram, other->ddram, DDRAM_ADDRESSES);
  keep_what_agrees(chip->cgram, other->cgram, CGRAM_SIZE);
  keep_what_agrees(&chip->data_register, &other->data_register, 1);
}

// Leaves the believed reading first, and those that are still possible after it.
static void prune(character_state *state) {
  character_chip believed = state->readings[state->current];
  state->readings[state->current] = state->readings[0];
  int count = 1;
  for (int i = 1; i < state->reading_count; i++) {
    const character_chip *other = &state->readings[i];
    bool in_step = other->reg[REG_EIGHT_BIT] == believed.reg[REG_EIGHT_BIT] &&
                   other->pairing.has_first == believed.pairing.has_first;
    if (in_step && other->penalty == believed.penalty) {
      merge(&believed, other);
    } else if (!in_step && !other->is_ruled_out &&
               other->penalty - believed.penalty < PENALTY_RULED_OUT) {
      state->readings[count++] = *other;
    }
  }
  state->readings[0] = believed;
  state->reading_count = count;
  state->current = 0;
}

void lcdv_character_cycle(lcdv_model *model, const lcdv_cycle *cycle, lcdv_effect *effect) {
  character_state *state = state_of(model);
  if (state->reading_count == 1) {
    lcdv_character_strobe(model, cycle, effect);
    return;
  }
  character_chip before[MAX_READINGS];
  memcpy(before, state->readings, sizeof before);
  int best = 0;
  for (int i = 0; i < state->reading_count; i++) {
    try_reading(model, i, cycle, *effect);
    best = state->readings[i].penalty < state->readings[best].penalty ? i : best;
  }
  // Once more, aloud.
  before[best].penalty = state->readings[best].penalty;
  state->readings[best] = before[best];
  state->current = best;
  if (chip_of(model)->has_unreported) {
    chip_of(model)->has_unreported = false;
    lcdv_character_report(model, &chip_of(model)->unreported);
  }
  lcdv_character_strobe(model, cycle, effect);
  prune(state);
}
