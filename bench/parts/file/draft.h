// A part while its file is read. Failures here give only the cause; `line` says where it lies.
#ifndef BENCH_PARTS_FILE_DRAFT_H
#define BENCH_PARTS_FILE_DRAFT_H

#include <stdio.h>

#include "bench/parts/file/ini_lines.h"
#include "c_model/part.h"

enum { PART_FILE_FORMAT = 1 };
enum { MAX_ALIASES = 8, MAX_KEYS = 24, MAX_TABLES = 48, MAX_ROWS = 48 };

typedef struct {
  lcdv_part part; // starts as a copy of the base
  const lcdv_part *base;
  ini_lines lines; // holds the part's strings
  uint64_t line;
  uint64_t key_lines[MAX_KEYS]; // where each key was given; 0 if it was not
  char id[64];
  const char *aliases[MAX_ALIASES + 1];
  lcdv_ac_tables ac;
  lcdv_ac_table tables[MAX_TABLES];
  lcdv_ac_row rows[MAX_TABLES][MAX_ROWS];
} part_draft;

// keys.c: the sections [part], [pins] and [geometry].
bool is_key_section(const char *section);
bool read_base(part_draft *draft, failure *why);
bool read_key(part_draft *draft, const ini_line *line, failure *why);
// Points `line` at the last of these keys in the file, which are separated by spaces.
void blame_keys(part_draft *draft, const char *names);
// Fails at the first key of the section whose value is not the base's.
bool check_section_is_as_base(part_draft *draft, const char *section, failure *why);
void print_keys(FILE *out, const lcdv_part *part, const lcdv_part *base);
// Adds one bus to a set.
bool read_bus(const char *name, unsigned *buses, failure *why);
bool read_supply(const char *text, int *millivolts, failure *why);

// fit.c: whether the base's model can stand for the part that the keys describe.
bool check_fit(part_draft *draft, failure *why);

// ac_sections.c: `heading` is followed by `key_count` keys.
bool is_ac_section(const char *section);
bool read_ac_section(part_draft *draft, const ini_line *heading, size_t key_count, failure *why);
void print_ac_sections(FILE *out, const lcdv_part *part);

// ac_rows.c: one `SYMBOL = ...` line of a table for these buses.
bool read_ac_row(const lcdv_part *base, unsigned buses, const ini_line *line, lcdv_ac_row *row,
                 failure *why);
void print_ac_row(FILE *out, const lcdv_ac_row *row);

#endif
