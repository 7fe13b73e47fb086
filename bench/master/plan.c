#include "bench/master/plan.h"

#include <stdio.h>
#include <string.h>

#include "c_model/character/family.h"
#include "vcd/io/units.h"

enum { MAX_COUNT = (1 << 24) - 1 }; // CountWidth of rtl/sim/lcdv_bench_top.v

// For a bus without an AC table: well below the speed of comparable chips.
static const lcdv_time slow_timing[LCDV_QUANTITY_COUNT] = {
    [LCDV_CYCLE] = 4000 * LCDV_NS,       [LCDV_ACTIVE_WIDTH] = 1000 * LCDV_NS,
    [LCDV_IDLE_WIDTH] = 1000 * LCDV_NS,  [LCDV_ADDRESS_SETUP] = 500 * LCDV_NS,
    [LCDV_ADDRESS_HOLD] = 500 * LCDV_NS, [LCDV_DATA_SETUP] = 500 * LCDV_NS,
    [LCDV_DATA_HOLD] = 500 * LCDV_NS,    [LCDV_SELECT_SETUP] = 1000 * LCDV_NS,
    [LCDV_SELECT_HOLD] = 1000 * LCDV_NS, [LCDV_ACCESS_TIME] = 1000 * LCDV_NS,
    [LCDV_OUTPUT_HOLD] = 1000 * LCDV_NS,
};
static const lcdv_time unspecified_reset_width = 10 * LCDV_US;

typedef struct {
  const lcdv_board *board;
  uint64_t clock_hz;
  lcdv_time margin;
  master_plan *plan;
  const char *overflowed; // the first setting that does not fit
} planner;

lcdv_time master_clocks_time(int64_t clocks, uint64_t clock_hz) {
  const __int128 time = (__int128)clocks * LCDV_S / (__int128)clock_hz;
  return time > LCDV_TIME_MAX ? LCDV_TIME_MAX : (lcdv_time)time;
}

int64_t master_clocks_for(lcdv_time time, uint64_t clock_hz) {
  const int64_t most = INT64_C(1) << 56; // leaves room for sums of counts
  const __int128 clocks = ((__int128)time * (__int128)clock_hz + LCDV_S - 1) / LCDV_S;
  return clocks > most ? most : (int64_t)clocks;
}

static int64_t larger(int64_t a, int64_t b) {
  return a > b ? a : b;
}

static int64_t smaller(int64_t a, int64_t b) {
  return a < b ? a : b;
}

static int64_t with_margin(const planner *p, lcdv_time time) {
  return master_clocks_for(time + p->margin, p->clock_hz);
}

static int64_t need(const planner *p, lcdv_quantity quantity, lcdv_direction direction) {
  const lcdv_timing *timing = &p->board->timing;
  if (timing->bus_table == NULL) {
    return with_margin(p, slow_timing[quantity]);
  }
  return with_margin(p, quantity == LCDV_OUTPUT_HOLD
                            ? lcdv_timing_release(timing)
                            : lcdv_timing_required(timing, quantity, direction));
}

static int64_t need_writing(const planner *p, lcdv_quantity quantity) {
  return need(p, quantity, LCDV_WRITING);
}

static void set_mode(planner *p, master_setting_index index, const char *name, const char *meaning,
                     uint32_t value) {
  p->plan->settings[index] = (master_setting){.name = name, .meaning = meaning, .value = value};
  p->plan->setting_count = (size_t)larger((int64_t)p->plan->setting_count, (int64_t)index + 1);
}

// Returns the count, raised to the least that the RTL takes.
static int64_t set_count(planner *p, master_setting_index index, const char *name,
                         const char *meaning, int64_t clocks, uint32_t least) {
  clocks = larger(clocks, least);
  if (clocks > MAX_COUNT && p->overflowed == NULL) {
    p->overflowed = name;
  }
  set_mode(p, index, name, meaning, (uint32_t)clocks);
  p->plan->settings[index].least = least;
  p->plan->settings[index].is_count = true;
  return clocks;
}

// ---- The buses. Each returns the clocks of a back-to-back data byte. ----------------------------

