// The rules of the scoreboard and of a stimulus file's expectations.
#ifndef BENCH_COSIM_RULES_H
#define BENCH_COSIM_RULES_H

#include "c_model/findings.h"

typedef enum {
  RULE_TRANSFER,
  RULE_READ_DATA,
  RULE_REGISTER,
  RULE_RAM,
  RULE_PICTURE,
  RULE_TIME_OUT,
  RULE_EXPECT_READ,
  RULE_EXPECT_STATUS,
  RULE_EXPECT_RAM,
  RULE_EXPECT_DOT,
  RULE_EXPECT_TEXT,
  RULE_EXPECT_REGISTER,
  SCOREBOARD_RULE_COUNT
} scoreboard_rule;

extern const lcdv_rule scoreboard_rules[SCOREBOARD_RULE_COUNT];

// Reports a rule at a line of the stimulus, with no transfer in flight.
LCDV_PRINTF(5)
void report_at(lcdv_findings *findings, scoreboard_rule rule, lcdv_time time, lcdv_origin origin,
               const char *format, ...);

#endif
