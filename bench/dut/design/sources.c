#include "bench/dut/design/sources.h"

#include <ctype.h>
#include <errno.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/dut/files.h"
#include "vcd/io/output_file.h"

static bool matches(const char *text, const char *pattern) {
  regex_t compiled;
  if (regcomp(&compiled, pattern, REG_EXTENDED | REG_ICASE | REG_NOSUB) != 0) {
    return false;
  }
  bool found = regexec(&compiled, text, 0, NULL, 0) == 0;
  regfree(&compiled);
  return found;
}

bool is_identifier(const char *text) {
  return matches(text, "^[A-Za-z_][A-Za-z0-9_$]*$");
}

static bool is_vhdl_file(const char *path) {
  return has_extension(path, ".vhd") || has_extension(path, ".vhdl");
}

static bool check_paths(text_list *paths, bool are_folders, failure *why) {
  for (size_t i = 0; i < paths->count; i++) {
    const char *path = paths->items[i];
    // The simulators expand $NAME in a path, and write paths into their output between quotes.
    const char *odd = strpbrk(path, "$\"\\\n");
    if (odd != NULL) {
      return fail(why, "%s: the simulators cannot take a path with %s in it; rename or link it",
                  path, *odd == '\n' ? "a line break" : TEXT("'%c'", *odd));
    }
    if (access(path, R_OK) != 0) {
      return fail(why, "cannot read %s: %s", path, strerror(errno));
    }
    if (are_folders ? !is_folder(path) : !is_file(path)) {
      return fail(why, "%s is not a %s", path, are_folders ? "folder" : "file");
    }
    if (path[0] == '-' || path[0] == '+') {
      paths->items[i] = TEXT("./%s", path);
    }
  }
  return true;
}

// A file that is named twice, by whatever path, would define its modules twice.
static text_list without_repeats(text_list files) {
  text_list kept = {0};
  text_list real_paths = {0};
  for (size_t i = 0; i < files.count; i++) {
    char *real = realpath(files.items[i], NULL);
    list_add_once(&real_paths, real != NULL ? lasting(real) : files.items[i]);
    if (real_paths.count > kept.count) {
      list_add(&kept, files.items[i]);
    }
  }
  return kept;
}

static const char *literal_of(const char *value, bool is_vhdl) {
  if (matches(value, "^0x[0-9a-f_]+$")) {
    return is_vhdl ? TEXT("16#%s#", value + 2) : TEXT("'h%s", value + 2);
  }
  static const char *const decimal = "^-?[0-9][0-9_]*(\\.[0-9]+(e[-+]?[0-9]+)?)?$";
  const char *other = is_vhdl ? "^(true|false|'.')$" : "^[0-9]*'s?[bodh][0-9a-fxz_]+$";
  return matches(value, decimal) || matches(value, other) ? value : TEXT("\"%s\"", value);
}

static bool add_parameter(design *self, const char *text, failure *why) {
  design_parameter parameter;
  if (!split_setting(text, "NAME=VALUE", &parameter.name, &parameter.value, why)) {
    return false;
  }
  bool quoted = matches(parameter.value, "^\".*\"$");
  const char *typed = parameter.value;
  parameter.value = quoted ? TEXT("%.*s", (int)strlen(typed) - 2, typed + 1) : typed;
  parameter.literal = quoted ? typed : literal_of(typed, self->is_vhdl);
  if (!is_identifier(parameter.name)) {
    return fail(why, "'%.60s' is not the name of a parameter", parameter.name);
  }
  if (strpbrk(parameter.value, "\"\\\n") != NULL) {
    return fail(why, "the value of %s cannot hold a quote or a backslash", parameter.name);
  }
  // Taking 50MHz or 1e6 for a string would give the design a wild number without a word.
  if (!quoted && parameter.literal[0] == '"' && isdigit((unsigned char)typed[0])) {
    return fail(why, "'%.60s' is not a plain number; if it is a string, put it in double quotes",
                typed);
  }
  for (size_t i = 0; i < self->parameter_count; i++) {
    if (strcmp(self->parameters[i].name, parameter.name) == 0) {
      self->parameters[i] = parameter;
      return true;
    }
  }
  APPEND(self->parameters, self->parameter_count, parameter);
  return true;
}

// Keeps the last value of each macro, so that the command line overrides a project file.
static bool settle_defines(design *self, failure *why) {
  text_list names = {0};
  text_list kept = {0};
  for (size_t i = self->defines.count; i-- > 0;) {
    const char *define = self->defines.items[i];
    const char *name = text_after(define, "", "=");
    if (!is_identifier(name) || strchr(define, '\n') != NULL) {
      return fail(why, "--define: '%.60s' is not NAME or NAME=VALUE", define);
    }
    list_add_once(&names, name);
    if (names.count > kept.count) {
      list_add(&kept, strchr(define, '=') != NULL ? define : TEXT("%s=1", define));
    }
  }
  self->defines = kept;
  return true;
}

static bool gather_files(const source_options *options, design *self, failure *why) {
  list_add_each(&self->folders, "", options->include_folders);
  list_add_each(&self->folders, "", options->library_folders);
  for (size_t i = 0; i < options->file_lists.count; i++) {
    if (!design_read_list(self, options->file_lists.items[i], why)) {
      return false;
    }
  }
  for (size_t i = 0; i < options->files.count; i++) {
    const char *path = options->files.items[i];
    if (!has_extension(path, ".f")) {
      list_add(&self->files, path);
    } else if (!design_read_list(self, path, why)) {
      return false;
    }
  }
  return check_paths(&self->files, false, why) && check_paths(&self->library_files, false, why) &&
         check_paths(&self->folders, true, why);
}

bool design_gather(const source_options *options, design *self, failure *why) {
  *self = (design){.top = options->top,
                   .simulator_arguments = options->simulator_arguments,
                   .zero_init = options->zero_init};
  if (!gather_files(options, self, why)) {
    return false;
  }
  self->files = without_repeats(self->files);
  if (self->files.count == 0) {
    return fail(why, "no source file is named; see lcdverify dut --help");
  }
  self->is_vhdl = is_vhdl_file(self->files.items[0]);
  for (size_t i = 0; i < self->files.count; i++) {
    if (is_vhdl_file(self->files.items[i]) != self->is_vhdl) {
      return fail(why, "%s and %s: no simulator here mixes Verilog and VHDL", self->files.items[0],
                  self->files.items[i]);
    }
    list_add_once(&self->folders, folder_of(self->files.items[i]));
  }
  if (self->top == NULL) {
    return fail(why, "name the design's top %s with --top", self->is_vhdl ? "entity" : "module");
  }
  if (!is_identifier(self->top)) {
    return fail(why, "--top: '%.60s' is not the name of a module", self->top);
  }
  for (size_t i = 0; i < options->parameters.count; i++) {
    if (!add_parameter(self, options->parameters.items[i], why)) {
      return fail_prefix(why, "--param");
    }
  }
  list_add_each(&self->defines, "", options->defines);
  return settle_defines(self, why);
}
