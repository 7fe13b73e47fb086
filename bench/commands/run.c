#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench/cli/dispatch.h"
#include "bench/cosim/cosim.h"
#include "bench/master/icarus.h"

typedef enum { SIM_VERILATOR, SIM_ICARUS, SIM_MODEL } simulator_kind;

static const char *const simulator_names[] = {"verilator", "icarus", "model"};

enum { DEFAULT_CLOCK_HZ = 50000000 };

typedef struct {
  simulator_kind simulator;
  uint64_t clock_hz;
  lcdv_time skew[LCDV_PIN_COUNT];
  lcdv_time margin;
  cli_repeated settings;
  stimulus_options stimulus;
  session_options session;
  report_options report;
} run_options;

static bool apply_simulator(void *field, const char *text, failure *why) {
  for (simulator_kind kind = 0; kind < LCDV_COUNT(simulator_names); kind++) {
    if (lcdv_same_name(text, simulator_names[kind])) {
      *(simulator_kind *)field = kind;
      return true;
    }
  }
  return fail(why, "'%.60s' is not verilator, icarus or model", text);
}

static const cli_option own_options[] = {
    {"sim", "SIM", "verilator (the default), icarus, or model for no RTL and no timing checks",
     apply_simulator, offsetof(run_options, simulator)},
    {"clock", "FREQ", "the master's clock; 50MHz by default", cli_frequency,
     offsetof(run_options, clock_hz)},
    {"skew", "ROLE=TIME", "delay one pin on its way to the chip; d is all data lines", cli_skew,
     offsetof(run_options, skew)},
    {"margin", "TIME", "time the master with this much room beyond every limit", cli_time,
     offsetof(run_options, margin)},
    {"setting", "NAME=COUNT", "replace one of the clock counts that lcdverify params lists",
     cli_texts, offsetof(run_options, settings)},
};

static const cli_group own_group = {"Bus master", own_options, LCDV_COUNT(own_options)};

static const cli_section sections[] = {
    {&own_group, 0},
    {&chip_option_group, offsetof(run_options, stimulus.chip)},
    {&module_option_group, offsetof(run_options, stimulus.module)},
    {&session_option_group, offsetof(run_options, session)},
    {&report_option_group, offsetof(run_options, report)},
};

static bool plan_run(const run_options *options, const stimulus *script, cosim_setup *setup,
                     failure *why) {
  uint32_t pins = lcdv_part_pins(script->board.part, script->board.bus, script->board.chips);
  uint32_t skewed = 0;
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    skewed |= options->skew[bit] != 0 ? UINT32_C(1) << bit : 0;
  }
  uint32_t absent = skewed & ~pins & (skewed & pins & LCDV_D ? ~(uint32_t)LCDV_D : UINT32_MAX);
  if (absent != 0) {
    return fail(why, "--skew: %s has no pin %s on the %s bus", script->board.part->id,
                lcdv_pin_name(absent), lcdv_bus_name(script->board.bus));
  }
  if (setup->master == NULL && (skewed != 0 || options->session.wave != NULL ||
                                options->session.sweep || options->settings.count != 0)) {
    return fail(why,
                "--sim model has no pins, so it takes no --skew, --wave, --sweep or --setting");
  }
  memcpy(setup->skew, options->skew, sizeof setup->skew);
  bool ok = plan_master(&script->board, setup->clock_hz, options->margin, &setup->plan, why);
  for (size_t i = 0; ok && i < options->settings.count; i++) {
    ok = master_replace_setting(&setup->plan, options->settings.items[i], why);
  }
  return ok;
}

