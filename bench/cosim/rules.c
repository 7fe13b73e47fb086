#include "bench/cosim/rules.h"

#include <stdarg.h>
#include <stdio.h>

#define MISMATCH(name, meaning)                                                                    \
  { name, LCDV_MISMATCH, LCDV_ERROR, meaning }

const lcdv_rule scoreboard_rules[SCOREBOARD_RULE_COUNT] = {
    [RULE_TRANSFER] = MISMATCH("transfer", "the chip did not receive what was sent"),
    [RULE_READ_DATA] = MISMATCH("read-data", "the master read other data than the reference"),
    [RULE_REGISTER] = MISMATCH("state-register", "a register differs from the reference"),
    [RULE_RAM] = MISMATCH("state-ram", "the RAM differs from the reference"),
    [RULE_PICTURE] = MISMATCH("state-picture", "the picture differs from the reference"),
    [RULE_TIME_OUT] = {"time-out", LCDV_PROTOCOL, LCDV_ERROR, "the bus master hangs"},
    [RULE_EXPECT_READ] = MISMATCH("expect-read", "a read is not as expected"),
    [RULE_EXPECT_STATUS] = MISMATCH("expect-status", "the status is not as expected"),
    [RULE_EXPECT_RAM] = MISMATCH("expect-ram", "the RAM is not as expected"),
    [RULE_EXPECT_DOT] = MISMATCH("expect-dot", "a dot is not as expected"),
    [RULE_EXPECT_TEXT] = MISMATCH("expect-text", "the text is not as expected"),
    [RULE_EXPECT_REGISTER] = MISMATCH("expect-register", "a register is not as expected"),
};

void report_at(lcdv_findings *findings, scoreboard_rule rule, lcdv_time time, lcdv_origin origin,
               const char *format, ...) {
  lcdv_finding *finding = lcdv_count(findings, &scoreboard_rules[rule], time);
  if (finding == NULL) {
    return;
  }
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(finding->message, sizeof finding->message, format, arguments);
  va_end(arguments);
  lcdv_finding_label(finding, "", origin);
  lcdv_announce(findings, finding, time);
}
