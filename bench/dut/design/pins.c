// Wires the display's pins to the design's ports, the way back for read data included.
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "bench/dut/design/harness.h"
#include "bench/pins/pin_map.h"

// The values of --pin, with the two roles that only a design has set apart.
typedef struct {
  text_list pins;
  const char *data_in;
  const char *enable;
} pin_choices;

static bool sort_choices(text_list options, pin_choices *choices, failure *why) {
  for (size_t i = 0; i < options.count; i++) {
    const char *role;
    const char *port;
    if (!split_setting(options.items[i], "ROLE=PORT, as in e=lcd_en", &role, &port, why)) {
      return fail_prefix(why, "--pin");
    }
    if (lcdv_same_name(role, "d_in")) {
      choices->data_in = port;
    } else if (lcdv_same_name(role, "d_oe")) {
      choices->enable = port;
    } else {
      list_add(&choices->pins, TEXT("%s=%s", role, port));
    }
  }
  return true;
}

// An input can be a pin too, as when the board's reset also goes to RES, but only on request.
static bool may_be_pin(const design_port *port, text_list pins) {
  bool is_named = false;
  for (size_t i = 0; i < pins.count; i++) {
    const char *name = text_after(pins.items[i], "=", "[");
    is_named |= lcdv_same_name(name + strspn(name, "~!"), port->name);
  }
  return port->type != PORT_OTHER && (port->direction != PORT_INPUT || is_named);
}

static signal_list candidates(const port_list *ports, text_list pins) {
  trace_signal *signals = lasting(allocate((ports->count + 1) * sizeof *signals));
  size_t count = 0;
  for (size_t i = 0; i < ports->count; i++) {
    const design_port *port = &ports->items[i];
    if (may_be_pin(port, pins)) {
      signals[count++] = (trace_signal){port->name, 0,           port->width, port->has_range,
                                        port->left, port->right, (uint32_t)i};
    }
  }
  return (signal_list){signals, count};
}

// "lcd_d" of lcd_d_o, lcd_d_out and o_lcd_d; "lcd_d" of lcd_dout.
static const char *stem_of(const char *name) {
  static const char *const suffixes[] = {"_output", "_out", "_o", "out"};
  size_t length = strlen(name);
  for (size_t i = 0; i < LCDV_COUNT(suffixes); i++) {
    size_t cut = strlen(suffixes[i]);
    if (length > cut && lcdv_same_name(name + length - cut, suffixes[i])) {
      return TEXT("%.*s", (int)(length - cut), name);
    }
  }
  return strncasecmp(name, "o_", 2) == 0 ? name + 2 : name;
}

// A port named PREFIX, the stem, SUFFIX, in any letter case. `affixes` holds pairs.
static design_port *sibling(const harness *self, const design_port *data, port_direction direction,
                            const char *const affixes[]) {
  port_list ports = self->ports;
  ports.ignore_case = true;
  for (; *affixes != NULL; affixes += 2) {
    design_port *port =
        port_named(&ports, TEXT("%s%s%s", affixes[0], stem_of(data->name), affixes[1]));
    if (port != NULL && port->direction == direction &&
        (port->width == data->width || (direction == PORT_OUTPUT && port->width == 1))) {
      return port;
    }
  }
  return NULL;
}

static void guess_split_ports(const harness *self, const design_port *data, pin_choices *choices) {
  static const char *const inputs[] = {"", "_i", "", "_in", "", "_input", "", "in", "i_", "", NULL};
  static const char *const high[] = {"", "_oe", "", "_oe_o", "o_", "_oe", "", "oe", NULL};
  static const char *const low[] = {"", "_oe_n", "", "_oe_no", "", "_oeb", "", "_t", NULL};
  // Without a read pin, a data_in beside a data_out is the design's own business.
  const design_port *port = sibling(self, data, PORT_INPUT, inputs);
  if (choices->data_in == NULL && port != NULL && (self->driven & (LCDV_RW | LCDV_RD)) &&
      port->feeds[0].kind == FED_BY_NOTHING) {
    choices->data_in = port->name;
  }
  if (choices->enable == NULL && (port = sibling(self, data, PORT_OUTPUT, high)) != NULL) {
    choices->enable = port->name;
  }
  if (choices->enable == NULL && (port = sibling(self, data, PORT_OUTPUT, low)) != NULL) {
    choices->enable = TEXT("~%s", port->name);
  }
  if (choices->enable == NULL && choices->data_in != NULL) {
    for (size_t i = 0; i < self->ports.count; i++) {
      port = &self->ports.items[i];
      const char *last_word = strrchr(TEXT("_%s", port->name), '_');
      if (port->direction == PORT_OUTPUT && port->width == 1 && lcdv_same_name(last_word, "_oe")) {
        choices->enable = port->name;
      }
    }
  }
}

// The bit of `slice` that goes with a data line: in order if the slice is as wide as the bus, else
// at the place that the line has in its own port. -1 if neither fits.
static int bit_for_line(const harness *self, port_slice slice, int line) {
  uint32_t lines = lcdv_bus_data_lines(self->bus);
  port_slice own = self->watched[line];
  if (slice.count == __builtin_popcount(lines)) {
    bool is_reversed_twin = own.port->width == slice.count && slice.count == slice.port->width;
    return slice.low + (is_reversed_twin ? own.low : line - __builtin_ctz(lines));
  }
  return slice.count == own.port->width ? slice.low + own.low : -1;
}

