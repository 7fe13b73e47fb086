#include <criterion/criterion.h>

#include "tests/support/cli.h"
#include "vcd/io/units.h"

static failure why;

Test(units, times_read_exactly_however_they_are_typed) {
  static const struct {
    const char *text;
    lcdv_time picoseconds;
  } cases[] = {
      {"1ps", 1},
      {"40ns", 40000},
      {"1.53ms", 1530000000},
      {"1,5 US", 1500000},
      {"2\u00B5s", 2000000},
      {"2\u03BCs", 2000000},
      {".5ns", 500},
      {"0", 0},
      {"1e3ns", 1000000},
      {"0.0005ns", 1},
      {"10s", 10000000000000},
      {"100000.000000000001s", 100000000000000001},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    lcdv_time time = -1;
    cr_assert(parse_time(cases[i].text, &time, &why), "%s", why.message);
    cr_assert_eq(time, cases[i].picoseconds, "%s", cases[i].text);
  }
}

Test(units, a_bad_time_names_its_cause) {
  static const char *const cases[][2] = {
      {"1,000ns", "thousands or decimals"},
      {"10", "ps, ns, us, ms or s"},
      {"ns", "not a time"},
      {"1.2.3ns", "not a time"},
      {"5 ns x", "not a time"},
      {"-5ns", "negative"},
      {"1e99s", "limit of 26 days"},
      {"2400000s", "limit of 26 days"},
      {"", "not a time"},
      {"99999999999999999999999ps", "limit"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    lcdv_time time;
    cr_assert_not(parse_time(cases[i][0], &time, &why), "%s", cases[i][0]);
    ASSERT_CONTAINS(why.message, cases[i][1]);
  }
}

Test(units, frequencies_and_volts) {
  uint64_t hertz;
  cr_assert(parse_frequency("33.333mhz", &hertz, &why) && hertz == 33333000);
  cr_assert_not(parse_frequency("0Hz", &hertz, &why));
  cr_assert_not(parse_frequency("50", &hertz, &why));
  static const char *const spellings[] = {"3.3", "3,3", "3.3V", "3.30 v", "3300mV"};
  for (size_t i = 0; i < LCDV_COUNT(spellings); i++) {
    int millivolts;
    cr_assert(parse_volts(spellings[i], &millivolts, &why) && millivolts == 3300);
  }
}

Test(units, printed_times_drop_no_digit) {
  cr_assert_str_eq(lcdv_time_text(39999).text, "39.999 ns");
  cr_assert_str_eq(lcdv_time_text(-20000).text, "-20 ns");
  cr_assert_str_eq(lcdv_time_text(1530000001).text, "1.530000001 ms");
  cr_assert_str_eq(lcdv_time_text(0).text, "0 ns");
}
