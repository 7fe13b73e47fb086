#include "bench/stimulus/parser.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_STEPS = 250000000, MOST_LEFT = 256 + STEP_BYTES };

static const source *present(const parser *self) {
  return &self->sources[self->source_count - 1];
}

lcdv_origin parser_place(const parser *self) {
  return (lcdv_origin){present(self)->name, present(self)->line};
}

bool parser_blame(parser *self, lcdv_origin place, failure *why) {
  if (!self->failure_has_place && place.file != NULL) {
    fail_prefix(why, "%s:%u", place.file, place.line);
  }
  self->failure_has_place = true;
  return false;
}

const char *parser_path(parser *self, const char *name) {
  const char *from = present(self)->name;
  const char *slash = strrchr(from, '/');
  int folder_length = slash != NULL && name[0] != '/' ? (int)(slash + 1 - from) : 0;
  char *path = format_text("%.*s%s", folder_length, from, name);
  if (access(path, F_OK) != 0) { // perhaps written on Windows
    for (char *at = strchr(path + folder_length, '\\'); at != NULL; at = strchr(at, '\\')) {
      *at = '/';
    }
  }
  const char *kept = program_keep_path(self->out->steps, path);
  free(path);
  return kept;
}

bool parser_charge(parser *self, play_cost cost, int64_t times, failure *why) {
  if (cost.steps != 0 && times > (MAX_STEPS - self->cost.steps) / cost.steps) {
    return fail(why, "the stimulus comes to more than the limit of 250,000,000 steps");
  }
  if (cost.waiting != 0 && times > (LCDV_TIME_MAX - self->cost.waiting) / cost.waiting) {
    return fail(why, "the waits come to more than the limit of 26 days");
  }
  self->cost.steps += cost.steps * times;
  self->cost.waiting += cost.waiting * times;
  return true;
}

// A step that draws or compares a whole picture, or counts clocks, weighs as many transfers.
static play_cost cost_of(const step *next) {
  switch (next->kind) {
  case STEP_WRITE:
    return (play_cost){.steps = next->write.count};
  case STEP_WAIT:
    return (play_cost){.steps = 1, .waiting = next->amount};
  case STEP_STALL:
    return (play_cost){.steps = 1 + next->amount / 8};
  case STEP_INTERRUPT:
    return (play_cost){.steps = 100 + next->interrupt.clocks / 8};
  case STEP_RESET:
  case STEP_RESET_PULSE:
  case STEP_POWER_ON:
  case STEP_EXPECT_DOT:
  case STEP_EXPECT_FRAME:
    return (play_cost){.steps = 100};
  default:
    return (play_cost){.steps = 1};
  }
}

bool parser_is_skipping(const parser *self) {
  return self->block_count != 0 && self->blocks[self->block_count - 1].is_skipped;
}

bool parser_add(parser *self, step next, failure *why) {
  if (parser_is_skipping(self)) {
    return true;
  }
  next.file = present(self)->number;
  next.line = present(self)->line;
  self->out->has_own_start |=
      next.kind == STEP_RESET || next.kind == STEP_RESET_PULSE || next.kind == STEP_POWER_ON;
  return parser_charge(self, cost_of(&next), 1, why) && program_add(self->out->steps, &next, why);
}

bool parser_add_times(parser *self, step next, int64_t times, failure *why) {
  if (times == 1 || parser_is_skipping(self)) {
    return parser_add(self, next, why);
  }
  return program_add(self->out->steps, &(step){.kind = STEP_REPEAT, .amount = times}, why) &&
         parser_add(self, next, why) && parser_charge(self, cost_of(&next), times - 1, why) &&
         program_add(self->out->steps, &(step){.kind = STEP_END}, why);
}

// How many steps in a row are the same as the first. Those near the end differ in what is left.
static size_t equal_steps(const uint8_t *bytes, size_t count) {
  size_t times = 1;
  while (count >= times * STEP_BYTES + MOST_LEFT &&
         memcmp(bytes, bytes + times * STEP_BYTES, STEP_BYTES) == 0) {
    times++;
  }
  return times;
}

bool parser_add_bytes(parser *self, lcdv_access access, const uint8_t *bytes, size_t count,
                      failure *why) {
  for (size_t done = 0; done < count;) {
    size_t left = count - done;
    size_t times = equal_steps(bytes + done, left);
    step next = {.kind = STEP_WRITE,
                 .access = (uint8_t)access,
                 .write.left = (uint16_t)(left < MOST_LEFT ? left : MOST_LEFT),
                 .write.count = (uint8_t)(left < STEP_BYTES ? left : STEP_BYTES)};
    memcpy(next.write.bytes, bytes + done, next.write.count);
    if (!parser_add_times(self, next, (int64_t)times, why)) {
      return false;
    }
    done += times * STEP_BYTES;
  }
  return true;
}

static bool add_command(parser *self, lcdv_purpose purpose, int value, failure *why) {
  const lcdv_command *command = lcdv_command_for(self->out->board.part, purpose);
  if (command == NULL) {
    return true;
  }
  uint8_t room = command->operands != 0 ? 0xFF : (uint8_t)~command->mask;
  if (value & ~room) {
    return fail(why, "the address does not fit the '%s' command", command->name);
  }
  uint8_t bytes[] = {(uint8_t)(command->value | (command->operands != 0 ? 0 : value)),
                     (uint8_t)value};
  return parser_add_bytes(self, LCDV_COMMAND, bytes, 1U + command->operands, why);
}

bool parser_add_address(parser *self, int page, int column, failure *why) {
  return add_command(self, LCDV_FOR_PAGE, page, why) &&
         add_command(self, LCDV_FOR_COLUMN, column, why) &&
         add_command(self, LCDV_FOR_COLUMN_HIGH, column >> 4, why) &&
         add_command(self, LCDV_FOR_COLUMN_LOW, column & 0xF, why);
}