static bool wire_enable(harness *self, const char *text, failure *why) {
  self->has_enable = true;
  self->enable_is_low = text[0] == '~';
  port_slice slice;
  if (!port_slice_named(&self->ports, text + self->enable_is_low, &slice, why)) {
    return false;
  }
  for (int line = 0; line < 8; line++) {
    if (self->watched[line].port != NULL) {
      int bit = slice.count == 1 ? slice.low : bit_for_line(self, slice, line);
      if (bit < 0) {
        return fail(why, "%s is neither one bit nor as wide as the bus", port_slice_text(slice));
      }
      self->watched[LINK_WATCH_ENABLE + line] = (port_slice){slice.port, bit, 1};
    }
  }
  return true;
}

static bool feed_from_chip(design_port *port, int bit, int line, failure *why) {
  if (port->feeds[bit].kind != FED_BY_NOTHING) {
    return fail(why, "%s is a data line, and something else feeds it already",
                port_slice_text((port_slice){port, bit, 1}));
  }
  port->feeds[bit] = (feed){FED_BY_CHIP, line};
  return true;
}

static bool wire_data_in(harness *self, const char *text, failure *why) {
  port_slice slice;
  if (!port_slice_named(&self->ports, text, &slice, why)) {
    return false;
  }
  if (slice.port->direction != PORT_INPUT) {
    return fail(why, "%s is not an input of the design", slice.port->name);
  }
  self->data = DATA_SPLIT;
  if (slice.count == 1) { // the busy flag alone
    return feed_from_chip(slice.port, slice.low, 7, why);
  }
  for (int line = 0; line < 8; line++) {
    if (self->watched[line].port != NULL) {
      int bit = bit_for_line(self, slice, line);
      if (bit < 0) {
        return fail(why, "%s is not as wide as the bus", port_slice_text(slice));
      }
      if (!feed_from_chip(slice.port, bit, line, why)) {
        return false;
      }
    }
  }
  return true;
}

static bool wire_data(harness *self, pin_choices *choices, failure *why) {
  const design_port *data = NULL;
  for (int line = 0; line < 8 && self->bus != LCDV_BUS_STREAM; line++) {
    port_slice own = self->watched[line];
    data = own.port != NULL ? own.port : data;
    if (own.port != NULL && own.port->direction == PORT_INOUT && choices->data_in == NULL) {
      self->data = DATA_SHARED;
      if (!feed_from_chip(own.port, own.low, line, why)) {
        return false;
      }
    }
  }
  if (data == NULL || self->data == DATA_SHARED) {
    return (choices->data_in == NULL && choices->enable == NULL) ||
           fail(why, "--pin d_in and d_oe are for a parallel bus whose data port is an output");
  }
  guess_split_ports(self, data, choices);
  if (choices->enable != NULL && !wire_enable(self, choices->enable, why)) {
    return fail_prefix(why, "--pin d_oe=%s", choices->enable);
  }
  if (choices->data_in != NULL && !wire_data_in(self, choices->data_in, why)) {
    return fail_prefix(why, "--pin d_in=%s", choices->data_in);
  }
  if (choices->data_in != NULL || choices->enable != NULL) {
    list_add(&self->notes, TEXT("split data bus:%s%s",
                                choices->data_in != NULL ? TEXT(" d_in=%s", choices->data_in) : "",
                                choices->enable != NULL ? TEXT(" d_oe=%s", choices->enable) : ""));
  }
  return true;
}

static void add_note(harness *self, char *note) {
  if (note != NULL) {
    list_add(&self->notes, lasting(note));
  }
}

bool harness_wire_pins(harness *self, const dut_options *options, const lcdv_part *part,
                       failure *why) {
  pin_choices choices = {0};
  if (!sort_choices(options->wiring.pins, &choices, why)) {
    return false;
  }
  pin_request request = {.signals = candidates(&self->ports, choices.pins),
                         .part = part,
                         .bus_given = options->chip.bus != NULL,
                         .chips = options->module.chips,
                         .options = {choices.pins.items, choices.pins.count}};
  pin_map map;
  if ((request.bus_given && !choose_bus(part, options->chip.bus, &request.bus, why)) ||
      !pin_map_find(&request, &map, why)) {
    return false;
  }
  self->bus = map.bus;
  self->chips = map.chips;
  self->driven = map.wiring.driven;
  self->inverted = map.wiring.inverted;
  self->tied = map.wiring.tied;
  self->tied_high = map.wiring.tied_high;
  for (int pin = 0; pin < LCDV_PIN_COUNT; pin++) {
    if (self->driven >> pin & 1) {
      signal_bit source = map.wiring.sources[pin];
      design_port *port = &self->ports.items[request.signals.items[source.signal].net];
      self->watched[pin] = (port_slice){port, source.bit, 1};
    }
  }
  add_note(self, pin_map_text(&request, &map));
  add_note(self, pin_map_resting_text(&request, &map));
  return wire_data(self, &choices, why);
}
