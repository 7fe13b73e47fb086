// The drop-in virtual LCD in other people's testbenches. reads_test.c explains the copier's clocks.
#include <libgen.h>
#include <stdlib.h>

#include "tests/dut/dut_support.h"

#define TWO_DISPLAYS DESIGNS "two_displays.v " DESIGNS "copier.v " DESIGNS "script.v"

static const char *flags_for(const char *simulator) {
  outcome result = LCDVERIFY("flags", simulator);
  ASSERT_STATUS(result, 0);
  return result.out;
}

static const char *build_with_icarus(const char *arguments) {
  outcome result =
      run_words("iverilog %s -o %s %s", flags_for("icarus"), scratch_path("sim"), arguments);
  ASSERT_STATUS(result, 0);
  cr_assert_str_eq(result.err, "");
  return text_of("env -C %s vvp sim", scratch_path(""));
}

static const cJSON *report_on(outcome result, const char *controller) {
  const char *key = strstr(result.out, text_of("\"controller\":\"%s\"", controller));
  cr_assert_not_null(key, "no report on %s in:\n%s", controller, result.out);
  int line = 0;
  for (const char *at = result.out; at < key; at++) {
    line += *at == '\n';
  }
  return json_line(result, line);
}

static void check_two_displays(const char *simulation) {
  const char *log = scratch_path("the log.stim");
  outcome result = run_words("%s +sample_at=46 +drive_at=74", simulation);
  ASSERT_STATUS(result, 0);
  ASSERT_CONTAINS(result.out, "errors_o is 0");
  cr_assert_str_eq(last_statement(log), "data A5");
  cr_assert_eq(number_in(margin_in(report_on(result, "s1d15605"), "tCYC8"), "worst_ns"), 1280);
  cr_assert_str_eq(first_line(report_on(result, "hd44780")), "Hi");
  cr_assert(file_exists(scratch_path("text.pbm")));

  result = run_words("%s +sample_at=45 +drive_at=73", simulation);
  ASSERT_STATUS(result, 1);
  ASSERT_CONTAINS(result.out, "two_displays.graphic: error at 13.535 us: bus-contention");
  ASSERT_CONTAINS(result.out, "errors_o is 1");
  cr_assert_str_eq(last_statement(log), "data 5A");
}

Test(dut_dropin, under_icarus) {
  check_two_displays(build_with_icarus("-s two_displays " TWO_DISPLAYS));
}

Test(dut_dropin, under_verilator) {
  const char *verilator = getenv("VERILATOR");
  ASSERT_STATUS(
      run_words("%s --binary %s -Wno-WIDTH --top-module two_displays --Mdir %s " TWO_DISPLAYS
                " -MAKEFLAGS OPT_FAST=-O0 -MAKEFLAGS OPT_GLOBAL=-O0",
                verilator != NULL ? verilator : "verilator", flags_for("verilator"),
                scratch_path("model")),
      0);
  check_two_displays(text_of("env -C %s model/Vtwo_displays", scratch_path("")));
}

static outcome run_lone_display(const char *parameters) {
  const char *bench = scratch_file(
      "bench.v", text_of("module bench;\n  reg a0 = 0, scl = 1, si = 1;\n"
                         "  lcdv_virtual_lcd #(%s) lcd (.a0_i(a0), .scl_i(scl), .si_i(si));\n"
                         "  initial repeat (16) #5 scl = !scl;\nendmodule\n",
                         parameters));
  return run_words("%s", build_with_icarus(bench));
}

Test(dut_dropin, parameters_decide_the_exit_status) {
  static const struct {
    const char *parameters;
    int status;
    const char *output;
  } cases[] = {
      {".Part(\"st7565r\"), .Bus(\"spi\")", 1, "tSCYC"},
      {".Part(\"st7565r\"), .Bus(\"spi\"), .FailOnError(0)", 0, "tSCYC"},
      {".Part(\"st7565r\"), .Bus(\"8080\")", 2, "no transfer"},
      {".Part(\"st7566r\")", 2, "did you mean st7565r"},
      {".Vdd(3.3)", 2, "the parameter Part"},
      {".Part(\"st7565r\"), .Vdd(5.0)", 2, "does not run at 5 V"},
      {".Part(\"st7565r\"), .Options(\"--stirct\")", 2, "did you mean --strict"},
      {".Part(\"hd44780\"), .Options(\"--bus 6800-4bit\")", 2, "d_io has 8 bits and the bus 4"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    outcome result = run_lone_display(cases[i].parameters);
    ASSERT_STATUS(result, cases[i].status);
    ASSERT_CONTAINS(result.out, cases[i].output);
  }
  ASSERT_REFUSED(LCDVERIFY("flags", "questa"), "lcdverify flags icarus");
}

Test(dut_dropin, may_stand_in_a_module_of_a_library_folder) {
  outcome result =
      run_words("%s", build_with_icarus("-y " EXAMPLES "drop_in -y " EXAMPLES
                                        "busy_poller " EXAMPLES "drop_in/testbench.v"));
  ASSERT_STATUS(result, 0);
  ASSERT_CONTAINS(result.out, "|Ready ");
  ASSERT_CONTAINS(result.out, "the testbench counts 0 errors");
}

Test(dut_dropin, under_cocotb) {
  const char *build = dirname((char *)text_of("%s", lcdverify_path()));
  const char *python = text_of("%s/venv/bin/python", build);
  if (!file_exists(text_of("%s/venv/installed", build))) {
    cr_skip_test("cocotb is not installed: make venv");
  }
  setenv("PATH", text_of("%s:%s", build, getenv("PATH")), 1);
  setenv("PYTHONDONTWRITEBYTECODE", "1", 1);
  const char *bench = EXAMPLES "drop_in/cocotb_bench.py";
  outcome result = RUN(python, bench, scratch_path("good"));
  ASSERT_STATUS(result, 0);
  ASSERT_CONTAINS(result.out, "|Ready ");
  cr_assert(file_exists(scratch_path("good/lcd.png")));
  result = RUN(python, bench, scratch_path("bug"), "bus_pads_bug.v");
  cr_assert_neq(result.status, 0);
  ASSERT_CONTAINS(result.out, "bus-contention");
  ASSERT_CONTAINS(result.out, "FAIL=1");
}
