#include "tests/timing/reading.h"

#include <criterion/criterion.h>
#include <glob.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/files.h"

enum { MAX_TABLES = 1024, MAX_WORDS = 12 };

typedef struct {
  const char *words[MAX_WORDS];
  size_t count;
} line;

// A table as its file has it: for several parts, buses and grades.
typedef struct {
  line parts, heading, rows[MAX_READ_ROWS];
  size_t row_count;
} printed_table;

static read_table tables[MAX_TABLES];
static size_t table_count;

static const char *const quantity_names[] = {
    [LCDV_CYCLE] = "cycle",
    [LCDV_ACTIVE_WIDTH] = "active",
    [LCDV_IDLE_WIDTH] = "idle",
    [LCDV_ADDRESS_SETUP] = "address-setup",
    [LCDV_ADDRESS_HOLD] = "address-hold",
    [LCDV_DATA_SETUP] = "data-setup",
    [LCDV_DATA_HOLD] = "data-hold",
    [LCDV_SELECT_SETUP] = "select-setup",
    [LCDV_SELECT_HOLD] = "select-hold",
    [LCDV_SELECT_WIDTH] = "select-width",
    [LCDV_DESELECT_WIDTH] = "deselect-width",
    [LCDV_CLOCK_TO_LATCH] = "clock-to-latch",
    [LCDV_LATCH_TO_CLOCK] = "latch-to-clock",
    [LCDV_LATCH_HIGH] = "latch-high",
    [LCDV_LATCH_LOW] = "latch-low",
    [LCDV_FRAME_SETUP] = "frame-setup",
    [LCDV_FRAME_HOLD] = "frame-hold",
    [LCDV_ENABLE_SETUP] = "enable-setup",
    [LCDV_POLARITY_SKEW] = "polarity-skew",
    [LCDV_RESET_WIDTH] = "reset-width",
    [LCDV_RESET_TIME] = "reset-time",
    [LCDV_ACCESS_TIME] = "access",
    [LCDV_OUTPUT_HOLD] = "output-hold",
    [LCDV_BOTH_WIDTHS] = "both-widths",
    [LCDV_LISTED_ONLY] = "listed",
};

static void require_room(size_t index, size_t count) {
  if (index >= count) {
    cr_assert_fail("a reading has too few cells, or too many rows or words");
  }
}

// Whether `text` is `word`, alone or followed by `separator`.
static bool begins_with(const char *text, const char *word, char separator) {
  size_t length = strlen(word);
  return strncmp(text, word, length) == 0 && (text[length] == '\0' || text[length] == separator);
}

static lcdv_quantity parse_quantity(const char *word) {
  for (size_t i = 0; i < LCDV_COUNT(quantity_names); i++) {
    if (quantity_names[i] && begins_with(word, quantity_names[i], '/')) {
      return (lcdv_quantity)i;
    }
  }
  cr_assert_fail("no quantity is named %s", word);
  return LCDV_LISTED_ONLY;
}

static lcdv_direction parse_direction(const char *word, lcdv_quantity quantity) {
  if (strstr(word, "/read") || quantity == LCDV_ACCESS_TIME || quantity == LCDV_OUTPUT_HOLD) {
    return LCDV_READING;
  }
  bool of_data = quantity == LCDV_DATA_SETUP || quantity == LCDV_DATA_HOLD;
  return strstr(word, "/write") || of_data ? LCDV_WRITING : LCDV_EITHER_WAY;
}

static read_row parse_row(const line *text, size_t grade, long percent) {
  require_room(2 + grade, text->count);
  const char *cell = text->words[2 + grade];
  const char *dots = strstr(cell, "..");
  lcdv_time unit = LCDV_NS * (100 + percent) / 100;
  read_row row = {.quantity = parse_quantity(text->words[1]),
                  .min = dots == cell ? LCDV_NO_LIMIT : strtol(cell, NULL, 10) * unit,
                  .max = dots ? strtol(dots + 2, NULL, 10) * unit : LCDV_NO_LIMIT};
  row.direction = parse_direction(text->words[1], row.quantity);
  return row;
}

static void add_rows(read_table *table, const char *symbols, read_row row) {
  for (size_t length = 0; *symbols; symbols += length + (symbols[length] == ',')) {
    length = strcspn(symbols, ",");
    (void)snprintf(row.symbol, sizeof row.symbol, "%.*s", (int)length, symbols);
    require_room(table->row_count, MAX_READ_ROWS);
    table->rows[table->row_count++] = row;
  }
}

