#include "vcd/write/wave.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "vcd/io/output_file.h"
#include "vcd/io/process.h"
#include "vcd/write/fst.h"
#include "vcd/write/view.h"

// A transfer is known at its last edge but is labelled from its first, so changes wait in a queue
// that is long enough for the edges of one byte.
enum { QUEUE_SIZE = 128 };

#define POWER_PULSE LCDV_NS

typedef enum { PINS, TRANSFER, RESET, POWER_ON, POWER_PULSE_OVER, FINDING } change_kind;

typedef struct {
  lcdv_time time;
  change_kind kind;
  union {
    struct {
      lcdv_pin_event pins;
      lcdv_drive drive;
    };
    lcdv_transfer transfer;
    char rule[sizeof((lcdv_finding *)0)->rule];
  };
} change;

struct wave_writer {
  lcdv_board board;
  uint32_t wired;
  bool saw_pins;
  char *path;
  output_file vcd, fst, view_file; // for an FST, the VCD never gets beyond its draft
  wave_signals signals;
  wave_view view;
  guest_wave guest;

  change queue[QUEUE_SIZE];
  size_t oldest, queued;

  bool started;
  lcdv_time origin; // below 0 if the trace starts there, as VCD cannot
  lcdv_time now, last_written, violation_time;
  wave_state state;
};

static bool open_files(wave_writer *self, const char *view_path, failure *why) {
  if (!has_extension(self->path, ".fst")) {
    return output_open(&self->vcd, self->path, why) &&
           output_open(&self->view_file, view_path, why);
  }
  if (!process_tool_exists("vcd2fst")) {
    return process_cannot_start("vcd2fst", ENOENT, why);
  }
  if (!output_open(&self->fst, self->path, why)) {
    return false;
  }
  if (self->fst.draft == NULL) {
    return fail(why, "cannot write %s: an FST must be a regular file", self->path);
  }
  return output_open(&self->vcd, self->path, why) && output_open(&self->view_file, view_path, why);
}

wave_writer *wave_open(const char *path, const char *view_path, const lcdv_display_setup *setup,
                       failure *why) {
  wave_writer *self = allocate(sizeof *self);
  self->board = setup->board;
  self->wired = setup->wired;
  self->path = copy_text(path);
  self->state.pins.unknown = LCDV_ALL_PINS;
  for (int chip = 0; chip < LCDV_MAX_CHIPS; chip++) {
    self->state.chips[chip].page = self->state.chips[chip].column = -1;
  }
  if (!open_files(self, view_path, why)) {
    wave_free(self);
    return NULL;
  }
  return self;
}

static void start(wave_writer *self, lcdv_time time) {
  self->started = true;
  self->now = time;
  self->origin = lcdv_earlier(time, 0);
  signals_choose(&self->signals, &self->board, self->saw_pins ? self->wired : 0);
  if (self->fst.stream != NULL) {
    fputs("$date none $end\n", self->vcd.stream); // or vcd2fst puts in today's
  }
  signals_put_header(&self->signals, &self->board, self->vcd.stream);
}

static void write_instant(wave_writer *self) {
  if (signals_put_changes(&self->signals, &self->state, self->now - self->origin,
                          self->vcd.stream)) {
    self->last_written = self->now;
  }
}

// The row names every rule broken since the transfer began.
static void add_violation(wave_state *state, const char *rule) {
  char word[SIGNAL_TEXT_SIZE];
  signal_word(word, rule);
  size_t length = strlen(word);
  for (const char *at = state->violation; (at = strstr(at, word)) != NULL && length > 0; at++) {
    if ((at == state->violation || at[-1] == '+') && (at[length] == '\0' || at[length] == '+')) {
      return;
    }
  }
  size_t used = strlen(state->violation);
  snprintf(state->violation + used, sizeof state->violation - used, "%s%s", used > 0 ? "+" : "",
           word);
}

static void label_every_chip(wave_state *state, const char *text) {
  for (int chip = 0; chip < LCDV_MAX_CHIPS; chip++) {
    signal_word(state->chips[chip].text, text);
    state->chips[chip].page = state->chips[chip].column = -1;
  }
}

static void show_transfer(wave_writer *self, const lcdv_transfer *transfer) {
  wave_state *state = &self->state;
  signal_word(state->chips[transfer->chip].text, lcdv_describe(&transfer->effect).text);
  state->chips[transfer->chip].page = transfer->effect.page;
  state->chips[transfer->chip].column = transfer->effect.column;
  if (self->violation_time < self->now) {
    state->violation[0] = '\0';
  }
}

