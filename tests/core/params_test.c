// `lcdverify params`. Unless a test says otherwise, the figures are worked out from Table 27 of
// Epson's S1D15605 manual (8080, 2.7 to 4.5 V): tCYC8 300, tCCLW 60, tCCLR 120, tDS8 40, tDH8 15,
// tACC8 140 and tOH8 10 to 100 ns; and from Table 39: tRW and tR 1 us.
#include <criterion/criterion.h>
#include <stdlib.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

#define PARAMS(...) LCDVERIFY("params", "s1d15605", "--bus", "8080", "--vdd", "3.3", __VA_ARGS__)

static int count_in(const cJSON *params, const char *name) {
  const cJSON *setting;
  cJSON_ArrayForEach(setting, cJSON_GetObjectItem(params, "settings")) {
    if (strcmp(string_in(setting, "name"), name) == 0) {
      return (int)number_in(setting, "value");
    }
  }
  cr_assert_fail("no setting %s", name);
  return 0;
}

static double slack_in(const cJSON *params, const char *rule) {
  return number_in(margin_in(params, rule), "slack_ns");
}

// What Icarus prints for these arguments of $display, after the headers.
static const char *displayed(const char *headers, const char *arguments) {
  const char *source =
      scratch_file("show.v", text_of("%s\nmodule show;\ninitial $display(%s);\nendmodule\n",
                                     headers, arguments));
  const outcome compiled = RUN("iverilog", "-g2001", "-Wall", "-o", scratch_path("show"), source);
  ASSERT_STATUS(compiled, 0);
  cr_assert_str_empty(compiled.err);
  return RUN("vvp", scratch_path("show")).out;
}

Test(params, counts_and_slack_at_50_mhz) {
  const cJSON *params = json_line(PARAMS("--clock", "50MHz", "--json"), 0);
  cr_expect_eq(count_in(params, "write_strobe"), 3);
  cr_expect_eq(count_in(params, "write_hold") + count_in(params, "write_repeat"), 15 - 3);
  cr_expect_eq(count_in(params, "read_strobe"), 7);
  cr_expect_eq(count_in(params, "read_hold") + count_in(params, "read_repeat"), 15 - 7);
  cr_expect_eq(count_in(params, "reset_width"), 50);
  cr_expect_eq(number_in(params, "write_period_ns"), 300);
  cr_expect_eq(slack_in(params, "tCYC8"), 0);
  cr_expect_eq(slack_in(params, "tDS8"), 20);
  cr_expect_eq(slack_in(params, "tCCLR"), 20);
  cr_expect_eq(slack_in(params, "tCCHW"), 180);
}

Test(params, a_clock_a_hair_too_fast_takes_one_more) {
  cr_expect_eq(count_in(json_line(PARAMS("--clock", "33.333MHz", "--json"), 0), "write_strobe"), 2);
  cr_expect_eq(count_in(json_line(PARAMS("--clock", "33.334MHz", "--json"), 0), "write_strobe"), 3);
}

Test(params, the_header_shows_each_rules_slack) {
  const char *header = PARAMS("--clock", "27MHz").out;
  ASSERT_CONTAINS(header, "// s1d15605 on 8080 at 3.3 V, clock 27 MHz, margin 0 ns");
  ASSERT_CONTAINS(header, "// tCYC8         300 ns   333.333 ns    33.333 ns  cycle time\n");
  ASSERT_CONTAINS(header, "// tDS8           40 ns    74.074 ns    34.074 ns  data set-up time\n");
  ASSERT_CONTAINS(header, "// tACC8         140 ns   148.148 ns     8.148 ns  read access time\n");
}

Test(params, the_header_is_verilog_with_the_settings_in_order) {
  const char *header = PARAMS("--clock", "50MHz").out;
  const cJSON *settings =
      cJSON_GetObjectItem(json_line(PARAMS("--clock", "50MHz", "--json"), 0), "settings");
  cr_assert_eq(cJSON_GetArraySize(settings), 14);
  const char *words = "\n";
  const cJSON *setting;
  cJSON_ArrayForEach(setting, settings) {
    words = text_of("%08x%s", (unsigned)number_in(setting, "value"), words);
  }
  cr_expect_str_eq(displayed(header, "\"%h\", `LCDV_SETTINGS"), words);
  cr_expect_str_eq(displayed(header, "\"%b %0d %0d %0d %0d\", `LCDV_BUSES, `LCDV_COUNT_WIDTH, "
                                     "`LCDV_PAUSE_WIDTH, `LCDV_SHORT_PAUSE, `LCDV_CLOCK_HZ"),
                   "000001 4 23 6 50000000\n");
  cr_expect_str_eq(displayed(header, "\"%h %h %h %h\", `LCDV_COMMAND(8'hAF), `LCDV_DATA(8'h55), "
                                     "`LCDV_RESET, `LCDV_WAIT(23'd256)"),
                   "008000af 08800055 20000000 30000100\n");
}

