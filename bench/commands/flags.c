// `lcdverify flags`: what a simulator needs to compile a testbench that has the drop-in.
#include <stdio.h>
#include <string.h>

#include "bench/cli/command.h"
#include "bench/dut/files.h"
#include "bench/dut/sim/tool.h"

typedef struct {
  bool lines;
} flags_options;

static bool add_file(text_list *flags, const char *name, failure *why) {
  const char *path = runtime_file(name, why);
  list_add(flags, path);
  return path != NULL;
}

static bool gather(const char *simulator, text_list *flags, failure *why) {
  if (lcdv_same_name(simulator, "verilator")) {
    LIST_ADD(flags, "--timing", "--timescale", "1ns/1ps");
    return add_file(flags, "rtl/sim/lcdv_virtual_lcd.vlt", why) &&
           add_file(flags, "rtl/sim/lcdv_virtual_lcd.v", why) &&
           add_file(flags, "liblcdverify_dpi.so", why);
  }
  if (lcdv_same_name(simulator, "icarus") || lcdv_same_name(simulator, "iverilog")) {
    const char *module = runtime_file("lcdverify_dropin.vpi", why);
    if (module == NULL) {
      return false;
    }
    // As a library file (-l), the module cannot become a top level of its own.
    LIST_ADD(flags, "-L", folder_of(module), "-m", "lcdverify_dropin", "-l");
    return add_file(flags, "rtl/sim/lcdv_virtual_lcd.v", why);
  }
  return fail(why, "name the simulator: lcdverify flags verilator, or lcdverify flags icarus");
}

static int run(void *given, cli_list operands, failure *why) {
  const flags_options *options = given;
  text_list flags = {0};
  if (!gather(operands.count == 1 ? operands.items[0] : "", &flags, why)) {
    return EXIT_COULD_NOT_RUN;
  }
  if (!options->lines && strpbrk(list_joined(flags, ""), " \t") != NULL) {
    fail(why, "lcdverify lies in a path with a space, which a shell would split; use --lines");
    return EXIT_COULD_NOT_RUN;
  }
  puts(list_joined(flags, options->lines ? "\n" : " "));
  return EXIT_PASSED;
}

static const cli_option option_list[] = {
    {"lines", NULL, "one argument on each line, for a script", cli_switch,
     offsetof(flags_options, lines)},
};
static const cli_group group = {"Output", option_list, LCDV_COUNT(option_list)};
static const cli_section sections[] = {{&group, 0}};

const cli_command command_flags = {
    .name = "flags",
    .operands = "verilator|icarus",
    .summary = "print the compile flags for the drop-in virtual LCD",
    .description =
        "The module lcdv_virtual_lcd goes into a testbench that you already have. These\n"
        "flags add its source and its C side.\n"
        "\n"
        "  iverilog $(lcdverify flags icarus) -o sim testbench.v && vvp sim\n"
        "  verilator --binary $(lcdverify flags verilator) --top-module tb testbench.v",
    .sections = sections,
    .section_count = LCDV_COUNT(sections),
    .options_size = sizeof(flags_options),
    .run = run,
};
