#include "bench/report/result.h"

#include <stdlib.h>
#include <string.h>

void run_result_free(run_result *self) {
  if (self == NULL) {
    return;
  }
  for (size_t i = 0; i < self->note_count; i++) {
    free(self->notes[i]);
  }
  for (size_t i = 0; i < self->finding_count; i++) {
    free((char *)self->findings[i].found.origin.file);
  }
  for (int kind = 0; kind < FILE_KINDS; kind++) {
    free(self->files[kind]);
  }
  traffic_free(self->traffic);
  free(self->input);
  free(self->via);
  free(self->notes);
  free(self->findings);
  free(self->glass);
  free(self->comparison);
  free(self->sweep);
  free(self);
}

void run_result_add_note(run_result *self, char *note) {
  self->notes = reallocate(self->notes, (self->note_count + 1) * sizeof *self->notes);
  self->notes[self->note_count++] = note;
}

static bool lacks_characters(const lcdv_screen_text *text) {
  bool lacks = false;
  for (int line = 0; line < text->line_count; line++) {
    lacks |= strstr(text->is_hidden ? text->held[line] : text->lines[line], "\uFFFD") != NULL;
  }
  return lacks;
}

void run_result_take_state(run_result *self, const lcdv_display *display) {
  const lcdv_family *family = self->board.part->family;
  self->transfers = lcdv_display_transfers(display);
  self->margin_count = lcdv_display_margins(display, self->margins);
  self->has_text = lcdv_display_text(display, &self->text);
  if (self->has_text && self->board.start == LCDV_START_UNKNOWN && lacks_characters(&self->text)) {
    run_result_add_note(self, copy_text("some characters are unknown; if the display was set up "
                                        "before the capture began, give --initialised"));
  }
  if (family->figures != NULL) {
    self->figure_count = family->figures(lcdv_display_model(display, 0), self->figures);
  }
  for (int chip = 0; chip < run_result_chips(self); chip++) {
    self->register_count =
        family->registers(lcdv_display_model(display, chip), self->registers[chip]);
  }
}

size_t run_result_count(const run_result *self, lcdv_severity severity) {
  size_t count = 0;
  for (size_t i = 0; i < self->finding_count; i++) {
    count += self->findings[i].standing == FINDING_COUNTS && self->findings[i].severity == severity;
  }
  return count;
}

const lcdv_margin *run_result_tightest(const run_result *self) {
  const lcdv_margin *tightest = NULL;
  for (size_t i = 0; i < self->margin_count; i++) {
    const lcdv_margin *margin = &self->margins[i];
    if (margin->count > 0 && (tightest == NULL || margin_slack(margin) < margin_slack(tightest))) {
      tightest = margin;
    }
  }
  return tightest;
}

lcdv_verdict run_result_judge(const run_result *self, const lcdv_margin *margin) {
  // Missed edges can put in doubt even an interval that measures far too short.
  for (size_t i = 0; i < self->finding_count; i++) {
    const lcdv_finding *found = &self->findings[i].found;
    if (found->severity == LCDV_UNRESOLVED && strcmp(found->rule, margin->row->symbol) == 0) {
      return LCDV_UNDECIDED;
    }
  }
  return lcdv_judge(margin->worst, margin->limit, self->board.sample_period);
}

const char *file_kind_name(file_kind kind) {
  static const char *const names[FILE_KINDS] = {"frame", "diff", "wave", "view", "log"};
  return names[kind];
}
