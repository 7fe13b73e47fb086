#include "c_model/model.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const lcdv_command *command_of(const lcdv_part *part, unsigned opcode) {
  for (size_t i = 0; i < part->command_count; i++) {
    if ((opcode & part->commands[i].mask) == part->commands[i].value) {
      return &part->commands[i];
    }
  }
  return NULL;
}

lcdv_model *lcdv_model_new(const lcdv_board *board, int chip, lcdv_findings *findings) {
  const lcdv_part *part = board->part;
  lcdv_model *model = calloc(1, sizeof *model + part->family->state_size);
  if (model == NULL) {
    return NULL;
  }
  model->board = board;
  model->part = part;
  model->chip = chip;
  model->findings = findings;
  model->reset_until = LCDV_LONG_AGO;
  for (unsigned opcode = 0; opcode < LCDV_COUNT(model->decode); opcode++) {
    model->decode[opcode] = command_of(part, opcode);
  }
  part->family->power_on(model, board->start);
  return model;
}

size_t lcdv_model_size(const lcdv_model *model) {
  return sizeof *model + model->part->family->state_size;
}

void lcdv_model_power_on(lcdv_model *model, lcdv_time time) {
  model->now = time;
  model->reset_until = LCDV_LONG_AGO;
  memset(model->state, 0, model->part->family->state_size);
  model->part->family->power_on(model, LCDV_START_POWER_ON);
}

void lcdv_model_reset(lcdv_model *model, lcdv_time time) {
  model->now = time;
  if (model->part->family->reset != NULL) {
    model->part->family->reset(model);
  }
}

lcdv_byte lcdv_model_answer(const lcdv_model *model, lcdv_access access, lcdv_time time) {
  const lcdv_family *family = model->part->family;
  return family->answer != NULL ? family->answer(model, access, time) : (lcdv_byte){0, 0};
}

lcdv_effect_text lcdv_describe(const lcdv_effect *effect) {
  lcdv_effect_text out;
  lcdv_text byte = lcdv_byte_text(effect->byte);
  if (!effect->complete) {
    snprintf(out.text, sizeof out.text, "first nibble of a byte");
  } else if (effect->access != LCDV_COMMAND) {
    static const char *const verbs[] = {
        [LCDV_DATA_WRITE] = "data", [LCDV_STATUS_READ] = "status", [LCDV_DATA_READ] = "read"};
    snprintf(out.text, sizeof out.text, "%s %s", verbs[effect->access], byte.text);
  } else {
    snprintf(out.text, sizeof out.text, "%s %s%s", byte.text,
             effect->is_operand ? "operand of " : "",
             effect->command != NULL ? effect->command->name : "unknown command");
  }
  return out;
}
