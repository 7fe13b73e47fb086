#include "vcd/read/csv/heading.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vcd/io/units.h"
#include "vcd/read/csv/cells.h"
#include "vcd/read/limits.h"

enum { MAX_LINES_ABOVE = 200, MAX_COLUMNS = TRACE_MAX_CHANNELS + 1, SECONDS = 12 };

typedef struct {
  trace_input *input;
  csv_heading *heading;
  char *channels; // the names in sigrok's comment
  char *title;    // the last line that did not look like a heading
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

static bool counts_samples(const char *letters) {
  static const char *const titles[] = {"sample", "samples", "samplenumber", "sampleindex"};
  for (size_t i = 0; i < LCDV_COUNT(titles); i++) {
    if (strcmp(letters, titles[i]) == 0) {
      return true;
    }
  }
  return false;
}

static bool read_clock(const char *title, csv_heading *heading) {
  static const struct {
    const char *symbol, *name;
    int power;
  } units[] = {{"s", "seconds", SECONDS}, {"sec", "second", SECONDS}, {"ms", "milliseconds", 9},
               {"us", "microseconds", 6}, {"ns", "nanoseconds", 3},   {"ps", "picoseconds", 0}};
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
  heading->clock = prefix && !letters[prefix] ? CSV_UNITLESS_TIMES : CSV_SAMPLE_NUMBERS;
  return heading->clock == CSV_UNITLESS_TIMES || counts_samples(letters + prefix);
}

static bool add_channels(parser *self, size_t count, size_t skipped, failure *why) {
  if (count - (skipped < count) > TRACE_MAX_CHANNELS) {
    return fail(why, "there are more channels than the limit of %d", TRACE_MAX_CHANNELS);
  }
  while (count > 0 && *self->cells[count - 1] == '\0') {
    count--;
  }
  signal_table *signals = &self->input->signals;
  for (size_t i = 0; i < count; i++) {
    char numbered[32]; // sigrok's default heading calls every channel "logic"
    snprintf(numbered, sizeof numbered, "channel%zu", signals->count);
    bool is_nameless = strcmp(self->cells[i], "logic") == 0 || *self->cells[i] == '\0';
    if (i != skipped &&
        !signal_table_add(signals, is_nameless ? numbered : self->cells[i], 0, 1, why)) {
      return false;
    }
  }
  return true;
}

static size_t split_copy(parser *self, const char *line, char **copy) {
  *copy = copy_text(line);
  return split_cells(*copy, self->heading->separator, self->cells, MAX_COLUMNS);
}

// Takes a line as the heading if it names a time column, and else keeps it as a title.
static bool read_title(parser *self, const char *line, failure *why) {
  csv_heading *heading = self->heading;
  char *copy = NULL;
  size_t count = split_copy(self, line, &copy);
  size_t clock = 0;
  while (clock < count && clock < MAX_COLUMNS && !read_clock(self->cells[clock], heading)) {
    clock++;
  }
  bool added = true;
  if (clock < count) {
    heading->clock_column = clock;
    added = self->channels && clock == 0 && strcmp(self->cells[1], "logic") == 0
                ? add_channels(self, split_cells(self->channels, ',', self->cells, MAX_COLUMNS),
                               SIZE_MAX, why)
                : add_channels(self, count, clock, why);
  }
  free(copy);
  free(self->title);
  self->title = copy_text(line);
  return added;
}

// With no time column above it, a row of sigrok's takes its names from the comment or the title.
static bool read_first_row(parser *self, char *line, failure *why) {
  csv_heading *heading = self->heading;
  char *copy = NULL;
  size_t count = split_copy(self, line, &copy);
  size_t names = 0;
  if (self->channels) {
    names = split_cells(self->channels, ',', self->cells, MAX_COLUMNS);
  } else if (self->title && line[strspn(line, "01,;\t \"")] == '\0') {
    names = split_cells(self->title, heading->separator, self->cells, MAX_COLUMNS);
  }
  free(copy);
  heading->clock = count > names ? CSV_UNITLESS_TIMES : CSV_ROW_PER_SAMPLE;
  heading->clock_column = count > names ? 0 : SIZE_MAX;
  heading->first_row = names > 0 ? line : NULL;
  return add_channels(self, names, SIZE_MAX, why);
}

// Leaves `columns` 0 if the line is only a title above the heading.
static bool read_names(parser *self, char *line, failure *why) {
  csv_heading *heading = self->heading;
  heading->separator = find_separator(line);
  bool is_row = line[strspn(line, "0123456789,;\t \"")] == '\0';
  if (heading->separator &&
      !(is_row ? read_first_row(self, line, why) : read_title(self, line, why))) {
    return false;
  }
  if (self->input->signals.count > 0) {
    heading->columns = self->input->signals.count + (heading->clock != CSV_ROW_PER_SAMPLE);
    bool is_whole = heading->clock == CSV_UNITLESS_TIMES ||
                    (heading->clock == CSV_TIMES && heading->power < SECONDS);
    if (self->channels && heading->rate_hz && is_whole) {
      heading->clock = CSV_SIGROK_TIMES;
    }
    self->input->facts.format = self->channels ? "sigrok CSV" : "CSV";
  }
  return true;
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
  heading->power = SECONDS;
  bool read = read_lines(&self, file, why);
  free(self.channels);
  free(self.title);
  return read;
}
