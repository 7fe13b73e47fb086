// The product's AC tables against the second reading, row for row and in both directions.
#include <criterion/criterion.h>
#include <string.h>

#include "tests/timing/reading.h"

// A reset table that names no bus holds on all of them.
static bool serves(const lcdv_ac_table *table, lcdv_bus bus) {
  return table->buses == LCDV_ON_RESET || table->buses & 1U << bus;
}

static bool same_grade(const lcdv_ac_table *table, const read_table *read) {
  return serves(table, read->bus) && read->of_reset == ((table->buses & LCDV_ON_RESET) != 0) &&
         table->vdd_min_mv == read->low_mv && table->vdd_max_mv == read->high_mv;
}

static bool same_row(const lcdv_ac_row *row, const read_row *read) {
  // Only writes have a data set-up and hold, and only reads an output, so the datasheets name no
  // direction there, and nor may `info`.
  bool one_way = row->quantity == LCDV_DATA_SETUP || row->quantity == LCDV_DATA_HOLD ||
                 row->quantity == LCDV_ACCESS_TIME || row->quantity == LCDV_OUTPUT_HOLD;
  return strcmp(row->symbol, read->symbol) == 0 && row->quantity == read->quantity &&
         row->direction == (one_way ? LCDV_EITHER_WAY : read->direction) && row->min == read->min &&
         row->max == read->max;
}

static const lcdv_ac_table *product_table(const read_table *read) {
  const lcdv_ac_tables *ac = read->part->ac;
  for (size_t i = 0; i < ac->table_count; i++) {
    if (same_grade(&ac->tables[i], read)) {
      return &ac->tables[i];
    }
  }
  return NULL;
}

static const read_table *reading_of(const lcdv_part *part, lcdv_bus bus,
                                    const lcdv_ac_table *table) {
  for (size_t i = 0; read_table_at(i); i++) {
    const read_table *read = read_table_at(i);
    if (read->part == part && read->bus == bus && same_grade(table, read)) {
      return read;
    }
  }
  return NULL;
}

Test(ac_tables, every_row_of_the_datasheets_is_in_the_product) {
  cr_assert_not_null(read_table_at(0));
  for (size_t i = 0; read_table_at(i); i++) {
    const read_table *read = read_table_at(i);
    const lcdv_ac_table *table = product_table(read);
    cr_expect(read->part->buses & 1U << read->bus, "%s: no such bus", read->name);
    cr_expect_not_null(table, "%s: no such table", read->name);
    for (size_t r = 0; table && r < read->row_count; r++) {
      int matches = 0;
      for (size_t p = 0; p < table->row_count; p++) {
        matches += same_row(&table->rows[p], &read->rows[r]);
      }
      if (matches != 1) {
        cr_expect_fail("%s: %d rows agree with %s", read->name, matches, read->rows[r].symbol);
      }
    }
  }
}

static void expect_rows_were_read(const lcdv_ac_table *table, const read_table *read) {
  for (size_t p = 0; p < table->row_count; p++) {
    const lcdv_ac_row *row = &table->rows[p];
    // The footnotes that derive a grade speak of the bus limits.
    bool found = read->derived && row->quantity == LCDV_LISTED_ONLY;
    for (size_t r = 0; r < read->row_count; r++) {
      found |= same_row(row, &read->rows[r]);
    }
    if (!found) {
      cr_expect_fail("%s: %s is not in the datasheet", read->name, row->symbol);
    }
    if (read->derived && row->quantity != LCDV_LISTED_ONLY && !row->inferred) {
      cr_expect_fail("%s: %s is not marked inferred", read->name, row->symbol);
    }
  }
}

Test(ac_tables, every_row_of_the_product_is_in_the_datasheets) {
  for (size_t i = 0; lcdv_part_at(i); i++) {
    const lcdv_part *part = lcdv_part_at(i);
    cr_expect_gt(part->ac->table_count, 0, "%s has no table", part->id);
    for (size_t t = 0; t < part->ac->table_count; t++) {
      const lcdv_ac_table *table = &part->ac->tables[t];
      for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
        const read_table *read = reading_of(part, bus, table);
        if (read) {
          expect_rows_were_read(table, read);
        } else if (part->buses & 1U << bus && serves(table, bus)) {
          cr_expect_fail("%s %s: the datasheet has no \"%s\" for %d-%d mV", part->id,
                         lcdv_bus_name(bus), table->source, table->vdd_min_mv, table->vdd_max_mv);
        }
      }
    }
  }
}
