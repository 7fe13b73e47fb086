#include "tests/fuzz/support/playing.h"

#include "bench/cosim/cosim.h"
#include "bench/cosim/rules.h"

enum { MOST_WORK = 1500, CLOCK_HZ = 10000000 };

static const char name[] = "./input.stim";

typedef struct {
  int64_t work;
  bool counts_busy_clocks; // which takes the master long
  bool may_hurry_the_chip;
} outline;

static outline outline_of(const stimulus *script) {
  outline seen = {0};
  program_cursor cursor = {0};
  const step *next = NULL;
  failure why;
  while (seen.work <= MOST_WORK) {
    require(program_next(script->steps, &cursor, &next, &why), "%s", why.message);
    if (next == NULL) {
      break;
    }
    switch (next->kind) {
    case STEP_WRITE:
      seen.work += next->write.count;
      break;
    case STEP_STALL:
      seen.work += 1 + next->amount / 8;
      break;
    case STEP_BUSY:
      seen.work++;
      seen.counts_busy_clocks |= next->amount == BUSY_COUNT || next->amount == BUSY_POLL;
      seen.may_hurry_the_chip |= next->amount == BUSY_IGNORE;
      break;
    case STEP_INTERRUPT:
      seen.work += MOST_WORK / 8 + next->interrupt.clocks / 8;
      seen.may_hurry_the_chip = true;
      break;
    case STEP_RESET:
    case STEP_RESET_PULSE:
    case STEP_POWER_ON:
    case STEP_EXPECT_FRAME:
      seen.work += MOST_WORK / 8;
      break;
    case STEP_EXPECT_DOT:
      seen.work += MOST_WORK / 32;
      break;
    default:
      seen.work++;
    }
  }
  return seen;
}

// Whatever the file sends, the master keeps every bus limit and the chip agrees with the reference.
static void require_no_false_alarm(const lcdv_findings *findings) {
  for (size_t i = 0; i < findings->count; i++) {
    const lcdv_finding *found = &findings->items[i];
    bool blames_the_bench = found->kind == LCDV_TIMING && found->from_pins != 0;
    for (scoreboard_rule rule = RULE_TRANSFER; rule <= RULE_TIME_OUT; rule++) {
      blames_the_bench |= lcdv_same_name(found->rule, scoreboard_rules[rule].name);
    }
    require(!blames_the_bench, "a false alarm: %s: %s", found->rule, found->message);
  }
}

static void play(const stimulus *script, outline seen, size_t choice) {
  static master_simulator *master;
  master = master != NULL ? master : verilated_master_open();
  cosim_setup setup = {.master = choice % 3 == 0 && !seen.counts_busy_clocks ? master : NULL,
                       .clock_hz = CLOCK_HZ};
  session_options files;
  report_options options;
  choose_outputs(choice, &files, &options);
  files.wave = setup.master != NULL ? files.wave : NULL;
  failure why = {{0}};
  if (!plan_master(&script->board, CLOCK_HZ, 0, &setup.plan, &why)) {
    return;
  }
  reporter *reports = reporter_open("run", &options, &why);
  require(reports != NULL, "%s", why.message);
  session_setup source = {
      .input = name, .display = cosim_display_setup(script, &setup), .options = &files};
  session *run = session_open(reports, &source, &why);
  require(run != NULL, "%s", why.message);
  lcdv_time end = 0;
  if (cosim_play(script, &setup, session_display(run), run, &end, &why)) {
    if (!seen.may_hurry_the_chip) {
      require_no_false_alarm(lcdv_display_findings(session_display(run)));
    }
    if (!session_finish(run, end, &why)) {
      require_named_refusal(&why, name);
    }
  } else {
    session_abandon(run);
  }
  require(reporter_finish(reports, &why) != EXIT_COULD_NOT_RUN, "%s", why.message);
}

void fuzz_stimulus(const char *text, size_t size, size_t choice) {
  stimulus script;
  failure why = {{0}};
  if (!stimulus_parse(name, text, size, &(stimulus_options){0}, &script, &why)) {
    require_named_refusal(&why, ":");
    return;
  }
  outline seen = outline_of(&script);
  if (seen.work <= MOST_WORK) {
    play(&script, seen, choice);
  }
  stimulus_free(&script);
}
