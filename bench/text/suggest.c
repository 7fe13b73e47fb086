#include "bench/text/suggest.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST = 40 };

static bool same_letter(char a, char b) {
  return tolower((unsigned char)a) == tolower((unsigned char)b);
}

static size_t smaller(size_t a, size_t b) {
  return a < b ? a : b;
}

// Letters added, dropped, changed or swapped with a neighbour.
static size_t edit_distance(const char *a, const char *b) {
  size_t a_length = strnlen(a, LONGEST);
  size_t b_length = strnlen(b, LONGEST);
  size_t cost[LONGEST + 1][LONGEST + 1];
  for (size_t i = 0; i <= a_length; i++) {
    for (size_t j = 0; j <= b_length; j++) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      cost[i][j] = smaller(smaller(cost[i - 1][j], cost[i][j - 1]) + 1,
                           cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
      if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) && same_letter(a[i - 2], b[j - 1])) {
        cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost[a_length][b_length];
}

void suggest_offer(suggestion *self, const char *name) {
  size_t distance = edit_distance(self->typed, name);
  if (self->count == 0 || distance < self->distance) {
    self->count = 0;
    self->distance = distance;
  }
  if (distance == self->distance && self->count < LCDV_COUNT(self->nearest)) {
    self->nearest[self->count++] = name;
  }
}

bool suggest_append(const suggestion *self, const char *prefix, failure *why) {
  if (self->count == 0 || self->distance > (strlen(self->typed) + 1) / 2) {
    return false;
  }
  for (size_t i = 0; i < self->count; i++) {
    const char *joint = i == 0 ? "; did you mean " : i + 1 < self->count ? ", " : " or ";
    fail_append(why, "%s%s%s", joint, prefix, self->nearest[i]);
  }
  fail_append(why, "?");
  return true;
}
