// The bus master against the description of its phases, on every pin at every clock, with random
// counts, requests, stalls and resets. Each bus is written as the straight line of phases that a
// request must take, with none of the RTL's state.
#include <criterion/criterion.h>
#include <stdlib.h>

#include "bench/master/plan.h"
#include "bench/master/simulator.h"

enum {
  EPISODES = 300,
  LONGEST_EPISODE = 600,
  CHIPS = MASTER_REQUEST_CHIP_A | MASTER_REQUEST_CHIP_B
};

static const uint64_t deselected = LCDV_CS | LCDV_CS_B;
static const uint64_t resting_high = LCDV_CS | LCDV_CS_B | LCDV_CS2 | LCDV_WR | LCDV_RD;

static struct {
  master_simulator *master;
  unsigned short dice[3];
  lcdv_bus bus;
  uint32_t settings[SET_COUNT];
  int episode, clock, last_clock;
  uint32_t offer;
  uint64_t want;      // the watch word after the next edge
  uint64_t want_once; // added to it for that edge alone
  // Clocks until the host offers, RES is released, a pause ends and LP may rise again.
  uint32_t stall, pulse, pause, line_low;
} rig;

static uint32_t below(uint32_t limit) {
  return (uint32_t)nrand48(rig.dice) % limit;
}

// Mostly short. A rare high bit outlasts the episode, which shows that the bit is counted.
static uint32_t any_count(uint32_t least, uint32_t bits) {
  const uint32_t count = least + below(below(4) == 0 ? 12 : 3);
  return below(60) == 0 ? count | 1U << below(bits) : count;
}

static void draw_offer(void) {
  const uint32_t flags = MASTER_REQUEST_POLL | MASTER_REQUEST_NIBBLE | MASTER_REQUEST_A0;
  const uint32_t chips = below(4) == 0 ? (1 + below(3)) * MASTER_REQUEST_CHIP_A : rig.offer & CHIPS;
  const uint32_t kind = below(16);
  rig.offer = (below(1U << 28) & flags) | (chips != 0 ? chips : MASTER_REQUEST_CHIP_A);
  rig.offer |= kind == 0   ? MASTER_REQUEST_RESET | below(256)
               : kind == 1 ? MASTER_REQUEST_WAIT | any_count(0, 23)
               : kind < 7  ? MASTER_REQUEST_READ | below(256)
                           : MASTER_REQUEST_WRITE | below(256);
  rig.stall = below(3) == 0 ? below(lcdv_bus_is_serial(rig.bus) ? 70 : 20) : 0;
}

static void set(uint64_t pins, bool high) {
  rig.want = high ? rig.want | pins : rig.want & ~pins;
}

static void set_data(uint32_t lines, uint32_t value) {
  rig.want = (rig.want & ~(uint64_t)lines) | (value & lines);
}

static void select_chips(uint32_t request) {
  set(LCDV_CS, !(request & MASTER_REQUEST_CHIP_A));
  set(LCDV_CS_B, !(request & MASTER_REQUEST_CHIP_B));
}

static bool is_running(void) {
  return rig.clock < rig.last_clock;
}

static uint32_t at_least_one(uint32_t count) {
  return count > 0 ? count : 1;
}

static void tick(bool bus_is_idle) {
  const bool is_taken = rig.want_once & MASTER_WATCH_TAKEN;
  rig.master->request = rig.stall == 0 ? rig.offer | MASTER_REQUEST_VALID : below(1U << 30);
  rig.master->run(rig.master, 0, 1);
  set(LCDV_RES, (rig.pulse > 0) == rig.settings[SET_RESET_LEVEL]);
  uint32_t *const timers[] = {&rig.stall, &rig.pulse, &rig.pause, &rig.line_low};
  for (size_t i = 0; i < LCDV_COUNT(timers); i++) {
    *timers[i] -= *timers[i] > 0;
  }
  set(MASTER_WATCH_IDLE, bus_is_idle && rig.pause == 0 && rig.line_low == 0);
  if (rig.master->watch != (rig.want | rig.want_once)) {
    cr_assert_fail("episode %d, clock %d: the watch word is %011lX, not %011lX", rig.episode,
                   rig.clock, rig.master->watch, rig.want | rig.want_once);
  }
  rig.want_once = 0;
  rig.master->data = (uint8_t)below(256);
  rig.clock++;
  if (is_taken) {
    draw_offer();
  }
}

static void phase(master_setting_index count) {
  for (uint32_t i = 0; i < rig.settings[count] && is_running(); i++) {
    tick(false);
  }
}

static void respond(uint32_t byte) {
  rig.want_once |= MASTER_WATCH_RESPONSE | (uint64_t)byte << MASTER_WATCH_RESPONSE_SHIFT;
}

