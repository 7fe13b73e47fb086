// Page-addressed chips: sorts each bus cycle into data, a command or its operand.
#include "c_model/page/scan.h"

static const char *awaited_name(const lcdv_model *model) {
  return model->decode[page_view_of(model)->opcode]->name;
}

// The chip goes on waiting for the operand, and takes the next command byte as that.
static void check_no_operand_is_due(lcdv_model *model, const char *intruder) {
  page_state *state = page_state_of(model);
  if (state->awaits_operand && !state->interrupted) {
    state->interrupted = true;
    PAGE_REPORT(model, PAGE_RULE_BROKEN_COMMAND,
                "%s comes between %02X (%s) and its second byte, which must follow at once and "
                "is sent as a command too",
                intruder, state->opcode, awaited_name(model));
  }
}

static void execute(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  model->decode[opcode]->execute(model, opcode, operand);
  if (page_view_of(model)->settings_changed) {
    lcdv_page_settle(model);
  }
}

static void take_operand(lcdv_model *model, lcdv_byte byte, lcdv_effect *effect) {
  page_state *state = page_state_of(model);
  state->awaits_operand = false;
  effect->is_operand = true;
  effect->command = model->decode[state->opcode];
  if (byte.known != 0xFF) {
    return;
  }
  const lcdv_command *lookalike = model->decode[byte.value];
  if (lookalike != NULL && lookalike->purpose == LCDV_FOR_DISPLAY_ON && (byte.value & 1) != 0 &&
      effect->command->purpose != LCDV_FOR_DATA_LENGTH) {
    state->ate_display_on = state->opcode;
  }
  execute(model, state->opcode, byte.value);
}

// A byte with undefined bits does nothing here: the bus decoder has reported it.
static void take_opcode(lcdv_model *model, lcdv_byte byte, lcdv_effect *effect) {
  page_state *state = page_state_of(model);
  if (byte.known != 0xFF) {
    return;
  }
  effect->command = model->decode[byte.value];
  if (effect->command == NULL) {
    // The first byte of a late trace may be an operand, and those are small numbers.
    if (!state->out_of_step || byte.value >= 0x40) {
      PAGE_REPORT(model, PAGE_RULE_UNKNOWN_COMMAND,
                  "%02X is not a command of %s; its effect is undefined, and it is ignored here",
                  byte.value, model->part->id);
    }
  } else if (effect->command->operands != 0) {
    state->awaits_operand = true;
    state->interrupted = false;
    state->opcode = byte.value;
  } else {
    if (effect->command->purpose == LCDV_FOR_DISPLAY_ON) {
      state->ate_display_on = 0;
    }
    execute(model, byte.value, 0);
  }
}

// A late spi3 trace may begin inside a data run. Its bytes count as data for an unknown address
// until a deselection, or until a whole address and a length command come in a row.
static bool is_unannounced_data(lcdv_model *model, lcdv_byte byte) {
  page_state *state = page_state_of(model);
  if (!state->out_of_step || model->board->bus != LCDV_BUS_SPI3) {
    return false;
  }
  const uint32_t address =
      PAGE_BIT(LCDV_FOR_PAGE) | PAGE_BIT(LCDV_FOR_COLUMN_HIGH) | PAGE_BIT(LCDV_FOR_COLUMN_LOW);
  const lcdv_command *command = model->decode[byte.value];
  uint32_t purpose = PAGE_BIT(command != NULL ? command->purpose : LCDV_FOR_OTHER);
  state->out_of_step = purpose != PAGE_BIT(LCDV_FOR_DATA_LENGTH) || state->address_seen != address;
  state->address_seen = (purpose & address) != 0 ? state->address_seen | purpose : 0;
  return state->out_of_step;
}

static lcdv_byte answer(const lcdv_model *model, lcdv_access access, lcdv_time time) {
  return access == LCDV_STATUS_READ ? lcdv_page_status(model, time) : page_view_of(model)->latch;
}

