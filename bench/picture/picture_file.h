// Pictures in files: PBM with one pixel a dot, and PNG either so or drawn like an LCD.
#ifndef BENCH_PICTURE_PICTURE_FILE_H
#define BENCH_PICTURE_PICTURE_FILE_H

#include <stdio.h>

#include "c_model/picture.h"
#include "vcd/io/failure.h"

// Reads a PBM (P1 or P4) or a PNG, recognised by content. In a PNG a dark pixel is a dot that is
// on. A PNG that picture_write_png drew reads back dot for dot, unknown dots included. A failure
// names the file.
bool picture_read(const char *path, lcdv_picture *picture, failure *why);
// The same for a file that is already in memory. A failure gives the cause alone.
bool picture_parse(const void *bytes, size_t size, lcdv_picture *picture, failure *why);

// Write errors are left on the stream. Unknown dots are 0 in a PBM and grey in a PNG.
void picture_write_pbm(FILE *stream, const lcdv_picture *picture);
bool picture_write_png(FILE *stream, const lcdv_picture *picture, failure *why);

#endif
