// Phrases that the text, JUnit and HTML reports share. They are unescaped.
#ifndef BENCH_REPORT_FORMAT_WORDING_H
#define BENCH_REPORT_FORMAT_WORDING_H

#include "bench/report/result.h"
#include "bench/text/escape.h"

typedef struct {
  char text[LCDV_MESSAGE_SIZE];
} phrase;

phrase board_phrase(const run_result *result); // "s1d15605, 8080 bus, 3.3 V, verilator at 50 MHz"
phrase tally_phrase(const run_result *result); // "1071 transfers, 1 error, 2 warnings"

// The lines of a character part between bars, each with its line break, then any that it hides.
void put_screen_text(FILE *out, escaping how, const run_result *result);

phrase command_phrase(const lcdv_effect *effect); // its name without its byte

const char *finding_label(const judged_finding *finding); // "error", "expected warning"
phrase finding_headline(const lcdv_finding *finding);     // the meaning, measured and required
const char *finding_detail(const lcdv_finding *finding);  // the message, if it says more
phrase finding_when(const lcdv_finding *finding);   // "first at 5 us, during data 7F; 3 times"
phrase finding_remedy(const lcdv_finding *finding); // the sample rate that decides it, or empty
double finding_resolving_hertz(const lcdv_finding *finding); // 0 unless it is unresolved

lcdv_text slack_text(lcdv_time slack); // "+20 ns"
// A limit that is a maximum is kept negated, and so is the worst value. These undo that.
lcdv_text limit_text(lcdv_time limit); // "40 ns", "max 1 us"
lcdv_text worst_text(lcdv_time worst, lcdv_time limit);
// "broken", "unresolved", "waived" or "".
const char *margin_remark(const run_result *result, const lcdv_margin *margin);
phrase unmeasured_phrase(const run_result *result); // the rules that the traffic never reached

phrase reach_phrase(const sweep_reach *reach); // "20 ns, then tDS8"
phrase clock_phrase(const sweep_clock *clock); // "62.5 MHz, then tCYC8"
phrase sweep_caveat(const run_result *result); // what the sweep leaves out, or empty

#endif
