// The stream bus at pin level. The limits are typed from the S1D15700's "Input Timing" tables.
#include <criterion/criterion.h>
#include <stdlib.h>

#include "c_model/display.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

enum { D0 = 1, MAX_EDGES = 2048 };
#define US LCDV_US

typedef struct {
  lcdv_time time;
  uint32_t pins;
} edge;

static edge edges[MAX_EDGES];
static size_t edge_count;
static lcdv_display *display;

static void toggle(lcdv_time time, uint32_t pins) {
  cr_assert_lt(edge_count, MAX_EDGES);
  edges[edge_count++] = (edge){time, pins};
}

static void pulse(uint32_t pin, lcdv_time rise, lcdv_time fall) {
  toggle(rise, pin);
  toggle(fall, pin);
}

// One microsecond each, from `time`.
static void clocks(lcdv_time time, int count) {
  for (int i = 0; i < count; i++) {
    pulse(LCDV_XSCL, time + i * US, time + i * US + US / 2);
  }
}

static int by_time(const void *a, const void *b) {
  lcdv_time difference = ((const edge *)a)->time - ((const edge *)b)->time;
  return (difference > 0) - (difference < 0);
}

// Plays the edges, and gives the findings as "rule:severity", joined by spaces.
static const char *play(int vdd_mv, lcdv_board board, uint32_t unknown) {
  board.part = lcdv_part_named("s1d15700");
  board.bus = LCDV_BUS_STREAM;
  board.timing = lcdv_timing_for(board.part, board.bus, vdd_mv);
  lcdv_display_free(display);
  display = lcdv_display_new(&(lcdv_display_setup){.board = board, .wired = LCDV_ALL_PINS});
  qsort(edges, edge_count, sizeof *edges, by_time);
  lcdv_pin_event event = {.level = LCDV_DOFF | LCDV_SHL, .unknown = unknown};
  for (size_t i = 0; i < edge_count; i++) {
    if (edges[i].time != event.time) {
      lcdv_display_pins(display, &event);
    }
    event.time = edges[i].time;
    event.level ^= edges[i].pins;
  }
  lcdv_display_pins(display, &event);
  lcdv_display_finish(display, event.time + US);
  edge_count = 0;

  const lcdv_findings *findings = lcdv_display_findings(display);
  const char *text = "";
  for (size_t i = 0; i < findings->count; i++) {
    text = text_of("%s%s%s:%s", text, i ? " " : "", findings->items[i].rule,
                   lcdv_severity_name(findings->items[i].severity));
  }
  return text;
}

static const char *play_exact(void) {
  return play(5000, (lcdv_board){0}, 0);
}

// A frame starts with an LP from 2 to 3 us.
static void start_frame(void) {
  pulse(LCDV_YD, 1 * US, 4 * US);
  pulse(LCDV_LP, 2 * US, 3 * US);
}

// Relaxed traffic in which only the interval of one symbol has the length `t`.
static void probe(const char *symbol, lcdv_time t) {
  const lcdv_time at = 50 * US;
  start_frame();
  if (strcmp(symbol, "tC") == 0) {
    pulse(LCDV_XSCL, at - US, at);
    pulse(LCDV_XSCL, at + t / 2, at + t);
  } else if (strcmp(symbol, "tWCH") == 0) {
    pulse(LCDV_XSCL, at, at + t);
  } else if (strcmp(symbol, "tWCL") == 0) {
    pulse(LCDV_XSCL, at - US, at);
    pulse(LCDV_XSCL, at + t, at + US);
  } else if (strcmp(symbol, "tDS") == 0 || strcmp(symbol, "tDH") == 0) {
    pulse(LCDV_XSCL, at - US, at);
    toggle(symbol[2] == 'S' ? at - t : at + t, D0);
  } else if (strcmp(symbol, "tSUE") == 0) {
    pulse(LCDV_EIO, 10 * US, at - t);
    pulse(LCDV_XSCL, at - US, at);
  } else if (strcmp(symbol, "tLD") == 0) {
    clocks(at - 19 * US - US / 2, 20);
    pulse(LCDV_LP, at + t, at + US);
  } else if (strcmp(symbol, "tWLH") == 0) {
    pulse(LCDV_LP, at, at + t);
  } else {
    pulse(LCDV_LP, at - US, at);
    if (strcmp(symbol, "tLH") == 0) {
      pulse(LCDV_XSCL, at - US / 2, at + t);
    } else if (strcmp(symbol, "tWLL") == 0) {
      pulse(LCDV_LP, at + t, at + t + US);
    } else if (strcmp(symbol, "tYDS") == 0) {
      pulse(LCDV_YD, 10 * US, at - t);
    } else {
      pulse(LCDV_YD, at + t, at + 2 * US);
    }
  }
}

