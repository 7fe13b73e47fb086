// Portable bitmaps: P1 spells each dot as a digit, and P4 packs eight in a byte.
#include <ctype.h>

#include "bench/picture/formats.h"

enum { MAX_NUMBER = 100000000 };

typedef struct {
  const uint8_t *at, *end;
} cursor;

static void skip_comment(cursor *in) {
  if (in->at < in->end && *in->at == '#') {
    while (in->at < in->end && *in->at != '\n' && *in->at != '\r') {
      in->at++;
    }
  }
}

static void skip_blanks(cursor *in) {
  for (skip_comment(in); in->at < in->end && isspace(*in->at); skip_comment(in)) {
    in->at++;
  }
}

static bool read_number(cursor *in, long *number) {
  skip_blanks(in);
  const uint8_t *start = in->at;
  for (*number = 0; in->at < in->end && isdigit(*in->at); in->at++) {
    if (*number > MAX_NUMBER) {
      return false;
    }
    *number = *number * 10 + (*in->at - '0');
  }
  return in->at > start;
}

static bool ends_early(const lcdv_picture *picture, int row, failure *why) {
  return fail(why, "the PBM ends in row %d of %d", row + 1, picture->height);
}

static bool read_digits(cursor *in, lcdv_picture *picture, failure *why) {
  for (int y = 0; y < picture->height; y++) {
    for (int x = 0; x < picture->width; x++) {
      skip_blanks(in);
      if (in->at == in->end) {
        return ends_early(picture, y, why);
      }
      if (*in->at != '0' && *in->at != '1') {
        return fail(why, "dot %d of row %d of the PBM is neither 0 nor 1", x + 1, y + 1);
      }
      picture->dots[y][x] = *in->at++ == '1' ? LCDV_DOT_ON : LCDV_DOT_OFF;
    }
  }
  return true;
}

static bool read_bits(cursor *in, lcdv_picture *picture, failure *why) {
  skip_comment(in);
  if (in->at < in->end && !isspace(*in->at++)) {
    return fail(why, "the PBM has no white space after its height");
  }
  int row_size = (picture->width + 7) / 8;
  for (int y = 0; y < picture->height; y++, in->at += row_size) {
    if (in->end - in->at < row_size) {
      return ends_early(picture, y, why);
    }
    for (int x = 0; x < picture->width; x++) {
      picture->dots[y][x] = in->at[x / 8] & (0x80 >> x % 8) ? LCDV_DOT_ON : LCDV_DOT_OFF;
    }
  }
  return true;
}

bool pbm_parse(const uint8_t *bytes, size_t size, lcdv_picture *picture, failure *why) {
  cursor in = {bytes + 2, bytes + size};
  long width = 0;
  long height = 0;
  if (!read_number(&in, &width) || !read_number(&in, &height)) {
    return fail(why, "the PBM does not begin with its width and height");
  }
  if (!picture_start(picture, width, height, why) ||
      !(bytes[1] == '1' ? read_digits : read_bits)(&in, picture, why)) {
    return false;
  }
  // Dots left over mean a wrong size in the header, and so a picture that is not what was drawn.
  skip_blanks(&in);
  return in.at == in.end || fail(why, "the PBM holds more than its %ldx%ld dots", width, height);
}

void picture_write_pbm(FILE *stream, const lcdv_picture *picture) {
  fprintf(stream, "P4\n%d %d\n", picture->width, picture->height);
  for (int y = 0; y < picture->height; y++) {
    uint8_t row[LCDV_PICTURE_MAX_WIDTH / 8] = {0};
    for (int x = 0; x < picture->width; x++) {
      if (picture->dots[y][x] == LCDV_DOT_ON) {
        row[x / 8] |= (uint8_t)(0x80 >> x % 8);
      }
    }
    fwrite(row, 1, (size_t)(picture->width + 7) / 8, stream);
  }
}
