// AC tables for the terminal: one block for each bus, with a column for each supply grade.
#include <stdlib.h>
#include <string.h>

#include "bench/parts/part_view.h"
#include "vcd/io/failure.h"

enum { SYMBOL_WIDTH = 9, MEANING_WIDTH = 33, GRADE_WIDTH = 19, MAX_NOTES = 99 };

// The reasons behind inferred rows, numbered from 1 as they are met.
typedef struct {
  const char *texts[MAX_NOTES];
  int count;
} footnotes;

typedef struct {
  unsigned buses;
  const lcdv_ac_table **grades;
  size_t grade_count;
} block;

static int footnote_number(footnotes *notes, const char *text) {
  for (int i = 0; i < notes->count; i++) {
    if (strcmp(notes->texts[i], text) == 0) {
      return i + 1;
    }
  }
  if (notes->count == MAX_NOTES) {
    return 0;
  }
  notes->texts[notes->count] = text;
  return ++notes->count;
}

static bool is_same_row(const lcdv_ac_row *a, const lcdv_ac_row *b) {
  return strcmp(a->symbol, b->symbol) == 0 && a->quantity == b->quantity &&
         a->direction == b->direction;
}

static const lcdv_ac_row *row_like(const lcdv_ac_table *table, const lcdv_ac_row *row) {
  for (size_t i = 0; i < table->row_count; i++) {
    if (is_same_row(&table->rows[i], row)) {
      return &table->rows[i];
    }
  }
  return NULL;
}

static bool is_in_earlier_grade(const block *shown, size_t grade, const lcdv_ac_row *row) {
  while (grade-- > 0) {
    if (row_like(shown->grades[grade], row) != NULL) {
      return true;
    }
  }
  return false;
}

static void print_cell(FILE *out, const block *shown, size_t grade, const char *text) {
  bool is_last = grade + 1 == shown->grade_count;
  fprintf(out, " %-*s%s", is_last ? 0 : GRADE_WIDTH, text, is_last ? "\n" : "");
}

static void print_row(FILE *out, const block *shown, const lcdv_ac_row *row, footnotes *notes) {
  static const char *const directions[] = {
      [LCDV_WRITING] = ", write", [LCDV_READING] = ", read", [LCDV_EITHER_WAY] = ""};
  phrase text;
  snprintf(text.text, sizeof text.text, "%s%s", lcdv_row_meaning(row, first_bus(shown->buses)),
           directions[row->direction]);
  fprintf(out, "  %-*s %-*s", SYMBOL_WIDTH, row->symbol, MEANING_WIDTH, text.text);
  for (size_t grade = 0; grade < shown->grade_count; grade++) {
    const lcdv_ac_row *cell = row_like(shown->grades[grade], row);
    text = cell != NULL ? limits_phrase(cell) : (phrase){"-"};
    if (cell != NULL && cell->inferred != NULL) {
      int number = footnote_number(notes, cell->inferred);
      size_t length = strlen(text.text);
      snprintf(text.text + length, sizeof text.text - length, number > 0 ? " *%d" : " *", number);
    }
    print_cell(out, shown, grade, text.text);
  }
}

static void print_rows(FILE *out, const block *shown, bool listed_only, footnotes *notes) {
  bool needs_heading = listed_only;
  for (size_t grade = 0; grade < shown->grade_count; grade++) {
    const lcdv_ac_table *table = shown->grades[grade];
    for (const lcdv_ac_row *row = table->rows; row < table->rows + table->row_count; row++) {
      if ((row->quantity == LCDV_LISTED_ONLY) != listed_only ||
          is_in_earlier_grade(shown, grade, row)) {
        continue;
      }
      if (needs_heading) {
        fputs("  listed, not checked:\n", out);
        needs_heading = false;
      }
      print_row(out, shown, row, notes);
    }
  }
}

static void print_sources(FILE *out, const block *shown) {
  fputs("  source:", out);
  for (size_t grade = 0; grade < shown->grade_count; grade++) {
    const char *source = shown->grades[grade]->source;
    if (grade == 0 || strcmp(source, shown->grades[grade - 1]->source) != 0) {
      fprintf(out, "%s %s", grade > 0 ? ";" : "", source);
    }
  }
  fputc('\n', out);
}

static void print_block(FILE *out, const part_view *view, const block *shown, footnotes *notes) {
  fprintf(out, "\nTiming: %-*s", SYMBOL_WIDTH + MEANING_WIDTH - 5,
          buses_phrase(shown->buses, ", ").text);
  for (size_t grade = 0; grade < shown->grade_count; grade++) {
    const lcdv_ac_table *table = shown->grades[grade];
    print_cell(out, shown, grade, supply_phrase(table->vdd_min_mv, table->vdd_max_mv).text);
  }
  print_rows(out, shown, false, notes);
  print_rows(out, shown, true, notes);
  print_sources(out, shown);
  if (view->vdd_mv != 0 && !(shown->buses & LCDV_ON_RESET)) {
    lcdv_timing timing = lcdv_timing_for(view->part, first_bus(shown->buses), view->vdd_mv);
    if (timing.note[0] != '\0') {
      fprintf(out, "  note: %s\n", timing.note);
    }
  }
}

void print_ac_tables(FILE *out, const part_view *view) {
  const lcdv_ac_tables *ac = view->part->ac;
  footnotes notes = {0};
  const lcdv_ac_table **grades = allocate((ac->table_count + 1) * sizeof(const lcdv_ac_table *));
  // Counting through the sets of buses puts the blocks in bus order, with reset last.
  for (unsigned buses = 1; buses < 2 * LCDV_ON_RESET; buses++) {
    block shown = {buses, grades, 0};
    for (size_t i = 0; i < ac->table_count; i++) {
      if (view_shows(view, &ac->tables[i]) == buses) {
        grades[shown.grade_count++] = &ac->tables[i];
      }
    }
    if (shown.grade_count > 0) {
      print_block(out, view, &shown, &notes);
    }
  }
  free(grades);
  if (view_unspecified(view) != 0) {
    fprintf(out, "\nTiming: %s\n  not specified: only decoding is checked\n",
            buses_phrase(view_unspecified(view), ", ").text);
  }
  for (int i = 0; i < notes.count; i++) {
    fprintf(out, "%s*%d inferred: %s\n", i == 0 ? "\n" : "", i + 1, notes.texts[i]);
  }
}
