// Captures and dumps that other people made, against what their collection says that each shows.
#include "tests/capture/support/checking.h"
#include "vcd/read/trace.h"

static const char *analyser(const char *name) {
  return capture_path(text_of("logic-analyser/hd44780-%s", name));
}

static const char *simulator(const char *name) {
  return capture_path(text_of("simulators/%s", name));
}

static void assert_measured(const cJSON *report, const char *rule, double nanoseconds,
                            double tolerance) {
  ASSERT_TEXT(string_in(found(report, rule), "severity"), "error");
  cr_assert_float_eq(number_in(found(report, rule), "measured_ns"), nanoseconds, tolerance);
}

Test(public_captures, real_modules_show_their_text_with_no_false_error) {
  static const struct {
    const char *name, *glass;
    int line;
    const char *text;
  } cases[] = {{"blink.sr", "16x2", 0, "hello, world!"},
               {"power.sr", "16x2", 0, ""},
               {"scroll.sr", "16x2", 0, "d!"},
               {"customcharacter.sr", "16x2", 0, "I \u24EA Arduino! \u2460"},
               {"customcharacter.sr", "16x2", 1, "    \u2462"},
               {"font.sr", "8x2", 1, "\u24EA\u2460\u2461\u2462\u2463\u2464\u2465\u2466"},
               {"test_204.sr", "20x4", 2, "uvwxyzABCDEFGHIJKLMN"},
               {"fpga.csv", "40x2", 0, "       Hello,               \uFF84\uFF84\uFF9B!"}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    const cJSON *report = CHECK(analyser(cases[i].name), HD44780, "--chars", cases[i].glass);
    ASSERT_TEXT(shown_line(report, cases[i].line), cases[i].text);
    ASSERT_TEXT(rules_in(report, "error"), "");
  }
}

Test(public_captures, widths_within_a_sample_of_the_limit_are_unresolved) {
  ASSERT_CONTAINS(rules_in(CHECK(analyser("power.sr"), HD44780), "unresolved"), "PWEH");
  const cJSON *report = CHECK(analyser("fpga.csv"), HD44780);
  ASSERT_TEXT(rules_in(report, "unresolved"), "PWEH");
  ASSERT_CONTAINS(notes_in(report), "sampled at 32 MHz");
  cr_assert_eq(number_in(margin_in(report, "PWEH"), "worst_ns"), 468);
}

Test(public_captures, rs_moving_under_e_is_a_real_error) {
  const cJSON *report = CHECK(analyser("reset-init-hello.sr"), HD44780);
  ASSERT_TEXT(shown_line(report, 0), "Hello LCD");
  ASSERT_TEXT(rules_in(report, "error"), "tAS");
  ASSERT_CONTAINS(string_in(found(report, "no-such-address"), "message"), "28h");
}

Test(public_captures, icarus_short_setup) {
  const cJSON *report = CHECK(simulator("icarus-short-setup.vcd"), HD44780);
  ASSERT_TEXT(shown_line(report, 0), "HELLO WORLD!");
  assert_measured(report, "tAS", 20, 0.001);
  assert_measured(report, "access-while-busy", 1500000, 500);
  found(report, "power-on-busy");
}

Test(public_captures, ghdl_zero_hold) {
  const cJSON *report = CHECK(simulator("ghdl-zero-hold.vcd"), HD44780);
  ASSERT_TEXT(shown_line(report, 0), "123456789");
  assert_measured(report, "tH", 0, 0.001);
  assert_measured(report, "tAS", 10, 0.001);
  cr_assert_null(finding_in(report, "unknown-level"));
}

Test(public_captures, verilator_packed_pins) {
  const cJSON *report = CHECK(simulator("verilator-packed-pins.vcd"), HD44780, "--pin=d=LCD[6:3]",
                              "--pin=e=LCD[2]", "--pin=rs=LCD[1]", "--pin=rw=LCD[0]");
  ASSERT_TEXT(shown_line(report, 0), "XUM!           !");
  assert_measured(report, "access-while-busy", 40000, 500);
  assert_measured(report, "tH", 0, 0.001);
}

Test(public_captures, ghdl_4bit) {
  const cJSON *report = CHECK(simulator("ghdl-4bit.vcd"), "--controller=hd44780", "--vdd=5");
  ASSERT_TEXT(shown_line(report, 0), "0123456789:;<=>?");
  ASSERT_TEXT(shown_line(report, 1), "  Hello World!");
  ASSERT_TEXT(rules_in(report, "error"), "power-on-busy");
}

Test(public_captures, ghdl_st7565_spi) {
  const cJSON *report = CHECK(simulator("ghdl-st7565-spi.vcd"), "--controller=st7565r", "--expect",
                              simulator("ghdl-st7565-spi.pbm"), "--panel=128x64+4+0", "--mirror=x",
                              "--diff", scratch_path("diff.png"));
  ASSERT_TEXT(rules_in(report, "error"), "");
}

// The last time in each file, as its own timescale gives it.
Test(public_captures, every_dialect_is_read_to_its_end) {
  static const struct {
    const char *writer;
    lcdv_time end;
  } cases[] = {{"ghdl", 500},
               {"icarus", 1010000},
               {"migen", 15000},
               {"modelsim", 510000},
               {"ncsim", 6300000},
               {"nvc", 150000},
               {"questa", 4370000},
               {"riviera", 303000},
               {"sigrok", 2213166625000},
               {"systemc", 600000},
               {"vcs", 405000},
               {"verilator", 56000},
               {"vivado_ila", 1014},
               {"vivado_ila_escaped", 85},
               {"xilinx_sim_2019", 999000}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    failure why;
    trace *file = trace_open(capture_path(text_of("vcd-dialects/%s.vcd", cases[i].writer)), &why);
    cr_assert_not_null(file, "%s", why.message);
    size_t count = trace_signals(file).count;
    pin_wiring wiring = {.driven = LCDV_ALL_PINS};
    for (size_t pin = 0; pin < LCDV_PIN_COUNT; pin++) {
      wiring.sources[pin].signal = pin * count / LCDV_PIN_COUNT;
    }
    cr_assert(trace_start(file, &wiring, 0, &why));
    for (trace_events events = {0}; !events.is_last;) {
      cr_assert(trace_next(file, &events, &why), "%s", why.message);
    }
    const trace_facts *facts = trace_facts_of(file);
    cr_assert_eq(facts->end, cases[i].end, "%s", cases[i].writer);
    cr_assert(facts->note_count == 0 || !strstr(facts->notes[facts->note_count - 1], "truncated"));
    trace_close(file);
  }
}
