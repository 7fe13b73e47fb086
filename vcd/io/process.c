#include "vcd/io/process.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "vcd/io/cleanup.h"

static const char *package_of(const char *tool) {
  static const char *const packages[][2] = {
      {"vvp", "iverilog"}, {"vcd2fst", "gtkwave"}, {"fst2vcd", "gtkwave"},
      {"c++", "g++"},      {"cc", "gcc"},          {"yosys-config", "yosys-dev"},
  };
  for (size_t i = 0; i < LCDV_COUNT(packages); i++) {
    if (strcmp(tool, packages[i][0]) == 0) {
      return packages[i][1];
    }
  }
  return tool;
}

bool process_cannot_start(const char *tool, int error, failure *why) {
  if (error == ENOENT && strchr(tool, '/') == NULL && !process_tool_exists(tool)) {
    return fail(why, "%s is not installed (Debian package %s)", tool, package_of(tool));
  }
  return fail(why, "cannot start %s: %s", tool, strerror(error));
}

static void arrange_files(posix_spawn_file_actions_t *actions, const process_setup *setup) {
  posix_spawn_file_actions_init(actions);
  if (setup == NULL) {
    return;
  }
  const int streams[] = {setup->input, setup->output, setup->errors};
  for (int i = 0; i < 3; i++) {
    if (streams[i] != 0) {
      posix_spawn_file_actions_adddup2(actions, streams[i], i);
    }
  }
  if (setup->directory != NULL) {
    posix_spawn_file_actions_addchdir_np(actions, setup->directory);
  }
}

bool process_start(const char *const argv[], const process_setup *setup, pid_t *child,
                   failure *why) {
  // No signal may arrive between starting the child and remembering it.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  sigprocmask(SIG_BLOCK, &all, &before);

  posix_spawn_file_actions_t actions;
  arrange_files(&actions, setup);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
  posix_spawnattr_setsigmask(&attributes, &before);
  fflush(NULL);
  int error = posix_spawnp(child, argv[0], &actions, &attributes, (char *const *)argv, environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);

  if (error == 0) {
    cleanup_remember_child(*child);
  }
  sigprocmask(SIG_SETMASK, &before, NULL);
  return error == 0 || process_cannot_start(argv[0], error, why);
}

int process_wait(pid_t child) {
  int status = 0;
  pid_t ended;
  do {
    ended = waitpid(child, &status, 0);
  } while (ended < 0 && errno == EINTR);
  cleanup_forget_child(child);
  if (ended < 0) {
    return 127;
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

void process_stop(pid_t child) {
  kill(-child, SIGKILL);
  process_wait(child);
}

bool process_run(const char *const argv[], const process_setup *setup, int *status, failure *why) {
  pid_t child;
  if (!process_start(argv, setup, &child, why)) {
    return false;
  }
  *status = process_wait(child);
  return true;
}

bool process_tool_exists(const char *name) {
  if (strchr(name, '/') != NULL) {
    return access(name, X_OK) == 0;
  }
  const char *folders = getenv("PATH");
  bool found = false;
  while (folders != NULL && *folders != '\0' && !found) {
    int length = (int)strcspn(folders, ":");
    char *path = format_text("%.*s/%s", length, folders, name);
    found = access(path, X_OK) == 0;
    free(path);
    folders += length + (folders[length] == ':');
  }
  return found;
}
