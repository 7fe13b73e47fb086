#include <criterion/criterion.h>

#include "bench/parts/part_file.h"
#include "c_model/timing.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

#define EXAMPLE "stimulus/parts/example.ini"
#define EXAMPLE_RUN "stimulus/parts/example.stim"

static const lcdv_part *read_path(const char *path) {
  failure why;
  const lcdv_part *part = part_file_read(path, &why);
  cr_assert_not_null(part, "%s", why.message);
  return part;
}

static const lcdv_part *read_text(const char *text) {
  return read_path(scratch_file("part.ini", text));
}

static const char *as_ini(const lcdv_part *part) {
  char *text;
  size_t size;
  FILE *stream = open_memstream(&text, &size);
  part_file_print(stream, part);
  fclose(stream);
  return keep(text);
}

static const char *or_none(const char *text) {
  return text != NULL ? text : "(none)";
}

static void assert_same_table(const char *id, const lcdv_ac_table *a, const lcdv_ac_table *b) {
  cr_assert(a->buses == b->buses && a->vdd_min_mv == b->vdd_min_mv &&
                a->vdd_max_mv == b->vdd_max_mv && a->row_count == b->row_count,
            "%s %s", id, a->source);
  cr_assert_str_eq(a->source, b->source);
  for (size_t i = 0; i < a->row_count; i++) {
    const lcdv_ac_row *row = &a->rows[i];
    const lcdv_ac_row *copy = &b->rows[i];
    cr_assert(strcmp(row->symbol, copy->symbol) == 0 && row->quantity == copy->quantity &&
                  row->direction == copy->direction && row->min == copy->min &&
                  row->max == copy->max && strcmp(or_none(row->label), or_none(copy->label)) == 0 &&
                  strcmp(or_none(row->inferred), or_none(copy->inferred)) == 0,
              "%s %s", id, row->symbol);
  }
}

static const char *all_but_timing(const lcdv_part *part) {
  const lcdv_geometry *size = &part->geometry;
  const char *text = text_of(
      "%s '%s' %p %p %p %zu: %d %d %d %d %d %d %d, %u %d %d, %d %d %d %d %d", part->id,
      part->summary, (const void *)part->family, part->traits, (const void *)part->commands,
      part->command_count, size->segments, size->commons, size->columns, size->lines, size->duty,
      size->first_column, size->icon, part->buses, part->vdd_min_mv, part->vdd_max_mv, part->reset,
      part->has_cs, part->has_cs2, part->command_is_high, part->has_status);
  for (const char *const *alias = part->aliases; alias != NULL && *alias != NULL; alias++) {
    text = text_of("%s %s", text, *alias);
  }
  return text;
}

// Reading a file back also holds each built-in table to the reader's checks: no repeated symbol,
// no interval limited twice, no minimum above its maximum.
Test(part_file, every_built_in_part_reads_back_from_its_own_file) {
  const lcdv_part *part;
  for (size_t i = 0; (part = lcdv_part_at(i)) != NULL; i++) {
    const lcdv_part *copy = read_text(as_ini(part));
    cr_assert_str_eq(all_but_timing(copy), all_but_timing(part));
    cr_assert_neq(copy->ac, part->ac);
    cr_assert_eq(copy->ac->table_count, part->ac->table_count, "%s", part->id);
    for (size_t k = 0; k < part->ac->table_count; k++) {
      assert_same_table(part->id, &part->ac->tables[k], &copy->ac->tables[k]);
    }
    cr_assert_str_eq(as_ini(copy), as_ini(part));
  }
}

Test(part_file, info_prints_the_same_file) {
  outcome result = LCDVERIFY("info", "sed1520", "--ini");
  ASSERT_STATUS(result, 0);
  cr_assert_str_eq(result.out, as_ini(lcdv_part_named("s1d15200")));
}

