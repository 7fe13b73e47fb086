#include "tests/datasheet/lookup.h"

#include <criterion/criterion.h>
#include <string.h>

#include "tests/support/files.h"

const lcdv_part *next_part(const char **ids) {
  size_t length = strcspn(*ids, " ");
  const char *id = text_of("%.*s", (int)length, *ids);
  *ids += length + strspn(*ids + length, " ");
  const lcdv_part *part = lcdv_part_named(id);
  cr_assert_not_null(part, "there is no part %s", id);
  return part;
}

const lcdv_command *command_of(const lcdv_part *part, unsigned opcode) {
  for (size_t i = 0; i < part->command_count; i++) {
    if ((opcode & part->commands[i].mask) == part->commands[i].value) {
      return &part->commands[i];
    }
  }
  return NULL;
}