// C/D of the S1D15100 is high for a command.
Test(params, a_prefix_lets_two_displays_share_a_design) {
  const char *both =
      text_of("%s%s", PARAMS("--clock", "50MHz").out,
              LCDVERIFY("params", "s1d15100", "--clock", "1MHz", "--prefix", "SMALL").out);
  cr_expect_str_eq(
      displayed(both, "\"%b %h %h\", `SMALL_BUSES, `SMALL_COMMAND(8'h12), `LCDV_COMMAND(8'h12)"),
      "001000 08800012 00800012\n");
}

Test(params, a_margin_is_the_least_slack_of_every_rule) {
  static const char *const boards[][2] = {{"s1d15605", "8080"},     {"s1d15200", "6800"},
                                          {"hd44780", "6800-4bit"}, {"s1d15605", "spi"},
                                          {"s6b0728", "spi3"},      {"s1d15700", "stream"}};
  for (size_t i = 0; i < LCDV_COUNT(boards); i++) {
    const cJSON *params = json_line(LCDVERIFY("params", boards[i][0], "--bus", boards[i][1],
                                              "--clock", "200MHz", "--margin", "35ns", "--json"),
                                    0);
    double least = 1e9;
    const cJSON *margin;
    cJSON_ArrayForEach(margin, cJSON_GetObjectItem(params, "margins")) {
      least = number_in(margin, "slack_ns") < least ? number_in(margin, "slack_ns") : least;
    }
    cr_expect(least >= 35 && least < 40, "%s on %s: %g ns", boards[i][0], boards[i][1], least);
  }
}

static outcome run_with_skew(const char *margin, const char *skew) {
  const cJSON *params = json_line(PARAMS("--clock", "100MHz", "--margin", margin, "--json"), 0);
  const char *argv[48] = {lcdverify_path(), "run", "--clock=100MHz", text_of("--skew=%s", skew),
                          scratch_file("skew.stim",
                                       "controller s1d15605\nbus 8080\nvdd 3.3\nreset\n"
                                       "at 0 0\ndata 55 AA\nat 0 0\nread ?? 55 AA\ndata 0F\n")};
  const cJSON *settings = cJSON_GetObjectItem(params, "settings");
  for (int i = 3; i < cJSON_GetArraySize(settings); i++) {
    const char *name = string_in(cJSON_GetArrayItem(settings, i), "name");
    argv[i + 2] = text_of("--setting=%s=%d", name, count_in(params, name));
  }
  return run_program(argv);
}

Test(params, a_margin_survives_that_skew_on_any_pin) {
  static const char *const skews[] = {"d=30ns",  "a0=30ns", "wr=30ns",
                                      "rd=30ns", "cs=30ns", "res=30ns"};
  for (size_t i = 0; i < LCDV_COUNT(skews); i++) {
    ASSERT_STATUS(run_with_skew("30ns", skews[i]), 0);
  }
  ASSERT_STATUS(run_with_skew("0ns", "d=30ns"), 1);
  ASSERT_STATUS(run_with_skew("0ns", "a0=30ns"), 1);
}

// Hitachi's HD44780U, Table 6: 37 us and then tADD, 1.5 periods, at 270 kHz; 190 kHz at the
// slowest.
Test(params, the_busy_time_is_that_of_the_slowest_oscillator) {
  const cJSON *params =
      json_line(LCDVERIFY("params", "hd44780", "--vdd", "5", "--clock", "1MHz", "--json"), 0);
  cr_expect_geq(number_in(params, "busy_clocks"), 37.0 * 270 / 190);
  cr_expect_leq(number_in(params, "busy_clocks"), (37.0 * 270 + 1500) / 190 + 1);
}

Test(params, bad_usage_is_refused_with_its_cause) {
  const struct {
    outcome result;
    const char *cause;
  } cases[] = {
      {LCDVERIFY("params", "s1d15605"), "needs the master's clock"},
      {LCDVERIFY("params", "--clock", "1MHz"), "--controller"},
      {LCDVERIFY("params", "s1d15650", "--clock", "1MHz"), "s1d15650"},
      {LCDVERIFY("params", "hd44780", "--bus", "spi", "--clock", "1MHz"), "6800-4bit"},
      {LCDVERIFY("params", "hd44780", "--vdd", "9", "--clock", "1MHz"), "5.5"},
      {PARAMS("--clock", "1MHz", "hd44780"), "'hd44780' is one too many"},
      {PARAMS("--clock", "0MHz"), "--clock"},
      {PARAMS("--clock", "1MHz", "--margin", "-5ns"), "--margin"},
      {PARAMS("--clock", "250MHz", "--margin", "1s"), "lower the clock or the margin"},
      {PARAMS("--clock", "1MHz", "--sdc", "--json"), "not both"},
      {PARAMS("--clock", "1MHz", "--prefix", "2nd"), "not a Verilog name"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    ASSERT_STATUS(cases[i].result, 2);
    ASSERT_CONTAINS(cases[i].result.err, cases[i].cause);
    cr_expect_str_empty(cases[i].result.out);
  }
}
