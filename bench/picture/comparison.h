// The glass against an expected picture: how they differ, and what would mend it.
#ifndef BENCH_PICTURE_COMPARISON_H
#define BENCH_PICTURE_COMPARISON_H

#include "bench/picture/match.h"
#include "c_model/model.h"

typedef struct {
  lcdv_picture seen, expected;
  // The rest is filled in by picture_compare.
  lcdv_picture difference; // in the inks of lcd_look.h
  int wrong;               // dots that differ
  int unknown;             // those of them that the datasheet leaves undefined
  int first_x, first_y;
  bool explained; // by `change`
  picture_change change;
  char diagnosis[LCDV_MESSAGE_SIZE];
} picture_comparison;

// An unknown dot equals neither on nor off, only an unknown one.
bool pictures_equal(const lcdv_picture *a, const lcdv_picture *b);
int picture_count(const lcdv_picture *picture, lcdv_dot dot);

// Diagnoses `seen` and `expected`, which differ, in the terms of the board's part.
void picture_compare(picture_comparison *self, const lcdv_board *board);

#endif
