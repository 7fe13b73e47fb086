#include "vcd/read/vcd/header.h"

#include <stdio.h>
#include <stdlib.h>

#include "vcd/io/units.h"
#include "vcd/read/limits.h"

enum { MAX_SECTION = 2 * TRACE_MAX_NAME };

typedef struct {
  vcd_words *words;
  vcd_header *header;
  signal_table *table;
  size_t id_capacity;
  char section[MAX_SECTION]; // the words of the section in hand, with single spaces between
  bool is_cut;               // it was longer than that
  char path[TRACE_MAX_NAME + MAX_SECTION];
  size_t path_lengths[TRACE_MAX_NESTING + 1];
  int depth;
} parser;

bool vcd_skip_section(vcd_words *words, bool *ended, failure *why) {
  vcd_word word;
  do {
    if (!words_next(words, &word, why)) {
      return false;
    }
  } while (word.text && !word_is(word, "$end"));
  *ended = word.text != NULL;
  return true;
}

static bool fail_here(const parser *self, failure *why) {
  return words_locate(self->words, self->words->next, why);
}

static bool next_word(parser *self, vcd_word *word, failure *why) {
  if (!words_next(self->words, word, why)) {
    return false;
  }
  return word->text || fail(why, "the file is truncated: it ends before $enddefinitions") ||
         fail_here(self, why);
}

// The first `plain_words` words cannot end the section: an identifier may be spelled "$end".
static bool read_section(parser *self, int plain_words, failure *why) {
  size_t length = 0;
  self->is_cut = false;
  for (vcd_word word; next_word(self, &word, why);) {
    if (plain_words-- <= 0 && word_is(word, "$end")) {
      self->section[length - (length > 0)] = '\0';
      return true;
    }
    self->is_cut |= length + word.length + 1 >= MAX_SECTION;
    if (!self->is_cut) {
      *(char *)mempcpy(self->section + length, word.text, word.length) = ' ';
      length += word.length + 1;
    }
  }
  return false;
}

static const char *cut_word(char **rest) {
  char *word = *rest;
  *rest += strcspn(word, " ");
  if (**rest) {
    *(*rest)++ = '\0';
  }
  return word;
}

static bool fail_long_name(failure *why) {
  return fail(why, "a name is longer than the limit of %d characters", TRACE_MAX_NAME);
}

static bool enter_scope(parser *self, failure *why) {
  char *name = self->section;
  cut_word(&name);
  name += *name == '\\';
  size_t length = self->path_lengths[self->depth];
  if (self->depth == TRACE_MAX_NESTING) {
    return fail(why, "scopes nest deeper than the limit of %d", TRACE_MAX_NESTING);
  }
  if (self->is_cut || length + strlen(name) >= TRACE_MAX_NAME) {
    return fail_long_name(why);
  }
  self->path_lengths[++self->depth] =
      length + (size_t)sprintf(self->path + length, "%s%s", name, *name ? "." : "");
  return true;
}

static bool leave_scope(parser *self, failure *why) {
  (void)why;
  self->depth -= self->depth > 0;
  return true;
}

static bool can_be_a_pin(const char *type) {
  static const char *const others[] = {"real",      "realtime", "shortreal", "real_parameter",
                                       "parameter", "string",   "event"};
  for (size_t i = 0; i < LCDV_COUNT(others); i++) {
    if (strcmp(type, others[i]) == 0) {
      return false;
    }
  }
  return true;
}

// Joins a range to its name, "db [7:0]", and keeps other spaces, "Channel 0".
static void copy_name(char *to, const char *from) {
  for (from += *from == '\\'; *from; from++) {
    if (*from != ' ' || from[1] != '[') {
      *to++ = *from;
    }
  }
  *to = '\0';
}

// A flattened netlist has its hierarchy in the name: "top/lcd/e".
static size_t flattened_scope_length(const char *name) {
  enum { SHORTEST_LEVEL = 2 }; // R/W and D/C are not hierarchy
  const char *slash = strrchr(name, '/');
  bool is_level = slash && slash[1] && slash - name >= SHORTEST_LEVEL &&
                  !(slash[-2] == '_' || slash[-2] == ' ');
  bool has_several = slash && slash != strchr(name, '/');
  return is_level || has_several ? (size_t)(slash + 1 - name) : 0;
}

