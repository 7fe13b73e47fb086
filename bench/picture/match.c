#include "bench/picture/match.h"

#include <limits.h>
#include <stdlib.h>

// Dots compared before the search gives up: under a second. Only contrived patterns come near it.
enum { WORK_LIMIT = 100000000, STEP_COST = 4096 };

typedef struct {
  int x, y;
} point;

// One direction of a change.
typedef struct {
  int size; // of the expected picture
  bool mirrored, rolls;
  int offset;
} axis;

typedef struct {
  const lcdv_picture *seen, *expected;
  int lines;     // of the glass
  lcdv_dot ink;  // the rarer kind of dot in the expected picture
  int ink_count; // how many it has
  long work;
  // Where the last candidates failed, on the glass and in the expected picture. The next one nearly
  // always fails there too.
  point seen_suspect, expected_suspect;
  int best_cost;
  picture_change best;
} search;

typedef struct {
  axis x, y;
  bool inverted;
} candidate;

static int flipped(const axis *way, int position) {
  return way->mirrored ? way->size - 1 - position : position;
}

// Where on the glass a position of the expected picture lands; may be outside it.
static int landing(const axis *way, int position) {
  int moved = flipped(way, position) + way->offset;
  return way->rolls ? (moved + way->size) % way->size : moved;
}

static int source_of(const axis *way, int position) {
  int moved = position - way->offset;
  return flipped(way, way->rolls ? (moved + way->size) % way->size : moved);
}

// False if the dot lands outside the glass.
static bool land(const search *self, const candidate *trial, point from, point *to) {
  bool icon = from.y >= trial->y.size;
  *to = (point){landing(&trial->x, from.x), icon ? from.y : landing(&trial->y, from.y)};
  return to->x >= 0 && to->x < self->seen->width && to->y >= 0 &&
         to->y < (icon ? self->seen->height : self->lines);
}

static bool contradicts(const search *self, const candidate *trial, point from) {
  point to;
  if (from.x < 0 || from.x >= self->expected->width || from.y < 0 ||
      from.y >= self->expected->height || !land(self, trial, from, &to)) {
    return false;
  }
  int wanted = self->expected->dots[from.y][from.x];
  return wanted != LCDV_DOT_UNKNOWN &&
         self->seen->dots[to.y][to.x] != (trial->inverted ? !wanted : wanted);
}

static bool same_size(const search *self) {
  return self->seen->width == self->expected->width && self->seen->height == self->expected->height;
}

static bool fits(search *self, const candidate *trial) {
  point suspect = {source_of(&trial->x, self->seen_suspect.x),
                   source_of(&trial->y, self->seen_suspect.y)};
  if (contradicts(self, trial, self->expected_suspect) || contradicts(self, trial, suspect)) {
    return false;
  }
  int ink_shown = 0;
  // A move that only pushes the wrong dots off the glass explains nothing.
  bool mends = !same_size(self);
  for (point from = {0, 0}; from.y < self->expected->height; from.y++) {
    self->work += self->expected->width;
    for (from.x = 0; from.x < self->expected->width; from.x++) {
      point to;
      if (!land(self, trial, from, &to)) {
        continue;
      }
      bool is_ink = self->expected->dots[from.y][from.x] == self->ink;
      if (contradicts(self, trial, from)) {
        *(is_ink ? &self->expected_suspect : &self->seen_suspect) = is_ink ? from : to;
        return false;
      }
      ink_shown += is_ink;
      mends = mends || self->seen->dots[to.y][to.x] != self->expected->dots[to.y][to.x];
    }
  }
  return mends && 2 * ink_shown >= self->ink_count;
}

// Fewer steps are simpler, then shorter moves. A roll accounts for every dot, so it beats a move.
static int axis_cost(const axis *way) {
  int move = way->offset == 0 ? 0 : STEP_COST + abs(way->offset) + (way->rolls ? 0 : STEP_COST / 4);
  return move + (way->mirrored ? STEP_COST : 0);
}

static void consider(search *self, const candidate *trial) {
  int cost = axis_cost(&trial->x) + axis_cost(&trial->y) + (trial->inverted ? STEP_COST : 0);
  if (cost < self->best_cost && self->work < WORK_LIMIT && fits(self, trial)) {
    self->best_cost = cost;
    self->best = (picture_change){.mirror_x = trial->x.mirrored,
                                  .mirror_y = trial->y.mirrored,
                                  .inverted = trial->inverted,
                                  .right = trial->x.offset,
                                  .down = trial->y.offset,
                                  .rolls_x = trial->x.rolls,
                                  .rolls_y = trial->y.rolls};
  }
}

enum { MAX_WAYS = 2 * 3 * (LCDV_PICTURE_MAX_WIDTH + 1) };

// Every way to lay `size` dots on `room` dots of glass that leaves at least half of them showing.
static size_t list_ways(int size, int room, axis ways[MAX_WAYS]) {
  size_t count = 0;
  for (int mirrored = 0; mirrored < 2; mirrored++) {
    for (int offset = -size / 2; offset <= room - (size + 1) / 2; offset++) {
      ways[count++] = (axis){.size = size, .mirrored = mirrored, .offset = offset};
      if (offset != 0 && offset <= size / 2 && size <= room) {
        ways[count++] = (axis){.size = size, .mirrored = mirrored, .rolls = true, .offset = offset};
      }
    }
  }
  return count;
}

static void count_ink(search *self) {
  int counts[LCDV_DOT_UNKNOWN + 1] = {0};
  for (int y = 0; y < self->expected->height; y++) {
    for (int x = 0; x < self->expected->width; x++) {
      counts[self->expected->dots[y][x]]++;
    }
  }
  self->ink = counts[LCDV_DOT_ON] <= counts[LCDV_DOT_OFF] ? LCDV_DOT_ON : LCDV_DOT_OFF;
  self->ink_count = counts[self->ink];
}

bool picture_find_change(const lcdv_picture *seen, const lcdv_picture *expected, int lines,
                         picture_change *change) {
  search self = {.seen = seen, .expected = expected, .lines = lines, .best_cost = INT_MAX};
  count_ink(&self);
  if (self.ink_count == 0) {
    return false; // a plain picture fits anywhere
  }
  axis across[MAX_WAYS];
  axis down[MAX_WAYS];
  size_t across_count = list_ways(expected->width, seen->width, across);
  size_t down_count =
      list_ways(expected->height == seen->height ? lines : expected->height, lines, down);
  // Moves in one direction go first: one that fits makes most of the rest too costly to try.
  for (int diagonal = 0; diagonal < 2; diagonal++) {
    for (size_t i = 0; i < across_count; i++) {
      for (size_t j = 0; j < down_count; j++) {
        if ((across[i].offset != 0 && down[j].offset != 0) == diagonal) {
          consider(&self, &(candidate){across[i], down[j], false});
          consider(&self, &(candidate){across[i], down[j], true});
        }
      }
    }
  }
  *change = self.best;
  return self.best_cost != INT_MAX;
}
