#include "tests/page/chip.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "c_model/page/traits.h"
#include "tests/support/files.h"

const lcdv_part *page_part(const char *id) {
  const lcdv_part *part = lcdv_part_named(id);
  cr_assert_not_null(part, "no part %s", id);
  return part;
}

const lcdv_part *page_part_at(size_t index) {
  const lcdv_part *part;
  for (size_t i = 0; (part = lcdv_part_at(i)) != NULL; i++) {
    if (part->family == &lcdv_page_family && index-- == 0) {
      break;
    }
  }
  return part;
}

lcdv_model *chip_on_board(lcdv_board board, int chip) {
  lcdv_board *kept = keep(malloc(sizeof *kept));
  *kept = board;
  return keep(lcdv_model_new(kept, chip, keep(calloc(1, sizeof(lcdv_findings)))));
}

lcdv_model *chip_after(const char *id, const char *script) {
  lcdv_model *model = chip_on_board((lcdv_board){.part = page_part(id)}, 0);
  page_play(model, "reset");
  page_play(model, script);
  return model;
}

static lcdv_byte transfer(lcdv_model *model, lcdv_access access, lcdv_byte byte) {
  lcdv_effect effect;
  lcdv_model_cycle(model, &(lcdv_cycle){access, byte, model->now, model->now}, &effect);
  return effect.byte;
}

static void send_bytes(lcdv_model *model, const char *word) {
  bool is_data = word[0] == '=';
  char *end = NULL;
  lcdv_byte byte = lcdv_known((unsigned)strtoul(word + is_data, &end, 16));
  cr_assert_eq(end, word + is_data + 2, "bad word in a script: %s", word);
  for (long count = *end == '*' ? strtol(end + 1, NULL, 10) : 1; count > 0; count--) {
    transfer(model, is_data ? LCDV_DATA_WRITE : LCDV_COMMAND, byte);
  }
}

void page_play(lcdv_model *model, const char *script) {
  char *rest = keep(strdup(script));
  for (char *word; (word = strtok_r(rest, " ", &rest)) != NULL;) {
    if (strcmp(word, "reset") == 0) {
      lcdv_model_reset(model, model->now);
    } else if (strcmp(word, "deselect") == 0) {
      model->part->family->deselect(model);
    } else if (strcmp(word, "read") == 0) {
      read_data(model);
    } else if (strcmp(word, "status") == 0) {
      read_status(model);
    } else if (word[0] == '+') {
      model->now += strtol(word, NULL, 10) * LCDV_US;
    } else {
      send_bytes(model, word);
    }
  }
}

void draw(lcdv_model *model, int pages, int first, int count) {
  for (int page = 0; page < pages; page++) {
    page_play(model, text_of("B%X 1%X 0%X =00*%d", page, first >> 4, first & 15, count));
  }
}

const char *read_data(lcdv_model *model) {
  return text_of("%s", lcdv_byte_text(transfer(model, LCDV_DATA_READ, (lcdv_byte){0})).text);
}

const char *read_status(lcdv_model *model) {
  return text_of("%s", lcdv_byte_text(transfer(model, LCDV_STATUS_READ, (lcdv_byte){0})).text);
}

const char *ram_at(const lcdv_model *model, int page, int column) {
  lcdv_byte byte;
  bool exists = model->part->family->cell(model, LCDV_DISPLAY_RAM, page, column, &byte);
  return exists ? text_of("%s", lcdv_byte_text(byte).text) : "no cell";
}

int register_of(const lcdv_model *model, const char *name) {
  lcdv_register registers[LCDV_MAX_REGISTERS];
  size_t count = model->part->family->registers(model, registers);
  for (size_t i = 0; i < count; i++) {
    if (strcmp(registers[i].name, name) == 0) {
      return registers[i].value;
    }
  }
  cr_assert_fail("%s has no register %s", model->part->id, name);
  return 0;
}

const lcdv_picture *grid_of(const lcdv_model *model) {
  static lcdv_picture grid;
  model->part->family->render(model, &grid);
  return &grid;
}

const char *broken_rules(lcdv_model *model) {
  model->part->family->finish(model);
  const char *names = "";
  for (size_t i = 0; i < model->findings->count; i++) {
    names = text_of("%s%s%s", names, i == 0 ? "" : " ", model->findings->items[i].rule);
  }
  return names;
}
