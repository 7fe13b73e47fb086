// Two levels: the top holds the chip's drivers, and the board below it holds the design. Verilator
// judges `=== 1'bz` by the drivers inside the module that asks, so the board can see whether the
// design drives a line even while the chip does.
#include "bench/dut/design/wrapper.h"

#define LINE(...) list_add(lines, TEXT(__VA_ARGS__))

// Whether the port is a net that the two levels share. Only on those does `=== 1'bz` work.
static bool carries_pins(const harness *board, const design_port *port) {
  bool found = false;
  for (int pin = 0; pin < LCDV_PIN_COUNT; pin++) {
    found |= board->watched[pin].port == port;
  }
  return found && port->direction != PORT_INPUT;
}

static const char *net_bit(const harness *board, port_slice bit) {
  return TEXT("port%td[%d]", bit.port - board->ports.items, bit.low);
}

static const char *feed_text(feed source) {
  switch (source.kind) {
  case FED_BY_CLOCK:
    return TEXT("clock%d", source.index);
  case FED_BY_INPUT:
    return TEXT("levels[%d]", source.index);
  case FED_BY_CHIP:
    return TEXT("chip[%d]", source.index);
  default:
    return "1'b0";
  }
}

static void feed_port(text_list *lines, const harness *board, size_t index) {
  const design_port *port = &board->ports.items[index];
  text_list bits = {0};
  for (int bit = port->width - 1; bit >= 0; bit--) {
    feed source = port->feeds[bit];
    if (port->direction == PORT_INPUT) {
      list_add(&bits, feed_text(source));
    } else if (source.kind == FED_BY_CLOCK || source.kind == FED_BY_INPUT) {
      LINE("  assign port%zu[%d] = %s;", index, bit, feed_text(source));
    }
  }
  if (bits.count != 0) {
    LINE("  assign port%zu = {%s};", index, list_joined(bits, ",\n    "));
  }
}

static void add_instance(text_list *lines, const design *source, const harness *board) {
  text_list parameters = {0};
  for (size_t i = 0; i < source->parameter_count; i++) {
    list_add(&parameters,
             TEXT(".%s(%s)", source->parameters[i].name, source->parameters[i].literal));
  }
  text_list connections = {0};
  for (size_t i = 0; i < board->ports.count; i++) {
    const design_port *port = &board->ports.items[i];
    if (port->type != PORT_OTHER) {
      list_add(&connections,
               TEXT(is_identifier(port->name) ? ".%s(port%zu)" : ".\\%s (port%zu)", port->name, i));
    }
  }
  LINE("  %s %s" LINK_INSTANCE " (%s);", source->top,
       parameters.count != 0 ? TEXT("#(%s) ", list_joined(parameters, ", ")) : "",
       list_joined(connections, ",\n    "));
}

static const char *is_released(const harness *board, int pin) {
  port_slice bit = board->watched[pin];
  if (bit.port == NULL || bit.port->direction == PORT_INPUT ||
      (pin >= 8 && board->ports.has_pulls)) {
    return "1'b0";
  }
  return bit.port->is_undriven[bit.low] ? "1'b1" : TEXT("%s === 1'bz", net_bit(board, bit));
}

static void add_watch(text_list *lines, const harness *board, bool for_verilator) {
  text_list bits = {0};
  for (int pin = LCDV_PIN_COUNT - 1; pin >= 0 && for_verilator; pin--) {
    if (pin < 8 || board->watched[pin].port != NULL) {
      list_add(&bits, is_released(board, pin));
    }
  }
  for (int i = LINK_WATCH_BITS - 1; i >= 0; i--) {
    list_add(&bits, board->watched[i].port != NULL ? net_bit(board, board->watched[i]) : "1'b0");
  }
  LINE("  assign watch = {%s};", list_joined(bits, ", "));
}

static void add_chip_drivers(text_list *lines, const harness *board, size_t index) {
  const design_port *port = &board->ports.items[index];
  LINE("  wire [%d:0] port%zu;", port->width - 1, index);
  for (int bit = 0; bit < port->width && port->direction == PORT_INOUT; bit++) {
    int line = port->feeds[bit].index;
    if (port->feeds[bit].kind == FED_BY_CHIP) {
      LINE("  assign port%zu[%d] = chip[%d] ? chip[%d] : 1'bz;", index, bit, 8 + line, line);
    }
  }
}

static void add_top_signals(text_list *lines, int top_input, int top_watch, bool for_verilator) {
  text_list clocks = {0};
  for (int i = 0; i < LINK_MAX_CLOCKS; i++) {
    list_add(&clocks, TEXT(for_verilator ? "input wire clock%d," : "reg clock%d = 0;", i));
  }
  if (!for_verilator) {
    LINE("module " LINK_TOP ";\n  %s", list_joined(clocks, " "));
    LINE("  reg [%d:0] levels;\n  reg [15:0] chip = 0;\n  wire [%d:0] watch;", top_input,
         top_watch);
    return;
  }
  // Logic that hangs on a port would be worked out again at every clock edge; on a register, never.
  LINE("module " LINK_TOP " (%s", list_joined(clocks, " "));
  LINE("    input wire load, input wire [%d:0] inputs, input wire [15:0] bus,",
       32 * LINK_INPUT_WORDS - 1);
  LINE("    output wire [%d:0] watch);", top_watch);
  LINE("  reg [%d:0] levels;\n  reg [15:0] chip = 0;", top_input);
  LINE("  initial levels = inputs[%d:0];", top_input);
  LINE("  always @(posedge load) begin levels <= inputs[%d:0]; chip <= bus; end", top_input);
}

const char *verilog_wrapper(const design *source, const harness *board, bool for_verilator) {
  text_list *lines = &(text_list){0};
  int top_input = board->input_count > 0 ? board->input_count - 1 : 0;
  int top_watch = LINK_WATCH_BITS + (for_verilator ? LINK_RELEASE_BITS : 0) - 1;
  text_list signals = {0};
  LIST_ADD(&signals, "levels", "chip", "watch");
  LINE("`timescale 1ns / 1ps");
  LINE("module lcdverify_board (input wire [%d:0] levels, input wire [15:0] chip,", top_input);
  for (int i = 0; i < board->clock_count; i++) {
    LINE("    input wire clock%d,", i);
    list_add(&signals, TEXT("clock%d", i));
  }
  for (size_t i = 0; i < board->ports.count; i++) {
    if (carries_pins(board, &board->ports.items[i])) {
      LINE("    inout wire [%d:0] port%zu,", board->ports.items[i].width - 1, i);
      list_add(&signals, TEXT("port%zu", i));
    }
  }
  LINE("    output wire [%d:0] watch);", top_watch);
  for (size_t i = 0; i < board->ports.count; i++) {
    const design_port *port = &board->ports.items[i];
    if (port->type != PORT_OTHER && !carries_pins(board, port)) {
      LINE("  wire [%d:0] port%zu;", port->width - 1, i);
    }
    feed_port(lines, board, i);
  }
  add_instance(lines, source, board);
  add_watch(lines, board, for_verilator);
  LINE("endmodule");

  add_top_signals(lines, top_input, top_watch, for_verilator);
  for (size_t i = 0; i < board->ports.count; i++) {
    if (carries_pins(board, &board->ports.items[i])) {
      add_chip_drivers(lines, board, i);
    }
  }
  for (size_t i = 0; i < signals.count; i++) {
    signals.items[i] = TEXT(".%s(%s)", signals.items[i], signals.items[i]);
  }
  LINE("  lcdverify_board board (%s);\nendmodule\n", list_joined(signals, ", "));
  return list_joined(*lines, "\n");
}
