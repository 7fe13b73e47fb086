#include "c_model/bus/reset.h"

#include "c_model/bus/rules.h"

enum { MODE_PINS = LCDV_SR1 | LCDV_SR2 };

void lcdv_reset_start(lcdv_reset *reset, lcdv_checker *checker, uint32_t wired) {
  const lcdv_board *board = checker->board;
  bool needs_none = board->part->reset == LCDV_RESET_NONE || board->start == LCDV_START_INITIALISED;
  *reset = (lcdv_reset){.checker = checker,
                        .pins = wired & (LCDV_RES | MODE_PINS),
                        .rest_levels = lcdv_part_rest_levels(board->part, board->bus),
                        .is_watching = !needs_none,
                        .absence_is_judged = needs_none,
                        .asserted_at = LCDV_LONG_AGO,
                        .released_at = LCDV_LONG_AGO,
                        .first_access = LCDV_NEVER};
}

static lcdv_finding *measure(lcdv_reset *reset, lcdv_quantity quantity, lcdv_interval interval) {
  return lcdv_checker_alarms(reset->checker, quantity, LCDV_WRITING, interval.from, interval.to)
             ? lcdv_checker_judge(reset->checker, quantity, LCDV_WRITING, &interval)
             : NULL;
}

static void measure_pulse(lcdv_reset *reset) {
  lcdv_finding *finding =
      measure(reset, LCDV_RESET_WIDTH,
              (lcdv_interval){reset->asserted_at, reset->released_at, reset->pins, reset->pins});
  if (finding != NULL) {
    lcdv_finding_label(finding, "", (lcdv_origin){0});
  }
  reset->first_pulse_waits = false;
}

bool lcdv_reset_pins(lcdv_reset *reset, const lcdv_pin_event *now, bool is_first) {
  const lcdv_board *board = reset->checker->board;
  uint32_t away = (now->level ^ reset->rest_levels) & reset->pins;
  bool is_active = (away & LCDV_RES) || ((away & MODE_PINS) && !(now->level & MODE_PINS));
  reset->selects_other_bus =
      board->part->reset == LCDV_RESET_PICKS_BUS ? is_active : away != 0 && !is_active;
  reset->is_watching = true;
  if (is_active == reset->is_active) {
    return false;
  }
  reset->is_active = is_active;
  if (is_active) {
    bool is_timed = !is_first || board->start == LCDV_START_POWER_ON;
    reset->asserted_at = is_timed ? now->time : LCDV_LONG_AGO;
    reset->pulse_began_with_trace = is_first;
    reset->first_pulse_waits = false;
    return true;
  }
  reset->was_pulsed = true;
  if (is_first) { // it ended within a gap in the trace
    reset->released_at = LCDV_LONG_AGO;
    return true;
  }
  reset->released_at = now->time;
  reset->first_pulse_waits = true;
  if (!reset->pulse_began_with_trace) {
    measure_pulse(reset);
  }
  return true;
}

void lcdv_reset_note_pulse(lcdv_reset *reset) {
  reset->was_pulsed = true;
}

static void judge_absence(lcdv_reset *reset) {
  const lcdv_board *board = reset->checker->board;
  bool is_due = !reset->absence_is_judged && !reset->was_pulsed && !reset->is_active;
  bool from_power_on = board->start == LCDV_START_POWER_ON;
  const char *pin = board->part->reset == LCDV_RESET_MODE_PINS ? "SR1 and SR2" : "RES";
  lcdv_finding *finding = NULL;
  if (is_due && !reset->was_commanded) {
    finding = lcdv_report(
        reset->checker->findings, &lcdv_bus_rules[LCDV_RULE_NO_RESET], reset->first_access,
        "no reset before the first command: neither a pulse on %s nor the reset command, so the "
        "chip may start in any state%s",
        pin,
        from_power_on ? "" : "; if it was set up before the capture began, give --initialised");
  } else if (is_due && from_power_on && reset->pins != 0) {
    finding = lcdv_report(reset->checker->findings, &lcdv_bus_rules[LCDV_RULE_COMMAND_RESET_ONLY],
                          reset->first_access,
                          "no pulse on %s since power-on: the datasheet asks for one, and the "
                          "reset command does not stand in for it",
                          pin);
  }
  if (finding != NULL) {
    lcdv_finding_label(finding, "", (lcdv_origin){0});
  }
  reset->absence_is_judged = true;
}

static void report_other_bus(const lcdv_reset *reset, lcdv_time time) {
  const lcdv_board *board = reset->checker->board;
  const lcdv_rule *rule = &lcdv_bus_rules[LCDV_RULE_WRONG_BUS];
  bool is_8080 = board->bus == LCDV_BUS_8080;
  if (board->part->reset == LCDV_RESET_PICKS_BUS) {
    lcdv_report(reset->checker->findings, rule, time,
                "RES is %s, and that level selects the %s bus; for %s cycles RES must rest %s",
                is_8080 ? "high" : "low", is_8080 ? "6800" : "8080", lcdv_bus_name(board->bus),
                is_8080 ? "low and pulse high" : "high and pulse low");
  } else {
    lcdv_report(reset->checker->findings, rule, time,
                "SR1 and SR2 select another bus; for %s they must be %d and %d",
                lcdv_bus_name(board->bus), (reset->rest_levels & LCDV_SR1) != 0,
                (reset->rest_levels & LCDV_SR2) != 0);
  }
}

// Returns whether later cycles may still fall within the reset time.
static bool check_recovery(lcdv_reset *reset, const lcdv_cycle *cycle) {
  const lcdv_board *board = reset->checker->board;
  lcdv_time needed = lcdv_timing_required(&board->timing, LCDV_RESET_TIME, LCDV_WRITING);
  if (reset->is_active || (cycle->start < reset->released_at && needed == 0)) {
    lcdv_report(reset->checker->findings, &lcdv_bus_rules[LCDV_RULE_ACCESS_IN_RESET], cycle->start,
                "the chip is held in reset and ignores this transfer: end the reset first");
    return true;
  }
  const uint32_t strobes = LCDV_WR | LCDV_RD | LCDV_E | LCDV_SCL;
  measure(reset, LCDV_RESET_TIME,
          (lcdv_interval){reset->released_at, cycle->start, reset->pins,
                          strobes & lcdv_part_pins(board->part, board->bus, 1)});
  return cycle->start - reset->released_at < needed + board->sample_period;
}

void lcdv_reset_check_cycle(lcdv_reset *reset, const lcdv_cycle *cycle, const lcdv_effect *effect) {
  if (reset->selects_other_bus) {
    report_other_bus(reset, cycle->start);
    return;
  }
  if (cycle->access == LCDV_STATUS_READ) {
    return; // polling the reset flag is how a host may wait
  }
  if (reset->first_pulse_waits) {
    measure_pulse(reset);
  }
  reset->first_access = lcdv_earlier(reset->first_access, cycle->start);
  reset->was_commanded |= effect->command != NULL && effect->command->purpose == LCDV_FOR_RESET;
  if (effect->access == LCDV_DATA_WRITE) {
    judge_absence(reset);
  }
  reset->is_watching =
      check_recovery(reset, cycle) || !(reset->absence_is_judged || reset->was_pulsed);
}

void lcdv_reset_finish(lcdv_reset *reset) {
  if (reset->first_access != LCDV_NEVER) {
    judge_absence(reset);
  }
}
