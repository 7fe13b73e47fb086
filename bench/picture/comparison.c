#include "bench/picture/comparison.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench/picture/lcd_look.h"

static bool same_size(const lcdv_picture *a, const lcdv_picture *b) {
  return a->width == b->width && a->height == b->height;
}

bool pictures_equal(const lcdv_picture *a, const lcdv_picture *b) {
  bool equal = same_size(a, b);
  for (int y = 0; equal && y < a->height; y++) {
    equal = memcmp(a->dots[y], b->dots[y], (size_t)a->width) == 0;
  }
  return equal;
}

int picture_count(const lcdv_picture *picture, lcdv_dot dot) {
  int count = 0;
  for (int y = 0; y < picture->height; y++) {
    for (int x = 0; x < picture->width; x++) {
      count += picture->dots[y][x] == dot;
    }
  }
  return count;
}

static int dot_or_off(const lcdv_picture *picture, int x, int y) {
  return x < picture->width && y < picture->height ? picture->dots[y][x] : LCDV_DOT_OFF;
}

static uint8_t difference_ink(int seen, int expected) {
  if (seen == expected) {
    return seen == LCDV_DOT_ON ? INK_AGREED : LCDV_DOT_OFF;
  }
  if (seen == LCDV_DOT_UNKNOWN) {
    return LCDV_DOT_UNKNOWN;
  }
  return seen == LCDV_DOT_ON ? INK_EXTRA : INK_MISSING;
}

static void draw_difference(picture_comparison *self) {
  const lcdv_picture *seen = &self->seen;
  const lcdv_picture *expected = &self->expected;
  lcdv_picture *out = &self->difference;
  out->width = seen->width > expected->width ? seen->width : expected->width;
  out->height = seen->height > expected->height ? seen->height : expected->height;
  out->cell_width = seen->cell_width;
  out->cell_height = seen->cell_height;
  self->wrong = self->unknown = 0;
  for (int y = 0; y < out->height; y++) {
    for (int x = 0; x < out->width; x++) {
      int is = dot_or_off(seen, x, y);
      int should_be = dot_or_off(expected, x, y);
      out->dots[y][x] = difference_ink(is, should_be);
      if (is != should_be && self->wrong++ == 0) {
        self->first_x = x;
        self->first_y = y;
      }
      self->unknown += is != should_be && is == LCDV_DOT_UNKNOWN;
    }
  }
}

LCDV_PRINTF(2) static void say(picture_comparison *self, const char *format, ...) {
  size_t used = strlen(self->diagnosis);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(self->diagnosis + used, sizeof self->diagnosis - used, format, arguments);
  va_end(arguments);
}

// One step of a change, and where the user can undo it.
typedef struct {
  char action[48];
  const char *setting;
  const lcdv_command *command; // NULL where the part has none for it
} step;

enum { MAX_STEPS = 5 };

static step move_step(bool rolls, int distance, const char *unit, const char *direction) {
  step move = {0};
  snprintf(move.action, sizeof move.action, "%s by %d %s%s %s", rolls ? "rolled" : "moved",
           abs(distance), unit, abs(distance) == 1 ? "" : "s", direction);
  return move;
}

// What to do to the glass's picture, in order: so a move is seen in the mirror that precedes it.
static size_t list_steps(const picture_change *change, const lcdv_part *part, step out[MAX_STEPS]) {
  size_t count = 0;
  if (change->mirror_x) {
    out[count++] = (step){"mirrored left to right", "segment order",
                          lcdv_command_for(part, LCDV_FOR_SEGMENT_ORDER)};
  }
  if (change->mirror_y) {
    out[count++] = (step){"mirrored top to bottom", "common order",
                          lcdv_command_for(part, LCDV_FOR_COMMON_ORDER)};
  }
  if (change->right != 0) {
    const lcdv_command *low = lcdv_command_for(part, LCDV_FOR_COLUMN_LOW);
    out[count] = move_step(change->rolls_x, change->right, "column",
                           (change->right > 0) != change->mirror_x ? "left" : "right");
    out[count].setting = "column offset";
    out[count++].command = low != NULL ? low : lcdv_command_for(part, LCDV_FOR_COLUMN);
  }
  if (change->down != 0) {
    out[count] = move_step(change->rolls_y, change->down, "line",
                           (change->down > 0) != change->mirror_y ? "up" : "down");
    out[count].command = lcdv_command_for(part, LCDV_FOR_START_LINE);
    out[count].setting = out[count].command != NULL ? "start line" : "line address";
    count++;
  }
  if (change->inverted) {
    out[count++] = (step){"inverted", "polarity", lcdv_command_for(part, LCDV_FOR_INVERSE)};
  }
  return count;
}