Test(stream_bus, every_minimum_passes_at_its_limit_and_fails_1_ps_short) {
  static const int supplies_mv[] = {5000, 3000};
  static const struct {
    const char *symbol;
    lcdv_time ns[2];
  } limits[] = {{"tC", {150, 250}}, {"tWCH", {30, 70}},    {"tWCL", {30, 70}}, {"tDS", {20, 50}},
                {"tDH", {15, 50}},  {"tLD", {10, 80}},     {"tLH", {70, 140}}, {"tWLH", {40, 75}},
                {"tSUE", {35, 50}}, {"tWLL", {600, 1200}}, {"tYDS", {40, 80}}, {"tYDH", {40, 80}}};
  for (size_t grade = 0; grade < LCDV_COUNT(supplies_mv); grade++) {
    for (size_t i = 0; i < LCDV_COUNT(limits); i++) {
      const char *symbol = limits[i].symbol;
      probe(symbol, limits[i].ns[grade] * LCDV_NS);
      cr_expect_str_eq(play(supplies_mv[grade], (lcdv_board){0}, 0), "", "%s at its limit", symbol);
      probe(symbol, limits[i].ns[grade] * LCDV_NS - 1);
      cr_expect_str_eq(play(supplies_mv[grade], (lcdv_board){0}, 0), text_of("%s:error", symbol),
                       "%s short of its limit", symbol);
    }
    lcdv_margin margins[LCDV_MAX_MARGINS];
    cr_assert_eq(lcdv_display_margins(display, margins), LCDV_COUNT(limits) + 1, "and tDF");
  }
}

Test(stream_bus, a_finding_names_the_pins_between_which_the_datasheet_measures) {
  static const struct {
    const char *symbol;
    uint32_t from, to;
  } spans[] = {
      {"tC", LCDV_XSCL, LCDV_XSCL}, {"tWCH", LCDV_XSCL, LCDV_XSCL}, {"tWCL", LCDV_XSCL, LCDV_XSCL},
      {"tDS", D0, LCDV_XSCL},       {"tDH", LCDV_XSCL, D0},         {"tLD", LCDV_XSCL, LCDV_LP},
      {"tLH", LCDV_LP, LCDV_XSCL},  {"tWLH", LCDV_LP, LCDV_LP},     {"tSUE", LCDV_EIO, LCDV_XSCL},
      {"tWLL", LCDV_LP, LCDV_LP},   {"tYDS", LCDV_YD, LCDV_LP},     {"tYDH", LCDV_LP, LCDV_YD}};
  const uint32_t other_data_lines = 0x0E;
  for (size_t i = 0; i < LCDV_COUNT(spans); i++) {
    probe(spans[i].symbol, 8 * LCDV_NS);
    play_exact();
    const lcdv_finding *finding =
        lcdv_finding_named(lcdv_display_findings(display), spans[i].symbol);
    cr_assert_not_null(finding, "%s", spans[i].symbol);
    cr_expect_eq(finding->from_pins & ~other_data_lines, spans[i].from, "%s", spans[i].symbol);
    cr_expect_eq(finding->to_pins & ~other_data_lines, spans[i].to, "%s", spans[i].symbol);
  }
}

static const char *move_fr(int vdd_mv, lcdv_time skew, bool scan_goes_on) {
  start_frame();
  pulse(LCDV_LP, 49 * US, 50 * US);
  toggle(50 * US + skew, LCDV_FR);
  if (scan_goes_on) {
    pulse(LCDV_LP, 99 * US, 100 * US);
  }
  return play(vdd_mv, (lcdv_board){0}, 0);
}

Test(stream_bus, fr_changes_within_300_ns_on_either_side_of_lp) {
  for (int vdd_mv = 3000; vdd_mv <= 5000; vdd_mv += 2000) {
    for (int side = -1; side <= 1; side += 2) {
      for (int goes_on = 0; goes_on < 2; goes_on++) {
        cr_expect_str_eq(move_fr(vdd_mv, side * 300 * LCDV_NS, goes_on), "");
        cr_assert_str_eq(move_fr(vdd_mv, side * (300 * LCDV_NS + 1), goes_on), "tDF:error");
        ASSERT_CONTAINS(lcdv_display_findings(display)->items[0].message,
                        "300.001 ns from the nearest falling LP; at most 300 ns");
      }
    }
  }
}

Test(stream_bus, a_clock_that_falls_while_lp_is_high_is_a_negative_tld) {
  start_frame();
  clocks(10 * US, 20);
  pulse(LCDV_LP, 29 * US, 30 * US);
  cr_assert_str_eq(play_exact(), "tLD:error");
  cr_assert_eq(lcdv_display_findings(display)->items[0].measured, -US / 2);
}

static const char *send_line(int count, lcdv_board board, uint32_t unknown) {
  start_frame();
  clocks(10 * US, count);
  pulse(LCDV_LP, 80 * US, 81 * US);
  return play(5000, board, unknown);
}

static lcdv_byte stored(int row, int nibble) {
  const lcdv_model *model = lcdv_display_model(display, 0);
  lcdv_byte byte;
  cr_assert(model->part->family->cell(model, LCDV_DISPLAY_RAM, row, nibble, &byte));
  return byte;
}

