// The PBM reader. Whatever it accepts must come back unchanged from the writer.
#include <stdlib.h>
#include <string.h>

#include "bench/picture/picture_file.h"
#include "tests/fuzz/support/fuzzer.h"

static lcdv_picture first, second;

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  failure why;
  why.message[0] = '\0';
  if (size > 0 && bytes[0] == 0x89) { // PNG is libpng's to parse
    return 0;
  }
  if (!picture_parse(bytes, size, &first, &why)) {
    require(why.message[0] != '\0', "a refusal without a cause");
    return 0;
  }
  char *written = NULL;
  size_t length = 0;
  FILE *stream = allocated(open_memstream(&written, &length));
  picture_write_pbm(stream, &first);
  fclose(stream);
  require(picture_parse(written, length, &second, &why), "our own PBM: %s", why.message);
  free(written);
  require(first.width == second.width && first.height == second.height, "the size changed");
  for (int y = 0; y < first.height; y++) {
    require(memcmp(first.dots[y], second.dots[y], (size_t)first.width) == 0, "row %d changed", y);
  }
  return 0;
}
