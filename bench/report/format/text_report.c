#include "bench/report/format/text_report.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/picture/terminal.h"
#include "bench/report/format/wording.h"
#include "bench/text/escape.h"

#define BOLD "1"
#define RED "1;31"
#define GREEN "1;32"
#define MAGENTA "1;35"
#define CYAN "1;36"

typedef struct {
  FILE *out;
  bool colour;
  const run_result *result;
} printer;

bool stream_takes_colour(FILE *stream) {
  const char *refused = getenv("NO_COLOR");
  const char *terminal = getenv("TERM");
  return isatty(fileno(stream)) && (refused == NULL || refused[0] == '\0') &&
         (terminal == NULL || strcmp(terminal, "dumb") != 0);
}

static void put_styled(const printer *self, const char *style, const char *text) {
  if (self->colour) {
    fprintf(self->out, "\033[%sm", style);
  }
  put_text(self->out, AS_LINE, text);
  if (self->colour) {
    fputs("\033[0m", self->out);
  }
}

static void put_line(const printer *self, const char *lead, const char *text) {
  if (text[0] != '\0') {
    put_format(self->out, AS_LINE, "%s%s", lead, text);
    fputc('\n', self->out);
  }
}

static const char *style_of(const judged_finding *finding) {
  if (finding->standing != FINDING_COUNTS || finding->severity == LCDV_UNRESOLVED) {
    return CYAN;
  }
  return finding->severity == LCDV_ERROR ? RED : MAGENTA;
}

void text_report_finding(FILE *out, const run_result *result, const judged_finding *finding,
                         bool colour) {
  const printer *self = &(printer){out, colour, result};
  const lcdv_finding *found = &finding->found;
  put_styled(self, BOLD, found->origin.file != NULL ? found->origin.file : result->input);
  if (found->origin.file != NULL && found->origin.line > 0) {
    fprintf(out, ":%" PRIu32, found->origin.line);
  }
  fputs(": ", out);
  put_styled(self, style_of(finding), finding_label(finding));
  fputs(": ", out);
  put_styled(self, BOLD, found->rule);
  put_line(self, ": ", finding_headline(found).text);
  put_line(self, "    ", finding_detail(found));
  put_line(self, "    ", finding_when(found).text);
  put_line(self, "    ", finding_remedy(found).text);
}

static void put_findings(const printer *self) {
  for (size_t i = 0; i < self->result->finding_count; i++) {
    if (self->result->findings[i].standing != FINDING_WAIVED) {
      text_report_finding(self->out, self->result, &self->result->findings[i], self->colour);
    }
  }
}

static void put_glass(const printer *self) {
  if (self->result->show) {
    picture_show(self->out, self->result->glass, self->colour);
  }
}

static void put_state(const printer *self) {
  const run_result *result = self->result;
  if (result->has_text) {
    put_screen_text(self->out, AS_LINE, result);
  }
  for (size_t i = 0; i < result->figure_count; i++) {
    const lcdv_figure *figure = &result->figures[i];
    fprintf(self->out, "%s: %.4g %s\n", figure->label, figure->value, figure->unit);
  }
}

static void put_margins(const printer *self) {
  const run_result *result = self->result;
  if (run_result_tightest(result) == NULL) {
    return;
  }
  fprintf(self->out, "%-12s %-32s %9s %12s %13s\n", "margins:", "", "limit", "worst", "margin");
  for (size_t i = 0; i < result->margin_count; i++) {
    const lcdv_margin *margin = &result->margins[i];
    if (margin->count == 0) {
      continue;
    }
    put_format(self->out, AS_LINE, "  %-10s %-32s %9s %12s %13s", margin->row->symbol,
               lcdv_row_meaning(margin->row, result->board.bus), limit_text(margin->limit).text,
               worst_text(margin->worst, margin->limit).text,
               slack_text(margin_slack(margin)).text);
    const char *remark = margin_remark(result, margin);
    if (remark[0] != '\0') {
      fputs("  ", self->out);
      put_styled(self, strcmp(remark, "broken") == 0 ? RED : CYAN, remark);
    }
    fputc('\n', self->out);
  }
  put_line(self, "  not exercised: ", unmeasured_phrase(result).text);
}

static void put_sweep(const printer *self) {
  const sweep_result *sweep = self->result->sweep;
  if (sweep == NULL) {
    return;
  }
  fprintf(self->out, "%-8s %-36s %s\n", "sweep:", "may be early by", "may be late by");
  for (size_t i = 0; i < sweep->pin_count; i++) {
    const sweep_pin *pin = &sweep->pins[i];
    put_format(self->out, AS_LINE, "  %-6s %-36s ", pin->role, reach_phrase(&pin->early).text);
    put_line(self, "", reach_phrase(&pin->late).text);
  }
  if (sweep->has_clock) {
    put_line(self, "  highest clock: ", clock_phrase(&sweep->clock).text);
    if (sweep->quiet_clock.hertz < sweep->clock.hertz) {
      put_line(self, "  with no new warning: ", clock_phrase(&sweep->quiet_clock).text);
    }
  }
  put_line(self, "  ", sweep_caveat(self->result).text);
}

static void put_files(const printer *self) {
  for (file_kind kind = 0; kind < FILE_KINDS; kind++) {
    if (self->result->files[kind] != NULL) {
      put_line(self, "wrote ", self->result->files[kind]);
    }
  }
}

static void put_verdict(const printer *self) {
  bool passed = run_result_passed(self->result);
  put_styled(self, passed ? GREEN : RED, passed ? "PASS" : "FAIL");
}

void text_report(FILE *out, const run_result *result, bool colour) {
  const printer *self = &(printer){out, colour, result};
  put_styled(self, BOLD, result->input);
  put_line(self, ": ", board_phrase(result).text);
  for (size_t i = 0; i < result->note_count; i++) {
    put_line(self, "note: ", result->notes[i]);
  }
  put_findings(self);
  put_glass(self);
  put_state(self);
  put_files(self);
  put_margins(self);
  put_sweep(self);
  put_verdict(self);
  put_line(self, ": ", tally_phrase(result).text);
}

void text_report_brief(FILE *out, const run_result *result, bool colour) {
  const printer *self = &(printer){out, colour, result};
  const lcdv_margin *tightest = run_result_tightest(result);
  put_format(out, AS_LINE, "%-13s %-9s %7" PRIu64 " transfers  %-9s %11s  ", result->board.part->id,
             lcdv_bus_name(result->board.bus), result->transfers,
             tightest != NULL ? tightest->row->symbol : "untimed",
             tightest != NULL ? slack_text(margin_slack(tightest)).text : "");
  put_verdict(self);
  put_line(self, "  ", result->input);
  for (uint64_t left = result->caveats; left != 0; left &= left - 1) {
    put_line(self, "note: ", result->notes[__builtin_ctzll(left)]);
  }
  put_findings(self);
  put_glass(self);
  put_sweep(self);
}
