#include "bench/stimulus/program.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WINDOW_STEPS = 1 << 15 };

typedef struct {
  char **items;
  size_t count;
} text_list;

struct program {
  step *window; // holds the steps from `window_start` on
  size_t capacity;
  uint64_t window_start;
  uint64_t count;
  FILE *spill;
  bool window_is_unsaved;
  text_list texts, files, paths;
};

lcdv_effect_text cell_name(lcdv_memory memory, int page, int column) {
  lcdv_effect_text name;
  if (memory == LCDV_DISPLAY_RAM) {
    snprintf(name.text, sizeof name.text, "RAM page %d, column %d", page, column);
  } else {
    snprintf(name.text, sizeof name.text, "%s address %02X",
             memory == LCDV_DDRAM ? "DDRAM" : "CGRAM", (unsigned)column);
  }
  return name;
}

const char *dot_name(lcdv_dot dot) {
  return dot == LCDV_DOT_ON ? "on" : dot == LCDV_DOT_OFF ? "off" : "unknown";
}

program *program_new(void) {
  return allocate(sizeof(program));
}

static void free_list(text_list *list) {
  for (size_t i = 0; i < list->count; i++) {
    free(list->items[i]);
  }
  free(list->items);
}

void program_free(program *self) {
  if (self == NULL) {
    return;
  }
  if (self->spill != NULL) {
    fclose(self->spill);
  }
  free_list(&self->texts);
  free_list(&self->files);
  free_list(&self->paths);
  free(self->window);
  free(self);
}

static size_t steps_in_window(const program *self) {
  uint64_t rest = self->count - self->window_start;
  return rest < WINDOW_STEPS ? (size_t)rest : WINDOW_STEPS;
}

static bool seek_window(program *self) {
  return fseeko(self->spill, (off_t)(self->window_start * sizeof(step)), SEEK_SET) == 0;
}

static bool move_window(program *self, uint64_t start, failure *why) {
  if (self->spill == NULL) {
    self->spill = tmpfile();
  }
  size_t count = steps_in_window(self);
  bool ok =
      self->spill != NULL &&
      (!self->window_is_unsaved ||
       (seek_window(self) && fwrite(self->window, sizeof(step), count, self->spill) == count));
  self->window_is_unsaved = false;
  self->window_start = start;
  count = steps_in_window(self);
  ok = ok && seek_window(self) && fread(self->window, sizeof(step), count, self->spill) == count;
  return ok || fail(why, "cannot keep so long a stimulus in a temporary file: %s", strerror(errno));
}

bool program_add(program *self, const step *next, failure *why) {
  if (steps_in_window(self) == WINDOW_STEPS && !move_window(self, self->count, why)) {
    return false;
  }
  size_t index = steps_in_window(self);
  if (index == self->capacity) {
    self->capacity = index == 0 ? 256 : 2 * index;
    self->window = reallocate(self->window, self->capacity * sizeof(step));
  }
  self->window[index] = *next;
  self->window_is_unsaved = true;
  self->count++;
  return true;
}

// Looks only among the latest, which is where a generated file repeats itself.
static size_t intern(text_list *list, const char *text) {
  enum { LATEST = 64 };
  for (size_t i = list->count; i > 0 && i + LATEST > list->count; i--) {
    if (strcmp(list->items[i - 1], text) == 0) {
      return i - 1;
    }
  }
  list->items = reallocate(list->items, (list->count + 1) * sizeof *list->items);
  list->items[list->count] = copy_text(text);
  return list->count++;
}

const char *program_keep(program *self, const char *text) {
  size_t index = intern(&self->texts, text);
  return self->texts.items[index];
}

const char *program_keep_path(program *self, const char *path) {
  size_t index = intern(&self->paths, path);
  return self->paths.items[index];
}

const char *program_path_at(const program *self, size_t index) {
  return index < self->paths.count ? self->paths.items[index] : NULL;
}

uint16_t program_add_file(program *self, const char *name) {
  return (uint16_t)intern(&self->files, name);
}

lcdv_origin program_origin(const program *self, const step *at) {
  return (lcdv_origin){self->files.items[at->file], at->line};
}

bool program_next(program *self, program_cursor *cursor, const step **found, failure *why) {
  size_t played_depth = cursor->depth; // a deeper loop has had no step yet, and may have none
  while (cursor->next < self->count) {
    uint64_t index = cursor->next++;
    if (index - self->window_start >= WINDOW_STEPS &&
        !move_window(self, index - index % WINDOW_STEPS, why)) {
      return false;
    }
    *found = &self->window[index - self->window_start];
    if ((*found)->kind == STEP_REPEAT) {
      cursor->loops[cursor->depth].start = cursor->next;
      cursor->loops[cursor->depth++].left = (*found)->amount;
    } else if ((*found)->kind != STEP_END) {
      return true;
    } else if (cursor->depth <= played_depth && --cursor->loops[cursor->depth - 1].left > 0) {
      cursor->next = cursor->loops[cursor->depth - 1].start;
    } else {
      cursor->depth--;
      played_depth = cursor->depth < played_depth ? cursor->depth : played_depth;
    }
  }
  *found = NULL;
  return true;
}
