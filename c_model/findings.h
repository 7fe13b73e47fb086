// What went wrong in a run: one finding for each rule, with its count and its first occurrence.
#ifndef C_MODEL_FINDINGS_H
#define C_MODEL_FINDINGS_H

#include "c_model/timing.h"

typedef enum { LCDV_TIMING, LCDV_PROTOCOL, LCDV_MISMATCH } lcdv_kind;
typedef enum { LCDV_UNRESOLVED, LCDV_WARNING, LCDV_ERROR } lcdv_severity;

// A named rule. Timing rules are not listed this way: each is a row of an AC table.
typedef struct {
  const char *name; // lower case with hyphens; scripts depend on it
  lcdv_kind kind;
  lcdv_severity severity;
  const char *meaning;  // a few words
  bool is_beyond_doubt; // it stands whatever edges a capture has missed
} lcdv_rule;

typedef struct {
  const lcdv_rule *rules;
  size_t count;
} lcdv_rules;

// A line of a stimulus file. `file` is NULL where the traffic has no such source.
typedef struct {
  const char *file;
  uint32_t line;
} lcdv_origin;

enum { LCDV_MAX_FINDINGS = 96, LCDV_MAX_EDGES = 24, LCDV_MESSAGE_SIZE = 400 };

typedef struct {
  char rule[40];
  const char *meaning;
  lcdv_kind kind;
  lcdv_severity severity; // the worst seen; the count and the details are those of that severity
  uint64_t count;
  lcdv_time time; // of the first occurrence, which everything below describes
  char message[LCDV_MESSAGE_SIZE];
  char during[64]; // the transfer in flight, "AF display on/off"; empty if there is none
  lcdv_origin origin;

  bool has_measurement;
  lcdv_time measured;
  lcdv_time limit;
  lcdv_time resolving_period; // unresolved: a sample period that should decide it

  // For a timing diagram: the interval runs from an edge of `from_pins` at `from` to one of
  // `to_pins` at `from + measured`, and `edges` are the pin events around it, oldest first.
  lcdv_time from;
  uint32_t from_pins, to_pins;
  lcdv_pin_event edges[LCDV_MAX_EDGES];
  size_t edge_count;

  bool is_beyond_doubt;
  bool awaits_transfer; // `during` and `origin` are filled in when the transfer completes
} lcdv_finding;

// A transfer that may turn out to have been at fault only later in the run.
typedef struct {
  lcdv_time time;
  char during[64];
  lcdv_origin origin;
  bool awaits_transfer;
} lcdv_bookmark;

typedef struct {
  lcdv_finding items[LCDV_MAX_FINDINGS]; // in order of first occurrence
  size_t count;
  lcdv_bookmark bookmark;
  bool any_awaits_transfer;
  bool in_doubt;       // the capture may have missed edges, so protocol findings are unresolved
  bool state_in_doubt; // whole transfers went unseen, so warnings and mismatches are unresolved
  // Called at every occurrence. The finding still describes the first.
  void (*on_occurrence)(void *context, const lcdv_finding *finding, lcdv_time time);
  void *context;
} lcdv_findings;

typedef enum { LCDV_MET, LCDV_UNDECIDED, LCDV_BROKEN } lcdv_verdict;

// Judges an interval against a minimum. Both of its ends are good to one sample, so the true
// interval lies strictly within one `sample_period` of `measured`. Exact traces have period 0.
static inline lcdv_verdict lcdv_judge(lcdv_time measured, lcdv_time minimum,
                                      lcdv_time sample_period) {
  if (measured - sample_period >= minimum) {
    return LCDV_MET;
  }
  return measured + sample_period <= minimum ? LCDV_BROKEN : LCDV_UNDECIDED;
}

// The end of a capture has shown that it may lack strobes, which puts in doubt what was found.
// Strobes that ran together also make an address seem to change inside one.
void lcdv_findings_doubt(lcdv_findings *findings, bool strobes_ran_together);

// Counts one occurrence. The message names the cause and, where it can, the cure. Returns the
// finding if this occurrence is the one that it describes, for the caller to add to; else NULL.
// `findings` may be NULL, as it is for the reference model.
LCDV_PRINTF(4)
lcdv_finding *lcdv_report(lcdv_findings *findings, const lcdv_rule *rule, lcdv_time time,
                          const char *format, ...);

// Reports `rule` if the wait that ended at `time` is short of `minimum`; as unresolved if the
// sample period cannot tell. Returns the verdict.
LCDV_PRINTF(7)
lcdv_verdict lcdv_report_if_short(lcdv_findings *findings, const lcdv_rule *rule, lcdv_time time,
                                  lcdv_time measured, lcdv_time minimum, lcdv_time sample_period,
                                  const char *format, ...);

// The steps of a report, for a caller that describes the finding itself: count the occurrence,
// and if that returns the finding, fill it in and announce it.
lcdv_finding *lcdv_count(lcdv_findings *findings, const lcdv_rule *rule, lcdv_time time);
void lcdv_set_measurement(lcdv_finding *finding, lcdv_time measured, lcdv_time limit);
void lcdv_announce(const lcdv_findings *findings, const lcdv_finding *finding, lcdv_time time);

// Names the transfer in flight on one finding, or on every finding that still awaits one.
void lcdv_finding_label(lcdv_finding *finding, const char *during, lcdv_origin origin);
void lcdv_findings_label(lcdv_findings *findings, const char *during, lcdv_origin origin);
// For a finding that is about no transfer, so that none that follows labels it. Takes NULL.
void lcdv_finding_place(lcdv_finding *finding, lcdv_origin origin);

// Bookmarks the transfer in flight, and later makes a finding describe that transfer. The first
// takes NULL for `findings`, the second for `finding`.
void lcdv_set_bookmark(lcdv_findings *findings, lcdv_time time);
void lcdv_blame_bookmark(const lcdv_findings *findings, lcdv_finding *finding);

const lcdv_finding *lcdv_finding_named(const lcdv_findings *findings, const char *rule);

const char *lcdv_kind_name(lcdv_kind kind);
const char *lcdv_severity_name(lcdv_severity severity);

#endif
