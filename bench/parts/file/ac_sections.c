// The sections of a part file that are AC tables: `[timing 8080 2.7-4.5 V]`.
#include <string.h>
#include <strings.h>

#include "bench/parts/file/draft.h"
#include "bench/parts/part_view.h"
#include "vcd/io/text_file.h"

#define HEADING_WORD "timing"

bool is_ac_section(const char *section) {
  size_t length = strlen(HEADING_WORD);
  return strncasecmp(section, HEADING_WORD, length) == 0 &&
         (section[length] == ' ' || section[length] == '\0');
}

// "2.7-4.5 V", "2.7 V to 4.5 V" or "3.3".
static bool read_grade(char *text, lcdv_ac_table *table, failure *why) {
  static const char *const separators[] = {"-", "\u2013", "to"};
  char *high = text;
  for (size_t i = 0; i < LCDV_COUNT(separators) && high == text; i++) {
    char *separator = strcasestr(text, separators[i]);
    if (separator != NULL) {
      *separator = '\0';
      high = separator + strlen(separators[i]);
    }
  }
  if (!read_supply(text_trim(text), &table->vdd_min_mv, why) ||
      !read_supply(text_trim(high), &table->vdd_max_mv, why)) {
    return false;
  }
  return table->vdd_min_mv <= table->vdd_max_mv || fail(why, "the lower supply comes first");
}

// A bus such as 8080 starts with more digits than any voltage does.
static bool starts_grade(const char *text) {
  size_t digits = strspn(text, "0123456789");
  return digits == 1 || digits == 2;
}

static bool read_heading(char *text, const lcdv_part *part, lcdv_ac_table *table, failure *why) {
  text += strlen(HEADING_WORD);
  for (text += strspn(text, " ,"); *text != '\0' && !starts_grade(text);
       text += strspn(text, " ,")) {
    const char *word = strtok_r(text, " ,", &text);
    if (lcdv_same_name(word, "reset")) {
      table->buses |= LCDV_ON_RESET;
    } else if (!read_bus(word, &table->buses, why)) {
      return false;
    }
  }
  if (table->buses == 0) {
    return fail(why, "the heading needs a bus or `reset`, as in [timing 8080 2.7-4.5 V]");
  }
  table->vdd_min_mv = part->vdd_min_mv;
  table->vdd_max_mv = part->vdd_max_mv;
  return *text == '\0' || read_grade(text, table, why);
}

static bool is_within_supply(const lcdv_ac_table *table, const lcdv_part *part) {
  return table->vdd_min_mv <= part->vdd_max_mv && table->vdd_max_mv >= part->vdd_min_mv;
}

static bool is_same_grade(const lcdv_ac_table *a, const lcdv_ac_table *b) {
  unsigned buses = a->buses & b->buses & ~(unsigned)LCDV_ON_RESET;
  bool share_a_bus = buses != 0 || a->buses == LCDV_ON_RESET || b->buses == LCDV_ON_RESET;
  return share_a_bus && (a->buses & LCDV_ON_RESET) == (b->buses & LCDV_ON_RESET) &&
         a->vdd_min_mv == b->vdd_min_mv && a->vdd_max_mv == b->vdd_max_mv;
}

static bool check_heading(const part_draft *draft, const lcdv_ac_table *table, failure *why) {
  const lcdv_part *part = &draft->part;
  unsigned lacking = table->buses & ~(part->buses | LCDV_ON_RESET);
  if (lacking != 0) {
    return fail(why, "the part has no %s bus: add it to `buses`, or remove this table",
                lcdv_bus_name(first_bus(lacking)));
  }
  if (table->buses & LCDV_ON_RESET && part->reset == LCDV_RESET_NONE) {
    return fail(why, "the part has no reset pin for this table to limit");
  }
  if (!is_within_supply(table, part)) {
    return fail(why, "this grade lies outside the part's supply, %s: widen that, or remove this",
                supply_phrase(part->vdd_min_mv, part->vdd_max_mv).text);
  }
  for (const lcdv_ac_table *earlier = draft->tables; earlier < table; earlier++) {
    if (is_same_grade(earlier, table)) {
      return fail(why, "an earlier table has the same bus and supply");
    }
  }
  return true;
}

static bool is_width(lcdv_quantity quantity) {
  return quantity == LCDV_ACTIVE_WIDTH || quantity == LCDV_IDLE_WIDTH;
}

static bool limit_the_same(const lcdv_ac_row *a, const lcdv_ac_row *b) {
  bool same_quantity = a->quantity == b->quantity ||
                       (a->quantity == LCDV_BOTH_WIDTHS && is_width(b->quantity)) ||
                       (b->quantity == LCDV_BOTH_WIDTHS && is_width(a->quantity));
  bool same_way = a->direction == b->direction || a->direction == LCDV_EITHER_WAY ||
                  b->direction == LCDV_EITHER_WAY;
  return same_quantity && same_way && a->quantity != LCDV_LISTED_ONLY;
}

