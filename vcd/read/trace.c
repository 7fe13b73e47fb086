#include "vcd/read/trace.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vcd/read/read_ahead.h"

struct trace {
  trace_input input;
  const trace_reader *reader;
  void *state;
  read_ahead *ahead;
};

// ---- Recognising the format ---------------------------------------------------------------------

#define BEGINS_WITH(head, size, magic)                                                             \
  ((size) >= sizeof(magic) - 1 && memcmp(head, magic, sizeof(magic) - 1) == 0)

// A header block of 329 bytes, or a whole file wrapped in gzip behind two 64-bit lengths.
static bool is_fst(const char *head, size_t size) {
  return BEGINS_WITH(head, size, "\0\0\0\0\0\0\0\x01\x49") ||
         (size > 19 && BEGINS_WITH(head, size, "\xFE\0") && memcmp(head + 17, "\x1F\x8B", 2) == 0);
}

// Looks at ASCII alone, so that UTF-16 reads like UTF-8.
static void squeeze_to_ascii(const char *head, size_t size, char *out) {
  for (size_t i = 0; i < size; i++) {
    if (head[i] != '\0' && (unsigned char)head[i] < 0x80) {
      *out++ = head[i];
    }
  }
  *out = '\0';
}

static bool is_binary(const char *text) {
  for (; *text; text++) {
    if (*text < ' ' && !strchr("\t\n\v\f\r\x1A", *text)) {
      return true;
    }
  }
  return false;
}

static bool recognise_text(trace *self, const char *head, size_t size, failure *why) {
  char text[BYTE_SOURCE_PEEK + 1];
  squeeze_to_ascii(head, size, text);
  if (text[strspn(text, " \t\r\n")] == '$' || strstr(text, "$timescale") || strstr(text, "$var ")) {
    if (memchr(head, '\0', size < 4 ? size : 4)) {
      self->input.source = byte_source_to_utf8(self->input.source);
    }
    self->input.facts.format = "VCD";
    self->reader = &vcd_reader;
    return true;
  }
  if (size == 0) {
    return fail(why, "%s: the file is empty", self->input.name);
  }
  if (*text == '\0' || is_binary(text)) {
    return fail(why, "%s: this is not a VCD, FST, sigrok session or CSV file; export it as one",
                self->input.name);
  }
  self->reader = &csv_reader;
  return true;
}

static bool recognise(trace *self, failure *why) {
  trace_input *input = &self->input;
  size_t size = 0;
  const char *head = byte_source_peek(input->source, &size, why);
  if (head && BEGINS_WITH(head, size, "\x1F\x8B")) {
    input->source = byte_source_gunzip(input->source);
    head = byte_source_peek(input->source, &size, why);
  }
  if (!head) {
    return false;
  }
  if (BEGINS_WITH(head, size, "PK\3\4")) {
    input->facts.format = "sigrok session";
    self->reader = &sigrok_reader;
  } else if (is_fst(head, size)) {
    input->source = byte_source_fst_to_vcd(input->source);
    input->facts.format = "FST";
    self->reader = &vcd_reader;
  }
  return self->reader || recognise_text(self, head, size, why);
}

// ---- The trace ----------------------------------------------------------------------------------

static trace *open_source(byte_source *source, const char *name, failure *why) {
  if (!source) {
    return NULL;
  }
  trace *self = allocate(sizeof *self);
  self->input = (trace_input){.name = name, .source = source};
  if (recognise(self, why)) {
    self->state = allocate(self->reader->state_size);
    if (self->reader->open(self->state, &self->input, why)) {
      return self;
    }
  }
  trace_close(self);
  return NULL;
}

trace *trace_open(const char *path, failure *why) {
  const char *name = strcmp(path, "-") == 0 ? "standard input" : path;
  return open_source(byte_source_open(path, name, why), name, why);
}

trace *trace_open_memory(const void *bytes, size_t size, const char *name, failure *why) {
  return open_source(byte_source_of_memory(bytes, size, name), name, why);
}

void trace_close(trace *self) {
  if (!self) {
    return;
  }
  read_ahead_free(self->ahead);
  if (self->state) {
    self->reader->close(self->state);
  }
  byte_source_close(self->input.source);
  signal_table_free(&self->input.signals);
  free(self->state);
  free(self);
}

const char *trace_name(const trace *self) {
  return self->input.name;
}

signal_list trace_signals(const trace *self) {
  static const trace_signal none;
  const signal_table *table = &self->input.signals;
  return (signal_list){table->items ? table->items : &none, table->count};
}

const trace_facts *trace_facts_of(const trace *self) {
  return &self->input.facts;
}

bool trace_start(trace *self, const pin_wiring *wiring, uint64_t rate_hz, failure *why) {
  self->ahead = read_ahead_new(self->reader, self->state);
  return self->reader->start(self->state, wiring, rate_hz, why);
}

bool trace_next(trace *self, trace_events *events, failure *why) {
  const event_batch *batch = read_ahead_next(self->ahead, why);
  if (batch) {
    *events = (trace_events){batch->items, batch->count, batch->progress, batch->is_last};
  }
  return batch != NULL;
}

// ---- For the readers ----------------------------------------------------------------------------

void trace_note(trace_input *input, const char *format, ...) {
  trace_facts *facts = &input->facts;
  if (facts->note_count < TRACE_MAX_NOTES) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(facts->notes[facts->note_count++], TRACE_NOTE_SIZE, format, arguments);
    va_end(arguments);
  }
}

void trace_set_rate(trace_input *input, double rate_hz, const char *origin, lcdv_time quantum) {
  lcdv_time period = lcdv_later(1, (lcdv_time)ceil((double)LCDV_S / rate_hz - 1e-3));
  bool was_rounded = quantum > 1 && period % quantum != 0;
  input->facts.rate_hz = rate_hz;
  input->facts.rate_origin = origin;
  input->facts.sample_period = period + (was_rounded ? quantum : 0);
}

lcdv_time sample_time(uint64_t index, uint64_t rate_hz) {
  __uint128_t time = ((__uint128_t)index * LCDV_S + rate_hz / 2) / rate_hz;
  return time > LCDV_TIME_MAX ? LCDV_NEVER : (lcdv_time)time;
}
