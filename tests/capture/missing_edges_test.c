// Edges that the host left out fail the check. Edges that the trace left out do not.
#include "tests/capture/support/checking.h"

static const char *capture_of(const host *source, uint64_t rate_hz) {
  return scratch_file("capture.csv", as_saleae_csv(source, rate_hz));
}

static void clock_once(host *source) {
  for (int level = 0; level < 2; level++) {
    host_set(source, LCDV_SCL, level ? LCDV_SCL : 0);
    host_pause(source, 300 * LCDV_NS);
  }
}

// The trace goes on for so long, as a change of A0 at its end shows.
static void idle(host *source, lcdv_time time) {
  host_pause(source, time);
  host_set(source, LCDV_A0, ~source->events[source->count - 1].level);
  host_pause(source, LCDV_US);
}

Test(missing_edges, a_spare_clock_with_the_select_tied_low_is_an_error) {
  host *source = host_says_hello(host_serial());
  clock_once(source);
  host_data(source, "world");
  const cJSON *cut = CHECK(vcd_file(source), S1D15605);
  ASSERT_TEXT(rules_in(cut, "error"), "");
  ASSERT_TEXT(rules_in(cut, "warning"), "unfinished-byte");
  idle(source, 50 * LCDV_US);
  ASSERT_TEXT(rules_in(CHECK(vcd_file(source), S1D15605), "error"), "partial-byte");
  ASSERT_TEXT(rules_in(CHECK(capture_of(source, 50000000), S1D15605), "error"), "");
  idle(source, 2 * LCDV_MS);
  ASSERT_TEXT(rules_in(CHECK(capture_of(source, 50000000), S1D15605), "error"), "partial-byte");
}

Test(missing_edges, a_serial_clock_near_the_sample_rate_is_not_blamed) {
  host *source = host_serial();
  host_start_up(source);
  host_cut_before(source, source->now);
  host_set(source, LCDV_CS, LCDV_CS);
  for (const char *byte = "U\xFFHello"; *byte; byte++) {
    host_pause(source, 3 * LCDV_US);
    host_byte(source, true, (unsigned char)*byte);
    host_set(source, LCDV_CS, LCDV_CS);
  }
  for (uint64_t rate = 1500000; rate < 2400000; rate += 100000) {
    outcome result = LCDVERIFY("check", capture_of(source, rate), S1D15605, "--rate",
                               text_of("%dHz", (int)rate));
    cr_assert_neq(result.status, 1, "%s", result.out);
    ASSERT_CONTAINS(text_of("%s%s", result.out, result.err), "clock-too-fast");
  }
}

Test(missing_edges, strobes_that_fall_between_samples_are_not_blamed) {
  host *source = host_says_hello(host_4bit());
  host_data(source, ", and some more");
  for (uint64_t rate = 600000; rate < 1300000; rate += 100000) {
    const cJSON *report =
        CHECK(capture_of(source, rate), HD44780, "--rate", text_of("%dHz", (int)rate));
    ASSERT_TEXT(rules_in(report, "error"), "");
    found(report, "clock-too-fast");
  }
}

Test(missing_edges, strobes_of_one_sample_excuse_neither_haste_nor_a_lost_nibble) {
  host *source = host_4bit();
  source->setup = source->hold = 2 * LCDV_US;
  source->strobe = LCDV_US;
  host_says_hello(source);
  host_nibble(source, false, 0);
  host_set(source, 0xF0, 0xF0); // a value that no strobe takes
  host_pause(source, 2 * LCDV_US);
  host_nibble(source, false, 1);
  host_pause(source, LCDV_MS);
  host_data(source, "A");
  ASSERT_TEXT(rules_in(CHECK(capture_of(source, 1000000), HD44780), "error"), "access-while-busy");

  host *slipping = host_4bit();
  slipping->setup = slipping->hold = 2 * LCDV_US;
  slipping->strobe = LCDV_US;
  host_says_hello(slipping);
  host_nibble(slipping, false, 8);
  host_data(slipping, "A");
  ASSERT_CONTAINS(rules_in(CHECK(capture_of(slipping, 1000000), HD44780), "error"),
                  "nibbles-out-of-step");
}

// Slow software: each bit goes out `lead` before its rising clock, or if negative, just after the
// last.
static host *bit_banger(lcdv_time lead) {
  host *source = host_serial();
  host_set(source, LCDV_SCL, 0);
  const unsigned word = 0x55AF40; // start line 21, display on, start line 0
  host_pause(source, 9 * LCDV_US);
  host_set(source, LCDV_CS, 0);
  for (int bit = 23; bit >= 0; bit--) {
    host_pause(source, 3130 * LCDV_NS);
    if (lead > 0) {
      host_set(source, LCDV_SI, word >> bit & 1 ? LCDV_SI : 0);
      host_pause(source, lead);
    }
    host_set(source, LCDV_SCL, LCDV_SCL);
    if (lead < 0) {
      host_pause(source, bit == 22 ? LCDV_US : -lead);
      host_set(source, LCDV_SI, word << 1 >> bit & 1 ? LCDV_SI : 0);
    }
    host_pause(source, 3130 * LCDV_NS);
    host_set(source, LCDV_SCL, 0);
  }
  return source;
}

