// lcdverify check: verifies a simulator's waveform or a logic analyser's capture.
#include "bench/check/check_trace.h"

// The other files are still checked, but a CI server must not show the run as green.
static void report_unchecked(reporter *out, const char *path, const failure *why) {
  cli_print_failure(why);
  if (reporter_junit(out)) {
    junit_add_case(reporter_junit(out), &(junit_case){.group = "check",
                                                      .name = path,
                                                      .failure = "the file could not be checked",
                                                      .details = why->message});
  }
}

static int run_check(void *context, cli_list files, failure *why) {
  const check_options *options = context;
  if (files.count == 0) {
    fail(why, "check needs a file, or - for the standard input");
    return EXIT_COULD_NOT_RUN;
  }
  reporter *out = reporter_open("check", &options->report, why);
  if (!out || !reporter_expect_inputs(out, files, why) ||
      !reporter_protect(out, options->chip.part_file, why) ||
      !reporter_protect(out, options->module.rom_file, why)) {
    reporter_abandon(out);
    return EXIT_COULD_NOT_RUN;
  }
  size_t unchecked = 0;
  for (size_t i = 0; i < files.count; i++) {
    failure trouble = {{0}};
    if (!check_trace(out, options, files.items[i], &trouble)) {
      report_unchecked(out, files.items[i], &trouble);
      unchecked++;
    }
  }
  if (unchecked == files.count) {
    reporter_abandon(out);
    return EXIT_COULD_NOT_RUN;
  }
  int status = reporter_finish(out, why);
  if (unchecked > 0 && status != EXIT_COULD_NOT_RUN) {
    fail(why, "%zu of %zu files could not be checked", unchecked, files.count);
    return EXIT_COULD_NOT_RUN;
  }
  return status;
}

static const cli_option trace_options[] = {
    {"pin", "ROLE=SIGNAL", "name a pin: e=lcd_en, d=bus[6:3], cs=~sel, or rw=0 for a tie",
     cli_texts, offsetof(check_options, pins)},
    {"scope", "NAME", "look for the pins only in this scope and below it", cli_text,
     offsetof(check_options, scope)},
    {"rate", "FREQ", "the sample rate of a capture", cli_frequency,
     offsetof(check_options, rate_hz)},
    {"initialised", NULL, "the chip was set up and switched on before the trace begins", cli_switch,
     offsetof(check_options, initialised)},
};
static const cli_group trace_group = {"Trace", trace_options, LCDV_COUNT(trace_options)};
static const cli_section sections[] = {{&chip_option_group, offsetof(check_options, chip)},
                                       {&trace_group, 0},
                                       {&module_option_group, offsetof(check_options, module)},
                                       {&session_option_group, offsetof(check_options, session)},
                                       {&report_option_group, offsetof(check_options, report)}};

const cli_command command_check = {
    .name = "check",
    .operands = "FILE...",
    .summary = "check a simulator's waveform or a logic analyser's capture",
    .description =
        "Reads VCD, FST, sigrok .sr, and Saleae or sigrok CSV, gzipped or not; - is the standard\n"
        "input. Pins are found by their usual names, and the bus is inferred where only one fits.\n"
        "\n"
        "  lcdverify check dump.vcd --controller st7565r --vdd 3.3 --frame glass.png\n"
        "  lcdverify check bench.sr --controller hd44780 --pin rs=D0 --pin e=D1 --initialised\n",
    .sections = sections,
    .section_count = LCDV_COUNT(sections),
    .options_size = sizeof(check_options),
    .run = run_check,
};
