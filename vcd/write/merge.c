// Verilator, Icarus and GHDL all write one declaration or one change on each line, as we do.
#include "vcd/write/merge.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "vcd/io/text_file.h"

#define GUEST_MARK "~" // makes a guest's identifier longer than any of ours

enum { MAX_VIEWED = 32 };

typedef struct {
  text_file *file;
  char *line;   // NULL at the end
  int64_t time; // of the changes that follow; INT64_MAX at the end
} wave_input;

typedef struct {
  wave_input own, guest;
  int64_t guest_ticks_per_ps;
  char **kept; // the guest's identifiers within the scope; sorted once the header is read
  size_t kept_count;
  FILE *out;
  failure *why;
} merger;

static bool read_line(wave_input *input, failure *why) {
  bool sound = text_read_line(input->file, &input->line, why);
  input->line = sound && input->line != NULL ? text_trim(input->line) : NULL;
  return sound;
}

static bool begins(const char *line, const char *word) {
  return strncmp(line, word, strlen(word)) == 0;
}

static bool in_header(const wave_input *input) {
  return input->line != NULL && !begins(input->line, "$enddefinitions");
}

static void keep_variable(merger *self, const char *line, const char *scope, FILE *view) {
  char kind[32];
  char width[32];
  char id[32];
  int rest = 0;
  if (sscanf(line, "$var %31s %31s %31s %n", kind, width, id, &rest) != 3 || rest == 0) {
    return;
  }
  fprintf(self->out, "$var %s %s " GUEST_MARK "%s %s\n", kind, width, id, line + rest);
  self->kept = reallocate(self->kept, (self->kept_count + 1) * sizeof *self->kept);
  self->kept[self->kept_count++] = copy_text(id);
  if (view != NULL && self->kept_count <= MAX_VIEWED && strcmp(kind, "parameter") != 0) {
    fprintf(view, "@%s\n%s.", strcmp(width, "1") == 0 ? "28" : "22", scope);
    for (const char *at = line + rest; *at != '\0' && !begins(at, " $end"); at++) {
      if (*at != ' ') {
        fputc(*at, view);
      }
    }
    fputc('\n', view);
  }
}

static int compare_ids(const void *a, const void *b) {
  return strcmp(*(char *const *)a, *(char *const *)b);
}

static bool copy_guest_header(merger *self, const guest_wave *guest, FILE *view) {
  int depth = 0;
  bool awaits_unit = false;
  bool sound;
  while ((sound = read_line(&self->guest, self->why)) && in_header(&self->guest)) {
    const char *line = self->guest.line;
    char name[128] = "";
    awaits_unit |= begins(line, "$timescale");
    if (awaits_unit && strchr(line, '1') != NULL) { // the wrapper makes it 1 ps or finer
      self->guest_ticks_per_ps =
          strstr(line, "fs") != NULL ? 1000 / strtol(strchr(line, '1'), NULL, 10) : 1;
      awaits_unit = false;
    } else if (depth == 0) {
      if (sscanf(line, "$scope %*s %127s", name) == 1 && strcmp(name, guest->scope) == 0) {
        fprintf(self->out, "$scope module %s $end\n", guest->name);
        depth = 1;
      }
    } else if (begins(line, "$var")) {
      keep_variable(self, line, guest->name, depth == 1 ? view : NULL);
    } else if (begins(line, "$scope") || begins(line, "$upscope")) {
      depth += begins(line, "$scope") ? 1 : -1;
      fprintf(self->out, "%s\n", line);
    }
  }
  if (self->kept != NULL) {
    qsort(self->kept, self->kept_count, sizeof *self->kept, compare_ids);
  }
  return sound;
}

static void copy_guest_change(const merger *self, const char *line) {
  const char *space = strrchr(line, ' ');
  const char *id = space != NULL ? space + 1 : line + 1;
  if (self->kept != NULL &&
      bsearch(&id, self->kept, self->kept_count, sizeof *self->kept, compare_ids) != NULL) {
    fprintf(self->out, "%.*s" GUEST_MARK "%s\n", (int)(id - line), line, id);
  }
}

// Copies changes up to the next time stamp.
static bool copy_changes(merger *self, wave_input *input) {
  bool is_guest = input == &self->guest;
  bool sound;
  while ((sound = read_line(input, self->why)) && input->line != NULL && input->line[0] != '#') {
    if (input->line[0] == '$' || input->line[0] == '\0') {
      continue;
    }
    if (is_guest) {
      copy_guest_change(self, input->line);
    } else {
      fprintf(self->out, "%s\n", input->line);
    }
  }
  input->time = input->line == NULL ? INT64_MAX
                                    : strtoll(input->line + 1, NULL, 10) /
                                          (is_guest ? self->guest_ticks_per_ps : 1);
  return sound;
}

static bool merge(merger *self, const guest_wave *guest, FILE *view) {
  bool sound;
  while ((sound = read_line(&self->own, self->why)) && in_header(&self->own)) {
    fprintf(self->out, "%s\n", self->own.line);
  }
  fprintf(view, "@800200\n-%s\n", guest->name);
  sound = sound && copy_guest_header(self, guest, view);
  fprintf(view, "@1000200\n-%s\n", guest->name);
  fputs("$enddefinitions $end\n", self->out);
  for (int64_t written = -1; sound;) {
    wave_input *next = self->own.time <= self->guest.time ? &self->own : &self->guest;
    if (next->time == INT64_MAX) {
      break;
    }
    if (next->time > written) {
      written = next->time;
      fprintf(self->out, "#%" PRId64 "\n", written);
    }
    sound = copy_changes(self, next);
  }
  return sound;
}

bool vcd_merge(const char *own, const guest_wave *guest, FILE *out, FILE *view, failure *why) {
  merger self = {.guest_ticks_per_ps = 1, .out = out, .why = why};
  bool merged = (self.own.file = text_open(own, why)) != NULL &&
                (self.guest.file = text_open(guest->path, why)) != NULL &&
                merge(&self, guest, view);
  text_close(self.own.file);
  text_close(self.guest.file);
  for (size_t i = 0; i < self.kept_count; i++) {
    free(self.kept[i]);
  }
  free(self.kept);
  return merged;
}
