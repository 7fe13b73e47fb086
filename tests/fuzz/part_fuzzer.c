// The part file reader. Each part that it accepts then gets traffic on one of its buses.
#include <stdlib.h>
#include <string.h>

#include "bench/parts/part_file.h"
#include "tests/fuzz/support/playing.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  failure why = {{0}};
  write_input("input.ini", bytes, size);
  const lcdv_part *part = part_file_read("input.ini", &why);
  if (part == NULL) {
    require_named_refusal(&why, "input.ini");
    return 0;
  }
  lcdv_bus bus = size % LCDV_BUS_COUNT;
  while ((part->buses >> bus & 1) == 0) {
    bus = (bus + 1) % LCDV_BUS_COUNT;
  }
  const char *traffic = bus == LCDV_BUS_STREAM
                            ? "data 5*70\ncmd 0D\ndata A*70\ncmd 0C\n"
                            : "cmd AF 0C 7F B7\ndata 55*260\ncmd A1 C8 BF 1F 0F\ndata AA*9\n";
  char *text = format_text("part input.ini\nbus %s\n%s", lcdv_bus_name(bus), traffic);
  fuzz_stimulus(text, strlen(text), size / LCDV_BUS_COUNT);
  free(text);
  return 0;
}
