// Verilator: the design becomes a shared object that runs in this process, so that a pin change
// costs one function call.
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "bench/dut/design/stand_ins.h"
#include "bench/dut/design/wrapper.h"
#include "bench/dut/files.h"
#include "bench/dut/sim/simulator.h"
#include "bench/dut/sim/tool.h"
#include "bench/dut/sim/verilator_build.h"
#include "bench/dut/sim/verilator_ports.h"
#include "bench/dut/sim/verilator_undriven.h"

static text_list common_arguments(const verilator_tools *tools, const design *source) {
  text_list arguments = {0};
  LIST_ADD(&arguments, tools->verilator, "--prefix", VERILATED_PREFIX, "--timing", "--no-assert",
           "--timescale", "1ns/1ps", "--timescale-override", "/1ps", "--relative-includes");
  // Synthesizers take all of these, and style is not what is being checked here.
  LIST_ADD(&arguments, "-Wno-fatal", "-Wno-lint", "-Wno-style", "-Wno-BLKANDNBLK",
           "-Wno-PROCASSWIRE", "-Wno-TIMESCALEMOD", "-Wno-UNOPTFLAT", "-Wno-MULTIDRIVEN",
           "-Wno-COMBDLY", "-Wno-INITIALDLY", "-Werror-MODDUP");
  if (source->older_dialect) {
    list_add(&arguments, "+1364-2005ext+v");
  }
  list_add_each(&arguments, "-I", source->folders);
  list_add_each(&arguments, "-D", source->defines);
  list_add_each(&arguments, "", source->simulator_arguments);
  list_add_each(&arguments, "", source->files);
  for (size_t i = 0; i < source->library_files.count; i++) {
    LIST_ADD(&arguments, "-v", source->library_files.items[i]);
  }
  return arguments;
}

static const char *description_path(const verilator_tools *tools, const design *source) {
  return TEXT("%s/ports/" VERILATED_PREFIX "%s", source->scratch,
              tools->has_json ? ".tree.json" : ".xml");
}

static text_list describing_arguments(const verilator_tools *tools, const design *source) {
  text_list arguments = common_arguments(tools, source);
  LIST_ADD(&arguments, tools->has_json ? "--json-only" : "--xml-only", "-D" PORTS_ONLY_MACRO,
           "-Wwarn-UNDRIVEN", "--top-module", source->top, "--Mdir",
           path_in(source->scratch, "ports"));
  for (size_t i = 0; i < source->parameter_count; i++) {
    const design_parameter *parameter = &source->parameters[i];
    char *literal = TEXT("%s", parameter->literal);
    for (char *gap; literal[0] != '"' && (gap = strchr(literal, '_')) != NULL;) {
      memmove(gap, gap + 1, strlen(gap)); // -G does not take 50_000
    }
    list_add(&arguments, TEXT("-G%s=%s", parameter->name, literal));
  }
  return arguments;
}

static cache_key key_of(const verilator_tools *tools, text_list arguments) {
  cache_key key = tools->version;
  cache_key_add_arguments(&key, arguments);
  return key;
}

static bool find_ports(const design *source, port_list *ports, const char **log, failure *why) {
  const verilator_tools *tools = verilator_find_tools(source->scratch, why);
  if (tools == NULL) {
    return false;
  }
  text_list arguments = describing_arguments(tools, source);
  const char *cached = cache_find_checked(key_of(tools, arguments));
  if (cached == NULL && !run_tool(arguments, source->scratch, log, why)) {
    return false;
  }
  const char *warnings = *log;
  *log = NULL;
  const char *path = cached != NULL ? cached : description_path(tools, source);
  return (cached != NULL || verilator_append_undriven(path, warnings, source->scratch, why)) &&
         verilator_read_ports(path, ports, why);
}

// Every place from which a file of this name could be taken instead, if one appeared there.
static void add_rivals(text_list *inputs, const design *source, const char *path) {
  text_list folders = {0};
  list_add_each(&folders, "", source->folders);
  list_add(&folders, ".");
  text_list names = {0};
  list_add(&names, basename(path));
  for (size_t i = 0; i < folders.count; i++) {
    if (starts_with(path, TEXT("%s/", folders.items[i]))) {
      list_add_once(&names, path + strlen(folders.items[i]) + 1);
    }
  }
  for (size_t i = 0; i < folders.count * names.count; i++) {
    list_add_once(inputs, path_in(folders.items[i / names.count], names.items[i % names.count]));
  }
}

