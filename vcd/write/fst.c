#include "vcd/write/fst.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "vcd/io/cleanup.h"
#include "vcd/io/fst_blocks.h"
#include "vcd/io/process.h"

bool fst_convert(const char *vcd, const char *fst, failure *why) {
  const char *const argv[] = {"vcd2fst", "-v", vcd, "-f", fst, NULL};
  char *names = format_text("%s.hier", fst); // which vcd2fst leaves behind if it is cut short
  int status = 0;
  cleanup_remember_file(names);
  bool ran = process_run(argv, &(process_setup){.output = STDERR_FILENO}, &status, why);
  unlink(names);
  cleanup_forget_file(names);
  free(names);
  if (!ran) {
    return false;
  }
  int file = open(fst, O_RDONLY | O_CLOEXEC);
  bool whole = file >= 0 && fst_is_whole(file);
  if (file >= 0) {
    close(file);
  }
  return (status == 0 && whole) ||
         fail(why, "vcd2fst did not finish the file (status %d); is the disk full?", status);
}
