// A user's own chip as an INI file. docs/part-files.md gives the format.
#ifndef BENCH_PARTS_PART_FILE_H
#define BENCH_PARTS_PART_FILE_H

#include <stdio.h>

#include "c_model/part.h"
#include "vcd/io/failure.h"

// NULL on a failure, which names the file, the line and the cause. The part lasts until the
// program ends.
const lcdv_part *part_file_read(const char *path, failure *why);

// Writes a file that reads back as the same part, which is built in or came from a file.
void part_file_print(FILE *out, const lcdv_part *part);

#endif
