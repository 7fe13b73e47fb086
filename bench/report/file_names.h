// Names for output files, so that no output replaces an input or another output of the same
// command.
#ifndef BENCH_REPORT_FILE_NAMES_H
#define BENCH_REPORT_FILE_NAMES_H

#include "vcd/io/failure.h"

typedef struct {
  char *path;
  const char *option; // that asked for the output; NULL for an input
} used_name;

// Starts zeroed.
typedef struct {
  used_name *used;
  size_t count;
} file_names;

// Each fails if the file is in use for something else.
bool file_names_add_input(file_names *self, const char *path, failure *why);
// Returns the name to write, which the caller frees. A `tag` goes before the extension, and a name
// that the same option has already used gets a number.
char *file_names_claim(file_names *self, const char *option, const char *path, const char *tag,
                       failure *why);

void file_names_release(file_names *self);

// The name without its folder and extension, and the path with another ending. Free both.
char *path_stem(const char *path);
char *path_with_ending(const char *path, const char *ending);

#endif