static bool run_file(const run_options *options, const char *path, const stimulus *script,
                     const cosim_setup *setup, reporter *reports, failure *why) {
  char via[64] = "the model alone";
  if (setup->master != NULL) {
    snprintf(via, sizeof via, "%s at %s", simulator_names[options->simulator],
             lcdv_frequency_text((double)setup->clock_hz).text);
  }
  session *run = session_open(reports,
                              &(session_setup){.input = path,
                                               .via = via,
                                               .display = cosim_display_setup(script, setup),
                                               .options = &options->session},
                              why);
  if (run == NULL) {
    return false;
  }
  if (setup->master == NULL) {
    session_note(run, "no pins were simulated, so no bus timing was checked");
  } else if (setup->plan.note[0] != '\0') {
    session_note(run, "%s", setup->plan.note);
  }
  lcdv_time end;
  if (!cosim_play(script, setup, session_display(run), run, &end, why)) {
    session_abandon(run);
    return false;
  }
  return session_finish(run, end, why);
}

typedef struct {
  stimulus script;
  cosim_setup setup;
} planned_run;

static bool protect_named_files(reporter *reports, const stimulus *script, failure *why) {
  const char *path;
  for (size_t i = 0; (path = program_path_at(script->steps, i)) != NULL; i++) {
    if (!reporter_protect(reports, path, why)) {
      return false;
    }
  }
  return true;
}

// Every file is read before any runs, so that a fault in the last one touches no output.
static int run_files(const run_options *options, cli_list files, master_simulator *master,
                     planned_run *runs, failure *why) {
  for (size_t i = 0; i < files.count; i++) {
    runs[i].setup.master = master;
    runs[i].setup.clock_hz = options->clock_hz != 0 ? options->clock_hz : DEFAULT_CLOCK_HZ;
    if (!stimulus_read(files.items[i], &options->stimulus, &runs[i].script, why) ||
        !plan_run(options, &runs[i].script, &runs[i].setup, why)) {
      return EXIT_COULD_NOT_RUN;
    }
  }
  reporter *reports = reporter_open("run", &options->report, why);
  bool ok = reports != NULL && reporter_expect_inputs(reports, files, why) &&
            reporter_protect(reports, options->stimulus.chip.part_file, why) &&
            reporter_protect(reports, options->stimulus.module.rom_file, why);
  for (size_t i = 0; ok && i < files.count; i++) {
    ok = protect_named_files(reports, &runs[i].script, why);
  }
  for (size_t i = 0; ok && i < files.count; i++) {
    ok = run_file(options, files.items[i], &runs[i].script, &runs[i].setup, reports, why);
  }
  if (!ok) {
    reporter_abandon(reports);
    return EXIT_COULD_NOT_RUN;
  }
  return reporter_finish(reports, why);
}

static int run(void *given, cli_list files, failure *why) {
  const run_options *options = given;
  if (files.count == 0) {
    fail(why, "run needs a stimulus file; see lcdverify run --help");
    return EXIT_COULD_NOT_RUN;
  }
  master_simulator *master = NULL;
  if (options->simulator != SIM_MODEL) {
    master = options->simulator == SIM_ICARUS ? icarus_master_open(cli_arguments(), why)
                                              : verilated_master_open();
    if (master == NULL) {
      return EXIT_COULD_NOT_RUN;
    }
  }
  planned_run *runs = allocate(files.count * sizeof *runs);
  int status = run_files(options, files, master, runs, why);
  for (size_t i = 0; i < files.count; i++) {
    stimulus_free(&runs[i].script);
  }
  free(runs);
  if (master != NULL) {
    master->close(master);
  }
  return status;
}

const cli_command command_run = {
    .name = "run",
    .operands = "FILE.stim...",
    .summary = "play stimulus files through the RTL bus master into the virtual chip",
    .description =
        "Plays each stimulus file through the RTL bus master into a virtual chip, checks every\n"
        "timing limit on the pins, and compares the chip with a reference model.\n\n"
        "  lcdverify run hello.stim --bus spi --vdd 3.3 --frame hello.png --wave hello.vcd",
    .sections = sections,
    .section_count = LCDV_COUNT(sections),
    .options_size = sizeof(run_options),
    .run = run,
};
