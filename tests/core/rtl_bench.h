// Runs a testbench of tests/core/benches under Icarus, with the virtual module on its pins.
#ifndef TESTS_CORE_RTL_BENCH_H
#define TESTS_CORE_RTL_BENCH_H

#include "tests/support/cli.h"

typedef struct {
  const char *part, *bus, *vdd, *clock;
} rtl_board;

// Compiles module `top` with the header from `lcdverify params` and with `macros`, a list of
// "NAME=VALUE" that ends in NULL. `options` go to the virtual module.
outcome rtl_bench_run(const char *top, const rtl_board *board, const char *options,
                      const char *const macros[]);

#endif
