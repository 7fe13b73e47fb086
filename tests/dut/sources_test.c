// How a design's sources and options reach the simulators, and the cache behind that.
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/dut/dut_support.h"

#define WIRED "--top configured --clock clk=100kHz --set quit=0" SCRIPTED

// configured.v shows the letter of `FIRST, and then the second byte of letters.hex.
static const char *configured(void) {
  scratch_file("letters.vh", "`define SECOND \"-\"\n");
  scratch_file("letters.hex", "00 6B\n");
  return text_of(DESIGNS "configured.v -I %s -DFIRST=\"O\" " WIRED, scratch_path(""));
}

static const char *folder(const char *name) {
  mkdir(scratch_path(name), 0700);
  return scratch_path(name);
}

static const char *copy_of(const char *design, const char *name) {
  return scratch_file(name, read_file(text_of(DESIGNS "%s", design), NULL));
}

static void assert_run(const char *project, bool builds, const char *text) {
  outcome result = LCDVERIFY("dut", project, "--json");
  cr_assert_str_eq(first_line(dut_report(result, 0)), text);
  cr_assert_eq(strstr(result.err, "building") != NULL, builds, "for %s: %s", text, result.err);
  ASSERT_CONTAINS(result.err, "the design speaks");
}

Test(dut_sources, the_cache_follows_every_input_even_in_a_path_with_spaces) {
  folder("my design");
  folder("my design/first");
  folder("my design/more files");
  copy_of("configured.v", "my design/top level.v");
  copy_of("script.v", "my design/more files/script.v");
  scratch_file("my design/more files/letters.vh", "`define FIRST \"A\"\n`define SECOND \"-\"\n");
  scratch_file("my design/letters.hex", "00 31\n");
  const char *project = scratch_file("my design/lcd.ini",
                                     "file = top level.v\ninclude = first\nlibrary = more files\n"
                                     "top = configured\nclock = clk=100kHz\nset = quit=0\n"
                                     "controller = hd44780\nfor = 120ms\n");
  assert_run(project, true, "A1");
  assert_run(project, false, "A1");
  scratch_file("my design/letters.hex", "00 32\n");
  assert_run(project, false, "A2");
  scratch_file("my design/more files/letters.vh", "`define FIRST \"B\"\n`define SECOND \"-\"\n");
  assert_run(project, true, "B2");
  scratch_file("my design/first/letters.vh", "`define FIRST \"C\"\n`define SECOND \"-\"\n");
  assert_run(project, true, "C2");
  cr_assert_str_eq(first_line(dut_report(LCDVERIFY("dut", project, "--json", "--sim=icarus"), 0)),
                   "C2");

  unlink(scratch_path("my design/letters.hex"));
  ASSERT_REFUSED(LCDVERIFY("dut", project), "letters.hex");
  ASSERT_REFUSED(LCDVERIFY("dut", project, "--sim=icarus"), "letters.hex");
}

Test(dut_sources, parameters_may_be_numbers_or_strings) {
  const char *line = text_of("%s --sim icarus --param Source=parameter", configured());
  cr_assert_str_eq(first_line(dut_report(DUT("%s --param Letters=0x4F4B", line), 0)), "OK");
  cr_assert_str_eq(first_line(dut_report(DUT("%s --param Letters=\"42\"", line), 0)), "42");
  ASSERT_REFUSED(DUT("%s --param Letters=50MHz", line), "not a plain number");
  ASSERT_REFUSED(DUT("%s --param Leters=1", line), "no parameter Leters");
  ASSERT_REFUSED(DUT("%s --param Leters=1 --sim verilator", line), "Leters");
}

Test(dut_sources, file_lists_nest_and_hold_folders_macros_and_variables) {
  configured();
  folder("lists");
  copy_of("script.v", "lists/library.v");
  scratch_file("lists/inner.f",
               "/* a\ncomment */ -v library.v // another\n+define+A+FIRST=8'h4C\n");
  setenv("TOP_FOLDER", DESIGNS, 1);
  const char *list =
      scratch_file("all.f", "+incdir+.\r\n-F lists/inner.f\r\n${TOP_FOLDER}configured.v\r\n");
  const char *line = text_of("--sim icarus -I%s " WIRED, scratch_path(""));
  cr_assert_str_eq(first_line(dut_report(DUT("-f %s %s", list, line), 0)), "Lk");
  ASSERT_REFUSED(DUT("-f %s %s --html %s", list, line, scratch_path("lists/inner.f")),
                 "is an input");
  ASSERT_REFUSED(DUT("-f %s %s --junit %s", list, line, scratch_path("lists/library.v")),
                 "is an input");
  ASSERT_REFUSED(DUT("%s %s", scratch_file("bad.f", "\nmissing.v\n"), line),
                 "bad.f:2: there is no missing.v");
  ASSERT_REFUSED(DUT("%s %s", scratch_file("loop.f", "-f loop.f\n"), line), "name itself");
}

