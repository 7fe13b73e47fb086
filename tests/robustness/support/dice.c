#include "tests/robustness/support/dice.h"

#include <stdio.h>
#include <stdlib.h>

// POSIX fixes nrand48's sequence, so a seed means the same trial on every machine.
int64_t roll(dice *self, int64_t count) {
  int64_t low = nrand48(self->state) >> 7; // its lowest bits repeat soon
  return (nrand48(self->state) << 24 | low) % count;
}

bool one_in(dice *self, int64_t count) {
  return roll(self, count) == 0;
}

dice dice_of(int seed) {
  dice made = {{(unsigned short)seed, (unsigned short)(seed >> 16), 1}};
  roll(&made, 1); // nearby seeds begin alike
  return made;
}

int seed_count(int usual) {
  const char *asked = getenv("SEEDS");
  return asked != NULL ? (int)strtol(asked, NULL, 10) : usual;
}

static trial trial_of(size_t index, lcdv_bus bus, int seed) {
  const lcdv_part *part = lcdv_part_at(index);
  trial made = {.board = {.part = part, .bus = bus},
                .dice = {{(unsigned short)seed, (unsigned short)index, (unsigned short)bus}}};
  roll(&made.dice, 1); // nearby seeds begin alike
  int vdd_mv = part->vdd_min_mv + (int)roll(&made.dice, part->vdd_max_mv - part->vdd_min_mv + 1);
  made.board.timing = lcdv_timing_for(part, bus, vdd_mv);
  snprintf(made.name, sizeof made.name, "%s %s, seed %d", part->id, lcdv_bus_name(bus), seed);
  return made;
}

int for_every_board(int seeds, int (*property)(trial *self)) {
  int sum = 0;
  for (int seed = 1; seed <= seed_count(seeds); seed++) {
    for (size_t index = 0; lcdv_part_at(index) != NULL; index++) {
      for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
        if (lcdv_part_at(index)->buses >> bus & 1) {
          trial next = trial_of(index, bus, seed);
          sum += property(&next);
        }
      }
    }
  }
  return sum;
}
