#include "bench/regress/shrink.h"

#include <stdlib.h>
#include <string.h>

// A bound in runs, not in time, so that the result is the same on every machine.
enum { MOST_ATTEMPTS = 3000 };

typedef struct {
  size_t start, end;
} piece;

// Finds the first piece at or after `from`. It is empty at the end of the text.
typedef piece piece_finder(const char *text, size_t from);

typedef struct {
  trial *run;
  trial_outcome *outcome;
  int attempts;
} shrinker;

static piece up_to(const char *text, size_t from, const char *ending) {
  const char *found = strstr(text + from, ending);
  return (piece){from, found != NULL ? (size_t)(found - text) + strlen(ending) : strlen(text)};
}

static piece next_scene(const char *text, size_t from) {
  return up_to(text, from, "\n\n");
}

static piece next_line(const char *text, size_t from) {
  return up_to(text, from, "\n");
}

// A word after a statement's first, with the space before it.
static piece next_operand(const char *text, size_t from) {
  size_t start = from + strcspn(text + from, " ");
  return (piece){start, text[start] == '\0' ? start : start + 1 + strcspn(text + start + 1, " \n")};
}

static size_t count_pieces(const char *text, piece_finder *find) {
  size_t count = 0;
  for (piece at = find(text, 0); at.end > at.start; at = find(text, at.end)) {
    count++;
  }
  return count;
}

static char *without_pieces(const char *text, piece_finder *find, size_t first, size_t count) {
  size_t length = strlen(text);
  char *rest = allocate(length + 1);
  size_t size = 0;
  size_t copied = 0;
  piece at = find(text, 0);
  for (size_t i = 0; i < first + count && at.end > at.start; i++, at = find(text, at.end)) {
    if (i >= first) {
      memcpy(rest + size, text + copied, at.start - copied);
      size += at.start - copied;
      copied = at.end;
    }
  }
  memcpy(rest + size, text + copied, length - copied + 1);
  return rest;
}

// Takes over `text`, and keeps it if it fails in the same way.
static bool try_traffic(shrinker *self, char *text) {
  trial candidate = *self->run;
  candidate.traffic = text;
  trial_outcome outcome;
  failure why;
  self->attempts++;
  bool is_kept = trial_play(&candidate, NULL, &outcome, &why) && outcome.has_failed &&
                 strcmp(outcome.error.rule, self->outcome->error.rule) == 0;
  if (is_kept) { // it is never longer
    memcpy(self->run->traffic, text, strlen(text) + 1);
    *self->outcome = outcome;
  }
  free(text);
  return is_kept;
}

// Tries to drop halves, then quarters, and so on, from the end. Returns whether anything went.
static bool drop_pieces(shrinker *self, piece_finder *find) {
  bool has_dropped = false;
  for (size_t size = count_pieces(self->run->traffic, find); size > 0;) {
    size = size == 1 ? 1 : (size + 1) / 2;
    for (size_t end = count_pieces(self->run->traffic, find);
         end > 0 && self->attempts < MOST_ATTEMPTS;) {
      size_t count = size < end ? size : end;
      end -= count;
      has_dropped |= try_traffic(self, without_pieces(self->run->traffic, find, end, count));
    }
    size = size == 1 ? 0 : size;
  }
  return has_dropped;
}

// Half a scene can fail an expectation or a usage rule by its own fault, and so hide the real one.
static bool needs_whole_scenes(const shrinker *self) {
  const char *rule = self->outcome->error.rule;
  lcdv_rules usage = self->run->target->part->family->rules;
  bool is_usage = false;
  for (size_t i = 0; i < usage.count; i++) {
    is_usage |= strcmp(usage.rules[i].name, rule) == 0;
  }
  return is_usage || strncmp(rule, "expect-", strlen("expect-")) == 0;
}

void shrink_trial(trial *self, trial_outcome *outcome) {
  shrinker work = {self, outcome, 0};
  while (drop_pieces(&work, next_scene)) {
  }
  for (bool goes_on = !needs_whole_scenes(&work); goes_on;) {
    goes_on = drop_pieces(&work, next_line);
    goes_on |= drop_pieces(&work, next_operand);
  }
}
