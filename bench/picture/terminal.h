// Draws the glass with text characters.
#ifndef BENCH_PICTURE_TERMINAL_H
#define BENCH_PICTURE_TERMINAL_H

#include <stdio.h>

#include "c_model/picture.h"

// Half blocks, or Braille patterns on a terminal too narrow for those. Unknown dots are shaded.
void picture_show(FILE *stream, const lcdv_picture *picture, bool colour);

#endif
