// Clocks the module that port_replay.py writes, and saves its counts in the file argv[1].
#include "Vreplay.h"
#include "verilated_cov.h"

int main(int, char **argv) {
  VerilatedContext context;
  Vreplay top{&context};
  for (top.clk = 1; !context.gotFinish(); top.clk = !top.clk) {
    top.eval();
  }
  context.coveragep()->write(argv[1]);
}
