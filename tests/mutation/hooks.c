// Goes into the mutated copy of tests/. LCDV_TESTS says what runs: " tests/folder/ ", or
// " suite::name suite::name ". After each test, a record goes to the file LCDV_REACH: a line of its
// name and the CPU seconds of the tests before it, and then the trace of switch.c, which is
// cleared.
#include <criterion/criterion.h>
#include <criterion/hooks.h>
#include <criterion/internal/ordered-set.h>
#include <criterion/stats.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

static void disable_unlisted(const struct criterion_suite_set *suite, const char *listed) {
  FOREACH_SET(struct criterion_test * test, suite->tests) {
    char name[300];
    snprintf(name, sizeof name, " %s::%s ", test->category, test->name);
    const bool is_in_folder = strncmp(test->data->file_, listed + 1, strlen(listed) - 2) == 0;
    test->data->disabled |= !is_in_folder && strstr(listed, name) == NULL;
  }
}

ReportHook(PRE_ALL)(struct criterion_test_set *all) {
  const char *listed = getenv("LCDV_TESTS");
  FOREACH_SET(struct criterion_suite_set * suite, all->suites) {
    if (listed != NULL && suite->tests != NULL) {
      disable_unlisted(suite, listed);
    }
  }
}

ReportHook(POST_TEST)(struct criterion_test_stats *stats) {
  const char *reach_path = getenv("LCDV_REACH");
  const char *trace_path = getenv("LCDV_TRACE");
  if (reach_path == NULL || trace_path == NULL) {
    return;
  }
  FILE *reach = fopen(reach_path, "ab");
  FILE *trace = fopen(trace_path, "r+b");
  struct rusage used;
  if (reach == NULL || trace == NULL || getrusage(RUSAGE_CHILDREN, &used) != 0) {
    abort();
  }
  fprintf(reach, "%s::%s %f\n", stats->test->category, stats->test->name,
          (double)(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
              (double)(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6);
  size_t size = 0;
  for (int mark; (mark = fgetc(trace)) != EOF; size++) {
    fputc(mark, reach);
  }
  if (fseek(trace, 0, SEEK_SET) != 0) {
    abort();
  }
  while (size-- > 0) {
    fputc(0, trace);
  }
  fclose(trace);
  fclose(reach);
}
