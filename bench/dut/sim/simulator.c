#include "bench/dut/sim/simulator.h"

#include <string.h>

#include "bench/dut/design/stand_ins.h"
#include "bench/dut/sim/tool.h"
#include "vcd/io/output_file.h"

const simulator *choose_simulator(const char *name, const design *source, failure *why) {
  static const simulator *const all[] = {&verilator_simulator, &icarus_simulator, &ghdl_simulator};
  for (size_t i = 0; i < LCDV_COUNT(all); i++) {
    bool fits = all[i]->takes_vhdl == source->is_vhdl;
    if (name == NULL ? fits : lcdv_same_name(name, all[i]->name)) {
      if (!fits) {
        fail(why, "--sim: %s cannot read %s", name,
             source->is_vhdl ? "VHDL; use ghdl" : "Verilog; use verilator or icarus");
      }
      return fits ? all[i] : NULL;
    }
  }
  fail(why, "--sim: there is no simulator '%.60s' for a design; use verilator, icarus or ghdl",
       name);
  return NULL;
}

static const char *missing_module(const simulator *sim, const char *log) {
  return sim->missing_module_mark != NULL && log != NULL
             ? text_after(log, sim->missing_module_mark, "'\n")
             : NULL;
}

static bool has_system_verilog(const design *source) {
  bool found = false;
  for (size_t i = 0; i < source->files.count; i++) {
    found |= has_extension(source->files.items[i], ".sv");
  }
  return found;
}

// On failure `*log` is that of a dialect that only lacks a module, or else of the newer one. It is
// NULL if no compiler ran.
static bool try_dialects(const simulator *sim, design *source, port_list *ports, const char **log,
                         failure *why) {
  source->older_dialect = sim->prefers_older_dialect && !has_system_verilog(source);
  const char *newer_log = NULL;
  for (int attempt = 0; attempt < 2; attempt++) {
    *log = NULL;
    if (sim->find_ports(source, ports, log, why)) {
      return true;
    }
    if (*log == NULL || missing_module(sim, *log) != NULL) {
      return false;
    }
    newer_log = source->older_dialect ? newer_log : *log;
    source->older_dialect = !source->older_dialect;
  }
  *log = newer_log;
  return false;
}

bool discover_ports(const simulator *sim, design *source, harness *board, failure *why) {
  const char *log;
  if (try_dialects(sim, source, &board->ports, &log, why)) {
    return true;
  }
  const char *missing = missing_module(sim, log);
  const char *family = missing != NULL ? cell_family_of(missing) : NULL;
  if (family != NULL) {
    if (!add_cells(source, family, why)) {
      return false;
    }
    list_add(&board->notes, TEXT("%s and its like are Yosys's %s models", missing, family));
    if (try_dialects(sim, source, &board->ports, &log, why)) {
      return true;
    }
    missing = missing_module(sim, log);
  }
  if (log == NULL) {
    return false;
  }
  fail_with_log(why, sim->name, log);
  if (missing != NULL) {
    fail_append(why,
                ". Name the file of %s, or its folder with --library. If it is a PLL, replace it "
                "with --pll %s.PORT=FREQ; other vendor cells need Yosys installed",
                missing, missing);
  }
  return false;
}
