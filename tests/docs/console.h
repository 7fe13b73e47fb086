// Runs the ```console blocks of a page, and compares what they print with what the page shows.
//
// A line "$ command" goes on while it ends in a backslash or a here-document is open. The lines up
// to the next command are its whole output, where "..." stands for any lines, or within a line for
// any text. A command may fail only if the page shows some of what it says. Each block is one
// shell, and the blocks of a page share a copy of the repository and its build.
#ifndef TESTS_DOCS_CONSOLE_H
#define TESTS_DOCS_CONSOLE_H

#include "tests/docs/markdown.h"

// Each is "" or lines of the form "page:line: cause".
typedef struct {
  const char *faults;
  const char *skipped;
} page_verdict;

bool output_matches(line_list shown, line_list printed);
page_verdict run_console_blocks(const char *page);

#endif
