#include "bench/text/escape.h"

#include <stdarg.h>
#include <stdlib.h>

#include "vcd/io/failure.h"

#define REPLACEMENT "\xEF\xBF\xBD"

// The length of the character at `text`, or 0 if it is not well-formed or XML forbids it.
static size_t decode(const unsigned char *text, uint32_t *code) {
  static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
  *code = text[0];
  if (*code < 0x80) {
    return 1;
  }
  if (*code < 0xC0 || *code > 0xF4) {
    return 0;
  }
  size_t length = *code < 0xE0 ? 2 : *code < 0xF0 ? 3 : 4;
  *code &= 0x7FU >> length;
  for (size_t i = 1; i < length; i++) {
    if ((text[i] & 0xC0) != 0x80) {
      return 0;
    }
    *code = *code << 6 | (text[i] & 0x3FU);
  }
  bool reserved = (*code >= 0xD800 && *code <= 0xDFFF) || *code == 0xFFFE || *code == 0xFFFF;
  return *code < least[length] || *code > 0x10FFFF || reserved ? 0 : length;
}

static const char *entity_of(uint32_t code) {
  switch (code) {
  case '<':
    return "&lt;";
  case '>':
    return "&gt;";
  case '&':
    return "&amp;";
  case '"':
    return "&quot;";
  case '\'':
    return "&#39;";
  case '\n':
    return "\n";
  default:
    return NULL;
  }
}

void put_text(FILE *out, escaping how, const char *text) {
  while (*text != '\0') {
    uint32_t code = 0;
    size_t length = decode((const unsigned char *)text, &code);
    const char *entity = how == AS_MARKUP ? entity_of(code) : NULL;
    bool control = code < ' ' || (code >= 0x7F && code < 0xA0);
    if (length > 0 && entity != NULL) {
      fputs(entity, out);
    } else if (length == 0 || (control && how != AS_UNICODE)) {
      fputs(REPLACEMENT, out);
    } else {
      fwrite(text, 1, length, out);
    }
    text += length > 0 ? length : 1;
  }
}

void put_format(FILE *out, escaping how, const char *format, ...) {
  text_buffer buffer;
  va_list arguments;
  va_start(arguments, format);
  vfprintf(text_buffer_open(&buffer), format, arguments);
  va_end(arguments);
  char *text = text_buffer_take(&buffer);
  put_text(out, how, text);
  free(text);
}

FILE *text_buffer_open(text_buffer *self) {
  *self = (text_buffer){0};
  self->stream = allocated(open_memstream(&self->text, &self->size));
  return self->stream;
}

char *text_buffer_take(text_buffer *self) {
  if (self->stream == NULL) {
    return NULL;
  }
  fclose(self->stream);
  self->stream = NULL;
  return self->text;
}
