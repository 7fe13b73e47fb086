// The list of parts, and one part, for the terminal.
#include <string.h>

#include "bench/parts/part_view.h"

static int wider(int width, const char *text) {
  int length = (int)strlen(text);
  return length > width ? length : width;
}

void print_part_list(FILE *out) {
  int id_width = 0;
  int buses_width = 0;
  const lcdv_part *part;
  for (size_t i = 0; (part = lcdv_part_at(i)) != NULL; i++) {
    id_width = wider(id_width, part->id);
    buses_width = wider(buses_width, buses_phrase(part->buses, " ").text);
  }
  fprintf(out, "%-*s  SEG x COM  %-*s  %-9s  %s\n", id_width, "part", buses_width, "buses",
          "supply", "also called");
  for (size_t i = 0; (part = lcdv_part_at(i)) != NULL; i++) {
    phrase aliases = aliases_phrase(part, " ");
    bool has_aliases = aliases.text[0] != '\0';
    fprintf(out, "%-*s  %3d x %-3d  %-*s  %-*s%s\n", id_width, part->id, part->geometry.segments,
            part->geometry.commons, buses_width, buses_phrase(part->buses, " ").text,
            has_aliases ? 11 : 0, supply_phrase(part->vdd_min_mv, part->vdd_max_mv).text,
            aliases.text);
  }
}

static void print_facts(FILE *out, const lcdv_part *part) {
  static const char *const resets[] = {
      [LCDV_RESET_NONE] = "no pin",
      [LCDV_RESET_LOW] = "RES, active low",
      [LCDV_RESET_PICKS_BUS] = "either edge of RES; resting high selects 6800, low 8080",
      [LCDV_RESET_MODE_PINS] = "SR1 and SR2 both low; their other levels select the bus",
  };
  const lcdv_geometry *geometry = &part->geometry;
  const lcdv_series *series = lcdv_series_of(part);
  fprintf(out, "%s: %s\n", part->id, part->summary);
  if (aliases_phrase(part, "").text[0] != '\0') {
    fprintf(out, "  also called  %s\n", aliases_phrase(part, ", ").text);
  }
  if (series != NULL) {
    fprintf(out, "  datasheet    %s\n", series->datasheet);
  }
  fprintf(out, "  outputs      %d segments x %d commons\n", geometry->segments, geometry->commons);
  fprintf(out, "  RAM          %s\n", memory_phrase(part).text);
  fprintf(out, "  scan         up to %d lines", geometry->duty);
  if (geometry->first_column != 0) {
    fprintf(out, ", with column %d on the first segment", geometry->first_column);
  }
  fputc('\n', out);
  fprintf(out, "  buses        %s\n", buses_phrase(part->buses, ", ").text);
  fprintf(out, "  supply       %s\n", supply_phrase(part->vdd_min_mv, part->vdd_max_mv).text);
  fprintf(out, "  select       %s%s\n", part->has_cs ? "CS, active low" : "no pin",
          part->has_cs2 ? ", and CS2, active high" : "");
  fprintf(out, "  reset        %s\n", resets[part->reset]);
}

static void print_command(FILE *out, const lcdv_command *command) {
  char codes[8];
  unsigned free_bits = ~command->mask & 0xFFU;
  unsigned last = command->value | free_bits;
  bool is_one_run = (free_bits & (free_bits + 1)) == 0;
  if (last == command->value) {
    snprintf(codes, sizeof codes, "%02X", last);
  } else {
    snprintf(codes, sizeof codes, "%02X%c%02X", command->value, is_one_run ? '-' : '/', last);
  }
  fprintf(out, "  %-5s  ", codes);
  for (int bit = 7; bit >= 0; bit--) {
    fputc(command->mask >> bit & 1 ? '0' + (command->value >> bit & 1) : 'x', out);
  }
  fprintf(out, "  %s%s", command->name, command->operands > 0 ? ", then an operand" : "");
  if (command->busy > 0) {
    fprintf(out, " (busy for %s)", lcdv_time_text(command->busy).text);
  }
  fputc('\n', out);
}

void print_part(FILE *out, const part_view *view) {
  const lcdv_part *part = view->part;
  print_facts(out, part);
  if (part->command_count > 0) {
    fprintf(out, "\nCommands (A0 %s; %s; the first row that matches counts)\n",
            part->command_is_high ? "high" : "low",
            part->has_status ? "a read gives the status" : "no status read");
  }
  for (size_t i = 0; i < part->command_count; i++) {
    print_command(out, &part->commands[i]);
  }
  print_ac_tables(out, view);
}
