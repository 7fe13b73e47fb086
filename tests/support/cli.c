#include "tests/support/cli.h"

#include <criterion/criterion.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/support/files.h"
#include "vcd/io/process.h"

outcome run_program(const char *const argv[]) {
  const char *out = scratch_path(".stdout");
  const char *err = scratch_path(".stderr");
  const int flags = O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC;
  process_setup setup = {.input = open("/dev/null", O_RDONLY | O_CLOEXEC),
                         .output = open(out, flags, 0600),
                         .errors = open(err, flags, 0600)};
  outcome result = {0};
  failure why;
  cr_assert(process_run(argv, &setup, &result.status, &why), "%s", why.message);
  close(setup.input);
  close(setup.output);
  close(setup.errors);
  result.out = read_file(out, NULL);
  result.err = read_file(err, NULL);
  return result;
}

const char *lcdverify_path(void) {
  const char *path = getenv("LCDVERIFY");
  return path != NULL ? path : "build/lcdverify";
}

const cJSON *json_line(outcome result, int index) {
  const char *line = result.out;
  for (int i = 0; i < index && line != NULL; i++) {
    line = strchr(line, '\n');
    line = line != NULL ? line + 1 : NULL;
  }
  cJSON *json = line != NULL ? cJSON_ParseWithLength(line, strcspn(line, "\n")) : NULL;
  cr_assert_not_null(json, "line %d is not JSON:\n%.2000s%s", index, result.out, result.err);
  return keep(json);
}

static const cJSON *entry_of_rule(const cJSON *report, const char *list, const char *rule) {
  const cJSON *entry;
  cJSON_ArrayForEach(entry, cJSON_GetObjectItem(report, list)) {
    if (strcmp(string_in(entry, "rule"), rule) == 0) {
      return entry;
    }
  }
  return NULL;
}

const cJSON *finding_in(const cJSON *report, const char *rule) {
  return entry_of_rule(report, "findings", rule);
}

const cJSON *margin_in(const cJSON *report, const char *rule) {
  return entry_of_rule(report, "margins", rule);
}

const char *rules_in(const cJSON *report, const char *severity) {
  const cJSON *findings = cJSON_GetObjectItem(report, "findings");
  cr_assert(cJSON_IsArray(findings), "the report has no findings array");
  const char *rules = "";
  const cJSON *finding;
  cJSON_ArrayForEach(finding, findings) {
    if (strcmp(string_in(finding, "severity"), severity) == 0) {
      rules = text_of("%s%s%s", rules, *rules != '\0' ? " " : "", string_in(finding, "rule"));
    }
  }
  return rules;
}

double number_in(const cJSON *object, const char *key) {
  const cJSON *item = cJSON_GetObjectItemCaseSensitive(object, key);
  cr_assert(cJSON_IsNumber(item), "no number \"%s\"", key);
  return cJSON_GetNumberValue(item);
}

const char *string_in(const cJSON *object, const char *key) {
  const cJSON *item = cJSON_GetObjectItemCaseSensitive(object, key);
  cr_assert(cJSON_IsString(item), "no string \"%s\"", key);
  return cJSON_GetStringValue(item);
}
