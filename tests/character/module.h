// A character module driven strobe by strobe, with exact times.
#ifndef TESTS_CHARACTER_MODULE_H
#define TESTS_CHARACTER_MODULE_H

#include <criterion/criterion.h>

#include "c_model/display.h"
#include "tests/support/cli.h"

// Starts a module at time 0. The board's timing is filled in from `vdd_mv`.
void open_module(const char *part, lcdv_bus bus, int vdd_mv, lcdv_board board);

// Plays words separated by spaces. `c38` and `d41` are a command and a data strobe, and `c3` has
// only the upper four lines. `s` and `r` read the status and data; `s80` is a status read on which
// a real chip drove 80. `+40us` sets the time from each latching edge to the next; 3 ms at first.
// Returns the last read's answer.
lcdv_byte play(const char *script);

// Ends the run, and gives its findings as "rule:severity", joined by spaces.
const char *verdict(void);
#define ASSERT_VERDICT(expected)                                                                   \
  do {                                                                                             \
    const char *found = verdict();                                                                 \
    cr_assert_str_eq(found, expected, "found \"%s\", not \"%s\"", found, expected);                \
  } while (0)
const lcdv_finding *finding_of(const char *rule);
const char *line_of_text(int line); // from 1, without trailing spaces
const lcdv_picture *module_grid(void);
const lcdv_model *module_model(void);

#endif
