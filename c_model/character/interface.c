// From strobes to bytes. In 4-bit mode the chip counts E pulses and nothing else: every second one
// completes a byte, whatever RS and R/W were at the first.
#include <stdio.h>

#include "c_model/character/chip.h"

// A host does not pause this long inside a byte, so the trace was not merely cut there.
static const lcdv_time abandoned_after = 100 * LCDV_MS;

static const char *const access_names[] = {
    [LCDV_COMMAND] = "command",
    [LCDV_DATA_WRITE] = "data write",
    [LCDV_STATUS_READ] = "status read",
    [LCDV_DATA_READ] = "data read",
};

static lcdv_byte join(lcdv_byte first, lcdv_byte second) {
  return (lcdv_byte){(uint8_t)((first.value & HIGH_NIBBLE) | second.value >> 4),
                     (uint8_t)((first.known & HIGH_NIBBLE) | second.known >> 4)};
}

lcdv_byte lcdv_character_drive(const lcdv_model *model, lcdv_access access, lcdv_time time) {
  const character_chip *chip = chip_in(model);
  lcdv_byte byte =
      access == LCDV_STATUS_READ ? lcdv_character_status(model, time) : chip->data_register;
  if (model->board->recorded && access == LCDV_DATA_READ &&
      lcdv_character_is_surely_busy(model, time)) {
    return (lcdv_byte){0};
  }
  if (chip->reg[REG_EIGHT_BIT]) {
    return byte;
  }
  int shift = chip->pairing.has_first ? 4 : 0;
  return (lcdv_byte){(uint8_t)(byte.value << shift & HIGH_NIBBLE),
                     (uint8_t)(byte.known << shift & HIGH_NIBBLE)};
}

static void run_command(lcdv_model *model, lcdv_effect *effect) {
  if (effect->byte.known != 0xFF) {
    lcdv_character_forget(chip_of(model));
    return;
  }
  const lcdv_command *command = model->decode[effect->byte.value];
  if (!command) {
    lcdv_character_fault(model, RULE_UNKNOWN_COMMAND, "%02X is not an instruction",
                         effect->byte.value);
    return;
  }
  effect->command = command;
  if (command->purpose != LCDV_FOR_BUS_WIDTH) {
    lcdv_character_check_format(model);
  }
  command->execute(model, effect->byte.value, 0);
  // A lone nibble is the stray strobe that start-up sequences are made to survive.
  if (command->purpose == LCDV_FOR_COLUMN && !effect->lone_nibble) {
    lcdv_character_check_address(model, "the host sets");
  }
  lcdv_character_begin(model, command->name, command->busy);
}

static void run_byte(lcdv_model *model, lcdv_effect *effect) {
  effect->column = chip_of(model)->reg[REG_ADDRESS];
  if (effect->access == LCDV_COMMAND) {
    run_command(model, effect);
  } else if (effect->access != LCDV_STATUS_READ) {
    bool writes = effect->access == LCDV_DATA_WRITE;
    lcdv_character_check_format(model);
    if (writes) {
      lcdv_character_write(model, effect->byte);
    } else {
      lcdv_character_read(model);
    }
    lcdv_character_begin(model, writes ? "a data write" : "a data read",
                         traits_of(model->part)->data_busy);
  }
}

static void lose_step(lcdv_model *model, const char *evidence) {
  character_pairing *pairing = &chip_of(model)->pairing;
  lcdv_character_fault(model, RULE_NIBBLE_STEP,
                       "nibbles out of step since %s %s: %s. An E pulse is missing, or is one too "
                       "many; the nibbles 3, 3, 3, 2 restore the step",
                       pairing->was_proved ? "some time after" : "the switch to 4 bits at",
                       lcdv_time_text(pairing->in_step_at).text, evidence);
  pairing->step = STEP_LOST;
}

// Whether the host paused inside the last byte and hurries now, as one that is out of step does.
static bool pauses_in_the_wrong_place(const lcdv_model *model) {
  const character_pairing *pairing = &chip_in(model)->pairing;
  lcdv_time hurried = pairing->last_inner_gap / 4;
  bool used_to_hurry_inside = pairing->shortest_inner_gap < hurried;
  return model->now - pairing->last_end < hurried &&
         (pairing->step == STEP_DOUBTFUL || used_to_hurry_inside) &&
         lcdv_character_is_surely_busy(model, model->now);
}

static void begin_byte(lcdv_model *model, const lcdv_cycle *cycle, lcdv_byte driven) {
  if (cycle->access == LCDV_STATUS_READ) {
    lcdv_byte seen = model->board->recorded ? cycle->byte : driven;
    if (seen.known & ~seen.value & BUSY_FLAG) {
      lcdv_character_saw_ready(model, cycle->start);
    }
  } else if (pauses_in_the_wrong_place(model)) {
    lose_step(model, "the host waits inside what the chip takes as a byte, and not after it");
  } else {
    lcdv_character_check_ready(model, cycle);
  }
}