static bool add_row(const part_draft *draft, lcdv_ac_table *table, lcdv_ac_row *rows,
                    const ini_line *line, failure *why) {
  if (table->row_count == MAX_ROWS) {
    return fail(why, "a table has at most %d rows", MAX_ROWS);
  }
  lcdv_ac_row *row = &rows[table->row_count];
  if (!read_ac_row(draft->base, table->buses, line, row, why)) {
    return false;
  }
  for (const lcdv_ac_row *earlier = rows; earlier < row; earlier++) {
    if (lcdv_same_name(earlier->symbol, row->symbol)) {
      return fail(why, "%s is already in this table; a read and a write value are %s_R and %s_W",
                  row->symbol, row->symbol, row->symbol);
    }
    if (limit_the_same(earlier, row)) {
      return fail(why, "%s limits the same interval as %s", row->symbol, earlier->symbol);
    }
  }
  table->row_count++;
  return true;
}

// Where `source`, `SYMBOL.label` or `SYMBOL.inferred` goes; NULL if the key is none of them.
static const char **remark_field(lcdv_ac_table *table, lcdv_ac_row *rows, const char *key) {
  if (lcdv_same_name(key, "source")) {
    return &table->source;
  }
  for (lcdv_ac_row *row = rows; row < rows + table->row_count; row++) {
    size_t length = strlen(row->symbol);
    if (strncasecmp(key, row->symbol, length) != 0) {
      continue;
    }
    if (lcdv_same_name(key + length, ".inferred")) {
      return &row->inferred;
    }
    if (lcdv_same_name(key + length, ".label") && row->quantity == LCDV_LISTED_ONLY) {
      return &row->label;
    }
  }
  return NULL;
}

static bool add_remark(lcdv_ac_table *table, lcdv_ac_row *rows, const ini_line *heading,
                       const ini_line *line, failure *why) {
  const char **field = remark_field(table, rows, line->key);
  if (field == NULL) {
    return fail(why,
                "unknown key '%.60s': SYMBOL.inferred may follow its row, and SYMBOL.label a "
                "listed one",
                line->key);
  }
  for (const ini_line *earlier = heading + 1; earlier < line; earlier++) {
    if (lcdv_same_name(earlier->key, line->key)) {
      return fail(why, "%s is already in this table", line->key);
    }
  }
  *field = line->value;
  return true;
}

static bool limits_anything(const lcdv_ac_table *table) {
  for (size_t i = 0; i < table->row_count; i++) {
    if (lcdv_row_is_checked(&table->rows[i])) {
      return true;
    }
  }
  return false;
}

bool read_ac_section(part_draft *draft, const ini_line *heading, size_t key_count, failure *why) {
  if (draft->ac.table_count == MAX_TABLES) {
    return fail(why, "a part has at most %d tables", MAX_TABLES);
  }
  lcdv_ac_row *rows = draft->rows[draft->ac.table_count];
  lcdv_ac_table *table = &draft->tables[draft->ac.table_count++];
  *table = (lcdv_ac_table){.source = "part file", .rows = rows};
  draft->ac.tables = draft->tables;
  draft->part.ac = &draft->ac;
  if (!read_heading(heading->section, &draft->part, table, why) ||
      !check_heading(draft, table, why)) {
    return false;
  }
  for (const ini_line *line = heading + 1; line <= heading + key_count; line++) {
    draft->line = line->number;
    if (line->value[0] == '\0') {
      return fail(why, "%.60s: the value is missing", line->key);
    }
    bool is_remark = strchr(line->key, '.') != NULL || lcdv_same_name(line->key, "source");
    if (is_remark ? !add_remark(table, rows, heading, line, why)
                  : !add_row(draft, table, rows, line, why)) {
      return false;
    }
  }
  draft->line = heading->number;
  return limits_anything(table) || fail(why, "this table has no limit that can be checked");
}

void print_ac_sections(FILE *out, const lcdv_part *part) {
  part_view view = whole_part(part);
  for (size_t i = 0; i < part->ac->table_count; i++) {
    const lcdv_ac_table *table = &part->ac->tables[i];
    unsigned buses = view_shows(&view, table);
    if (buses == 0 || !is_within_supply(table, part)) {
      continue;
    }
    fprintf(out, "\n[" HEADING_WORD " %s %s]\nsource = %s\n", buses_phrase(buses, " ").text,
            supply_phrase(table->vdd_min_mv, table->vdd_max_mv).text, table->source);
    for (size_t k = 0; k < table->row_count; k++) {
      print_ac_row(out, &table->rows[k]);
    }
  }
}
