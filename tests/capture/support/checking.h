// Runs `check`, or a reader alone, and boils the outcome down to text that a test can compare.
#ifndef TESTS_CAPTURE_SUPPORT_CHECKING_H
#define TESTS_CAPTURE_SUPPORT_CHECKING_H

#include <criterion/criterion.h>

#include "tests/capture/support/formats.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

#define HD44780 "--controller=hd44780", "--vdd=3.3"
#define S1D15605 "--controller=s1d15605", "--vdd=3.3"

// The JSON report of a check that ran, whether or not it found errors.
const cJSON *report_of(outcome result);
#define CHECK(...) report_of(LCDVERIFY("check", "--json", __VA_ARGS__))

#define ASSERT_REFUSED(result, words)                                                              \
  do {                                                                                             \
    outcome refusal_ = (result);                                                                   \
    ASSERT_STATUS(refusal_, 2);                                                                    \
    ASSERT_CONTAINS(refusal_.err, words);                                                          \
  } while (0)

#define ASSERT_TEXT(actual, expected)                                                              \
  do {                                                                                             \
    const char *actual_ = (actual);                                                                \
    const char *expected_ = (expected);                                                            \
    cr_assert_str_eq(actual_, expected_, "\n     got: %s\nexpected: %s", actual_, expected_);      \
  } while (0)

// A visible line, from 0, without its trailing spaces.
const char *shown_line(const cJSON *report, int line);
const char *notes_in(const cJSON *report);
// The transfers, and each timing and protocol finding with its count and measurement.
const char *verdict_in(const cJSON *report);
// Fails the test if the rule was not reported.
const cJSON *found(const cJSON *report, const char *rule);

const char *vcd_file(const host *source);

// Reads a trace from memory with `signals` ("a b[2]") as its first pins, and gives its events as
// "0:01 1500:x1", in picoseconds. Notes follow after " | ". A failure gives its message.
const char *events_of(const char *text, const char *signals);

#endif
