#include "bench/report/html/diagram.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "bench/report/format/wording.h"
#include "bench/text/escape.h"

// In SVG units.
enum { WIDTH = 420, LEFT = 58, RIGHT = WIDTH - 4, ROW = 32, SWING = 18, TOP = 6, SLOPE = 2 };
enum { INTERVAL_ROW = 36, MAX_ROWS = 6, NARROWEST_LABEL = 26 };

typedef struct {
  FILE *out;
  const lcdv_finding *finding;
  double start, end; // of the time shown
  uint32_t rows[MAX_ROWS];
  int row_count;
} diagram;

static double x_of(const diagram *self, lcdv_time time) {
  double x = LEFT + (RIGHT - LEFT) * ((double)time - self->start) / (self->end - self->start);
  return fmin(fmax(x, LEFT), RIGHT);
}

// The pins that were measured, beneath or above the strobe that gives them their meaning.
static void choose_rows(diagram *self, const lcdv_board *board) {
  const lcdv_finding *finding = self->finding;
  uint32_t moving = 0;
  for (size_t i = 1; i < finding->edge_count; i++) {
    if ((double)finding->edges[i].time > self->start &&
        (double)finding->edges[i].time < self->end) {
      moving |= finding->edges[i].level ^ finding->edges[i - 1].level;
    }
  }
  uint32_t strobes = LCDV_WR | LCDV_RD | LCDV_E | LCDV_E_B | LCDV_SCL | LCDV_XSCL;
  uint32_t shown = (finding->from_pins | finding->to_pins | (moving & strobes)) &
                   lcdv_part_pins(board->part, board->bus, board->chips);
  for (uint32_t pin = LCDV_A0; pin & LCDV_ALL_PINS; pin <<= 1) {
    if ((shown & pin) && self->row_count < MAX_ROWS - 1) {
      self->rows[self->row_count++] = pin;
    }
  }
  if (shown & LCDV_D) {
    self->rows[self->row_count++] = lcdv_bus_data_lines(board->bus);
  }
}

static bool same_on(const lcdv_pin_event *a, const lcdv_pin_event *b, uint32_t pins) {
  return (((a->level ^ b->level) | (a->unknown ^ b->unknown) | (a->floating ^ b->floating)) &
          pins) == 0;
}

// The height of a row's line: its level, or the middle for a bus and for an unknown pin.
static int y_of(const lcdv_pin_event *event, uint32_t pins, int top) {
  if ((pins & LCDV_D) || (event->unknown & pins)) {
    return top + SWING / 2;
  }
  return event->level & pins ? top : top + SWING;
}

static void put_stretch(const diagram *self, const lcdv_pin_event *event, uint32_t pins, int top,
                        double left, double right) {
  bool unknown = (event->unknown & pins) != 0;
  if ((event->floating & pins) == pins || (!unknown && !(pins & LCDV_D))) {
    fprintf(self->out, "<path d=\"M%.1f %dH%.1f\"/>", left, y_of(event, pins, top), right);
    return;
  }
  double slope = fmin(2 * SLOPE, (right - left) / 2);
  fprintf(self->out, "<path%s d=\"M%.1f %dL%.1f %dH%.1fL%.1f %dL%.1f %dH%.1fZ\"/>",
          unknown ? " class=\"unknown\"" : "", left, top + SWING / 2, left + slope, top,
          right - slope, right, top + SWING / 2, right - slope, top + SWING, left + slope);
  if (!unknown && right - left >= NARROWEST_LABEL) {
    fprintf(self->out, "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%0*X</text>",
            (left + right) / 2, top + SWING - 4, pins == LCDV_D ? 2 : 1,
            (event->level & pins) >> __builtin_ctz(pins));
  }
}

static void put_row_name(const diagram *self, uint32_t pins, int top) {
  fprintf(self->out, "<text x=\"0\" y=\"%d\">", top + SWING - 4);
  if (pins & LCDV_D) {
    fprintf(self->out, "D%d..%d", 31 - __builtin_clz(pins), __builtin_ctz(pins));
  } else {
    for (const char *letter = lcdv_pin_name(pins); *letter != '\0'; letter++) {
      fputc(toupper((unsigned char)*letter), self->out);
    }
  }
  fputs("</text>", self->out);
}

