// The files, lines and blocks of a stimulus. Each statement is passed on to the file that knows it.
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "bench/stimulus/parser.h"
#include "bench/text/suggest.h"
#include "vcd/io/text_file.h"
#include "vcd/io/units.h"

enum { MAX_INCLUDES = 10000 };

static bool read_lines(parser *self, text_file *file, source opened, failure *why);

static bool open_block(parser *self, block next, failure *why) {
  if (self->block_count == PROGRAM_MAX_DEPTH) {
    return fail(why, "blocks nest deeper than the limit of %d", PROGRAM_MAX_DEPTH);
  }
  next.is_skipped |= parser_is_skipping(self);
  next.line = parser_place(self).line;
  next.before = self->cost;
  self->blocks[self->block_count++] = next;
  return true;
}

static bool parse_repeat(parser *self, words *line, failure *why) {
  int64_t times;
  return parse_integer(words_rest(line), 0, INT64_MAX, &times, why) &&
         open_block(self, (block){.is_repeat = true, .is_skipped = times == 0, .times = times},
                    why) &&
         parser_add(self, (step){.kind = STEP_REPEAT, .amount = times}, why);
}

static bool parse_on(parser *self, words *line, failure *why) {
  if (!parser_settle(self, why)) {
    return false;
  }
  bool is_ours = false;
  do {
    const char *name = words_word(line);
    lcdv_bus bus;
    if (name == NULL || !lcdv_bus_named(name, &bus)) {
      return fail(why, "'on' takes buses: 8080, 6800, 6800-4bit, spi, spi3 or stream");
    }
    is_ours |= bus == self->out->board.bus;
  } while (words_are_left(line));
  return open_block(self, (block){.is_skipped = !is_ours}, why);
}

static bool parse_end(parser *self, words *line, failure *why) {
  (void)line;
  const source *file = &self->sources[self->source_count - 1];
  if (self->block_count == file->outer_blocks) {
    return fail(why, "this 'end' has no 'repeat' or 'on' to close");
  }
  const block *closed = &self->blocks[self->block_count - 1];
  bool ok = !closed->is_repeat || parser_add(self, (step){.kind = STEP_END}, why);
  self->block_count--;
  if (!ok || !closed->is_repeat || closed->is_skipped) {
    return ok;
  }
  play_cost once = {self->cost.steps - closed->before.steps - 1,
                    self->cost.waiting - closed->before.waiting};
  return parser_charge(self, once, closed->times - 1, why) ||
         parser_blame(self, (lcdv_origin){file->name, closed->line}, why);
}

static source source_at(const char *path) {
  struct stat status = {0};
  stat(path, &status);
  return (source){.name = path, .device = status.st_dev, .inode = status.st_ino};
}

static bool parse_include(parser *self, words *line, failure *why) {
  const char *name = words_rest(line);
  if (*name == '\0') {
    return fail(why, "the file name is missing");
  }
  source opened = source_at(parser_path(self, name));
  for (size_t i = 0; i < self->source_count && opened.inode != 0; i++) {
    if (self->sources[i].device == opened.device && self->sources[i].inode == opened.inode) {
      return fail(why, "an include loop: %s is already being read", opened.name);
    }
  }
  if (self->source_count > PROGRAM_MAX_DEPTH || ++self->include_count > MAX_INCLUDES) {
    return fail(why, "includes pass the limit of %d deep or %d in all", PROGRAM_MAX_DEPTH,
                MAX_INCLUDES);
  }
  text_file *file = text_open(opened.name, why);
  return file != NULL && read_lines(self, file, opened, why);
}

static const statement structure_statements[] = {
    {"repeat", parse_repeat},      {"on", parse_on}, {"end", parse_end}, {"include", parse_include},
    {"expect", parse_expectation}, {NULL, NULL},
};

static bool parse_line(parser *self, char *text, failure *why) {
  static const statement *const lists[] = {traffic_statements, structure_statements,
                                           setting_statements};
  words line = words_of(text);
  const char *name = words_word(&line);
  if (name == NULL) {
    return true;
  }
  for (size_t i = 0; i < LCDV_COUNT(lists); i++) {
    for (const statement *known = lists[i]; known->name != NULL; known++) {
      if (lcdv_same_name(known->name, name)) {
        return (lists[i] != traffic_statements || parser_settle(self, why)) &&
               known->parse(self, &line, why) && words_end(&line, why);
      }
    }
  }
  suggestion near = {.typed = name};
  for (size_t i = 0; i < LCDV_COUNT(lists); i++) {
    for (const statement *known = lists[i]; known->name != NULL; known++) {
      suggest_offer(&near, known->name);
    }
  }
  fail(why, "there is no statement '%.60s'", name);
  suggest_append(&near, "", why);
  return false;
}

static bool check_file_end(parser *self, const source *file, failure *why) {
  if (self->block_count > file->outer_blocks) {
    fail(why, "this block has no 'end'");
    return parser_blame(self, (lcdv_origin){file->name, self->blocks[self->block_count - 1].line},
                        why);
  }
  if (self->source_count == 1 && !parser_settle(self, why)) {
    return self->failure_has_place ? false : fail_prefix(why, "%s", file->name);
  }
  return true;
}

// Closes the file.
static bool read_lines(parser *self, text_file *file, source opened, failure *why) {
  source *present = &self->sources[self->source_count++];
  *present = opened;
  present->number = program_add_file(self->out->steps, opened.name);
  present->outer_blocks = self->block_count;
  bool ok = true;
  char *text = NULL;
  do {
    ok = text_read_line(file, &text, why);
    self->failure_has_place = !ok;
    present->line = (uint32_t)text_line_number(file);
    if (ok && text != NULL && !parse_line(self, text, why)) {
      ok = parser_blame(self, parser_place(self), why);
    }
  } while (ok && text != NULL);
  ok = ok && check_file_end(self, present, why);
  self->source_count--;
  text_close(file);
  return ok;
}

static bool read_stimulus(text_file *file, source opened, const stimulus_options *options,
                          stimulus *out, failure *why) {
  *out = (stimulus){.steps = program_new()};
  parser self = {
      .overrides = options, .out = out, .chips = 1, .bytes = reallocate(NULL, WORDS_MAX_BYTES)};
  bool ok = read_lines(&self, file, opened, why);
  lcdv_display_free(self.probe);
  free(self.bytes);
  if (!ok) {
    stimulus_free(out);
  }
  return ok;
}

bool stimulus_read(const char *path, const stimulus_options *options, stimulus *out, failure *why) {
  text_file *file = strcmp(path, "-") == 0 ? text_open_stream(stdin, path) : text_open(path, why);
  return file != NULL && read_stimulus(file, source_at(path), options, out, why);
}

typedef struct {
  const char *bytes;
  size_t left;
} memory_source;

static long read_memory(void *context, void *buffer, size_t size, failure *why) {
  (void)why;
  memory_source *memory = context;
  size = size < memory->left ? size : memory->left;
  if (size != 0) {
    memcpy(buffer, memory->bytes, size);
    memory->bytes += size;
    memory->left -= size;
  }
  return (long)size;
}

bool stimulus_parse(const char *name, const void *text, size_t size,
                    const stimulus_options *options, stimulus *out, failure *why) {
  memory_source memory = {text, size};
  return read_stimulus(text_open_source(read_memory, &memory, name), (source){.name = name},
                       options, out, why);
}

void stimulus_free(stimulus *self) {
  program_free(self->steps);
  self->steps = NULL;
}
