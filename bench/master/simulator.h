// The RTL bus master in a simulator. The bench sets its inputs and clocks it until something shows.
#ifndef BENCH_MASTER_SIMULATOR_H
#define BENCH_MASTER_SIMULATOR_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct master_simulator {
  // The inputs of bench/master/port.h.
  bool in_reset;
  bool writes_setting;
  uint8_t setting_index;
  uint32_t setting_value;
  uint32_t request;
  uint8_t data;
  uint8_t data_unknown; // driven as X where the simulator has four states

  uint64_t watch;         // 0 where unknown
  uint64_t watch_unknown; // X or Z

  // Clocks until the watch word differs from `quiet`, at least once and at most `limit` times.
  // Returns the number of clocks.
  uint32_t (*run)(struct master_simulator *self, uint64_t quiet, uint32_t limit);
  void (*close)(struct master_simulator *self);
} master_simulator;

master_simulator *verilated_master_open(void);

#ifdef __cplusplus
}
#endif

#endif
