#include "vcd/io/text_file.h"

#include <errno.h>
#include <iconv.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK_SIZE = 64 * 1024 };

struct text_file {
  char *name;
  FILE *own_stream;
  text_source *source;
  void *context;

  bool is_sniffed;
  bool is_utf16;
  iconv_t from_utf16;
  char raw[BLOCK_SIZE]; // read, but not yet converted
  size_t raw_count;
  bool source_ended;

  char *text; // UTF-8; the unread part is [start, end)
  size_t start, end, capacity;
  bool after_return; // the last line ended in CR, so a LF that follows belongs to it
  uint64_t line_number;
  bool line_was_ended;
};

static long read_stream(void *context, void *buffer, size_t size, failure *why) {
  size_t count = fread(buffer, 1, size, context);
  if (count == 0 && ferror(context)) {
    fail(why, "cannot read: %s", strerror(errno));
    return -1;
  }
  return (long)count;
}

text_file *text_open_source(text_source *source, void *context, const char *name) {
  text_file *file = allocate(sizeof *file);
  file->name = copy_text(name);
  file->source = source;
  file->context = context;
  return file;
}

text_file *text_open_stream(FILE *stream, const char *name) {
  return text_open_source(read_stream, stream, name);
}

text_file *text_open(const char *path, failure *why) {
  FILE *stream = fopen(path, "rbe");
  if (stream == NULL) {
    fail(why, "cannot read %s: %s", path, strerror(errno));
    return NULL;
  }
  text_file *file = text_open_stream(stream, path);
  file->own_stream = stream;
  return file;
}

void text_close(text_file *file) {
  if (file == NULL) {
    return;
  }
  if (file->own_stream != NULL) {
    fclose(file->own_stream);
  }
  if (file->is_utf16) {
    iconv_close(file->from_utf16);
  }
  free(file->text);
  free(file->name);
  free(file);
}

static bool fail_at_line(const text_file *file, const char *cause, failure *why) {
  return fail(why, "%s:%" PRIu64 ": %s", file->name, file->line_number + 1, cause);
}

static bool fill_raw(text_file *file, failure *why) {
  do { // four bytes tell the encoding, and hold any UTF-16 character
    long count = file->source(file->context, file->raw + file->raw_count,
                              sizeof file->raw - file->raw_count, why);
    if (count < 0) {
      return fail_at_line(file, why->message, why);
    }
    file->source_ended = count == 0;
    file->raw_count += (size_t)count;
  } while (!file->source_ended && file->raw_count < 4);
  return true;
}

// Without a byte-order mark, UTF-16 shows by the zero byte of its first character.
static bool sniff(text_file *file, failure *why) {
  file->is_sniffed = true;
  const unsigned char *head = (const unsigned char *)file->raw;
  if (file->raw_count < 2) {
    return true;
  }
  bool is_little = (head[0] == 0xFF && head[1] == 0xFE) || (head[0] != 0 && head[1] == 0);
  bool is_big = (head[0] == 0xFE && head[1] == 0xFF) || (head[0] == 0 && head[1] != 0);
  if (is_little || is_big) {
    file->from_utf16 = iconv_open("UTF-8", is_little ? "UTF-16LE" : "UTF-16BE");
    file->is_utf16 = (intptr_t)file->from_utf16 != -1;
    return file->is_utf16 || fail_at_line(file, "this system cannot convert UTF-16", why);
  }
  return true;
}

static bool convert(text_file *file, failure *why) {
  if (!file->is_utf16) {
    memcpy(file->text + file->end, file->raw, file->raw_count);
    file->end += file->raw_count;
    file->raw_count = 0;
    return true;
  }
  char *in = file->raw;
  char *out = file->text + file->end;
  size_t room = file->capacity - file->end - 1;
  size_t result = iconv(file->from_utf16, &in, &file->raw_count, &out, &room);
  if (result == (size_t)-1 && errno == EILSEQ && in == file->raw) {
    return fail_at_line(file, "not valid UTF-16", why);
  }
  if (file->source_ended && in == file->raw) {
    file->raw_count = 0; // half a character at the end of a truncated file
  }
  memmove(file->raw, in, file->raw_count);
  file->end = (size_t)(out - file->text);
  return true;
}

static bool read_more(text_file *file, failure *why) {
  size_t kept = file->end - file->start;
  size_t needed = kept + 2 * BLOCK_SIZE;
  if (file->capacity < needed) {
    file->capacity = needed + BLOCK_SIZE;
    file->text = reallocate(file->text, file->capacity);
  }
  memmove(file->text, file->text + file->start, kept);
  file->start = 0;
  file->end = kept;
  bool ok = (file->source_ended || file->raw_count >= 4 || fill_raw(file, why)) &&
            (file->is_sniffed || sniff(file, why)) && convert(file, why);
  file->text[file->end] = '\0';
  return ok;
}

bool text_read_line(text_file *file, char **line, failure *why) {
  *line = NULL;
  size_t length = 0;
  for (;;) {
    if (file->after_return && file->start < file->end) {
      file->start += file->text[file->start] == '\n';
      file->after_return = false;
    }
    if (file->start + length < file->end) {
      length += strcspn(file->text + file->start + length, "\r\n");
    }
    if (length > TEXT_MAX_LINE) {
      return fail_at_line(file, "the line is longer than the limit of 1 MiB", why);
    }
    if (file->start + length < file->end || (file->source_ended && file->raw_count == 0)) {
      break;
    }
    if (!read_more(file, why)) {
      return false;
    }
  }
  if (file->start == file->end) {
    return true;
  }
  char *text = file->text + file->start;
  bool is_ended = file->start + length < file->end;
  if (is_ended && text[length] == '\0') {
    return fail_at_line(file, "a zero byte: this is not a text file", why);
  }
  file->after_return = text[length] == '\r';
  text[length] = '\0';
  file->start += length + is_ended;
  file->line_was_ended = is_ended;
  file->line_number++;
  // Joining files on Windows leaves byte-order marks on later lines too, and a Ctrl-Z at the end.
  if (!is_ended && text[length - 1] == '\x1A') {
    text[length - 1] = '\0';
  }
  *line = strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? text + 3 : text;
  return true;
}

uint64_t text_line_number(const text_file *file) {
  return file->line_number;
}

bool text_line_was_ended(const text_file *file) {
  return file->line_was_ended;
}

char *text_trim(char *text) {
  static const char spaces[] = " \t\r\n\f\v";
  text += strspn(text, spaces);
  size_t length = strlen(text);
  while (length > 0 && strchr(spaces, text[length - 1]) != NULL) {
    length--;
  }
  text[length] = '\0';
  return text;
}

char *text_plain_spaces(char *text) {
  char *out = text;
  for (const char *in = text; *in != '\0'; in++) {
    bool is_no_break_space = strncmp(in, "\u00A0", 2) == 0;
    *out++ = (char)(is_no_break_space ? ' ' : *in);
    in += is_no_break_space;
  }
  *out = '\0';
  return text;
}

bool text_is_utf8(const char *text) {
  iconv_t decoder = iconv_open("WCHAR_T", "UTF-8");
  if ((intptr_t)decoder == -1) {
    return true;
  }
  char *in = (char *)text;
  size_t left = strlen(text);
  size_t result;
  do {
    wchar_t characters[256];
    char *out = (char *)characters;
    size_t room = sizeof characters;
    result = iconv(decoder, &in, &left, &out, &room);
  } while (result == (size_t)-1 && errno == E2BIG);
  iconv_close(decoder);
  return left == 0;
}
