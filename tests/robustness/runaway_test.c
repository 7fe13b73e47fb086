// Short inputs that ask for endless work, disk or time.
#include <criterion/criterion.h>

#include "bench/stimulus/stimulus.h"
#include "tests/robustness/support/folder.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

TestSuite(runaway, .timeout = 120);

// Under a limit of 32 KiB on any file, so that nothing large is spilt before the refusal.
static void assert_refused(const char *text, const char *option, const char *cause) {
  outcome result =
      WITH_ROOM_FOR(64, "run", scratch_file("a.stim", text), "--controller=s1d15605", option);
  ASSERT_STATUS(result, 2);
  ASSERT_CONTAINS(result.err, cause);
}

Test(runaway, a_loop_through_other_files_and_links_is_named_where_it_closes) {
  scratch_file("b.stim", "cmd E3\ninclude link.stim\n");
  ASSERT_STATUS(RUN("ln", "-s", "a.stim", scratch_path("link.stim")), 0);
  assert_refused("include b.stim\n", NULL, "b.stim:2: an include loop");
}

Test(runaway, long_runs_of_one_byte_are_refused_without_filling_the_disk) {
  static const char *const lines[] = {"read 00*1000000\n", "data 00*1000000\n"};
  for (size_t i = 0; i < LCDV_COUNT(lines); i++) {
    const char *text = "";
    for (int count = 0; count < 251; count++) {
      text = text_of("%s%s", text, lines[i]);
    }
    assert_refused(text, NULL, "a.stim:251: the stimulus comes to more than the limit");
  }
}

Test(runaway, time_cannot_overflow_by_any_road) {
  assert_refused("wait 1e30s\n", NULL, "a.stim:1: the time '1e30s' is over the limit of 26 days");
  assert_refused("wait 18446744073709551617ps\n", NULL, "is over the limit of 26 days");
  assert_refused("repeat 18446744073709551617\nend\n", NULL, "a.stim:1: 18446744073709551617 is");
  assert_refused("repeat 4294967296\nwait 4294967296ps\nend\n", NULL, "a.stim:1: the stimulus");
  assert_refused("cmd E3\nrepeat 20\nstall 1000000\nend\n", "--clock=1Hz",
                 "a.stim:3: the run passes the limit of 26 days");
  assert_refused("bus spi\ndata 00*1000000\n", "--clock=1Hz",
                 "a.stim:2: the run passes the limit of 26 days");
}

Test(runaway, an_endless_file_is_refused) {
  assert_refused("include /dev/zero\n", NULL, "/dev/zero:1: a zero byte");
  assert_refused("image /dev/zero\n", NULL, "/dev/zero");
  assert_refused("cmd AF\n", "--expect=/dev/zero", "/dev/zero");
  ASSERT_STATUS(LCDVERIFY("run", scratch_file("a.stim", "cmd AF"), "--part=/dev/zero"), 2);
  ASSERT_STATUS(LCDVERIFY("check", "/dev/zero", "--controller=hd44780"), 2);
}

// Walking its empty rounds would stall a run for seconds.
Test(runaway, a_loop_without_a_step_is_left_at_once) {
  const char *text = "controller st7567\nrepeat 200000000\non stream\ncmd 01\nend\nend\ncmd AF\n";
  stimulus script;
  failure why;
  cr_assert(stimulus_parse("a", text, strlen(text), &(stimulus_options){0}, &script, &why));
  program_cursor cursor = {0};
  const step *next;
  cr_assert(program_next(script.steps, &cursor, &next, &why));
  cr_assert_eq(next->write.bytes[0], 0xAF);
  cr_assert_eq(cursor.loops[0].left, 200000000, "rounds were counted off");
  stimulus_free(&script);
}
