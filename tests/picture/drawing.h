// Pictures for tests. They last until the test ends.
#ifndef TESTS_PICTURE_DRAWING_H
#define TESTS_PICTURE_DRAWING_H

#include "c_model/picture.h"

lcdv_picture *blank_picture(int width, int height);
// A quarter of the dots on, with no symmetry.
lcdv_picture *speckled_picture(int width, int height);
// Writes a scratch PBM and returns its path.
const char *saved_picture(const char *name, const lcdv_picture *picture);

#endif
