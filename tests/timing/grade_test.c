// Which supply grade is in force. The cycle time tells the grades apart.
#include <criterion/criterion.h>

#include "tests/timing/reading.h"

typedef struct {
  const char *part;
  lcdv_bus bus;
  int vdd_mv;
  int cycle_ns;
} choice;

static lcdv_timing expect_choice(const choice *expected) {
  const lcdv_part *part = lcdv_part_named(expected->part);
  cr_assert_not_null(part, "%s", expected->part);
  lcdv_timing timing = lcdv_timing_for(part, expected->bus, expected->vdd_mv);
  lcdv_time cycle = lcdv_timing_required(&timing, LCDV_CYCLE, LCDV_WRITING);
  cr_expect_eq(cycle, expected->cycle_ns * LCDV_NS, "%s %s at %d mV: %s, not %d ns", expected->part,
               lcdv_bus_name(expected->bus), expected->vdd_mv, lcdv_time_text(cycle).text,
               expected->cycle_ns);
  return timing;
}

static void expect_choices_with_a_note(const choice *choices, size_t count, bool uncovered) {
  for (size_t i = 0; i < count; i++) {
    lcdv_timing timing = expect_choice(&choices[i]);
    cr_expect_str_not_empty(timing.note, "%s at %d mV", choices[i].part, choices[i].vdd_mv);
    cr_expect_eq(timing.uncovered, uncovered, "%s at %d mV", choices[i].part, choices[i].vdd_mv);
  }
}

Test(grade, a_supply_within_one_grade_takes_it) {
  for (size_t i = 0; read_table_at(i); i++) {
    const read_table *read = read_table_at(i);
    lcdv_timing timing = lcdv_timing_for(read->part, read->bus, supply_of(read));
    const lcdv_ac_table *table = read->of_reset ? timing.reset_table : timing.bus_table;
    if (!table || table->vdd_min_mv != read->low_mv || table->vdd_max_mv != read->high_mv ||
        (timing.uncovered && !read->of_reset)) {
      cr_expect_fail("%s is not in force at %d mV", read->name, supply_of(read));
    }
  }
}

Test(grade, no_supply_takes_the_slowest_and_says_so) {
  static const choice choices[] = {
      {"s1d15605", LCDV_BUS_8080, 0, 1000}, {"s1d15605", LCDV_BUS_SPI, 0, 400},
      {"s1d15200", LCDV_BUS_6800, 0, 2000}, {"s1d15708", LCDV_BUS_8080, 0, 300},
      {"s1d15100", LCDV_BUS_SPI, 0, 10000}, {"s6a0071", LCDV_BUS_6800_4BIT, 0, 1400},
      {"st7565r", LCDV_BUS_8080, 0, 400},   {"st7567", LCDV_BUS_SPI, 0, 200},
      {"hd44780", LCDV_BUS_6800, 0, 1000},  {"s1d15700", LCDV_BUS_STREAM, 0, 250},
  };
  expect_choices_with_a_note(choices, LCDV_COUNT(choices), false);
}

// The 2.4 V grade of these is only a note that adds 30%.
Test(grade, no_supply_prefers_a_printed_grade_to_a_derated_one) {
  expect_choice(&(choice){"s1d15300", LCDV_BUS_8080, 0, 450});
  expect_choice(&(choice){"s1d15300", LCDV_BUS_8080, 2400, 585});
  expect_choice(&(choice){"s1d15300", LCDV_BUS_8080, 2000, 585});
}

Test(grade, a_supply_in_two_grades_takes_the_narrower) {
  static const choice choices[] = {
      {"s1d15605", LCDV_BUS_8080, 4500, 166},  // 4.5-5.5 V against 2.7-4.5 V
      {"s1d15605", LCDV_BUS_8080, 2700, 1000}, // 1.8-2.7 V against 2.7-4.5 V
      {"s1d15705", LCDV_BUS_8080, 4500, 300},  // 3.6-4.5 V against 4.5-5.5 V
      {"s1d15705", LCDV_BUS_6800, 3600, 300},  // 3.6-4.5 V against 2.4-3.6 V
      {"s1d15100", LCDV_BUS_SPI, 5000, 900},   // 4.5-5.5 V within 1.5-6.0 V
      {"s1d15100", LCDV_BUS_SPI, 5501, 10000}, {"s1d15300", LCDV_BUS_8080, 3300, 450},
  };
  for (size_t i = 0; i < LCDV_COUNT(choices); i++) {
    expect_choice(&choices[i]);
  }
}

Test(grade, of_two_equally_narrow_grades_the_stricter_is_taken) {
  // 1.8-2.7 V and 2.7-3.6 V
  lcdv_timing timing = expect_choice(&(choice){"s1d15a06", LCDV_BUS_8080, 2700, 1000});
  cr_expect_eq(lcdv_timing_required(&timing, LCDV_RESET_WIDTH, LCDV_WRITING), 1500 * LCDV_NS);
}

Test(grade, a_supply_in_no_grade_takes_the_next_slower_and_says_so) {
  static const choice choices[] = {
      {"s6a0071", LCDV_BUS_6800, 4000, 1400},  {"st7565r", LCDV_BUS_8080, 3000, 400},
      {"st7565p", LCDV_BUS_SPI, 2500, 200},    {"st7567", LCDV_BUS_6800, 2700, 640},
      {"st7567", LCDV_BUS_6800, 3299, 400},    {"s1d15206", LCDV_BUS_8080, 6000, 400},
      {"s1d15400", LCDV_BUS_8080, 4000, 2000},
  };
  expect_choices_with_a_note(choices, LCDV_COUNT(choices), false);
}

Test(grade, a_supply_below_every_grade_takes_the_slowest_and_is_no_guarantee) {
  static const choice choices[] = {{"s1d15200", LCDV_BUS_8080, 2400, 2000},
                                   {"st7565r", LCDV_BUS_SPI, 2400, 100}};
  expect_choices_with_a_note(choices, LCDV_COUNT(choices), true);
}

Test(grade, the_reset_table_is_chosen_apart_from_the_bus_table) {
  // The S1D15206 has bus timing for 2.7-4.5 V, but reset timing only for 2.7 V +/-10%.
  lcdv_timing timing = expect_choice(&(choice){"s1d15206", LCDV_BUS_SPI, 4000, 1000});
  cr_expect_eq(lcdv_timing_required(&timing, LCDV_RESET_WIDTH, LCDV_WRITING), 30 * LCDV_US);
}

Test(grade, a_bus_without_a_table_has_no_limits) {
  lcdv_timing timing = expect_choice(&(choice){"lcd65x132", LCDV_BUS_8080, 3300, 0});
  cr_expect_null(timing.bus_table);
  cr_expect_not_null(timing.reset_table);
}
