#include <criterion/criterion.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

#define RUN_JSON(text, ...) LCDVERIFY("run", scratch_file("case.stim", text), "--json", __VA_ARGS__)

static const char *const read_back = "controller s1d15605\nbus 8080\nvdd 3.3\nreset\n"
                                     "cmd B0 10 00\ndata 11 22 33\ncmd 10 00\nread ?? 11 22\n"
                                     "status 60 mask F0\nexpect ram 0 1 22 33\n";

static const char *errors_of(outcome result) {
  return rules_in(json_line(result, 0), "error");
}

Test(run, back_to_back_writes_take_exactly_the_cycle_time) {
  outcome result = RUN_JSON("controller s1d15605\ndata 00*100\n", "--vdd", "3.3");
  ASSERT_STATUS(result, 0);
  cr_assert_eq(number_in(margin_in(json_line(result, 0), "tCYC8"), "worst_ns"), 300);
  outcome longer = RUN_JSON("controller s1d15605\ndata 00*110\n", "--vdd", "3.3");
  cr_assert_float_eq(number_in(json_line(longer, 0), "end_ns") -
                         number_in(json_line(result, 0), "end_ns"),
                     10 * 300, 0.001);
}

Test(run, a_read_sampled_before_the_access_time_fails_in_both_simulators) {
  static const char *const simulators[] = {"verilator", "icarus"};
  for (size_t i = 0; i < LCDV_COUNT(simulators); i++) {
    const char *bytes = "controller s1d15605\nvdd 3.3\nat 0 0\ndata 00 FF\nat 0 0\nread ?? ?? ??\n";
    ASSERT_STATUS(RUN_JSON(bytes, "--sim", simulators[i], "--setting", "read_strobe=7"), 0);
    outcome early = RUN_JSON(bytes, "--sim", simulators[i], "--setting", "read_strobe=6",
                             "--setting", "read_hold=9");
    ASSERT_STATUS(early, 1);
    cr_assert_str_eq(errors_of(early), "read-data");
    cr_assert_eq(number_in(finding_in(json_line(early, 0), "read-data"), "count"), 2);
    cr_assert_str_eq(rules_in(json_line(early, 0), "warning"), "tACC8");
  }
}

Test(run, skew_breaks_a_rule_only_past_its_margin) {
  const char *writes = "controller s1d15605\nvdd 3.3\nat 0 0\ndata 55 AA\n";
  ASSERT_STATUS(RUN_JSON(writes, "--skew", "d=20ns"), 0);
  outcome late = RUN_JSON(writes, "--skew", "d=20001ps");
  cr_assert_str_eq(errors_of(late), "tDS8");
  cr_assert_float_eq(number_in(finding_in(json_line(late, 0), "tDS8"), "measured_ns"), 39.999,
                     1e-6);
}

Test(run, an_expectation_that_is_wrong_or_undefined_fails_under_its_name) {
  static const char *const cases[][2] = {
      {"expect ram 0 0 12", "expect-ram"},
      {"expect ram 1 0 00", "expect-ram"},
      {"at 0 0\nread ?? 12", "expect-read"},
      {"at 0 0\nread 00", "expect-read"},
      {"at 1 0\nread ?? 00", "expect-read"},
      {"status 00 mask 20", "expect-status"},
      {"expect dot 0 0 on", "expect-dot"},
      {"expect dot 132 0 off", "expect-dot"},
      {"cmd AF\nexpect dot 9 9 off", "expect-dot"},
      {"expect register page 1", "expect-register"},
      {"expect register page unknown", "expect-register"},
  };
  static const char *const simulators[] = {"verilator", "model"};
  for (size_t sim = 0; sim < LCDV_COUNT(simulators); sim++) {
    ASSERT_STATUS(RUN_JSON(read_back, "--sim", simulators[sim]), 0);
    for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
      outcome result =
          RUN_JSON(text_of("%s%s\n", read_back, cases[i][0]), "--sim", simulators[sim]);
      cr_assert_str_eq(errors_of(result), cases[i][1], "%s", cases[i][0]);
    }
  }
  cr_assert_str_eq(
      errors_of(RUN_JSON("cmd 0C\ntext \"ab\"\nexpect text 1 \"a\"\n", "--controller", "hd44780")),
      "expect-text");
}

