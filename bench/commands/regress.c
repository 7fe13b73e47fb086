#include <stdlib.h>
#include <string.h>

#include "bench/regress/campaign.h"
#include "bench/regress/report/merge.h"
#include "bench/regress/report/views.h"
#include "bench/regress/workers.h"
#include "bench/report/format/json_report.h"
#include "bench/report/format/text_report.h"
#include "bench/report/reporter.h"
#include "vcd/io/units.h"

enum { DEFAULT_SEED = 1, DEFAULT_SEEDS = 4, DEFAULT_TRANSFERS = 2500 };
enum { MAX_SEEDS = 1000000000, MAX_TRANSFERS = 10000000, MAX_SHARDS = 1000000 };
static const int64_t max_seed = INT64_C(99999999999999); // so that JSON keeps every digit

typedef struct {
  campaign_options campaign; // zero where an option was not given; the seed is held plus one
  bool merges;
  const char *failures;
  report_options report;
} regress_options;

static bool apply_seed(void *field, const char *text, failure *why) {
  bool ok = parse_integer(text, 0, max_seed, field, why);
  *(int64_t *)field += ok;
  return ok;
}

static bool apply_seeds(void *field, const char *text, failure *why) {
  return parse_integer(text, 1, MAX_SEEDS, field, why);
}

static bool apply_transfers(void *field, const char *text, failure *why) {
  return parse_integer(text, 1, MAX_TRANSFERS, field, why);
}

static bool apply_shard(void *field, const char *text, failure *why) {
  campaign_options *options = field;
  const char *slash = strchr(text, '/');
  if (slash == NULL) {
    return fail(why, "'%.60s' is not I/N, as in 1/4", text);
  }
  char *index = format_text("%.*s", (int)(slash - text), text);
  bool ok = parse_integer(slash + 1, 1, MAX_SHARDS, &options->shard.count, why) &&
            parse_integer(index, 1, options->shard.count, &options->shard.index, why);
  free(index);
  return ok;
}

static const cli_option work_options[] = {
    {"seed", "N", "the first seed; 1 by default", apply_seed, offsetof(campaign_options, seed)},
    {"seeds", "N", "random runs for each part, bus and grade; 4 by default", apply_seeds,
     offsetof(campaign_options, seeds)},
    {"transfers", "N", "transfers for each seed; 2500 by default", apply_transfers,
     offsetof(campaign_options, transfers)},
    {"jobs", "N", "worker processes; one for each core by default", cli_positive,
     offsetof(campaign_options, jobs)},
    {"shard", "I/N", "do only share I of N, counted from 1", apply_shard, 0},
    {"skew", "ROLE=TIME", "inject a fault: delay one pin, as run does", cli_skew,
     offsetof(campaign_options, skew)},
    {"setting", "NAME=COUNT", "inject a fault: replace one of the master's counts, as run does",
     cli_texts, offsetof(campaign_options, settings)},
};

static const cli_option result_options[] = {
    {"merge", NULL, "run nothing, and join the --json reports of all shards", cli_switch,
     offsetof(regress_options, merges)},
    {"failures", "FOLDER", "where failing stimuli are saved; lcdverify-failures by default",
     cli_text, offsetof(regress_options, failures)},
    {"strict", NULL, "count a command or timing rule that was not covered as an error", cli_switch,
     offsetof(regress_options, report.strict)},
    {"json", NULL, "print the report as one line of JSON", cli_switch,
     offsetof(regress_options, report.json)},
    {"junit", "FILE", "save JUnit XML, with a test case for each part, bus and grade", cli_text,
     offsetof(regress_options, report.junit)},
    {"html", "FILE", "save the report as one HTML page", cli_text,
     offsetof(regress_options, report.html)},
};

static const cli_group work_group = {"The work", work_options, LCDV_COUNT(work_options)};
static const cli_group result_group = {"The report", result_options, LCDV_COUNT(result_options)};

static const cli_section sections[] = {
    {&work_group, offsetof(regress_options, campaign)},
    {&chip_option_group, offsetof(regress_options, campaign.chip)},
    {&result_group, 0},
};

