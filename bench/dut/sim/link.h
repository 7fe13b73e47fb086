// What passes between the bench and a simulator that runs a wrapped design. The simulator makes
// the clocks, and calls the bench only when a watched pin changes or at a time that the bench has
// asked for. The Verilator loop is compiled against a copy of this file, so it stands alone.
#ifndef BENCH_DUT_SIM_LINK_H
#define BENCH_DUT_SIM_LINK_H

#include <stdbool.h>
#include <stdint.h>

#define LINK_TOP "lcdverify_top"
#define LINK_INSTANCE "lcdverify_design"
#define LINK_MAX_HERTZ UINT64_C(10000000000)

enum {
  LINK_MAX_CLOCKS = 8,
  LINK_INPUT_WORDS = 32,
  // The watch word: the pin word as the ports have it, then the enable of each data line.
  LINK_WATCH_ENABLE = 32,
  LINK_WATCH_BITS = 40,
  // Verilator has no Z, so its wrapper adds a bit for each pin that is low with the design's driver
  // off: the data lines, then the `control_pins` in order. No bus has more than 16 of those.
  LINK_RELEASE_BITS = 24,
};

typedef struct {
  uint64_t level; // 0 where unknown
  uint64_t unknown;
  uint64_t floating;
} link_watch;

typedef struct {
  int64_t wake; // picoseconds, as are all times here
  uint32_t inputs[LINK_INPUT_WORDS];
  uint8_t chip_lines; // the lines of an inout that the chip drives
  uint8_t chip_level;
  bool changed; // the three above are new; the simulator clears this, then reports the pins anew
  bool stop;
} link_orders;

typedef struct {
  int clock_count;
  int input_count;
  uint64_t clock_hz[LINK_MAX_CLOCKS];
  uint32_t control_pins; // the watched pins other than the data lines
  bool answers;          // a pin change can change the orders
  bool zero_init;
  link_orders orders;
} link_setup;

typedef enum {
  LINK_STOPPED,      // as ordered
  LINK_FINISHED,     // the design ended the simulation
  LINK_DESIGN_ERROR, // $error, $fatal, $stop or an assertion
  LINK_FAILED        // the simulation cannot be trusted
} link_ending;

typedef struct sim_link {
  link_setup setup;
  // Both may change the orders. A wake comes before the clock edges of its instant.
  void (*on_wake)(struct sim_link *link, int64_t time);
  void (*on_pins)(struct sim_link *link, int64_t time, const link_watch *watch);

  const char *wave;                  // a VCD file for the design's own signals, or NULL
  const char *const *memory_folders; // NULL-terminated

  link_ending ending;
  int64_t end_time;
  char message[400];
  int64_t error_time; // of a LINK_DESIGN_ERROR that was noticed later; else 0
  bool has_delays;
  bool wraps_delays; // the simulator counts them in 32 bits
} sim_link;

// Edge k is at k half periods, rounded down, so that rounding never adds up: twelve periods of
// 12 MHz are exactly 1 us. A clock starts low.
typedef struct {
  int64_t next_edge;
  int64_t step;
  uint64_t remainder, error, edges_per_second;
} link_clock;

static inline void link_clock_advance(link_clock *clock) {
  clock->next_edge += clock->step;
  clock->error += clock->remainder;
  if (clock->error >= clock->edges_per_second) {
    clock->error -= clock->edges_per_second;
    clock->next_edge++;
  }
}

static inline link_clock link_clock_at(uint64_t hertz) {
  const uint64_t second = UINT64_C(1000000000000);
  link_clock clock = {0, (int64_t)(second / (2 * hertz)), second % (2 * hertz), 0, 2 * hertz};
  link_clock_advance(&clock);
  return clock;
}

// A simulator in another process gets the link_setup on its standard input, which is a socket, and
// sends these back. The orders answer each wake, and each pin change if the setup says so.
typedef struct {
  enum { LINK_SAYS_WAKE, LINK_SAYS_PINS, LINK_SAYS_END } kind;
  int64_t time;
  link_watch watch;
} link_message;

#endif
