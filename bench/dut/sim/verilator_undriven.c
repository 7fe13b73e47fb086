#include "bench/dut/sim/verilator_undriven.h"

#include <stdlib.h>
#include <string.h>

#include "bench/dut/files.h"

// Each line after it is a signal as seen from the top: "rw", "gpio[7:5,2]" or "sender.busy".
#define HEADING "\n---- undriven\n"

// A warning is two lines: `... not driven: 'gpio'[7:5,2]`, then `... In instance top.sender`.
static const char *signal_in(const char *warning, const char *next_line) {
  const char *name = text_after(warning, "not driven: '", "'");
  const char *instance = text_after(next_line, "In instance ", "");
  if (name == NULL || instance == NULL) {
    return NULL;
  }
  const char *bits = text_after(warning, TEXT("not driven: '%s'", name), "");
  const char *below = text_after(instance, ".", "'");
  return TEXT("%s%s%s", below != NULL ? TEXT("%s.", below) : "", name, bits != NULL ? bits : "");
}

bool verilator_append_undriven(const char *description, const char *log, const char *scratch,
                               failure *why) {
  text_list lines = lines_of(TEXT("%s", log));
  text_list signals = {0};
  for (size_t i = 0; i + 1 < lines.count; i++) {
    const char *line = lines.items[i];
    bool is_users = starts_with(line, "%Warning-UNDRIVEN: ") && strstr(line, scratch) == NULL &&
                    strstr(line, "/cells_sim.v:") == NULL;
    const char *signal = is_users ? signal_in(line, lines.items[i + 1]) : NULL;
    if (signal != NULL) {
      list_add_once(&signals, signal);
    }
  }
  const char *text = file_contents(description, NULL);
  return text == NULL ||
         write_contents(description, TEXT("%s" HEADING "%s", text, list_joined(signals, "\n")),
                        why);
}

text_list verilator_cut_undriven(char *description) {
  char *heading = strstr(description, HEADING);
  if (heading == NULL) {
    return (text_list){0};
  }
  *heading = '\0';
  return lines_of(heading + strlen(HEADING));
}

// `bits` is "[7:5,2]", or NULL for all.
static void mark_bits(design_port *port, const char *bits) {
  memset(port->is_undriven, bits == NULL, (size_t)port->width);
  while (bits != NULL && (*bits == '[' || *bits == ',')) {
    char *end = NULL;
    long high = strtol(bits + 1, &end, 10);
    long low = *end == ':' ? strtol(end + 1, &end, 10) : high;
    for (int bit = 0; bit < port->width; bit++) {
      port->is_undriven[bit] |= low <= port_index(port, bit) && port_index(port, bit) <= high;
    }
    bits = end;
  }
}

void verilator_read_undriven(text_list lines, port_list *ports) {
  for (size_t i = 0; i < lines.count; i++) {
    const char *name = text_after(lines.items[i], "", "[");
    const char *bits = strchr(lines.items[i], '[');
    design_port *port = port_named(ports, name);
    // Verilator numbers the bits of an ascending range wrongly.
    if (port != NULL && (bits == NULL || port->left >= port->right)) {
      mark_bits(port, port->direction == PORT_OUTPUT ? bits : "");
    } else if (name[0] != '\0') {
      list_add_once(&ports->undriven_inside, name);
    }
  }
}