// Called where the bus is free. Returns the request that the next edge starts on the bus, or 0.
static uint32_t take_transfer(void) {
  if (rig.stall > 0 || rig.pause > 0) {
    return 0;
  }
  rig.want_once |= MASTER_WATCH_TAKEN;
  const uint32_t operation = rig.offer & MASTER_REQUEST_OPERATION;
  if (operation == MASTER_REQUEST_WAIT) {
    rig.pause = at_least_one(rig.offer & MASTER_REQUEST_PAYLOAD);
  } else if (operation == MASTER_REQUEST_RESET) {
    rig.pulse = at_least_one(rig.settings[SET_RESET_WIDTH]);
    rig.pause = rig.pulse + at_least_one(rig.settings[SET_RESET_TIME]);
  } else if (operation == MASTER_REQUEST_READ && rig.bus > LCDV_BUS_6800_4BIT) {
    respond(0x00);
  } else {
    return rig.offer;
  }
  return 0;
}

// A set-up and a strobe. Returns what the data lines carry as the strobe ends.
static uint32_t strobe(uint32_t request, bool reads, master_setting_index setup) {
  const uint64_t enables = (request & MASTER_REQUEST_CHIP_A ? LCDV_E : 0) |
                           (request & MASTER_REQUEST_CHIP_B ? LCDV_E_B : 0);
  const uint64_t strobes = rig.bus != LCDV_BUS_8080 ? enables : reads ? LCDV_RD : LCDV_WR;
  set(LCDV_RW, reads);
  set(MASTER_WATCH_DRIVES_DATA, !reads && (rig.want & MASTER_WATCH_DRIVES_DATA));
  phase(setup);
  set(MASTER_WATCH_DRIVES_DATA, !reads);
  rig.want ^= strobes;
  phase(reads ? PARALLEL_READ_STROBE : PARALLEL_WRITE_STROBE);
  rig.want ^= strobes;
  return rig.master->data;
}

static uint32_t parallel_byte(uint32_t request, bool is_poll, master_setting_index setup) {
  const bool reads = is_poll || (request & MASTER_REQUEST_READ);
  const master_setting_index hold = reads ? PARALLEL_READ_HOLD : PARALLEL_WRITE_HOLD;
  set(LCDV_A0, is_poll ? rig.settings[SET_COMMAND_LEVEL] : request & MASTER_REQUEST_A0);
  uint32_t byte = strobe(request, reads, setup);
  if (rig.bus == LCDV_BUS_6800_4BIT) {
    byte &= 0xF0;
    if (is_poll || !(request & MASTER_REQUEST_NIBBLE)) {
      phase(hold);
      set_data(reads ? 0 : 0xF0, request << 4);
      byte |= strobe(request, reads, reads ? PARALLEL_READ_REPEAT : PARALLEL_WRITE_REPEAT) >> 4;
    }
  }
  if (reads && !is_poll) {
    respond(byte);
  }
  phase(hold);
  return byte;
}

static master_setting_index first_setup(uint32_t request, uint32_t earlier, bool follows_on) {
  const bool polls = request & MASTER_REQUEST_POLL;
  const bool reads = polls || (request & MASTER_REQUEST_READ);
  const bool a0 = polls ? rig.settings[SET_COMMAND_LEVEL] : request & MASTER_REQUEST_A0;
  const bool has_read = earlier & MASTER_REQUEST_READ;
  if (has_read && (!reads || ((request ^ earlier) & CHIPS))) {
    return PARALLEL_TURNAROUND;
  }
  if (follows_on && reads == has_read && a0 == ((earlier & MASTER_REQUEST_A0) != 0)) {
    return reads ? PARALLEL_READ_REPEAT : PARALLEL_WRITE_REPEAT;
  }
  return PARALLEL_ADDRESS_SETUP;
}

static void play_parallel(void) {
  uint32_t earlier = 0;
  for (bool follows_on = false; is_running();) {
    const uint32_t request = take_transfer();
    if (request == 0) {
      set(deselected, true);
      set(MASTER_WATCH_DRIVES_DATA, false);
      tick(true);
    } else {
      master_setting_index setup = first_setup(request, earlier, follows_on);
      select_chips(request);
      set_data(0xFF, request);
      for (bool is_busy = request & MASTER_REQUEST_POLL; is_busy && is_running();) {
        is_busy = parallel_byte(request, true, setup) & 0x80;
        setup = is_busy ? PARALLEL_READ_REPEAT : PARALLEL_POLL_DELAY;
      }
      parallel_byte(request, false, setup);
      earlier = request;
    }
    follows_on = request != 0;
  }
}

static void deselect(void) {
  phase(SERIAL_SELECT_HOLD);
  set(deselected, true);
  phase(SERIAL_DESELECT);
}

static void serial_byte(uint32_t request, uint32_t selected) {
  const bool a0 = rig.bus == LCDV_BUS_SPI && (request & MASTER_REQUEST_A0);
  set(LCDV_SI, request & 0x80);
  if (selected != (request & CHIPS)) {
    if (selected != 0) {
      deselect();
    }
    select_chips(request);
    set(LCDV_A0, a0);
    phase(SERIAL_SELECT_SETUP);
  } else if (a0 != ((rig.want & LCDV_A0) != 0)) {
    phase(SERIAL_ADDRESS_HOLD);
    set(LCDV_A0, a0);
    phase(SERIAL_ADDRESS_SETUP);
  } else {
    phase(SERIAL_CLOCK_LOW);
  }
  for (int bit = 7; bit >= 0; bit--) {
    set(LCDV_SCL, true);
    phase(SERIAL_CLOCK_HIGH);
    set(LCDV_SCL, false);
    if (bit > 0) {
      set(LCDV_SI, request >> (bit - 1) & 1);
      phase(SERIAL_CLOCK_LOW);
    }
  }
}

