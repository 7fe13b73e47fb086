// Holds measured intervals against the AC table, keeps the worst of each, and remembers the latest
// pin events so that a finding can show its edges.
#ifndef C_MODEL_BUS_CHECKER_H
#define C_MODEL_BUS_CHECKER_H

#include "c_model/display.h"

typedef struct {
  lcdv_time alarm; // an interval below this is a new worst, or is not surely within the limit
  uint64_t count;
  lcdv_time worst;
} lcdv_gauge;

enum { LCDV_HISTORY = 16 };

typedef struct {
  lcdv_gauge gauges[LCDV_QUANTITY_COUNT][2]; // by lcdv_direction
  const lcdv_board *board;
  lcdv_findings *findings;
  // A ring. Unknown pins keep their last known level here.
  lcdv_pin_event history[LCDV_HISTORY];
  uint64_t event_count;
  bool wants_later_edges; // some finding's diagram still has room
} lcdv_checker;

// An interval between edges of two sets of pins. One from LCDV_LONG_AGO is not measured.
typedef struct {
  lcdv_time from, to;
  uint32_t from_pins, to_pins;
} lcdv_interval;

void lcdv_checker_start(lcdv_checker *checker, const lcdv_board *board, lcdv_findings *findings);

// The slow half of a check. Returns the finding if this is the occurrence that it describes.
lcdv_finding *lcdv_checker_judge(lcdv_checker *checker, lcdv_quantity quantity,
                                 lcdv_direction direction, const lcdv_interval *interval);

// Counts a measurement, and says whether it needs judging.
static inline bool lcdv_checker_alarms(lcdv_checker *checker, lcdv_quantity quantity,
                                       lcdv_direction direction, lcdv_time from, lcdv_time to) {
  lcdv_gauge *gauge = &checker->gauges[quantity][direction];
  gauge->count += from != LCDV_LONG_AGO;
  return __builtin_expect(to - from < gauge->alarm, 0);
}

// Gives a finding its interval and the edges around it.
void lcdv_checker_illustrate(lcdv_checker *checker, lcdv_finding *finding,
                             const lcdv_interval *interval);
// Adds the newest event to the findings that still want later edges.
void lcdv_checker_extend_diagrams(lcdv_checker *checker);

size_t lcdv_checker_margins(const lcdv_checker *checker, lcdv_margin out[LCDV_MAX_MARGINS]);

#endif
