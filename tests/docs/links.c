#include "tests/docs/links.h"

#include <ctype.h>
#include <string.h>

#include "tests/docs/markdown.h"
#include "tests/support/files.h"

// The page's lines, with those of fenced blocks emptied.
static line_list prose_of(const char *page) {
  line_list lines = split_lines(read_file(page, NULL));
  bool fenced = false;
  for (size_t i = 0; i < lines.count; i++) {
    bool is_fence = fence_language(lines.items[i]) != NULL;
    fenced ^= is_fence;
    lines.items[i] = fenced || is_fence ? "" : lines.items[i];
  }
  return lines;
}

// As code hosts name a heading: lower case, blanks as hyphens, and no other punctuation.
static const char *anchor_of(const char *heading) {
  const char *anchor = "";
  for (const char *at = heading + strspn(heading, "# "); *at != '\0'; at++) {
    int letter = *at == ' ' ? '-' : tolower((unsigned char)*at);
    if (isalnum(letter) || letter == '-' || letter == '_') {
      anchor = text_of("%s%c", anchor, letter);
    }
  }
  return anchor;
}

static bool has_heading(const char *page, const char *anchor) {
  line_list lines = prose_of(page);
  for (size_t i = 0; i < lines.count; i++) {
    if (lines.items[i][0] == '#' && strcmp(anchor_of(lines.items[i]), anchor) == 0) {
      return true;
    }
  }
  return false;
}

static bool resolves(const char *page, const char *target) {
  if (strchr(target, ':') != NULL) {
    return true; // an address, which a test must not depend on
  }
  int length = (int)strcspn(target, "#");
  const char *slash = strrchr(page, '/');
  int folder = slash != NULL ? (int)(slash + 1 - page) : 0;
  const char *path = length == 0 ? page : text_of("%.*s%.*s", folder, page, length, target);
  // What is in build/ exists here, but not for a reader.
  return file_exists(path) && strstr(target, "build/") == NULL &&
         (target[length] == '\0' || has_heading(path, target + length + 1));
}

// The target of a link or picture whose opening stands at `at`, or NULL.
static const char *target_at(const char *at) {
  static const char *const openings[] = {"](", "src=\"", "href=\""};
  for (size_t i = 0; i < LCDV_COUNT(openings); i++) {
    size_t length = strlen(openings[i]);
    if (strncmp(at, openings[i], length) == 0) {
      return text_of("%.*s", (int)strcspn(at + length, ") \""), at + length);
    }
  }
  return NULL;
}

const char *broken_links(const char *page) {
  const char *faults = "";
  line_list lines = prose_of(page);
  bool in_code = false;
  for (size_t i = 0; i < lines.count; i++) {
    in_code = in_code && lines.items[i][0] != '\0';
    for (const char *at = lines.items[i]; *at != '\0'; at++) {
      in_code ^= *at == '`';
      const char *target = in_code ? NULL : target_at(at);
      if (target != NULL && !resolves(page, target)) {
        faults = text_of("%s%s:%zu: %s leads nowhere\n", faults, page, i + 1, target);
      }
    }
  }
  return faults;
}