typedef struct {
  int64_t strobe;
  int64_t hold; // until a pin may change
  int64_t gap;  // until the next strobe may start
} strobe_needs;

static strobe_needs strobe_needs_of(const planner *p, lcdv_direction way) {
  const bool writes = way == LCDV_WRITING;
  strobe_needs needs;
  needs.strobe = larger(larger(1, need(p, LCDV_ACTIVE_WIDTH, way)),
                        need(p, writes ? LCDV_DATA_SETUP : LCDV_ACCESS_TIME, way));
  needs.hold =
      larger(larger(1, need(p, LCDV_ADDRESS_HOLD, way)), writes ? need(p, LCDV_DATA_HOLD, way) : 0);
  needs.gap = larger(larger(needs.hold, need(p, LCDV_IDLE_WIDTH, way)),
                     need(p, LCDV_CYCLE, way) - needs.strobe);
  return needs;
}

static int64_t plan_parallel(planner *p) {
  const strobe_needs write = strobe_needs_of(p, LCDV_WRITING);
  const strobe_needs read = strobe_needs_of(p, LCDV_READING);
  // Where the cycle has a clock to spare, A0 leads the strobe even if the limit is 0.
  const bool spare = write.gap > write.hold && read.gap > read.hold;
  const int64_t setup = larger(larger(spare, need(p, LCDV_ADDRESS_SETUP, LCDV_WRITING)),
                               need(p, LCDV_ADDRESS_SETUP, LCDV_READING));
  set_count(p, PARALLEL_ADDRESS_SETUP, "address_setup", "A0 and R/W to the strobe", setup, 0);

  set_count(p, PARALLEL_WRITE_STROBE, "write_strobe", "the write strobe", write.strobe, 1);
  const int64_t write_hold =
      set_count(p, PARALLEL_WRITE_HOLD, "write_hold", "pins held after a write",
                larger(write.hold, write.gap - setup), 1);
  set_count(p, PARALLEL_WRITE_REPEAT, "write_repeat", "set-up of a further write at the same A0",
            write.gap - write_hold, 0);

  set_count(p, PARALLEL_READ_STROBE, "read_strobe", "the read strobe", read.strobe, 1);
  const int64_t read_hold = set_count(p, PARALLEL_READ_HOLD, "read_hold", "pins held after a read",
                                      larger(read.hold, read.gap - setup), 1);
  set_count(p, PARALLEL_READ_REPEAT, "read_repeat", "set-up of a further read at the same A0",
            read.gap - read_hold, 0);

  const int64_t turnaround =
      set_count(p, PARALLEL_TURNAROUND, "turnaround", "set-up of a write after a read",
                larger(setup, need(p, LCDV_OUTPUT_HOLD, LCDV_READING) - read_hold), 0);
  // The chip's margin runs from the start of the status read to the end of the next strobe.
  const bool nibbles = p->board->bus == LCDV_BUS_6800_4BIT;
  const lcdv_time poll_margin = lcdv_character_poll_margin(p->board);
  const int64_t spent = (nibbles ? read.strobe + read.gap : 0) + read.strobe + read_hold +
                        smaller(write.strobe, read.strobe);
  set_count(p, PARALLEL_POLL_DELAY, "poll_delay", "set-up after polling",
            larger(turnaround, poll_margin > 0 ? with_margin(p, poll_margin) - spent : 0), 0);
  p->plan->settings[PARALLEL_POLL_DELAY].is_count = p->board->part->has_status;

  return (nibbles ? 2 : 1) * (write.strobe + write.gap);
}