// Kept out of line, so that the plain write below saves no registers.
__attribute__((noinline)) static void checked_cycle(lcdv_model *model, const lcdv_cycle *cycle,
                                                    lcdv_effect *effect) {
  page_state *state = page_state_of(model);
  effect->page = state->registers[PAGE_PAGE];
  effect->column = page_column_of(state);
  if (lcdv_is_read(cycle->access)) {
    effect->byte = answer(model, cycle->access, cycle->start);
  }
  if (cycle->access == LCDV_STATUS_READ) { // polling may come between any two bytes
    return;
  }
  state->plain_columns = 0;
  state->reset_by_command = false;
  if (cycle->access == LCDV_COMMAND && state->data_left > 0) {
    state->data_left--;
    effect->access = LCDV_DATA_WRITE;
  } else if (is_unannounced_data(model, cycle->byte)) {
    effect->access = LCDV_DATA_WRITE;
  }

  if (effect->access == LCDV_DATA_WRITE) {
    check_no_operand_is_due(model, "display data");
    lcdv_page_write(model, cycle->byte);
  } else if (effect->access == LCDV_DATA_READ) {
    check_no_operand_is_due(model, "a data read");
    lcdv_page_read(model);
  } else {
    state->forgotten = false;
    (state->awaits_operand ? take_operand : take_opcode)(model, cycle->byte, effect);
  }
  if (model->board->bus != LCDV_BUS_SPI3) {
    state->out_of_step = false;
  }
}

static void cycle(lcdv_model *model, const lcdv_cycle *cycle, lcdv_effect *effect) {
  page_state *state = page_state_of(model);
  int column = state->column.value;
  if (cycle->access != LCDV_DATA_WRITE || column >= state->plain_columns) {
    checked_cycle(model, cycle, effect);
    return;
  }
  int page = state->registers[PAGE_PAGE];
  effect->page = page;
  effect->column = column;
  state->ram[page][column] = cycle->byte;
  state->column.value = column + 1;
}

static void reset(lcdv_model *model) {
  lcdv_page_apply_reset(model, true);
  page_state_of(model)->forgotten = false;
  page_state_of(model)->joined_late = false;
  lcdv_page_settle(model);
}

static void end_data_run(lcdv_model *model, const char *event) {
  page_state *state = page_state_of(model);
  if (state->data_left > 0) {
    PAGE_REPORT(model, PAGE_RULE_SHORT_DATA_RUN,
                "%s with %d announced data byte%s still to come; the length command's operand is "
                "one less than the number of bytes, and select must stay active for them all",
                event, state->data_left, state->data_left == 1 ? "" : "s");
  }
  state->data_left = 0;
}

static void deselect(lcdv_model *model) {
  end_data_run(model, "the chip is deselected");
  if (model->board->bus == LCDV_BUS_SPI3) {
    page_state_of(model)->out_of_step = false;
  }
}

static void finish(lcdv_model *model) {
  const page_state *state = page_view_of(model);
  if (state->awaits_operand && !state->interrupted) {
    PAGE_REPORT(model, PAGE_RULE_BROKEN_COMMAND,
                "the traffic ends after %02X (%s), before its second byte", state->opcode,
                awaited_name(model));
  }
  if (state->ate_display_on != 0 && state->registers[PAGE_DISPLAY_ON] == 0) {
    PAGE_REPORT(model, PAGE_RULE_BROKEN_COMMAND,
                "the display is still off: AF was taken as the second byte of %02X (%s), which "
                "seems to lack its own",
                state->ate_display_on, model->decode[state->ate_display_on]->name);
  }
  end_data_run(model, "the traffic ends");
  lcdv_page_finish_display(model);
  lcdv_page_check_glass(model);
}

const lcdv_family lcdv_page_family = {
    .name = "page",
    .state_size = sizeof(page_state),
    .rules = {lcdv_page_rules, PAGE_RULE_COUNT},
    .power_on = lcdv_page_power_on,
    .cycle = cycle,
    .render = lcdv_page_render,
    .cell = lcdv_page_cell,
    .registers = lcdv_page_registers,
    .reset = reset,
    .deselect = deselect,
    .answer = answer,
    .finish = finish,
    .figures = lcdv_page_figures,
};
