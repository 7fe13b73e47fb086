#include "bench/parts/file/ini_lines.h"

#include <ctype.h>
#include <ini.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "vcd/io/text_file.h"

enum { MAX_LINES = 4096, MAX_HEADING = 50 }; // inih cuts a longer heading short without a word

typedef struct {
  text_file *file;
  ini_lines *lines;
  failure *why;
  bool unreadable; // `why` already has the place
  bool refused;    // `why` has only the cause
  bool unclaimed;  // inih has a line and has not handed it back: it could not parse it
  bool at_heading;
} ini_feed;

// Also keeps inih from taking an indented line as the rest of the one above.
static char *without_comment_and_padding(char *line) {
  char *end = line;
  for (const char *letter = text_plain_spaces(line); *letter != '\0'; letter++) {
    bool starts_word = end == line || end[-1] == ' ';
    if (starts_word && (*letter == '#' || *letter == ';')) {
      break;
    }
    if (strncmp(letter, "\xB5s", 2) == 0 && (end == line || isascii(end[-1]))) {
      *end++ = 'u'; // the micro sign of the Windows code pages
    } else if (!isspace((unsigned char)*letter)) {
      *end++ = *letter;
    } else if (!starts_word) {
      *end++ = ' ';
    }
  }
  *end = '\0';
  return text_trim(line);
}

static bool is_acceptable(const char *line, int room, const ini_feed *feed) {
  size_t length = strlen(line);
  int longest = room - 3; // inih counts a line ending too
  if (length > (size_t)longest) {
    return fail(feed->why, "the line is longer than %d characters", longest);
  }
  if (!text_is_utf8(line)) {
    return fail(feed->why, "the line has letters of an unknown code page: save the file as UTF-8");
  }
  if (feed->lines->count == MAX_LINES) {
    return fail(feed->why, "the file has more than %d keys", MAX_LINES);
  }
  if (line[0] == '[' && (strchr(line, ']') != line + length - 1 || length > MAX_HEADING)) {
    return fail(feed->why, "'%.60s' is not a heading: write [name], in at most %d characters", line,
                MAX_HEADING);
  }
  return true;
}

static char *next_line(char *buffer, int room, void *context) {
  ini_feed *feed = context;
  // inih reports a section only with its keys, so each heading is followed by a key of our own.
  if (feed->at_heading) {
    snprintf(buffer, (size_t)room, "heading =");
    return buffer;
  }
  if (feed->unclaimed) {
    feed->refused = !fail(feed->why, "expected `key = value` or a [heading]");
    return NULL;
  }
  char *line;
  feed->unreadable = !text_read_line(feed->file, &line, feed->why);
  if (feed->unreadable || line == NULL) {
    return NULL;
  }
  line = without_comment_and_padding(line);
  feed->refused = !is_acceptable(line, room, feed);
  if (feed->refused) {
    return NULL;
  }
  feed->at_heading = line[0] == '[';
  feed->unclaimed = line[0] != '\0';
  return memcpy(buffer, line, strlen(line) + 1);
}

// Without padding, or quotes around the whole.
static char *bare_copy(const char *text) {
  char *copy = copy_text(text);
  char *trimmed = text_trim(copy);
  char *closing = trimmed[0] == '"' || trimmed[0] == '\'' ? strchr(trimmed + 1, trimmed[0]) : NULL;
  if (closing != NULL && closing[1] == '\0') {
    *closing = '\0';
    trimmed = text_trim(trimmed + 1);
  }
  return memmove(copy, trimmed, strlen(trimmed) + 1);
}

static int take_key(void *context, const char *section, const char *key, const char *value) {
  ini_feed *feed = context;
  if (key == NULL || value == NULL) {
    return 1; // only some builds of inih report headings and bare words
  }
  ini_lines *lines = feed->lines;
  lines->items = reallocate(lines->items, (lines->count + 1) * sizeof *lines->items);
  lines->items[lines->count++] = (ini_line){.number = text_line_number(feed->file),
                                            .section = bare_copy(section),
                                            .key = feed->at_heading ? NULL : copy_text(key),
                                            .value = bare_copy(value)};
  feed->at_heading = feed->unclaimed = false;
  return 1;
}

bool ini_lines_read(const char *path, ini_lines *lines, failure *why) {
  *lines = (ini_lines){0};
  ini_feed feed = {.file = text_open(path, why), .lines = lines, .why = why};
  if (feed.file == NULL) {
    return false;
  }
  if (ini_parse_stream(next_line, &feed, take_key, &feed) != 0 && !feed.unreadable &&
      !feed.refused) {
    feed.refused = !fail(why, "this is not an INI file");
  }
  if (feed.refused) {
    fail_prefix(why, "%s:%" PRIu64 ": ", path, text_line_number(feed.file));
  }
  text_close(feed.file);
  return !feed.refused && !feed.unreadable;
}

void ini_lines_free(ini_lines *lines) {
  for (size_t i = 0; i < lines->count; i++) {
    free(lines->items[i].section);
    free(lines->items[i].key);
    free(lines->items[i].value);
  }
  free(lines->items);
  *lines = (ini_lines){0};
}
