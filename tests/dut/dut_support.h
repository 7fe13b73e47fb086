// What the tests of `dut` share.
#ifndef TESTS_DUT_DUT_SUPPORT_H
#define TESTS_DUT_DUT_SUPPORT_H

#include <criterion/criterion.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"
#include "vcd/io/process.h"

#define DESIGNS "tests/dut/designs/"
#define EXAMPLES "stimulus/designs/"
// For the designs that play script.v.
#define SCRIPTED " --controller hd44780 --for 120ms"

// Runs a program whose arguments are the words of a text.
LCDV_PRINTF(1) outcome run_words(const char *format, ...);
#define DUT(...) run_words("%s dut --json %s", lcdverify_path(), text_of(__VA_ARGS__))

// The report of a run that must end with that status.
const cJSON *dut_report(outcome result, int status);
// Runs under Verilator and Icarus, which must agree in every finding and margin.
const cJSON *report_of_both(const char *arguments, int status);

// The first line of a character display, without its trailing spaces.
const char *first_line(const cJSON *report);
// The last statement of a --log file, without its comment.
const char *last_statement(const char *log);

#define ASSERT_REFUSED(result, part)                                                               \
  do {                                                                                             \
    outcome refused_ = (result);                                                                   \
    ASSERT_STATUS(refused_, 2);                                                                    \
    ASSERT_CONTAINS(refused_.err, part);                                                           \
  } while (0)

#endif
