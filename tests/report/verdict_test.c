// What counts as an error, and how each kind of report says so.
#include <criterion/criterion.h>
#include <string.h>

#include "bench/report/result.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

#define PART "controller s1d15605\nvdd 3.3\n"
#define MODEL "--sim", "model"

static const char *with_warning(void) {
  return scratch_file("warns.stim", PART "cmd E3\ncmd F0\n");
}

static const char *with_error(const char *name) {
  return scratch_file(name, PART "cmd B0 10 00\ndata 11\nexpect ram 0 0 12\n");
}

static int count_of(const char *text, const char *part) {
  int count = 0;
  for (; (text = strstr(text, part)) != NULL; text++) {
    count++;
  }
  return count;
}

Test(verdict, a_warning_passes_unless_strict) {
  outcome lenient = LCDVERIFY("run", with_warning(), MODEL, "--json");
  ASSERT_STATUS(lenient, 0);
  cr_assert_str_eq(string_in(json_line(lenient, 0), "result"), "pass");
  cr_assert_str_eq(rules_in(json_line(lenient, 0), "warning"), "test-command");
  outcome strict = LCDVERIFY("run", with_warning(), MODEL, "--json", "--strict");
  ASSERT_STATUS(strict, 1);
  cr_assert_str_eq(string_in(json_line(strict, 0), "result"), "fail");
  cr_assert_str_eq(rules_in(json_line(strict, 0), "error"), "test-command");
}

Test(verdict, a_waived_rule_is_set_aside_and_no_other) {
  outcome waived =
      LCDVERIFY("run", with_warning(), MODEL, "--json", "--strict", "--waive", "Test-Command");
  ASSERT_STATUS(waived, 0);
  cr_assert_null(finding_in(json_line(waived, 0), "test-command"));
  cr_assert_eq(cJSON_GetArraySize(cJSON_GetObjectItem(json_line(waived, 0), "waived")), 1);
  ASSERT_STATUS(LCDVERIFY("run", with_warning(), MODEL, "--strict", "--waive", "test"), 1);
  ASSERT_CONTAINS(LCDVERIFY("run", with_warning(), MODEL, "--waive", "test-comand").out,
                  "matches no finding; did you mean test-command?");
}

Test(verdict, an_expected_finding_must_occur_and_then_does_not_count) {
  const char *occurs = scratch_file("a.stim", PART "cmd F0\nexpect finding test-command\n");
  outcome result = LCDVERIFY("run", occurs, MODEL, "--strict");
  ASSERT_STATUS(result, 0);
  ASSERT_CONTAINS(result.out, "a.stim:3: expected: test-command");
  const char *absent = scratch_file("b.stim", PART "cmd E3\nexpect finding test-command\n");
  result = LCDVERIFY("run", absent, MODEL);
  ASSERT_STATUS(result, 1);
  ASSERT_CONTAINS(result.out, "b.stim:4: error: missing-finding");
}

Test(verdict, json_has_the_keys_of_the_interface) {
  const char *file = scratch_file("a.stim", PART "cmd B0 10 00\ndata 11\n");
  outcome result = LCDVERIFY("run", file, "--json", "--skew", "d=45ns");
  ASSERT_STATUS(result, 1);
  const cJSON *report = json_line(result, 0);
  cr_assert_eq(number_in(report, "format"), 1);
  cr_assert_str_eq(string_in(report, "controller"), "s1d15605");
  cr_assert_str_eq(string_in(report, "bus"), "8080");
  cr_assert_eq(number_in(report, "vdd"), 3.3);
  cr_assert_eq(number_in(report, "transfers"), 4);
  const cJSON *finding = finding_in(report, "tDS8");
  cr_assert_str_eq(string_in(finding, "kind"), "timing");
  cr_assert_eq(number_in(finding, "limit_ns"), 40);
  cr_assert_lt(number_in(finding, "measured_ns"), 40);
  cr_assert_gt(number_in(finding, "time_ns"), 0);
  cr_assert_gt(number_in(finding, "count"), 0);
  ASSERT_CONTAINS(string_in(finding, "message"), "set-up");
  cr_assert_leq(number_in(margin_in(report, "tDS8"), "worst_ns"),
                number_in(finding, "measured_ns"));
}

