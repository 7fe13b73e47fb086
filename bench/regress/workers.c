#include "bench/regress/workers.h"

#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench/text/escape.h"
#include "vcd/io/cleanup.h"

typedef struct {
  uint64_t size;
  uint64_t is_failure; // the bytes are a failure's message
} reply_head;

typedef struct {
  const task_list *tasks;
  uint64_t next_task;
  size_t size, busy;
  struct pollfd links[MAX_WORKERS]; // negative where there is no worker
  pid_t pids[MAX_WORKERS];
  uint64_t in_hand[MAX_WORKERS];
} pool;

int64_t available_cores(void) {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

static bool send_all(int link, const void *bytes, size_t size) {
  for (size_t done = 0; done < size;) {
    ssize_t count = send(link, (const char *)bytes + done, size - done, MSG_NOSIGNAL);
    if (count < 0 && errno != EINTR) {
      return false;
    }
    done += count > 0 ? (size_t)count : 0;
  }
  return true;
}

static bool receive_all(int link, void *bytes, size_t size) {
  for (size_t done = 0; done < size;) {
    ssize_t count = recv(link, (char *)bytes + done, size - done, 0);
    if (count == 0 || (count < 0 && errno != EINTR)) {
      return false;
    }
    done += count > 0 ? (size_t)count : 0;
  }
  return true;
}

static void serve(const task_list *tasks, int link) {
  bool is_linked = true;
  for (uint64_t task; is_linked && receive_all(link, &task, sizeof task);) {
    text_buffer buffer;
    failure why;
    bool ok = tasks->work(tasks->context, task, text_buffer_open(&buffer), &why);
    char *reply = text_buffer_take(&buffer);
    reply_head head = {ok ? buffer.size : strlen(why.message), !ok};
    is_linked =
        send_all(link, &head, sizeof head) && send_all(link, ok ? reply : why.message, head.size);
    free(reply);
  }
}

static bool start_worker(pool *self, size_t slot, failure *why) {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) {
    return fail(why, "cannot start a worker: %s; try fewer --jobs", strerror(errno));
  }
  fflush(NULL);
  // A signal before the child has forgotten them would make it remove the parent's files.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, &before);
  pid_t pid = fork();
  int error = errno;
  if (pid == 0) {
    cleanup_forget_all();
    prctl(PR_SET_PDEATHSIG, SIGKILL); // however the parent ends
  }
  sigprocmask(SIG_SETMASK, &before, NULL);
  self->links[slot].fd = ends[0];
  if (pid == 0) {
    for (size_t i = 0; i < self->size; i++) {
      if (self->links[i].fd >= 0) {
        close(self->links[i].fd);
      }
    }
    serve(self->tasks, ends[1]);
    exit(0); // not _exit, so that a coverage or sanitizer build reports
  }
  close(ends[1]);
  if (pid < 0) {
    close(ends[0]);
    self->links[slot].fd = -1;
    return fail(why, "cannot start a worker: %s; try fewer --jobs", strerror(error));
  }
  self->pids[slot] = pid;
  self->busy++;
  return true;
}

// Returns the wait status. A worker ends by itself once its link is closed.
static int end_worker(pool *self, size_t slot) {
  close(self->links[slot].fd);
  self->links[slot].fd = -1;
  self->busy--;
  int status = 0;
  while (waitpid(self->pids[slot], &status, 0) < 0 && errno == EINTR) {
  }
  return status;
}

static lcdv_text ending_text(int status) {
  lcdv_text out;
  snprintf(out.text, sizeof out.text, WIFSIGNALED(status) ? "signal %d" : "exit status %d",
           WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status));
  return out;
}

static bool hand_out(pool *self, size_t slot, failure *why) {
  bool has_worker = self->links[slot].fd >= 0;
  if (self->next_task == self->tasks->count) {
    int status = has_worker ? end_worker(self, slot) : 0;
    return status == 0 ||
           fail(why, "a worker ended with %s after its last run", ending_text(status).text);
  }
  if (!has_worker && !start_worker(self, slot, why)) {
    return false;
  }
  self->in_hand[slot] = self->next_task++;
  // If the worker has died, its reply will be missed.
  send_all(self->links[slot].fd, &self->in_hand[slot], sizeof self->in_hand[slot]);
  return true;
}

static bool collect(pool *self, size_t slot, failure *why) {
  const task_list *tasks = self->tasks;
  reply_head head;
  char *reply =
      receive_all(self->links[slot].fd, &head, sizeof head) ? allocate(head.size + 1) : NULL;
  bool ok = true;
  if (reply == NULL || !receive_all(self->links[slot].fd, reply, head.size)) {
    tasks->take_crash(tasks->context, self->in_hand[slot],
                      ending_text(end_worker(self, slot)).text);
  } else if (head.is_failure) {
    ok = fail(why, "%s", reply);
  } else {
    tasks->take_reply(tasks->context, self->in_hand[slot], reply, head.size);
  }
  free(reply);
  return ok;
}

bool run_tasks(const task_list *tasks, int64_t jobs, failure *why) {
  pool self = {.tasks = tasks, .size = jobs < MAX_WORKERS ? (size_t)jobs : MAX_WORKERS};
  for (size_t slot = 0; slot < self.size; slot++) {
    self.links[slot] = (struct pollfd){.fd = -1, .events = POLLIN};
  }
  bool ok = true;
  for (size_t slot = 0; ok && slot < self.size; slot++) {
    ok = hand_out(&self, slot, why);
  }
  while (ok && self.busy > 0) {
    if (poll(self.links, self.size, -1) < 0) {
      ok = errno == EINTR || fail(why, "cannot wait for the workers: %s", strerror(errno));
      continue;
    }
    for (size_t slot = 0; ok && slot < self.size; slot++) {
      ok = self.links[slot].revents == 0 ||
           (collect(&self, slot, why) && hand_out(&self, slot, why));
    }
  }
  for (size_t slot = 0; slot < self.size; slot++) {
    if (self.links[slot].fd >= 0) {
      kill(self.pids[slot], SIGKILL);
      end_worker(&self, slot);
    }
  }
  return ok;
}