static void play_serial(void) {
  for (uint32_t selected = 0; is_running();) {
    const uint32_t request = take_transfer();
    if (request != 0) {
      serial_byte(request, selected);
      selected = request & CHIPS;
    } else if (selected != 0 && rig.bus == LCDV_BUS_SPI) {
      deselect();
      selected = 0;
    } else {
      tick(true);
    }
  }
}

static void line_pulse(uint32_t levels) {
  phase(STREAM_LINE_SETUP);
  while (rig.line_low > 0 && is_running()) {
    tick(false);
  }
  set(LCDV_YD, levels & 1);
  set(LCDV_DOFF, levels & 4);
  set(LCDV_SHL, levels & 8);
  set(LCDV_LP, true);
  phase(STREAM_LINE_HIGH);
  set(LCDV_LP, false);
  set(LCDV_FR, levels & 2);
  rig.line_low = rig.settings[STREAM_LINE_LOW];
  phase(STREAM_LINE_HOLD);
}

static void play_stream(void) {
  while (is_running()) {
    const uint32_t request = take_transfer();
    if (request == 0) {
      tick(true);
    } else if (request & MASTER_REQUEST_A0) {
      set_data(0x0F, request);
      set(LCDV_XSCL, true);
      phase(STREAM_CLOCK_HIGH);
      set(LCDV_XSCL, false);
      phase(STREAM_CLOCK_LOW);
    } else {
      line_pulse(request);
    }
  }
}

static void load_settings(uint32_t may_be_empty) {
  uint32_t *settings = rig.settings;
  settings[SET_BUS] = rig.bus;
  settings[SET_COMMAND_LEVEL] = below(2);
  settings[SET_RESET_LEVEL] = below(2);
  for (int i = SET_RESET_WIDTH; i < SET_COUNT; i++) {
    settings[i] = any_count(i < SET_FIRST_COUNT || (may_be_empty >> i & 1) ? 0 : 1, 24);
  }
  if (lcdv_bus_is_serial(rig.bus) && settings[SERIAL_ADDRESS_HOLD] == 0) {
    settings[SERIAL_ADDRESS_SETUP] = at_least_one(settings[SERIAL_ADDRESS_SETUP]);
  }
  rig.master->writes_setting = true;
  for (int i = 0; i < SET_COUNT; i++) {
    rig.master->setting_index = (uint8_t)i;
    rig.master->setting_value = settings[i];
    rig.master->run(rig.master, 0, 1);
  }
  rig.master->writes_setting = false;
}

// Each episode is cut off wherever it stands. One clock of reset must bring every pin to rest.
static void try_bus(lcdv_bus bus, void (*play)(void), uint32_t may_be_empty) {
  rig.master = verilated_master_open();
  rig.bus = bus;
  rig.dice[2] = (unsigned short)(bus + 1);
  for (rig.episode = 0; rig.episode < EPISODES; rig.episode++) {
    rig.master->in_reset = true;
    if (rig.episode % 2 == 0) {
      load_settings(may_be_empty);
    }
    draw_offer();
    rig.want = resting_high | (bus == LCDV_BUS_STREAM ? MASTER_WATCH_DRIVES_DATA : 0);
    rig.want_once = rig.pulse = rig.pause = rig.line_low = 0;
    rig.clock = 0;
    rig.last_clock = 2 + (int)below(LONGEST_EPISODE);
    tick(true);
    rig.master->in_reset = false;
    play();
  }
  rig.master->close(rig.master);
}

enum {
  PARALLEL_SETUPS = 1 << PARALLEL_ADDRESS_SETUP | 1 << PARALLEL_WRITE_REPEAT |
                    1 << PARALLEL_READ_REPEAT | 1 << PARALLEL_TURNAROUND | 1 << PARALLEL_POLL_DELAY,
  SERIAL_ADDRESS_PHASES = 1 << SERIAL_ADDRESS_HOLD | 1 << SERIAL_ADDRESS_SETUP,
};

Test(master_phases, bus_8080) {
  try_bus(LCDV_BUS_8080, play_parallel, PARALLEL_SETUPS);
}

Test(master_phases, bus_6800) {
  try_bus(LCDV_BUS_6800, play_parallel, PARALLEL_SETUPS);
}

Test(master_phases, bus_6800_4bit) {
  try_bus(LCDV_BUS_6800_4BIT, play_parallel, PARALLEL_SETUPS);
}

Test(master_phases, bus_spi) {
  try_bus(LCDV_BUS_SPI, play_serial, SERIAL_ADDRESS_PHASES);
}

Test(master_phases, bus_spi3) {
  try_bus(LCDV_BUS_SPI3, play_serial, SERIAL_ADDRESS_PHASES);
}

Test(master_phases, bus_stream) {
  try_bus(LCDV_BUS_STREAM, play_stream, 1 << STREAM_LINE_SETUP);
}
