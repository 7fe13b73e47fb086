// Runs other tools. Arguments go to them as they are, never through a shell.
#ifndef VCD_IO_PROCESS_H
#define VCD_IO_PROCESS_H

#include <sys/types.h>

#include "vcd/io/failure.h"

// Zero means: as this process has it.
typedef struct {
  const char *directory;
  int input, output, errors; // file descriptors for the three standard streams
} process_setup;

// The child leads a process group of its own. A missing tool fails with the package to install.
bool process_start(const char *const argv[], const process_setup *setup, pid_t *child,
                   failure *why);
// The exit status, or 128 plus the signal that ended it.
int process_wait(pid_t child);
// Ends the child and its descendants, and reaps it.
void process_stop(pid_t child);

// Starts and waits. Fails only if the tool cannot be started.
bool process_run(const char *const argv[], const process_setup *setup, int *status, failure *why);

bool process_tool_exists(const char *name);
// Words the failure of an exec whose errno was `error`. Returns false.
bool process_cannot_start(const char *tool, int error, failure *why);

#endif
