#include "bench/dut/project_file.h"

#include <ini.h>
#include <string.h>

#include "bench/dut/files.h"
#include "vcd/io/text_file.h"

enum { MAX_DEPTH = 8 };

typedef struct {
  const char *path;
  text_file *file;
  const cli_command *command;
  void *options;
  int depth;
  const char *value; // of the line in hand
  bool failed;
  failure *why;
} project;

static bool read_nested(const char *path, const cli_command *command, void *options, int depth,
                        failure *why);

static const cli_option *option_named(const cli_command *command, const char *name) {
  for (size_t i = 0; i < command->section_count; i++) {
    const cli_group *group = command->sections[i].group;
    for (size_t j = 0; j < group->count; j++) {
      if (lcdv_same_name(group->options[j].name, name)) {
        return &group->options[j];
      }
    }
  }
  return NULL;
}

// Drops a comment that follows white space, outside double quotes.
static char *without_comment(char *value) {
  bool quoted = false;
  for (char *at = value; *at != '\0'; at++) {
    quoted ^= *at == '"';
    if (!quoted && strchr("#;", *at) != NULL && (at == value || strchr(" \t", at[-1]) != NULL)) {
      *at = '\0';
      break;
    }
  }
  return text_trim(value);
}

static const char *unquoted(const char *value) {
  size_t length = strlen(value);
  bool quoted = length >= 2 && strchr("\"'", value[0]) != NULL && value[length - 1] == value[0];
  return quoted ? TEXT("%.*s", (int)length - 2, value + 1) : value;
}

// Backslashes are those of a project that was written on Windows.
static const char *resolved(const project *self, const char *value) {
  char *path = TEXT("%s", value);
  for (char *slash = path; (slash = strchr(slash, '\\')) != NULL;) {
    *slash = '/';
  }
  return path_in(folder_of(self->path), path);
}

static bool apply_switch(const project *self, const char *name, const char *value) {
  static const char *const words[] = {"yes", "no", "true", "false", "on", "off", "1", "0"};
  for (size_t i = 0; i < LCDV_COUNT(words); i++) {
    if (lcdv_same_name(value, words[i])) {
      return i % 2 == 1 || cli_apply(self->command, name, NULL, self->options, self->why);
    }
  }
  return fail(self->why, "%s is yes or no, not '%.60s'", name, value);
}

static bool apply(project *self, const char *key, const char *value) {
  char *name = TEXT("%s", key + strspn(key, "-"));
  for (char *joint = name; (joint = strchr(joint, '_')) != NULL;) {
    *joint = '-';
  }
  if (lcdv_same_name(name, "format")) {
    return strcmp(value, "1") == 0 ||
           fail(self->why, "this is format '%.20s', and this lcdverify reads format 1", value);
  }
  const cli_option *option = option_named(self->command, name);
  if (option != NULL && option->value == NULL) {
    return apply_switch(self, name, value);
  }
  if (option != NULL && *value != '\0' &&
      (starts_with(option->value, "FILE") || strcmp(option->value, "DIR") == 0)) {
    value = resolved(self, value);
  }
  if (lcdv_same_name(name, "project")) {
    return read_nested(value, self->command, self->options, self->depth + 1, self->why);
  }
  return cli_apply(self->command, name, value, self->options, self->why);
}

static bool fail_here(project *self) {
  self->failed = true;
  return fail_prefix(self->why, "%s:%llu", self->path,
                     (unsigned long long)text_line_number(self->file));
}

static int on_entry(void *context, const char *section, const char *key, const char *value) {
  project *self = context;
  (void)section; // sections only arrange the file for its reader
  (void)value;
  return apply(self, key, unquoted(self->value)) || fail_here(self);
}

// inih has a short line buffer and joins indented lines to the one before. So it gets each line
// trimmed and only as far as its value, which is kept here at any length.
static char *next_line(char *buffer, int size, void *context) {
  project *self = context;
  char *line = NULL;
  if (self->failed || !text_read_line(self->file, &line, self->why)) {
    self->failed = true;
    return NULL;
  }
  if (line == NULL) {
    return NULL;
  }
  line = text_trim(text_plain_spaces(line));
  size_t key_length = strcspn(line, "=:");
  key_length += line[key_length] != '\0';
  self->value = without_comment(TEXT("%s", line + key_length));
  snprintf(buffer, (size_t)size, "%.*s\n", key_length < 100 ? (int)key_length : 100, line);
  return buffer;
}

static bool read_nested(const char *path, const cli_command *command, void *options, int depth,
                        failure *why) {
  if (depth == MAX_DEPTH) {
    return fail(why, "project files nest more than %d deep; does one name itself?", MAX_DEPTH);
  }
  project self = {path, text_open(path, why), command, options, depth, .why = why};
  if (self.file == NULL) {
    return false;
  }
  int bad_line = ini_parse_stream(next_line, &self, on_entry, &self);
  text_close(self.file);
  return !self.failed &&
         (bad_line == 0 || fail(why, "%s:%d: this is not OPTION = VALUE", path, bad_line));
}

bool project_read(const char *path, const cli_command *command, void *options, failure *why) {
  return read_nested(path, command, options, 0, why);
}
