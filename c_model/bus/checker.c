#include "c_model/bus/checker.h"

#include <stdio.h>

void lcdv_checker_start(lcdv_checker *checker, const lcdv_board *board, lcdv_findings *findings) {
  checker->board = board;
  checker->findings = findings;
  for (lcdv_quantity quantity = 0; quantity < LCDV_QUANTITY_COUNT; quantity++) {
    for (lcdv_direction way = LCDV_WRITING; way <= LCDV_READING; way++) {
      const lcdv_ac_row *row = board->timing.rows[quantity][way];
      bool is_checked = row != NULL && lcdv_row_is_checked(row);
      checker->gauges[quantity][way] =
          (lcdv_gauge){.alarm = is_checked ? LCDV_TIME_MAX : INT64_MIN, .worst = LCDV_NEVER};
    }
  }
}

static void add_edge(lcdv_finding *finding, const lcdv_pin_event *event) {
  lcdv_pin_event *edge = &finding->edges[finding->edge_count++];
  *edge = *event;
  edge->level &= ~edge->unknown;
}

void lcdv_checker_illustrate(lcdv_checker *checker, lcdv_finding *finding,
                             const lcdv_interval *interval) {
  finding->from = interval->from;
  finding->from_pins = interval->from_pins;
  finding->to_pins = interval->to_pins;
  uint64_t count = checker->event_count;
  for (uint64_t i = count > LCDV_HISTORY ? count - LCDV_HISTORY : 0; i < count; i++) {
    add_edge(finding, &checker->history[i % LCDV_HISTORY]);
  }
  checker->wants_later_edges = true;
}

void lcdv_checker_extend_diagrams(lcdv_checker *checker) {
  checker->wants_later_edges = false;
  for (size_t i = 0; i < checker->findings->count; i++) {
    lcdv_finding *finding = &checker->findings->items[i];
    if (finding->edge_count != 0 && finding->edge_count < LCDV_MAX_EDGES) {
      add_edge(finding, &checker->history[(checker->event_count - 1) % LCDV_HISTORY]);
      checker->wants_later_edges = true;
    }
  }
}

static void word_finding(lcdv_finding *finding, lcdv_quantity quantity, lcdv_time sample_period) {
  lcdv_text measured = lcdv_time_text(finding->measured);
  lcdv_text limit = lcdv_time_text(finding->limit);
  char *text = finding->message;
  size_t size = sizeof finding->message;
  if (quantity == LCDV_POLARITY_SKEW) {
    snprintf(text, size, "FR changes %s from the nearest falling LP; at most %s is allowed",
             lcdv_time_text(-finding->measured).text, lcdv_time_text(-finding->limit).text);
  } else if (finding->severity == LCDV_UNRESOLVED) {
    snprintf(text, size, "%s is %s, give or take one sample of %s; at least %s is required",
             finding->meaning, measured.text, lcdv_time_text(sample_period).text, limit.text);
  } else if (quantity == LCDV_ACCESS_TIME) {
    snprintf(text, size, "the read strobe lasts %s, but the chip's data may take %s to appear",
             measured.text, limit.text);
  } else if (finding->severity == LCDV_WARNING) {
    snprintf(text, size,
             "%s is %s, which meets the printed minimum, but the chip may need the printed maximum "
             "of %s",
             finding->meaning, measured.text, limit.text);
  } else {
    bool is_address = quantity == LCDV_ADDRESS_SETUP || quantity == LCDV_ADDRESS_HOLD;
    snprintf(text, size, "%s is %s%s; at least %s is required", finding->meaning, measured.text,
             is_address && finding->measured < 0 ? ": it changed during the strobe" : "",
             limit.text);
  }
}

// A reset time printed as a range, with no definition, may as well be met by its minimum.
static bool meets_lower_reading(const lcdv_ac_row *row, lcdv_time longest_possible) {
  return row->quantity == LCDV_RESET_TIME && row->inferred != NULL && row->min != LCDV_NO_LIMIT &&
         row->max != LCDV_NO_LIMIT && longest_possible >= row->min;
}

