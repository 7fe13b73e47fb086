#include "tests/fuzz/support/fuzzer.h"

#include <sanitizer/common_interface_defs.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void require(bool holds, const char *format, ...) {
  if (holds) {
    return;
  }
  failure broken;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(broken.message, sizeof broken.message, format, arguments);
  va_end(arguments);
  __sanitizer_report_error_summary(broken.message); // the standard streams are closed
  abort();
}

void require_named_refusal(const failure *why, const char *name) {
  require(strstr(why->message, name) != NULL, "a refusal that does not name %s: %s", name,
          why->message);
}

void write_input(const char *name, const void *bytes, size_t size) {
  FILE *file = fopen(name, "wb");
  require(file != NULL && fwrite(bytes, 1, size, file) == size && fclose(file) == 0,
          "cannot write %s", name);
}

void choose_outputs(size_t size, session_options *files, report_options *reports) {
  *files = (session_options){0};
  *reports = (report_options){.json = size % 2 == 1};
  if (size % 8 == 0) {
    *files = (session_options){.wave = "out.vcd", .log = "out.log", .frame = "out.pbm"};
    reports->junit = "out.xml";
  }
  if (size % 64 == 0) {
    reports->html = "out.html";
    files->frame = "out.gif";
  }
}