// The files that Verilator read: each line `S ... "path"` of its own record.
static text_list inputs_of(const design *source, const char *model) {
  text_list inputs = {0};
  list_add_each(&inputs, "", source->files);
  size_t named = inputs.count;
  char *record = file_contents(path_in(model, VERILATED_PREFIX "__verFiles.dat"), NULL);
  text_list lines = record != NULL ? lines_of(record) : (text_list){0};
  for (size_t i = 0; i < lines.count; i++) {
    const char *line = TEXT("%.*s", (int)strlen(lines.items[i]) - 1, lines.items[i]);
    const char *quote = strrchr(line, '"');
    if (line[0] == 'S' && quote != NULL && !starts_with(basename(quote), "verilator_bin")) {
      list_add_once(&inputs, quote + 1);
    }
  }
  text_list outside = {0}; // the key already holds the contents of the scratch files
  for (size_t i = 0; i < inputs.count; i++) {
    if (!starts_with(inputs.items[i], source->scratch)) {
      list_add_once(&outside, inputs.items[i]);
      if (i >= named) {
        add_rivals(&outside, source, inputs.items[i]);
      }
    }
  }
  return outside;
}

// Older versions take the delays of an inlined module in the time unit of the top.
static bool verilate(const verilator_tools *tools, text_list arguments, const char *model,
                     const char *scratch, failure *why) {
  if (!run_tool_or_explain(arguments, scratch, why)) {
    return false;
  }
  if (tools->has_json || !verilator_model_has_delays(model)) {
    return true;
  }
  text_list stale = files_in(model, "");
  for (size_t i = 0; i < stale.count; i++) {
    unlink(stale.items[i]);
  }
  list_add(&arguments, "-fno-inline");
  return run_tool_or_explain(arguments, scratch, why);
}

static const char *build(const design *source, const harness *board, bool traces, failure *why) {
  const verilator_tools *tools = verilator_find_tools(source->scratch, why);
  const char *wrapper = path_in(source->scratch, "wrapper.v");
  const char *model = path_in(source->scratch, "model");
  if (tools == NULL || !write_contents(wrapper, verilog_wrapper(source, board, true), why)) {
    return NULL;
  }
  text_list arguments = common_arguments(tools, source);
  LIST_ADD(&arguments, wrapper, "--cc", "-O3", "--x-assign", "0", "--x-initial", "0",
           "--top-module", LINK_TOP, "--Mdir", model, "--no-trace-params",
           traces ? "--trace" : NULL);
  cache_key key = key_of(tools, arguments);
  cache_key_add_file(&key, tools->loop);
  cache_key_add_file(&key, path_in(folder_of(tools->loop), "link.h"));
  const char *cached = cache_find_checked(key);
  if (cached != NULL) {
    return cached;
  }
  fprintf(stderr, "building %s with Verilator; the next run will not need to\n", source->top);
  const char *library = path_in(source->scratch, "design.so");
  if (!verilate(tools, arguments, model, source->scratch, why) ||
      !verilator_compile(tools, model, source->scratch, library, why)) {
    return NULL;
  }
  text_list inputs = inputs_of(source, model);
  if (is_file(description_path(tools, source))) {
    cache_store_checked(key_of(tools, describing_arguments(tools, source)), inputs,
                        description_path(tools, source));
  }
  return cache_store_checked(key, inputs, library);
}

static bool run(const design *source, const harness *board, sim_link *link, failure *why) {
  const char *path = build(source, board, link->wave != NULL, why);
  if (path == NULL) {
    return false;
  }
  void *library = dlopen(path, RTLD_NOW);
  void (*simulate)(sim_link *) = NULL;
  *(void **)&simulate = library != NULL ? dlsym(library, "lcdverify_simulate") : NULL;
  if (simulate == NULL) {
    const char *cause = TEXT("%s", dlerror());
    unlink(path);
    return fail(why, "cannot load the built design, so the next run will build it again: %s",
                cause);
  }
  link->wraps_delays = !verilator_find_tools(source->scratch, why)->has_json;
  // What the design prints must stay out of the report.
  fflush(stdout);
  int report = dup(STDOUT_FILENO);
  dup2(STDERR_FILENO, STDOUT_FILENO);
  simulate(link);
  fflush(stdout);
  dup2(report, STDOUT_FILENO);
  close(report);
  return true;
}

const simulator verilator_simulator = {.name = "verilator",
                                       .find_ports = find_ports,
                                       .missing_module_mark =
                                           "Cannot find file containing module: '",
                                       .run = run};