static void take_whole(lcdv_model *model, lcdv_effect *effect) {
  effect->lone_nibble = model->board->bus == LCDV_BUS_6800_4BIT;
  if (effect->lone_nibble && !lcdv_is_read(effect->access)) {
    effect->byte.value |= LOW_NIBBLE; // the open lines are pulled up
    effect->byte.known |= LOW_NIBBLE;
  }
  if (effect->lone_nibble &&
      (effect->access == LCDV_DATA_WRITE || effect->access == LCDV_DATA_READ)) {
    lcdv_character_fault(model, RULE_BUS_WIDTH,
                         "a %s on four lines, but the chip is in 8-bit mode and takes each nibble "
                         "as a byte: the lone nibble 2 switches it",
                         access_names[effect->access]);
  }
  run_byte(model, effect);
}

// With eight lines wired, a host that sends nibbles keeps the low lines still, or leaves the
// second nibble on them during the first.
static bool are_whole_bytes(const lcdv_cycle *first, const lcdv_cycle *second) {
  uint8_t low = first->byte.value & LOW_NIBBLE;
  return !lcdv_is_read(first->access) && !lcdv_is_read(second->access) &&
         (first->byte.known & second->byte.known) == 0xFF &&
         low != (second->byte.value & LOW_NIBBLE) && low != second->byte.value >> 4;
}

static void judge_pair(lcdv_model *model, const lcdv_cycle *second, lcdv_byte byte) {
  character_pairing *pairing = &chip_of(model)->pairing;
  const lcdv_cycle *first = &pairing->first;
  if (model->board->bus == LCDV_BUS_6800 && are_whole_bytes(first, second)) {
    lcdv_character_fault(model, RULE_BUS_WIDTH,
                         "the host sends the bytes %02X and %02X, but a function set with DL low "
                         "chose 4 bits, so the chip takes them as %02X",
                         first->byte.value, second->byte.value, byte.value);
    pairing->step = STEP_LOST;
  } else if (first->access != second->access) {
    char evidence[80];
    snprintf(evidence, sizeof evidence, "the chip paired half a %s with half a %s",
             access_names[first->access], access_names[second->access]);
    lose_step(model, evidence);
  } else if (pairing->step == STEP_JUST_SWITCHED) {
    bool is_function_set = second->access == LCDV_COMMAND && (byte.value & 0xE0) == FUNCTION_SET;
    pairing->step = is_function_set ? STEP_GOOD : STEP_DOUBTFUL;
  } else if (second->access != pairing->last_access) {
    pairing->step = STEP_GOOD; // RS or R/W changed between two bytes
    pairing->was_proved = true;
    pairing->in_step_at = pairing->last_end;
  }
  pairing->last_access = second->access;
  pairing->last_end = second->time;
  pairing->last_inner_gap = second->time - first->time;
  if (pairing->shortest_inner_gap == 0 || pairing->last_inner_gap < pairing->shortest_inner_gap) {
    pairing->shortest_inner_gap = pairing->last_inner_gap;
  }
}

static void take_second_nibble(lcdv_model *model, const lcdv_cycle *cycle, lcdv_effect *effect) {
  character_pairing *pairing = &chip_of(model)->pairing;
  pairing->has_first = false;
  if (pairing->first_was_missed) {
    pairing->first_was_missed = false;
    effect->complete = false;
    return;
  }
  bool same_direction = lcdv_is_read(pairing->first.access) == lcdv_is_read(cycle->access);
  effect->byte = join(same_direction ? pairing->first.byte : (lcdv_byte){0}, effect->byte);
  judge_pair(model, cycle, effect->byte);
  run_byte(model, effect);
}

void lcdv_character_strobe(lcdv_model *model, const lcdv_cycle *cycle, lcdv_effect *effect) {
  character_chip *chip = chip_of(model);
  if (lcdv_is_read(cycle->access)) {
    effect->byte = lcdv_character_drive(model, cycle->access, cycle->start);
  }
  lcdv_character_check_start_up(model, cycle);
  if (chip->pairing.has_first) {
    take_second_nibble(model, cycle, effect);
    return;
  }
  begin_byte(model, cycle, effect->byte);
  if (chip->reg[REG_EIGHT_BIT]) {
    take_whole(model, effect);
    return;
  }
  chip->pairing.has_first = true;
  chip->pairing.first = *cycle;
  chip->pairing.first.byte = effect->byte;
  effect->complete = false;
}

void lcdv_character_check_last_byte(lcdv_model *model) {
  const character_pairing *pairing = &chip_of(model)->pairing;
  if (!pairing->has_first || pairing->first_was_missed || pairing->step == STEP_LOST) {
    return;
  }
  if (pairing->step == STEP_DOUBTFUL) {
    lose_step(model, "no function set followed the switch, and a nibble is left over at the end");
  } else if (model->now - pairing->first.time >= abandoned_after) {
    lose_step(model, "a nibble is left over at the end");
  } else {
    lcdv_character_fault(model, RULE_HALF_BYTE,
                         "the chip still waits for the second nibble of the %s at %s: the trace "
                         "was cut there, or the nibbles are out of step",
                         access_names[pairing->first.access],
                         lcdv_time_text(pairing->first.time).text);
  }
}
