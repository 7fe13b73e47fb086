// The bench's master, built with Verilator's counters. Those are slow to set up and to save, so a
// process has one master, which each run resets. Its counts go to the folder $LCDV_COUNTS.
#include <unistd.h>

#define verilated_master_open plain_master_open
#include "bench/master/verilated_master.cpp"
#undef verilated_master_open

static VerilatedMaster *master;

static void save_counts() {
  std::string path = std::string(getenv("LCDV_COUNTS")) + "/" + std::to_string(getpid()) + ".dat";
  master->context.coveragep()->write(path.c_str());
}

extern "C" master_simulator *verilated_master_open(void) {
  if (master == nullptr) {
    master = static_cast<VerilatedMaster *>(plain_master_open());
    master->close = [](master_simulator *) {};
    atexit(save_counts);
  }
  return master;
}
