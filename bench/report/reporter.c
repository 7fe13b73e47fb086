#include "bench/report/reporter.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "bench/picture/terminal.h"
#include "bench/report/format/json_report.h"
#include "bench/report/format/text_report.h"
#include "bench/report/html/run_section.h"
#include "vcd/io/output_file.h"

struct reporter {
  char *title;
  report_options options;
  file_names names;
  bool several_inputs;
  size_t reported, failed;
  output_file junit_file, html_file;
  junit_suite junit;
  html_page page;
};

static bool open_file(reporter *self, output_file *file, const char *option, const char *path,
                      failure *why) {
  if (path == NULL) {
    return true;
  }
  char *name = file_names_claim(&self->names, option, path, NULL, why);
  bool ok = name != NULL && output_open(file, name, why);
  free(name);
  return ok;
}

reporter *reporter_open(const char *command, const report_options *options, failure *why) {
  reporter *self = allocate(sizeof *self);
  self->title = format_text("lcdverify %s", command);
  self->options = *options;
  if (!open_file(self, &self->junit_file, "--junit", options->junit, why) ||
      !open_file(self, &self->html_file, "--html", options->html, why)) {
    reporter_abandon(self);
    return NULL;
  }
  return self;
}

bool reporter_expect_inputs(reporter *self, cli_list inputs, failure *why) {
  self->several_inputs = inputs.count > 1;
  for (size_t i = 0; i < inputs.count; i++) {
    if (!file_names_add_input(&self->names, inputs.items[i], why)) {
      return false;
    }
  }
  return true;
}

bool reporter_protect(reporter *self, const char *path, failure *why) {
  return path == NULL || file_names_add_input(&self->names, path, why);
}

static void print(const reporter *self, const run_result *result) {
  if (self->options.json) {
    json_put_line(stdout, json_of_result(result));
    if (result->show) {
      picture_show(stderr, result->glass, stream_takes_colour(stderr));
    }
  } else if (self->options.brief) {
    text_report_brief(stdout, result, stream_takes_colour(stdout));
  } else {
    fputs(self->reported > 0 ? "\n" : "", stdout);
    text_report(stdout, result, stream_takes_colour(stdout));
  }
  fflush(stdout);
}

void reporter_add(reporter *self, const run_result *result) {
  print(self, result);
  self->reported++;
  self->failed += !run_result_passed(result);
  if (reporter_junit(self) != NULL) {
    junit_add_result(&self->junit, result);
  }
  if (reporter_page(self) != NULL) {
    html_add_result(&self->page, result);
  }
}

static bool write_files(reporter *self, failure *why) {
  if (reporter_junit(self) != NULL) {
    junit_write(&self->junit, self->title, self->junit_file.stream);
    if (!output_commit(&self->junit_file, why)) {
      return false;
    }
  }
  if (reporter_page(self) != NULL) {
    html_page_write(&self->page, self->title, self->html_file.stream);
    return output_commit(&self->html_file, why);
  }
  return true;
}

int reporter_finish(reporter *self, failure *why) {
  if (self->reported > 1 && !self->options.json && !self->options.brief) {
    printf("\n%zu of %zu inputs passed\n", self->reported - self->failed, self->reported);
  }
  int status = self->failed > 0 ? EXIT_ERRORS_FOUND : EXIT_PASSED;
  if (fflush(stdout) != 0 || ferror(stdout)) {
    status = EXIT_COULD_NOT_RUN;
    fail(why, "cannot write the report to standard output: %s", strerror(errno));
  } else if (!write_files(self, why)) {
    status = EXIT_COULD_NOT_RUN;
  }
  reporter_abandon(self);
  return status;
}

void reporter_abandon(reporter *self) {
  if (self == NULL) {
    return;
  }
  output_discard(&self->junit_file);
  output_discard(&self->html_file);
  junit_release(&self->junit);
  html_page_release(&self->page);
  file_names_release(&self->names);
  free(self->title);
  free(self);
}

junit_suite *reporter_junit(reporter *self) {
  return self->options.junit != NULL ? &self->junit : NULL;
}

html_page *reporter_page(reporter *self) {
  return self->options.html != NULL ? &self->page : NULL;
}

const report_options *reporter_options(const reporter *self) {
  return &self->options;
}

file_names *reporter_file_names(reporter *self) {
  return &self->names;
}

bool reporter_has_several_inputs(const reporter *self) {
  return self->several_inputs;
}
