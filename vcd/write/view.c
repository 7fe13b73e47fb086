#include "vcd/write/view.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { OPENING_TRANSFERS = 5, WAVE_PIXELS = 1150, PIXELS_A_FRAME = 200 };

// GTKWave's flags for the rows that follow, and its colours.
enum { HEX = 0x22, DECIMAL = 0x24, BINARY = 0x28, TEXT = 0x20 };
enum { OPEN_GROUP = 0x800200, CLOSE_GROUP = 0x1000200 };
enum { RED = 1, YELLOW = 3 };

void view_note_transfer(wave_view *self, const lcdv_transfer *transfer) {
  lcdv_time length = transfer->time - transfer->start;
  if (self->transfers_seen == 0) {
    self->first_start = transfer->start;
  }
  if (self->transfers_seen < OPENING_TRANSFERS) {
    self->transfers_seen++;
    self->first_end = transfer->time;
  }
  if (length > 0 && (self->shortest == 0 || length < self->shortest)) {
    self->shortest = length;
  }
}

void view_note_finding(wave_view *self, const lcdv_finding *finding, lcdv_time time) {
  if (finding->count > 1 || self->marker_count == VIEW_MAX_MARKERS) {
    return;
  }
  view_marker *marker = &self->markers[self->marker_count++];
  *marker = (view_marker){.severity = finding->severity, .time = time};
  signal_word(marker->rule, finding->rule);
  if (finding->has_measurement) {
    marker->interval = lcdv_later(llabs(finding->measured), finding->limit);
  }
}

// The first of the gravest.
static const view_marker *first_violation(const wave_view *self) {
  const view_marker *first = NULL;
  for (size_t i = 0; i < self->marker_count; i++) {
    if (first == NULL || self->markers[i].severity > first->severity) {
      first = &self->markers[i];
    }
  }
  return first;
}

static void put_window(const wave_view *self, lcdv_time origin, FILE *out) {
  const view_marker *focus = first_violation(self);
  double span = 1.2 * (double)lcdv_later(self->first_end - self->first_start, 100 * LCDV_NS);
  double start = (double)self->first_start - span / 20;
  if (focus != NULL) {
    span = fmax(fmax(3 * (double)focus->interval, 12 * (double)self->shortest), 100 * LCDV_NS);
    start = (double)focus->time - span / 2;
  }
  fprintf(out, "[timestart] %.0f\n[size] 1400 620\n[sst_expanded] 0\n[signals_width] 230\n",
          fmax(start - (double)origin, 0));
  fprintf(out, "*%.6f %" PRId64, -log2(span * PIXELS_A_FRAME / WAVE_PIXELS),
          focus != NULL ? focus->time - origin : -1);
  for (size_t i = 0; i < VIEW_MAX_MARKERS; i++) {
    fprintf(out, " %" PRId64, i < self->marker_count ? self->markers[i].time - origin : -1);
  }
  fputc('\n', out);
  for (size_t i = 0; i < self->marker_count; i++) {
    fprintf(out, "[markername] %c%s\n", (char)('A' + i), self->markers[i].rule);
  }
}

static void put_signal(const wave_signal *signal, FILE *out) {
  bool counts = signal->source == SIGNAL_PAGE || signal->source == SIGNAL_COLUMN;
  int number = counts ? DECIMAL : signal->range[0] != '\0' ? HEX : BINARY;
  fprintf(out, "@%x\n", signal->bits == 0 ? TEXT : number);
  if (signal->group >= SIGNAL_DECODED) {
    fprintf(out, "[color] %d\n", signal->group == SIGNAL_FINDING ? RED : YELLOW);
  }
  fprintf(out, "%s.%s%s\n", signal_scope(signal), signal->name, signal->range);
}

void view_write(const wave_view *self, const wave_signals *signals, const char *wave_path,
                lcdv_time origin, FILE *out) {
  static const char *const titles[] = {"Control", "Data", "Decoded", "Findings"};
  char *absolute = realpath(wave_path, NULL);
  if (absolute != NULL && strpbrk(absolute, "\"\r\n") == NULL) {
    fprintf(out, "[dumpfile] \"%s\"\n", absolute);
  }
  free(absolute);
  put_window(self, origin, out);
  // The first signal is the power pulse, which the decoded row already shows.
  for (size_t i = 1; i < signals->count; i++) {
    const wave_signal *signal = &signals->items[i];
    if (i == 1 || signal[-1].group != signal->group) {
      fprintf(out, "@%x\n-%s\n", OPEN_GROUP, titles[signal->group]);
    }
    put_signal(signal, out);
    if (i + 1 == signals->count || signal[1].group != signal->group) {
      fprintf(out, "@%x\n-%s\n", CLOSE_GROUP, titles[signal->group]);
    }
  }
}
