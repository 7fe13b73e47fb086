#include "bench/regress/workers.h"

#include <criterion/criterion.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>

enum { TASKS = 20, FATAL_TASK = 7 };

typedef struct {
  bool refuses;
  long replies[TASKS];
  int crashes;
} ledger;

static bool square(void *context, uint64_t task, FILE *reply, failure *why) {
  if (task == FATAL_TASK && ((ledger *)context)->refuses) {
    return fail(why, "no square today");
  }
  if (task == FATAL_TASK) {
    raise(SIGKILL);
  }
  fprintf(reply, "%" PRIu64, task * task);
  return true;
}

static void take_square(void *context, uint64_t task, const char *reply, size_t size) {
  cr_assert_gt(size, 0);
  ((ledger *)context)->replies[task] += strtol(reply, NULL, 10);
}

static void take_crash(void *context, uint64_t task, const char *how) {
  cr_assert_eq(task, FATAL_TASK);
  cr_assert_str_eq(how, "signal 9");
  ((ledger *)context)->crashes++;
}

Test(workers, a_crash_is_reported_and_costs_no_other_task) {
  ledger seen = {0};
  failure why;
  cr_assert(run_tasks(&(task_list){&seen, TASKS, square, take_square, take_crash}, 3, &why));
  cr_assert_eq(seen.crashes, 1);
  for (long task = 0; task < TASKS; task++) {
    cr_assert_eq(seen.replies[task], task == FATAL_TASK ? 0 : task * task);
  }
}

Test(workers, a_task_that_cannot_run_stops_them_all) {
  ledger seen = {.refuses = true};
  failure why;
  cr_assert_not(run_tasks(&(task_list){&seen, TASKS, square, take_square, take_crash}, 3, &why));
  cr_assert_str_eq(why.message, "no square today");
}
