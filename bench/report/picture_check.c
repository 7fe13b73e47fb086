#include "bench/report/picture_check.h"

#include <stdlib.h>
#include <string.h>

#include "vcd/io/failure.h"

enum { RULE_PICTURE, RULE_GREY_DOTS };

static const lcdv_rule rules[] = {
    [RULE_PICTURE] = {"picture", LCDV_MISMATCH, LCDV_ERROR,
                      "the glass does not show the expected picture", .is_beyond_doubt = true},
    [RULE_GREY_DOTS] = {"unknown-dots", LCDV_MISMATCH, LCDV_WARNING,
                        "the expected picture leaves dots unknown", .is_beyond_doubt = true},
};

const lcdv_rules picture_rules = {rules, LCDV_COUNT(rules)};
const lcdv_rule *const wrong_picture_rule = &rules[RULE_PICTURE];

const lcdv_picture *picture_check_render(picture_check *self, lcdv_display *display) {
  if (self->glass == NULL) {
    self->glass = allocate(sizeof *self->glass);
  }
  lcdv_display_picture(display, self->glass);
  return self->glass;
}

// A saved frame keeps its unknown dots, and real glass shows anything there.
static lcdv_finding *report_grey_dots(lcdv_findings *findings, const lcdv_picture *expected,
                                      const char *name, lcdv_time time) {
  int grey = picture_count(expected, LCDV_DOT_UNKNOWN);
  if (grey == expected->width * expected->height) {
    return lcdv_report(findings, wrong_picture_rule, time,
                       "%.60s: every dot is grey, as on the glass, so it confirms no picture",
                       name);
  }
  if (grey > 0) {
    return lcdv_report(findings, &rules[RULE_GREY_DOTS], time,
                       "%.60s matches, but %d of its dots are grey, and real glass shows anything "
                       "there: write them, or leave them out with --panel",
                       name, grey);
  }
  return NULL;
}

void picture_check_compare(picture_check *self, lcdv_display *display, const lcdv_picture *expected,
                           const char *path, lcdv_time time, lcdv_origin origin) {
  lcdv_findings *findings = lcdv_display_findings(display);
  const char *name = basename(path);
  if (pictures_equal(picture_check_render(self, display), expected)) {
    lcdv_finding_place(report_grey_dots(findings, expected, name, time), origin);
    return;
  }
  if (self->comparison == NULL) {
    self->comparison = allocate(sizeof *self->comparison);
    self->comparison->seen = *self->glass;
    self->comparison->expected = *expected;
    picture_compare(self->comparison, lcdv_display_board(display));
    self->missed_path = copy_text(path);
  }
  // A picture that was asked for and cannot be confirmed is no pass, whoever is at fault.
  const char *cause =
      findings->in_doubt || findings->state_in_doubt
          ? "the capture cannot be decoded for sure, so it does not confirm this picture"
          : self->comparison->diagnosis;
  lcdv_finding_place(lcdv_report(findings, wrong_picture_rule, time, "%.60s: %s", name, cause),
                     origin);
}

void picture_check_release(picture_check *self) {
  free(self->glass);
  free(self->comparison);
  free(self->missed_path);
}
