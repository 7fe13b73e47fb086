// A sampled measurement is good to one sample. The HD44780U needs E high for 450 ns at 3.3 V.
#include "tests/capture/support/checking.h"

static const host *with_strobe(int nanoseconds) {
  host *source = host_4bit();
  source->strobe = nanoseconds * LCDV_NS;
  source->setup = source->hold = 600 * LCDV_NS;
  return host_says_hello(source);
}

static const char *width_verdict(const cJSON *report) {
  const cJSON *finding = finding_in(report, "PWEH");
  return finding ? string_in(finding, "severity") : "met";
}

Test(sampling, only_a_limit_that_is_surely_broken_is_an_error) {
  static const struct {
    int strobe_ns;
    const char *verdict;
  } cases[] = {{300, "error"}, {400, "unresolved"}, {500, "unresolved"}, {600, "met"}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    const host *source = with_strobe(cases[i].strobe_ns);
    const char *files[] = {as_sigrok_session(source, "a.sr", (session_layout){10000000, 1, 0}),
                           scratch_file("a.csv", as_saleae_csv(source, 10000000)),
                           vcd_file(source)};
    for (size_t file = 0; file < LCDV_COUNT(files); file++) {
      ASSERT_TEXT(width_verdict(CHECK(files[file], HD44780, "--rate=10MHz")), cases[i].verdict);
    }
    ASSERT_TEXT(width_verdict(CHECK(files[0], HD44780)), cases[i].verdict);
  }
}

Test(sampling, a_dump_is_exact_unless_sigrok_wrote_it) {
  const char *dump = as_vcd(with_strobe(400));
  ASSERT_TEXT(width_verdict(CHECK(scratch_file("a.vcd", dump), HD44780)), "error");
  const char *path = scratch_file(
      "b.vcd", text_of("$version libsigrok 0.5.2 $end\n$comment\n  Acquisition with 7/8 channels "
                       "at 10 MHz\n$end\n%s",
                       dump));
  const cJSON *report = CHECK(path, HD44780);
  ASSERT_TEXT(width_verdict(report), "unresolved");
  ASSERT_CONTAINS(notes_in(report), "sampled at 10 MHz (from the file)");
}

Test(sampling, an_unresolved_limit_names_the_rate_that_would_decide_it) {
  outcome result = LCDVERIFY("check", vcd_file(with_strobe(400)), HD44780, "--rate=10MHz");
  ASSERT_STATUS(result, 0);
  ASSERT_CONTAINS(result.out, "at 20 MHz or more");
}

Test(sampling, a_csv_gives_its_rate_by_its_rounded_times) {
  const char *path = scratch_file("a.csv", as_saleae_csv(with_strobe(470), 24000000));
  const cJSON *report = CHECK(path, HD44780);
  ASSERT_CONTAINS(notes_in(report), "sampled at 24 MHz (from the times' common step)");
  ASSERT_TEXT(width_verdict(report), "unresolved");
}

// 13 samples at 32 MHz may be printed as 406 ns, and the pulse be just short of 14: 437.5 ns.
Test(sampling, the_rounding_of_times_widens_the_doubt) {
  const char *path = scratch_file("a.csv", as_saleae_csv(with_strobe(470), 32000000));
  ASSERT_CONTAINS(notes_in(CHECK(path, HD44780, "--rate=32MHz")), "good to 32.25 ns");
  ASSERT_CONTAINS(notes_in(CHECK(path, HD44780, "--rate=50MHz")), "good to 20 ns");
}

Test(sampling, time_0_is_power_on_only_in_an_exact_dump_that_begins_there) {
  host *source = host_4bit();
  host_pause(source, LCDV_MS);
  host_nibble(source, false, 3);
  found(CHECK(vcd_file(source), HD44780), "power-on-busy");
  ASSERT_TEXT(verdict_in(CHECK(vcd_file(source), HD44780, "--rate=100MHz")), "1 transfers");

  source = host_says_hello(host_8080());
  host_cut_before(source, 14 * LCDV_US);
  const cJSON *report = CHECK(vcd_file(source), S1D15605);
  ASSERT_TEXT(rules_in(report, "error"), "");
  ASSERT_CONTAINS(string_in(found(report, "no-reset"), "message"), "give --initialised");
  ASSERT_CONTAINS(notes_in(report), "the dump begins at 14 us");
}

Test(sampling, a_clock_too_fast_for_the_capture_is_not_blamed_on_the_driver) {
  static const uint64_t rates[] = {4000000, 3000000, 2500000, 2000000, 1500000, 1000000};
  host *source = host_says_hello(host_serial());
  host_set(source, LCDV_CS, LCDV_CS);
  host_pause(source, 5 * LCDV_US);
  ASSERT_TEXT(verdict_in(CHECK(vcd_file(source), S1D15605)), "16 transfers");
  for (size_t i = 0; i < LCDV_COUNT(rates); i++) {
    const cJSON *report =
        CHECK(as_sigrok_session(source, "a.sr", (session_layout){rates[i], 1, 0}), S1D15605);
    found(report, "clock-too-fast");
    ASSERT_TEXT(rules_in(report, "error"), "");
    ASSERT_TEXT(rules_in(report, "warning"), "");
  }
}

Test(sampling, a_capture_in_doubt_does_not_pass_an_expected_picture) {
  const char *capture =
      as_sigrok_session(host_says_hello(host_serial()), "a.sr", (session_layout){2000000, 1, 0});
  const cJSON *report =
      CHECK(capture, S1D15605, "--panel", "1x1+100+60", "--expect",
            scratch_file("dot.pbm", "P1 1 1 1\n"), "--diff", scratch_path("diff.png"));
  found(report, "clock-too-fast");
  ASSERT_TEXT(rules_in(report, "error"), "picture");
}

Test(sampling, an_integrated_logic_analyser_counts_samples) {
  const char *dump = replaced(as_vcd(with_strobe(600)), "0000\n", "\n");
  const char *path = scratch_file("ila.vcd", text_of("$version Vivado v2019.2 $end\n%s", dump));
  const cJSON *report = CHECK(path, HD44780, "--rate=100MHz");
  ASSERT_TEXT(verdict_in(report), "14 transfers");
  cr_assert_eq(number_in(margin_in(report, "PWEH"), "worst_ns"), 600);
  ASSERT_REFUSED(LCDVERIFY("check", path, HD44780), "give its clock with --rate");
}
