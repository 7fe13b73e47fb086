// The rows of a CSV export: a time or a sample, and a level for each channel.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "vcd/read/csv/cells.h"
#include "vcd/read/csv/common_step.h"
#include "vcd/read/csv/heading.h"
#include "vcd/read/limits.h"

// The first rows are read ahead, for their times to give the sample rate.
enum { LOOK_AHEAD = 4 * BATCH_CAPACITY, ROWS_PER_BATCH = 1 << 18 };

typedef struct {
  trace_input *input;
  text_file *file;
  csv_heading heading;
  pin_wiring wiring;
  uint64_t rate_hz;
  char *cells[TRACE_MAX_CHANNELS + 2];

  uint64_t rows;
  int64_t first_stamp; // the first row's date or sigrok time
  int last_digit;      // the finest among the times, as a power of ten of a picosecond
  bool has_fractions;
  lcdv_time shortest; // interval that the inferred rate allows; 0 once a row has broken it
  uint64_t cut_line;

  lcdv_pin_event pins; // of the last row
  lcdv_pin_event sent;
  lcdv_pin_event *ahead; // the rows read ahead
  size_t ahead_count, ahead_next;
  bool at_end;
} csv_state;

static bool open_csv(void *state, trace_input *input, failure *why) {
  csv_state *self = state;
  self->input = input;
  self->file = text_open_source(byte_source_read, input->source, input->name);
  return csv_read_heading(self->file, input, &self->heading, why);
}

static void close_csv(void *state) {
  csv_state *self = state;
  text_close(self->file);
  free(self->ahead);
}

// ---- One row ------------------------------------------------------------------------------------

// sigrok counts in the largest of s, ms, us and so on that is no longer than a sample. Up to
// version 0.5 it adds up a period that is rounded down, and the first row is at one period.
static uint64_t sigrok_sample(const csv_state *self, uint64_t stamp) {
  uint64_t rate = self->heading.rate_hz;
  uint64_t per_second = 1;
  while (per_second < rate && per_second < LCDV_S) {
    per_second *= 1000;
  }
  if (self->first_stamp > 0 && (uint64_t)self->first_stamp == per_second / rate) {
    return stamp / (uint64_t)self->first_stamp - (stamp >= (uint64_t)self->first_stamp);
  }
  return (uint64_t)(((__uint128_t)stamp * rate + per_second - 1) / per_second);
}

static bool read_printed_time(csv_state *self, const char *cell, lcdv_time *time) {
  scaled_number number;
  int64_t seconds = 0;
  if (!parse_scaled(cell, self->heading.power, &number)) {
    if (!parse_date(cell, &seconds, &number)) {
      return false;
    }
    self->first_stamp = self->rows ? self->first_stamp : seconds;
    seconds -= self->first_stamp;
  }
  self->last_digit = number.last_digit < self->last_digit ? number.last_digit : self->last_digit;
  self->has_fractions |= number.has_fraction;
  if (llabs(seconds) >= LCDV_TIME_MAX / LCDV_S) {
    return false;
  }
  *time = seconds * LCDV_S + number.value;
  return true;
}

static bool read_time(csv_state *self, const char *cell, lcdv_time *time, failure *why) {
  csv_clock clock = self->heading.clock;
  if (clock == CSV_TIMES || clock == CSV_UNITLESS_TIMES) {
    return read_printed_time(self, cell, time) ||
           fail(why, "\"%.40s\" is not a time within 26 days of the start", cell);
  }
  scaled_number number = {.value = (int64_t)self->rows};
  if (clock != CSV_ROW_PER_SAMPLE && (!parse_scaled(cell, 0, &number) || number.has_fraction)) {
    return fail(why, "\"%.40s\" is not a whole number", cell);
  }
  self->first_stamp = self->rows ? self->first_stamp : number.value;
  uint64_t sample = (uint64_t)llabs(number.value);
  *time =
      sample_time(clock == CSV_SIGROK_TIMES ? sigrok_sample(self, sample) : sample, self->rate_hz);
  *time = number.value < 0 ? -*time : *time;
  return llabs(*time) <= LCDV_TIME_MAX || fail(why, "the time is beyond the limit of 26 days");
}

