// The parsers behind picture_parse, one for each format.
#ifndef BENCH_PICTURE_FORMATS_H
#define BENCH_PICTURE_FORMATS_H

#include "bench/picture/picture_file.h"

// The caller has seen the format's signature.
bool pbm_parse(const uint8_t *bytes, size_t size, lcdv_picture *picture, failure *why);
bool png_parse(const uint8_t *bytes, size_t size, lcdv_picture *picture, failure *why);

// Gives the picture that size with every dot off, or fails if no display is so large or so small.
bool picture_start(lcdv_picture *picture, long width, long height, failure *why);

#endif
