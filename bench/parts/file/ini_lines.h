// An INI file as a list of its headings and keys, each with its line number.
#ifndef BENCH_PARTS_FILE_INI_LINES_H
#define BENCH_PARTS_FILE_INI_LINES_H

#include "vcd/io/failure.h"

typedef struct {
  uint64_t number;
  char *section; // empty before the first heading
  char *key;     // NULL on the heading itself
  char *value;
} ini_line;

typedef struct {
  ini_line *items;
  size_t count;
} ini_lines;

// Runs of white space become one space. Free the lines even after a failure, which names the file
// and the line.
bool ini_lines_read(const char *path, ini_lines *lines, failure *why);
void ini_lines_free(ini_lines *lines);

#endif
