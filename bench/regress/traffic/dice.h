// SplitMix64: the same numbers from the same seed on every machine. C leaves the order of a call's
// arguments open, so never roll twice within one call.
#ifndef BENCH_REGRESS_TRAFFIC_DICE_H
#define BENCH_REGRESS_TRAFFIC_DICE_H

#include "c_model/base.h"

typedef struct {
  uint64_t state;
} dice;

static inline uint64_t dice_roll(dice *self) {
  uint64_t bits = self->state += UINT64_C(0x9E3779B97F4A7C15);
  bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
  bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
  return bits ^ bits >> 31;
}

// Makes all later rolls depend on `value`.
static inline void dice_mix(dice *self, uint64_t value) {
  self->state = dice_roll(self) ^ value;
}

// Both ends are included.
static inline int dice_between(dice *self, int least, int most) {
  uint64_t bits = dice_roll(self);
  return most > least ? least + (int)(bits % (uint64_t)(most - least + 1)) : least;
}

static inline bool dice_one_in(dice *self, int count) {
  return dice_between(self, 1, count) == 1;
}

// Half of the rolls land on an end.
static inline int dice_cornered(dice *self, int least, int most) {
  int choice = dice_between(self, 0, 3);
  return choice == 0 ? least : choice == 1 ? most : dice_between(self, least, most);
}

#endif