static bool read_level(const char *cell, uint32_t pin, lcdv_pin_event *pins) {
  scaled_number number = {.value = 1000 * (*cell - '0')};
  if (*cell && cell[1] == '\0' && strchr("xXzZ", *cell)) {
    pins->unknown |= pin;
    pins->floating |= *cell == 'z' || *cell == 'Z' ? pin : 0;
    return true;
  }
  if (!*cell || (cell[1] && !parse_scaled(cell, 3, &number))) { // a spreadsheet may write 1.00
    return false;
  }
  pins->level |= number.value ? pin : 0;
  return number.value == 0 || number.value == 1000;
}

static bool read_cells(csv_state *self, char *line, lcdv_pin_event *pins, failure *why) {
  size_t columns = self->heading.columns;
  size_t count = split_cells(line, self->heading.separator, self->cells, LCDV_COUNT(self->cells));
  while (count > columns && count <= LCDV_COUNT(self->cells) && !*self->cells[count - 1]) {
    count--;
  }
  if (count != columns) {
    return fail(why, "the row has %zu cells, and the heading %zu", count, columns);
  }
  *pins = (lcdv_pin_event){.level = self->wiring.tied_high};
  size_t clock = self->heading.clock_column;
  for (uint32_t left = self->wiring.driven; left; left &= left - 1) {
    size_t signal = self->wiring.sources[__builtin_ctz(left)].signal;
    const char *cell = self->cells[signal + (signal >= clock)];
    if (!read_level(cell, left & -left, pins)) {
      return fail(why, "%s is \"%.40s\", not a digital level: 0, 1 or X",
                  self->input->signals.items[signal].name, cell);
    }
  }
  pins->level ^= self->wiring.inverted & ~pins->unknown;
  return read_time(self, clock < columns ? self->cells[clock] : "", &pins->time, why);
}

static bool check_interval(csv_state *self, lcdv_time time, failure *why) {
  lcdv_time interval = time - self->pins.time;
  if (self->rows > 0 && interval < 0) {
    return fail(why, "time runs backwards: %s after %s", lcdv_time_text(time).text,
                lcdv_time_text(self->pins.time).text);
  }
  if (interval > 0 && interval < self->shortest) {
    trace_note(self->input,
               "line %llu follows the one before by %s, so the capture is faster than its first "
               "rows suggest: give its rate with --rate",
               (unsigned long long)text_line_number(self->file), lcdv_time_text(interval).text);
    self->shortest = 0;
  }
  return true;
}

// Reads the next row into `pins`, or sets `at_end`.
static bool read_row(csv_state *self, failure *why) {
  char *line = self->heading.first_row;
  self->heading.first_row = NULL;
  while (!line || is_empty_row(line) || (strchr(";#", *line) && line[1] == ' ')) {
    if (!text_read_line(self->file, &line, why)) {
      return false;
    }
    if (!line) {
      self->at_end = true;
      return true;
    }
  }
  lcdv_pin_event pins = {0};
  if (!read_cells(self, line, &pins, why)) {
    self->at_end = !text_line_was_ended(self->file);
    self->cut_line = text_line_number(self->file);
    return self->at_end || csv_locate(self->file, self->input, why);
  }
  if (!check_interval(self, pins.time, why)) {
    return csv_locate(self->file, self->input, why);
  }
  self->pins = pins;
  self->rows++;
  return true;
}

// ---- The sample rate ----------------------------------------------------------------------------

static common_step step_of_first_rows(const csv_state *self) {
  // The first and the last row mark the ends of the export, which need not lie on a sample.
  enum { ENOUGH_TO_TRIM = 8 };
  size_t trim = self->ahead_count >= ENOUGH_TO_TRIM;
  size_t count = 0;
  lcdv_time *times = allocate(self->ahead_count * sizeof *times);
  for (size_t i = trim; i + trim < self->ahead_count; i++) {
    times[count] = self->ahead[i].time;
    count += count == 0 || times[count] > times[count - 1];
  }
  common_step step = find_common_step(times, count, llround(pow(10, self->last_digit)));
  free(times);
  return step;
}