static const char *separator(size_t index, size_t count) {
  return index == 0 ? "" : index + 1 == count ? " and " : ", ";
}

static void say_steps(picture_comparison *self, const picture_change *change,
                      const lcdv_part *part) {
  step steps[MAX_STEPS];
  size_t count = list_steps(change, part, steps);
  for (size_t i = 0; i < count; i++) {
    say(self, "%s%s", i == 0 ? " when " : separator(i, count), steps[i].action);
  }
  for (size_t i = 0; i < count; i++) {
    say(self, "%s%s", i == 0 ? ": check " : separator(i, count), steps[i].setting);
    if (steps[i].command != NULL) {
      say(self, " (%02Xh, %s)", steps[i].command->value, steps[i].command->name);
    }
  }
  if (change->mirror_x || change->mirror_y) {
    say(self, ", or --mirror");
  }
}

// A smaller picture that lies whole on the dot grid shows where the glass is.
static void say_panel(picture_comparison *self, picture_change *rest) {
  int x = rest->rolls_x ? 0 : rest->right;
  int y = rest->rolls_y ? 0 : rest->down;
  if (x >= 0 && y >= 0 && x + self->expected.width <= self->seen.width &&
      y + self->expected.height <= self->seen.height) {
    say(self, " with --panel %dx%d+%d+%d", self->expected.width, self->expected.height, x, y);
    rest->right -= x;
    rest->down -= y;
  }
}

static void say_counts(picture_comparison *self) {
  if (!same_size(&self->seen, &self->expected)) {
    say(self, "the glass is %dx%d dots, but the picture is %dx%d", self->seen.width,
        self->seen.height, self->expected.width, self->expected.height);
    return;
  }
  say(self, "%d %s, the first at x %d, y %d", self->wrong,
      self->wrong == 1 ? "dot differs" : "dots differ", self->first_x, self->first_y);
  if (self->unknown > 0) {
    say(self, " (%d unknown: never written or set)", self->unknown);
  }
}

static void say_if_plain(picture_comparison *self, const lcdv_part *part) {
  const lcdv_command *on = lcdv_command_for(part, LCDV_FOR_DISPLAY_ON);
  int dots = self->seen.width * self->seen.height;
  if (picture_count(&self->seen, LCDV_DOT_OFF) == dots) {
    say(self, "; the glass is blank");
    if (on != NULL) {
      say(self, ": check that the display is on (%02Xh, %s)", on->value, on->name);
    }
  } else if (picture_count(&self->seen, LCDV_DOT_ON) == dots) {
    say(self, "; every dot is on");
  }
}

void picture_compare(picture_comparison *self, const lcdv_board *board) {
  const lcdv_glass *glass = &board->glass;
  bool whole_grid = glass->width == 0 && !glass->mirror_x && !glass->mirror_y;
  bool icon_last = board->part->geometry.icon && glass->height == 0 && !glass->mirror_y &&
                   self->seen.cell_height == 0 && self->seen.height > 1;
  draw_difference(self);
  self->explained = picture_find_change(&self->seen, &self->expected, self->seen.height - icon_last,
                                        &self->change);
  self->diagnosis[0] = '\0';
  say_counts(self);
  if (!self->explained) {
    say_if_plain(self, board->part);
    return;
  }
  picture_change rest = self->change;
  bool sizes_differ = !same_size(&self->seen, &self->expected);
  say(self, sizes_differ ? "; the part that they share matches" : "; the picture matches");
  if (sizes_differ && whole_grid && self->seen.cell_width == 0) {
    say_panel(self, &rest);
  }
  say_steps(self, &rest, board->part);
}
