// Seeded faults are found, cut down to a few lines, and replayed.
#include <criterion/criterion.h>
#include <stdlib.h>

#include "bench/master/port.h"
#include "bench/regress/shrink.h"
#include "bench/regress/targets.h"
#include "bench/regress/traffic/random_trial.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

static int lines_in(const char *text) {
  int count = 0;
  for (; *text != '\0'; text++) {
    count += *text == '\n';
  }
  return count;
}

Test(shrink, a_short_strobe_is_replayed_by_the_printed_command) {
  const char *html = scratch_path("regress.html");
  const char *junit = scratch_path("regress.xml");
  outcome result =
      LCDVERIFY("regress", "--controller", "st7567", "--bus", "8080", "--vdd", "3.3", "--setting",
                "WRITE_STROBE=1", "--failures", scratch_path("it's <new>"), "--html", html,
                "--junit", junit, "--json");
  ASSERT_STATUS(result, 1);
  const cJSON *error =
      cJSON_GetObjectItem(cJSON_GetObjectItem(json_line(result, 0), "cases")->child, "failure");
  cr_assert_leq(lines_in(string_in(error, "stimulus")), 5, "%s", string_in(error, "stimulus"));

  outcome replay = RUN("sh", "-c", text_of("%s --json", string_in(error, "replay")));
  ASSERT_STATUS(replay, 1);
  cr_assert_str_eq(string_in(finding_in(json_line(replay, 0), string_in(error, "rule")), "message"),
                   string_in(error, "message"));
  ASSERT_STATUS(LCDVERIFY("run", string_in(error, "file")), 0); // the traffic itself is legal

  ASSERT_CONTAINS(read_file(junit, NULL), "failures=\"1\"");
  ASSERT_CONTAINS(read_file(html, NULL), "<svg");
  ASSERT_CONTAINS(read_file(html, NULL), "&lt;new&gt;");
  cr_assert_null(strstr(read_file(html, NULL), "<new>"));
  cr_assert_null(strstr(read_file(junit, NULL), "<new>"));
}

// The RTL master with a fault that takes two requests: FFh straight after A7h loses a bit.
typedef struct {
  master_simulator outer;
  master_simulator *rtl;
  uint32_t last_taken;
} forgetful_master;

static uint32_t run_forgetful(master_simulator *outer, uint64_t quiet, uint32_t limit) {
  forgetful_master *self = (forgetful_master *)outer;
  master_simulator inputs = *outer;
  inputs.run = self->rtl->run;
  inputs.close = self->rtl->close;
  if ((self->last_taken & MASTER_REQUEST_PAYLOAD) == 0xA7 &&
      (inputs.request & MASTER_REQUEST_PAYLOAD) == 0xFF) {
    inputs.request ^= 1;
  }
  *self->rtl = inputs;
  uint32_t clocks = self->rtl->run(self->rtl, quiet, limit);
  outer->watch = self->rtl->watch;
  if (outer->watch & MASTER_WATCH_TAKEN) {
    self->last_taken = outer->request;
  }
  return clocks;
}

static void close_forgetful(master_simulator *outer) {
  forgetful_master *self = (forgetful_master *)outer;
  self->rtl->close(self->rtl);
  free(self);
}

static master_simulator *open_forgetful(void) {
  forgetful_master *self = allocate(sizeof *self);
  *self = (forgetful_master){.outer = {.run = run_forgetful, .close = close_forgetful},
                             .rtl = verilated_master_open()};
  return &self->outer;
}

Test(shrink, a_fault_that_needs_two_bytes_leaves_just_those) {
  target_list targets;
  failure why;
  cr_assert(list_targets(&(chip_options){.controller = "st7567", .bus = "8080", .vdd_mv = 3300},
                         &targets, &why));
  keep(targets.boards);
  trial run;
  trial_outcome found = {0};
  for (int seed = 1; !found.has_failed; seed++) {
    cr_assert_leq(seed, 40, "the fault was not found");
    cr_assert(random_trial(targets.boards, seed, 2500, &run, &why), "%s", why.message);
    run.open_master = open_forgetful;
    cr_assert(trial_play(&run, NULL, &found, &why), "%s", why.message);
    if (!found.has_failed) {
      free(run.traffic);
    }
  }
  cr_assert_gt(lines_in(run.traffic), 500);
  shrink_trial(&run, &found);
  const char *text = keep(trial_stimulus(&run, NULL));
  keep(run.traffic);
  cr_assert_str_eq(found.error.rule, "transfer");
  cr_assert_eq(lines_in(text), 5, "%s", text);
  ASSERT_CONTAINS(text, " A7\n");
  ASSERT_CONTAINS(text, " FF\n");
}
