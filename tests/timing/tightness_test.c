// Every limit that the host must keep passes when met exactly, and fails by name 1 ps beyond. The
// limits are those of the second reading. The stream bus has tests of its own.
#include <criterion/criterion.h>
#include <string.h>

#include "tests/support/files.h"
#include "tests/timing/squeeze.h"

typedef struct {
  const read_table *table;
  const read_row *row;
  squeeze asked;
  lcdv_time limit;
} trial;

// Passing assertions are costly at this number, so only failures reach Criterion.
#define REQUIRE(condition, test, ...)                                                              \
  do {                                                                                             \
    if (!(condition)) {                                                                            \
      cr_assert_fail("%s, %s at %s, direction %d, way %d: %s", (test)->table->name,                \
                     (test)->row->symbol, lcdv_time_text((test)->asked.interval).text,             \
                     (test)->asked.direction, (test)->asked.way, text_of(__VA_ARGS__));            \
    }                                                                                              \
  } while (0)

static bool is_rule_of(const lcdv_finding *finding, const trial *test, lcdv_quantity quantity) {
  const read_row *row = row_of(test->table, quantity, test->asked.direction);
  return row && strcmp(finding->rule, row->symbol) == 0;
}

// Whether the limits themselves leave no waveform without this finding.
static bool is_unavoidable(const lcdv_finding *finding, const trial *test) {
  lcdv_direction direction = test->asked.direction;
  lcdv_time interval = test->asked.interval;
  lcdv_time active = limit_of(test->table, LCDV_ACTIVE_WIDTH, direction);
  lcdv_time idle = limit_of(test->table, LCDV_IDLE_WIDTH, direction);
  lcdv_time access = limit_of(test->table, LCDV_ACCESS_TIME, direction);
  switch (test->asked.quantity) {
  case LCDV_ACTIVE_WIDTH:
    return interval < access && is_rule_of(finding, test, LCDV_ACCESS_TIME);
  case LCDV_ACCESS_TIME:
    return interval < active && is_rule_of(finding, test, LCDV_ACTIVE_WIDTH);
  case LCDV_ADDRESS_HOLD: // any change within the strobe is a late set-up as well
    return interval < 0 && is_rule_of(finding, test, LCDV_ADDRESS_SETUP);
  case LCDV_CYCLE:
    return (interval < active + idle && is_rule_of(finding, test, LCDV_IDLE_WIDTH)) ||
           (interval < access + idle && is_rule_of(finding, test, LCDV_ACCESS_TIME));
  default:
    return false;
  }
}

// A data hold time of 0 is broken by a change before the latching edge, which is a late set-up.
static const read_row *rule_broken_by(const trial *test) {
  if (test->asked.interval < 0 && test->asked.quantity == LCDV_DATA_HOLD) {
    return row_of(test->table, LCDV_DATA_SETUP, test->asked.direction);
  }
  return test->row;
}

static bool shows_an_edge(const lcdv_finding *finding, uint32_t pins, lcdv_time time) {
  for (size_t i = 1; i < finding->edge_count; i++) {
    const lcdv_pin_event *now = &finding->edges[i];
    const uint32_t moved = (now->level ^ now[-1].level) | (now->unknown ^ now[-1].unknown);
    if (now->time == time && (moved & pins) != 0) {
      return true;
    }
  }
  return time <= finding->edges[0].time; // a long interval begins before the edges that are kept
}

static void check_breach(const trial *test, const lcdv_findings *findings) {
  const read_row *rule = rule_broken_by(test);
  const lcdv_finding *finding = lcdv_finding_named(findings, rule->symbol);
  REQUIRE(finding, test, "no finding; the first is \"%s\"", findings->items[0].message);
  bool is_range =
      rule->quantity == LCDV_RESET_TIME && rule->min != LCDV_NO_LIMIT && rule->max != LCDV_NO_LIMIT;
  lcdv_severity severity =
      rule->quantity == LCDV_ACCESS_TIME || is_range ? LCDV_WARNING : LCDV_ERROR;
  REQUIRE(finding->kind == LCDV_TIMING && finding->severity == severity && finding->count == 1,
          test, "%d times a %s %s", (int)finding->count, lcdv_kind_name(finding->kind),
          lcdv_severity_name(finding->severity));
  REQUIRE(rule != test->row ||
              (finding->measured == test->asked.interval && finding->limit == test->limit),
          test, "measured %s against %s", lcdv_time_text(finding->measured).text,
          lcdv_time_text(finding->limit).text);
  if (rule->quantity == LCDV_RESET_TIME && (test->asked.way & OTHER_PIN)) {
    return; // its diagram names the strobes, also where chip select makes the pulse
  }
  REQUIRE(shows_an_edge(finding, finding->from_pins, finding->from) &&
              shows_an_edge(finding, finding->to_pins, finding->from + finding->measured),
          test, "its diagram lacks an edge of pins %X or %X", finding->from_pins, finding->to_pins);
}

