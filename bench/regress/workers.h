// Runs numbered tasks in forked processes. Each free worker gets the next task, so none waits while
// there is work, and a task that crashes takes no other with it.
#ifndef BENCH_REGRESS_WORKERS_H
#define BENCH_REGRESS_WORKERS_H

#include <stdio.h>

#include "vcd/io/failure.h"

typedef struct {
  void *context;
  uint64_t count;
  // In a worker. Writes the task's reply.
  bool (*work)(void *context, uint64_t task, FILE *reply, failure *why);
  // Both in the parent, in the order in which the tasks end. A reply has a zero byte after it.
  void (*take_reply)(void *context, uint64_t task, const char *reply, size_t size);
  void (*take_crash)(void *context, uint64_t task, const char *how);
} task_list;

enum { MAX_WORKERS = 256 };

// The cores that this process may use.
int64_t available_cores(void);

// Fails, with no worker left, as soon as a task's `work` does.
bool run_tasks(const task_list *tasks, int64_t jobs, failure *why);

#endif
