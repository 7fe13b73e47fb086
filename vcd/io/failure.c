#include "vcd/io/failure.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vcd/io/cleanup.h"

bool fail(failure *why, const char *format, ...) {
  failure made; // an argument may be the old message
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(made.message, sizeof made.message, format, arguments);
  va_end(arguments);
  memcpy(why->message, made.message, strlen(made.message) + 1);
  return false;
}

bool fail_prefix(failure *why, const char *format, ...) {
  failure place;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(place.message, sizeof place.message, format, arguments);
  va_end(arguments);
  size_t length = strlen(place.message);
  bool is_separated = length == 0 || place.message[length - 1] == ' ';
  return fail(why, "%s%s%s", place.message, is_separated ? "" : ": ", why->message);
}

void fail_append(failure *why, const char *format, ...) {
  size_t length = strlen(why->message);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(why->message + length, sizeof why->message - length, format, arguments);
  va_end(arguments);
}

void *allocated(void *block) {
  if (block == NULL) {
    fputs("lcdverify: out of memory\n", stderr);
    cleanup_now();
    exit(2);
  }
  return block;
}

void *allocate(size_t size) {
  return allocated(calloc(1, size != 0 ? size : 1));
}

void *reallocate(void *block, size_t size) {
  return allocated(realloc(block, size != 0 ? size : 1));
}

char *copy_text(const char *text) {
  return allocated(strdup(text));
}

char *format_text(const char *format, ...) {
  char *text = NULL;
  va_list arguments;
  va_start(arguments, format);
  int length = vasprintf(&text, format, arguments);
  va_end(arguments);
  return allocated(length < 0 ? NULL : text);
}
