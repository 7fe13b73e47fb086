#include "bench/core/params.h"

#include <stdlib.h>

#include "bench/text/escape.h"

// The fewest clocks that the master leaves for each quantity; 0 where it has no such interval.
typedef struct {
  int64_t clocks[LCDV_QUANTITY_COUNT];
} intervals;

static int64_t least(int64_t a, int64_t b) {
  return a < b ? a : b;
}

static intervals parallel_intervals(const master_setting *set, lcdv_direction way) {
  const bool writes = way == LCDV_WRITING;
  const int64_t strobe = set[writes ? PARALLEL_WRITE_STROBE : PARALLEL_READ_STROBE].value;
  const int64_t hold = set[writes ? PARALLEL_WRITE_HOLD : PARALLEL_READ_HOLD].value;
  const int64_t gap = hold + set[writes ? PARALLEL_WRITE_REPEAT : PARALLEL_READ_REPEAT].value;
  return (intervals){{
      [LCDV_CYCLE] = strobe + gap,
      [LCDV_ACTIVE_WIDTH] = strobe,
      [LCDV_IDLE_WIDTH] = gap,
      [LCDV_ADDRESS_SETUP] = set[PARALLEL_ADDRESS_SETUP].value,
      [LCDV_ADDRESS_HOLD] = hold,
      [LCDV_DATA_SETUP] = set[PARALLEL_WRITE_STROBE].value,
      [LCDV_DATA_HOLD] = set[PARALLEL_WRITE_HOLD].value,
      [LCDV_ACCESS_TIME] = set[PARALLEL_READ_STROBE].value,
      [LCDV_OUTPUT_HOLD] = (int64_t)set[PARALLEL_READ_HOLD].value + set[PARALLEL_TURNAROUND].value,
  }};
}

static intervals serial_intervals(const master_setting *set) {
  const int64_t high = set[SERIAL_CLOCK_HIGH].value;
  const int64_t low = set[SERIAL_CLOCK_LOW].value;
  const int64_t lead = set[SERIAL_SELECT_SETUP].value;
  const int64_t tail = set[SERIAL_SELECT_HOLD].value;
  const int64_t deselect = set[SERIAL_DESELECT].value;
  const int64_t seven_bits = 7 * (high + low);
  return (intervals){{
      [LCDV_CYCLE] = high + low,
      [LCDV_ACTIVE_WIDTH] = high,
      [LCDV_IDLE_WIDTH] = low,
      [LCDV_ADDRESS_SETUP] = least(lead, set[SERIAL_ADDRESS_SETUP].value) + seven_bits,
      [LCDV_ADDRESS_HOLD] = high + least(set[SERIAL_ADDRESS_HOLD].value, tail + deselect),
      [LCDV_DATA_SETUP] = least(lead, low),
      [LCDV_DATA_HOLD] = high,
      [LCDV_SELECT_SETUP] = lead,
      [LCDV_SELECT_HOLD] = high + tail,
      [LCDV_SELECT_WIDTH] = lead + seven_bits + high + tail,
      [LCDV_DESELECT_WIDTH] = deselect,
  }};
}

static intervals stream_intervals(const master_setting *set) {
  const int64_t high = set[STREAM_CLOCK_HIGH].value;
  const int64_t low = set[STREAM_CLOCK_LOW].value;
  const int64_t line_low =
      lcdv_later(set[STREAM_LINE_LOW].value,
                 (int64_t)set[STREAM_LINE_HOLD].value + set[STREAM_LINE_SETUP].value);
  return (intervals){{
      [LCDV_CYCLE] = high + low,
      [LCDV_ACTIVE_WIDTH] = high,
      [LCDV_IDLE_WIDTH] = low,
      [LCDV_DATA_SETUP] = high,
      [LCDV_DATA_HOLD] = low,
      [LCDV_CLOCK_TO_LATCH] = low + set[STREAM_LINE_SETUP].value,
      [LCDV_LATCH_TO_CLOCK] = high + set[STREAM_LINE_HOLD].value,
      [LCDV_LATCH_HIGH] = set[STREAM_LINE_HIGH].value,
      [LCDV_LATCH_LOW] = line_low,
      [LCDV_FRAME_SETUP] = set[STREAM_LINE_HIGH].value,
      [LCDV_FRAME_HOLD] = line_low,
  }};
}

static intervals intervals_of(const core_params *params, lcdv_direction way) {
  const master_setting *set = params->plan.settings;
  const lcdv_bus bus = params->board->bus;
  intervals given = bus == LCDV_BUS_STREAM    ? stream_intervals(set)
                    : lcdv_bus_is_serial(bus) ? serial_intervals(set)
                                              : parallel_intervals(set, way);
  given.clocks[LCDV_RESET_WIDTH] = set[SET_RESET_WIDTH].value;
  given.clocks[LCDV_RESET_TIME] =
      (int64_t)set[SET_RESET_TIME].value + master_least_lead(&params->plan);
  return given;
}