static bool declare(parser *self, failure *why) {
  char *rest = self->section;
  const char *type = cut_word(&rest);
  const char *size = cut_word(&rest);
  const char *id = cut_word(&rest);
  vcd_header *header = self->header;
  header->longest_id = strlen(id) > header->longest_id ? strlen(id) : header->longest_id;
  if (self->is_cut) {
    return fail_long_name(why);
  }
  if (strcmp(type, "port") == 0) {
    return fail(why, "this is an extended VCD, from $dumpports; dump with $dumpvars instead");
  }
  char *size_end = NULL;
  long width = strtol(size, &size_end, 10);
  if (*size_end || width < 0 || *rest == '\0') {
    return fail(why, "expected $var TYPE WIDTH ID NAME $end");
  }
  if (!can_be_a_pin(type) || width == 0 || width > TRACE_MAX_WIDTH) {
    return true;
  }
  size_t scope_length = self->path_lengths[self->depth];
  copy_name(self->path + scope_length, rest);
  scope_length += flattened_scope_length(self->path + scope_length);
  size_t index = self->table->count;
  if (index == self->id_capacity) {
    self->id_capacity = index ? 2 * index : 64;
    header->ids = reallocate(header->ids, self->id_capacity * sizeof *header->ids);
  }
  header->ids[index] = signal_table_keep(self->table, id, strlen(id), why);
  return header->ids[index] &&
         signal_table_add(self->table, self->path, scope_length, (int)width, why);
}

static bool set_timescale(parser *self, failure *why) {
  static const char *const units[] = {"fs", "ps", "ns", "us", "ms", "s"};
  char *unit = NULL;
  double femtoseconds = strtod(self->section, &unit);
  unit += *unit == ' ';
  for (size_t i = 0; i < LCDV_COUNT(units); i++) {
    if (lcdv_same_name(unit, units[i]) && femtoseconds >= 1 && femtoseconds <= 1e18) {
      self->header->tick_fs = (int64_t)(femtoseconds + 0.5);
      return true;
    }
    femtoseconds *= 1000;
  }
  return fail(why, "$timescale %.40s is not a time such as 1 ns or 10 ps", self->section);
}

static bool read_version(parser *self, failure *why) {
  (void)why;
  self->header->is_from_sigrok |= strcasestr(self->section, "sigrok") != NULL;
  self->header->counts_samples |= strncmp(self->section, "Vivado v", strlen("Vivado v")) == 0;
  return true;
}

static bool read_comment(parser *self, failure *why) {
  static const char ours[] = "lcdverify format=";
  static const char sigroks[] = "Acquisition with ";
  const char *text = self->section;
  const char *rate = strstr(text, " at ");
  failure ignored;
  if (strncmp(text, sigroks, strlen(sigroks)) == 0 && rate &&
      parse_frequency(rate + strlen(" at "), &self->header->rate_hz, &ignored)) {
    self->header->is_from_sigrok = true;
  }
  if (strncmp(text, ours, strlen(ours)) != 0) {
    return true;
  }
  text += strlen("lcdverify ");
  self->words->input->facts.own_header = signal_table_keep(self->table, text, strlen(text), why);
  return self->words->input->facts.own_header != NULL;
}

static const struct {
  const char *keyword;
  bool (*take)(parser *self, failure *why);
} sections[] = {{"$var", declare},          {"$scope", enter_scope},
                {"$upscope", leave_scope},  {"$timescale", set_timescale},
                {"$version", read_version}, {"$comment", read_comment}};

static bool read_sections(parser *self, failure *why) {
  for (vcd_word word; next_word(self, &word, why);) {
    if (word.length > 3 && memcmp(word.text, "\xEF\xBB\xBF", 3) == 0) {
      word = word_at(word.text + 3);
    }
    if (*word.text != '$' || word_is(word, "$end")) {
      continue; // a simulator's or sigrok's own lines, on a pipe
    }
    bool is_last = word_is(word, "$enddefinitions");
    size_t kind = 0;
    while (kind < LCDV_COUNT(sections) && !word_is(word, sections[kind].keyword)) {
      kind++;
    }
    if (!read_section(self, word_is(word, "$var") ? 3 : 0, why)) {
      return false;
    }
    if (kind < LCDV_COUNT(sections) && !sections[kind].take(self, why)) {
      return fail_here(self, why);
    }
    if (is_last) {
      return true;
    }
  }
  return false;
}

static int compare_ids(const void *a, const void *b, void *ids) {
  return strcmp(((const char **)ids)[*(const uint32_t *)a],
                ((const char **)ids)[*(const uint32_t *)b]);
}

// Signals that share an identifier are one net.
static void join_nets(signal_table *table, const char **ids) {
  uint32_t *order = allocate((table->count + 1) * sizeof *order);
  for (uint32_t i = 0; i < table->count; i++) {
    order[i] = i;
  }
  qsort_r(order, table->count, sizeof *order, compare_ids, ids);
  for (size_t i = 1; i < table->count; i++) {
    if (compare_ids(&order[i - 1], &order[i], ids) == 0) {
      table->items[order[i]].net = table->items[order[i - 1]].net;
    }
  }
  free(order);
}

bool vcd_read_header(vcd_words *words, vcd_header *header, failure *why) {
  parser *self = allocate(sizeof *self);
  self->words = words;
  self->header = header;
  self->table = &words->input->signals;
  bool read = read_sections(self, why);
  if (read) {
    join_nets(self->table, header->ids);
  }
  free(self);
  return read;
}
