#include "bench/report/session.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "bench/picture/picture_file.h"
#include "bench/report/outputs.h"
#include "bench/report/picture_check.h"
#include "bench/text/suggest.h"

static const lcdv_rule missing_finding = {"missing-finding", LCDV_MISMATCH, LCDV_ERROR,
                                          "an expected finding did not occur"};

const lcdv_rules session_rules = {&missing_finding, 1};

typedef struct {
  char *rule;
  lcdv_origin origin;
} expected_finding;

struct session {
  reporter *parent;
  session_options options;
  const report_options *policy;
  uint32_t wired;
  uint64_t clock_hz;
  lcdv_display *display;
  outputs outputs;
  file_names own_names; // where there is no parent
  run_result *result;

  lcdv_picture *expected; // of --expect
  picture_check pictures;
  expected_finding *expected_findings;
  size_t expected_finding_count;
};

static bool open_files(session *self, const session_setup *setup, failure *why) {
  outputs *files = &self->outputs;
  files->policy = self->policy;
  files->names = self->parent != NULL ? reporter_file_names(self->parent) : &self->own_names;
  if (self->parent != NULL && reporter_has_several_inputs(self->parent)) {
    files->tag = path_stem(setup->input);
  }
  const char *expect = self->options.expect;
  if (expect != NULL) {
    self->expected = allocate(sizeof *self->expected);
    if (!picture_read(expect, self->expected, why) ||
        !file_names_add_input(files->names, expect, why)) {
      return false;
    }
  }
  return file_names_add_input(files->names, setup->input, why) &&
         outputs_open(files, setup, &self->options, why);
}

session *session_open(reporter *parent, const session_setup *setup, failure *why) {
  static const report_options no_options;
  session *self = allocate(sizeof *self);
  self->parent = parent;
  self->policy = parent != NULL ? reporter_options(parent) : &no_options;
  self->options = setup->options != NULL ? *setup->options : (session_options){0};
  self->wired = setup->display.wired;
  self->clock_hz = setup->clock_hz;
  self->result = allocate(sizeof *self->result);
  self->result->input = copy_text(setup->input);
  self->result->via = copy_text(setup->via != NULL ? setup->via : "");
  self->result->board = setup->display.board;
  self->result->show = self->options.show;
  if (!open_files(self, setup, why)) {
    session_abandon(self);
    return NULL;
  }
  lcdv_display_setup display = setup->display;
  display.observer = outputs_observer(&self->outputs);
  self->display = self->outputs.display = allocated(lcdv_display_new(&display));
  if (display.board.timing.note[0] != '\0') {
    session_note(self, "%s", display.board.timing.note);
  }
  return self;
}

lcdv_display *session_display(session *self) {
  return self->display;
}

void session_note(session *self, const char *format, ...) {
  text_buffer note;
  va_list arguments;
  va_start(arguments, format);
  vfprintf(text_buffer_open(&note), format, arguments);
  va_end(arguments);
  run_result_add_note(self->result, text_buffer_take(&note));
}

void session_caveat(session *self, const char *note) {
  run_result *result = self->result;
  result->caveats |= result->note_count < 64 ? UINT64_C(1) << result->note_count : 0;
  run_result_add_note(result, copy_text(note));
}

bool session_expect_picture(session *self, const char *path, lcdv_time time, lcdv_origin origin,
                            failure *why) {
  lcdv_picture *expected = allocate(sizeof *expected);
  bool ok = picture_read(path, expected, why);
  if (ok) {
    picture_check_compare(&self->pictures, self->display, expected, path, time, origin);
  }
  free(expected);
  return ok;
}

bool session_shows_expected(session *self) {
  return self->expected != NULL &&
         pictures_equal(picture_check_render(&self->pictures, self->display), self->expected);
}

static bool is_expected(const session *self, const char *rule) {
  for (size_t i = 0; i < self->expected_finding_count; i++) {
    if (lcdv_same_name(self->expected_findings[i].rule, rule)) {
      return true;
    }
  }
  return false;
}

