// Seeded chance, and the walk over every part and bus that each property makes.
#ifndef TESTS_ROBUSTNESS_SUPPORT_DICE_H
#define TESTS_ROBUSTNESS_SUPPORT_DICE_H

#include "c_model/model.h"

typedef struct {
  unsigned short state[3];
} dice;

// From 0 to `count` - 1.
int64_t roll(dice *self, int64_t count);
bool one_in(dice *self, int64_t count);

#define ONE_OF(self, array) ((array)[roll(self, LCDV_COUNT(array))])

dice dice_of(int seed);
// `usual`, or what the environment variable SEEDS says.
int seed_count(int usual);

// One trial of a property: a board at a random supply, and the dice for all else.
typedef struct {
  lcdv_board board;
  dice dice;
  char name[64]; // "s1d15605 spi, seed 3"
} trial;

// Tries every part on each of its buses with seed_count(seeds) seeds. Returns the sum of what
// `property` returns.
int for_every_board(int seeds, int (*property)(trial *self));

#endif