// EIO is tied low, and spi3 has no A0.
static bool is_masters_to_keep(lcdv_bus bus, lcdv_quantity quantity) {
  const bool is_address = quantity == LCDV_ADDRESS_SETUP || quantity == LCDV_ADDRESS_HOLD;
  return quantity != LCDV_ENABLE_SETUP && !(is_address && bus == LCDV_BUS_SPI3);
}

static void add_rule(core_params *params, const lcdv_ac_row *row) {
  const lcdv_timing *timing = &params->board->timing;
  rule_slack rule = {.row = row, .given = LCDV_NEVER};
  for (lcdv_direction way = LCDV_WRITING; way <= LCDV_READING; way++) {
    const intervals given = intervals_of(params, way);
    for (lcdv_quantity quantity = 0; quantity < LCDV_QUANTITY_COUNT; quantity++) {
      if (timing->rows[quantity][way] == row && is_masters_to_keep(params->board->bus, quantity)) {
        rule.given =
            lcdv_earlier(rule.given, master_clocks_time(given.clocks[quantity], params->clock_hz));
        rule.limit = quantity == LCDV_OUTPUT_HOLD ? lcdv_timing_release(timing)
                                                  : lcdv_timing_required(timing, quantity, way);
      }
    }
  }
  if (rule.given != LCDV_NEVER) {
    params->rules[params->rule_count++] = rule;
  }
}

static void add_rules(core_params *params, const lcdv_ac_table *table) {
  for (size_t i = 0; table != NULL && i < table->row_count; i++) {
    add_rule(params, &table->rows[i]);
  }
}

static lcdv_time busy_after(const lcdv_board *board, lcdv_access access, uint8_t byte) {
  lcdv_board running = *board;
  running.start = LCDV_START_INITIALISED;
  running.bus = LCDV_BUS_6800; // whole bytes
  lcdv_model *model = lcdv_model_new(&running, 0, NULL);
  if (model == NULL) {
    return LCDV_TIME_MAX;
  }
  lcdv_effect effect;
  lcdv_model_cycle(model, &(lcdv_cycle){access, lcdv_known(byte), LCDV_S, LCDV_S}, &effect);
  const lcdv_time ready = board->part->family->ready_at(model);
  free(model);
  return lcdv_later(ready, LCDV_S) - LCDV_S;
}

static int64_t busy_clocks(const core_params *params) {
  const lcdv_board *board = params->board;
  const lcdv_command *address = lcdv_command_for(board->part, LCDV_FOR_COLUMN);
  if (address == NULL || address->busy == 0) {
    return 0;
  }
  const lcdv_time busy = lcdv_later(busy_after(board, LCDV_DATA_WRITE, ' '),
                                    busy_after(board, LCDV_COMMAND, address->value));
  return master_clocks_for(busy + params->margin, params->clock_hz);
}

static int widened(int width, int64_t value) {
  while (value >> width != 0) {
    width++;
  }
  return width;
}

bool params_work_out(const lcdv_board *board, uint64_t clock_hz, lcdv_time margin,
                     core_params *params, failure *why) {
  *params = (core_params){
      .board = board, .clock_hz = clock_hz, .margin = margin, .count_width = 2, .pause_width = 2};
  if (!plan_master(board, clock_hz, margin, &params->plan, why)) {
    return false;
  }
  params->busy_clocks = busy_clocks(params);
  if (params->busy_clocks > MASTER_REQUEST_PAYLOAD) {
    return fail(why, "at %s the busy time is more clocks than one wait holds; lower the clock",
                lcdv_frequency_text((double)clock_hz).text);
  }
  params->pause_width = widened(params->pause_width, params->busy_clocks);
  for (size_t i = SET_RESET_WIDTH; i < params->plan.setting_count; i++) {
    int *width = i < SET_FIRST_COUNT ? &params->pause_width : &params->count_width;
    *width = widened(*width, params->plan.settings[i].value);
  }
  add_rules(params, board->timing.bus_table);
  add_rules(params, board->timing.reset_table);
  return true;
}

void params_print_title(FILE *out, const char *comment, const core_params *params) {
  const lcdv_board *board = params->board;
  put_format(out, AS_LINE, "%s %s on %s at %s, clock %s, margin %s (lcdverify %s)", comment,
             board->part->id, lcdv_bus_name(board->bus), lcdv_volts_text(board->timing.vdd_mv).text,
             lcdv_frequency_text((double)params->clock_hz).text,
             lcdv_time_text(params->margin).text, LCDVERIFY_VERSION);
  fputc('\n', out);
  const char *note = params->plan.note[0] != '\0' ? params->plan.note : board->timing.note;
  if (note[0] != '\0') {
    put_format(out, AS_LINE, "%s Note: %s.", comment, note);
    fputc('\n', out);
  }
}
