// The thin C++ shim that Verilator forces, compiled as one unit with the model and its runtime.
#include "Vlcdv_bench_top.h"
#include "bench/master/simulator.h"

namespace {

// A context starts a pool of threads unless told otherwise, which a forked worker would lose.
struct SingleThreadContext : VerilatedContext {
  SingleThreadContext() {
    threads(1);
  }
};

struct VerilatedMaster : master_simulator {
  SingleThreadContext context;
  Vlcdv_bench_top top{&context};
};

uint32_t run_clocks(master_simulator *self, uint64_t quiet, uint32_t limit) {
  Vlcdv_bench_top &top = static_cast<VerilatedMaster *>(self)->top;
  top.rst_ni = !self->in_reset;
  top.setting_write_i = self->writes_setting;
  top.setting_index_i = self->setting_index;
  top.setting_value_i = self->setting_value;
  top.request_i = self->request;
  top.data_i = self->data;
  uint32_t clocks = 0;
  do {
    top.clk_i = 0;
    top.eval();
    top.clk_i = 1;
    top.eval();
  } while (++clocks < limit && top.watch_o == quiet);
  self->watch = top.watch_o;
  return clocks;
}

void close_master(master_simulator *self) {
  delete static_cast<VerilatedMaster *>(self);
}

} // namespace

master_simulator *verilated_master_open(void) {
  VerilatedMaster *master = new VerilatedMaster();
  master->run = run_clocks;
  master->close = close_master;
  return master;
}

// Nothing in the master reads the time, but Verilator's runtime links against this.
double sc_time_stamp() {
  return 0;
}
