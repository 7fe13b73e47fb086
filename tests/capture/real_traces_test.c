// What real traces hold: X and Z, a start in mid-traffic, reads, and the faults that people
// shipped.
#include "tests/capture/support/checking.h"

static const char *log_of(const char *path) {
  CHECK(path, S1D15605, "--log", scratch_path("log.stim"));
  return read_file(scratch_path("log.stim"), NULL);
}

Test(real_traces, x_matters_only_from_the_first_transfer_on) {
  host *source = host_4bit();
  host_unset(source, source->pins, 'x');
  host_pause(source, LCDV_MS);
  host_set(source, source->pins, 0);
  host_says_hello(source);
  host_unset(source, 0xF0, 'z'); // between strobes the data lines may float
  host_pause(source, LCDV_MS);
  ASSERT_TEXT(verdict_in(CHECK(vcd_file(source), HD44780)), "14 transfers");
  host_unset(source, LCDV_E, 'x');
  ASSERT_TEXT(rules_in(CHECK(vcd_file(source), HD44780), "error"), "unknown-level");
}

Test(real_traces, a_floating_line_in_a_write_is_an_error) {
  host *source = host_says_hello(host_8080());
  host_set(source, LCDV_WR, 0);
  host_unset(source, 1 << 3, 'z');
  host_pause(source, LCDV_US);
  host_set(source, LCDV_WR, LCDV_WR);
  ASSERT_TEXT(rules_in(CHECK(vcd_file(source), S1D15605), "error"), "unknown-level");
}

Test(real_traces, eight_lines_of_which_four_are_never_driven_are_a_4_bit_bus) {
  host *source = host_4bit();
  source->pins |= LCDV_D;
  host_unset(source, 0x0F, 'z');
  const cJSON *report = CHECK(vcd_file(host_says_hello(source)), HD44780);
  ASSERT_TEXT(string_in(report, "bus"), "6800-4bit");
  ASSERT_TEXT(verdict_in(report), "14 transfers");

  source = host_4bit(); // an 8-bit host that has lost half its lines must still fail
  source->pins |= LCDV_D;
  host_unset(source, 0x0F, 'z');
  host_pause(source, 50 * LCDV_MS);
  for (const char *nibble = "\3\3\3\3\0\0\0\4\6"; *nibble != '\6'; nibble++) {
    host_nibble(source, *nibble == 4, (unsigned)*nibble);
    host_pause(source, 5 * LCDV_MS);
  }
  cr_assert_str_not_empty(rules_in(CHECK(vcd_file(source), HD44780), "error"));
}

Test(real_traces, a_capture_may_begin_between_nibbles) {
  for (int nibbles_missed = 0; nibbles_missed < 2; nibbles_missed++) {
    host *source = host_says_hello(host_4bit());
    lcdv_time start = source->now + nibbles_missed * (source->setup + source->strobe + LCDV_NS);
    host_data(source, "!");
    host_commands(source, "C0");
    host_data(source, "world");
    host_cut_before(source, start);
    const char *path = scratch_file("a.csv", as_saleae_csv(source, 24000000));
    const cJSON *report = CHECK(path, HD44780, "--initialised");
    ASSERT_TEXT(rules_in(report, "error"), "");
    ASSERT_CONTAINS(shown_line(report, 1), "world");
    ASSERT_TEXT(rules_in(CHECK(path, HD44780), "error"), "");
  }
}

Test(real_traces, a_capture_may_begin_in_mid_byte) {
  for (int bits_missed = 1; bits_missed < 8; bits_missed += 3) {
    host *source = host_says_hello(host_serial());
    lcdv_time start = source->now + source->setup + bits_missed * (source->strobe + source->hold);
    host_data(source, "?");
    host_commands(source, "B3 10 00");
    host_data(source, "\x11\x22\x33");
    host_cut_before(source, start - 100 * LCDV_NS);
    const char *path = scratch_file("a.csv", as_saleae_csv(source, 50000000));
    ASSERT_TEXT(verdict_in(CHECK(path, S1D15605, "--initialised")), "6 transfers");
    ASSERT_CONTAINS(log_of(path), "data 11 22 33");
  }
}

Test(real_traces, dots_are_unknown_unless_the_chip_is_said_to_be_initialised) {
  host *source = host_8080();
  host_pause(source, LCDV_US);
  host_commands(source, "B0 10 00");
  host_data(source, "\x01\x02");
  const char *path = scratch_file("a.csv", as_saleae_csv(source, 100000000));
  const char *picture = scratch_file("want.pbm", "P1\n2 2\n1 0\n0 1\n");
  const char *diff = scratch_path("diff.png");
  ASSERT_TEXT(
      rules_in(CHECK(path, S1D15605, "--panel=2x2+0+0", "--expect", picture, "--diff", diff),
               "error"),
      "picture");
  ASSERT_TEXT(
      rules_in(CHECK(path, S1D15605, "--panel=2x2+0+0", "--expect", picture, "--initialised"),
               "error"),
      "");
}

static const cJSON *reading_back(unsigned first, unsigned second) {
  host *source = host_says_hello(host_8080());
  host_commands(source, "10 00");
  host_read_seeing(source, true, 0xA5); // the dummy read may give anything
  host_read_seeing(source, true, first);
  host_read_seeing(source, true, second);
  return CHECK(vcd_file(source), S1D15605);
}

