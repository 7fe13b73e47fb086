#include <criterion/criterion.h>

#include "bench/parts/part_file.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

#define PAGED "base = s1d15605\n"
#define GEOMETRY PAGED "[geometry]\n"
#define TABLE PAGED "[timing 8080]\n"

typedef struct {
  const char *text;
  int line;
  const char *cause;
} refusal;

static void expect_refusals(const refusal *cases, size_t count) {
  for (const refusal *each = cases; each < cases + count; each++) {
    failure why = {""};
    cr_expect_null(part_file_read(scratch_file("bad.ini", each->text), &why), "%s", each->text);
    cr_expect(strstr(why.message, text_of("bad.ini:%d: ", each->line)) != NULL &&
                  strstr(why.message, each->cause) != NULL,
              "expected line %d and \"%s\", got \"%s\"", each->line, each->cause, why.message);
  }
}

Test(part_file_refusal, broken_syntax) {
  const refusal cases[] = {
      {"", 1, "no base"},
      {PAGED "\n# note\nsegments 128\n", 4, "key = value"},
      {PAGED "stray", 2, "key = value"},
      {PAGED "[geometry\n", 2, "not a heading"},
      {PAGED "[geometry] lines = 8\n", 2, "not a heading"},
      {PAGED "[timing 8080 6800 spi 2.70000000000-4.5000000000000 V]\n", 2, "not a heading"},
      {PAGED "[geometri]\n", 2, "unknown section [geometri]"},
      {text_of(PAGED "summary = %0300d\n", 0), 2, "longer than"},
  };
  expect_refusals(cases, LCDV_COUNT(cases));
}

Test(part_file_refusal, wrong_keys_and_values) {
  static const refusal cases[] = {
      {"format = 2\nnew_key = 1\n", 1, "format '2' is unknown"},
      {"\nbase = s1d1565\n", 2, "s1d15605"},
      {PAGED "BASE = st7567\n", 2, "already given on line 1"},
      {PAGED "colour = red\n", 2, "unknown key 'colour'"},
      {PAGED "= 3\n", 2, "unknown key"},
      {PAGED "lines = 8\n", 2, "belongs under [geometry]"},
      {PAGED "id =\n", 2, "missing"},
      {PAGED "id = my chip\n", 2, "not a name"},
      {PAGED "aliases = a b c d e f g h i\n", 2, "at most 8"},
      {PAGED "buses = i2c\n", 2, "'i2c' is not a bus"},
      {PAGED "buses = spi spi\n", 2, "twice"},
      {PAGED "buses = ,\n", 2, "at least one"},
      {PAGED "vdd_max = 33\n", 2, "not a logic supply"},
      {PAGED "vdd_max = 3.3A\n", 2, "not a voltage"},
      {PAGED "[pins]\ncs = maybe\n", 3, "neither yes nor no"},
      {PAGED "[pins]\nreset = high\n", 3, "picks-bus"},
      {GEOMETRY "segments = 0\n", 3, "outside 1 to 256"},
      {GEOMETRY "lines = 6.4\n", 3, "not a whole"},
  };
  expect_refusals(cases, LCDV_COUNT(cases));
}

Test(part_file_refusal, impossible_parts) {
  static const refusal cases[] = {
      {PAGED "vdd_min = 6\nid = x\n", 2, "above vdd_max"},
      {PAGED "buses = spi3\n", 2, "do not work on spi3"},
      {PAGED "buses = stream\n", 2, "do not work on stream"},
      {"base = hd44780\nbuses = spi\n", 2, "do not work on spi"},
      {"base = hd44780\n[geometry]\ncolumns = 160\n", 3, "must stay 80"},
      {"base = s1d15700\n[pins]\nstatus = yes\n", 3, "must stay no"},
      {PAGED "[pins]\ncs = no\n", 3, "needs `cs = yes`"},
      {PAGED "[pins]\nreset = none\n", 3, "reset pin"},
      {PAGED "[pins]\nreset = picks-bus\n", 3, "only 8080 or 6800"},
      {GEOMETRY "lines = 65\n", 3, "whole pages"},
      {GEOMETRY "first_column = 1\nicon = yes\n", 3, "132 segments from column 1"},
      {GEOMETRY "duty = 65\n", 3, "duty of 65"},
      {GEOMETRY "icon = no\n", 3, "65 commons"},
      {GEOMETRY "commons = 1\n", 3, "icon's"},
      {GEOMETRY "lines = 128\n", 3, "address 16 pages, and these lines need 17"},
      {"base = s1d15200\n[geometry]\ncolumns = 129\n", 3, "address 128 columns"},
  };
  expect_refusals(cases, LCDV_COUNT(cases));
}

