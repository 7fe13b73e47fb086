// Goes into the mutated copy of c_model/. LCDV_FAULT selects a fault. LCDV_TRACE names a file with
// a byte for each fault, which is set when its code is reached.
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

// The same numbers stand in judges.py.
enum { TRACE_MASTER = 0, TRACE_SIGNAL = 4095, TRACE_SIZE = 4096 };

int lcdv_fault_is(int number);
int lcdv_master_fault(void);

static int selected;
static unsigned char *trace;

// A test sees only that the command failed; this tells a crash from a wrong answer.
static void note_signal(int number) {
  trace[TRACE_SIGNAL] = (unsigned char)number;
  raise(number);
}

__attribute__((constructor(101))) static void start(void) {
  static unsigned char unread[TRACE_SIZE];
  const char *fault = getenv("LCDV_FAULT");
  const char *path = getenv("LCDV_TRACE");
  selected = fault != NULL ? (int)strtol(fault, NULL, 10) : 0;
  trace = unread;
  if (path == NULL) {
    return;
  }
  int file = open(path, O_RDWR);
  trace = mmap(NULL, TRACE_SIZE, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (trace == MAP_FAILED) {
    abort();
  }
  close(file);
  const int fatal[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGXCPU, SIGXFSZ};
  const struct sigaction action = {.sa_handler = note_signal, .sa_flags = (int)SA_RESETHAND};
  for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++) {
    sigaction(fatal[i], &action, NULL);
  }
}

int lcdv_fault_is(int number) {
  if (!trace[number]) {
    trace[number] = 1;
  }
  return number == selected;
}

int lcdv_master_fault(void) {
  trace[TRACE_MASTER] = 1;
  return selected;
}
