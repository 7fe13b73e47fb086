#include "bench/picture/picture_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "bench/picture/formats.h"
#include "vcd/io/text_file.h"

enum { MAX_FILE_MIB = 16, MAX_FILE_SIZE = MAX_FILE_MIB << 20, READ_STEP = 1 << 16 };

bool picture_start(lcdv_picture *picture, long width, long height, failure *why) {
  if (width < 1 || height < 1 || width > LCDV_PICTURE_MAX_WIDTH ||
      height > LCDV_PICTURE_MAX_HEIGHT) {
    return fail(why, "the picture is %ldx%ld; with one pixel a dot it must be from 1x1 to %dx%d",
                width, height, LCDV_PICTURE_MAX_WIDTH, LCDV_PICTURE_MAX_HEIGHT);
  }
  lcdv_picture_fill(picture, (int)width, (int)height, LCDV_DOT_OFF);
  picture->cell_width = 0;
  picture->cell_height = 0;
  return true;
}

static bool starts_with(const void *bytes, size_t size, const char *signature) {
  return size >= strlen(signature) && memcmp(bytes, signature, strlen(signature)) == 0;
}

static bool is_marked_as_text(const char *bytes, size_t size) {
  return starts_with(bytes, size, "\xEF\xBB\xBF") || starts_with(bytes, size, "\xFF\xFE") ||
         starts_with(bytes, size, "\xFE\xFF") ||
         (size >= 3 && memcmp(bytes,
                              "P\0"
                              "1",
                              3) == 0);
}

// A P1 file is text, and an editor may save it with a byte-order mark or as UTF-16.
static bool parse_as_text(const void *bytes, size_t size, lcdv_picture *picture, failure *why) {
  char *plain = NULL;
  size_t length = 0;
  FILE *in = allocated(fmemopen((void *)bytes, size, "rb"));
  FILE *out = allocated(open_memstream(&plain, &length));
  text_file *text = text_open_stream(in, "line");
  char *line = NULL;
  bool ok;
  while ((ok = text_read_line(text, &line, why)) && line != NULL) {
    fprintf(out, "%s\n", line);
  }
  text_close(text);
  fclose(in);
  fclose(out);
  ok = ok && starts_with(plain, length, "P1")
           ? pbm_parse((const uint8_t *)plain, length, picture, why)
           : fail(why, "the file is marked as text, but is not a P1 picture");
  free(plain);
  return ok;
}

bool picture_parse(const void *bytes, size_t size, lcdv_picture *picture, failure *why) {
  if (is_marked_as_text(bytes, size)) {
    return parse_as_text(bytes, size, picture, why);
  }
  if (starts_with(bytes, size, "P1") || starts_with(bytes, size, "P4")) {
    return pbm_parse(bytes, size, picture, why);
  }
  if (starts_with(bytes, size, "\x89PNG")) {
    return png_parse(bytes, size, picture, why);
  }
  return fail(why, size == 0 ? "the file is empty" : "not a PNG or a PBM (P1 or P4) picture");
}

static bool read_all(FILE *stream, uint8_t **bytes, size_t *size, failure *why) {
  while (!feof(stream)) {
    *bytes = reallocate(*bytes, *size + READ_STEP);
    *size += fread(*bytes + *size, 1, READ_STEP, stream);
    if (ferror(stream)) {
      return fail(why, "%s", strerror(errno));
    }
    if (*size > MAX_FILE_SIZE) {
      return fail(why, "a picture file may be at most %d MiB", MAX_FILE_MIB);
    }
  }
  return true;
}

bool picture_read(const char *path, lcdv_picture *picture, failure *why) {
  FILE *stream = fopen(path, "rb");
  if (stream == NULL) {
    return fail(why, "%s: %s", path, strerror(errno));
  }
  uint8_t *bytes = NULL;
  size_t size = 0;
  bool ok = read_all(stream, &bytes, &size, why) && picture_parse(bytes, size, picture, why);
  fclose(stream);
  free(bytes);
  return ok || fail_prefix(why, "%s", path);
}
