#include "bench/core/params.h"

#include <ctype.h>

#include "bench/cli/chip_options.h"

typedef struct {
  chip_options chip;
  uint64_t clock_hz;
  lcdv_time margin;
  const char *prefix;
  bool sdc;
  bool json;
} params_options;

static bool is_identifier(const char *text) {
  size_t length = 0;
  while (isalnum((unsigned char)text[length]) || text[length] == '_') {
    length++;
  }
  return length > 0 && text[length] == '\0' && !isdigit((unsigned char)text[0]);
}

static bool check_usage(params_options *options, cli_list operands, failure *why) {
  if (operands.count > (options->chip.controller == NULL)) {
    return fail(why, "params takes one part, so '%.60s' is one too many",
                operands.items[operands.count - 1]);
  }
  if (operands.count == 1) {
    options->chip.controller = operands.items[0];
  }
  if (options->clock_hz == 0) {
    return fail(why, "params needs the master's clock, as in --clock 50MHz");
  }
  if (options->sdc && options->json) {
    return fail(why, "give --sdc or --json, not both");
  }
  return options->prefix == NULL || is_identifier(options->prefix) ||
         fail(why, "--prefix '%.60s' is not a Verilog name", options->prefix);
}

static bool choose(const chip_options *chip, lcdv_board *board, failure *why) {
  const lcdv_part *part = choose_part(chip, why);
  if (part == NULL) {
    return false;
  }
  lcdv_bus bus = default_bus(part);
  return (chip->bus == NULL || choose_bus(part, chip->bus, &bus, why)) &&
         choose_board(part, bus, chip->vdd_mv, NULL, board, why);
}

static int run_params(void *context, cli_list operands, failure *why) {
  params_options *options = context;
  lcdv_board board;
  core_params params;
  if (!check_usage(options, operands, why) || !choose(&options->chip, &board, why) ||
      !params_work_out(&board, options->clock_hz, options->margin, &params, why)) {
    return EXIT_COULD_NOT_RUN;
  }
  if (options->sdc) {
    params_print_sdc(stdout, &params);
  } else if (options->json) {
    params_print_json(stdout, &params);
  } else {
    params_print_header(stdout, &params, options->prefix != NULL ? options->prefix : "LCDV");
  }
  return EXIT_PASSED;
}

static const cli_option master_options[] = {
    {"clock", "FREQ", "the master's clock; required", cli_frequency,
     offsetof(params_options, clock_hz)},
    {"margin", "TIME", "add this to every limit, for skew on the board", cli_time,
     offsetof(params_options, margin)},
    {"prefix", "NAME", "start the macros with this, not with LCDV", cli_text,
     offsetof(params_options, prefix)},
    {"sdc", NULL, "print SDC constraints for the pins instead", cli_switch,
     offsetof(params_options, sdc)},
    {"json", NULL, "print one JSON object instead", cli_switch, offsetof(params_options, json)},
};
static const cli_group master_group = {"Master", master_options, LCDV_COUNT(master_options)};
static const cli_section sections[] = {{&chip_option_group, offsetof(params_options, chip)},
                                       {&master_group, 0}};

const cli_command command_params = {
    .name = "params",
    .operands = "[PART] --clock FREQ",
    .summary = "print the bus master's clock counts for a part, as a Verilog header",
    .description =
        "Works out the fewest clocks that meet every limit of the part, and shows the slack\n"
        "that they leave each rule.\n"
        "\n"
        "  lcdverify params s1d15605 --bus spi --vdd 3.3 --clock 27MHz > lcdv_params.vh\n"
        "  lcdverify params hd44780 --clock 50MHz --margin 20ns --sdc > lcd.sdc\n",
    .sections = sections,
    .section_count = LCDV_COUNT(sections),
    .options_size = sizeof(params_options),
    .run = run_params,
};