Test(part_file_refusal, wrong_tables) {
  static const refusal cases[] = {
      {PAGED "[timing]\n", 2, "needs a bus"},
      {PAGED "[timing 3.3]\n", 2, "needs a bus"},
      {PAGED "[timing 8088]\n", 2, "'8088' is not a bus"},
      {PAGED "[timing spi3]\n", 2, "no spi3 bus"},
      {PAGED "[timing spi 4.5-2.7]\n", 2, "lower supply comes first"},
      {PAGED "[timing spi 2.7-]\n", 2, "not a voltage"},
      {PAGED "[timing spi 6-7]\n", 2, "outside the part's supply"},
      {"base = hd44780\n[timing reset]\n", 2, "no reset pin"},
      {TABLE, 2, "no limit"},
      {TABLE "tr = 15ns\n", 3, "`min TIME`, `max TIME` or both"},
      {TABLE "tr = max 15ns\n", 2, "no limit"},
      {TABLE "tDS8 = 1ns\n[timing 6800 8080 1.8-5.5]\n", 4, "same bus and supply"},
  };
  expect_refusals(cases, LCDV_COUNT(cases));
}

Test(part_file_refusal, wrong_rows) {
  static const refusal cases[] = {
      {TABLE "tDS8 =\n", 3, "missing"},
      {TABLE "tDS8 = 40\n", 3, "not a time"},
      {TABLE "tDS8 = 40ns 50ns\n", 3, "not a time"},
      {TABLE "tDS8 = 1,000ns\n", 3, "thousands"},
      {TABLE "tDS8 = -1ns\n", 3, "negative"},
      {TABLE "tDS8 = 2s\n", 3, "1 s"},
      {TABLE "tDS8 = max 40ns\n", 3, "takes no max"},
      {TABLE "tACC8 = min 40ns\n", 3, "takes no min"},
      {TABLE "tOH8 = min 2ns max 1ns\n", 3, "above max"},
      {TABLE "tOH8 = 2ns max 9ns\n", 3, "before max"},
      {TABLE "tX = 40ns\n", 3, "what it limits"},
      {TABLE "tDS8 = data-setpu 40ns\n", 3, "data-setup"},
      {TABLE "tX = select-hold 40ns\n", 3, "does not belong"},
      {TABLE "tX = reset-width 40ns\n", 3, "does not belong"},
      {TABLE "tX = data-hold read 40ns\n", 3, "no separate read"},
      {PAGED "[timing spi]\ntX = cycle write 40ns\n", 3, "no separate write"},
      {TABLE "tPW(W) = cycle 40ns\n", 3, "not a symbol"},
      {TABLE "tDS8 = 1ns\nTDS8 = 2ns\n", 4, "already in this table"},
      {TABLE "tCCLW = 1ns\ntW = both-widths 2ns\n", 4, "same interval as tCCLW"},
      {TABLE "tDS8.inferred = why\ntDS8 = 1ns\n", 3, "may follow its row"},
      {TABLE "tDS8 = 1ns\ntDS8.label = what\n", 4, "unknown key"},
      {TABLE "source = a\nsource = b\n", 4, "already in this table"},
      {"base = s1d15700\n[timing stream]\ntDF = max 1ns\n", 3, "window around 0"},
  };
  expect_refusals(cases, LCDV_COUNT(cases));
}

Test(part_file_refusal, too_many_rows_tables_or_lines) {
  const char *rows = TABLE;
  const char *tables = PAGED;
  for (int i = 0; i < 49; i++) {
    rows = text_of("%st%d = listed max 1ns\n", rows, i);
    tables = text_of("%s[timing spi 2.%02d]\ntSCYC = 1us\n", tables, i);
  }
  const char *lines = "[part]\n";
  for (int i = 0; i < 13; i++) {
    lines = text_of("%s%s", lines, lines);
  }
  const refusal cases[] = {
      {rows, 51, "at most 48 rows"}, {tables, 98, "at most 48 tables"}, {lines, 4097, "4096"}};
  expect_refusals(cases, LCDV_COUNT(cases));
}

Test(part_file_refusal, the_command_exits_with_2) {
  outcome result = LCDVERIFY("info", "--part", scratch_file("bad.ini", GEOMETRY "duty = 99\n"));
  ASSERT_STATUS(result, 2);
  ASSERT_CONTAINS(result.err, "bad.ini:3: a duty of 99");
}
