// The limit for `lcdverify run`: the same Verilated master, fed its requests, with nothing on its
// pins. It is compiled as bench/master/verilated_master.cpp is, in one unit with the model.
//
// Usage: bare_master 'SETTING...' 'FIRST_REQUEST...' 'REPEATED_REQUEST...' REPEATS
#include <cstdio>
#include <iterator>
#include <sstream>
#include <vector>

#include "Vlcdv_bench_top.h"

namespace {

// As in bench/master/port.h, which is C.
constexpr uint64_t watch_taken = UINT64_C(1) << 30, watch_idle = UINT64_C(1) << 40;

std::vector<uint32_t> numbers(const char *text) {
  std::istringstream words{text};
  return {std::istream_iterator<uint32_t>{words}, {}};
}

// Returns the number of clocks.
uint64_t clock_until(Vlcdv_bench_top &top, uint64_t signals) {
  uint64_t clocks = 0;
  do {
    top.clk_i = 0;
    top.eval();
    top.clk_i = 1;
    top.eval();
    clocks++;
  } while ((top.watch_o & signals) != signals);
  return clocks;
}

void load_settings(Vlcdv_bench_top &top, const std::vector<uint32_t> &settings) {
  top.rst_ni = 0;
  top.request_i = 0;
  top.setting_write_i = 1;
  for (size_t i = 0; i < settings.size(); i++) {
    top.setting_index_i = static_cast<uint8_t>(i);
    top.setting_value_i = settings[i];
    clock_until(top, 0);
  }
  top.setting_write_i = 0;
  clock_until(top, 0);
  top.rst_ni = 1;
}

} // namespace

int main(int argc, char **argv) {
  if (argc != 5) {
    return 2;
  }
  VerilatedContext context;
  context.threads(1);
  Vlcdv_bench_top top{&context};
  load_settings(top, numbers(argv[1]));

  const std::vector<uint32_t> first = numbers(argv[2]), repeated = numbers(argv[3]);
  unsigned long long clocks = 0, requests = 0;
  for (uint32_t pass = 0, repeats = numbers(argv[4]).at(0); pass <= repeats; pass++) {
    for (uint32_t request : pass == 0 ? first : repeated) {
      top.request_i = request;
      clocks += clock_until(top, watch_taken);
      requests++;
    }
  }
  top.request_i = 0;
  clocks += clock_until(top, watch_idle);
  printf("{\"clocks\": %llu, \"requests\": %llu}\n", clocks, requests);
}

double sc_time_stamp() {
  return 0;
}
