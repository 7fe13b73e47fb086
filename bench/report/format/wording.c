#include "bench/report/format/wording.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

LCDV_PRINTF(2) static void add(phrase *self, const char *format, ...) {
  size_t used = strlen(self->text);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(self->text + used, sizeof self->text - used, format, arguments);
  va_end(arguments);
}

static void add_count(phrase *self, uint64_t count, const char *one, const char *many) {
  add(self, "%s%" PRIu64 " %s", self->text[0] ? ", " : "", count, count == 1 ? one : many);
}

phrase board_phrase(const run_result *result) {
  const lcdv_board *board = &result->board;
  phrase out = {0};
  add(&out, "%s%s, %s bus, %s", board->chips > 1 ? "two " : "", board->part->id,
      lcdv_bus_name(board->bus), lcdv_volts_text(board->timing.vdd_mv).text);
  if (result->via[0] != '\0') {
    add(&out, ", %s", result->via);
  }
  return out;
}

phrase tally_phrase(const run_result *result) {
  phrase out = {0};
  add_count(&out, result->transfers, "transfer", "transfers");
  add_count(&out, run_result_count(result, LCDV_ERROR), "error", "errors");
  add_count(&out, run_result_count(result, LCDV_WARNING), "warning", "warnings");
  size_t unresolved = run_result_count(result, LCDV_UNRESOLVED);
  if (unresolved > 0) {
    add(&out, ", %zu unresolved", unresolved);
  }
  size_t standings[FINDING_WAIVED + 1] = {0};
  for (size_t i = 0; i < result->finding_count; i++) {
    standings[result->findings[i].standing]++;
  }
  if (standings[FINDING_EXPECTED] > 0) {
    add(&out, ", %zu expected", standings[FINDING_EXPECTED]);
  }
  if (standings[FINDING_WAIVED] > 0) {
    add(&out, ", %zu waived", standings[FINDING_WAIVED]);
  }
  return out;
}

static void put_lines(FILE *out, escaping how, int count,
                      const char (*lines)[LCDV_TEXT_LINE_SIZE]) {
  for (int line = 0; line < count; line++) {
    put_format(out, how, "%s |%s|", line == 0 ? "text:" : "     ", lines[line]);
    fputc('\n', out);
  }
}

void put_screen_text(FILE *out, escaping how, const run_result *result) {
  const lcdv_screen_text *text = &result->text;
  put_lines(out, how, text->line_count, text->lines);
  if (text->is_hidden) {
    fputs("the display is off, or was never seen to be on; it holds this\n", out);
    put_lines(out, how, text->line_count, text->held);
  }
}

phrase command_phrase(const lcdv_effect *effect) {
  lcdv_effect_text described = lcdv_describe(effect);
  const char *after_byte = strchr(described.text, ' ');
  phrase out = {0};
  add(&out, "%s", after_byte != NULL ? after_byte + 1 : described.text);
  return out;
}

const char *finding_label(const judged_finding *finding) {
  if (finding->standing == FINDING_COUNTS) {
    return lcdv_severity_name(finding->severity);
  }
  return finding->standing == FINDING_EXPECTED ? "expected" : "waived";
}

// The message of an AC limit already gives the meaning and both values.
static bool message_says_all(const lcdv_finding *finding) {
  return finding->has_measurement && finding->kind == LCDV_TIMING &&
         strncmp(finding->message, finding->meaning, strlen(finding->meaning)) == 0;
}

const char *finding_detail(const lcdv_finding *finding) {
  return message_says_all(finding) ? "" : finding->message;
}

phrase finding_headline(const lcdv_finding *finding) {
  phrase out = {0};
  add(&out, "%s", message_says_all(finding) ? finding->message : finding->meaning);
  if (finding->has_measurement && !message_says_all(finding)) {
    add(&out, ": measured %s, required %s", worst_text(finding->measured, finding->limit).text,
        limit_text(finding->limit).text);
  }
  return out;
}

