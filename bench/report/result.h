// Everything that is known of one finished run, as data. Each kind of report is a view of it.
#ifndef BENCH_REPORT_RESULT_H
#define BENCH_REPORT_RESULT_H

#include "bench/picture/comparison.h"
#include "bench/report/record/traffic.h"
#include "bench/report/sweep/sweep.h"

typedef enum { FINDING_COUNTS, FINDING_EXPECTED, FINDING_WAIVED } finding_standing;

typedef struct {
  lcdv_finding found;
  lcdv_severity severity; // after --strict
  finding_standing standing;
} judged_finding;

typedef enum { FILE_FRAME, FILE_DIFF, FILE_WAVE, FILE_VIEW, FILE_LOG, FILE_KINDS } file_kind;

// Owns all that it points to, the board's part and ROM aside.
typedef struct {
  char *input;
  char *via;
  lcdv_board board;
  uint64_t transfers;
  lcdv_time end;
  char **notes;
  size_t note_count;
  uint64_t caveats; // a bit for each note that limits what the verdict is worth

  judged_finding *findings; // in order of first occurrence
  size_t finding_count;
  lcdv_margin margins[LCDV_MAX_MARGINS];
  size_t margin_count;

  bool has_text;
  lcdv_screen_text text;
  lcdv_figure figures[LCDV_MAX_FIGURES];
  size_t figure_count;
  lcdv_register registers[LCDV_MAX_CHIPS][LCDV_MAX_REGISTERS];
  size_t register_count; // of each chip

  // Each is NULL unless an option asked for it.
  lcdv_picture *glass;
  picture_comparison *comparison; // the first expected picture that was not on the glass
  traffic *traffic;
  sweep_result *sweep;
  char *files[FILE_KINDS]; // those that were written
  bool show;
} run_result;

void run_result_free(run_result *self); // takes NULL

// Takes over `note`, which is allocated.
void run_result_add_note(run_result *self, char *note);
// Copies the display's margins, text, figures and registers.
void run_result_take_state(run_result *self, const lcdv_display *display);

// Rules of that severity that were broken and count.
size_t run_result_count(const run_result *self, lcdv_severity severity);

static inline bool run_result_passed(const run_result *self) {
  return run_result_count(self, LCDV_ERROR) == 0;
}

static inline int run_result_chips(const run_result *self) {
  return self->board.chips > 1 ? self->board.chips : 1;
}

static inline lcdv_time margin_slack(const lcdv_margin *margin) {
  return margin->worst - margin->limit;
}

// The measured margin with the least slack, or NULL.
const lcdv_margin *run_result_tightest(const run_result *self);
lcdv_verdict run_result_judge(const run_result *self, const lcdv_margin *margin);

const char *file_kind_name(file_kind kind);

#endif
