#include <stdlib.h>

#include "bench/cli/dispatch.h"
#include "bench/core/startup_rom.h"

enum { DEFAULT_WORDS = 256, MOST_WORDS = 1 << 20 };

typedef struct {
  stimulus_options stimulus;
  uint64_t clock_hz;
  int64_t words;
} rom_options;

static bool check_usage(const rom_options *options, cli_list operands, failure *why) {
  if (operands.count != 1) {
    return fail(why, "rom takes one stimulus file");
  }
  if (options->clock_hz == 0) {
    return fail(why, "rom needs the master's clock, as in --clock 50MHz");
  }
  return (options->words != 1 && options->words <= MOST_WORDS) ||
         fail(why, "--words must be from 2 to %d", MOST_WORDS);
}

static int run_rom(void *context, cli_list operands, failure *why) {
  const rom_options *options = context;
  stimulus script;
  if (!check_usage(options, operands, why) ||
      !stimulus_read(operands.items[0], &options->stimulus, &script, why)) {
    return EXIT_COULD_NOT_RUN;
  }
  startup_rom rom = {.capacity = options->words != 0 ? (size_t)options->words : DEFAULT_WORDS};
  rom.words = allocate(rom.capacity * sizeof *rom.words);
  bool errors;
  const bool ok = startup_rom_record(&script, options->clock_hz, &rom, stderr, &errors, why);
  if (ok) {
    startup_rom_print(stdout, &rom, &script.board, options->clock_hz);
  } else if (errors) {
    cli_print_failure(why);
  }
  free(rom.words);
  stimulus_free(&script);
  return ok ? EXIT_PASSED : errors ? EXIT_ERRORS_FOUND : EXIT_COULD_NOT_RUN;
}

static const cli_option own_options[] = {
    {"clock", "FREQ", "the master's clock, in which waits are counted; required", cli_frequency,
     offsetof(rom_options, clock_hz)},
    {"words", "N", "the size of the ROM, StartupWords; 256 by default", cli_positive,
     offsetof(rom_options, words)},
};
static const cli_group own_group = {"ROM", own_options, LCDV_COUNT(own_options)};
static const cli_section sections[] = {
    {&own_group, 0},
    {&chip_option_group, offsetof(rom_options, stimulus.chip)},
    {&module_option_group, offsetof(rom_options, stimulus.module)},
};

const cli_command command_rom = {
    .name = "rom",
    .operands = "FILE.stim --clock FREQ",
    .summary = "print a stimulus file as the start-up ROM of the RTL streamers",
    .description =
        "Plays the file through the bus master and prints its requests for $readmemh, with\n"
        "the reset, the start-up waits and the busy times. A file that fails gives no ROM.\n"
        "\n"
        "  lcdverify rom start.stim --clock 12MHz > start.hex\n",
    .sections = sections,
    .section_count = LCDV_COUNT(sections),
    .options_size = sizeof(rom_options),
    .run = run_rom,
};
