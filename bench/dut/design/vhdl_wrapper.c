// Vectors are joined bit by bit, which suits every array of std_logic: unsigned and signed too.
#include "bench/dut/design/wrapper.h"

#define LINE(...) list_add(lines, TEXT(__VA_ARGS__))

static void feed_bit(text_list *lines, const design_port *port, size_t index, int bit) {
  feed source = port->feeds[bit];
  const char *value = source.kind == FED_BY_CLOCK   ? TEXT("clock%d", source.index)
                      : source.kind == FED_BY_INPUT ? TEXT("levels(%d)", source.index)
                      : source.kind == FED_BY_CHIP  ? TEXT("chip(%d)", source.index)
                                                    : NULL;
  if (value == NULL && port->direction == PORT_INPUT) {
    // An undefined default is held low, as in the other simulators.
    const char *given = port->vhdl_default;
    bool is_high = given != NULL && given[port->width - 1 - bit] == '1';
    LINE("  port%zu(%d) <= '%d';", index, bit, is_high);
  } else if (source.kind == FED_BY_CHIP && port->direction == PORT_INOUT) {
    LINE("  port%zu(%d) <= %s when chip(%d) = '1' else 'Z';", index, bit, value, 8 + source.index);
  } else if (value != NULL) {
    LINE(port->type == PORT_BIT ? "  port%zu(%d) <= to_bit(%s);" : "  port%zu(%d) <= %s;", index,
         bit, value);
  }
}

static void add_instance(text_list *lines, const design *source, const harness *board) {
  text_list generics = {0};
  for (size_t i = 0; i < source->parameter_count; i++) {
    list_add(&generics,
             TEXT("%s => %s", source->parameters[i].name, source->parameters[i].literal));
  }
  text_list connections = {0};
  for (size_t i = 0; i < board->ports.count; i++) {
    const design_port *port = &board->ports.items[i];
    if (port->type == PORT_OTHER && port->direction == PORT_INPUT && port->vhdl_default != NULL) {
      list_add(&connections, TEXT("%s => %s", port->name, port->vhdl_default));
    }
    for (int bit = 0; bit < port->width; bit++) {
      const char *element = port->has_range ? TEXT("(%d)", port_index(port, bit)) : "";
      list_add(&connections, TEXT("%s%s => port%zu(%d)", port->name, element, i, bit));
    }
  }
  LINE("  " LINK_INSTANCE " : entity work.%s", source->top);
  if (generics.count != 0) {
    LINE("    generic map (%s)", list_joined(generics, ", "));
  }
  LINE("    port map (%s);", list_joined(connections, ",\n      "));
}

const char *vhdl_wrapper(const design *source, const harness *board) {
  text_list *lines = &(text_list){0};
  LINE("library ieee;\nuse ieee.std_logic_1164.all;\nentity " LINK_TOP " is\nend entity;");
  LINE("architecture wrapper of " LINK_TOP " is");
  for (int i = 0; i < LINK_MAX_CLOCKS; i++) {
    LINE("  signal clock%d : std_logic := '0';", i);
  }
  LINE("  signal levels : std_logic_vector(%d downto 0) := (others => '0');",
       board->input_count > 0 ? board->input_count - 1 : 0);
  LINE("  signal chip : std_logic_vector(15 downto 0) := (others => '0');");
  LINE("  signal watch : std_logic_vector(%d downto 0) := (others => '0');", LINK_WATCH_BITS - 1);
  for (size_t i = 0; i < board->ports.count; i++) {
    const design_port *port = &board->ports.items[i];
    if (port->type != PORT_OTHER) {
      LINE("  signal port%zu : %s(%d downto 0);", i,
           port->type == PORT_BIT ? "bit_vector" : "std_logic_vector", port->width - 1);
    }
  }
  LINE("begin");
  for (size_t i = 0; i < board->ports.count; i++) {
    for (int bit = 0; bit < board->ports.items[i].width; bit++) {
      feed_bit(lines, &board->ports.items[i], i, bit);
    }
  }
  add_instance(lines, source, board);
  for (int i = 0; i < LINK_WATCH_BITS; i++) {
    port_slice bit = board->watched[i];
    if (bit.port != NULL) {
      LINE("  watch(%d) <= %s(port%td(%d));", i, bit.port->type == PORT_BIT ? "to_stdulogic" : "",
           bit.port - board->ports.items, bit.low);
    }
  }
  LINE("end architecture;\n");
  return list_joined(*lines, "\n");
}
