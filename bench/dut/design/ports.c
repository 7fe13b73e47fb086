#include "bench/dut/design/ports.h"

#include <stdlib.h>
#include <string.h>

void ports_add(port_list *ports, design_port port) {
  port.width = port.type == PORT_OTHER ? 0 : port.has_range ? abs(port.left - port.right) + 1 : 1;
  port.feeds = lasting(allocate((size_t)(port.width + 1) * sizeof *port.feeds));
  port.is_undriven = lasting(allocate((size_t)port.width + 1));
  APPEND(ports->items, ports->count, port);
}

design_port *port_named(const port_list *ports, const char *name) {
  for (size_t i = 0; i < ports->count; i++) {
    const char *own = ports->items[i].name;
    if (ports->ignore_case ? lcdv_same_name(own, name) : strcmp(own, name) == 0) {
      return &ports->items[i];
    }
  }
  return NULL;
}

int port_index(const design_port *port, int bit) {
  return port->left >= port->right ? port->right + bit : port->right - bit;
}

static long bit_of_index(const design_port *port, long index) {
  return port->left >= port->right ? index - port->right : port->right - index;
}

const char *port_slice_text(port_slice slice) {
  const design_port *port = slice.port;
  int left = port_index(port, slice.low + slice.count - 1);
  return slice.count == port->width ? port->name
         : slice.count == 1         ? TEXT("%s[%d]", port->name, left)
                            : TEXT("%s[%d:%d]", port->name, left, port_index(port, slice.low));
}

static bool fail_unknown_port(const port_list *ports, const char *name, failure *why) {
  fail(why, "the design has no port '%.60s'", name);
  static const char *const titles[] = {"inputs", "outputs", "inouts"};
  for (port_direction direction = PORT_INPUT; direction <= PORT_INOUT; direction++) {
    text_list names = {0};
    for (size_t i = 0; i < ports->count; i++) {
      if (ports->items[i].direction == direction) {
        list_add(&names, ports->items[i].name);
      }
    }
    if (names.count != 0) {
      fail_append(why, "; %s: %s", titles[direction], list_joined(names, " "));
    }
  }
  return false;
}

static bool narrow(port_slice *slice, const char *range, failure *why) {
  const design_port *port = slice->port;
  char *end = NULL;
  long left = strtol(range + 1, &end, 10);
  bool has_number = end != range + 1;
  long right = *end == ':' ? strtol(end + 1, &end, 10) : left;
  if (!has_number || strcmp(end, "]") != 0 || end[-1] == ':' || strlen(range) > 20) {
    return fail(why, "'%.60s' is not [BIT] or [LEFT:RIGHT]", range);
  }
  long high = bit_of_index(port, left);
  long low = bit_of_index(port, right);
  if (low < 0 || high < low || high >= port->width) {
    return fail(why, "%s%s does not lie within %s[%d:%d]", port->name, range, port->name,
                port->left, port->right);
  }
  slice->low = (int)low;
  slice->count = (int)(high - low + 1);
  return true;
}

bool port_slice_named(const port_list *ports, const char *text, port_slice *slice, failure *why) {
  design_port *port = port_named(ports, text); // an escaped name may hold brackets itself
  const char *range = port == NULL ? strrchr(text, '[') : NULL;
  if (range != NULL) {
    text = TEXT("%.*s", (int)(range - text), text);
    port = port_named(ports, text);
  }
  if (port == NULL) {
    fail_unknown_port(ports, text, why);
    return false;
  }
  *slice = (port_slice){port, 0, port->width};
  if (port->type == PORT_OTHER) {
    return fail(why, "%s is not a bit or a vector of bits, so nothing can be wired to it",
                port->name);
  }
  return range == NULL || narrow(slice, range, why);
}
