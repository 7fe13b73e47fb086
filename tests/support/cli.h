// Runs the built command as a user would. What these helpers return lasts until the test ends.
#ifndef TESTS_SUPPORT_CLI_H
#define TESTS_SUPPORT_CLI_H

#include <cjson/cJSON.h>
#include <string.h>

#include "c_model/base.h"

typedef struct {
  int status;
  const char *out;
  const char *err;
} outcome;

// Runs a program with no shell, from the repository's root.
outcome run_program(const char *const argv[]);
#define RUN(...) run_program((const char *const[]){__VA_ARGS__, NULL})

// The command of the same build as the tests.
const char *lcdverify_path(void);
#define LCDVERIFY(...) RUN(lcdverify_path(), __VA_ARGS__)

// Line `index` of the standard output as JSON. Fails the test if it is not.
const cJSON *json_line(outcome result, int index);
// The report's finding or margin of that rule, or NULL.
const cJSON *finding_in(const cJSON *report, const char *rule);
const cJSON *margin_in(const cJSON *report, const char *rule);
// The report's rules of one severity, joined by spaces: "tDS8 tAH8".
const char *rules_in(const cJSON *report, const char *severity);
// Both fail the test if the key is missing or of another type.
double number_in(const cJSON *object, const char *key);
const char *string_in(const cJSON *object, const char *key);

#define ASSERT_STATUS(result, expected)                                                            \
  do {                                                                                             \
    outcome seen_ = (result);                                                                      \
    cr_assert_eq(seen_.status, expected, "exit status %d, not %d\n%.4000s%.4000s", seen_.status,   \
                 expected, seen_.out, seen_.err);                                                  \
  } while (0)
#define ASSERT_CONTAINS(text, part)                                                                \
  do {                                                                                             \
    const char *text_ = (text);                                                                    \
    cr_assert_not_null(strstr(text_, part), "\"%s\" is not in:\n%.8000s", part, text_);            \
  } while (0)

#endif