// Several blocks of the files may add to one table.
static read_table *find_or_add(const read_table *table) {
  for (size_t i = 0; i < table_count; i++) {
    if (strcmp(tables[i].name, table->name) == 0) {
      return &tables[i];
    }
  }
  require_room(table_count, MAX_TABLES);
  tables[table_count] = *table;
  return &tables[table_count++];
}

static void add_grade(const printed_table *printed, size_t grade, read_table table) {
  char *rest = NULL;
  table.low_mv = (int)lround(1000 * strtod(printed->heading.words[2 + grade], &rest));
  table.high_mv = *rest == '-' ? (int)lround(1000 * strtod(rest + 1, &rest)) : table.low_mv;
  table.derived = *rest == '+';
  long percent = strtol(rest, NULL, 10);
  (void)snprintf(table.name, sizeof table.name, "%s %s%s %d-%d mV", table.part->id,
                 lcdv_bus_name(table.bus), table.of_reset ? " reset" : "", table.low_mv,
                 table.high_mv);
  read_table *whole = find_or_add(&table);
  for (size_t i = 0; i < printed->row_count; i++) {
    const line *row = &printed->rows[i];
    add_rows(whole, row->words[0], parse_row(row, grade - table.derived, percent));
  }
}

static void add_buses(const printed_table *printed, const lcdv_part *part) {
  const char *buses = text_of(",%s,", printed->heading.words[1]);
  for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
    bool named = strstr(buses, text_of(",%s,", lcdv_bus_name(bus))) != NULL;
    if (named || (strcmp(buses, ",reset,") == 0 && part->buses & 1U << bus)) {
      read_table table = {.part = part, .bus = bus, .of_reset = strstr(buses, ",reset,") != NULL};
      for (size_t grade = 0; 2 + grade < printed->heading.count; grade++) {
        add_grade(printed, grade, table);
      }
    }
  }
}

static void add_parts(printed_table *printed) {
  for (size_t i = 1; printed->row_count > 0 && i < printed->parts.count; i++) {
    const char *id = printed->parts.words[i];
    cr_expect_not_null(lcdv_part_named(id), "there is no part %s", id);
    for (size_t index = 0; lcdv_part_at(index); index++) {
      if (begins_with(lcdv_part_at(index)->id, id, '-')) {
        add_buses(printed, lcdv_part_at(index));
      }
    }
  }
  printed->row_count = 0;
}

static line split(char *text) {
  line result = {0};
  char *rest = NULL;
  for (char *word = strtok_r(text, " ", &rest); word && *word != '#';
       word = strtok_r(NULL, " ", &rest)) {
    require_room(result.count, MAX_WORDS);
    result.words[result.count++] = word;
  }
  return result;
}

static void load(const char *path) {
  printed_table printed = {0};
  char *rest = keep(strdup(read_file(path, NULL)));
  while (rest) {
    line next = split(strsep(&rest, "\n"));
    if (next.count == 0) {
      continue;
    }
    if (strcmp(next.words[0], "parts") == 0) {
      add_parts(&printed);
      printed.parts = next;
    } else if (strcmp(next.words[0], "table") == 0) {
      add_parts(&printed);
      printed.heading = next;
    } else {
      require_room(printed.row_count, MAX_READ_ROWS);
      printed.rows[printed.row_count++] = next;
    }
  }
  add_parts(&printed);
}

const read_table *read_table_at(size_t index) {
  if (table_count == 0) {
    glob_t files;
    cr_assert_eq(glob("tests/timing/readings/*.txt", 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
      load(files.gl_pathv[i]);
    }
    globfree(&files);
  }
  return index < table_count ? &tables[index] : NULL;
}

bool row_limits(const read_row *row, lcdv_quantity quantity, lcdv_direction direction) {
  bool is_width = quantity == LCDV_ACTIVE_WIDTH || quantity == LCDV_IDLE_WIDTH;
  return (row->quantity == quantity || (is_width && row->quantity == LCDV_BOTH_WIDTHS)) &&
         (row->direction == direction || row->direction == LCDV_EITHER_WAY);
}

const read_row *row_of(const read_table *table, lcdv_quantity quantity, lcdv_direction direction) {
  for (size_t i = 0; i < table->row_count; i++) {
    if (row_limits(&table->rows[i], quantity, direction)) {
      return &table->rows[i];
    }
  }
  return NULL;
}

lcdv_time limit_of(const read_table *table, lcdv_quantity quantity, lcdv_direction direction) {
  const read_row *row = row_of(table, quantity, direction);
  if (!row) {
    return 0;
  }
  return row->max == LCDV_NO_LIMIT ? row->min : row->max;
}

int supply_of(const read_table *table) {
  return table->low_mv + (table->high_mv > table->low_mv);
}