static campaign_options with_defaults(campaign_options options) {
  options.seed = options.seed != 0 ? options.seed - 1 : DEFAULT_SEED;
  options.seeds = options.seeds != 0 ? options.seeds : DEFAULT_SEEDS;
  options.transfers = options.transfers != 0 ? options.transfers : DEFAULT_TRANSFERS;
  options.jobs = options.jobs != 0 ? options.jobs : available_cores();
  if (options.shard.count == 0) {
    options.shard.index = options.shard.count = 1;
  }
  return options;
}

static bool has_work_option(const regress_options *options) {
  const unsigned char *bytes = (const unsigned char *)&options->campaign;
  return bytes[0] != 0 || memcmp(bytes, bytes + 1, sizeof options->campaign - 1) != 0;
}

static bool check_usage(const regress_options *options, cli_list files, failure *why) {
  if (!options->merges && files.count != 0) {
    return fail(why, "regress takes files only with --merge, and '%.200s' is no option",
                files.items[0]);
  }
  if (options->merges && has_work_option(options)) {
    return fail(why, "--merge runs nothing, so it takes only the options of the report");
  }
  if (options->failures != NULL && options->failures[0] == '\0') {
    return fail(why, "--failures needs the name of a folder");
  }
  return !options->report.strict || options->campaign.shard.count <= 1 ||
         fail(why, "one shard cannot cover everything: give --strict to --merge instead");
}

static void show(cJSON *report, const regress_options *options, reporter *reports) {
  if (reporter_junit(reports) != NULL) {
    regress_junit(reporter_junit(reports), report);
  }
  if (reporter_page(reports) != NULL) {
    regress_html(reporter_page(reports), report);
  }
  if (!options->report.json) {
    regress_text(stdout, report, stream_takes_colour(stdout));
    return;
  }
  const cJSON *one;
  cJSON_ArrayForEach(one, member(report, "cases")) {
    cJSON_DeleteItemFromObjectCaseSensitive(member(one, "failure"), "diagram");
  }
  json_put_line(stdout, cJSON_Duplicate(report, true));
}

static int run(void *given, cli_list files, failure *why) {
  const regress_options *options = given;
  campaign_options campaign = with_defaults(options->campaign);
  cli_list inputs =
      campaign.chip.part_file != NULL ? (cli_list){&campaign.chip.part_file, 1} : files;
  reporter *reports =
      check_usage(options, files, why) ? reporter_open("regress", &options->report, why) : NULL;
  cJSON *report = NULL;
  if (reports != NULL && reporter_expect_inputs(reports, inputs, why)) {
    report = options->merges ? merge_shards(files, why) : campaign_run(&campaign, why);
  }
  if (report == NULL) {
    reporter_abandon(reports);
    return EXIT_COULD_NOT_RUN;
  }
  report_conclude(report, options->report.strict);
  // The report holds each stimulus too, so it is shown even if they cannot be saved.
  bool is_saved = save_failures(
      report, options->failures != NULL ? options->failures : "lcdverify-failures", why);
  show(report, options, reports);
  int status = report_passed(report) ? EXIT_PASSED : EXIT_ERRORS_FOUND;
  cJSON_Delete(report);
  return reporter_finish(reports, why) == EXIT_PASSED && is_saved ? status : EXIT_COULD_NOT_RUN;
}

const cli_command command_regress = {
    .name = "regress",
    .operands = "[--merge SHARD.json...]",
    .summary = "send random traffic through the master to every part, bus and grade",
    .description =
        "Sends constrained-random traffic through the RTL bus master to every part, on each bus "
        "and\n"
        "at each supply grade, and reports the coverage. A failure is shrunk to a few lines and\n"
        "saved. --controller, --part, --bus and --vdd narrow the run.\n\n"
        "  lcdverify regress --controller st7567 --seeds 100 --html regress.html",
    .sections = sections,
    .section_count = LCDV_COUNT(sections),
    .options_size = sizeof(regress_options),
    .run = run,
};
