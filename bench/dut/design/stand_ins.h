// Models for the vendor primitives that a Verilog design uses.
#ifndef BENCH_DUT_DESIGN_STAND_INS_H
#define BENCH_DUT_DESIGN_STAND_INS_H

#include "bench/dut/design/harness.h"
#include "bench/dut/design/sources.h"

// Defined while the design is compiled without the wrapper, whose clocks a stand-in would use.
#define PORTS_ONLY_MACRO "LCDVERIFY_PORTS_ONLY"

// Applies --pll: each module becomes one that puts out the bench's clocks. Defined in pll.c.
bool replace_plls(design *source, harness *board, text_list plls, failure *why);

// Adds Yosys's cell models of a family ("ice40") as a library file. Defined in cells.c.
bool add_cells(design *source, const char *family, failure *why);
// The first family that has a model of that module, or NULL.
const char *cell_family_of(const char *module);

#endif
