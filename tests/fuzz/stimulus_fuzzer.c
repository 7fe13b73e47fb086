// The stimulus reader, and the bench behind it.
#include <stdlib.h>

#include "tests/fuzz/support/playing.h"

// With no slash and no two dots in a row, in UTF-16 either, a name stays in the scratch folder.
static char *confine_file_names(const uint8_t *bytes, size_t size) {
  char *text = allocate(size);
  char before = '\0';
  for (size_t i = 0; i < size; i++) {
    bool could_leave = bytes[i] == '/' || (bytes[i] == '.' && before == '.');
    text[i] = (char)(could_leave ? '_' : bytes[i]);
    before = (char)(text[i] != '\0' ? text[i] : before);
  }
  return text;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  char *text = confine_file_names(bytes, size);
  fuzz_stimulus(text, size, size);
  free(text);
  return 0;
}