phrase finding_when(const lcdv_finding *finding) {
  phrase out = {0};
  if (finding->count > 1) {
    add(&out, "%" PRIu64 " times, first", finding->count);
  } else {
    add(&out, "once,");
  }
  add(&out, " at %s", lcdv_time_text(finding->time).text);
  if (finding->during[0] != '\0') {
    add(&out, ", during %s", finding->during);
  }
  return out;
}

double finding_resolving_hertz(const lcdv_finding *finding) {
  if (finding->severity != LCDV_UNRESOLVED || finding->resolving_period <= 0) {
    return 0;
  }
  // Up to three digits: a lower rate might not do.
  double hertz = (double)LCDV_S / (double)finding->resolving_period;
  double step = pow(10, floor(log10(hertz)) - 2);
  return ceil(hertz / step - 1e-9) * step;
}

phrase finding_remedy(const lcdv_finding *finding) {
  phrase out = {0};
  double hertz = finding_resolving_hertz(finding);
  if (hertz > 0) {
    add(&out, "a capture at %s or more should decide it", lcdv_frequency_text(hertz).text);
  }
  return out;
}

lcdv_text slack_text(lcdv_time slack) {
  lcdv_text out;
  snprintf(out.text, sizeof out.text, "%s%s", slack > 0 ? "+" : "", lcdv_time_text(slack).text);
  return out;
}

lcdv_text limit_text(lcdv_time limit) {
  lcdv_text out;
  snprintf(out.text, sizeof out.text, "%s%s", limit < 0 ? "max " : "",
           worst_text(limit, limit).text);
  return out;
}

lcdv_text worst_text(lcdv_time worst, lcdv_time limit) {
  return lcdv_time_text(limit < 0 ? -worst : worst);
}

const char *margin_remark(const run_result *result, const lcdv_margin *margin) {
  lcdv_verdict verdict = run_result_judge(result, margin);
  if (verdict == LCDV_MET) {
    return "";
  }
  for (size_t i = 0; i < result->finding_count; i++) {
    const judged_finding *finding = &result->findings[i];
    if (finding->standing != FINDING_COUNTS &&
        strcmp(finding->found.rule, margin->row->symbol) == 0) {
      return finding_label(finding);
    }
  }
  return verdict == LCDV_BROKEN ? "broken" : "unresolved";
}

phrase unmeasured_phrase(const run_result *result) {
  phrase out = {0};
  for (size_t i = 0; i < result->margin_count; i++) {
    if (result->margins[i].count == 0) {
      add(&out, "%s%s", out.text[0] ? " " : "", result->margins[i].row->symbol);
    }
  }
  return out;
}

phrase reach_phrase(const sweep_reach *reach) {
  phrase out = {0};
  if (reach->rule[0] == '\0') {
    add(&out, "over %s", lcdv_time_text(reach->time).text);
  } else {
    add(&out, "%s, then %s", lcdv_time_text(reach->time).text, reach->rule);
  }
  return out;
}

phrase clock_phrase(const sweep_clock *clock) {
  phrase out = {0};
  lcdv_text rate = lcdv_frequency_text((double)clock->hertz);
  if (clock->hertz == 0) {
    add(&out, "none, as a slower clock does not mend %s", clock->rule);
  } else if (clock->rule[0] == '\0') {
    add(&out, "over %s", rate.text);
  } else {
    add(&out, "%s, then %s", rate.text, clock->rule);
  }
  return out;
}

phrase sweep_caveat(const run_result *result) {
  phrase out = {0};
  if (result->sweep->began_broken) {
    add(&out, "A rule that is already broken limits a pin where it gets worse. ");
  }
  if (result->sweep->has_reads && !result->board.recorded) {
    add(&out, "The host is taken to sample read data as its strobe ends. ");
  }
  if (result->board.sample_period > 0) {
    add(&out, "Each figure may be up to two samples of %s too high. ",
        lcdv_time_text(result->board.sample_period).text);
  }
  size_t length = strlen(out.text);
  out.text[length > 0 ? length - 1 : 0] = '\0';
  return out;
}
