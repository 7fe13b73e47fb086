// A bus decoder turns one chip's pin events into timing checks and cycles. It works through a port.
#ifndef C_MODEL_BUS_DECODER_H
#define C_MODEL_BUS_DECODER_H

#include "c_model/bus/checker.h"
#include "c_model/bus/rules.h"

// When one chip drives the data lines in answer to a read.
typedef struct {
  lcdv_byte answer;
  lcdv_time valid_from;
  lcdv_time valid_until; // the last valid instant; LCDV_NEVER while the strobe lasts
  lcdv_time release;     // LCDV_NEVER while the strobe lasts
} lcdv_read_window;

// One chip of the display, as its decoder sees it. For the second chip of a module, its own select
// and enable arrive as CS and E.
typedef struct lcdv_port {
  struct lcdv_display *display;
  const lcdv_board *board;
  lcdv_checker *checker;
  lcdv_findings *findings;
  lcdv_model *model;
  void *state; // the decoder's own
  int chip;
  bool in_flight;         // the decoder sets it when a transfer begins, and delivery clears it
  bool has_transfer;      // a cycle was delivered since power-on
  lcdv_transfer transfer; // the latest
  lcdv_origin origin;     // of the latest
  lcdv_read_window read;
} lcdv_port;

// In these events an unknown pin keeps its last known level, so X makes no edge.
typedef struct {
  size_t state_size;
  // With the first event, and after a power cycle. The state arrives zeroed.
  void (*start)(lcdv_port *port, const lcdv_pin_event *pins);
  void (*pins)(lcdv_port *port, const lcdv_pin_event *before, const lcdv_pin_event *now);
  // A reset begins or ends; called before the pin event of that instant. May be NULL.
  void (*reset)(lcdv_port *port, bool is_asserted, lcdv_time time);
  void (*finish)(lcdv_port *port, lcdv_time time); // may be NULL
} lcdv_decoder;

extern const lcdv_decoder lcdv_parallel_decoder;
extern const lcdv_decoder lcdv_serial_decoder;
extern const lcdv_decoder lcdv_stream_decoder;

// Hands a cycle to the chip. On a read it returns what the model says the chip drove.
lcdv_byte lcdv_port_deliver(lcdv_port *port, const lcdv_cycle *cycle);

// Blames a finding on the latest transfer, unless another is in flight. Takes NULL.
void lcdv_port_blame(lcdv_port *port, lcdv_finding *finding);

// The interval comes in pieces: as a struct, it would be built in memory at every check.
__attribute__((cold)) void lcdv_port_judge(lcdv_port *port, lcdv_quantity quantity,
                                           lcdv_direction direction, lcdv_time from, lcdv_time to,
                                           uint32_t from_pins, uint32_t to_pins);

// Measures an interval against its limit.
static inline void lcdv_port_check(lcdv_port *port, lcdv_quantity quantity,
                                   lcdv_direction direction, lcdv_interval interval) {
  if (lcdv_checker_alarms(port->checker, quantity, direction, interval.from, interval.to)) {
    lcdv_port_judge(port, quantity, direction, interval.from, interval.to, interval.from_pins,
                    interval.to_pins);
  }
}

// Reports those of `pins` that are unknown in `event`; `when` ends the sentence.
void lcdv_port_report_unknown(lcdv_port *port, const lcdv_pin_event *event, uint32_t pins,
                              lcdv_time time, const char *when);
// Reports that a capture may have missed edges, which puts later findings in doubt. `evidence`
// follows the name of `pin`.
void lcdv_port_report_missed_edges(lcdv_port *port, uint32_t pin, lcdv_time time,
                                   const char *evidence);
// The same, for a pin that keeps a level for only one sample.
void lcdv_port_report_undersampled(lcdv_port *port, uint32_t pin, lcdv_time time);

// Whether an interval that meets this limit could fall between two samples.
bool lcdv_port_may_miss(const lcdv_port *port, lcdv_quantity quantity);

static inline bool lcdv_is_one_sample(const lcdv_port *port, lcdv_time interval) {
  return interval < port->board->sample_period * 3 / 2;
}

static inline uint32_t lcdv_changed_pins(const lcdv_pin_event *before, const lcdv_pin_event *now) {
  return (before->level ^ now->level) | (before->unknown ^ now->unknown);
}

static inline bool lcdv_is_selected(uint32_t level) {
  return (level & (LCDV_CS | LCDV_CS2)) == LCDV_CS2;
}

// Whether this level of A0 means display data.
static inline bool lcdv_means_data(const lcdv_port *port, uint32_t level) {
  return ((level & LCDV_A0) != 0) != port->board->part->command_is_high;
}

#endif
