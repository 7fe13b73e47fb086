#include "tests/docs/markdown.h"

#include <string.h>

#include "tests/support/files.h"
#include "vcd/io/failure.h"

line_list split_lines(const char *text) {
  size_t room = 1;
  for (const char *at = text; *at != '\0'; at++) {
    room += *at == '\n';
  }
  line_list lines = {keep(allocate(room * sizeof *lines.items)), 0};
  while (*text != '\0') {
    size_t length = strcspn(text, "\n");
    size_t kept = length;
    while (kept > 0 && strchr(" \t\r", text[kept - 1]) != NULL) {
      kept--;
    }
    lines.items[lines.count++] = text_of("%.*s", (int)kept, text);
    text += length + (text[length] != '\0');
  }
  return lines;
}

const char *fence_language(const char *line) {
  line += strspn(line, " ");
  return strncmp(line, "```", 3) == 0 ? line + 3 : NULL;
}
