#include "bench/report/html/run_section.h"

#include <inttypes.h>
#include <stdlib.h>

#include "bench/report/format/wording.h"
#include "bench/report/html/diagram.h"
#include "bench/report/html/traffic_tables.h"

void html_glass(FILE *out, const run_result *result) {
  const picture_comparison *comparison = result->comparison;
  fputs("<div class=\"pictures\">", out);
  if (comparison != NULL) {
    html_picture(out, "The glass", &comparison->seen);
    html_picture(out, "Expected", &comparison->expected);
    html_picture(out, "Difference: red should be off, blue should be on, grey is unknown",
                 &comparison->difference);
  }
  if (result->glass != NULL &&
      (comparison == NULL || !pictures_equal(result->glass, &comparison->seen))) {
    html_picture(out,
                 picture_count(result->glass, LCDV_DOT_UNKNOWN) > 0
                     ? "The glass at the end; grey dots are unknown"
                     : "The glass at the end",
                 result->glass);
  }
  fputs("</div>\n", out);
  if (result->has_text) {
    fputs("<pre>", out);
    put_screen_text(out, AS_MARKUP, result);
    fputs("</pre>\n", out);
  }
}

static void put_finding(FILE *out, const run_result *result, const judged_finding *finding) {
  const lcdv_finding *found = &finding->found;
  const char *style = finding->standing != FINDING_COUNTS ? "aside"
                      : finding->severity == LCDV_ERROR   ? "bad"
                                                          : "doubt";
  fprintf(out, "<article class=\"%s\"><div><h3>", style);
  html_element(out, "span", "badge", "%s", finding_label(finding));
  put_format(out, AS_MARKUP, " %s: %s", found->rule, finding_headline(found).text);
  fputs("</h3>", out);
  html_element(out, "p", NULL, "%s", finding_detail(found));
  fputs("<p class=\"quiet\">", out);
  put_format(out, AS_MARKUP, "%s\n", finding_when(found).text);
  if (found->origin.file != NULL) {
    put_format(out, AS_MARKUP, "%s:%" PRIu32 "\n", found->origin.file, found->origin.line);
  }
  put_text(out, AS_MARKUP, finding_remedy(found).text);
  fputs("</p></div>", out);
  if (found->has_measurement) {
    html_diagram(out, result, found);
  }
  fputs("</article>\n", out);
}

// The gravest come first, and those that do not count last.
void html_findings(FILE *out, const run_result *result) {
  for (int rank = LCDV_ERROR; rank >= -1; rank--) {
    for (size_t i = 0; i < result->finding_count; i++) {
      const judged_finding *finding = &result->findings[i];
      if ((finding->standing == FINDING_COUNTS ? (int)finding->severity : -1) == rank) {
        put_finding(out, result, finding);
      }
    }
  }
}

// The limit stands at the middle of the bar, which fills towards the end as the margin grows.
static void put_margin(FILE *out, const run_result *result, const lcdv_margin *margin) {
  static const char *const styles[] = {
      [LCDV_MET] = "good", [LCDV_UNDECIDED] = "doubt", [LCDV_BROKEN] = "bad"};
  const char *style = styles[run_result_judge(result, margin)];
  double scale = (double)(margin->limit != 0 ? llabs(margin->limit) : 10 * LCDV_NS);
  double share = (double)margin_slack(margin) / scale;
  char number_style[32];
  snprintf(number_style, sizeof number_style, "number %s", style);
  fputs("<tr>", out);
  html_element(out, "td", NULL, "%s", margin->row->symbol);
  html_element(out, "td", "wide", "%s", lcdv_row_meaning(margin->row, result->board.bus));
  html_element(out, "td", "number", "%s", limit_text(margin->limit).text);
  html_element(out, "td", "number", "%s", worst_text(margin->worst, margin->limit).text);
  html_element(out, "td", number_style, "%s", slack_text(margin_slack(margin)).text);
  html_bar_cell(out, 0.5 + 0.5 * (share > 0 ? share / (1 + share) : share), 0.5, style);
  html_element(out, "td", "wide", "%s", margin_remark(result, margin));
  fputc('\n', out);
}

