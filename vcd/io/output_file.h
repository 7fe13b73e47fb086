// Output that is written whole or not at all: an earlier file of that name stays until the new one
// is complete.
#ifndef VCD_IO_OUTPUT_FILE_H
#define VCD_IO_OUTPUT_FILE_H

#include <stdio.h>

#include "vcd/io/failure.h"

typedef struct {
  FILE *stream; // NULL when closed
  char *path;
  char *draft; // the file being written, for a tool that needs a name; NULL on a device or pipe
} output_file;

bool output_open(output_file *file, const char *path, failure *why);
// Fails on any write error since opening, a full disk included. Closes the file either way.
bool output_commit(output_file *file, failure *why);
// Harmless on a closed or zeroed file.
void output_discard(output_file *file);

// Whether the name ends in `extension` (".png"), in any letter case.
bool has_extension(const char *path, const char *extension);

#endif
