#include "bench/cli/command.h"
#include "bench/parts/part_view.h"

typedef struct {
  bool json;
} list_options;

static int run_list(void *context, cli_list operands, failure *why) {
  const list_options *options = context;
  if (operands.count > 0) {
    fail(why, "list takes no operand; `lcdverify info %s` shows one part", operands.items[0]);
    return EXIT_COULD_NOT_RUN;
  }
  (options->json ? print_part_list_json : print_part_list)(stdout);
  return EXIT_PASSED;
}

static const cli_option output_options[] = {
    {"json", NULL, "print an array of parts, each as `info --json` gives it", cli_switch,
     offsetof(list_options, json)},
};
static const cli_group output_group = {"Output", output_options, LCDV_COUNT(output_options)};
static const cli_section sections[] = {{&output_group, 0}};

const cli_command command_list = {
    .name = "list",
    .operands = "",
    .summary = "list the built-in parts",
    .description = "Lists the built-in parts with their outputs, buses, supply and other names.\n"
                   "`lcdverify info PART` shows one in full.\n",
    .sections = sections,
    .section_count = LCDV_COUNT(sections),
    .options_size = sizeof(list_options),
    .run = run_list,
};