Test(dut_sources, a_design_may_end_the_run_and_its_own_error_fails_it) {
  const char *line = configured();
  const cJSON *report = report_of_both(text_of("%s --set quit=1@110ms", line), 0);
  ASSERT_CONTAINS(keep(cJSON_Print(report)), "ended at 110.005 ms, when the design ended it");
  static const char *const simulators[] = {"verilator", "icarus"};
  for (size_t i = 0; i < LCDV_COUNT(simulators); i++) {
    report = dut_report(DUT("%s --set quit=2@110ms --sim %s", line, simulators[i]), 1);
    cr_assert_str_eq(rules_in(report, "error"), "design-error");
    ASSERT_REFUSED(DUT("%s --set quit=1@1ms --sim %s", line, simulators[i]),
                   "the design ended the simulation at 1.005 ms");
  }
}

Test(dut_sources, a_compile_error_shows_the_simulators_message_and_spares_the_outputs) {
  const char *design = scratch_file("broken.v", "module top(input clk);\n  wire = ;\nendmodule\n");
  const char *frame = scratch_file("frame.pbm", "earlier");
  const char *line = text_of("%s --top top --clock clk=1MHz --frame %s" SCRIPTED, design, frame);
  ASSERT_REFUSED(DUT("%s", line), "broken.v:2:8: syntax error");
  ASSERT_REFUSED(DUT("%s --sim icarus", line), "broken.v:2: syntax error");
  cr_assert_str_eq(read_file(frame, NULL), "earlier");
  if (process_tool_exists("ghdl")) {
    design = scratch_file("broken.vhd", "entity top is\n  port (clk : in nothing);\nend;\n");
    ASSERT_REFUSED(DUT("%s --top top" SCRIPTED, design), "broken.vhd:2:");
  }
}

Test(dut_sources, names_never_reach_a_shell) {
  const char *line = configured();
  const char *design = copy_of("configured.v", "a;b&c'd`e(f).v");
  outcome result = DUT("%s -y " DESIGNS " %s", design, strchr(line, ' '));
  cr_assert_str_eq(first_line(dut_report(result, 0)), "Ok");
  result = DUT("%s -y " DESIGNS " %s --sim icarus", design, strchr(line, ' '));
  cr_assert_str_eq(first_line(dut_report(result, 0)), "Ok");
  ASSERT_REFUSED(DUT("%s " WIRED, copy_of("script.v", "$HOME.v")), "cannot take a path with '$'");
  ASSERT_REFUSED(DUT("%s --top a;b", line), "not the name of a module");
}

Test(dut_sources, a_cache_that_cannot_be_made_does_not_stop_a_run) {
  setenv("LCDVERIFY_CACHE", text_of("%s/cache", scratch_file("file", "")), 1);
  dut_report(DUT(EXAMPLES "z80_decoder/good.ini --sim icarus"), 0);
}

Test(dut_sources, an_interrupt_leaves_no_simulator_running) {
  const char *line = text_of("%s dut %s --sim icarus --for 1000s", lcdverify_path(), configured());
  const char *words[32] = {0};
  char *rest = NULL;
  for (size_t i = 0; (words[i] = strtok_r(i == 0 ? (char *)line : NULL, " ", &rest)) != NULL;) {
    i++;
  }
  int errors[2];
  cr_assert_eq(pipe2(errors, O_CLOEXEC), 0);
  pid_t command;
  failure why;
  cr_assert(process_start(words, &(process_setup){.errors = errors[1]}, &command, &why));
  close(errors[1]);
  char text[64];
  cr_assert_gt(read(errors[0], text, sizeof text), 0); // the design speaks, so it is running
  FILE *children = fopen(text_of("/proc/%d/task/%d/children", command, command), "r");
  const char *listed = children != NULL ? fgets(text, sizeof text, children) : NULL;
  long simulator = listed != NULL ? strtol(listed, NULL, 10) : 0;
  if (children != NULL) {
    fclose(children);
  }
  kill(command, SIGINT);
  cr_assert_eq(process_wait(command), 128 + SIGINT);
  if (simulator == 0) {
    cr_skip_test("this kernel does not list a process's children");
  }
  // A process that has ended has no program, even before it is reaped.
  const char *program = text_of("/proc/%ld/exe", simulator);
  for (int tries = 0; tries < 500 && file_exists(program); tries++) {
    usleep(10000);
  }
  cr_assert_not(file_exists(program));
}
