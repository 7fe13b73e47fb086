// `lcdverify dut`: simulates a user's design with the virtual chip on its pins.
#include <string.h>

#include "bench/cli/dispatch.h"
#include "bench/dut/design/stand_ins.h"
#include "bench/dut/files.h"
#include "bench/dut/project_file.h"
#include "bench/dut/sim/cache.h"
#include "bench/dut/sim/simulator.h"
#include "bench/dut/verdict.h"
#include "vcd/io/output_file.h"

#define OPEN_ENDED_LIMIT (10 * LCDV_S)

extern const cli_command command_dut;

// Starts again from the project files, and applies the command line after them, so that it wins.
static bool merge_projects(dut_options *options, cli_list operands, failure *why) {
  text_list projects = options->source.projects;
  text_list files = {0};
  for (size_t i = 0; i < operands.count; i++) {
    list_add(has_extension(operands.items[i], ".ini") ? &projects : &files, operands.items[i]);
  }
  *options = (dut_options){0};
  for (size_t i = 0; i < projects.count; i++) {
    if (!project_read(projects.items[i], &command_dut, options, why)) {
      return false;
    }
  }
  list_add_each(&options->source.files, "", files);
  cli_list arguments = {cli_arguments().items + 1, cli_arguments().count - 1};
  size_t count;
  bool parsed = cli_parse(&command_dut, arguments, options,
                          lasting(allocate((arguments.count + 1) * sizeof(char *))), &count, why);
  options->source.projects = projects;
  return parsed;
}

static bool check_limits(dut_options *options, failure *why) {
  duration_options *run = &options->run;
  if (run->until_expected && options->session.expect == NULL) {
    return fail(why, "--until-expected needs the picture: give --expect FILE");
  }
  if (run->design_waves && options->session.wave == NULL) {
    return fail(why, "--wave-design needs --wave FILE");
  }
  if (run->duration == 0 && (run->until_expected || run->until_idle != 0)) {
    run->duration = OPEN_ENDED_LIMIT;
  }
  return run->duration != 0 || fail(why, "say how long to simulate, as in --for 100ms");
}

static const char *clocks_text(const simulator *sim, const harness *board) {
  text_list rates = {0};
  for (int i = 0; i < board->clock_count; i++) {
    list_add(&rates, TEXT("%s", lcdv_frequency_text((double)board->clock_hz[i]).text));
  }
  return rates.count == 0 ? sim->name : TEXT("%s at %s", sim->name, list_joined(rates, " and "));
}

static bool simulate(const dut_options *options, const simulator *sim, const design *source,
                     const harness *board, const lcdv_part *part, reporter *reports, failure *why) {
  session_setup setup = {.input = source->top,
                         .via = clocks_text(sim, board),
                         .clock_hz = board->clock_count == 1 ? board->clock_hz[0] : 0,
                         .display.wired = board->driven | board->tied,
                         .options = &options->session};
  memcpy(setup.display.skew, options->wiring.skew, sizeof setup.display.skew);
  if (options->run.design_waves) {
    setup.guest_wave =
        (guest_wave){path_in(source->scratch, "design.vcd"), LINK_INSTANCE, source->top};
  }
  module_options module = options->module;
  module.chips = board->chips;
  if (!choose_board(part, board->bus, options->chip.vdd_mv, &module, &setup.display.board, why)) {
    return false;
  }
  session *report = session_open(reports, &setup, why);
  if (report == NULL) {
    return false;
  }
  for (size_t i = 0; i < board->notes.count; i++) {
    session_note(report, "%s", board->notes.items[i]);
  }
  testbench bench;
  testbench_start(&bench, board, &options->run, &setup, report);
  bench.link.setup.zero_init = source->zero_init && !source->is_vhdl;
  bench.link.memory_folders = source->folders.items;
  if (!sim->run(source, board, &bench.link, why)) {
    session_abandon(report);
    return false;
  }
  return conclude_run(&bench, why);
}

static bool protect(reporter *reports, text_list inputs, failure *why) {
  for (size_t i = 0; i < inputs.count; i++) {
    if (!reporter_protect(reports, inputs.items[i], why)) {
      return false;
    }
  }
  return true;
}

static bool check_design(const dut_options *options, design *source, reporter *reports,
                         failure *why) {
  const lcdv_part *part = choose_part(&options->chip, why);
  const simulator *sim =
      part != NULL ? choose_simulator(options->source.simulator, source, why) : NULL;
  harness board = {0};
  return sim != NULL && protect(reports, source->files, why) &&
         protect(reports, source->library_files, why) &&
         protect(reports, source->file_lists, why) &&
         protect(reports, options->source.projects, why) &&
         reporter_protect(reports, options->chip.part_file, why) &&
         reporter_protect(reports, options->module.rom_file, why) &&
         (source->scratch = cache_open(why)) != NULL &&
         replace_plls(source, &board, options->wiring.plls, why) &&
         (options->source.cells == NULL || add_cells(source, options->source.cells, why)) &&
         discover_ports(sim, source, &board, why) &&
         harness_wire_inputs(&board, &options->wiring, why) &&
         harness_wire_pins(&board, options, part, why) &&
         simulate(options, sim, source, &board, part, reports, why);
}

static int run(void *given, cli_list operands, failure *why) {
  dut_options *options = given;
  design source;
  if (!merge_projects(options, operands, why) || !design_gather(&options->source, &source, why) ||
      !check_limits(options, why)) {
    return EXIT_COULD_NOT_RUN;
  }
  reporter *reports = reporter_open("dut", &options->report, why);
  bool has_run = reports != NULL && check_design(options, &source, reports, why);
  cache_close();
  if (!has_run) {
    reporter_abandon(reports);
    return EXIT_COULD_NOT_RUN;
  }
  return reporter_finish(reports, why);
}

static const cli_section sections[] = {
    {&source_option_group, offsetof(dut_options, source)},
    {&wiring_option_group, offsetof(dut_options, wiring)},
    {&duration_option_group, offsetof(dut_options, run)},
    {&chip_option_group, offsetof(dut_options, chip)},
    {&module_option_group, offsetof(dut_options, module)},
    {&session_option_group, offsetof(dut_options, session)},
    {&report_option_group, offsetof(dut_options, report)},
};

const cli_command command_dut = {
    .name = "dut",
    .operands = "FILE...",
    .summary = "simulate your own Verilog or VHDL design against a part",
    .description =
        "Builds the design, finds the display's pins among its ports, and checks what it\n"
        "sends. It needs no testbench. A FILE.ini holds options, and a FILE.f lists files.\n"
        "\n"
        "  lcdverify dut lcd.v --top lcd --clock clk=50MHz --reset rst_n=0 \\\n"
        "      --for 100ms --controller hd44780 --show",
    .sections = sections,
    .section_count = LCDV_COUNT(sections),
    .options_size = sizeof(dut_options),
    .run = run,
};