void session_expect_finding(session *self, const char *rule, lcdv_origin origin) {
  if (!is_expected(self, rule)) {
    size_t index = self->expected_finding_count++;
    self->expected_findings =
        reallocate(self->expected_findings, (index + 1) * sizeof *self->expected_findings);
    self->expected_findings[index] = (expected_finding){copy_text(rule), origin};
  }
}

static void check_expected_findings(session *self, lcdv_time end) {
  lcdv_findings *findings = lcdv_display_findings(self->display);
  for (size_t i = 0; i < self->expected_finding_count; i++) {
    const expected_finding *expected = &self->expected_findings[i];
    bool occurred = false;
    for (size_t j = 0; j < findings->count; j++) {
      occurred |= lcdv_same_name(findings->items[j].rule, expected->rule) &&
                  findings->items[j].severity != LCDV_UNRESOLVED;
    }
    if (!occurred) {
      lcdv_finding_place(lcdv_report(findings, &missing_finding, end,
                                     "the run was expected to break %s, and did not",
                                     expected->rule),
                         expected->origin);
    }
  }
}

static finding_standing standing_of(const session *self, const lcdv_finding *finding) {
  if (rule_is_waived(self->policy, finding->rule)) {
    return FINDING_WAIVED;
  }
  return is_expected(self, finding->rule) ? FINDING_EXPECTED : FINDING_COUNTS;
}

static lcdv_severity severity_of(const session *self, const lcdv_finding *finding) {
  bool promoted = self->policy->strict && finding->severity == LCDV_WARNING &&
                  standing_of(self, finding) == FINDING_COUNTS;
  return promoted ? LCDV_ERROR : finding->severity;
}

uint64_t session_error_count(session *self) {
  const lcdv_findings *findings = lcdv_display_findings(self->display);
  uint64_t count = 0;
  for (size_t i = 0; i < findings->count; i++) {
    const lcdv_finding *finding = &findings->items[i];
    if (severity_of(self, finding) == LCDV_ERROR && standing_of(self, finding) == FINDING_COUNTS) {
      count += finding->count;
    }
  }
  return count;
}

static bool saw_something(session *self, failure *why) {
  const lcdv_findings *findings = lcdv_display_findings(self->display);
  bool explained = false;
  for (size_t i = 0; i < findings->count; i++) {
    finding_standing standing = standing_of(self, &findings->items[i]);
    explained |= standing == FINDING_EXPECTED ||
                 (standing == FINDING_COUNTS && findings->items[i].severity == LCDV_ERROR);
  }
  if (explained || lcdv_display_transfers(self->display) > 0) {
    return true;
  }
  const lcdv_board *board = lcdv_display_board(self->display);
  fail(why, "%s: no transfer reached the %s on the %s bus, so nothing was checked",
       self->result->input, board->part->id, lcdv_bus_name(board->bus));
  for (size_t i = 0; i < findings->count; i++) {
    fail_append(why, "\n  %s: %s", findings->items[i].rule, findings->items[i].message);
  }
  for (size_t i = 0; i < self->result->note_count; i++) {
    fail_append(why, "\n  note: %s", self->result->notes[i]);
  }
  return false;
}

static void judge_findings(session *self) {
  const lcdv_findings *findings = lcdv_display_findings(self->display);
  run_result *result = self->result;
  result->findings = allocate((findings->count + 1) * sizeof *result->findings);
  for (size_t i = 0; i < findings->count; i++) {
    const lcdv_finding *found = &findings->items[i];
    judged_finding *judged = &result->findings[result->finding_count++];
    *judged = (judged_finding){*found, severity_of(self, found), standing_of(self, found)};
    if (found->origin.file != NULL) {
      judged->found.origin.file = copy_text(found->origin.file);
    }
  }
}

static void note_misspelt_waivers(session *self) {
  const lcdv_findings *findings = lcdv_display_findings(self->display);
  for (size_t i = 0; i < self->policy->waived.count; i++) {
    suggestion near = {.typed = self->policy->waived.items[i]};
    for (size_t j = 0; j < findings->count; j++) {
      suggest_offer(&near, findings->items[j].rule);
    }
    failure hint = {""};
    if (near.distance != 0 && suggest_append(&near, "", &hint)) {
      session_note(self, "--waive %s matches no finding%s", near.typed, hint.message);
    }
  }
}

