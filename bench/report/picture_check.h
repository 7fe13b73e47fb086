// Compares the glass with the pictures that a run expects, and keeps the first difference.
#ifndef BENCH_REPORT_PICTURE_CHECK_H
#define BENCH_REPORT_PICTURE_CHECK_H

#include "bench/report/result.h"

extern const lcdv_rules picture_rules;
// The one of them that a wrong picture breaks.
extern const lcdv_rule *const wrong_picture_rule;

// Start it zeroed.
typedef struct {
  lcdv_picture *glass;            // as it was last rendered
  picture_comparison *comparison; // of the first picture that was missed
  char *missed_path;              // the file behind that comparison
} picture_check;

const lcdv_picture *picture_check_render(picture_check *self, lcdv_display *display);
// Reports a difference, with its diagnosis, among the display's findings.
void picture_check_compare(picture_check *self, lcdv_display *display, const lcdv_picture *expected,
                           const char *path, lcdv_time time, lcdv_origin origin);
void picture_check_release(picture_check *self);

#endif