static void put_row(const diagram *self, uint32_t pins, int top) {
  const lcdv_pin_event *edges = self->finding->edges;
  size_t count = self->finding->edge_count;
  // A full record says nothing of what followed it.
  double known_until = count == LCDV_MAX_EDGES ? x_of(self, edges[count - 1].time) : RIGHT;
  put_row_name(self, pins, top);
  for (size_t i = 0, next; i < count; i = next) {
    for (next = i + 1; next < count && same_on(&edges[i], &edges[next], pins);) {
      next++;
    }
    double left = x_of(self, edges[i].time);
    double right = next < count ? x_of(self, edges[next].time) : known_until;
    if (right > left) {
      put_stretch(self, &edges[i], pins, top, left, right);
    }
    if (next < count && right > LEFT && right < RIGHT && !(pins & LCDV_D)) {
      fprintf(self->out, "<path d=\"M%.1f %dV%d\"/>", right, y_of(&edges[i], pins, top),
              y_of(&edges[next], pins, top));
    }
  }
}

static void put_interval(const diagram *self, const char *style, const char *label, lcdv_time from,
                         lcdv_time length, int y) {
  double left = x_of(self, lcdv_earlier(from, from + length));
  double right = x_of(self, lcdv_later(from, from + length));
  int point = right - left < 14 ? -6 : 6; // a short interval has its arrows outside
  FILE *out = self->out;
  fprintf(out, "<g%s><path class=\"guide\" d=\"M%.1f %dV%dM%.1f %dV%d\"/>", style, left, TOP, y + 4,
          right, TOP, y + 4);
  fprintf(out, "<path d=\"M%.1f %dH%.1fM%.1f %dl%d 3l%d 3M%.1f %dl%d 3l%d 3\"/>",
          left + fmin(2 * point, 0), y, right - fmin(2 * point, 0), left + point, y - 3, -point,
          point, right - point, y - 3, point, -point);
  fprintf(out, "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">", (left + right) / 2, y + 18);
  put_format(out, AS_MARKUP, "%s %s", label, worst_text(length, self->finding->limit).text);
  fputs("</text></g>", out);
}

// A set-up time is counted back from its strobe, and every other interval forward.
static bool counts_back(const run_result *result, const lcdv_finding *finding) {
  for (size_t i = 0; i < result->margin_count; i++) {
    const lcdv_ac_row *row = result->margins[i].row;
    if (strcmp(row->symbol, finding->rule) == 0) {
      return row->quantity == LCDV_ADDRESS_SETUP || row->quantity == LCDV_DATA_SETUP ||
             row->quantity == LCDV_SELECT_SETUP || row->quantity == LCDV_FRAME_SETUP ||
             row->quantity == LCDV_ENABLE_SETUP;
    }
  }
  return false;
}

void html_diagram(FILE *out, const run_result *result, const lcdv_finding *finding) {
  lcdv_time from = finding->from;
  lcdv_time to = from + finding->measured;
  lcdv_time required_from = counts_back(result, finding) ? to - finding->limit : from;
  double first = (double)lcdv_earlier(lcdv_earlier(from, to), required_from);
  double last = (double)lcdv_later(lcdv_later(from, to), required_from + finding->limit);
  double room = fmax(last - first, LCDV_NS) * (finding->edge_count > 0 ? 0.8 : 0.3);
  diagram self = {out, finding, first - room, last + room};
  if (finding->edge_count > 0) {
    choose_rows(&self, &result->board);
  }
  int intervals_top = TOP + self.row_count * ROW + 4;
  fprintf(out, "<svg role=\"img\" aria-label=\"timing diagram\" viewBox=\"0 0 %d %d\">", WIDTH,
          intervals_top + 2 * INTERVAL_ROW - 12);
  fputs("<g class=\"wave\">", out);
  for (int row = 0; row < self.row_count; row++) {
    put_row(&self, self.rows[row], TOP + row * ROW);
  }
  fputs("</g>", out);
  put_interval(&self, " class=\"aside\"", finding->limit < 0 ? "at most" : "required",
               required_from, finding->limit, intervals_top + INTERVAL_ROW);
  put_interval(&self, "", "measured", from, finding->measured, intervals_top);
  fputs("</svg>\n", out);
}
