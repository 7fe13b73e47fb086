#include "bench/dut/options.h"

#include "vcd/io/units.h"

static bool add_text(void *field, const char *text, failure *why) {
  (void)why;
  list_add(field, text);
  return true;
}

static bool positive_time(void *field, const char *text, failure *why) {
  return parse_time(text, field, why) && (*(lcdv_time *)field > 0 || fail(why, "must be above 0"));
}

#define SOURCE(field) offsetof(source_options, field)
#define WIRING(field) offsetof(wiring_options, field)
#define RUN(field) offsetof(duration_options, field)

static const cli_option source_list[] = {
    {"project", "FILE", "read options from a project file; so does an operand FILE.ini", add_text,
     SOURCE(projects)},
    {"file", "FILE", "a source file, like an operand", add_text, SOURCE(files)},
    {"top", "MODULE", "the module or entity whose ports go to the display", cli_text, SOURCE(top)},
    {"file-list", "FILE", "a list of files, folders and defines", add_text, SOURCE(file_lists)},
    {"f", "FILE", "the same", add_text, SOURCE(file_lists)},
    {"include", "DIR", "a folder of included files and memory files", add_text,
     SOURCE(include_folders)},
    {"I", "DIR", "the same", add_text, SOURCE(include_folders)},
    {"library", "DIR", "a folder of modules, each in a file of its own name", add_text,
     SOURCE(library_folders)},
    {"y", "DIR", "the same", add_text, SOURCE(library_folders)},
    {"define", "NAME[=VALUE]", "a macro", add_text, SOURCE(defines)},
    {"D", "NAME[=VALUE]", "the same", add_text, SOURCE(defines)},
    {"param", "NAME=VALUE", "a parameter or generic of the top", add_text, SOURCE(parameters)},
    {"cells", "FAMILY", "Yosys's models of ice40, ecp5, xilinx, ...; found by name by default",
     cli_text, SOURCE(cells)},
    {"sim", "NAME", "verilator (the default), icarus, or ghdl (the default for VHDL)", cli_text,
     SOURCE(simulator)},
    {"sim-arg", "ARG", "an argument for the simulator's compiler, as in --sim-arg=--no-timing",
     add_text, SOURCE(simulator_arguments)},
    {"zero-init", NULL, "icarus: start registers with no initial value at 0, as an FPGA does",
     cli_switch, SOURCE(zero_init)},
};

static const cli_option wiring_list[] = {
    {"clock", "PORT=FREQ", "drive a clock input; up to 8", add_text, WIRING(clocks)},
    {"pll", "MODULE.PORT=FREQ", "replace a PLL or oscillator by a clock on that output", add_text,
     WIRING(plls)},
    {"reset", "PORT=LEVEL", "a reset input and its active level, 0 or 1", add_text, WIRING(resets)},
    {"reset-time", "TIME", "how long resets are active; 8 periods of the slowest clock by default",
     positive_time, WIRING(reset_time)},
    {"set", "PORT=VALUE[@TIME]", "tie an input, or change it at that time", add_text,
     WIRING(settings)},
    {"pin", "ROLE=PORT", "which port is which pin; d_in and d_oe complete a split data bus",
     add_text, WIRING(pins)},
    {"skew", "ROLE=TIME", "delay one pin on its way to the chip; d is all data lines", cli_skew,
     WIRING(skew)},
};

static const cli_option duration_list[] = {
    {"for", "TIME", "how long to simulate; at most 10 s by default with an --until option",
     positive_time, RUN(duration)},
    {"until-idle", "TIME", "end once this long has passed since the last transfer", positive_time,
     RUN(until_idle)},
    {"until-expected", NULL, "end once the glass shows the picture of --expect", cli_switch,
     RUN(until_expected)},
    {"wave-design", NULL, "add the design's own signals to --wave", cli_switch, RUN(design_waves)},
};

const cli_group source_option_group = {"Design", source_list, LCDV_COUNT(source_list)};
const cli_group wiring_option_group = {"Wiring", wiring_list, LCDV_COUNT(wiring_list)};
const cli_group duration_option_group = {"Run", duration_list, LCDV_COUNT(duration_list)};
