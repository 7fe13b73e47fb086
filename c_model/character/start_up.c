// The power-on reset, and initialisation by instruction.
#include "c_model/character/chip.h"

enum { WAKE_CALL = FUNCTION_SET | BIT_DL, WAKE_CALLS = 3 };
enum { ONE_LINE, ONE_TALL_LINE, TWO_LINES };

static lcdv_time cost_of(const lcdv_part *part, uint8_t opcode) {
  const lcdv_command *command = part->commands;
  while ((opcode & command->mask) != command->value) {
    command++;
  }
  return command->busy;
}

static lcdv_time reset_time(const lcdv_board *board,
                            lcdv_time (*scale)(const lcdv_board *, lcdv_time)) {
  lcdv_time printed = traits_of(board->part)->reset_time;
  return printed ? printed : scale(board, cost_of(board->part, 0x01));
}

lcdv_time lcdv_character_reset_time(const lcdv_board *board) {
  return reset_time(board, lcdv_character_slowest);
}

lcdv_time lcdv_character_power_on_wait(const lcdv_board *board) {
  return lcdv_later(lcdv_character_grade_of(board)->power_on_wait,
                    lcdv_character_reset_time(board));
}

static void check_power_on_wait(lcdv_model *model) {
  const character_start_up *start_up = &chip_of(model)->start_up;
  if (!start_up->wait_is_open) {
    return;
  }
  chip_of(model)->start_up.wait_is_open = false;
  lcdv_time waited = start_up->first_access - state_of(model)->powered_at;
  lcdv_time needed = lcdv_character_power_on_wait(model->board);
  lcdv_character_fault_if_short(
      model, RULE_POWER_ON_WAIT, waited, needed,
      "the first access came %s after power-on, and at %s the chip may need %s",
      lcdv_time_text(waited).text, lcdv_volts_text(model->board->timing.vdd_mv).text,
      lcdv_time_text(needed).text);
}

static void check_power_on(lcdv_model *model) {
  const lcdv_board *board = model->board;
  character_start_up *start_up = &chip_of(model)->start_up;
  lcdv_time waited = model->now - state_of(model)->powered_at;
  lcdv_verdict verdict = lcdv_character_fault_if_short(
      model, RULE_POWER_ON_BUSY, waited, reset_time(board, lcdv_character_typical),
      "no power-on wait: an access %s after power-on, while the chip still resets itself; wait %s",
      lcdv_time_text(waited).text, lcdv_time_text(lcdv_character_power_on_wait(board)).text);
  start_up->reset_is_over = waited >= lcdv_character_reset_time(board);
  if (!start_up->any_access && verdict != LCDV_BROKEN) {
    start_up->first_access = model->now;
    start_up->wait_is_open = true;
    if (!lcdv_character_grade_of(board)->reset_time_is_printed) {
      check_power_on_wait(model);
    }
  }
}

// Three 8-bit function sets in a row show a host that does not rely on the power-on reset. Fewer
// are ordinary instructions, so the waits are judged at the third.
static void check_wake_calls(lcdv_model *model) {
  static const char *const ordinals[] = {"first", "second", "third"};
  const lcdv_time *times = chip_of(model)->start_up.times;
  const lcdv_time *waits = traits_of(model->part)->start_up_waits;
  check_power_on_wait(model);
  for (int i = 0; i + 1 < WAKE_CALLS && waits[i]; i++) {
    lcdv_time waited = times[i + 1] - times[i];
    lcdv_character_fault_if_short(
        model, RULE_START_UP_WAIT, waited, waits[i],
        "the %s start-up function set came less than %s after the %s (%s), so the display starts "
        "only when its own power-on reset works",
        ordinals[i + 1], lcdv_time_text(waits[i]).text, ordinals[i], lcdv_time_text(waited).text);
  }
}

void lcdv_character_check_start_up(lcdv_model *model, const lcdv_cycle *cycle) {
  character_start_up *start_up = &chip_of(model)->start_up;
  if (cycle->access != LCDV_STATUS_READ) {
    if (!start_up->reset_is_over) {
      check_power_on(model);
    }
    start_up->any_access = true;
  }
  start_up->any_data |= cycle->access == LCDV_DATA_WRITE;
  if (cycle->access != LCDV_COMMAND || (cycle->byte.value & HIGH_NIBBLE) != WAKE_CALL) {
    start_up->run = 0;
  } else if (start_up->run < WAKE_CALLS) {
    start_up->times[start_up->run++] = model->now;
    if (start_up->run == WAKE_CALLS) {
      start_up->fixed_format = UNSET;
      if (!start_up->any_data) {
        check_wake_calls(model);
      }
    }
  }
}

// Called for what follows a function set, since one that begins a new start-up changes nothing
// that lasts.
void lcdv_character_check_format(lcdv_model *model) {
  static const char *const names[] = {"one line", "one line of 5x10 dots", "two lines"};
  character_chip *chip = chip_of(model);
  character_start_up *start_up = &chip->start_up;
  if (!traits_of(model->part)->format_is_fixed || !start_up->format_is_given ||
      chip->reg[REG_TWO_LINES] == UNSET || chip->reg[REG_TALL_FONT] == UNSET) {
    return;
  }
  int format = chip->reg[REG_TWO_LINES]   ? TWO_LINES
               : chip->reg[REG_TALL_FONT] ? ONE_TALL_LINE
                                          : ONE_LINE;
  if (start_up->fixed_format != UNSET && start_up->fixed_format != format) {
    lcdv_character_fault(model, RULE_LATE_FUNCTION_SET,
                         "the function set at %s changed %s to %s, which is allowed only before "
                         "any other instruction",
                         lcdv_time_text(start_up->format_set_at).text,
                         names[start_up->fixed_format], names[format]);
  }
  start_up->fixed_format = format;
}

lcdv_time lcdv_character_start_up_ready_at(const lcdv_model *model) {
  const character_start_up *start_up = &chip_in(model)->start_up;
  if (!start_up->reset_is_over) {
    return state_in(model)->powered_at + lcdv_character_power_on_wait(model->board);
  }
  if (start_up->any_data || start_up->run == 0 || start_up->run == WAKE_CALLS) {
    return LCDV_LONG_AGO;
  }
  int last = start_up->run - 1;
  return start_up->times[last] + traits_of(model->part)->start_up_waits[last];
}

size_t lcdv_character_wake(const lcdv_board *board, lcdv_wake_step out[LCDV_MAX_WAKE_STEPS]) {
  const lcdv_character_traits *traits = traits_of(board->part);
  lcdv_time execution = lcdv_character_slowest(board, cost_of(board->part, FUNCTION_SET));
  lcdv_time wait = lcdv_character_power_on_wait(board);
  size_t count = 0;
  if (board->bus == LCDV_BUS_6800_4BIT) {
    for (int i = 0; i < WAKE_CALLS && traits->start_up_waits[0]; i++) {
      out[count++] = (lcdv_wake_step){wait, true, WAKE_CALL};
      wait = lcdv_later(execution, i + 1 < WAKE_CALLS ? traits->start_up_waits[i] : 0);
    }
    out[count++] = (lcdv_wake_step){wait, true, FUNCTION_SET};
    // The open lines have set N and F, so a whole function set restores their power-on values.
    out[count++] = (lcdv_wake_step){execution, true, FUNCTION_SET};
    out[count++] = (lcdv_wake_step){0, true, traits->starts_with_two_lines ? BIT_N << 4 : 0};
    wait = execution;
  }
  out[count++] = (lcdv_wake_step){.wait = wait};
  return count;
}