Test(stream_bus, a_line_has_20_clocks_for_each_chip) {
  cr_assert_str_eq(send_line(19, (lcdv_board){0}, 0), "short-line:error");
  cr_assert_eq(stored(1, 0).known, 0xF0);
  cr_assert_str_eq(send_line(21, (lcdv_board){0}, 0), "long-line:warning");
  cr_assert_eq(stored(1, 19).known, 0xFF);
  cr_assert_str_eq(send_line(60, (lcdv_board){0}, 0), "");
  cr_assert_str_eq(send_line(20, (lcdv_board){.chips = 2}, 0), "short-line:error");
}

Test(stream_bus, clocks_count_only_while_the_enable_is_low) {
  pulse(LCDV_EIO, 5 * US, 17 * US);
  toggle(17 * US, D0);
  cr_assert_str_eq(send_line(27, (lcdv_board){0}, 0), "");
  cr_assert_eq(stored(1, 0).value, 1);
}

Test(stream_bus, an_unknown_pin_is_a_finding_and_leaves_unknown_dots) {
  cr_assert_str_eq(send_line(20, (lcdv_board){0}, D0), "unknown-level:error");
  cr_assert_eq(stored(1, 0).known, 0xFE);
}

Test(stream_bus, a_capture_may_begin_in_mid_line) {
  for (lcdv_start start = LCDV_START_POWER_ON; start <= LCDV_START_UNKNOWN; start++) {
    clocks(US, 7);
    pulse(LCDV_LP, 10 * US, 11 * US);
    cr_assert_str_eq(play(5000, (lcdv_board){.start = start}, 0),
                     start == LCDV_START_UNKNOWN ? "" : "short-line:error no-frame-start:warning");
  }
}

static const char *scan(int frames, int lines, bool alternates) {
  for (int line = 0; line <= frames * lines; line++) {
    lcdv_time time = (line + 1) * 10 * US;
    pulse(line % lines == 0 ? LCDV_LP | LCDV_YD : LCDV_LP, time, time + US);
    if (line % lines == 0) {
      edges[edge_count - 1].pins = LCDV_LP | (alternates ? LCDV_FR : 0);
      toggle(time + 2 * US, LCDV_YD);
    }
  }
  return play_exact();
}

Test(stream_bus, a_frame_has_64_to_200_lines) {
  cr_assert_str_eq(scan(1, 63, true), "frame-length:warning");
  cr_assert_str_eq(scan(1, 64, true), "");
  cr_assert_str_eq(scan(1, 200, true), "");
  cr_assert_str_eq(scan(1, 201, true), "frame-length:warning");
}

Test(stream_bus, fr_must_keep_alternating) {
  cr_assert_str_eq(scan(5, 64, true), "");
  cr_assert_str_eq(scan(2, 64, false), "");
  cr_assert_str_eq(scan(3, 64, false), "polarity-stuck:warning");
}

Test(stream_bus, a_clock_that_turns_unknown_after_the_first_nibble_is_an_error) {
  static const uint32_t clock_pins[] = {LCDV_XSCL, LCDV_LP};
  const lcdv_part *part = lcdv_part_named("s1d15700");
  for (size_t i = 0; i < LCDV_COUNT(clock_pins); i++) {
    lcdv_display *chip = keep(lcdv_display_new(&(lcdv_display_setup){
        .board = {part, LCDV_BUS_STREAM, lcdv_timing_for(part, LCDV_BUS_STREAM, 5000)},
        .wired = LCDV_ALL_PINS}));
    for (int step = 0; step < 4; step++) {
      lcdv_display_pins(chip, &(lcdv_pin_event){.time = step * US,
                                                .level = step == 1 ? LCDV_XSCL : 0,
                                                .unknown = step == 3 ? clock_pins[i] : 0});
      const lcdv_finding *finding =
          lcdv_finding_named(lcdv_display_findings(chip), "unknown-level");
      cr_assert_eq(finding != NULL && finding->severity == LCDV_ERROR, step == 3);
    }
  }
}

Test(stream_bus, each_unknown_pin_that_an_edge_takes_is_named) {
  static const uint32_t pins[] = {1, 2, 4, 8, LCDV_EIO, LCDV_YD, LCDV_FR, LCDV_DOFF, LCDV_SHL};
  for (size_t i = 0; i < LCDV_COUNT(pins); i++) {
    ASSERT_CONTAINS(send_line(20, (lcdv_board){0}, pins[i]), "unknown-level:error");
    cr_expect_str_eq(
        lcdv_finding_named(lcdv_display_findings(display), "unknown-level")->message,
        text_of("%s is unknown (X) as %s falls", lcdv_pin_name(pins[i]), i < 5 ? "XSCL" : "LP"));
  }
}

Test(stream_bus, the_picture_has_the_lines_of_the_frame_within_the_chips_64_to_200) {
  static const int heights[][2] = {{1, 64}, {63, 64}, {65, 65}, {199, 199}, {201, 200}};
  static lcdv_picture grid;
  for (size_t i = 0; i < LCDV_COUNT(heights); i++) {
    scan(1, heights[i][0], true);
    lcdv_display_grid(display, &grid);
    cr_expect_eq(grid.height, heights[i][1], "%d lines give %d", heights[i][0], grid.height);
  }
}
