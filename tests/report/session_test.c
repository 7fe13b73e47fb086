// Sessions on pins that are moved by hand, so that every time is known. The limits are those of the
// S1D15605 on the 8080 bus at 2.7 V to 4.5 V: tCYC8 300, tCCLW 60, tCCHW 60, tDS8 40, tDH8 15 ns.
#include <criterion/criterion.h>
#include <string.h>

#include "bench/cli/chip_options.h"
#include "bench/report/format/text_report.h"
#include "bench/report/session.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

typedef struct {
  const char *part;
  lcdv_bus bus;
  uint32_t wired;
  lcdv_time sample_period;
  session_options options;
} rig;

static const rig s1d15605 = {"s1d15605", LCDV_BUS_8080, LCDV_D | LCDV_A0 | LCDV_WR};

static session *open_rig(rig bench) {
  session_setup setup = {.input = "pins", .clock_hz = 50000000, .options = &bench.options};
  failure why;
  cr_assert(choose_board(lcdv_part_named(bench.part), bench.bus,
                         bench.bus == LCDV_BUS_8080 ? 3300 : 5000, NULL, &setup.display.board,
                         &why));
  setup.display.wired = bench.wired;
  setup.display.board.start = LCDV_START_INITIALISED;
  setup.display.board.sample_period = bench.sample_period;
  session *self = session_open(NULL, &setup, &why);
  cr_assert_not_null(self, "%s", why.message);
  return self;
}

static void set_pins(session *self, int64_t ns, uint32_t level) {
  lcdv_display_pins(session_display(self), &(lcdv_pin_event){.time = ns * LCDV_NS, .level = level});
}

// Start-line commands every 400 ns with WR low for 100 ns. The last has its own set-up time.
static run_result *write_commands(session *self, int count, int setup_ns, int last_setup_ns) {
  uint32_t byte = 0x40;
  set_pins(self, 0, LCDV_WR | byte);
  int64_t start = 1000;
  for (int i = 0; i < count; i++, start += 400) {
    set_pins(self, start, byte);
    byte ^= 1;
    set_pins(self, start + 100 - (i + 1 < count ? setup_ns : last_setup_ns), byte);
    set_pins(self, start + 100, LCDV_WR | byte);
  }
  failure why;
  run_result *result = session_conclude(self, start * LCDV_NS, &why);
  cr_assert_not_null(result, "%s", why.message);
  return result;
}

static const char *text_of_result(run_result *result, bool colour) {
  text_buffer text;
  text_report(text_buffer_open(&text), result, colour);
  run_result_free(result);
  return keep(text_buffer_take(&text));
}

Test(session, gives_its_result_as_data) {
  run_result *result = write_commands(open_rig(s1d15605), 3, 30, 20);
  cr_assert_eq(result->transfers, 3);
  cr_assert_not(run_result_passed(result));
  cr_assert_eq(result->finding_count, 1);
  cr_assert_eq(result->findings[0].found.measured, 30 * LCDV_NS);
  cr_assert_str_eq(run_result_tightest(result)->row->symbol, "tDS8");
  cr_assert_eq(margin_slack(run_result_tightest(result)), -20 * LCDV_NS);
  run_result_free(result);
}

Test(session, a_finding_reads_like_a_compilers) {
  const char *text = text_of_result(write_commands(open_rig(s1d15605), 3, 30, 20), false);
  ASSERT_CONTAINS(text,
                  "\npins: error: tDS8: data set-up time is 30 ns; at least 40 ns is required\n"
                  "    3 times, first at 1.1 us, during 41 ");
  ASSERT_CONTAINS(text, "-20 ns  broken\n");
  ASSERT_CONTAINS(text, "\nFAIL: 3 transfers, 1 error, 0 warnings\n");
  cr_assert_null(strchr(text, '\033'));
  text = text_of_result(write_commands(open_rig(s1d15605), 3, 30, 20), true);
  ASSERT_CONTAINS(text, "\033[1;31mFAIL\033[0m");
}

Test(session, an_unresolved_limit_passes_and_gives_the_rate_that_decides_it) {
  rig sampled = s1d15605;
  sampled.sample_period = 20 * LCDV_NS;
  const char *text = text_of_result(write_commands(open_rig(sampled), 3, 30, 30), false);
  ASSERT_CONTAINS(text, "pins: unresolved: tDS8");
  ASSERT_CONTAINS(text, "a capture at 100 MHz or more");
  ASSERT_CONTAINS(text, "PASS: 3 transfers, 0 errors, 0 warnings, 1 unresolved");
}

Test(session, an_unresolved_finding_does_not_satisfy_an_expected_one) {
  rig sampled = s1d15605;
  sampled.sample_period = 20 * LCDV_NS;
  session *self = open_rig(sampled);
  session_expect_finding(self, "tDS8", (lcdv_origin){"a.stim", 7});
  ASSERT_CONTAINS(text_of_result(write_commands(self, 3, 30, 30), false),
                  "a.stim:7: error: missing-finding");
}