static int64_t plan_serial(planner *p) {
  const int64_t least_low =
      larger(1, larger(need_writing(p, LCDV_IDLE_WIDTH), need_writing(p, LCDV_DATA_SETUP)));
  const int64_t high =
      set_count(p, SERIAL_CLOCK_HIGH, "clock_high", "SCL high",
                larger(need_writing(p, LCDV_ACTIVE_WIDTH), need_writing(p, LCDV_DATA_HOLD)), 1);
  const int64_t low = set_count(p, SERIAL_CLOCK_LOW, "clock_low", "SCL low",
                                larger(least_low, need_writing(p, LCDV_CYCLE) - high), 1);
  const int64_t seven_bits = 7 * (high + low); // from a byte's first rising edge to its eighth

  const bool has_a0 = p->board->bus == LCDV_BUS_SPI;
  const int64_t a0_lead = has_a0 ? need_writing(p, LCDV_ADDRESS_SETUP) - seven_bits : 0;
  const int64_t a0_hold =
      set_count(p, SERIAL_ADDRESS_HOLD, "address_hold", "a byte's end to a change of A0",
                has_a0 ? need_writing(p, LCDV_ADDRESS_HOLD) - high : 0, 0);
  set_count(p, SERIAL_ADDRESS_SETUP, "address_setup", "a change of A0 to the first rising SCL",
            larger(a0_lead, low - a0_hold), a0_hold == 0);
  p->plan->settings[SERIAL_ADDRESS_HOLD].is_count = has_a0;
  p->plan->settings[SERIAL_ADDRESS_SETUP].is_count = has_a0;

  const int64_t lead = set_count(
      p, SERIAL_SELECT_SETUP, "select_setup", "selection to the first rising SCL",
      larger(a0_lead, larger(need_writing(p, LCDV_SELECT_SETUP), need_writing(p, LCDV_DATA_SETUP))),
      1);
  const int64_t tail =
      set_count(p, SERIAL_SELECT_HOLD, "select_hold", "a byte's end to deselection",
                larger(need_writing(p, LCDV_SELECT_HOLD),
                       need_writing(p, LCDV_SELECT_WIDTH) - lead - seven_bits) -
                    high,
                1);
  set_count(p, SERIAL_DESELECT, "deselect", "deselected",
            larger(need_writing(p, LCDV_DESELECT_WIDTH), a0_hold - tail), 1);
  return 8 * (high + low);
}

static int64_t plan_stream(planner *p) {
  const int64_t high =
      set_count(p, STREAM_CLOCK_HIGH, "clock_high", "XSCL high",
                larger(need_writing(p, LCDV_ACTIVE_WIDTH), need_writing(p, LCDV_DATA_SETUP)), 1);
  const int64_t low =
      set_count(p, STREAM_CLOCK_LOW, "clock_low", "XSCL low",
                larger(larger(need_writing(p, LCDV_IDLE_WIDTH), need_writing(p, LCDV_DATA_HOLD)),
                       need_writing(p, LCDV_CYCLE) - high),
                1);
  set_count(p, STREAM_LINE_SETUP, "line_setup", "a nibble's end to rising LP",
            need_writing(p, LCDV_CLOCK_TO_LATCH) - low, 0);
  set_count(p, STREAM_LINE_HIGH, "line_high", "LP high",
            larger(need_writing(p, LCDV_LATCH_HIGH), need_writing(p, LCDV_FRAME_SETUP)), 1);
  set_count(p, STREAM_LINE_HOLD, "line_hold", "falling LP to the next nibble",
            need_writing(p, LCDV_LATCH_TO_CLOCK) - high, 1);
  set_count(p, STREAM_LINE_LOW, "line_low", "LP low, at the least",
            larger(need_writing(p, LCDV_LATCH_LOW), need_writing(p, LCDV_FRAME_HOLD)), 1);
  return high + low;
}

// ---- Reset --------------------------------------------------------------------------------------

uint32_t master_least_lead(const master_plan *plan) {
  const master_setting *settings = plan->settings;
  switch (settings[SET_BUS].value) {
  case LCDV_BUS_STREAM:
    return 0;
  case LCDV_BUS_SPI3: // the chip may have stayed selected
    return (uint32_t)smaller(settings[SERIAL_SELECT_SETUP].value, settings[SERIAL_CLOCK_LOW].value);
  case LCDV_BUS_SPI:
    return settings[SERIAL_SELECT_SETUP].value;
  default:
    return settings[PARALLEL_ADDRESS_SETUP].value;
  }
}