lcdv_finding *lcdv_checker_judge(lcdv_checker *checker, lcdv_quantity quantity,
                                 lcdv_direction direction, const lcdv_interval *interval) {
  if (interval->from == LCDV_LONG_AGO) {
    return NULL;
  }
  const lcdv_board *board = checker->board;
  lcdv_time measured = interval->to - interval->from;
  lcdv_time limit = lcdv_timing_required(&board->timing, quantity, direction);
  lcdv_gauge *gauge = &checker->gauges[quantity][direction];
  gauge->worst = lcdv_earlier(gauge->worst, measured);
  gauge->alarm = lcdv_later(gauge->worst, limit + board->sample_period);

  lcdv_verdict verdict = lcdv_judge(measured, limit, board->sample_period);
  if (verdict == LCDV_MET) {
    return NULL;
  }
  const lcdv_ac_row *row = board->timing.rows[quantity][direction];
  // A short read strobe harms only a host that samples too early, which its pins do not show.
  bool may_be_harmless =
      quantity == LCDV_ACCESS_TIME || meets_lower_reading(row, measured + board->sample_period);
  lcdv_severity broken = may_be_harmless ? LCDV_WARNING : LCDV_ERROR;
  lcdv_rule rule = {row->symbol, LCDV_TIMING, verdict == LCDV_BROKEN ? broken : LCDV_UNRESOLVED,
                    lcdv_row_meaning(row, board->bus)};
  lcdv_time time = lcdv_later(interval->from, interval->to);
  lcdv_finding *finding = lcdv_count(checker->findings, &rule, time);
  if (finding != NULL) {
    lcdv_set_measurement(finding, measured, limit);
    word_finding(finding, quantity, board->sample_period);
    lcdv_checker_illustrate(checker, finding, interval);
    lcdv_announce(checker->findings, finding, time);
  }
  return finding;
}

// One row may feed several gauges: both directions, or both widths.
static lcdv_margin margin_of(const lcdv_checker *checker, const lcdv_ac_row *row) {
  const lcdv_timing *timing = &checker->board->timing;
  lcdv_margin margin = {.worst = LCDV_NEVER};
  for (lcdv_quantity quantity = 0; quantity < LCDV_QUANTITY_COUNT; quantity++) {
    for (lcdv_direction way = LCDV_WRITING; way <= LCDV_READING; way++) {
      if (timing->rows[quantity][way] != row) {
        continue;
      }
      const lcdv_gauge *gauge = &checker->gauges[quantity][way];
      margin.row = row;
      margin.limit = lcdv_timing_required(timing, quantity, way);
      margin.worst = lcdv_earlier(margin.worst, gauge->worst);
      margin.count += gauge->worst != LCDV_NEVER ? gauge->count : 0;
    }
  }
  return margin;
}

// Serial tables may carry rows of pins or accesses that one of their buses lacks.
static bool applies(const lcdv_ac_row *row, lcdv_bus bus) {
  bool is_address = row->quantity == LCDV_ADDRESS_SETUP || row->quantity == LCDV_ADDRESS_HOLD;
  return lcdv_row_is_checked(row) && !(is_address && bus == LCDV_BUS_SPI3);
}

size_t lcdv_checker_margins(const lcdv_checker *checker, lcdv_margin out[LCDV_MAX_MARGINS]) {
  const lcdv_timing *timing = &checker->board->timing;
  const lcdv_ac_table *tables[] = {timing->bus_table, timing->reset_table};
  size_t count = 0;
  for (size_t i = 0; i < LCDV_COUNT(tables); i++) {
    for (size_t j = 0; tables[i] != NULL && j < tables[i]->row_count; j++) {
      const lcdv_ac_row *row = &tables[i]->rows[j];
      lcdv_margin margin = margin_of(checker, row);
      if (margin.row != NULL && applies(row, checker->board->bus)) {
        out[count++] = margin;
      }
    }
  }
  return count;
}