Test(missing_edges, a_bit_set_within_a_sample_of_its_clock_is_read_as_meant) {
  const char *log = scratch_path("log.stim");
  CHECK(capture_of(bit_banger(250 * LCDV_NS), 1000000), S1D15605, "--log", log);
  const char *bytes = read_file(log, NULL);
  ASSERT_CONTAINS(bytes, "cmd 55");
  ASSERT_CONTAINS(bytes, "cmd AF");
  ASSERT_CONTAINS(bytes, "cmd 40");
  CHECK(capture_of(bit_banger(-250 * LCDV_NS), 1000000), S1D15605, "--log", log);
  ASSERT_CONTAINS(read_file(log, NULL), "cmd AF");
  ASSERT_CONTAINS(read_file(log, NULL), "cmd 40");
}

// The dump is off from the host's event `first` to just before its event `last`.
static const char *with_gap(const host *source, size_t first, size_t last) {
  const char *dump = as_vcd(source);
  const char *marks[] = {text_of("#%lld\n", (long long)source->events[first].time),
                         text_of("#%lld\n", (long long)source->events[last].time)};
  cr_assert(strstr(dump, marks[0]) && strstr(dump, marks[1]));
  dump = replaced(dump, marks[0], text_of("%s$dumpoff $end\n", marks[0]));
  return scratch_file("gap.vcd", replaced(dump, marks[1], text_of("%s$dumpon $end\n", marks[1])));
}

Test(missing_edges, a_gap_in_a_dump_makes_no_error_and_hides_none_after_it) {
  host *source = host_4bit();
  host_start_up(source);
  size_t first = source->count + 1;
  host_data(source, "Hello");
  for (size_t last = first + 1; last < first + 13; last++) {
    ASSERT_TEXT(rules_in(CHECK(with_gap(source, first, last), HD44780), "error"), "");
  }
  host_commands(source, "80");
  host_nibble(source, false, 0);
  host_nibble(source, false, 1);
  host_pause(source, LCDV_MS);
  host_data(source, "A");
  ASSERT_TEXT(rules_in(CHECK(with_gap(source, first, first + 3), HD44780), "error"),
              "access-while-busy");
}

Test(missing_edges, a_reset_pin_that_is_never_driven_is_an_error) {
  for (const char *value = "xz"; *value; value++) {
    host *source = host_8080();
    host_unset(source, LCDV_RES, *value);
    host_commands(source, "E2 AF");
    ASSERT_TEXT(rules_in(CHECK(vcd_file(source), S1D15605), "error"), "unknown-level");
  }
}

Test(missing_edges, a_second_enable_that_is_never_driven_is_an_error) {
  host *source = host_4bit();
  source->pins |= LCDV_E_B;
  host_unset(source, LCDV_E_B, 'z');
  const cJSON *report = CHECK(vcd_file(host_says_hello(source)), HD44780);
  ASSERT_CONTAINS(string_in(found(report, "unknown-level"), "message"), "e_b is not driven");
}

Test(missing_edges, a_reset_held_low_is_an_error_however_slow_the_capture) {
  host *source = host_serial();
  host_set(source, LCDV_RES, 0);
  host_data(source, "Hello, world");
  const cJSON *report = CHECK(capture_of(source, 4000000), S1D15605);
  found(report, "clock-too-fast");
  ASSERT_TEXT(rules_in(report, "error"), "access-during-reset");
}

Test(missing_edges, pins_that_only_leave_their_power_on_zeros_are_no_transfer) {
  host *source = host_8080();
  source->pins &= ~(uint32_t)(LCDV_RD | LCDV_RES);
  host_set(source, LCDV_ALL_PINS, 0);
  host_pause(source, 10 * LCDV_NS);
  host_set(source, LCDV_CS | LCDV_WR, LCDV_CS | LCDV_WR);
  ASSERT_REFUSED(LCDVERIFY("check", vcd_file(source), S1D15605), "no transfer");
}

Test(missing_edges, a_guessed_rate_is_named_beside_clock_too_fast) {
  host *source = host_serial();
  source->setup = source->strobe = source->hold = 250 * LCDV_NS;
  const char *capture = capture_of(host_says_hello(source), 100000000);
  ASSERT_CONTAINS(notes_in(CHECK(capture, S1D15605)), "give its own with --rate");
  ASSERT_TEXT(verdict_in(CHECK(capture, S1D15605, "--rate=100MHz")), "16 transfers");
}

Test(missing_edges, strobes_that_run_together_are_not_blamed) {
  host *source = host_4bit();
  source->strobe = 4 * LCDV_US;
  host_data(host_says_hello(source), ", and some more");
  const cJSON *report = CHECK(capture_of(source, 700000), HD44780, "--rate=700kHz");
  ASSERT_TEXT(rules_in(report, "error"), "");
  found(report, "clock-too-fast");
}
