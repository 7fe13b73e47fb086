#include "vcd/io/cleanup.h"

#include <signal.h>
#include <stddef.h>
#include <unistd.h>

enum { SLOTS = 256 };

// Fixed slots, so that the signal handler never sees a list in the middle of a change.
static const char *volatile files[SLOTS];
static volatile pid_t children[SLOTS];

void cleanup_now(void) {
  for (int i = 0; i < SLOTS; i++) {
    if (children[i] != 0) {
      kill(-children[i], SIGKILL);
      kill(children[i], SIGKILL);
    }
    if (files[i] != NULL) {
      unlink(files[i]);
    }
  }
}

static void end_on_signal(int number) {
  cleanup_now();
  signal(number, SIG_DFL);
  raise(number);
}

void cleanup_on_signals(void) {
  static const int numbers[] = {SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGPIPE, SIGXCPU};
  for (size_t i = 0; i < sizeof numbers / sizeof numbers[0]; i++) {
    struct sigaction before;
    sigaction(numbers[i], NULL, &before);
    if (numbers[i] != SIGHUP || before.sa_handler != SIG_IGN) { // nohup must keep working
      sigaction(numbers[i], &(struct sigaction){.sa_handler = end_on_signal}, NULL);
    }
  }
  signal(SIGXFSZ, SIG_IGN); // a file-size limit then fails the write, as a full disk does
}

static void replace_file(const char *old_path, const char *new_path) {
  for (int i = 0; i < SLOTS; i++) {
    if (files[i] == old_path) {
      files[i] = new_path;
      return;
    }
  }
}

static void replace_child(pid_t old_child, pid_t new_child) {
  for (int i = 0; i < SLOTS; i++) {
    if (children[i] == old_child) {
      children[i] = new_child;
      return;
    }
  }
}

void cleanup_remember_file(const char *path) {
  replace_file(NULL, path);
}

void cleanup_forget_file(const char *path) {
  replace_file(path, NULL);
}

void cleanup_remember_child(pid_t child) {
  replace_child(0, child);
}

void cleanup_forget_child(pid_t child) {
  replace_child(child, 0);
}

void cleanup_forget_all(void) {
  for (int i = 0; i < SLOTS; i++) {
    files[i] = NULL;
    children[i] = 0;
  }
}
