#include "vcd/io/fst_blocks.h"

#include <stdint.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LENGTH_BYTES = 8, NAMES_GZIP = 4, NAMES_LZ4 = 6, NAMES_LZ4_TWICE = 7, ALL_GZIP = 254 };

// An FST is a chain of blocks, each a type and a length. The last holds the signals' names.
bool fst_is_whole(int file) {
  struct stat status;
  uint64_t size = fstat(file, &status) == 0 ? (uint64_t)status.st_size : 0;
  uint8_t head[1 + LENGTH_BYTES];
  for (uint64_t at = 0; pread(file, head, sizeof head, (off_t)at) == sizeof head;) {
    uint64_t length = 0;
    for (int i = 1; i <= LENGTH_BYTES; i++) {
      length = length << 8 | head[i];
    }
    if (length <= LENGTH_BYTES || length >= size - at) {
      return false;
    }
    uint8_t type = head[0];
    if (type == NAMES_GZIP || type == NAMES_LZ4 || type == NAMES_LZ4_TWICE || type == ALL_GZIP) {
      return true;
    }
    at += 1 + length;
  }
  return false;
}
