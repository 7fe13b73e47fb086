// The ports of a design's top, and what feeds each input bit.
#ifndef BENCH_DUT_DESIGN_PORTS_H
#define BENCH_DUT_DESIGN_PORTS_H

#include "bench/dut/texts.h"

typedef enum { PORT_INPUT, PORT_OUTPUT, PORT_INOUT } port_direction;

typedef enum {
  PORT_LOGIC, // any packed Verilog type; std_logic and arrays of it
  PORT_BIT,   // VHDL's bit and bit_vector
  PORT_OTHER  // cannot be wired: an unpacked array, a VHDL integer. Its width is 0
} port_type;

typedef enum {
  FED_BY_NOTHING,
  FED_BY_CLOCK, // `index` counts the clocks
  FED_BY_INPUT, // a bit of the input vector that the bench sets
  FED_BY_CHIP,  // data line `index`: on an inout through the chip's driver, else as the pad sees it
} feed_kind;

typedef struct {
  feed_kind kind;
  int index;
} feed;

typedef struct {
  const char *name;
  port_direction direction;
  port_type type;
  int width;
  bool has_range;
  int left, right;
  const char *vhdl_default; // its bits from the left, or the literal of a PORT_OTHER; or NULL
  feed *feeds;              // for each bit, from the rightmost
  bool *is_undriven;        // the same; filled only for a simulator that would read such a bit as 0
} design_port;

typedef struct {
  design_port *items;
  size_t count;
  bool ignore_case;
  bool has_pulls;            // to Verilator, a pin that is pulled low looks like one that floats
  text_list undriven_inside; // the design's other signals that such a simulator reads as 0
} port_list;

// Works out the width from the type and the range.
void ports_add(port_list *ports, design_port port);
design_port *port_named(const port_list *ports, const char *name);

// Adjacent bits of one port. `low` counts from its rightmost bit.
typedef struct {
  design_port *port;
  int low;
  int count;
} port_slice;

// Reads "name", "name[3]" or "name[7:4]".
bool port_slice_named(const port_list *ports, const char *text, port_slice *slice, failure *why);
const char *port_slice_text(port_slice slice);
// The index that the declaration gives to a bit.
int port_index(const design_port *port, int bit);

#endif
