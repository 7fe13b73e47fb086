// Verilator reads a signal that nothing drives as 0, and only warns of it. Those warnings are kept
// at the end of its description of the design, so that the cache holds them too.
#ifndef BENCH_DUT_SIM_VERILATOR_UNDRIVEN_H
#define BENCH_DUT_SIM_VERILATOR_UNDRIVEN_H

#include "bench/dut/design/ports.h"

// Leaves out the files of `scratch`, which are not the user's.
bool verilator_append_undriven(const char *description, const char *log, const char *scratch,
                               failure *why);
// Takes the appended lines off the text of a description.
text_list verilator_cut_undriven(char *description);
void verilator_read_undriven(text_list lines, port_list *ports);

#endif
