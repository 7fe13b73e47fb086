// Just enough reading of Verilog to find one module's definition and its instances.
#ifndef BENCH_DUT_DESIGN_VERILOG_TEXT_H
#define BENCH_DUT_DESIGN_VERILOG_TEXT_H

#include "bench/dut/texts.h"

typedef struct {
  size_t instances;
  bool by_position; // some instance connects by position or with .*
  text_list ports;
  text_list parameters;
} module_uses;

// Adds what the instances of `module` in `text` name.
void find_module_uses(const char *text, const char *module, module_uses *uses);

bool defines_module(const char *text, const char *module);

// If `*path` defines one of `modules`, points it at a copy in `folder` that does not.
bool hide_modules(const char **path, text_list modules, const char *folder, failure *why);

#endif
