// The report for a person at a terminal, and its pieces as JUnit test cases.
#include <stdlib.h>
#include <string.h>

#include "bench/regress/report/views.h"

enum { SHOWN_FAILURES = 5, SHOWN_LINES = 30, SHOWN_CASES_WITH_HOLES = 8, SHOWN_HOLES = 4 };

static void put_line(FILE *out, const char *lead, const char *text) {
  put_format(out, AS_LINE, "%s%s", lead, text);
  fputc('\n', out);
}

static void put_stimulus(FILE *out, const char *text) {
  for (int lines = 0; *text != '\0'; lines++) {
    if (lines == SHOWN_LINES) {
      fputs("    ...\n", out);
      return;
    }
    size_t length = strcspn(text, "\n");
    put_format(out, AS_LINE, "    %.*s", (int)length, text);
    fputc('\n', out);
    text += length + (text[length] != '\0');
  }
}

void regress_text_failure(FILE *out, const cJSON *one) {
  const cJSON *error = member(one, "failure");
  put_text(out, AS_LINE, case_phrase(one).text);
  if (member(error, "seed") != NULL) {
    fprintf(out, ", seed %.0f", number_at(error, "seed"));
  }
  if (error != NULL) {
    fprintf(out, " (%.0f of %.0f runs failed)", number_at(one, "failed_runs"),
            number_at(one, "runs"));
  }
  fputc('\n', out);
  put_line(out, "  error ", failure_phrase(one).text);
  put_stimulus(out, text_at(error, "stimulus"));
  if (member(error, "replay") != NULL) {
    put_line(out, "  replay: ", text_at(error, "replay"));
  }
}

static void put_holes(FILE *out, const cJSON *one, size_t most) {
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    size_t count = 0;
    const cJSON *hole;
    cJSON_ArrayForEach(hole, holes_of(one, kind)) {
      if (count++ == 0) {
        put_format(out, AS_LINE, "  %s: %s: ", case_phrase(one).text, bin_keys[kind]);
      }
      if (count <= most && cJSON_IsString(hole)) {
        put_format(out, AS_LINE, "%s%s", count > 1 ? "; " : "", hole->valuestring);
      }
    }
    if (count > most) {
      fprintf(out, "; and %zu more", count - most);
    }
    fputs(count != 0 ? "\n" : "", out);
  }
}

void regress_text_holes(FILE *out, const cJSON *one) {
  put_holes(out, one, SIZE_MAX);
}

static void put_row(FILE *out, const char *name, const case_sum *sum) {
  put_format(out, AS_LINE, "%-17s %5zu %6zu %10.0f", name, sum->cases, sum->failed_cases,
             sum->transfers);
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    fprintf(out, " %8s", share_text(sum, kind).text);
  }
  fputc('\n', out);
}

static void put_table(FILE *out, const cJSON *report) {
  fprintf(out, "%-17s %5s %6s %10s", "part", "cases", "failed", "transfers");
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    fprintf(out, " %8s", bin_keys[kind]);
  }
  fputc('\n', out);
  size_t parts = 0;
  for (const cJSON *one = member(report, "cases")->child; one != NULL; parts++) {
    const char *name = text_at(one, "controller");
    case_sum sum = sum_of_part(&one);
    put_row(out, name, &sum);
  }
  if (parts > 1) {
    case_sum all = sum_of_report(report);
    put_row(out, "all", &all);
  }
}

static void put_some_holes(FILE *out, const cJSON *report) {
  size_t count = 0;
  const cJSON *one;
  cJSON_ArrayForEach(one, member(report, "cases")) {
    bool has_holes = false;
    for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
      has_holes |= holes_of(one, kind)->child != NULL;
    }
    if (has_holes && count++ < SHOWN_CASES_WITH_HOLES) {
      fputs(count == 1 ? "\nHoles in the coverage:\n" : "", out);
      put_holes(out, one, SHOWN_HOLES);
    }
  }
  if (count > SHOWN_CASES_WITH_HOLES) {
    fprintf(out, "  and in %zu more cases; --json and --html list them all\n",
            count - SHOWN_CASES_WITH_HOLES);
  }
}

static void put_failures(FILE *out, const cJSON *report) {
  size_t count = 0;
  const cJSON *one;
  cJSON_ArrayForEach(one, member(report, "cases")) {
    if (!case_passed(one) && count++ < SHOWN_FAILURES) {
      fputc('\n', out);
      regress_text_failure(out, one);
    }
  }
  if (count > SHOWN_FAILURES) {
    fprintf(out, "\n%zu more cases failed. Each saved stimulus begins with its replay command.\n",
            count - SHOWN_FAILURES);
  }
}

void regress_text(FILE *out, const cJSON *report, bool colour) {
  put_table(out, report);
  if (number_at(report, "shards") == 1) { // a shard's holes are mostly the other shards' work
    put_some_holes(out, report);
  }
  put_failures(out, report);
  bool passed = report_passed(report);
  case_sum sum = sum_of_report(report);
  fprintf(out, "\n%s%s%s %s; %s\n",
          !colour  ? ""
          : passed ? "\033[1;32m"
                   : "\033[1;31m",
          passed ? "PASS" : "FAIL", colour ? "\033[0m" : "", sum_phrase(&sum).text,
          campaign_phrase(report).text);
}

static void add_test_case(junit_suite *suite, const cJSON *one) {
  case_sum sum = sum_of_case(one);
  text_buffer buffer;
  FILE *out = text_buffer_open(&buffer);
  fprintf(out, "%.0f runs, %.0f transfers\n", sum.runs, sum.transfers);
  for (bin_kind kind = 0; kind < BIN_KINDS; kind++) {
    fprintf(out, "%s: %.0f of %.0f\n", bin_keys[kind], sum.hits[kind], sum.bins[kind]);
  }
  regress_text_holes(out, one);
  char *output = text_buffer_take(&buffer);
  regress_text_failure(text_buffer_open(&buffer), one);
  char *details = text_buffer_take(&buffer);
  char *group = format_text("%s.%s", text_at(one, "controller"), text_at(one, "bus"));
  char *name = format_text("%g V", number_at(one, "vdd"));
  phrase summary = failure_phrase(one);
  junit_add_case(suite, &(junit_case){.group = group,
                                      .name = name,
                                      .failure = case_passed(one) ? NULL : summary.text,
                                      .failure_type = text_at(member(one, "failure"), "rule"),
                                      .details = details,
                                      .output = output});
  free(name);
  free(group);
  free(details);
  free(output);
}

void regress_junit(junit_suite *suite, const cJSON *report) {
  const cJSON *one;
  cJSON_ArrayForEach(one, member(report, "cases")) {
    if (number_at(one, "runs") != 0) { // a shard may have no run of a case
      add_test_case(suite, one);
    }
  }
}
