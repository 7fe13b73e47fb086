// Icarus Verilog. It compiles in a moment, so nothing is cached.
#include <stdlib.h>
#include <string.h>

#include "bench/dut/design/stand_ins.h"
#include "bench/dut/design/wrapper.h"
#include "bench/dut/files.h"
#include "bench/dut/sim/remote.h"
#include "bench/dut/sim/simulator.h"
#include "bench/dut/sim/tool.h"

static const char *program_path(const design *source) {
  return path_in(source->scratch, "design.vvp");
}

// Fills `arguments` with all but the top and what goes with it.
static bool common_arguments(const design *source, text_list *arguments, failure *why) {
  const char *defaults = path_in(source->scratch, "defaults.f");
  LIST_ADD(arguments, "iverilog", source->older_dialect ? "-g2005" : "-g2012", "-grelative-include",
           "-Y.sv", "-c", defaults, "-o", program_path(source));
  if (source->older_dialect) {
    list_add(arguments, "-gno-xtypes");
  }
  list_add_each(arguments, "-I", source->folders);
  list_add_each(arguments, "-y", source->folders);
  list_add_each(arguments, "-D", source->defines);
  list_add_each(arguments, "", source->simulator_arguments);
  list_add_each(arguments, "", source->files);
  list_add_each(arguments, "", source->library_files);
  return write_contents(defaults, "+timescale+1ns/1ps\n", why);
}

// The compiled program declares each net or variable as `v0x... .net "name", LEFT RIGHT`.
static void read_range(text_list lines, size_t first, design_port *port) {
  const char *name = TEXT(" \"%s\", ", port->name);
  for (size_t i = first; i < lines.count && !starts_with(lines.items[i], "S_"); i++) {
    const char *range = lines.items[i][0] == 'v' ? text_after(lines.items[i], name, ",;") : NULL;
    if (range != NULL) {
      char *end = NULL;
      int left = (int)strtol(range, &end, 10);
      int right = (int)strtol(end, NULL, 10);
      if (abs(left - right) == port->left) {
        port->left = left;
        port->right = right;
        port->has_range = left != 0 || right != 0;
      }
      return;
    }
  }
}

// It lists a module's ports as `.port_info 0 /INPUT WIDTH "name";` under its scope.
static void read_ports(const design *source, text_list lines, port_list *ports) {
  const char *heading = TEXT(".scope module, \"%s\" \"%s\" ", source->top, source->top);
  size_t i = 0;
  while (i < lines.count && strstr(lines.items[i], heading) == NULL) {
    i++;
  }
  for (i++; i < lines.count && !starts_with(lines.items[i], "S_"); i++) {
    const char *line = lines.items[i];
    const char *direction = starts_with(line, "    .port_info") ? strchr(line, '/') : NULL;
    if (direction != NULL) {
      int width = (int)strtol(direction + strcspn(direction, " "), NULL, 10);
      design_port port = {.name = text_after(line, "\"", "\""),
                          .direction = starts_with(direction, "/OUTPUT")  ? PORT_OUTPUT
                                       : starts_with(direction, "/INOUT") ? PORT_INOUT
                                                                          : PORT_INPUT,
                          .has_range = width > 1,
                          .left = width - 1};
      read_range(lines, i, &port);
      ports_add(ports, port);
    }
  }
}

static bool find_ports(const design *source, port_list *ports, const char **log, failure *why) {
  text_list arguments = {0};
  if (!common_arguments(source, &arguments, why)) {
    return false;
  }
  LIST_ADD(&arguments, "-D" PORTS_ONLY_MACRO, "-s", source->top);
  for (size_t i = 0; i < source->parameter_count; i++) {
    const design_parameter *parameter = &source->parameters[i];
    list_add(&arguments, TEXT("-P%s.%s=%s", source->top, parameter->name, parameter->literal));
  }
  if (!run_tool(arguments, source->scratch, log, why)) {
    return false;
  }
  const char *warnings = *log;
  *log = NULL;
  for (size_t i = 0; i < source->parameter_count; i++) {
    const char *name = source->parameters[i].name;
    if (strstr(warnings, TEXT("parameter %s not found in %s.", name, source->top)) != NULL) {
      return fail(why, "--param: %s has no parameter %s", source->top, name);
    }
  }
  char *program = file_contents(program_path(source), NULL);
  if (program == NULL) {
    return fail(why, "iverilog wrote no program");
  }
  read_ports(source, lines_of(program), ports);
  return true;
}

// A top level of its own, named first so that it runs before the design's initial blocks.
static const char *preamble(const design *source, const sim_link *link) {
  const char *dump = link->wave == NULL ? ""
                                        : TEXT("$dumpfile(\"%s\"); $dumpvars(0, " LINK_TOP
                                               ".board." LINK_INSTANCE ");",
                                               link->wave);
  return TEXT(
      "module lcdverify_preamble;\n  initial begin $readmempath(\"%s\"); %s end\nendmodule\n",
      list_joined(source->folders, ":"), dump);
}

static link_ending judge(const char *line) {
  if (!starts_with(line, "ERROR: ") && !starts_with(line, "FATAL: ")) {
    return LINK_STOPPED;
  }
  const char *place = text_after(line, ": ", "\n");
  const char *colon = strchr(place, ':');
  bool is_simulators = colon != NULL && strspn(colon + 1, "0123456789") != 0; // not a $display
  return !is_simulators                     ? LINK_STOPPED
         : strstr(line, "$readmem") != NULL ? LINK_FAILED
                                            : LINK_DESIGN_ERROR;
}

static bool run(const design *source, const harness *board, sim_link *link, failure *why) {
  const char *wrapper = path_in(source->scratch, "wrapper.v");
  const char *text = TEXT("%s%s", verilog_wrapper(source, board, false), preamble(source, link));
  const char *module = runtime_file("lcdverify_dut.vpi", why);
  text_list arguments = {0};
  if (module == NULL || !common_arguments(source, &arguments, why) ||
      !write_contents(wrapper, text, why)) {
    return false;
  }
  LIST_ADD(&arguments, wrapper, "-s", "lcdverify_preamble", "-s", LINK_TOP);
  if (!run_tool_or_explain(arguments, source->scratch, why)) {
    return false;
  }
  const char *program = file_contents(program_path(source), NULL);
  link->has_delays =
      program != NULL && (strstr(program, "%delay") != NULL || strstr(program, " .delay ") != NULL);
  text_list command = {0};
  LIST_ADD(&command, "vvp", "-N", "-i", "-m", module, program_path(source),
           link->wave == NULL ? "-none" : "-vcd");
  return remote_run(command, judge, link, why);
}

// As SystemVerilog, an initial value is no event, so an `always @*` that reads it stays X.
const simulator icarus_simulator = {.name = "icarus",
                                    .prefers_older_dialect = true,
                                    .find_ports = find_ports,
                                    .missing_module_mark = "Unknown module type: ",
                                    .run = run};
