// The -f file lists that simulators share: files, +incdir+, +define+, -I, -D, -y, -v and -f.
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/dut/design/sources.h"
#include "bench/dut/files.h"
#include "vcd/io/text_file.h"

enum { MAX_DEPTH = 16 };

typedef struct {
  design *target;
  const char *path;
  int depth;
  bool in_comment;
  char pending; // the letter of an option that awaits its value, or 0
} file_list;

static bool read_list(design *target, const char *path, int depth, failure *why);

// Replaces $NAME, ${NAME} and $(NAME).
static const char *expanded(const char *word, failure *why) {
  const char *done = "";
  for (const char *dollar; (dollar = strchr(word, '$')) != NULL;) {
    bool bracketed = dollar[1] == '{' || dollar[1] == '(';
    const char *start = dollar + 1 + bracketed;
    size_t length =
        strspn(start, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_");
    const char *value = getenv(TEXT("%.*s", (int)length, start));
    if (value == NULL) {
      fail(why, "the variable $%.*s is not set", (int)length, start);
      return NULL;
    }
    done = TEXT("%s%.*s%s", done, (int)(dollar - word), word, value);
    word = start + length + (bracketed && start[length] != '\0');
  }
  return TEXT("%s%s", done, word);
}

static bool take(file_list *self, char option, const char *value, failure *why) {
  design *target = self->target;
  if (option == 'D') {
    list_add(&target->defines, value);
    return true;
  }
  // Tools differ on where a list's paths start, so both places are tried.
  const char *path = access(value, F_OK) == 0 ? value : path_in(folder_of(self->path), value);
  if (access(path, F_OK) != 0) {
    return fail(why, "there is no %s, here or beside the list", value);
  }
  if (option == 'f' || option == 'F') {
    return read_list(target, path, self->depth + 1, why);
  }
  list_add(option == 0     ? &target->files
           : option == 'v' ? &target->library_files
                           : &target->folders,
           path);
  return true;
}

static bool take_each(file_list *self, char option, const char *values, failure *why) {
  char *rest = NULL;
  for (char *value = strtok_r(TEXT("%s", values), "+", &rest); value != NULL;
       value = strtok_r(NULL, "+", &rest)) {
    if (!take(self, option, value, why)) {
      return false;
    }
  }
  return true;
}

static bool take_word(file_list *self, const char *word, failure *why) {
  char option = self->pending;
  self->pending = 0;
  if (option != 0 || (word[0] != '-' && word[0] != '+')) {
    return take(self, option, word, why);
  }
  if (starts_with(word, "+incdir+") || starts_with(word, "+define+")) {
    return take_each(self, word[1] == 'i' ? 'I' : 'D', word + strlen("+incdir+"), why);
  }
  if (starts_with(word, "+libext+") || strcmp(word, "-sv") == 0) {
    return true; // .v and .sv are searched, and read as SystemVerilog, anyway
  }
  if (word[0] == '-' && strlen(word) == 2 && strchr("IDyvfF", word[1]) != NULL) {
    self->pending = word[1];
    return true;
  }
  if (starts_with(word, "-I") || starts_with(word, "-D")) {
    return take(self, word[1], word + 2, why);
  }
  return fail(why, "a file list cannot hold %.60s; pass it to the simulator with --sim-arg", word);
}

// Returns the next word and moves `*cursor` past it, or returns NULL at the end of the line.
static const char *next_word(file_list *self, const char **cursor) {
  const char *at = *cursor;
  for (;;) {
    if (self->in_comment) {
      at = strstr(at, "*/");
      if (at == NULL) {
        return NULL;
      }
      at += 2;
    }
    at += strspn(at, " \t");
    self->in_comment = starts_with(at, "/*");
    if (!self->in_comment) {
      break;
    }
    at += 2;
  }
  if (*at == '\0' || *at == '#' || starts_with(at, "//")) {
    return NULL;
  }
  bool quoted = *at == '"';
  at += quoted;
  size_t length = strcspn(at, quoted ? "\"" : " \t");
  *cursor = at + length + (at[length] != '\0');
  return TEXT("%.*s", (int)length, at);
}

static bool take_line(file_list *self, const char *line, failure *why) {
  for (const char *word; (word = next_word(self, &line)) != NULL;) {
    word = expanded(word, why);
    if (word == NULL || !take_word(self, word, why)) {
      return false;
    }
  }
  return true;
}

static bool read_list(design *target, const char *path, int depth, failure *why) {
  if (depth == MAX_DEPTH) {
    return fail(why, "file lists nest more than %d deep; does one name itself?", MAX_DEPTH);
  }
  text_file *file = text_open(path, why);
  if (file == NULL) {
    return false;
  }
  list_add(&target->file_lists, path);
  file_list self = {target, path, depth};
  char *line = NULL;
  bool sound = true;
  while (sound && (sound = text_read_line(file, &line, why)) && line != NULL) {
    sound = take_line(&self, line, why) ||
            fail_prefix(why, "%s:%llu", path, (unsigned long long)text_line_number(file));
  }
  text_close(file);
  return sound && (self.pending == 0 || fail(why, "%s: -%c needs a value", path, self.pending));
}

bool design_read_list(design *self, const char *path, failure *why) {
  return read_list(self, path, 0, why);
}
