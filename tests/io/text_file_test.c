#include <criterion/criterion.h>
#include <stdlib.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"
#include "vcd/io/text_file.h"

static failure why;

// The file's lines joined by '|', or NULL if reading fails.
static const char *lines_of(const void *bytes, size_t size) {
  text_file *file = text_open(scratch_bytes("text", bytes, size), &why);
  const char *joined = "";
  char *line;
  bool ok;
  while ((ok = text_read_line(file, &line, &why)) && line != NULL) {
    joined = text_of("%s%s|", joined, line);
  }
  text_close(file);
  return ok ? joined : NULL;
}
#define LINES_OF(literal) lines_of(literal, sizeof(literal) - 1)

Test(text_file, every_encoding_and_line_ending_reads_alike) {
  cr_assert_str_eq(LINES_OF("a\n\n\xC2\xB5"), "a||\u00B5|");
  cr_assert_str_eq(LINES_OF("\xEF\xBB\xBF"
                            "a\r\n\r\n\xC2\xB5\r\n"),
                   "a||\u00B5|");
  cr_assert_str_eq(LINES_OF("a\r\r\xC2\xB5\r"), "a||\u00B5|");
  cr_assert_str_eq(LINES_OF("\xFF\xFE"
                            "a\0\r\0\n\0\n\0\xB5\0"),
                   "a||\u00B5|");
  cr_assert_str_eq(LINES_OF("\0a\0\n\0\n\0\xB5"), "a||\u00B5|");
  cr_assert_str_eq(LINES_OF(""), "");
}

Test(text_file, lines_survive_the_ends_of_blocks) {
  enum { LINES = 40000, SIZE = 10 };
  char *bytes = keep(malloc(LINES * SIZE));
  for (size_t i = 0; i < LINES; i++) {
    memcpy(bytes + i * SIZE, "a\0\x3D\xD8\x00\xDE\r\0\n", SIZE); // UTF-16 with a surrogate pair
  }
  text_file *file = text_open(scratch_bytes("text", bytes, LINES * SIZE), &why);
  char *line;
  size_t right = 0;
  while (text_read_line(file, &line, &why) && line != NULL) {
    right += strcmp(line, "a\U0001F600") == 0;
  }
  cr_assert_eq(right, LINES);
  cr_assert_eq(text_line_number(file), LINES);
  text_close(file);
}

Test(text_file, binary_and_endless_lines_are_refused_with_their_place) {
  cr_assert_null(LINES_OF("one\ntwo\0three\n"));
  ASSERT_CONTAINS(why.message, "text:2: a zero byte");
  char *endless = keep(malloc(2 * TEXT_MAX_LINE));
  memset(endless, 'x', 2 * TEXT_MAX_LINE);
  cr_assert_null(lines_of(endless, 2 * TEXT_MAX_LINE));
  ASSERT_CONTAINS(why.message, "text:1: the line is longer");
}
