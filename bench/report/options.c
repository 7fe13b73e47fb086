#include "bench/report/options.h"

static const cli_option session_rows[] = {
    {"frame", "FILE", "save the final picture as .png or .pbm, or the whole run as .gif", cli_text,
     offsetof(session_options, frame)},
    {"expect", "FILE", "the picture that must be on the glass at the end, .png or .pbm", cli_text,
     offsetof(session_options, expect)},
    {"diff", "FILE.png", "where the difference image goes if the picture is wrong", cli_text,
     offsetof(session_options, diff)},
    {"wave", "FILE", "save an annotated .vcd or .fst, with a GTKWave view beside it", cli_text,
     offsetof(session_options, wave)},
    {"log", "FILE.stim", "save the decoded traffic as a stimulus file", cli_text,
     offsetof(session_options, log)},
    {"show", NULL, "draw the glass in the terminal", cli_switch, offsetof(session_options, show)},
    {"sweep", NULL, "find how far each pin may be early or late, and a design's highest clock",
     cli_switch, offsetof(session_options, sweep)},
};

static const cli_option report_rows[] = {
    {"json", NULL, "print the report as JSON, one line for each input", cli_switch,
     offsetof(report_options, json)},
    {"brief", NULL, "print one row for each input, and its findings", cli_switch,
     offsetof(report_options, brief)},
    {"junit", "FILE", "save the report as JUnit XML", cli_text, offsetof(report_options, junit)},
    {"html", "FILE", "save the report as one HTML page", cli_text, offsetof(report_options, html)},
    {"waive", "RULE", "ignore one rule; may be given many times", cli_texts,
     offsetof(report_options, waived)},
    {"strict", NULL, "count warnings as errors", cli_switch, offsetof(report_options, strict)},
};

const cli_group session_option_group = {"Pictures and traces", session_rows,
                                        LCDV_COUNT(session_rows)};
const cli_group report_option_group = {"The report", report_rows, LCDV_COUNT(report_rows)};

bool rule_is_waived(const report_options *options, const char *rule) {
  for (size_t i = 0; i < options->waived.count; i++) {
    if (lcdv_same_name(options->waived.items[i], rule)) {
      return true;
    }
  }
  return false;
}
