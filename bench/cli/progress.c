#include "bench/cli/progress.h"

#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static const double interval = 0.25;
static const double log_delay = 2, log_interval = 10;

static double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

progress progress_start(const char *label) {
  return (progress){.label = basename(label),
                    .next_due = seconds_now() + interval,
                    .is_wanted = isatty(STDERR_FILENO) != 0};
}

void progress_show(progress *self, double done, lcdv_time reached, uint64_t transfers) {
  bool logs = self->logs && !self->is_wanted;
  if (!(self->is_wanted || logs) || seconds_now() < self->next_due + (logs ? log_delay : 0)) {
    return;
  }
  char share[16] = "";
  if (done >= 0) {
    snprintf(share, sizeof share, " %d%%,", (int)(100 * done));
  }
  fprintf(stderr, "%s%.32s:%s at %.3f s, %llu transfers%s", logs ? "" : "\r", self->label, share,
          (double)reached / (double)LCDV_S, (unsigned long long)transfers, logs ? "\n" : "\033[K");
  self->next_due = seconds_now() + (logs ? log_interval : interval);
  self->is_shown = !logs;
}

void progress_end(progress *self) {
  if (self->is_shown) {
    fputs("\r\033[K", stderr);
  }
  self->is_shown = false;
}