Test(session, with_no_transfer_fails_and_keeps_the_earlier_file) {
  rig framed = s1d15605;
  framed.options.frame = scratch_file("frame.pbm", "earlier");
  failure why;
  cr_assert_null(session_conclude(open_rig(framed), LCDV_MS, &why));
  ASSERT_CONTAINS(why.message, "no transfer");
  cr_assert_str_eq(read_file(framed.options.frame, NULL), "earlier");
}

static const sweep_pin *swept_pin(const run_result *result, const char *role) {
  for (size_t i = 0; i < result->sweep->pin_count; i++) {
    if (strcmp(result->sweep->pins[i].role, role) == 0) {
      return &result->sweep->pins[i];
    }
  }
  return NULL;
}

static void assert_reach(const sweep_reach *reach, int64_t ns, const char *rule) {
  cr_assert_eq(reach->time, ns * LCDV_NS, "%s", lcdv_time_text(reach->time).text);
  cr_assert_str_eq(reach->rule, rule);
}

Test(sweep, finds_the_one_tight_transfer_at_the_end_of_a_long_run) {
  rig swept = s1d15605;
  swept.options.sweep = true;
  run_result *result = write_commands(open_rig(swept), 2000, 80, 52);
  assert_reach(&swept_pin(result, "d")->late, 52 - 40, "tDS8");
  assert_reach(&swept_pin(result, "wr")->early, 52 - 40, "tDS8");
  assert_reach(&swept_pin(result, "d")->early, 320 - 15, "tDH8");
  cr_assert_null(swept_pin(result, "a0"), "a pin that never moves has no figure");
  cr_assert_eq(result->sweep->clock.hertz, 65000000); // 50 MHz * 52 / 40
  cr_assert_str_eq(result->sweep->clock.rule, "tDS8");
  run_result_free(result);
}

Test(sweep, gives_a_failing_design_the_slower_clock_that_mends_it) {
  rig swept = s1d15605;
  swept.options.sweep = true;
  run_result *result = write_commands(open_rig(swept), 3, 20, 20);
  cr_assert_eq(result->sweep->clock.hertz, 25000000);
  assert_reach(&swept_pin(result, "wr")->late, 380 - 15, "tDH8");
  assert_reach(&swept_pin(result, "wr")->early, 0, "tDS8");
  ASSERT_CONTAINS(text_of_result(result, false), "already broken");
}

Test(sweep, no_clock_mends_a_time_of_zero) {
  rig swept = s1d15605;
  swept.options.sweep = true;
  session *self = open_rig(swept);
  set_pins(self, 0, LCDV_WR | 0x40);
  set_pins(self, 100, 0x40);
  set_pins(self, 200, LCDV_WR | 0x41);
  failure why;
  ASSERT_CONTAINS(text_of_result(session_conclude(self, LCDV_US, &why), false),
                  "highest clock: none, as a slower clock does not mend tDH8");
}

Test(sweep, says_so_when_no_pin_moved) {
  rig swept = s1d15605;
  swept.options.sweep = true;
  session *self = open_rig(swept);
  lcdv_display_cycle(session_display(self), 0, &(lcdv_cycle){LCDV_COMMAND, lcdv_known(0x40)});
  failure why;
  ASSERT_CONTAINS(text_of_result(session_conclude(self, 0, &why), false), "nothing to sweep");
}

// Clear takes 1.52 ms at the HD44780's typical 270 kHz, and 2.16 ms at its slowest, 190 kHz.
Test(sweep, a_busy_wait_limits_the_clock) {
  session *self = open_rig(
      (rig){"hd44780", LCDV_BUS_6800, LCDV_D | LCDV_A0 | LCDV_E, .options = {.sweep = true}});
  const int64_t pause = 3040000;
  set_pins(self, 0, 0x01);
  set_pins(self, 5000, 0x01 | LCDV_E);
  set_pins(self, 10000, 0x01);
  set_pins(self, 10000 + pause, 0x01 | LCDV_E);
  set_pins(self, 15000 + pause, 0x01);
  failure why;
  run_result *result = session_conclude(self, 10 * LCDV_MS, &why);
  cr_assert_float_eq((double)result->sweep->clock.hertz, 100e6, 0.3e6);
  cr_assert_float_eq((double)result->sweep->quiet_clock.hertz, 100e6 * 190 / 270, 0.3e6);
  ASSERT_CONTAINS(result->sweep->clock.rule, "busy");
  run_result_free(result);
}

Test(escape, keeps_text_plain) {
  const struct {
    escaping how;
    const char *text, *escaped;
  } cases[] = {
      {AS_MARKUP, "<a b=\"&'\">\n", "&lt;a b=&quot;&amp;&#39;&quot;&gt;\n"},
      {AS_MARKUP, "\x01\xEF\xBF\xBE", "����"},
      {AS_LINE, "a\n\033[2J\xC2\x9B", "a��[2J�"},
      {AS_UNICODE, "\t°ｱ😀", "\t°ｱ😀"},
      {AS_UNICODE, "\xC0\x80|\xED\xA0\x80|\xF4\x90\x80\x80|\xE2\x82", "��|���|����|��"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    text_buffer text;
    put_text(text_buffer_open(&text), cases[i].how, cases[i].text);
    cr_assert_str_eq(keep(text_buffer_take(&text)), cases[i].escaped, "case %zu", i);
  }
}