Test(run, every_way_of_keeping_busy_time_passes_and_ignoring_it_fails) {
  static const char *const parts[] = {"hd44780", "s6a0071"};
  static const char *const buses[] = {"6800", "6800-4bit"};
  static const char *const policies[] = {"wait", "count", "poll", "ignore"};
  for (size_t i = 0; i < 16; i++) {
    const char *text = text_of("reset\nbusy %s\ncmd 01 0C\ntext \"Hi\"\nstatus 02\nat 00\n"
                               "read 48 69\nexpect text 1 \"Hi\"\n",
                               policies[i / 4]);
    outcome result = RUN_JSON(text, "--controller", parts[i % 2], "--bus", buses[i / 2 % 2],
                              "--clock", "10MHz", "--strict");
    ASSERT_STATUS(result, i / 4 == 3 ? 1 : 0);
  }
}

Test(run, a_reset_at_any_clock_of_a_transfer_leaves_both_sides_agreeing) {
  static const char *const boards[][2] = {
      {"s1d15605", "8080"}, {"s1d15200", "8080"},     {"s1d15206", "6800"}, {"s6b0728", "spi3"},
      {"s1d15605", "spi"},  {"hd44780", "6800-4bit"}, {"s1d15100", "spi"},  {"s1d15700", "stream"}};
  const char *text = "";
  for (int clocks = 0; clocks < 48; clocks++) {
    text = text_of("%scmd 00\ndata 05\ninterrupt %d data 0A\n", text, clocks);
  }
  for (size_t i = 0; i < LCDV_COUNT(boards); i++) {
    outcome result = RUN_JSON(text, "--controller", boards[i][0], "--bus", boards[i][1], "--clock",
                              "10MHz", "--waive", "short-line");
    ASSERT_STATUS(result, 0);
  }
}

Test(run, a_day_of_waiting_takes_no_clocks, .timeout = 20) {
  outcome result = RUN_JSON("controller s1d15605\ncmd E3\nwait 86400s\ncmd E3\n", "--sim", "icarus",
                            "--clock", "33.333MHz");
  ASSERT_STATUS(result, 0);
  cr_assert_float_eq(number_in(json_line(result, 0), "end_ns"), 86400e9, 1e5);
}

Test(run, both_simulators_give_the_same_pin_trace) {
  static const char *const cases[][3] = {
      {"s1d15605", "8080", "at 0 0\ndata 11 22\nat 0 0\nread ?? 11\nstatus ??\n"},
      {"s1d15200", "6800", "at 0 0\ndata 11 22\nat 0 0\nread ?? 11\nreset\ncmd AF\n"},
      {"s1d15605", "spi", "at 0 0\ndata 11\nstall 3\ndata 22\ninterrupt 9 cmd E3\ncmd E3\n"},
      {"s6b0728", "spi3", "at 0 0\ndata 11 22\ncmd E3\n"},
      {"s6a0071", "6800-4bit", "busy poll\ntext \"A\"\nat 00\nread 41\n"},
      {"s1d15700", "stream", "data 0A*20\ncmd 0D\n"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    const char *waves[] = {scratch_path("verilator.vcd"), scratch_path("icarus.vcd")};
    for (int sim = 0; sim < 2; sim++) {
      ASSERT_STATUS(RUN_JSON(cases[i][2], "--controller", cases[i][0], "--bus", cases[i][1],
                             "--sim", sim == 0 ? "verilator" : "icarus", "--clock", "27MHz",
                             "--wave", waves[sim]),
                    0);
    }
    cr_assert_str_eq(read_file(waves[0], NULL), read_file(waves[1], NULL), "%s", cases[i][0]);
  }
}

Test(run, spi3_announces_long_data_in_runs_and_respects_the_files_own_length) {
  outcome result = RUN_JSON("controller s6b0728\nbus spi3\nat 0 0\ndata 00*299 5A\nat 1 0\n"
                            "cmd 70 01\ndata 11 22\ncmd E3\nexpect ram 1 0 11 22\n",
                            "--sim", "verilator");
  ASSERT_STATUS(result, 0);
  cr_assert_eq(number_in(json_line(result, 0), "transfers"), 3 + 2 + 256 + 2 + 44 + 3 + 4 + 1);
}

Test(run, a_stimulus_with_no_transfer_does_not_pass) {
  outcome result = RUN_JSON("controller s1d15605\nreset\nwait 1ms\n", "--sim", "verilator");
  ASSERT_STATUS(result, 2);
  ASSERT_CONTAINS(result.err, "no transfer");
}

Test(run, a_fault_in_a_later_file_touches_no_output) {
  const char *report = scratch_file("report.xml", "earlier");
  outcome result =
      LCDVERIFY("run", scratch_file("good.stim", read_back),
                scratch_file("bad.stim", "controller s1d15605\ncmd 1FF\n"), "--junit", report);
  ASSERT_STATUS(result, 2);
  ASSERT_CONTAINS(result.err, "bad.stim:2: '1FF' is not a hex byte");
  cr_assert_str_eq(read_file(report, NULL), "earlier");
}
