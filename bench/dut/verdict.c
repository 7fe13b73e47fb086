#include "bench/dut/verdict.h"

#include <stdlib.h>
#include <string.h>

enum { OPEN_INPUT, DESIGN_ERROR, BLANK_GLASS };

static const lcdv_rule rules[] = {
    [OPEN_INPUT] = {"open-input", LCDV_PROTOCOL, LCDV_WARNING,
                    "an input of the design is left open"},
    [DESIGN_ERROR] = {"design-error", LCDV_PROTOCOL, LCDV_ERROR,
                      "the design itself reported an error"},
    [BLANK_GLASS] = {"blank-glass", LCDV_PROTOCOL, LCDV_WARNING,
                     "the run ends with nothing on the glass"},
};

const lcdv_rules design_rules = {rules, LCDV_COUNT(rules)};

static const char *open_inputs_text(const harness *board) {
  text_list open = harness_open_inputs(board);
  return open.count == 0
             ? NULL
             : TEXT("nothing drives %.280s, which stay%s at 0%s; use --clock, --reset or --set",
                    list_joined(open, ", "), open.count == 1 ? "s" : "",
                    board->ports.ignore_case ? " or the default" : "");
}

static void report(testbench *bench, int rule, lcdv_time time, const char *message) {
  lcdv_finding *finding =
      lcdv_report(lcdv_display_findings(bench->display), &rules[rule], time, "%s", message);
  if (finding != NULL) {
    finding->awaits_transfer = false;
  }
}

static bool glass_is_blank(lcdv_display *display) {
  lcdv_picture *seen = allocate(sizeof *seen);
  lcdv_display_picture(display, seen);
  bool has_dots = false;
  for (int y = 0; y < seen->height; y++) {
    for (int x = 0; x < seen->width; x++) {
      has_dots |= seen->dots[y][x] != LCDV_DOT_OFF;
    }
  }
  free(seen);
  return !has_dots;
}

// Legal traffic that stops early breaks no other rule, yet a blank display is what the user fears.
static void check_glass(testbench *bench) {
  if (!bench->expects_picture && lcdv_display_transfers(bench->display) != 0 &&
      glass_is_blank(bench->display)) {
    report(bench, BLANK_GLASS, bench->link.end_time,
           TEXT("the display is off, or no dot is set; if the design had more to send, raise %s",
                bench->stopped == BUS_IS_IDLE ? "--until-idle" : "--for"));
  }
}

static void note_ending(testbench *bench) {
  const sim_link *link = &bench->link;
  const char *cause = link->ending == LINK_FINISHED        ? ", when the design ended it"
                      : link->ending == LINK_DESIGN_ERROR  ? ", when the design reported an error"
                      : bench->stopped == BUS_IS_IDLE      ? ", with the bus idle"
                      : bench->stopped == PICTURE_APPEARED ? ", with the expected picture showing"
                      : bench->limits.until_idle != 0      ? ", before the bus fell idle"
                                                           : "";
  if (lcdv_display_transfers(bench->display) != 0) {
    session_note(bench->report, "the run ended at %s%s; the last transfer was at %s",
                 lcdv_time_text(link->end_time).text, cause,
                 lcdv_time_text(lcdv_display_last_transfer_time(bench->display)).text);
  }
  if (bench->board->data == DATA_SPLIT && !bench->board->has_enable && !bench->data_has_floated) {
    session_note(bench->report, "with no --pin d_oe, the data bus is taken as released in every "
                                "read, so contention was not checked");
  }
  text_list undriven = bench->board->ports.undriven_inside;
  if (undriven.count != 0) {
    session_note(bench->report,
                 "Verilator takes what is not driven as 0, in %.200s; --sim icarus shows whether "
                 "that reaches a pin",
                 list_joined(undriven, ", "));
  }
  if (link->has_delays) {
    session_note(bench->report, "the design has # delays, which count here but not in synthesis");
  }
  if (link->has_delays && link->wraps_delays) {
    session_note(bench->report, "this Verilator may cut short a single delay of over 4.29 ms; if "
                                "the design has one, use --sim icarus");
  }
  const lcdv_ac_row *width = lcdv_display_board(bench->display)->timing.rows[LCDV_RESET_WIDTH][0];
  if (width != NULL && bench->board->reset_time != 0 &&
      lcdv_finding_named(lcdv_display_findings(bench->display), width->symbol) != NULL) {
    session_note(bench->report, "--reset was active for %s; if RES follows it, give --reset-time",
                 lcdv_time_text(bench->board->reset_time).text);
  }
}

static const char *pin_names(uint32_t pins) {
  text_list names = {0};
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    if (pins >> bit & 1) {
      list_add(&names, lcdv_pin_name(UINT32_C(1) << bit));
    }
  }
  return list_joined(names, " ");
}

// Sentences on why no transfer came.
static text_list explain_silence(const testbench *bench) {
  const harness *board = bench->board;
  const sim_link *link = &bench->link;
  text_list causes = {0};
  uint32_t control = board->driven & ~(uint32_t)LCDV_D;
  uint32_t unknown = bench->pins.unknown & ~bench->pins.floating & control;
  if (link->ending == LINK_FINISHED) {
    list_add(&causes,
             TEXT("the design ended the simulation at %s", lcdv_time_text(link->end_time).text));
  }
  if (unknown != 0) {
    list_add(&causes, TEXT("still unknown (X or U) at the end: %s. Some register has no reset or "
                           "initial value%s",
                           pin_names(unknown),
                           board->ports.ignore_case ? "" : "; --zero-init starts those at 0"));
  } else if ((bench->seen_high & bench->seen_low & board->driven) == 0) {
    list_add(&causes, TEXT("no pin moved in %s. Check the level of --reset, a start input (--set), "
                           "a PLL (--pll), and whether --for outlasts the design's power-on wait",
                           lcdv_time_text(link->end_time).text));
  } else if ((control & ~(bench->seen_high & bench->seen_low)) != 0) {
    list_add(&causes, TEXT("these pins never moved in %s: %s", lcdv_time_text(link->end_time).text,
                           pin_names(control & ~(bench->seen_high & bench->seen_low))));
  }
  if (board->clock_count == 0) {
    list_add(&causes, "no --clock was given");
  }
  return causes;
}

bool conclude_run(testbench *bench, failure *why) {
  const sim_link *link = &bench->link;
  progress_end(&bench->meter);
  if (link->ending == LINK_FAILED) {
    session_abandon(bench->report);
    return fail(why, "the simulation failed at %s: %s", lcdv_time_text(link->end_time).text,
                link->message);
  }
  const char *open = open_inputs_text(bench->board);
  if (open != NULL) {
    report(bench, OPEN_INPUT, 0, open);
  }
  if (link->ending == LINK_DESIGN_ERROR) {
    lcdv_time time = link->error_time != 0 ? link->error_time : link->end_time;
    report(bench, DESIGN_ERROR, lcdv_earlier(time, link->end_time), link->message);
  }
  check_glass(bench);
  note_ending(bench);
  text_list causes = {0};
  if (lcdv_display_transfers(bench->display) == 0) {
    causes = explain_silence(bench);
  }
  for (size_t i = 0; i < causes.count; i++) {
    session_note(bench->report, "%s", causes.items[i]);
  }
  if (session_finish(bench->report, link->end_time, why)) {
    return true;
  }
  if (open != NULL && causes.count != 0) {
    fail_append(why, "\n  %s", open);
  }
  return false;
}
