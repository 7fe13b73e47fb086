#include "bench/cli/chip_options.h"
#include "bench/parts/part_file.h"
#include "bench/parts/part_view.h"
#include "vcd/io/output_file.h"

typedef struct {
  chip_options chip;
  bool json;
  bool ini;
} info_options;

static bool take_operand(chip_options *chip, cli_list operands, failure *why) {
  size_t given = operands.count + (chip->controller != NULL) + (chip->part_file != NULL);
  if (given != 1) {
    return fail(why, "info takes one part, as in `lcdverify info s1d15605`; `lcdverify list` "
                     "names them");
  }
  if (operands.count == 1) {
    const char *name = operands.items[0];
    *(has_extension(name, ".ini") ? &chip->part_file : &chip->controller) = name;
  }
  return true;
}

static bool choose_view(const chip_options *chip, part_view *view, failure *why) {
  const lcdv_part *part = choose_part(chip, why);
  if (part == NULL) {
    return false;
  }
  *view = (part_view){part, part->buses, chip->vdd_mv};
  lcdv_bus bus = default_bus(part);
  if (chip->bus != NULL) {
    if (!choose_bus(part, chip->bus, &bus, why)) {
      return false;
    }
    view->buses = 1U << bus;
  }
  lcdv_timing timing;
  return choose_timing(part, bus, chip->vdd_mv, &timing, why);
}

static int run_info(void *context, cli_list operands, failure *why) {
  info_options *options = context;
  if (options->ini && (options->json || options->chip.bus != NULL || options->chip.vdd_mv != 0)) {
    fail(why, "--ini prints the whole part, so it cannot go with --json, --bus or --vdd");
    return EXIT_COULD_NOT_RUN;
  }
  part_view view;
  if (!take_operand(&options->chip, operands, why) || !choose_view(&options->chip, &view, why)) {
    return EXIT_COULD_NOT_RUN;
  }
  if (options->ini) {
    part_file_print(stdout, view.part);
  } else {
    (options->json ? print_part_json : print_part)(stdout, &view);
  }
  return EXIT_PASSED;
}

static const cli_option output_options[] = {
    {"json", NULL, "print the part as one JSON object", cli_switch, offsetof(info_options, json)},
    {"ini", NULL, "print it as a part file, to edit and load with --part", cli_switch,
     offsetof(info_options, ini)},
};
static const cli_group output_group = {"Output", output_options, LCDV_COUNT(output_options)};
static const cli_section sections[] = {{&chip_option_group, offsetof(info_options, chip)},
                                       {&output_group, 0}};

const cli_command command_info = {
    .name = "info",
    .operands = "PART",
    .summary = "show a part's geometry, buses, commands and AC tables",
    .description =
        "Shows a built-in part, or a part file whose name ends in .ini. --bus shows the\n"
        "timing of one bus, and --vdd the one grade that holds at that supply.\n"
        "\n"
        "  lcdverify info s1d15605 --bus spi --vdd 3.3\n"
        "  lcdverify info st7567 --ini > my-chip.ini\n",
    .sections = sections,
    .section_count = LCDV_COUNT(sections),
    .options_size = sizeof(info_options),
    .run = run_info,
};