static void note_glass_off_the_grid(session *self) {
  const lcdv_glass *glass = &self->result->board.glass;
  if (glass->width == 0) {
    return;
  }
  lcdv_picture *grid = allocate(sizeof *grid);
  lcdv_display_grid(self->display, grid);
  if (glass->x + glass->width > grid->width || glass->y + glass->height > grid->height) {
    session_note(self, "the panel reaches past the %dx%d dots that are driven, and is blank there",
                 grid->width, grid->height);
  }
  free(grid);
}

// Without --diff the image goes beside the frame, or else into the current folder. Failing to write
// a file that nobody named must not hide the verdict.
static bool write_difference(session *self, failure *why) {
  if (self->result->comparison == NULL) {
    return true;
  }
  if (self->options.diff != NULL) {
    return outputs_write_difference(&self->outputs, self->options.diff, self->result, why);
  }
  const char *rule = wrong_picture_rule->name;
  if (self->parent == NULL || is_expected(self, rule) || rule_is_waived(self->policy, rule)) {
    return true;
  }
  const char *nearby = basename(self->pictures.missed_path);
  char *path =
      path_with_ending(self->options.frame != NULL ? self->options.frame : nearby, ".diff.png");
  failure trouble = {0};
  if (!outputs_write_difference(&self->outputs, path, self->result, &trouble)) {
    session_note(self, "no difference image: %s", trouble.message);
  }
  free(path);
  return true;
}

static bool sweep(session *self, failure *why) {
  if (self->outputs.tape == NULL) {
    return true;
  }
  if (self->outputs.tape->moved == 0) {
    session_note(self, "no pin moved in this run, so there is nothing to sweep");
    return true;
  }
  sweep_setup setup = {self->result->board, self->wired, self->clock_hz, self->result->end,
                       self->policy};
  self->result->sweep = allocate(sizeof *self->result->sweep);
  return sweep_run(self->outputs.tape, &setup, self->result->sweep, why);
}

static bool conclude(session *self, lcdv_time end, failure *why) {
  run_result *result = self->result;
  lcdv_display_finish(self->display, end);
  if (!saw_something(self, why)) {
    return false;
  }
  if (self->expected != NULL) {
    picture_check_compare(&self->pictures, self->display, self->expected, self->options.expect, end,
                          (lcdv_origin){0});
  }
  note_glass_off_the_grid(self);
  check_expected_findings(self, end);
  note_misspelt_waivers(self);
  judge_findings(self);
  result->end = end;
  result->comparison = self->pictures.comparison;
  self->pictures.comparison = NULL;
  run_result_take_state(result, self->display);
  if (self->options.frame != NULL || self->options.show || self->policy->html != NULL) {
    picture_check_render(&self->pictures, self->display);
    result->glass = self->pictures.glass;
    self->pictures.glass = NULL;
  }
  return sweep(self, why) && outputs_finish(&self->outputs, result, why) &&
         write_difference(self, why);
}

run_result *session_conclude(session *self, lcdv_time end, failure *why) {
  run_result *result = NULL;
  if (conclude(self, end, why)) {
    result = self->result;
    self->result = NULL;
  }
  session_abandon(self);
  return result;
}

bool session_finish(session *self, lcdv_time end, failure *why) {
  reporter *parent = self->parent;
  run_result *result = session_conclude(self, end, why);
  if (result == NULL) {
    return false;
  }
  reporter_add(parent, result);
  run_result_free(result);
  return true;
}

void session_abandon(session *self) {
  if (self == NULL) {
    return;
  }
  lcdv_display_free(self->display);
  outputs_release(&self->outputs);
  file_names_release(&self->own_names);
  run_result_free(self->result);
  for (size_t i = 0; i < self->expected_finding_count; i++) {
    free(self->expected_findings[i].rule);
  }
  free(self->expected_findings);
  picture_check_release(&self->pictures);
  free(self->expected);
  free(self);
}
