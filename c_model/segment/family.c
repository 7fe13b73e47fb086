#include "c_model/segment/family.h"

enum { UNSET = LCDV_REGISTER_UNKNOWN, NIBBLE = 0x0F, NO_SUCH_BITS = 0xF0 };
enum { ALL_OFF, ALL_ON, SHOW_RAM };
enum { RULE_UNKNOWN_COMMAND, RULE_NO_ADDRESS };

typedef struct {
  lcdv_byte ram[LCDV_SEGMENT_ADDRESSES];
  int address;
  int mode;
  const char *address_lost_at; // what left the counter undefined; NULL if the trace just missed it
} segment_state;

static const lcdv_rule rules[] = {
    [RULE_UNKNOWN_COMMAND] = {"unknown-command", LCDV_PROTOCOL, LCDV_WARNING,
                              "code outside the command table"},
    [RULE_NO_ADDRESS] = {"write-without-address", LCDV_PROTOCOL, LCDV_WARNING,
                         "RAM write while the address counter is undefined"},
};

static segment_state *state_of(lcdv_model *model) {
  return (segment_state *)model->state;
}

static const segment_state *state_in(const lcdv_model *model) {
  return (const segment_state *)model->state;
}

static void forget(segment_state *state, const char *cause) {
  for (int i = 0; i < LCDV_SEGMENT_ADDRESSES; i++) {
    state->ram[i] = (lcdv_byte){0, NO_SUCH_BITS};
  }
  state->address = UNSET;
  state->mode = UNSET;
  state->address_lost_at = cause;
}

// While the counter is unknown so is all of the RAM, and a write changes nothing that is known.
static void store(lcdv_model *model, unsigned value, unsigned known) {
  segment_state *state = state_of(model);
  if (state->address != UNSET) {
    state->ram[state->address] = (lcdv_byte){value & NIBBLE, (uint8_t)(known | NO_SUCH_BITS)};
    state->address = (state->address + 1) % LCDV_SEGMENT_ADDRESSES;
  }
}

static void check_address(lcdv_model *model) {
  const segment_state *state = state_in(model);
  if (state->address == UNSET && state->address_lost_at) {
    lcdv_report(model->findings, &rules[RULE_NO_ADDRESS], model->now,
                "this write goes to an undefined address: no address set since %s. On this part "
                "C/D is high for a command",
                state->address_lost_at);
  }
}

static void address_set(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)operand;
  state_of(model)->address = opcode % LCDV_SEGMENT_ADDRESSES;
}

static void set_mode(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)operand;
  static const int modes[] = {[1] = ALL_ON, [2] = ALL_OFF, [3] = SHOW_RAM};
  state_of(model)->mode = modes[opcode >> 5 & 3];
}

static void memory_write(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)operand;
  check_address(model);
  store(model, opcode, NIBBLE);
}

static void reset(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)opcode;
  (void)operand;
  forget(state_of(model), "the reset command");
  state_of(model)->mode = ALL_OFF;
}

const lcdv_command lcdv_segment_commands[] = {
    {0xE0, 0x00, 0, "address set", address_set, LCDV_FOR_COLUMN},
    {0xE0, 0x20, 0, "display on (all segments)", set_mode},
    {0xE0, 0x40, 0, "display off", set_mode},
    {0xE0, 0x60, 0, "display start", set_mode, LCDV_FOR_DISPLAY_ON},
    {0xE0, 0x80, 0, "memory write", memory_write},
    {0xE0, 0xC0, 0, "reset", reset, LCDV_FOR_RESET},
};

static void power_on(lcdv_model *model, lcdv_start start) {
  forget(state_of(model), start == LCDV_START_POWER_ON ? "power-on" : NULL);
  if (start == LCDV_START_INITIALISED) {
    state_of(model)->mode = SHOW_RAM;
  }
}

static void run_command(lcdv_model *model, lcdv_effect *effect) {
  if (effect->byte.known != 0xFF) {
    forget(state_of(model), NULL);
    return;
  }
  effect->command = model->decode[effect->byte.value];
  if (effect->command) {
    effect->command->execute(model, effect->byte.value, 0);
  } else {
    lcdv_report(model->findings, &rules[RULE_UNKNOWN_COMMAND], model->now,
                "%02X is not a command. On this part C/D is low for display data",
                effect->byte.value);
  }
}

static void take_cycle(lcdv_model *model, const lcdv_cycle *cycle, lcdv_effect *effect) {
  effect->page = 0;
  effect->column = state_of(model)->address;
  if (cycle->access == LCDV_COMMAND) {
    run_command(model, effect);
  } else if (cycle->access == LCDV_DATA_WRITE) {
    check_address(model);
    store(model, cycle->byte.value >> 4, cycle->byte.known >> 4);
    store(model, cycle->byte.value, cycle->byte.known);
  }
}

static void render(const lcdv_model *model, lcdv_picture *grid) {
  const segment_state *state = state_in(model);
  lcdv_dot everywhere = state->mode == ALL_OFF  ? LCDV_DOT_OFF
                        : state->mode == ALL_ON ? LCDV_DOT_ON
                                                : LCDV_DOT_UNKNOWN;
  lcdv_picture_fill(grid, LCDV_SEGMENT_ADDRESSES, LCDV_SEGMENT_COMMONS, everywhere);
  for (int y = 0; y < LCDV_SEGMENT_COMMONS && state->mode == SHOW_RAM; y++) {
    for (int x = 0; x < LCDV_SEGMENT_ADDRESSES; x++) {
      if (state->ram[x].known >> y & 1) {
        grid->dots[y][x] = state->ram[x].value >> y & 1 ? LCDV_DOT_ON : LCDV_DOT_OFF;
      }
    }
  }
}

static bool cell(const lcdv_model *model, lcdv_memory memory, int page, int column,
                 lcdv_byte *byte) {
  if (memory != LCDV_DISPLAY_RAM || page != 0 || column < 0 || column >= LCDV_SEGMENT_ADDRESSES) {
    return false;
  }
  *byte = state_in(model)->ram[column];
  return true;
}

static size_t registers(const lcdv_model *model, lcdv_register out[LCDV_MAX_REGISTERS]) {
  int mode = state_in(model)->mode;
  out[0] = (lcdv_register){"address", state_in(model)->address};
  out[1] = (lcdv_register){"display_on", mode == UNSET ? UNSET : mode != ALL_OFF};
  out[2] = (lcdv_register){"all_points_on", mode == UNSET ? UNSET : mode == ALL_ON};
  return 3;
}

const lcdv_family lcdv_segment_family = {
    .name = "segment",
    .state_size = sizeof(segment_state),
    .rules = {rules, LCDV_COUNT(rules)},
    .power_on = power_on,
    .cycle = take_cycle,
    .render = render,
    .cell = cell,
    .registers = registers,
};