Test(verdict, one_failing_input_among_several_fails_every_report) {
  outcome result = LCDVERIFY("run", with_error("bad.stim"), with_warning(), MODEL, "--json",
                             "--junit", scratch_path("r.xml"), "--html", scratch_path("r.html"));
  ASSERT_STATUS(result, 1);
  cr_assert_eq(count_of(result.out, "\n"), 2);
  cr_assert_str_eq(string_in(json_line(result, 0), "result"), "fail");
  cr_assert_str_eq(string_in(json_line(result, 1), "result"), "pass");
  const char *xml = read_file(scratch_path("r.xml"), NULL);
  ASSERT_CONTAINS(xml, "<testsuites tests=\"2\" failures=\"1\"");
  cr_assert_eq(count_of(xml, "<testcase classname=\"s1d15605.8080\""), 2);
  cr_assert_eq(count_of(xml, "<failure "), 1);
  const char *html = read_file(scratch_path("r.html"), NULL);
  ASSERT_CONTAINS(html, "<title>FAIL");
  ASSERT_CONTAINS(html, "1 of 2 passed");
}

Test(verdict, brief_rows_of_separate_calls_line_up) {
  const char *text = scratch_file("a.stim", "controller hd44780\nbus 6800-4bit\ncmd 01\n");
  const char *first = LCDVERIFY("run", text, "--brief").out;
  const char *second = LCDVERIFY("run", with_error("b.stim"), MODEL, "--brief").out;
  cr_assert_eq(strstr(first, " transfers") - first, strstr(second, " transfers") - second);
  cr_assert_eq(strstr(first, " PASS ") - first, strstr(second, " FAIL ") - second);
  ASSERT_CONTAINS(second, "b.stim:5: error: ");
}

Test(verdict, a_display_that_is_off_shows_what_it_holds) {
  const char *file = scratch_file("a.stim", "controller hd44780\ncmd 38 08 01 06\ntext \"Hi\"\n");
  ASSERT_CONTAINS(LCDVERIFY("run", file, MODEL).out, "it holds this\ntext: |Hi ");
  ASSERT_CONTAINS(LCDVERIFY("run", file, MODEL, "--json").out, "\"hidden_text\":[\"Hi ");
}

Test(verdict, names_and_lcd_text_stay_text) {
  const char *file = scratch_file("<img src=x>&\"\033\xFF\n.stim",
                                  "controller hd44780\ncmd 38 0C 01 06\ntext \"<script>&\"\n");
  outcome result = LCDVERIFY("run", file, MODEL, "--json", "--junit", scratch_path("r.xml"),
                             "--html", scratch_path("r.html"), "--log", scratch_path("log.stim"));
  ASSERT_STATUS(result, 0);
  ASSERT_CONTAINS(string_in(json_line(result, 0), "input"), "<img src=x>&\"\033�\n.stim");
  const char *const reports[] = {"r.xml", "r.html"};
  for (size_t i = 0; i < LCDV_COUNT(reports); i++) {
    const char *markup = read_file(scratch_path(reports[i]), NULL);
    ASSERT_CONTAINS(markup, "&lt;img src=x&gt;&amp;&quot;��");
    ASSERT_CONTAINS(markup, "|&lt;script&gt;&amp;");
    cr_assert(!strstr(markup, "<script") && !strstr(markup, "src=x>") &&
              !strpbrk(markup, "\033\xFF"));
  }
  cr_assert_null(strchr(LCDVERIFY("run", file, MODEL).out, '\033'));
  ASSERT_STATUS(LCDVERIFY("run", scratch_path("log.stim"), MODEL), 0);
}

