// A run as an animated GIF. A longer run is sampled more thinly, so memory and file stay bounded.
#ifndef BENCH_PICTURE_ANIMATION_H
#define BENCH_PICTURE_ANIMATION_H

#include <stdio.h>

#include "c_model/picture.h"
#include "vcd/io/failure.h"

enum { ANIMATION_MAX_FRAMES = 200 };

typedef struct animation animation;

animation *animation_new(void);
void animation_free(animation *self); // takes NULL

// Counts one transfer, and says whether the picture after it should be added.
bool animation_step(animation *self);
void animation_add(animation *self, const lcdv_picture *picture, lcdv_time time);

// Ends on `last`, which also gives the size. Write errors are left on the stream.
bool animation_write(animation *self, const lcdv_picture *last, lcdv_time end, FILE *stream,
                     failure *why);

#endif
