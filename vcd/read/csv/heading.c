#include "vcd/read/csv/heading.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vcd/io/units.h"
#include "vcd/read/csv/cells.h"
#include "vcd/read/limits.h"

enum { MAX_LINES_ABOVE = 200, MAX_COLUMNS = TRACE_MAX_CHANNELS + 1 };

typedef struct {
  trace_input *input;
  csv_heading *heading;
  char *channels; // the names in sigrok's comment
  char *cells[MAX_COLUMNS];
} parser;

bool csv_locate(const text_file *file, const trace_input *input, failure *why) {
  return fail_prefix(why, "%s:%llu: ", input->name, (unsigned long long)text_line_number(file));
}

// "; Channels (3/8): RS, E, D4" and "; Samplerate: 200 kHz". A spreadsheet may have padded them.
static void read_comment(parser *self, char *line) {
  size_t length = strlen(line);
  while (length > 0 && strchr(",;\t\" ", line[length - 1])) {
    line[--length] = '\0';
  }
  const char *colon = strchr(line, ':');
  failure ignored;
  if (colon && (strcasestr(line, "samplerate") || strcasestr(line, "sample rate"))) {
    bool is_bare = isdigit((unsigned char)line[length - 1]);
    char *rate = format_text("%s%s", colon + 1 + (colon[1] == ' '), is_bare ? " Hz" : "");
    parse_frequency(rate, &self->heading->rate_hz, &ignored);
    free(rate);
  } else if (colon && strcasestr(line, "Channels (")) {
    free(self->channels);
    self->channels = copy_text(colon + 1);
  }
}

// The first that stands outside quotes.
static char find_separator(const char *line) {
  for (bool quoted = false; *line; line++) {
    quoted ^= *line == '"';
    if (!quoted && strchr(",;\t|", *line)) {
      return *line;
    }
  }
  return '\0';
}

static bool read_clock(const char *title, csv_heading *heading) {
  static const struct {
    const char *symbol, *name;
    int power;
  } units[] = {{"s", "seconds", 12},      {"sec", "second", 12},    {"ms", "milliseconds", 9},
               {"us", "microseconds", 6}, {"ns", "nanoseconds", 3}, {"ps", "picoseconds", 0}};
  char letters[40] = {0};
  for (size_t length = 0; *title && length < sizeof letters - 1; title++) {
    if (isalnum((unsigned char)*title)) {
      letters[length++] = (char)tolower((unsigned char)*title);
    } else if (*title == '\xB5' || *title == '\xBC') { // the last byte of either micro sign
      letters[length++] = 'u';
    }
  }
  size_t prefix = strncmp(letters, "timestamp", 9) == 0 ? 9 : strncmp(letters, "time", 4) ? 0 : 4;
  for (size_t i = 0; i < LCDV_COUNT(units); i++) {
    if (strcmp(letters + prefix, units[i].name) == 0 ||
        (prefix && strcmp(letters + prefix, units[i].symbol) == 0)) {
      heading->clock = CSV_TIMES;
      heading->power = units[i].power;
      return true;
    }
  }
  heading->power = units[0].power;
  heading->clock = prefix && !letters[prefix] ? CSV_UNITLESS_TIMES : CSV_SAMPLE_NUMBERS;
  return heading->clock == CSV_UNITLESS_TIMES || strncmp(letters + prefix, "sample", 6) == 0;
}

static bool add_channels(parser *self, size_t first, size_t count, failure *why) {
  if (count - first > TRACE_MAX_CHANNELS) {
    return fail(why, "there are more channels than the limit of %d", TRACE_MAX_CHANNELS);
  }
  while (count > first && *self->cells[count - 1] == '\0') {
    count--;
  }
  for (size_t i = first; i < count; i++) {
    char numbered[24]; // sigrok's default heading calls every channel "logic"
    snprintf(numbered, sizeof numbered, "channel%zu", i - first);
    bool is_nameless = strcmp(self->cells[i], "logic") == 0 || *self->cells[i] == '\0';
    if (!signal_table_add(&self->input->signals, is_nameless ? numbered : self->cells[i], 0, 1,
                          why)) {
      return false;
    }
  }
  return true;
}

static bool is_sample_row(const char *line) {
  return line[strspn(line, "0123456789.,;\t \"")] == '\0';
}

// Leaves `columns` 0 if the line is only a title above the heading.
static bool read_names(parser *self, char *line, failure *why) {
  csv_heading *heading = self->heading;
  heading->separator = find_separator(line);
  bool is_sigroks = self->channels != NULL;
  bool is_row = is_sigroks && is_sample_row(line);
  if (!heading->separator) {
    return true;
  }
  char *copy = copy_text(line);
  size_t count = split_cells(copy, heading->separator, self->cells, MAX_COLUMNS);
  size_t first = !is_row && read_clock(self->cells[0], heading);
  bool is_nameless = strcmp(self->cells[1], "logic") == 0;
  bool added = true;
  if (is_sigroks && (is_row || is_nameless)) {
    size_t channels = split_cells(self->channels, ',', self->cells, MAX_COLUMNS);
    first = is_row ? count > channels : first;
    added = add_channels(self, 0, channels, why);
  } else if (first || is_sigroks || is_nameless || heading->rate_hz) {
    added = add_channels(self, first, count, why);
  }
  free(copy);
  if (self->input->signals.count > 0) {
    heading->columns = first + self->input->signals.count;
    heading->first_row = is_row ? line : NULL;
    bool is_whole = is_row || heading->clock == CSV_UNITLESS_TIMES || heading->power < 12;
    heading->clock = !first                                       ? CSV_ROW_PER_SAMPLE
                     : is_sigroks && heading->rate_hz && is_whole ? CSV_SIGROK_TIMES
                                                                  : heading->clock;
    self->input->facts.format = is_sigroks || is_nameless ? "sigrok CSV" : "CSV";
  }
  return added;
}

static bool read_lines(parser *self, text_file *file, failure *why) {
  while (self->heading->columns == 0) {
    char *line = NULL;
    if (!text_read_line(file, &line, why)) {
      return false;
    }
    if (!line || text_line_number(file) > MAX_LINES_ABOVE) {
      return fail(why,
                  "%s: this is not a VCD, FST or sigrok session file, nor a CSV file with a "
                  "heading such as \"Time [s],RS,E,D4\"",
                  self->input->name);
    }
    if (is_empty_row(line)) {
      continue;
    }
    if (strchr(";#", line[*line == '"']) || strncmp(line, "META ", strlen("META ")) == 0) {
      read_comment(self, line);
    } else if (!read_names(self, line, why)) {
      return csv_locate(file, self->input, why);
    }
  }
  return true;
}

bool csv_read_heading(text_file *file, trace_input *input, csv_heading *heading, failure *why) {
  parser self = {.input = input, .heading = heading};
  bool read = read_lines(&self, file, why);
  free(self.channels);
  return read;
}
