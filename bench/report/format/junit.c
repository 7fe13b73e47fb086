#include "bench/report/format/junit.h"

#include <stdlib.h>

#include "bench/report/format/text_report.h"
#include "bench/report/format/wording.h"

static void put_attribute(FILE *out, const char *name, const char *value) {
  if (value != NULL) {
    fprintf(out, " %s=\"", name);
    put_text(out, AS_MARKUP, value);
    fputc('"', out);
  }
}

void junit_add_case(junit_suite *self, const junit_case *test) {
  FILE *out = self->tests++ == 0 ? text_buffer_open(&self->cases) : self->cases.stream;
  fputs("    <testcase", out);
  put_attribute(out, "classname", test->group);
  put_attribute(out, "name", test->name);
  fputs(">\n", out);
  if (test->failure != NULL) {
    self->failures++;
    fputs("      <failure", out);
    put_attribute(out, "message", test->failure);
    put_attribute(out, "type", test->failure_type);
    fputc('>', out);
    put_text(out, AS_MARKUP, test->details != NULL ? test->details : "");
    fputs("</failure>\n", out);
  }
  if (test->output != NULL) {
    fputs("      <system-out>", out);
    put_text(out, AS_MARKUP, test->output);
    fputs("</system-out>\n", out);
  }
  fputs("    </testcase>\n", out);
}

void junit_add_result(junit_suite *self, const run_result *result) {
  text_buffer buffer;
  text_report(text_buffer_open(&buffer), result, false);
  char *output = text_buffer_take(&buffer);

  const lcdv_finding *first = NULL;
  text_buffer_open(&buffer);
  for (size_t i = 0; i < result->finding_count; i++) {
    const judged_finding *finding = &result->findings[i];
    if (finding->standing == FINDING_COUNTS && finding->severity == LCDV_ERROR) {
      first = first != NULL ? first : &finding->found;
      text_report_finding(buffer.stream, result, finding, false);
    }
  }
  char *details = text_buffer_take(&buffer);
  char *group = format_text("%s.%s", result->board.part->id, lcdv_bus_name(result->board.bus));
  char *summary =
      first != NULL ? format_text("%s: %s", first->rule, finding_headline(first).text) : NULL;
  junit_add_case(self, &(junit_case){.group = group,
                                     .name = result->input,
                                     .failure = summary,
                                     .failure_type = first != NULL ? first->rule : NULL,
                                     .details = details,
                                     .output = output});
  free(summary);
  free(group);
  free(details);
  free(output);
}

void junit_write(junit_suite *self, const char *name, FILE *out) {
  char *cases = text_buffer_take(&self->cases);
  fprintf(out,
          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
          "<testsuites tests=\"%zu\" failures=\"%zu\" errors=\"0\">\n  <testsuite",
          self->tests, self->failures);
  put_attribute(out, "name", name);
  fprintf(out, " tests=\"%zu\" failures=\"%zu\" errors=\"0\" skipped=\"0\">\n", self->tests,
          self->failures);
  fprintf(out, "%s  </testsuite>\n</testsuites>\n", cases != NULL ? cases : "");
  free(cases);
}

void junit_release(junit_suite *self) {
  free(text_buffer_take(&self->cases));
}
