#include "bench/parts/rom_file.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "c_model/character/font.h"
#include "vcd/io/text_file.h"

enum { CODES = 256, FEWEST_ROWS = 7, ROW_DOTS = (1 << LCDV_GLYPH_WIDTH) - 1 };

static bool read_image(const char *path, lcdv_rom *rom, failure *why) {
  FILE *file = fopen(path, "rb");
  if (!file) {
    return fail(why, "%s: %s", path, strerror(errno));
  }
  uint8_t image[sizeof rom->rows + 1];
  size_t size = fread(image, 1, sizeof image, file);
  int error = ferror(file) ? errno : 0;
  fclose(file);
  if (error) {
    return fail(why, "%s: %s", path, strerror(error));
  }
  if (size != sizeof rom->rows && size != sizeof rom->rows / 2) {
    return fail(why, "%s: a ROM image has 2048 or 4096 bytes, 8 or 16 rows for each of 256 codes",
                path);
  }
  size_t rows = size / CODES;
  memset(rom, 0, sizeof *rom);
  for (size_t i = 0; i < size; i++) {
    if (image[i] > ROW_DOTS) {
      return fail(why, "%s: byte %zu (code %02zX) is %02X, but a row has only bits 4 to 0", path, i,
                  i / rows, image[i]);
    }
    rom->rows[i / rows][i % rows] = image[i];
  }
  return true;
}

static bool parse_hex(const char *word, uint8_t *byte, failure *why) {
  char *end = NULL;
  unsigned long value = strtoul(word, &end, 16);
  end += tolower((unsigned char)*end) == 'h';
  if (!isxdigit((unsigned char)word[0]) || *end || value > UINT8_MAX) {
    return fail(why, "'%.40s' is not a hex byte", word);
  }
  *byte = (uint8_t)value;
  return true;
}

// "41: 0E 11 11 1F 11 11 11"
static bool parse_glyph(char *line, lcdv_rom *rom, bool given[CODES], failure *why) {
  static const char separators[] = " \t,:";
  line[strcspn(line, "#")] = '\0';
  char *rest = NULL;
  const char *word = strtok_r(text_plain_spaces(line), separators, &rest);
  if (!word) {
    return true;
  }
  uint8_t code = 0;
  if (!parse_hex(word, &code, why)) {
    return false;
  }
  if (given[code]) {
    return fail(why, "code %02X is given twice", code);
  }
  given[code] = true;
  memset(rom->rows[code], 0, LCDV_GLYPH_ROWS);
  int count = 0;
  for (; (word = strtok_r(NULL, separators, &rest)); count++) {
    if (count == LCDV_GLYPH_ROWS) {
      return fail(why, "code %02X has more than %d rows", code, LCDV_GLYPH_ROWS);
    }
    if (!parse_hex(word, &rom->rows[code][count], why)) {
      return false;
    }
    if (rom->rows[code][count] > ROW_DOTS) {
      return fail(why, "row %s is wider than five dots: the most is 1F", word);
    }
  }
  return count >= FEWEST_ROWS ||
         fail(why, "code %02X has %d rows, and a glyph needs %d", code, count, FEWEST_ROWS);
}

static bool read_glyphs(text_file *file, const char *path, lcdv_rom *rom, failure *why) {
  bool given[CODES] = {false};
  char *line = NULL;
  while (text_read_line(file, &line, why)) {
    if (!line) {
      return memchr(given, true, sizeof given) || fail(why, "%s: no glyph in this file", path);
    }
    if (!parse_glyph(line, rom, given, why)) {
      return fail_prefix(why, "%s:%" PRIu64 ": ", path, text_line_number(file));
    }
  }
  return false;
}

bool rom_read(const char *path, lcdv_rom *rom, failure *why) {
  const char *extension = strrchr(path, '.');
  if (extension && lcdv_same_name(extension, ".bin")) {
    return read_image(path, rom, why);
  }
  text_file *file = text_open(path, why);
  if (!file) {
    return false;
  }
  for (int code = 0; code < CODES; code++) {
    for (int row = 0; row < LCDV_GLYPH_ROWS; row++) {
      rom->rows[code][row] = lcdv_font_row((uint8_t)code, row);
    }
  }
  bool ok = read_glyphs(file, path, rom, why);
  text_close(file);
  return ok;
}