Test(part_file, the_example_gives_its_own_figures) {
  const lcdv_part *part = read_path(EXAMPLE);
  cr_assert_str_eq(part->id, "example128");
  cr_assert_eq(part->buses, LCDV_ON_8080 | LCDV_ON_SPI);
  cr_assert(part->geometry.columns == 128 && part->geometry.lines == 32 && !part->geometry.icon);
  cr_assert(part->has_cs && !part->has_cs2);
  cr_assert_null(lcdv_series_of(part));

  lcdv_timing timing = lcdv_timing_for(part, LCDV_BUS_8080, 3300);
  cr_assert_eq(lcdv_timing_required(&timing, LCDV_DATA_SETUP, LCDV_WRITING), 62500);
  cr_assert_eq(lcdv_timing_required(&timing, LCDV_ACTIVE_WIDTH, LCDV_WRITING), 80 * LCDV_NS);
  cr_assert_eq(lcdv_timing_required(&timing, LCDV_ACTIVE_WIDTH, LCDV_READING), 160 * LCDV_NS);
  cr_assert_eq(lcdv_timing_release(&timing), 70 * LCDV_NS);
  cr_assert_eq(timing.rows[LCDV_RESET_TIME][LCDV_WRITING]->max, 1500 * LCDV_NS);
  timing = lcdv_timing_for(part, LCDV_BUS_SPI, 3300);
  cr_assert_eq(lcdv_timing_required(&timing, LCDV_SELECT_HOLD, LCDV_WRITING), 60 * LCDV_NS);
}

Test(part_file, a_base_alone_gives_everything_but_its_names) {
  const lcdv_part *base = lcdv_part_named("s1d15605");
  const lcdv_part *part = read_text("base = SED1565");
  cr_assert_str_eq(part->id, "s1d15605-custom");
  cr_assert_null(part->aliases[0]);
  cr_assert(part->ac == base->ac && part->commands == base->commands);
  cr_assert_eq(part->geometry.segments, 132);
}

Test(part_file, one_table_replaces_all_of_the_base) {
  const lcdv_part *part = read_text("[timing spi]\ntSCYC = 1us\n[part]\nbase = s1d15605\n");
  cr_assert_eq(lcdv_timing_for(part, LCDV_BUS_SPI, 5000).bus_table->row_count, 1);
  cr_assert_null(lcdv_timing_for(part, LCDV_BUS_8080, 5000).bus_table);
}

Test(part_file, loose_typing_reads_as_the_clean_file) {
  const char *clean = as_ini(read_text("[part]\nbase = st7567\nid = mine\nbuses = 8080 spi\n"
                                       "vdd_max = 3.6\n[pins]\nstatus = no\n"
                                       "[timing 8080 2.4-3.3 V]\n"
                                       "tCCLW = active-width write min 1.5 us\n"
                                       "tOH8 = output-hold min 5 ns max 50 ns\n"));
  const char *loose = "\xEF\xBB\xBF; saved by Notepad\r\n [ PART ]  # heading\r\n"
                      "\tBase\t=\t\"ST7567\"\r\n  ID:\u00A0Mine\r\n\r\nBUSES=SPI,8080\r\n"
                      "VDD_MAX = 3,6v ; volts\r\n[Pins]\r\nStatus = FALSE\r\n"
                      "[Timing\t8080, 2,4V to 3300mV]\r\n"
                      "TCCLW = Active-Width, Write, MIN 1,5\u00B5s\r\n"
                      "toh8=min5ns, max50NS";
  cr_assert_str_eq(as_ini(read_text(loose)), clean);
}

Test(part_file, utf16_reads_as_the_clean_file) {
  size_t size;
  const char *text = read_file(EXAMPLE, &size);
  unsigned char *wide = keep(calloc(size + 1, 2));
  wide[0] = 0xFF;
  wide[1] = 0xFE;
  for (size_t i = 0; i < size; i++) {
    wide[2 + 2 * i] = (unsigned char)text[i];
  }
  cr_assert_str_eq(as_ini(read_path(scratch_bytes("wide.ini", wide, 2 * size + 2))),
                   as_ini(read_path(EXAMPLE)));
}

Test(part_file, a_run_is_timed_and_judged_by_the_file) {
  static const char *const buses[][2] = {{"8080", "tDS"}, {"spi", "tSDS"}};
  for (size_t i = 0; i < LCDV_COUNT(buses); i++) {
    outcome result = LCDVERIFY("run", EXAMPLE_RUN, "--bus", buses[i][0], "--json");
    ASSERT_STATUS(result, 0);
    cr_assert_str_eq(string_in(json_line(result, 0), "controller"), "example128");
    cr_assert_not_null(margin_in(json_line(result, 0), buses[i][1]));
  }
  // 30 ns off an 80 ns strobe breaks the file's 62.5 ns, but not the 40 ns of its base.
  outcome late = LCDVERIFY("run", EXAMPLE_RUN, "--skew", "d=30ns", "--json");
  ASSERT_STATUS(late, 1);
  const cJSON *finding = finding_in(json_line(late, 0), "tDS");
  cr_assert_not_null(finding, "%s", late.out);
  cr_assert_eq(number_in(finding, "limit_ns"), 62.5);
  cr_assert_eq(number_in(finding, "measured_ns"), 50);
}
