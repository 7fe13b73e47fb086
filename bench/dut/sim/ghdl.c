// GHDL, for VHDL. It compiles in a moment, so nothing is cached.
#include <stdlib.h>
#include <string.h>

#include "bench/dut/design/wrapper.h"
#include "bench/dut/files.h"
#include "bench/dut/sim/remote.h"
#include "bench/dut/sim/simulator.h"
#include "bench/dut/sim/tool.h"

static text_list ghdl(const design *source, const char *action) {
  text_list arguments = {0};
  // Synthesizers take the Synopsys packages and the other liberties that these allow.
  LIST_ADD(&arguments, "ghdl", action, source->older_dialect ? "--std=93c" : "--std=08",
           "-fsynopsys", "-frelaxed", "-fexplicit", TEXT("--workdir=%s", source->scratch));
  list_add_each(&arguments, "", source->simulator_arguments);
  return arguments;
}

// The compiling back ends write a program, which belongs in the scratch folder. The others refuse
// -o.
static void add_top(text_list *arguments, const design *source, const char *top) {
  static const char *version;
  if (version == NULL) {
    text_list asking = {0};
    LIST_ADD(&asking, "ghdl", "--version");
    run_tool(asking, source->scratch, &version, &(failure){0});
  }
  if (version != NULL && strstr(version, "mcode") == NULL && strcasestr(version, "jit") == NULL) {
    LIST_ADD(arguments, "-o", path_in(source->scratch, "program"));
  }
  list_add(arguments, top);
}

// Files may come in any order: GHDL imports them all, and then analyses what the top needs.
static bool analyse(const design *source, text_list files, const char *top, const char **log,
                    failure *why) {
  text_list importing = ghdl(source, "-i");
  list_add_each(&importing, "", files);
  text_list making = ghdl(source, "-m");
  add_top(&making, source, top);
  return run_tool(importing, source->scratch, log, why) &&
         run_tool(making, source->scratch, log, why);
}

static text_list running(const design *source, const char *top) {
  text_list arguments = ghdl(source, "--elab-run");
  add_top(&arguments, source, top);
  list_add(&arguments, "--ieee-asserts=disable-at-0");
  return arguments;
}

// `declaration` is what --dump-rti shows after a port's name: `unsigned (7 downto 4) := "UUUU"`.
static void read_type(const char *declaration, design_port *port) {
  const char *type = text_after(declaration, "", " ");
  const char *range = text_after(declaration, TEXT("%s (", type), ")");
  const char *value = text_after(declaration, " := ", "\n");
  bool is_bit = strcmp(type, "bit") == 0 || strcmp(type, "bit_vector") == 0;
  bool is_logic = strstr(type, "logic") != NULL || strstr(type, "signed") != NULL;
  port->type = is_bit ? PORT_BIT : is_logic ? PORT_LOGIC : PORT_OTHER;
  port->has_range = range != NULL && strstr(range, "to ") != NULL;
  if (port->has_range) {
    port->left = (int)strtol(range, NULL, 10);
    port->right = (int)strtol(strrchr(range, ' '), NULL, 10);
  }
  // Its value is '1', "01" or ('0', '1'): one character for each bit, if it is a plain vector.
  char *bits = TEXT("%s", value != NULL ? value : "");
  size_t count = 0;
  for (const char *at = bits; *at != '\0'; at++) {
    bits[count] = *at;
    count += strchr("'\"(), ", *at) == NULL;
  }
  bits[count] = '\0';
  if (count != (size_t)abs(port->left - port->right) + 1) {
    port->type = PORT_OTHER;
  }
  port->vhdl_default = port->type == PORT_OTHER ? value : bits;
}

// --disp-tree starts with the top and its ports, as `+-clk [port in]`.
static void read_ports(const design *source, const char *listing, port_list *ports) {
  const char *types = strcasestr(listing, TEXT(": %s\n  filename: ", source->top));
  text_list lines = lines_of(TEXT("%s", listing));
  ports->ignore_case = true;
  for (size_t i = 0; i < lines.count && types != NULL; i++) {
    const char *line = lines.items[i];
    const char *mode = starts_with(line, "+-") ? text_after(line, " [port ", "]") : NULL;
    if (mode != NULL) {
      design_port port = {.name = text_after(line, "+-", " "),
                          .direction = strcmp(mode, "in") == 0      ? PORT_INPUT
                                       : strcmp(mode, "inout") == 0 ? PORT_INOUT
                                                                    : PORT_OUTPUT};
      const char *declaration = text_after(types, TEXT("; %s: ", port.name), "\n");
      read_type(declaration != NULL ? declaration : "", &port);
      ports_add(ports, port);
    }
  }
}

static bool find_ports(const design *source, port_list *ports, const char **log, failure *why) {
  text_list arguments = running(source, source->top);
  LIST_ADD(&arguments, "--disp-tree=port", "--dump-rti", "--stop-time=0fs", "--assert-level=none");
  for (size_t i = 0; i < source->parameter_count; i++) {
    const design_parameter *parameter = &source->parameters[i];
    list_add(&arguments,
             TEXT("-g%s=%s", parameter->name,
                  parameter->literal[0] == '"' ? parameter->value : parameter->literal));
  }
  if (!analyse(source, source->files, source->top, log, why) ||
      !run_tool(arguments, source->scratch, log, why)) {
    return false;
  }
  read_ports(source, *log, ports);
  return true;
}

static link_ending judge(const char *line) {
  static const char *const marks[] = {"(assertion error)", "(assertion failure)", "(report error)",
                                      "(report failure)", ":error: "};
  for (size_t i = 0; i < LCDV_COUNT(marks); i++) {
    if (strstr(line, marks[i]) != NULL) {
      return strstr(line, "cannot open file") != NULL ? LINK_FAILED : LINK_DESIGN_ERROR;
    }
  }
  return LINK_STOPPED;
}

static bool run(const design *source, const harness *board, sim_link *link, failure *why) {
  text_list wrapper = {0};
  list_add(&wrapper, path_in(source->scratch, "wrapper.vhd"));
  const char *module = runtime_file("lcdverify_dut.vpi", why);
  if (module == NULL || !write_contents(wrapper.items[0], vhdl_wrapper(source, board), why)) {
    return false;
  }
  const char *log;
  if (!analyse(source, wrapper, LINK_TOP, &log, why)) {
    return log != NULL && fail_with_log(why, "ghdl", log);
  }
  text_list arguments = running(source, LINK_TOP);
  LIST_ADD(&arguments, "--unbuffered", TEXT("--vpi=%s", module));
  if (link->wave != NULL) {
    LIST_ADD(&arguments, TEXT("--vcd=%s", link->wave), "--vcd-4states");
  }
  return remote_run(arguments, judge, link, why);
}

const simulator ghdl_simulator = {
    .name = "ghdl", .takes_vhdl = true, .find_ports = find_ports, .run = run};
