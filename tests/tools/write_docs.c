// Usage: write_docs FOLDER
// Writes the pages of the manual that follow from the part data and the rule lists.
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "bench/cosim/rules.h"
#include "bench/dropin/dropin.h"
#include "bench/dut/verdict.h"
#include "bench/parts/part_view.h"
#include "bench/report/picture_check.h"
#include "bench/report/session.h"
#include "c_model/bus/rules.h"
#include "c_model/model.h"
#include "vcd/io/output_file.h"

enum { PAGE_WIDTH = 100 };

// ---- Parts --------------------------------------------------------------------------------------

static void print_part_cells(FILE *out, const lcdv_part *part) {
  fprintf(out, "| `%s` | %s | %d x %d | %s | %s | %s |", part->id, aliases_phrase(part, ", ").text,
          part->geometry.segments, part->geometry.commons, memory_phrase(part).text,
          buses_phrase(part->buses, ", ").text,
          supply_phrase(part->vdd_min_mv, part->vdd_max_mv).text);
}

static void print_part_headings(FILE *out, const char *last) {
  fprintf(out, "| Part | Also called | SEG x COM | RAM | Buses | Supply | %s |\n", last);
  fputs("|---|---|---|---|---|---|---|\n", out);
}

static void print_parts_page(FILE *out, const lcdv_series *unused) {
  (void)unused;
  fputs("# Parts\n\n"
        "`--controller` takes any name below, in any letter case. `lcdverify info PART` prints a\n"
        "part's commands and AC tables, and `--vdd` narrows them to one supply grade. The page of\n"
        "each series says what its datasheet leaves open and what the model leaves out. A chip\n"
        "that is not here can be described in a [part file](part-files.md).\n\n"
        "SEG x COM counts the outputs, an icon common included. RAM is columns x lines.\n\n",
        out);
  print_part_headings(out, "Series");
  const lcdv_part *part;
  for (size_t i = 0; (part = lcdv_part_at(i)) != NULL; i++) {
    const lcdv_series *series = lcdv_series_of(part);
    print_part_cells(out, part);
    fprintf(out, " [%s](parts/%s.md) |\n", series->title, series->id);
  }
}

// ---- One series ---------------------------------------------------------------------------------

static void print_bullet(FILE *out, const char *text) {
  int column = fprintf(out, "-");
  for (int length; (length = (int)strcspn(text, " ")) > 0; text += strspn(text, " ")) {
    if (column + 1 + length > PAGE_WIDTH) {
      column = fprintf(out, "\n ") - 1;
    }
    column += fprintf(out, " %.*s", length, text);
    text += length;
  }
  fputc('\n', out);
}

static void print_bullets(FILE *out, const char *heading, const char *const *sentences) {
  if (sentences != NULL && *sentences != NULL) {
    fprintf(out, "\n## %s\n\n", heading);
  }
  for (; sentences != NULL && *sentences != NULL; sentences++) {
    print_bullet(out, *sentences);
  }
}

// How many of the first `count` rows are inferred for this reason.
static size_t rows_because(const lcdv_ac_table *table, size_t count, const char *reason) {
  size_t found = 0;
  for (const lcdv_ac_row *row = table->rows; row < table->rows + count; row++) {
    found += row->inferred != NULL && strcmp(row->inferred, reason) == 0;
  }
  return found;
}

static void print_symbols(FILE *out, const lcdv_ac_table *table, const char *reason) {
  if (table->row_count > 2 && rows_because(table, table->row_count, reason) == table->row_count) {
    fputs(" all", out);
    return;
  }
  for (const lcdv_ac_row *row = table->rows; row < table->rows + table->row_count; row++) {
    if (row->inferred != NULL && strcmp(row->inferred, reason) == 0) {
      fprintf(out, " `%s`", row->symbol);
    }
  }
}

static void start_reading(FILE *out, const lcdv_part *part, const lcdv_ac_table *table,
                          bool *has_heading) {
  if (!*has_heading) {
    fputs(
        "\n## Inferred timing\n\n| Tables of | Bus | Grade | Rows | Why |\n|---|---|---|---|---|\n",
        out);
    *has_heading = true;
  }
  fprintf(out, "| `%s` | %s | %s |", part->id, buses_phrase(table->buses, ", ").text,
          supply_phrase(table->vdd_min_mv, table->vdd_max_mv).text);
}

static void print_readings(FILE *out, const lcdv_part *part, const lcdv_ac_table *table,
                           bool *has_heading) {
  if (strstr(table->source, "(supply inferred)") != NULL) {
    start_reading(out, part, table, has_heading);
    fputs(" the grade | the table's own supply heading is lost or out of place |\n", out);
  }
  for (size_t i = 0; i < table->row_count; i++) {
    const char *reason = table->rows[i].inferred;
    if (reason != NULL && rows_because(table, i, reason) == 0) {
      start_reading(out, part, table, has_heading);
      print_symbols(out, table, reason);
      fprintf(out, " | %s |\n", reason);
    }
  }
}

static bool shares_earlier_tables(const lcdv_series *series, const lcdv_part *part) {
  for (const lcdv_part *earlier = series->parts; earlier < part; earlier++) {
    if (earlier->ac->tables == part->ac->tables) {
      return true;
    }
  }
  return false;
}

