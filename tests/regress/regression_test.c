// The seeded quick regression, and what its coverage figures mean.
#include <criterion/criterion.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

#define REGRESS(...) LCDVERIFY("regress", "--failures", scratch_path("failures"), __VA_ARGS__)

static const cJSON *at(const cJSON *object, const char *key) {
  return cJSON_GetObjectItemCaseSensitive(object, key);
}

static const cJSON *first_case(outcome result) {
  return at(json_line(result, 0), "cases")->child;
}

static const cJSON *holes_in(const cJSON *one, const char *kind) {
  return at(at(at(one, "coverage"), kind), "holes");
}

// One part of each series; --strict fails it on a command or a timing rule that was not reached.
Test(regression, every_series_passes_with_all_commands_and_rules_covered) {
  static const char *const parts[][2] = {
      {"hd44780", "5"},   {"lcd65x132", "3.3"}, {"s1d15100", "5"},   {"s1d15200", "5"},
      {"s1d15206", "5"},  {"s1d15210", "5"},    {"s1d15300", "5"},   {"s1d15400", "5"},
      {"s1d15600", "5"},  {"s1d15605", "3.3"},  {"s1d15700", "5"},   {"s1d15705", "5"},
      {"s1d15710", "5"},  {"s1d15a06", "3.3"},  {"s1d15b01", "3.3"}, {"s6a0071", "5"},
      {"s6b0716", "3.3"}, {"s6b0728", "3.3"},   {"st7565r", "3.3"},  {"st7567", "3.3"}};
  for (size_t i = 0; i < LCDV_COUNT(parts); i++) {
    outcome result = REGRESS("--controller", parts[i][0], "--vdd", parts[i][1], "--seed", "11",
                             "--seeds", "2", "--transfers", "2000", "--strict", "--json");
    ASSERT_STATUS(result, 0);
    for (const cJSON *one = first_case(result); one != NULL; one = one->next) {
      cr_assert_geq(number_in(one, "transfers"), 3500, "%s", parts[i][0]);
      cr_assert_gt(number_in(at(at(one, "coverage"), "rules"), "total"), 0, "%s", parts[i][0]);
    }
  }
}

// The S1D15605 has three buses, and its manual prints each bus's table for three supplies.
Test(regression, has_a_case_for_each_bus_and_grade) {
  const char *junit = scratch_path("regress.xml");
  outcome result =
      REGRESS("--controller", "s1d15605", "--seeds", "1", "--transfers", "20", "--junit", junit);
  ASSERT_STATUS(result, 0);
  ASSERT_CONTAINS(result.out, "9 of 9 cases passed, 18 runs");
  const char *xml = read_file(junit, NULL);
  ASSERT_CONTAINS(xml, "tests=\"9\" failures=\"0\"");
  ASSERT_CONTAINS(xml, "classname=\"s1d15605.spi\" name=\"2.5 V\"");
}

#define ONE_CASE "--controller", "st7567", "--bus", "8080", "--vdd", "3.3"

Test(regression, lists_holes_and_fails_on_them_only_if_strict) {
  outcome thin = REGRESS(ONE_CASE, "--seeds", "1", "--transfers", "1", "--json");
  ASSERT_STATUS(thin, 0);
  cr_assert_geq(cJSON_GetArraySize(holes_in(first_case(thin), "commands")), 10);
  cr_assert_geq(cJSON_GetArraySize(holes_in(first_case(thin), "crosses")), 10);
  outcome strict = REGRESS(ONE_CASE, "--seeds", "1", "--transfers", "1", "--strict");
  ASSERT_STATUS(strict, 1);
  ASSERT_CONTAINS(strict.out, "Holes in the coverage:\n  st7567, 8080 bus, 3.3 V: commands: ");
}

Test(regression, a_failed_run_covers_nothing) {
  outcome result = REGRESS(ONE_CASE, "--seeds", "1", "--skew", "d=1ms", "--json");
  ASSERT_STATUS(result, 1);
  const cJSON *commands = at(at(json_line(result, 0), "coverage"), "commands");
  cr_assert_eq(number_in(commands, "hit"), 0);
}

Test(regression, the_result_depends_on_the_seed_and_not_on_the_jobs) {
#define SOME_FAIL "--controller", "st7567", "--transfers", "200", "--skew", "a0=9ns", "--json"
  outcome alone = REGRESS(SOME_FAIL, "--jobs", "1");
  ASSERT_STATUS(alone, 1);
  cr_assert_str_eq(REGRESS(SOME_FAIL, "--jobs", "7").out, alone.out);
  outcome other = REGRESS(SOME_FAIL, "--seed", "5");
  cr_assert_neq(number_in(json_line(other, 0), "transfers"),
                number_in(json_line(alone, 0), "transfers"));
}

Test(regression, takes_a_part_file) {
  ASSERT_STATUS(REGRESS("--part", "stimulus/parts/example.ini", "--seeds", "2", "--strict"), 0);
}

Test(regression, refuses_what_it_cannot_do) {
  static const char *const cases[][3] = {
      {"--shard", "0/2", "--shard"},         {"--shard", "3/2", "--shard"},
      {"--shard", "2", "not I/N"},           {"--shard", "1/99", "only 5 runs"},
      {"--seeds", "0", "--seeds"},           {"--skew", "scl=5ns", "has a pin scl"},
      {"--setting", "STROBE=1", "STROBE=1"}, {"--shard=1/2", "--strict", "--merge"},
      {"--merge", "a.json", "runs nothing"}, {"--json", "a.json", "only with --merge"}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    outcome result = REGRESS(ONE_CASE, cases[i][0], cases[i][1]);
    ASSERT_STATUS(result, 2);
    ASSERT_CONTAINS(result.err, cases[i][2]);
  }
}
