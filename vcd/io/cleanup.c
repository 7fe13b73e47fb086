#include "vcd/io/cleanup.h"

#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SLOTS = 256, GRACE_MS = 200, STEP_MS = 5 };

// Fixed slots, so that the signal handler never sees a list in the middle of a change.
static const char *volatile files[SLOTS];
static volatile pid_t children[SLOTS];
static const char *volatile scratch_folder;

// The pause lets a compiler remove its own temporary files.
static void stop_group(pid_t leader) {
  kill(-leader, SIGTERM);
  for (int waited = 0; waited < GRACE_MS && kill(-leader, 0) == 0; waited += STEP_MS) {
    poll(NULL, 0, STEP_MS);
    waitpid(leader, NULL, WNOHANG);
  }
  kill(-leader, SIGKILL);
}

// nftw and readdir allocate, which a signal handler must not. Links are removed, not followed.
static void remove_tree(int parent, const char *name) {
  int folder = openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (folder < 0) {
    unlinkat(parent, name, 0);
    return;
  }
  _Alignas(struct dirent64) char entries[4096];
  for (ssize_t size; (size = getdents64(folder, entries, sizeof entries)) > 0;) {
    for (ssize_t at = 0; at < size;) {
      const struct dirent64 *entry = (const struct dirent64 *)(entries + at);
      if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
        remove_tree(folder, entry->d_name);
      }
      at += entry->d_reclen;
    }
  }
  close(folder);
  unlinkat(parent, name, AT_REMOVEDIR);
}

// The children go first, so that none writes a file again after it is removed.
void cleanup_now(void) {
  for (int i = 0; i < SLOTS; i++) {
    if (children[i] != 0) {
      stop_group(children[i]);
    }
  }
  for (int i = 0; i < SLOTS; i++) {
    if (files[i] != NULL) {
      unlink(files[i]);
    }
  }
  if (scratch_folder != NULL) {
    remove_tree(AT_FDCWD, scratch_folder);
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

void cleanup_remember_folder(const char *path) {
  scratch_folder = path;
}

void cleanup_remember_child(pid_t child) {
  replace_child(0, child);
}

void cleanup_forget_child(pid_t child) {
  replace_child(child, 0);
}

void cleanup_forget_all(void) {
  scratch_folder = NULL;
  for (int i = 0; i < SLOTS; i++) {
    files[i] = NULL;
    children[i] = 0;
  }
}