Test(verdict, the_page_of_a_million_transfers_is_small_and_keeps_the_place_of_a_finding) {
  const char *file = scratch_file("long.stim", PART "repeat 100000\ncmd B0 10 00\ndata 1 2\nend\n"
                                                    "cmd 5B F0\n"
                                                    "repeat 100000\ncmd B0 10 00\ndata 1 2\nend\n");
  ASSERT_STATUS(LCDVERIFY("run", file, MODEL, "--html", scratch_path("r.html")), 0);
  size_t size = 0;
  const char *html = read_file(scratch_path("r.html"), &size);
  cr_assert_lt(size, 64 * 1024);
  ASSERT_CONTAINS(html, "1000002 transfers");
  ASSERT_CONTAINS(html, ">5B<");
  ASSERT_CONTAINS(html, "first test-command");
  cr_assert_eq(count_of(html, "transfers left out"), 2);
}

Test(verdict, the_page_draws_each_timing_finding_and_needs_no_other_file) {
  const char *file = scratch_file("a.stim", PART "cmd B0 10 00\n");
  outcome result =
      LCDVERIFY("run", file, "--json", "--skew=d=45ns", "--html", scratch_path("r.html"));
  const char *html = read_file(scratch_path("r.html"), NULL);
  double measured = number_in(finding_in(json_line(result, 0), "tDS8"), "measured_ns");
  ASSERT_CONTAINS(html, text_of(">measured %g ns</text>", measured));
  ASSERT_CONTAINS(html, ">required 40 ns</text>");
  ASSERT_CONTAINS(html, ">WR</text>");
  cr_assert_eq(count_of(html, "src="), count_of(html, "src=\"data:image/png;base64,iVBORw0KGgo"));
  cr_assert_null(strstr(html, "://"));
}

Test(verdict, grey_dots_in_an_expected_picture_confirm_nothing) {
  const char *run = scratch_file("a.stim", PART "cmd 25 2F AF B0 10 00\ndata 11\n");
  const char *saved = scratch_path("saved.png");
  ASSERT_STATUS(LCDVERIFY("run", run, MODEL, "--panel=2x8+0+0", "--frame", saved), 0);
  outcome partly = LCDVERIFY("run", run, MODEL, "--panel=2x8+0+0", "--expect", saved, "--json");
  ASSERT_STATUS(partly, 0);
  ASSERT_CONTAINS(string_in(finding_in(json_line(partly, 0), "unknown-dots"), "message"),
                  "8 of its");
  ASSERT_STATUS(LCDVERIFY("run", run, MODEL, "--panel=2x8+4+0", "--frame", saved), 0);
  ASSERT_STATUS(LCDVERIFY("run", run, MODEL, "--panel=2x8+4+0", "--expect", saved), 1);
}

Test(verdict, a_panel_that_reaches_past_the_chip_is_noted) {
  ASSERT_CONTAINS(LCDVERIFY("run", with_warning(), MODEL, "--panel=128x64+5+0").out,
                  "reaches past the 132x65");
  cr_assert_null(
      strstr(LCDVERIFY("run", with_warning(), MODEL, "--panel=128x64+4+1").out, "reaches past"));
}

Test(verdict, a_margin_is_not_called_broken_while_its_finding_is_unresolved) {
  run_result result = {.board.sample_period = 1000 * LCDV_NS, .finding_count = 1};
  judged_finding finding = {.found = {.rule = "tAS", .severity = LCDV_ERROR}};
  lcdv_margin margin = {.row = &(lcdv_ac_row){.symbol = "tAS"},
                        .limit = 60 * LCDV_NS,
                        .worst = -3000 * LCDV_NS,
                        .count = 1};
  result.findings = &finding;
  cr_assert_eq(run_result_judge(&result, &margin), LCDV_BROKEN);
  finding.found.severity = LCDV_UNRESOLVED;
  cr_assert_eq(run_result_judge(&result, &margin), LCDV_UNDECIDED);
}
