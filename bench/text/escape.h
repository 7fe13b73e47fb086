// Names and LCD text come from files, so they may hold anything. These keep them plain text.
#ifndef BENCH_TEXT_ESCAPE_H
#define BENCH_TEXT_ESCAPE_H

#include <stdio.h>

#include "c_model/base.h"

// Each replaces what is not UTF-8 with U+FFFD.
typedef enum {
  AS_UNICODE, // nothing more
  AS_LINE,    // control characters too: for a terminal, or a comment
  AS_MARKUP   // those but line breaks, and the signs of HTML and XML become entities
} escaping;

void put_text(FILE *out, escaping how, const char *text);
LCDV_PRINTF(3) void put_format(FILE *out, escaping how, const char *format, ...);

// Text gathered in memory through a stream. It must not move while it is open.
typedef struct {
  FILE *stream;
  char *text;
  size_t size;
} text_buffer;

FILE *text_buffer_open(text_buffer *self);
// Closes the stream and returns the text, which the caller frees. NULL if it was never opened.
char *text_buffer_take(text_buffer *self);

#endif