void html_margins(FILE *out, const run_result *result) {
  const lcdv_margin *tightest = run_result_tightest(result);
  if (tightest == NULL) {
    return;
  }
  html_fold(out, true, "Margins: the tightest is %s, %s", tightest->row->symbol,
            slack_text(margin_slack(tightest)).text);
  html_table(out, "Rule|~Meaning|>Limit|>Worst|>Margin||~");
  for (size_t i = 0; i < result->margin_count; i++) {
    if (result->margins[i].count > 0) {
      put_margin(out, result, &result->margins[i]);
    }
  }
  html_table_end(out);
  phrase unmeasured = unmeasured_phrase(result);
  if (unmeasured.text[0] != '\0') {
    html_element(out, "p", "quiet", "Not exercised: %s", unmeasured.text);
  }
  html_fold_end(out);
}

static void put_sweep(FILE *out, const run_result *result) {
  const sweep_result *sweep = result->sweep;
  html_fold(out, true, "Margin sweep");
  html_table(out, "Pin|May be early by|May be late by");
  for (size_t i = 0; i < sweep->pin_count; i++) {
    fputs("<tr>", out);
    html_element(out, "td", NULL, "%s", sweep->pins[i].role);
    html_element(out, "td", NULL, "%s", reach_phrase(&sweep->pins[i].early).text);
    html_element(out, "td", NULL, "%s", reach_phrase(&sweep->pins[i].late).text);
  }
  html_table_end(out);
  if (sweep->has_clock) {
    html_element(out, "p", NULL, "Highest clock: %s", clock_phrase(&sweep->clock).text);
    if (sweep->quiet_clock.hertz < sweep->clock.hertz) {
      html_element(out, "p", NULL, "With no new warning: %s",
                   clock_phrase(&sweep->quiet_clock).text);
    }
  }
  html_element(out, "p", "quiet", "%s", sweep_caveat(result).text);
  html_fold_end(out);
}

static void put_registers(FILE *out, const run_result *result) {
  html_fold(out, false, "Registers at the end");
  html_table(out, run_result_chips(result) > 1 ? "Register|Chip 1|Chip 2" : "Register|Value");
  for (size_t i = 0; i < result->register_count; i++) {
    fputs("<tr>", out);
    html_element(out, "td", "code", "%s", result->registers[0][i].name);
    for (int chip = 0; chip < run_result_chips(result); chip++) {
      int value = result->registers[chip][i].value;
      if (value == LCDV_REGISTER_UNKNOWN) {
        html_element(out, "td", "quiet", "unknown");
      } else {
        html_element(out, "td", NULL, value > 9 ? "%d (0x%02X)" : "%d", value, (unsigned)value);
      }
    }
  }
  html_table_end(out);
  html_fold_end(out);
}

void html_add_result(html_page *page, const run_result *result) {
  FILE *out = html_page_section(page, result->input, board_phrase(result).text,
                                tally_phrase(result).text, run_result_passed(result));
  for (size_t i = 0; i < result->note_count; i++) {
    html_element(out, "p", "quiet", "Note: %s", result->notes[i]);
  }
  html_glass(out, result);
  for (size_t i = 0; i < result->figure_count; i++) {
    const lcdv_figure *figure = &result->figures[i];
    html_element(out, "p", NULL, "%s: %.4g %s", figure->label, figure->value, figure->unit);
  }
  html_findings(out, result);
  html_margins(out, result);
  if (result->sweep != NULL) {
    put_sweep(out, result);
  }
  if (result->traffic != NULL) {
    html_traffic(out, result->traffic, run_result_chips(result));
    html_command_coverage(out, result->board.part, result->traffic->command_counts);
  }
  if (result->register_count > 0) {
    put_registers(out, result);
  }
}
