// Looks for the simplest way to mirror, move, roll or invert a picture so that it equals another.
#ifndef BENCH_PICTURE_MATCH_H
#define BENCH_PICTURE_MATCH_H

#include "c_model/picture.h"

// What the glass did to the expected picture: first the flips, then the move.
typedef struct {
  bool mirror_x, mirror_y, inverted;
  int right, down;
  bool rolls_x, rolls_y; // what leaves at one edge comes back at the other
} picture_change;

// Only the first `lines` rows flip and move vertically; an icon line below them stays where it is.
// A move may push up to half of the expected picture off the glass. Returns false if nothing fits.
bool picture_find_change(const lcdv_picture *seen, const lcdv_picture *expected, int lines,
                         picture_change *change);

#endif