Test(real_traces, recorded_reads_are_compared_with_the_model) {
  ASSERT_TEXT(rules_in(reading_back('H', 'e'), "error"), "");
  const cJSON *report = reading_back('H', 'e' ^ 0x40);
  ASSERT_TEXT(rules_in(report, "error"), "recorded-read");
  ASSERT_CONTAINS(string_in(found(report, "recorded-read"), "message"), "25");
}

Test(real_traces, x_on_a_read_is_two_drivers) {
  host *source = host_says_hello(host_8080());
  host_set(source, LCDV_A0, 0);
  host_pause(source, LCDV_US);
  host_set(source, LCDV_RD, 0);
  host_pause(source, 100 * LCDV_NS);
  host_unset(source, 0x48, 'x');
  host_pause(source, LCDV_US);
  host_set(source, LCDV_RD, LCDV_RD);
  ASSERT_TEXT(rules_in(CHECK(vcd_file(source), S1D15605), "error"), "bus-contention");
}

Test(real_traces, a_trace_without_a_transfer_never_passes) {
  host *source = host_says_hello(host_8080());
  ASSERT_REFUSED(LCDVERIFY("check", vcd_file(source), S1D15605, "--pin=cs=1"), "no transfer");
  ASSERT_REFUSED(LCDVERIFY("check", vcd_file(host_4bit()), HD44780), "no transfer");
}

Test(field_faults, res_tied_high_and_no_reset_command) {
  host *source = host_serial();
  source->pins &= ~(uint32_t)LCDV_RES;
  host_says_hello(source);
  found(CHECK(vcd_file(source), "--controller=st7565r", "--pin=res=1"), "no-reset");
  const char *path = scratch_file("a.csv", as_saleae_csv(source, 50000000));
  found(CHECK(path, "--controller=st7565r", "--pin=res=1"), "no-reset");
}

Test(field_faults, res_low_selects_the_8080_bus_under_a_6800_host) {
  host *source = host_4bit();
  source->pins |= LCDV_D | LCDV_RES;
  source->setup = source->strobe = source->hold = 2 * LCDV_US;
  host_pause(source, LCDV_MS);
  host_nibble(source, false, 0xC);
  found(CHECK(vcd_file(source), "--controller=s1d15200"), "wrong-bus-selected");
}

Test(field_faults, a_write_1_ms_after_clear) {
  host *source = host_says_hello(host_4bit());
  host_commands(source, "01");
  host_pause(source, -1300 * LCDV_US);
  host_data(source, "x");
  const cJSON *finding = found(CHECK(vcd_file(source), HD44780), "access-while-busy");
  ASSERT_CONTAINS(string_in(finding, "message"), "left");
}

static host *sending_nibbles(const char *nibbles, lcdv_time first, lcdv_time apart) {
  host *source = host_4bit();
  host_pause(source, first);
  for (; *nibbles; nibbles++) {
    host_nibble(source, false, (unsigned)strtoul(text_of("%c", *nibbles), NULL, 16));
    host_pause(source, apart);
  }
  return source;
}

Test(field_faults, start_up_function_sets_1_ms_apart) {
  found(CHECK(vcd_file(sending_nibbles("3332", LCDV_US, LCDV_MS)), HD44780), "start-up-wait");
}

Test(field_faults, one_nibble_too_many_after_the_switch_to_4_bits) {
  host *source = sending_nibbles("33320", 50 * LCDV_MS, 5 * LCDV_MS);
  host_commands(source, "28 0C");
  found(CHECK(vcd_file(source), HD44780), "nibbles-out-of-step");
}

Test(field_faults, rw_left_high_for_a_write) {
  host *source = host_says_hello(host_4bit());
  host_set(source, LCDV_RW, LCDV_RW);
  host_commands(source, "C7");
  found(CHECK(vcd_file(source), HD44780), "bus-contention");
}

Test(field_faults, bytes_40_us_apart) {
  host *source = host_says_hello(host_4bit());
  host_commands(source, "80");
  host_pause(source, -21 * LCDV_US);
  host_commands(source, "81");
  const cJSON *report = CHECK(vcd_file(source), HD44780);
  ASSERT_TEXT(rules_in(report, "error"), "");
  ASSERT_TEXT(rules_in(report, "warning"), "busy-slow-oscillator");
}

// The S1D15400 prints tR as 1 us to 1000 us, and does not say what it is.
Test(real_traces, a_reset_time_within_its_printed_range_is_only_a_warning) {
  const struct {
    lcdv_time wait;
    const char *severity;
  } cases[] = {{LCDV_US - 1, "error"}, {LCDV_US, "warning"}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    host *source = host_8080();
    host_pause(source, 5 * LCDV_US);
    host_set(source, LCDV_RES, 0);
    host_pause(source, cases[i].wait - source->setup);
    host_commands(source, "AF");
    const cJSON *report = CHECK(vcd_file(source), "--controller=s1d15400", "--vdd=5");
    ASSERT_TEXT(rules_in(report, cases[i].severity), "tR");
  }
}
