// A PLL's stand-in has whatever ports and parameters its instances name, so it needs no knowledge
// of any vendor.
#include <string.h>

#include "bench/dut/design/stand_ins.h"
#include "bench/dut/design/verilog_text.h"
#include "bench/dut/files.h"

enum { CLOCKS_TO_LOCK = 16 };

static module_uses uses_of(const design *source, const char *module) {
  text_list files = {0};
  list_add_each(&files, "", source->files);
  list_add_each(&files, "", source->library_files);
  module_uses uses = {0};
  // The folders also hold files that are no part of the design, so they are a last resort.
  for (int pass = 0; pass < 2 && uses.instances == 0; pass++) {
    for (size_t i = 0; i < source->folders.count && pass == 1; i++) {
      list_add_each(&files, "", files_in(source->folders.items[i], ".v"));
      list_add_each(&files, "", files_in(source->folders.items[i], ".sv"));
    }
    for (size_t i = 0; i < files.count; i++) {
      const char *text = file_contents(files.items[i], NULL);
      find_module_uses(text != NULL ? text : "", module, &uses);
    }
  }
  return uses;
}

static int clock_of(const harness *board, const char *module, const char *port) {
  const char *name = TEXT("%s.%s", module, port);
  for (int i = 0; i < board->clock_count; i++) {
    if (strcmp(board->clock_names.items[i], name) == 0) {
      return i;
    }
  }
  return -1;
}

static bool is_lock(const char *port) {
  return strcasestr(port, "lock") != NULL && strcasestr(port, "clock") == NULL;
}

static const char *stand_in(const harness *board, const char *module, module_uses uses) {
  text_list lines = {0};
  list_add(&lines, TEXT("module %s (%s);", module, list_joined(uses.ports, ", ")));
  for (size_t i = 0; i < uses.parameters.count; i++) {
    list_add(&lines, TEXT("  parameter %s = 0;", uses.parameters.items[i]));
  }
  list_add(&lines, "  reg [7:0] lcdverify_age = 0;");
  bool is_counting = false;
  for (size_t i = 0; i < uses.ports.count; i++) {
    const char *port = uses.ports.items[i];
    int clock = clock_of(board, module, port);
    list_add(&lines, TEXT("  %s wire %s;", clock >= 0 || is_lock(port) ? "output" : "input", port));
    if (clock >= 0) {
      list_add(&lines,
               TEXT("`ifndef " PORTS_ONLY_MACRO "\n  assign %s = " LINK_TOP ".clock%d;\n`endif",
                    port, clock));
    } else if (is_lock(port)) {
      list_add(&lines, TEXT("  assign %s = lcdverify_age == %d;", port, CLOCKS_TO_LOCK));
    }
    if (clock >= 0 && !is_counting) {
      is_counting = true;
      list_add(&lines, TEXT("  always @(posedge %s) if (lcdverify_age != %d) "
                            "lcdverify_age <= lcdverify_age + 1;",
                            port, CLOCKS_TO_LOCK));
    }
  }
  list_add(&lines, "endmodule\n");
  return list_joined(lines, "\n");
}

static bool add_output(design *source, harness *board, const char *text, failure *why) {
  const char *name;
  const char *frequency;
  if (!split_setting(text, "MODULE.PORT=FREQ, as in pll.clk_out=48MHz", &name, &frequency, why)) {
    return false;
  }
  if (source->is_vhdl) {
    return fail(why, "only a Verilog module can be replaced; in VHDL, give the PLL a model");
  }
  const char *module = text_after(name, "", ".");
  const char *port = text_after(name, ".", "");
  module_uses uses = uses_of(source, module);
  if (uses.instances == 0) {
    return fail(why, "the sources have no instance of a module '%.60s'", module);
  }
  if (uses.by_position) {
    return fail(why, "an instance of %s connects by position or with .*; name each port", module);
  }
  bool is_connected = false;
  for (size_t i = 0; i < uses.ports.count && port != NULL; i++) {
    is_connected |= strcmp(uses.ports.items[i], port) == 0;
  }
  if (!is_connected) {
    return fail(why, "name the clock output as %s.PORT; the design connects %s", module,
                list_joined(uses.ports, ", "));
  }
  list_add_once(&source->replaced_modules, module);
  return harness_add_clock(board, name, frequency, why) >= 0;
}

static bool hide_in_each(const design *source, text_list files, failure *why) {
  for (size_t i = 0; i < files.count; i++) {
    if (!hide_modules(&files.items[i], source->replaced_modules, source->scratch, why)) {
      return false;
    }
  }
  return true;
}

bool replace_plls(design *source, harness *board, text_list plls, failure *why) {
  for (size_t i = 0; i < plls.count; i++) {
    if (!add_output(source, board, plls.items[i], why)) {
      return fail_prefix(why, "--pll %s", plls.items[i]);
    }
  }
  if (plls.count == 0) {
    return true;
  }
  text_list modules = {0};
  for (size_t i = 0; i < source->replaced_modules.count; i++) {
    const char *module = source->replaced_modules.items[i];
    list_add(&modules, stand_in(board, module, uses_of(source, module)));
  }
  if (!hide_in_each(source, source->files, why) ||
      !hide_in_each(source, source->library_files, why)) {
    return false;
  }
  const char *path = path_in(source->scratch, "pll_stand_ins.v");
  list_add(&source->files, path);
  return write_contents(path, list_joined(modules, ""), why);
}