static bool settle_rate(csv_state *self, const char *origin, failure *why) {
  csv_clock clock = self->heading.clock;
  if (clock == CSV_UNITLESS_TIMES && !self->has_fractions && self->rows > 1) {
    return fail(why,
                "%s: the times are whole numbers without a unit; put it in the heading, as in "
                "\"Time [us]\", or head the column \"Sample\" and give --rate",
                self->input->name);
  }
  bool is_printed = clock == CSV_TIMES || clock == CSV_UNITLESS_TIMES;
  common_step step = is_printed ? step_of_first_rows(self) : (common_step){0, 1};
  if (self->rate_hz) {
    trace_set_rate(self->input, (double)self->rate_hz, origin, lcdv_earlier(step.quantum, LCDV_US));
  } else {
    double period = step.period > 0 ? step.period : (double)step.quantum;
    trace_set_rate(self->input, (double)LCDV_S / period, "from the times' common step",
                   step.quantum);
    self->input->facts.rate_is_guessed = true;
    self->shortest = (lcdv_time)period - step.quantum;
  }
  return true;
}

static bool start_csv(void *state, const pin_wiring *wiring, uint64_t rate_hz, failure *why) {
  enum { COARSEST_DIGIT = 12 };
  csv_state *self = state;
  csv_clock clock = self->heading.clock;
  self->wiring = *wiring;
  self->rate_hz = rate_hz ? rate_hz : self->heading.rate_hz;
  self->last_digit = COARSEST_DIGIT;
  self->sent.level = UINT32_MAX;
  if (!self->rate_hz && (clock == CSV_SAMPLE_NUMBERS || clock == CSV_ROW_PER_SAMPLE)) {
    return fail(why, "%s: the file counts samples and has no sample rate; give it with --rate",
                self->input->name);
  }
  self->ahead = allocate(LOOK_AHEAD * sizeof *self->ahead);
  while (!self->at_end && self->ahead_count < LOOK_AHEAD) {
    if (!read_row(self, why)) {
      return false;
    }
    self->ahead[self->ahead_count] = self->pins;
    self->ahead_count += !self->at_end;
  }
  if (self->rows == 0) {
    return fail(why, "%s: there is no row below the heading, so no transfer", self->input->name);
  }
  return settle_rate(self, rate_hz ? "given" : "from the file", why);
}

// ---- Events -------------------------------------------------------------------------------------

static void finish(csv_state *self) {
  self->input->facts.end = self->pins.time;
  if (self->cut_line || byte_source_was_cut(self->input->source)) {
    trace_note(
        self->input, "the file is truncated in line %llu; it was checked as far as it goes, to %s",
        (unsigned long long)text_line_number(self->file), lcdv_time_text(self->pins.time).text);
  }
}

// Rows that share a time stay apart: times printed too coarsely must not swallow a pulse.
static bool fill_csv(void *state, event_batch *batch, failure *why) {
  csv_state *self = state;
  batch->is_last = false;
  for (int rows = 0; rows < ROWS_PER_BATCH && batch->count < BATCH_CAPACITY; rows++) {
    lcdv_pin_event pins;
    if (self->ahead_next < self->ahead_count) {
      pins = self->ahead[self->ahead_next++];
    } else if (self->at_end) {
      batch->is_last = true;
      finish(self);
      break;
    } else if (read_row(self, why)) {
      pins = self->pins;
    } else {
      return false;
    }
    if (pins.level != self->sent.level || pins.unknown != self->sent.unknown ||
        pins.floating != self->sent.floating) {
      batch->items[batch->count++] = self->sent = pins;
    }
  }
  batch->progress = byte_source_progress(self->input->source);
  return true;
}

const trace_reader csv_reader = {sizeof(csv_state), open_csv, start_csv, fill_csv, close_csv};
