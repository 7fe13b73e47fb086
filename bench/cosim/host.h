// The processor in front of the bus master. It puts each transfer through the reference model and
// the scoreboard, keeps the chip's busy times, and knows how a part is reset and woken.
#ifndef BENCH_COSIM_HOST_H
#define BENCH_COSIM_HOST_H

#include "bench/cosim/link.h"
#include "bench/stimulus/program.h"

typedef struct {
  bus_link link;
  scoreboard *scores;
  const lcdv_board *board;
  unsigned chips; // the set that gets what follows
  busy_policy policy;
  // How long each chip stays busy after the transfers in flight; once they have landed, until when.
  lcdv_time busy_for[LCDV_MAX_CHIPS], busy_until[LCDV_MAX_CHIPS];
  unsigned announced_bytes[LCDV_MAX_CHIPS]; // spi3: left of the latest length command
} host;

void host_open(host *self, const link_setup *setup);

// `left` counts this byte and those that follow it in its statement.
void host_write(host *self, lcdv_access access, uint8_t byte, unsigned left);
void host_write_nibble(host *self, lcdv_access access, uint8_t high_nibble);
void host_read(host *self, lcdv_access access, lcdv_byte expected);
void host_interrupt(host *self, lcdv_access access, uint8_t byte, uint32_t clocks);
void host_wait(host *self, lcdv_time time);
void host_reset(host *self, bool wakes);
void host_power_on(host *self);

// Lets everything sent so far arrive.
void host_settle(host *self);
// Settles, and compares the chips with their references: at the end, and before each reset, which
// would hide a difference.
void host_compare(host *self);

#endif
