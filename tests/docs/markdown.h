// The little of Markdown that the tests of the manual need. What these return lasts until the test
// ends.
#ifndef TESTS_DOCS_MARKDOWN_H
#define TESTS_DOCS_MARKDOWN_H

#include "c_model/base.h"

typedef struct {
  const char **items;
  size_t count;
} line_list;

// Without their line ends and trailing blanks.
line_list split_lines(const char *text);
// "console" for the line that opens such a block, "" for a bare fence, NULL for any other line.
const char *fence_language(const char *line);

#endif