static void plan_reset(planner *p) {
  const lcdv_board *board = p->board;
  const lcdv_timing *timing = &board->timing;
  const bool has_pin = board->part->reset != LCDV_RESET_NONE;
  const bool pulses_high = board->part->reset == LCDV_RESET_PICKS_BUS &&
                           (lcdv_part_rest_levels(board->part, board->bus) & LCDV_RES) == 0;
  set_mode(p, SET_RESET_LEVEL, "reset_level", "RES during the pulse", pulses_high);

  const lcdv_time width = lcdv_timing_required(timing, LCDV_RESET_WIDTH, LCDV_WRITING);
  set_count(p, SET_RESET_WIDTH, "reset_width",
            has_pin && width == 0 ? "the reset pulse; 10 us, as none is specified"
                                  : "the reset pulse",
            has_pin ? with_margin(p, width > 0 ? width : unspecified_reset_width) : 0, 1);

  const int64_t lead = master_least_lead(p->plan);
  const lcdv_time time = lcdv_timing_required(timing, LCDV_RESET_TIME, LCDV_WRITING);
  set_count(p, SET_RESET_TIME, "reset_time", "the end of reset to the next request",
            has_pin ? with_margin(p, time) - lead : 0, 1);
  p->plan->settings[SET_RESET_WIDTH].is_count = has_pin && width > 0;
  p->plan->settings[SET_RESET_TIME].is_count = has_pin;
}

bool plan_master(const lcdv_board *board, uint64_t clock_hz, lcdv_time margin, master_plan *plan,
                 failure *why) {
  *plan = (master_plan){0};
  planner p = {.board = board, .clock_hz = clock_hz, .margin = margin, .plan = plan};
  set_mode(&p, SET_BUS, "bus", "8080, 6800, 6800-4bit, spi, spi3 or stream, from 0", board->bus);
  set_mode(&p, SET_COMMAND_LEVEL, "command_level", "A0 of a command", board->part->command_is_high);
  const int64_t period = board->bus == LCDV_BUS_STREAM    ? plan_stream(&p)
                         : lcdv_bus_is_serial(board->bus) ? plan_serial(&p)
                                                          : plan_parallel(&p);
  plan_reset(&p);
  if (p.overflowed != NULL) {
    return fail(why, "at %s the master's %s needs more than %d clocks; lower the clock%s",
                lcdv_frequency_text((double)clock_hz).text, p.overflowed, MAX_COUNT,
                margin > 0 ? " or the margin" : "");
  }

  for (size_t i = SET_RESET_WIDTH; i < plan->setting_count; i++) {
    plan->longest_request += (i < SET_FIRST_COUNT ? 1 : 8) * plan->settings[i].value;
  }
  plan->write_period = master_clocks_time(period, clock_hz);
  if (board->timing.bus_table == NULL) {
    snprintf(plan->note, sizeof plan->note,
             "timing on %s is not specified for %s; the master uses a slow cycle of %s with "
             "strobes of %s",
             lcdv_bus_name(board->bus), board->part->id,
             lcdv_time_text(slow_timing[LCDV_CYCLE]).text,
             lcdv_time_text(slow_timing[LCDV_ACTIVE_WIDTH]).text);
  }
  return true;
}

master_setting *master_setting_named(master_plan *plan, const char *assignment) {
  size_t length = strcspn(assignment, "=");
  for (size_t i = 0; i < plan->setting_count && assignment[length] == '='; i++) {
    master_setting *setting = &plan->settings[i];
    if (setting->is_count && strlen(setting->name) == length &&
        strncasecmp(setting->name, assignment, length) == 0) {
      return setting;
    }
  }
  return NULL;
}

bool master_replace_setting(master_plan *plan, const char *assignment, failure *why) {
  master_setting *setting = master_setting_named(plan, assignment);
  if (setting == NULL) {
    fail(why, "--setting: '%.60s' is not NAME=COUNT; on this bus the names are", assignment);
    for (size_t i = 0; i < plan->setting_count; i++) {
      if (plan->settings[i].is_count) {
        fail_append(why, " %s", plan->settings[i].name);
      }
    }
    return false;
  }
  int64_t value;
  if (!parse_integer(strchr(assignment, '=') + 1, setting->least, MASTER_REQUEST_PAYLOAD, &value,
                     why)) {
    return fail_prefix(why, "--setting %s", setting->name);
  }
  setting->value = (uint32_t)value;
  plan->longest_request += 16 * setting->value; // a serial byte repeats a count eight times
  return true;
}