static void apply_oldest(wave_writer *self) {
  const change *next = &self->queue[self->oldest];
  self->oldest = (self->oldest + 1) % QUEUE_SIZE;
  self->queued--;
  if (!self->started) {
    start(self, next->time);
  } else if (next->time > self->now) {
    write_instant(self);
    self->now = next->time;
  }
  switch (next->kind) {
  case PINS:
    self->state.pins = next->pins;
    self->state.drive = next->drive;
    break;
  case TRANSFER:
    show_transfer(self, &next->transfer);
    break;
  case RESET:
    label_every_chip(&self->state, "reset");
    break;
  case POWER_ON:
    label_every_chip(&self->state, "power on");
    self->state.power_pulse = next->time > 0;
    break;
  case POWER_PULSE_OVER:
    self->state.power_pulse = false;
    break;
  case FINDING:
    add_violation(&self->state, next->rule);
    self->violation_time = self->now;
    break;
  }
}

// Returns the place of a new change, after all that are no later.
static change *enqueue(wave_writer *self, change_kind kind, lcdv_time time) {
  if (self->queued == QUEUE_SIZE) {
    apply_oldest(self);
  }
  size_t at = self->oldest + self->queued++;
  for (; at > self->oldest && self->queue[(at - 1) % QUEUE_SIZE].time > time; at--) {
    self->queue[at % QUEUE_SIZE] = self->queue[(at - 1) % QUEUE_SIZE];
  }
  change *added = &self->queue[at % QUEUE_SIZE];
  added->kind = kind;
  added->time = time;
  return added;
}

void wave_pins(wave_writer *self, const lcdv_pin_event *pins, const lcdv_drive *drive) {
  self->saw_pins = true;
  change *added = enqueue(self, PINS, pins->time);
  added->pins = *pins;
  added->drive = *drive;
}

void wave_transfer(wave_writer *self, const lcdv_transfer *transfer) {
  lcdv_transfer shown = *transfer;
  if (shown.start < -LCDV_TIME_MAX) {
    shown.start = shown.time; // the trace began within it
  }
  view_note_transfer(&self->view, &shown);
  enqueue(self, TRANSFER, shown.start)->transfer = shown;
}

void wave_reset(wave_writer *self, lcdv_time time) {
  enqueue(self, RESET, time);
}

void wave_power(wave_writer *self, lcdv_time time) {
  enqueue(self, POWER_ON, time);
  if (time > 0) {
    enqueue(self, POWER_PULSE_OVER, time + POWER_PULSE);
  }
}

void wave_finding(wave_writer *self, const lcdv_finding *finding, lcdv_time time) {
  view_note_finding(&self->view, finding, time);
  memcpy(enqueue(self, FINDING, time)->rule, finding->rule, sizeof finding->rule);
}

void wave_add_guest(wave_writer *self, guest_wave guest) {
  self->guest = guest;
}

static bool flush_draft(wave_writer *self, failure *why) {
  return (fflush(self->vcd.stream) == 0 && !ferror(self->vcd.stream)) ||
         fail(why, "cannot write %s: %s", self->path, strerror(errno));
}

// Replaces the draft by one that has the guest's signals too.
static bool merge_guest(wave_writer *self, FILE *view, failure *why) {
  if (self->vcd.draft == NULL) {
    return fail(why, "cannot write %s: a merged wave must be a regular file", self->path);
  }
  output_file own = self->vcd;
  if (!flush_draft(self, why)) {
    return false;
  }
  self->vcd = (output_file){0};
  bool merged = output_open(&self->vcd, self->path, why) &&
                vcd_merge(own.draft, &self->guest, self->vcd.stream, view, why);
  output_discard(&own);
  return merged;
}

static bool convert_to_fst(wave_writer *self, failure *why) {
  return flush_draft(self, why) &&
         (fst_convert(self->vcd.draft, self->fst.draft, why) ||
          fail_prefix(why, "cannot write %s", self->path)) &&
         output_commit(&self->fst, why);
}

bool wave_finish(wave_writer *self, lcdv_time end, failure *why) {
  while (self->queued > 0) {
    apply_oldest(self);
  }
  if (!self->started) {
    start(self, end);
  }
  write_instant(self);
  if (end > self->last_written) {
    fprintf(self->vcd.stream, "#%" PRId64 "\n", end - self->origin);
  }
  char *guest_rows = NULL;
  size_t size = 0;
  FILE *rows = open_memstream(&guest_rows, &size);
  if (rows == NULL) {
    return fail(why, "out of memory");
  }
  bool written =
      (self->guest.path == NULL || merge_guest(self, rows, why)) &&
      (self->fst.stream != NULL ? convert_to_fst(self, why) : output_commit(&self->vcd, why));
  fclose(rows);
  if (written) {
    view_write(&self->view, &self->signals, self->path, self->origin, self->view_file.stream);
    fputs(guest_rows, self->view_file.stream);
  }
  free(guest_rows);
  return written && output_commit(&self->view_file, why);
}

void wave_free(wave_writer *self) {
  if (self != NULL) {
    output_discard(&self->vcd);
    output_discard(&self->fst);
    output_discard(&self->view_file);
    free(self->path);
    free(self);
  }
}
