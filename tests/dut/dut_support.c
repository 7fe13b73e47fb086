#include "tests/dut/dut_support.h"

#include <stdarg.h>
#include <stdio.h>

outcome run_words(const char *format, ...) {
  char line[8192];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(line, sizeof line, format, arguments);
  va_end(arguments);
  const char *words[128] = {0};
  char *rest = NULL;
  size_t count = 0;
  for (char *word = strtok_r(line, " \n", &rest); word != NULL;
       word = strtok_r(NULL, " \n", &rest)) {
    cr_assert_lt(count, LCDV_COUNT(words) - 1);
    words[count++] = word;
  }
  return run_program(words);
}

const cJSON *dut_report(outcome result, int status) {
  ASSERT_STATUS(result, status);
  return json_line(result, 0);
}

const cJSON *report_of_both(const char *arguments, int status) {
  outcome runs[] = {DUT("%s --sim verilator", arguments), DUT("%s --sim icarus", arguments)};
  const cJSON *verilator = dut_report(runs[0], status);
  const cJSON *icarus = dut_report(runs[1], status);
  static const char *const keys[] = {"transfers", "findings", "margins"};
  for (size_t i = 0; i < LCDV_COUNT(keys); i++) {
    cr_assert(cJSON_Compare(cJSON_GetObjectItem(verilator, keys[i]),
                            cJSON_GetObjectItem(icarus, keys[i]), true),
              "the simulators differ in %s:\n%s%s", keys[i], runs[0].out, runs[1].out);
  }
  if (cJSON_HasObjectItem(verilator, "text")) {
    cr_assert_str_eq(first_line(verilator), first_line(icarus));
  }
  return verilator;
}

static const char *trimmed(const char *text, size_t length) {
  while (length > 0 && text[length - 1] == ' ') {
    length--;
  }
  return text_of("%.*s", (int)length, text);
}

const char *first_line(const cJSON *report) {
  const char *line =
      cJSON_GetStringValue(cJSON_GetArrayItem(cJSON_GetObjectItem(report, "text"), 0));
  return line != NULL ? trimmed(line, strlen(line)) : "(no text)";
}

const char *last_statement(const char *log) {
  const char *text = read_file(log, NULL);
  const char *line = text + strlen(text) - 1;
  while (line > text && line[-1] != '\n') {
    line--;
  }
  return trimmed(line, strcspn(line, "#\n"));
}
