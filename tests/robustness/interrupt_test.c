// Ctrl-C and its kin leave no tool running and no part of a file.
#include <criterion/criterion.h>
#include <fcntl.h>
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/robustness/support/folder.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"
#include "vcd/io/process.h"

enum { OUTPUTS = 6 };

typedef struct {
  pid_t process;
  int lifeline; // a pipe that the command and all its descendants hold open
  const char *outputs[OUTPUTS];
} running;

// `line` is the command and its input; every kind of output is added.
static running start(const char *wave, const char *const line[4], int input) {
  running self = {.outputs = {earlier_output(wave), earlier_output("l.stim"),
                              earlier_output("f.gif"), earlier_output("j.xml"),
                              earlier_output("h.html"), earlier_output("w.gtkw")}};
  const char *const argv[] = {lcdverify_path(), line[0],   line[1],         line[2],
                              line[3],          "--wave",  self.outputs[0], "--log",
                              self.outputs[1],  "--frame", self.outputs[2], "--junit",
                              self.outputs[3],  "--html",  self.outputs[4], NULL};
  int ends[2];
  cr_assert_eq(pipe(ends), 0);
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  failure why;
  cr_assert(process_start(argv, &(process_setup){.input = input}, &self.process, &why));
  close(ends[1]);
  self.lifeline = ends[0];
  return self;
}

static void await_drafts(void) {
  while (count_drafts() < OUTPUTS) {
    usleep(2000);
  }
}

// A survivor would hold the pipe open until the test's time is up.
static void assert_ends_cleanly(running command, int signal_number) {
  kill(command.process, signal_number);
  cr_assert_eq(process_wait(command.process), 128 + signal_number);
  char unused;
  cr_assert_eq(read(command.lifeline, &unused, 1), 0);
  close(command.lifeline);
  cr_assert_eq(count_drafts(), 0);
  for (size_t i = 0; i < OUTPUTS; i++) {
    cr_assert(is_untouched(command.outputs[i]), "%s", command.outputs[i]);
  }
}

TestSuite(interrupt, .timeout = 120);

Test(interrupt, a_run_ends_cleanly_in_both_simulators_on_every_signal) {
  static const int signals[] = {SIGINT, SIGQUIT, SIGTERM, SIGHUP};
  static const char *const simulators[] = {"verilator", "icarus"};
  const char *endless =
      scratch_file("long.stim", "controller s1d15605\nrepeat 1900\ncmd E3\nstall 1000000\nend\n");
  signal(SIGHUP, SIG_DFL); // the tests may run under nohup
  for (size_t i = 0; i < LCDV_COUNT(signals) * LCDV_COUNT(simulators); i++) {
    running command =
        start("w.vcd", (const char *[]){"run", endless, "--sim", simulators[i % 2]}, 0);
    await_drafts();
    assert_ends_cleanly(command, signals[i / 2]);
  }
}

Test(interrupt, a_check_that_waits_for_more_of_its_input_ends_cleanly) {
  int ends[2];
  cr_assert_eq(pipe2(ends, O_CLOEXEC), 0);
  running command =
      start("w.vcd", (const char *[]){"check", "-", "--controller", "hd44780"}, ends[0]);
  FILE *feed = fdopen(ends[1], "w");
  fputs(read_file("stimulus/captures/short-setup.vcd", NULL), feed);
  while (count_drafts() < OUTPUTS) {
    fprintf(feed, "%65536s\n", "");
  }
  assert_ends_cleanly(command, SIGINT);
  signal(SIGPIPE, SIG_IGN);
  fclose(feed);
}

Test(interrupt, a_design_ends_cleanly_and_its_scratch_folder_goes_but_not_what_it_links_to) {
  setenv("LCDVERIFY_CACHE", scratch_path("cache"), 1);
  running command = start("w.vcd",
                          (const char *[]){"dut", "stimulus/designs/z80_decoder/good.ini",
                                           "--sim=icarus", "--for=1000s"},
                          0);
  await_drafts();
  glob_t found;
  cr_assert_eq(glob(scratch_path("cache/lcdverify-run-*"), 0, NULL, &found), 0);
  const char *folder = text_of("%s", found.gl_pathv[0]);
  globfree(&found);
  cr_assert_eq(mkdir(text_of("%s/deeper", folder), 0700), 0);
  cr_assert_eq(symlink(scratch_path(""), text_of("%s/deeper/link", folder)), 0);
  assert_ends_cleanly(command, SIGINT);
  cr_assert_not(file_exists(folder));
}

Test(interrupt, a_tool_that_has_started_others_is_stopped_with_them) {
  const char *started = scratch_path("started");
  chmod(scratch_file("vcd2fst", text_of("#!/bin/sh\ntrap '' INT TERM\necho half >\"$4.hier\"\n"
                                        "sleep 200 &\n: >'%s'\nwait\n",
                                        started)),
        0700);
  setenv("PATH", text_of("%s:%s", scratch_path(""), getenv("PATH")), 1);
  const char *input = scratch_file("short.stim", "cmd AF\n");
  running command = start("w.fst", (const char *[]){"run", input, "--controller", "st7567"}, 0);
  while (!file_exists(started)) {
    usleep(2000);
  }
  assert_ends_cleanly(command, SIGINT);
}