static void print_series_page(FILE *out, const lcdv_series *series) {
  const lcdv_part *end = series->parts + series->part_count;
  fprintf(out, "# %s\n\nDatasheet: %s.\n\n", series->title, series->datasheet);
  print_part_headings(out, "Summary");
  for (const lcdv_part *part = series->parts; part < end; part++) {
    print_part_cells(out, part);
    fprintf(out, " %s |\n", part->summary);
  }
  fprintf(out, "\n`lcdverify info %s` prints the commands and the AC tables.\n", series->parts->id);
  part_view view = whole_part(series->parts);
  if (view_unspecified(&view) != 0) {
    fprintf(out, "The datasheet has no AC table for %s, so there only decoding is checked.\n",
            buses_phrase(view_unspecified(&view), " or ").text);
  }
  print_bullets(out, "Inferred", series->inferred);
  bool has_heading = false;
  for (const lcdv_part *part = series->parts; part < end; part++) {
    for (size_t i = 0; i < part->ac->table_count && !shares_earlier_tables(series, part); i++) {
      print_readings(out, part, &part->ac->tables[i], &has_heading);
    }
  }
  print_bullets(out, "Not modelled", series->not_modelled);
}

// ---- Rules --------------------------------------------------------------------------------------

static void print_rules(FILE *out, lcdv_rules list) {
  fputs("\n| Rule | Kind | Severity | Meaning |\n|---|---|---|---|\n", out);
  for (const lcdv_rule *rule = list.rules; rule < list.rules + list.count; rule++) {
    fprintf(out, "| `%s` | %s | %s | %s |\n", rule->name, lcdv_kind_name(rule->kind),
            lcdv_severity_name(rule->severity), rule->meaning);
  }
}

static bool starts_family(size_t index) {
  for (size_t i = 0; i < index; i++) {
    if (lcdv_series_at(i)->parts->family == lcdv_series_at(index)->parts->family) {
      return false;
    }
  }
  return true;
}

static void print_family_rules(FILE *out, const lcdv_family *family) {
  fprintf(out, "\n## The %s family\n\nSeries:", family->name);
  const char *separator = "";
  const lcdv_series *series;
  for (size_t i = 0; (series = lcdv_series_at(i)) != NULL; i++) {
    if (series->parts->family == family) {
      fprintf(out, "%s\n[%s](parts/%s.md)", separator, series->id, series->id);
      separator = ",";
    }
  }
  fputs(".\n", out);
  print_rules(out, family->rules);
}

static void print_rules_page(FILE *out, const lcdv_series *unused) {
  (void)unused;
  const struct {
    const char *title;
    lcdv_rules rules;
  } rule_groups[] = {
      {"Pins and buses", {lcdv_bus_rules, LCDV_BUS_RULE_COUNT}},
      {"The scoreboard of `run`", {scoreboard_rules, SCOREBOARD_RULE_COUNT}},
      {"Expected pictures", picture_rules},
      {"Expected findings", session_rules},
      {"Your own design", design_rules},
      {"The drop-in", dropin_rules},
  };
  fputs("# Usage rules\n\n"
        "Every finding names its rule. A timing rule is a symbol from the part's AC table, and\n"
        "[the rules page](rules.md) says where each is measured. The others are listed here.\n"
        "`--waive RULE` ignores one, and `--strict` counts warnings as errors.\n\n"
        "The severity is the usual one: a finding is unresolved where a capture is too coarse to\n"
        "decide it. A family's rule holds only for the parts whose datasheets call for it.\n",
        out);
  for (size_t i = 0; i < LCDV_COUNT(rule_groups); i++) {
    fprintf(out, "\n## %s\n", rule_groups[i].title);
    print_rules(out, rule_groups[i].rules);
  }
  const lcdv_series *series;
  for (size_t i = 0; (series = lcdv_series_at(i)) != NULL; i++) {
    if (starts_family(i)) {
      print_family_rules(out, series->parts->family);
    }
  }
}

// ---- Files --------------------------------------------------------------------------------------

typedef void page_printer(FILE *out, const lcdv_series *series);

static bool write_page(const char *folder, const char *name, page_printer *print,
                       const lcdv_series *series, failure *why) {
  char *path = format_text("%s/%s.md", folder, name);
  output_file file;
  bool written = output_open(&file, path, why);
  if (written) {
    fputs("<!-- Written by `make docs`: edit the source, not this page. -->\n", file.stream);
    print(file.stream, series);
    written = output_commit(&file, why);
  }
  free(path);
  return written;
}

int main(int count, char **arguments) {
  if (count != 2) {
    fputs("usage: write_docs FOLDER\n", stderr);
    return EXIT_FAILURE;
  }
  const char *folder = arguments[1];
  char *series_folder = format_text("%s/parts", folder);
  // If either cannot be made, writing the first page says why.
  mkdir(folder, 0777);
  mkdir(series_folder, 0777);
  failure why;
  bool written = write_page(folder, "parts", print_parts_page, NULL, &why) &&
                 write_page(folder, "usage-rules", print_rules_page, NULL, &why);
  const lcdv_series *series;
  for (size_t i = 0; written && (series = lcdv_series_at(i)) != NULL; i++) {
    written = write_page(series_folder, series->id, print_series_page, series, &why);
  }
  free(series_folder);
  if (!written) {
    fprintf(stderr, "write_docs: %s\n", why.message);
  }
  return written ? EXIT_SUCCESS : EXIT_FAILURE;
}
