#include "bench/dut/sim/tool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/cli/runtime.h"
#include "bench/dut/files.h"
#include "vcd/io/process.h"

bool run_tool(text_list arguments, const char *scratch, const char **log, failure *why) {
  *log = NULL;
  const char *path = path_in(scratch, "tool.log");
  int output = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
  if (output < 0) {
    return fail(why, "cannot write %s: %s", path, strerror(errno));
  }
  int status = 0;
  bool started = process_run(arguments.items, &(process_setup){.output = output, .errors = output},
                             &status, why);
  close(output);
  if (!started) {
    return false;
  }
  const char *text = file_contents(path, NULL);
  *log = text != NULL ? text : "";
  return status == 0 || fail(why, "%s ended with status %d", arguments.items[0], status);
}

bool fail_with_log(failure *why, const char *tool, const char *log) {
  fputs(log, stderr);
  return fail(why, "%s could not compile the design", tool);
}

bool run_tool_or_explain(text_list arguments, const char *scratch, failure *why) {
  const char *log;
  return run_tool(arguments, scratch, &log, why) ||
         (log != NULL && fail_with_log(why, basename(arguments.items[0]), log));
}

const char *tool_named_by(const char *variable, const char *usual) {
  const char *name = getenv(variable);
  return name != NULL && name[0] != '\0' && process_tool_exists(name) ? name : usual;
}

const char *runtime_file(const char *name, failure *why) {
  char *path = runtime_path(name, why);
  return path != NULL ? lasting(path) : NULL;
}
