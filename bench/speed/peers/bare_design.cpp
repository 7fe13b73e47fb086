// The limit for `lcdverify dut`: the same design under Verilator, with a clock and nothing else.
#include <cstdio>

#include "Vslow_writer.h"

int main() {
  VerilatedContext context;
  context.threads(1);
  Vslow_writer design{&context};
  for (long clock = 0; clock < 70000000; clock++) {
    design.rst_n = clock >= 8;
    design.clk = 1;
    design.eval();
    design.clk = 0;
    design.eval();
  }
  printf("%c\n", design.lcd_db);
}
