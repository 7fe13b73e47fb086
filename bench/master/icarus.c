#include "bench/master/icarus.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/cli/runtime.h"
#include "vcd/io/process.h"

static master_simulator *offered;

void icarus_master_offer(master_simulator *master) {
  offered = master;
}

static void become_vvp(const char *module, const char *bench, cli_list arguments, failure *why) {
  // "--" keeps vvp from reading the command's options as its own.
  const char *head[] = {"vvp", "-n", "-m", module, "--", bench};
  const char **argv = allocate(sizeof head + (arguments.count + 1) * sizeof *argv);
  memcpy(argv, head, sizeof head);
  memcpy(argv + LCDV_COUNT(head), arguments.items, arguments.count * sizeof *argv);
  execvp(argv[0], (char *const *)argv);
  process_cannot_start(argv[0], errno, why);
  free(argv);
}

master_simulator *icarus_master_open(cli_list arguments, failure *why) {
  if (offered != NULL) {
    return offered;
  }
  const char *other_bench = getenv("LCDVERIFY_ICARUS_BENCH");
  char *bench = other_bench != NULL ? copy_text(other_bench) : runtime_path("cosim.vvp", why);
  char *module = bench != NULL ? runtime_path("lcdverify_cosim.vpi", why) : NULL;
  if (module != NULL && access(bench, R_OK) != 0) {
    fail(why, "cannot read %s: %s", bench, strerror(errno));
  } else if (module != NULL) {
    become_vvp(module, bench, arguments, why);
  }
  free(module);
  free(bench);
  return NULL;
}
