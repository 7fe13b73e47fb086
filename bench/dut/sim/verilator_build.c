#include "bench/dut/sim/verilator_build.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/dut/files.h"
#include "bench/dut/sim/tool.h"

static const char *ask(const char *tool, const char *question, const char *scratch, failure *why) {
  text_list arguments = {0};
  LIST_ADD(&arguments, tool, question);
  const char *answer;
  return run_tool(arguments, scratch, &answer, why) ? answer : NULL;
}

// `verilator -V` gives the built-in root first, and then that of the environment.
static const char *root_in(const char *summary) {
  const char *root = NULL;
  text_list lines = lines_of(TEXT("%s", summary));
  for (size_t i = 0; i < lines.count; i++) {
    const char *line = lines.items[i] + strspn(lines.items[i], " ");
    const char *value = starts_with(line, "VERILATOR_ROOT") ? text_after(line, "= ", "") : NULL;
    root = value != NULL && value[0] != '\0' ? value : root;
  }
  return root;
}

const verilator_tools *verilator_find_tools(const char *scratch, failure *why) {
  static verilator_tools tools;
  if (tools.root != NULL) {
    return &tools;
  }
  tools.verilator = tool_named_by("VERILATOR", "verilator");
  tools.compiler = tool_named_by("CXX", "c++");
  tools.loop = runtime_file("dut/verilator_loop.cpp", why);
  const char *summary = tools.loop != NULL ? ask(tools.verilator, "-V", scratch, why) : NULL;
  const char *compiler = summary != NULL ? ask(tools.compiler, "--version", scratch, why) : NULL;
  if (compiler == NULL) {
    return NULL;
  }
  // A build with no version number is a recent one.
  double version = starts_with(summary, "Verilator ") ? strtod(summary + 10, NULL) : 0;
  if (version > 0 && version < 5) {
    fail(why, "Verilator %.3f is too old: install version 5, or use --sim icarus", version);
    return NULL;
  }
  tools.has_json = version == 0 || version > 5.021;
  tools.root = root_in(summary);
  if (tools.root == NULL) {
    fail(why, "%s -V does not say where VERILATOR_ROOT is", tools.verilator);
    return NULL;
  }
  tools.version = cache_key_new(text_after(summary, "", "\n"));
  cache_key_add(&tools.version, tools.root);
  cache_key_add(&tools.version, compiler);
  return &tools;
}

static text_list compiler_arguments(const verilator_tools *tools, bool has_coroutines) {
  text_list arguments = {0};
  LIST_ADD(&arguments, tools->compiler, has_coroutines ? "-std=gnu++20" : "-std=gnu++17", "-w",
           "-fPIC", "-fvisibility=hidden", "-fno-stack-protector", "-pthread",
           TEXT("-I%s/include", tools->root), TEXT("-I%s/include/vltstd", tools->root),
           "-DVL_TIME_CONTEXT", "-DVL_USER_FINISH", "-DVL_USER_STOP", "-DVL_USER_FATAL",
           "-DVL_USER_WARN");
  return arguments;
}

// One file of Verilator's own library, which every design shares.
static const char *library_object(const verilator_tools *tools, const char *name,
                                  const char *scratch, failure *why) {
  text_list arguments = compiler_arguments(tools, strcmp(name, "verilated_timing") == 0);
  LIST_ADD(&arguments, "-O1", "-c", TEXT("%s/include/%s.cpp", tools->root, name));
  cache_key key = tools->version;
  cache_key_add_arguments(&key, arguments);
  const char *object = cache_find(key);
  if (object != NULL) {
    return object;
  }
  int lock = cache_lock();
  object = cache_find(key);
  const char *output = TEXT("%s/%s.o", scratch, name);
  LIST_ADD(&arguments, "-o", output);
  if (object == NULL && run_tool_or_explain(arguments, scratch, why)) {
    object = cache_store(key, output);
  }
  if (lock >= 0) {
    close(lock);
  }
  return object;
}

// The whole model and the loop as one unit: it compiles fastest, and the loop can inline the model.
static const char *unit_source(const verilator_tools *tools, const char *model) {
  text_list lines = {0};
  text_list files = files_in(model, ".cpp");
  for (size_t i = 0; i < files.count; i++) {
    list_add(&lines, TEXT("#include \"%s\"", basename(files.items[i])));
  }
  const char *shell = file_contents(path_in(model, VERILATED_PREFIX ".cpp"), NULL);
  if (shell != NULL &&
      strstr(shell, VERILATED_PREFIX "___024root___eval(&(vlSymsp->TOP));") != NULL) {
    list_add(&lines, "#define HAS_ROOT_EVAL 1");
  }
  list_add(&lines, TEXT("#include \"%s\"\n", basename(tools->loop)));
  return list_joined(lines, "\n");
}

static char *class_list(const char *model) {
  return file_contents(path_in(model, VERILATED_PREFIX "_classes.mk"), NULL);
}

bool verilator_model_has_delays(const char *model) {
  const char *classes = class_list(model);
  return classes != NULL && strstr(classes, "\nVM_TIMING = 1") != NULL;
}

bool verilator_compile(const verilator_tools *tools, const char *model, const char *scratch,
                       const char *output, failure *why) {
  char *classes = class_list(model);
  const char *unit = path_in(scratch, "unit.cpp");
  if (classes == NULL) {
    return fail(why, "Verilator wrote no model");
  }
  text_list arguments = compiler_arguments(tools, verilator_model_has_delays(model));
  LIST_ADD(&arguments, "-O2", "-shared", "-Wl,--wrap=fopen", "-Wl,--no-undefined",
           TEXT("-I%s", model), TEXT("-I%s", folder_of(tools->loop)), unit, "-o", output);
  text_list lines = lines_of(classes);
  for (size_t i = 0; i < lines.count; i++) {
    const char *line = lines.items[i] + strspn(lines.items[i], " \t");
    const char *name = text_after(line, "", " ");
    if (starts_with(line, "VM_") && strstr(line, " = ") != NULL) {
      list_add(&arguments, TEXT("-D%s=%s", name, text_after(line, " = ", " ")));
    } else if (starts_with(line, "verilated")) {
      const char *object = library_object(tools, name, scratch, why);
      if (object == NULL) {
        return false;
      }
      list_add(&arguments, object);
    }
  }
  return write_contents(unit, unit_source(tools, model), why) &&
         run_tool_or_explain(arguments, scratch, why);
}
