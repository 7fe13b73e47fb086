// The regression as a section of the HTML page: failures, coverage, and each part's cases.
#include <math.h>

#include "bench/regress/report/views.h"

enum { OPEN_FAILURES = 5 };

static void put_failure(FILE *out, const cJSON *one, bool open) {
  const cJSON *error = member(one, "failure");
  html_fold(out, open, "Failed: %s", case_phrase(one).text);
  fputs("<article class=\"bad\"><div>", out);
  html_element(out, "h3", NULL, "%s", failure_phrase(one).text);
  if (error != NULL) {
    html_element(out, "p", "quiet", "%.0f of %.0f runs failed", number_at(one, "failed_runs"),
                 number_at(one, "runs"));
    html_element(out, "pre", NULL, "%.4000s", text_at(error, "stimulus"));
    html_element(out, "p", "code", "%s", text_at(error, "replay"));
  }
  fprintf(out, "</div>%s</article>\n", text_at(error, "diagram"));
  html_fold_end(out);
}

static void put_coverage(FILE *out, const case_sum *all) {
  static const char *const meanings[BIN_KINDS] = {
      [BIN_COMMAND] = "each row of each command table",
      [BIN_CORNER] = "lowest and highest operands, and the ends of the RAM",
      [BIN_CROSS] = "modes and host behaviour, crossed with each kind of access",
      [BIN_RULE] = "timing rules, silent at their limit and reported beyond it"};
  html_table(out, "Coverage|~Bins|>Hit|>Of|");
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    bool is_full = all->hits[kind] == all->bins[kind];
    fputs("<tr>", out);
    html_element(out, "td", NULL, "%s %s", bin_keys[kind], share_text(all, kind).text);
    html_element(out, "td", "wide", "%s", meanings[kind]);
    html_element(out, "td", "number", "%.0f", all->hits[kind]);
    html_element(out, "td", "number", "%.0f", all->bins[kind]);
    html_bar_cell(out, is_full ? 1 : all->hits[kind] / all->bins[kind], -1,
                  is_full ? "good" : "doubt");
  }
  html_table_end(out);
}

static lcdv_time time_at(const cJSON *object, const char *key) {
  return llround(fmax(fmin(number_at(object, key), 1e15), -1e15) * LCDV_NS);
}

// The limit stands at the middle of the bar, as in the report of a single run.
static void put_margins(FILE *out, const cJSON *one) {
  html_table(out, "Rule|>Limit|>Closest|Margin");
  const cJSON *margin;
  cJSON_ArrayForEach(margin, member(one, "margins")) {
    if (member(margin, "worst_ns") == NULL) {
      continue;
    }
    lcdv_time limit = time_at(margin, "limit_ns");
    lcdv_time worst = time_at(margin, "worst_ns");
    double scale = limit != 0 ? fabs((double)limit) : 10 * LCDV_NS;
    fputs("<tr>", out);
    html_element(out, "td", NULL, "%s", text_at(margin, "rule"));
    html_element(out, "td", "number", "%s", limit_text(limit).text);
    html_element(out, "td", "number", "%s", worst_text(worst, limit).text);
    double share = (double)(worst - limit) / scale;
    html_bar_cell(out, 0.5 + 0.5 * share / (1 + fabs(share)), 0.5, "good");
  }
  html_table_end(out);
}

static void put_case(FILE *out, const cJSON *one) {
  case_sum sum = sum_of_case(one);
  html_fold(out, false, "%s bus, %g V: %s, %.0f transfers", text_at(one, "bus"),
            number_at(one, "vdd"), case_passed(one) ? "passed" : "FAILED", sum.transfers);
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    fprintf(out, "<p>%s: %.0f of %.0f", bin_keys[kind], sum.hits[kind], sum.bins[kind]);
    const cJSON *holes = holes_of(one, kind);
    for (const cJSON *hole = holes->child; cJSON_IsString(hole); hole = hole->next) {
      put_format(out, AS_MARKUP, "%s%s", hole == holes->child ? ". Holes: " : "; ",
                 hole->valuestring);
    }
    fputs("</p>", out);
  }
  put_margins(out, one);
  html_fold_end(out);
}

static void put_parts(FILE *out, const cJSON *first) {
  html_fold(out, true, "Coverage of each part");
  html_table(out, "Part|Result|~Transfers|>Commands|>Corners|>Crosses|>Rules");
  for (const cJSON *one = first; one != NULL;) {
    fputs("<tr>", out);
    html_element(out, "td", NULL, "%s", text_at(one, "controller"));
    case_sum sum = sum_of_part(&one);
    html_element(out, "td", sum.failed_cases != 0 ? "bad" : "good", "%zu/%zu",
                 sum.cases - sum.failed_cases, sum.cases);
    html_element(out, "td", "wide", "%.0f", sum.transfers);
    for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
      html_element(out, "td", sum.hits[kind] == sum.bins[kind] ? "number" : "number doubt", "%s",
                   share_text(&sum, kind).text);
    }
  }
  html_table_end(out);
  html_fold_end(out);

  html_fold(out, false, "Holes and margins of each case");
  for (const cJSON *one = first; one != NULL;) {
    const cJSON *end = one;
    sum_of_part(&end);
    html_element(out, "h3", NULL, "%s", text_at(one, "controller"));
    for (; one != end; one = one->next) {
      put_case(out, one);
    }
    fputs("<br>", out);
  }
  html_fold_end(out);
}

void regress_html(html_page *page, const cJSON *report) {
  case_sum all = sum_of_report(report);
  FILE *out = html_page_section(page, "Regression", campaign_phrase(report).text,
                                sum_phrase(&all).text, report_passed(report));
  put_coverage(out, &all);
  const cJSON *first = member(report, "cases")->child;
  size_t failures = 0;
  for (const cJSON *one = first; one != NULL; one = one->next) {
    if (!case_passed(one)) {
      put_failure(out, one, failures++ < OPEN_FAILURES);
    }
  }
  put_parts(out, first);
}
