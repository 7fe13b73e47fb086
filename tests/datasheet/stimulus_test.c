// Plays the files of stimulus/datasheet/, whose expected values come from the datasheets.
#include <criterion/criterion.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "tests/datasheet/lookup.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

enum { MAX_FILES = 256 };

typedef struct {
  const char *paths[MAX_FILES];
  size_t count;
} file_list;

// Every file but the fragments, which are in folders named common.
static file_list datasheet_files(void) {
  file_list files = {0};
  glob_t found;
  cr_assert_eq(glob("stimulus/datasheet/*/*.stim", 0, NULL, &found), 0);
  cr_assert_leq(found.gl_pathc, MAX_FILES);
  for (size_t i = 0; i < found.gl_pathc; i++) {
    if (!strstr(found.gl_pathv[i], "/common/")) {
      files.paths[files.count++] = text_of("%s", found.gl_pathv[i]);
    }
  }
  globfree(&found);
  return files;
}

// What follows `word` on the first line that begins with it, or NULL.
static const char *setting_of(const char *path, const char *word) {
  const char *line = strstr(text_of("\n%s", read_file(path, NULL)), text_of("\n%s ", word));
  if (!line) {
    return NULL;
  }
  const char *value = line + strlen(word) + 2;
  return text_of("%.*s", (int)strcspn(value, " #\n"), value);
}

static const lcdv_part *part_of(const char *path) {
  const char *id = setting_of(path, "controller");
  cr_assert(id && lcdv_part_named(id), "%s names no controller", path);
  return lcdv_part_named(id);
}

// --strict makes any warning fail that the file does not expect.
static void expect_passes(const file_list *files, const char *simulator, const char *bus) {
  const char *argv[MAX_FILES + 8] = {lcdverify_path(), "run", "--json", "--strict", simulator};
  size_t count = 5;
  if (bus) {
    argv[count++] = text_of("--bus=%s", bus);
  }
  for (size_t i = 0; i < files->count; i++) {
    argv[count++] = files->paths[i];
  }
  outcome result = run_program(argv);
  cr_assert_neq(result.status, 2, "%s", result.err);
  for (size_t i = 0; i < files->count; i++) {
    const cJSON *report = json_line(result, (int)i);
    if (strcmp(string_in(report, "result"), "pass") != 0) {
      cr_expect_fail("%s on %s: %s", files->paths[i], string_in(report, "bus"),
                     (char *)keep(cJSON_PrintUnformatted(cJSON_GetObjectItem(report, "findings"))));
    }
  }
  cr_expect_eq(result.status, 0);
}

Test(datasheet, every_file_passes_on_the_model) {
  file_list files = datasheet_files();
  expect_passes(&files, "--sim=model", NULL);
}

Test(datasheet, every_file_passes_through_the_bus_master) {
  file_list files = datasheet_files();
  expect_passes(&files, "--sim=verilator", NULL);
}

Test(datasheet, a_file_that_names_no_bus_passes_on_every_bus_of_its_part) {
  file_list files = datasheet_files();
  for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
    file_list fitting = {0};
    for (size_t i = 0; i < files.count; i++) {
      if (part_of(files.paths[i])->buses & 1U << bus && !setting_of(files.paths[i], "bus")) {
        fitting.paths[fitting.count++] = files.paths[i];
      }
    }
    if (fitting.count > 0) {
      expect_passes(&fitting, "--sim=verilator", lcdv_bus_name(bus));
    }
  }
}

Test(datasheet, every_part_has_a_file) {
  file_list files = datasheet_files();
  for (size_t index = 0; lcdv_part_at(index); index++) {
    bool found = false;
    for (size_t i = 0; i < files.count && !found; i++) {
      found = part_of(files.paths[i]) == lcdv_part_at(index);
    }
    cr_expect(found, "%s", lcdv_part_at(index)->id);
  }
}

// Marks each opcode that the chip received, going by the log of the decoded traffic.
static void mark_opcodes(const char *path, bool sent[OPCODES]) {
  const lcdv_part *part = part_of(path);
  const char *log = scratch_path("log.stim");
  outcome result = LCDVERIFY("run", "--sim=model", "--log", log, path);
  ASSERT_STATUS(result, 0);
  int operands = 0;
  char *rest = keep(strdup(read_file(log, NULL)));
  for (char *line = NULL; (line = strsep(&rest, "\n"));) {
    if (strncmp(line, "cmd ", 4) != 0) {
      continue;
    }
    char *words = NULL;
    for (char *word = strtok_r(line + 4, " ", &words); word && *word != '#';
         word = strtok_r(NULL, " ", &words)) {
      unsigned byte = strtoul(word, NULL, 16) % OPCODES;
      if (operands-- <= 0) {
        sent[byte] = true;
        operands = command_of(part, byte) ? command_of(part, byte)->operands : 0;
      }
    }
  }
}

static void expect_commands_sent(const lcdv_part *part, const bool sent[OPCODES]) {
  for (size_t row = 0; row < part->command_count; row++) {
    bool found = false;
    for (unsigned opcode = 0; opcode < OPCODES; opcode++) {
      found |= sent[opcode] && command_of(part, opcode) == &part->commands[row];
    }
    cr_expect(found, "%s: no file sends %02X, %s", part->id, part->commands[row].value,
              part->commands[row].name);
  }
}

Test(datasheet, the_files_of_a_series_send_every_one_of_its_commands) {
  file_list files = datasheet_files();
  for (size_t index = 0; lcdv_series_at(index); index++) {
    const lcdv_series *series = lcdv_series_at(index);
    bool sent[OPCODES] = {0};
    for (size_t i = 0; i < files.count; i++) {
      if (lcdv_series_of(part_of(files.paths[i])) == series) {
        mark_opcodes(files.paths[i], sent);
      }
    }
    for (size_t i = 0; i < series->part_count; i++) {
      expect_commands_sent(&series->parts[i], sent);
    }
  }
}
