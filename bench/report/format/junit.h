// JUnit XML, which CI servers show as a list of tests.
#ifndef BENCH_REPORT_FORMAT_JUNIT_H
#define BENCH_REPORT_FORMAT_JUNIT_H

#include "bench/report/result.h"
#include "bench/text/escape.h"

// Starts zeroed.
typedef struct {
  text_buffer cases;
  size_t tests, failures;
} junit_suite;

// All texts are plain, and all but the first two may be NULL.
typedef struct {
  const char *group; // the classname: "s1d15605.8080"
  const char *name;
  const char *failure;      // one line; NULL if the case passed
  const char *failure_type; // a rule
  const char *details;      // of the failure
  const char *output;
} junit_case;

void junit_add_case(junit_suite *self, const junit_case *test);
void junit_add_result(junit_suite *self, const run_result *result);

// Writes the document, after which the suite takes no more cases.
void junit_write(junit_suite *self, const char *name, FILE *out);
void junit_release(junit_suite *self);

#endif