static void check_no_margin_is_left(const trial *test, const lcdv_display *display) {
  lcdv_margin margins[LCDV_MAX_MARGINS];
  size_t count = lcdv_display_margins(display, margins);
  bool found = false;
  for (size_t i = 0; i < count; i++) {
    found |= strcmp(margins[i].row->symbol, test->row->symbol) == 0 && margins[i].count > 0 &&
             margins[i].worst == test->limit && margins[i].limit == test->limit;
  }
  REQUIRE(found, test, "the worst margin is not 0");
}

static void run(const trial *test) {
  const squeeze *asked = &test->asked;
  rig bench;
  rig_open(&bench, test->table);
  if (test->table->of_reset) {
    bool of_width = asked->quantity == LCDV_RESET_WIDTH;
    lcdv_time released = FIRST_TRANSFER - (of_width ? AMPLE : asked->interval);
    rig_reset_pulse(&bench, released - (of_width ? asked->interval : AMPLE), released);
  }
  (lcdv_bus_is_serial(test->table->bus) ? squeeze_serial : squeeze_parallel)(&bench, asked);
  rig_play(&bench, 2 * FIRST_TRANSFER);
  lcdv_display_finish(bench.display, 2 * FIRST_TRANSFER);

  const lcdv_findings *findings = lcdv_display_findings(bench.display);
  bool broken = asked->interval < test->limit;
  for (size_t i = 0; i < findings->count; i++) {
    const lcdv_finding *finding = &findings->items[i];
    bool meant = broken && strcmp(finding->rule, rule_broken_by(test)->symbol) == 0;
    REQUIRE(finding->kind != LCDV_TIMING || meant || is_unavoidable(finding, test), test, "%s: %s",
            finding->rule, finding->message);
  }
  if (broken) {
    check_breach(test, findings);
  } else {
    check_no_margin_is_left(test, bench.display);
  }
  rig_close(&bench);
}

static bool applies(const read_table *table, lcdv_quantity quantity, lcdv_direction direction) {
  // Serial buses only write, and a status read is allowed during a reset.
  bool writes_only = lcdv_bus_is_serial(table->bus) || table->of_reset;
  bool lacks_pin = table->bus == LCDV_BUS_SPI3 &&
                   (quantity == LCDV_ADDRESS_SETUP || quantity == LCDV_ADDRESS_HOLD);
  return table->bus != LCDV_BUS_STREAM && !lacks_pin && row_of(table, quantity, direction) &&
         !(writes_only && direction == LCDV_READING);
}

static void expect_tight(lcdv_quantity quantity) {
  int limits = 0;
  for (size_t i = 0; read_table_at(i); i++) {
    const read_table *table = read_table_at(i);
    for (lcdv_direction direction = LCDV_WRITING; direction <= LCDV_READING; direction++) {
      if (!applies(table, quantity, direction)) {
        continue;
      }
      limits++;
      lcdv_time limit = limit_of(table, quantity, direction);
      for (int way = 0; way < WAY_COUNT; way++) {
        const read_row *row = row_of(table, quantity, direction);
        run(&(trial){table, row, {quantity, direction, limit, way}, limit});
        run(&(trial){table, row, {quantity, direction, limit - 1, way}, limit});
      }
    }
  }
  cr_assert_gt(limits, 0);
}

#define TIGHT(name, quantity)                                                                      \
  Test(tightness, name) {                                                                          \
    expect_tight(quantity);                                                                        \
  }

TIGHT(cycle, LCDV_CYCLE)
TIGHT(active_width, LCDV_ACTIVE_WIDTH)
TIGHT(idle_width, LCDV_IDLE_WIDTH)
TIGHT(address_setup, LCDV_ADDRESS_SETUP)
TIGHT(address_hold, LCDV_ADDRESS_HOLD)
TIGHT(data_setup, LCDV_DATA_SETUP)
TIGHT(data_hold, LCDV_DATA_HOLD)
TIGHT(select_setup, LCDV_SELECT_SETUP)
TIGHT(select_hold, LCDV_SELECT_HOLD)
TIGHT(select_width, LCDV_SELECT_WIDTH)
TIGHT(deselect_width, LCDV_DESELECT_WIDTH)
TIGHT(reset_width, LCDV_RESET_WIDTH)
TIGHT(reset_time, LCDV_RESET_TIME)
TIGHT(read_strobe_against_access_time, LCDV_ACCESS_TIME)
