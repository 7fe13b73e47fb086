// luma.lcd's own drivers move the library's pins, and the glass must show what luma drew.
#include <criterion/criterion.h>
#include <libgen.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

#define PYTHON "/usr/bin/python3", "-B"

// That of the plain build, since Python cannot load a sanitized one.
static const char *library_or_skip(void) {
  if (!file_exists("/usr/bin/python3") || RUN(PYTHON, "-c", "import luma.lcd").status != 0) {
    cr_skip_test("python3-luma.lcd is not installed");
  }
  return text_of("%s/runtime/../liblcdverify.so", dirname(keep(strdup(lcdverify_path()))));
}

static const cJSON *report_of(outcome result) {
  ASSERT_STATUS(result, 0);
  return json_line(result, 0);
}

#define LUMA(...)                                                                                  \
  report_of(RUN(PYTHON, "tests/drivers/luma_live.py", library_or_skip(), __VA_ARGS__))

static void assert_shows_the_drawing(const cJSON *report, int rows) {
  const cJSON *drawn = cJSON_GetObjectItem(report, "drawn");
  const cJSON *shown = cJSON_GetObjectItem(report, "shown");
  cr_assert_eq(cJSON_GetArraySize(drawn), rows);
  for (int y = 0; y < rows; y++) {
    ASSERT_CONTAINS(cJSON_GetArrayItem(drawn, y)->valuestring, "#");
    cr_assert_str_eq(cJSON_GetArrayItem(shown, y)->valuestring,
                     cJSON_GetArrayItem(drawn, y)->valuestring, "row %d", y);
  }
}

static void assert_shows_text(const cJSON *report, const char *const lines[], int rows) {
  cr_assert_str_empty(rules_in(report, "error"));
  // luma waits 1.5 ms after a clear, which takes over 2 ms on the slowest oscillator.
  cr_assert_str_eq(rules_in(report, "warning"), "busy-slow-oscillator");
  for (int row = 0; row < rows; row++) {
    cr_assert_str_eq(cJSON_GetArrayItem(cJSON_GetObjectItem(report, "text"), row)->valuestring,
                     lines[row]);
  }
  assert_shows_the_drawing(report, 8);
}

Test(luma, st7567_shows_the_picture) {
  const cJSON *report = LUMA("st7567", "spi", "1000");
  cr_assert_eq(cJSON_GetArraySize(cJSON_GetObjectItem(report, "findings")), 0);
  assert_shows_the_drawing(report, 64);
}

// luma has no delay of its own in the reset pulse or in the clock.
Test(luma, st7567_on_too_fast_a_computer_breaks_the_limits) {
  const cJSON *report = LUMA("st7567", "spi", "10");
  ASSERT_CONTAINS(rules_in(report, "error"), "tRW");
  ASSERT_CONTAINS(rules_in(report, "error"), "tSCYC");
}

Test(luma, hd44780_shows_two_lines_on_8_bits) {
  const char *const lines[] = {"Hello from luma!", "0123456789 <&> %"};
  assert_shows_text(LUMA("hd44780", "6800", "1000", lines[0], lines[1]), lines, 2);
}

Test(luma, hd44780_shows_four_lines_on_4_bits) {
  const char *const lines[] = {"The first of four is", "followed by a second",
                               "then by a third one,", "and this is the end."};
  assert_shows_text(LUMA("hd44780", "6800-4bit", "1000", lines[0], lines[1], lines[2], lines[3]),
                    lines, 4);
}
