// A digest of the decoded traffic, of bounded size: its start, its end, the rows around each
// rule's first finding, and how often each command was sent.
#ifndef BENCH_REPORT_RECORD_TRAFFIC_H
#define BENCH_REPORT_RECORD_TRAFFIC_H

#include "c_model/display.h"

typedef enum { TRAFFIC_TRANSFERS, TRAFFIC_RESET, TRAFFIC_FINDING } traffic_kind;

enum { TRAFFIC_ROW_BYTES = 16, TRAFFIC_HEAD = 250, TRAFFIC_TAIL = 100, TRAFFIC_CONTEXT = 3 };
enum { TRAFFIC_MAX_ROWS = TRAFFIC_HEAD + TRAFFIC_TAIL + 40 * (2 * TRAFFIC_CONTEXT + 1) };

// One command, a run of data or reads, or an event.
typedef struct {
  traffic_kind kind;
  lcdv_time time;
  uint64_t index; // of the row's first transfer, from 0
  uint64_t count; // of its transfers
  int chip;
  lcdv_effect effect; // of the first
  lcdv_byte bytes[TRAFFIC_ROW_BYTES];
  char event[40];
  bool pinned; // near a finding
} traffic_row;

typedef struct {
  const lcdv_part *part;
  uint64_t transfers;
  uint64_t command_counts[256]; // by row of the part's command table
  traffic_row kept[TRAFFIC_MAX_ROWS - TRAFFIC_TAIL];
  size_t kept_count;
  traffic_row tail[TRAFFIC_TAIL]; // a ring of the latest rows
  uint64_t rows;                  // ever added
  uint64_t pinned_until;
} traffic;

traffic *traffic_new(const lcdv_part *part);
void traffic_free(traffic *self);

void traffic_transfer(traffic *self, const lcdv_transfer *transfer);
void traffic_event(traffic *self, traffic_kind kind, const char *event, lcdv_time time);

// The rows that remain, in order; NULL past the last. A jump in `index` shows what was left out.
const traffic_row *traffic_row_at(const traffic *self, size_t position);

#endif
