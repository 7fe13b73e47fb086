// Project files, the ways to end a run, waves, and refusals.
#include "tests/dut/dut_support.h"

#define Z80 EXAMPLES "z80_decoder/good.ini"
#define SERIAL EXAMPLES "serial_frame/good.ini"

static const char *notes_of(const cJSON *report) {
  return keep(cJSON_Print(cJSON_GetObjectItem(report, "notes")));
}

Test(dut_options, a_project_file_may_be_typed_loosely) {
  const char *project = scratch_file(
      "loose.ini",
      text_of(
          "\xEF\xBB\xBF# a comment\r\n[Design]\r\n  Top : z80_board ; why\r\n\t--SIM=icarus\r\n"
          "reset_time = 1,5 us  # why\r\nSTRICT = Yes\r\nbrief = no\r\nframe = \"%0240d.pbm\"\r\n",
          0));
  dut_report(DUT(Z80 " %s", project), 0);
  cr_assert(file_exists(scratch_path(text_of("%0240d.pbm", 0))));
}

Test(dut_options, the_command_line_overrides_a_project_wherever_it_stands) {
  const cJSON *report =
      dut_report(DUT("--vdd 3 --clock clk=2MHz --project " Z80 " --sim icarus"), 0);
  cr_assert_eq(number_in(report, "vdd"), 3);
  cr_assert_eq(number_in(margin_in(report, "tCYC8"), "worst_ns"), 11 * 500);
}

Test(dut_options, a_bad_project_line_is_named) {
  static const char *const cases[][2] = {
      {"top = a\nclok = clk=1MHz\n", "p.ini:2: dut has no option --clok; did you mean --clock?"},
      {"format = 2\n", "p.ini:1: this is format '2'"},
      {"\n\njust words\n", "p.ini:3: this is not OPTION = VALUE"},
      {"for = soon\n", "p.ini:1: --for"},
      {"strict = maybe\n", "strict is yes or no"},
      {"project = p.ini\n", "name itself"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    ASSERT_REFUSED(DUT("%s", scratch_file("p.ini", cases[i][0])), cases[i][1]);
  }
}

Test(dut_options, bad_wiring_is_refused_with_its_cause) {
  static const char *const cases[][2] = {
      {"--clock clock=1MHz", "no port 'clock'; inputs: clk reset_n; outputs: lcd_res"},
      {"--clock clk", "PORT=FREQ"},
      {"--clock lcd_a0=1MHz", "lcd_a0 is an output"},
      {"--set clk=1", "clk is already a clock"},
      {"--set reset_n=2", "2 does not fit in 1 bit"},
      {"--set reset_n=0xZ", "is not a value"},
      {"--set reset_n[1]=0", "does not lie within"},
      {"--set reset_n=1@soon", "not a time"},
      {"--reset reset_n=2", "the active level is 0 or 1"},
      {"--pin d_in=lcd_d", "lcd_d is not an input"},
      {"--pll pll.c0=1MHz", "no instance of a module 'pll'"},
      {"--until-expected", "give --expect"},
      {"--wave-design", "needs --wave"},
      {"--sim ghdl", "ghdl cannot read Verilog"},
      {"--top nothing", "nothing"},
      {"missing.v", "cannot read missing.v"},
      {DESIGNS "copier.vhd", "mixes Verilog and VHDL"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    ASSERT_REFUSED(DUT(Z80 " --sim icarus %s", cases[i][0]), cases[i][1]);
  }
  ASSERT_REFUSED(DUT(DESIGNS "rough.v --top rough --controller hd44780"), "--for 100ms");
}

Test(dut_options, an_output_cannot_replace_a_source) {
  const char *text = "module unused; endmodule\n";
  const char *source = scratch_file("extra.v", text);
  static const char *const options[] = {"log", "junit", "html"};
  for (size_t i = 0; i < LCDV_COUNT(options); i++) {
    ASSERT_REFUSED(DUT(Z80 " --sim icarus %s --%s %s", source, options[i], source), "extra.v");
    cr_assert_str_eq(read_file(source, NULL), text);
  }
}

Test(dut_options, an_input_of_the_design_can_be_a_pin_too) {
  const cJSON *report = dut_report(DUT(Z80 " --sim icarus --pin res=~reset_n"), 0);
  cr_assert_str_eq(rules_in(report, "warning"), "");
}

Test(dut_options, a_run_can_end_when_the_bus_is_idle) {
  // Reset ends at 2 us. The last of 257 cycles of 2.75 us latches in the middle of its last clock.
  const cJSON *report = report_of_both(Z80 " --for 1s --until-idle 50us", 0);
  ASSERT_CONTAINS(notes_of(report), "ended at 758.5 us, with the bus idle");
}

Test(dut_options, a_run_can_end_on_the_expected_picture) {
  const cJSON *report = report_of_both(SERIAL " --for 1s --until-expected", 0);
  // The glass is looked at every 1024 clocks of 50 ns, counted from the end of the reset at 400 ns.
  ASSERT_CONTAINS(notes_of(report), "ended at 1.0244 ms, with the expected picture showing");
  report =
      dut_report(DUT(SERIAL " --until-expected --mirror x --diff %s", scratch_path("d.png")), 1);
  cr_assert_str_eq(rules_in(report, "error"), "picture");
}

// The wave's own pins and the design's ports must both give the design's traffic again.
static void check_wave(const char *design, const char *top, const char *inner, const char *chip) {
  const char *wave = scratch_path("wave.vcd");
  const cJSON *report = dut_report(DUT("%s --wave %s --wave-design", design, wave), 0);
  ASSERT_CONTAINS(read_file(wave, NULL), inner);
  cr_assert_null(strstr(read_file(wave, NULL), "lcdverify_"), "the wrapper shows");
  ASSERT_CONTAINS(read_file(scratch_path("wave.gtkw"), NULL), text_of("\n%s.clk\n", top));
  const char *const scopes[] = {"lcd", top};
  for (size_t i = 0; i < LCDV_COUNT(scopes); i++) {
    const cJSON *again = dut_report(
        run_words("%s check %s --json --scope %s %s", lcdverify_path(), wave, scopes[i], chip), 0);
    cr_assert_eq(number_in(again, "transfers"), number_in(report, "transfers"));
    const cJSON *margin;
    cJSON_ArrayForEach(margin, cJSON_GetObjectItem(report, "margins")) {
      const char *rule = string_in(margin, "rule");
      cr_assert_eq(number_in(margin_in(again, rule), "worst_ns"), number_in(margin, "worst_ns"),
                   "%s in scope %s", rule, scopes[i]);
    }
  }
}

Test(dut_options, waves_can_hold_the_designs_own_signals) {
  const char *chip = "--controller s1d15200 --bus 8080 --vdd 5";
  check_wave(Z80 " --sim icarus", "z80_board", " halted ", chip);
  check_wave(Z80 " --sim verilator", "z80_board", " halted ", chip);
  if (process_tool_exists("ghdl")) {
    check_wave(EXAMPLES "vhdl_writer/good.ini", "greeter", " phase ",
               "--controller hd44780 --vdd 5");
  }
}
