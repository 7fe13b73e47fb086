#include <criterion/criterion.h>

#include "c_model/part.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

static const cJSON *json_of(outcome result) {
  ASSERT_STATUS(result, 0);
  return json_line(result, 0);
}

static const char *printed(const cJSON *object, const char *key) {
  return keep(cJSON_PrintUnformatted(cJSON_GetObjectItem(object, key)));
}

// "2.7-4.5 40..null " for each row with that bus and symbol.
static const char *grades_of(const cJSON *part, const char *bus, const char *symbol) {
  const char *list = "";
  const cJSON *row;
  cJSON_ArrayForEach(row, cJSON_GetObjectItem(part, "timing")) {
    if (strcmp(string_in(row, "bus"), bus) == 0 && strcmp(string_in(row, "symbol"), symbol) == 0) {
      list = text_of("%s%g-%g %s..%s%s ", list, number_in(row, "vdd_min"),
                     number_in(row, "vdd_max"), printed(row, "min_ns"), printed(row, "max_ns"),
                     cJSON_IsTrue(cJSON_GetObjectItem(row, "inferred")) ? "?" : "");
    }
  }
  return list;
}

Test(list, names_every_part_as_text_and_as_json) {
  outcome text = LCDVERIFY("list");
  ASSERT_STATUS(text, 0);
  const cJSON *array = json_of(LCDVERIFY("list", "--json"));
  int count = 0;
  for (const lcdv_part *part; (part = lcdv_part_at((size_t)count)) != NULL; count++) {
    ASSERT_CONTAINS(text.out, text_of("\n%s ", part->id));
    cr_assert_str_eq(string_in(cJSON_GetArrayItem(array, count), "id"), part->id);
  }
  cr_assert_gt(count, 30);
  cr_assert_eq(cJSON_GetArraySize(array), count);
  ASSERT_CONTAINS(text.out, "sed1565");
}

Test(info, json_has_the_fixed_keys_under_an_old_name) {
  const cJSON *part = json_of(LCDVERIFY("info", "SED1565", "--json"));
  cr_assert_str_eq(string_in(part, "id"), "s1d15605");
  cr_assert_str_eq(printed(part, "aliases"), "[\"sed1565\"]");
  cr_assert_str_eq(printed(part, "buses"), "[\"8080\",\"6800\",\"spi\"]");
  cr_assert_eq(number_in(part, "segments"), 132);
  cr_assert_eq(number_in(part, "commons"), 65);
  cr_assert_str_eq(grades_of(part, "8080", "tDS8"),
                   "4.5-5.5 30..null 2.7-4.5 40..null 1.8-2.7 80..null ");
  cr_assert_str_eq(grades_of(part, "6800", "tOH6"),
                   "4.5-5.5 10..50? 2.7-4.5 10..100 1.8-2.7 10..200 ");
  cr_assert_str_eq(grades_of(part, "reset", "tR"),
                   "4.5-5.5 null..500 2.7-4.5 null..1000 1.8-2.7 null..1500 ");
}

Test(info, a_table_of_two_buses_is_listed_once_for_each) {
  const cJSON *part = json_of(LCDVERIFY("info", "s6a0071", "--json"));
  cr_assert_str_eq(grades_of(part, "6800", "tD"), "4.5-5.5 null..120 2.4-3.6 null..600 ");
  cr_assert_str_eq(grades_of(part, "6800-4bit", "tD"), grades_of(part, "6800", "tD"));
}

Test(info, a_reset_table_of_one_bus_is_listed_as_reset) {
  const cJSON *part = json_of(LCDVERIFY("info", "s1d15210", "--json", "--bus", "8080"));
  cr_assert_str_eq(grades_of(part, "reset", "tRW8"), "4.5-5.5 1000..null 2.7-4.5 2000..null ");
  cr_assert_str_eq(grades_of(part, "8080", "tRW8"), "");
  cr_assert_str_eq(grades_of(part, "reset", "tRW6"), "");
  cr_assert_str_eq(grades_of(part, "6800", "tCYC6"), "");
}

Test(info, vdd_shows_the_one_grade_in_force) {
  static const char *const cases[][4] = {
      {"s1d15605", "3.3", "tCYC8", "2.7-4.5 300..null "},
      {"s1d15605", "2,7V", "tCYC8", "1.8-2.7 1000..null "}, // the narrower of two
      {"st7565r", "3.0", "tCYC8", "2.7-2.7 400..null "},    // the next slower
      {"s1d15300", "2.7", "tAH8", "2.7-4.5 19..null "},
      {"s1d15300", "2.5", "tAH8", "2.4-4.5 24.7..null? "}, // from the note under the table
      {"s1d15400", "3.3", "tCYC8", "3-3 2000..null? "},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    const cJSON *part = json_of(LCDVERIFY("info", cases[i][0], "--json", "--vdd", cases[i][1]));
    cr_expect_str_eq(grades_of(part, "8080", cases[i][2]), cases[i][3], "%s at %s: %s", cases[i][0],
                     cases[i][1], grades_of(part, "8080", cases[i][2]));
  }
}

Test(info, text_has_commands_limits_and_the_reasons_for_inferred_rows) {
  outcome result = LCDVERIFY("info", "s1d15400", "--vdd", "5");
  ASSERT_STATUS(result, 0);
  ASSERT_CONTAINS(result.out, "73 segments x 4 commons");
  ASSERT_CONTAINS(result.out, "AE-AF  1010111x");
  ASSERT_CONTAINS(result.out, "strobe width, write               min 80 ns *1\n");
  ASSERT_CONTAINS(result.out, "*1 inferred: the cell reads 8 ns");
  cr_assert_null(strstr(result.out, "3.0 V"));
}

Test(info, says_where_no_table_holds) {
  ASSERT_CONTAINS(LCDVERIFY("info", "lcd65x132").out, "Timing: 8080, 6800\n  not specified");
  ASSERT_CONTAINS(LCDVERIFY("info", "s6a0071", "--vdd", "4").out, "no printed grade covers 4 V");
}

Test(info, refuses_wrong_usage_with_the_cause) {
  const struct {
    outcome result;
    const char *cause;
  } cases[] = {
      {LCDVERIFY("info"), "takes one part"},
      {LCDVERIFY("info", "s1d15605", "st7567"), "takes one part"},
      {LCDVERIFY("info", "s1d1565"), "s1d15605"},
      {LCDVERIFY("info", "s1d15e00"), "part file"},
      {LCDVERIFY("info", "s1d15200", "--bus", "spi"), "8080, 6800"},
      {LCDVERIFY("info", "s6b0716", "--vdd", "5"), "3.6 V"},
      {LCDVERIFY("info", "st7567", "--ini", "--json"), "--ini"},
      {LCDVERIFY("info", "no-such-file.ini"), "no-such-file.ini"},
      {LCDVERIFY("list", "st7567"), "lcdverify info st7567"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    ASSERT_STATUS(cases[i].result, 2);
    ASSERT_CONTAINS(cases[i].result.err, cases[i].cause);
    cr_assert_str_empty(cases[i].result.out);
  }
}
