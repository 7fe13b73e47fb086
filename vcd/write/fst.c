#include "vcd/write/fst.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "vcd/io/cleanup.h"
#include "vcd/io/process.h"

enum { LENGTH_BYTES = 8, NAMES_GZIP = 4, NAMES_LZ4 = 6, NAMES_LZ4_TWICE = 7 };

// vcd2fst ends with 0 on a full disk. An FST is a chain of blocks, each a type and a length, and a
// whole one has the signals' names and ends where its last block does.
static bool is_whole(FILE *file) {
  fseeko(file, 0, SEEK_END);
  uint64_t size = (uint64_t)ftello(file);
  bool has_names = false;
  for (uint64_t at = 0; at < size;) {
    uint8_t head[1 + LENGTH_BYTES];
    if (fseeko(file, (off_t)at, SEEK_SET) != 0 || fread(head, sizeof head, 1, file) != 1) {
      return false;
    }
    uint64_t length = 0;
    for (int i = 1; i <= LENGTH_BYTES; i++) {
      length = length << 8 | head[i];
    }
    if (length <= LENGTH_BYTES || length >= size - at) {
      return false;
    }
    has_names |= head[0] == NAMES_GZIP || head[0] == NAMES_LZ4 || head[0] == NAMES_LZ4_TWICE;
    at += 1 + length;
  }
  return has_names;
}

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
  FILE *file = fopen(fst, "rbe");
  bool whole = file != NULL && is_whole(file);
  if (file != NULL) {
    fclose(file);
  }
  return (status == 0 && whole) ||
         fail(why, "vcd2fst did not finish the file (status %d); is the disk full?", status);
}
