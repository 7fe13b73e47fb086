// Designs as people write them.
#include "tests/dut/dut_support.h"

#define ROUGH DESIGNS "rough.v --top rough --clock CLOCK_50=100kHz" SCRIPTED
#define PACKED                                                                                     \
  DESIGNS "packed_pins.v --top packed_pins --clock clk=100kHz --reset KEY[0]=0 --set KEY[1]=1 "    \
          "--pin rs=GPIO[0] --pin rw=GPIO[1] --pin e=GPIO[2] --pin d=GPIO[4:7]" SCRIPTED
#define PRESS " --set KEY[1]=0@1ms --set KEY[1]=1@2ms"

Test(dut_quirks, lint_warnings_and_missing_initial_values_do_not_stop_a_run) {
  cr_assert_str_eq(first_line(report_of_both(ROUGH " --zero-init", 0)), "Hi");
}

Test(dut_quirks, pins_that_stay_unknown_are_explained) {
  ASSERT_REFUSED(DUT(ROUGH " --sim icarus"), "no reset or initial value; --zero-init");
}

Test(dut_quirks, pins_reset_and_button_may_be_bits_of_vectors) {
  const cJSON *report = report_of_both(PACKED PRESS " --set KEY[3:2]=0b11", 0);
  cr_assert_str_eq(first_line(report), "Hi");
  cr_assert_str_eq(rules_in(report, "warning"), "");
}

Test(dut_quirks, an_open_input_is_reported) {
  const cJSON *report = dut_report(DUT(PACKED PRESS " --sim icarus"), 0);
  ASSERT_CONTAINS(string_in(finding_in(report, "open-input"), "message"), "KEY[3:2]");
  dut_report(DUT(PACKED PRESS " --sim icarus --strict"), 1);
}

Test(dut_quirks, a_design_that_never_moves_its_pins_does_not_pass) {
  ASSERT_REFUSED(DUT(PACKED " --sim icarus"), "no pin moved in 120 ms");
}

Test(dut_quirks, two_clocks_scalar_data_pins_and_a_gated_enable) {
  const cJSON *report =
      report_of_both(DESIGNS "two_clocks.v --top two_clocks --clock clk_fast=200kHz "
                             "--clock clk_slow=32768Hz --reset reset=1" SCRIPTED,
                     0);
  cr_assert_str_eq(first_line(report), "Hi");
  cr_assert_eq(number_in(margin_in(report, "PWEH"), "worst_ns"), 5000);
}

Test(dut_quirks, typed_ports_and_delays_in_another_time_unit) {
  const cJSON *report = report_of_both(
      DESIGNS "typed_ports.sv --top typed_ports --clock clk=100kHz --set mode=2'd1 "
              "--set spare=\"ok\" --pin rs=lcd[5] --pin e=lcd[4] --pin d=lcd[3:0]" SCRIPTED,
      0);
  cr_assert_str_eq(first_line(report), "Hi");
  cr_assert_eq(number_in(margin_in(report, "tAS"), "worst_ns"), 10000 + 250);
  ASSERT_CONTAINS(keep(cJSON_Print(report)), "# delays");
}

Test(dut_quirks, seventy_million_clocks_for_one_screen) {
  outcome result = DUT("bench/speed/slow_writer.v --top slow_writer --clock clk=50MHz "
                       "--reset rst_n=0 --controller hd44780 --until-idle 100ms");
  cr_assert_str_eq(first_line(dut_report(result, 0)), "Seventy million!");
}

Test(dut_quirks, a_period_that_is_no_whole_picosecond_does_not_add_up_to_a_false_alarm) {
  // Twelve periods of 12 MHz are exactly tCYC8 of the S1D15200 at 5 V.
  const char *design = scratch_file(
      "exact.v", "module exact(input clk, output reg wr_n = 1, output a0, output [7:0] d);\n"
                 "  reg [3:0] n = 0; assign {a0, d} = 9'h0AE;\n"
                 "  always @(posedge clk) begin n <= n == 11 ? 0 : n + 1; wr_n <= n < 6; end\n"
                 "endmodule\n");
  const char *options =
      "--top exact --sim icarus --controller s1d15200 --bus 8080 --vdd 5 --for 1ms";
  const cJSON *report = dut_report(DUT("%s %s --clock clk=12MHz", design, options), 0);
  cr_assert_eq(number_in(margin_in(report, "tCYC8"), "worst_ns"), 1000);
  report = dut_report(DUT("%s %s --clock clk=12.001MHz", design, options), 1);
  cr_assert_str_eq(rules_in(report, "error"), "tCYC8");
}

Test(dut_quirks, vendor_cells_come_from_yosys_and_a_pll_becomes_a_clock) {
  if (!process_tool_exists("yosys")) {
    cr_skip_test("Yosys is not installed");
  }
  const char *log = scratch_path("log.stim");
  const char *board =
      text_of(DESIGNS "ice40_board.v " DESIGNS "copier.v --top ice40_board --clock clk12=12MHz "
                      "--controller s1d15605 --vdd 3.3 --for 20us --log %s",
              log);
  const cJSON *report =
      report_of_both(text_of("%s --pll SB_PLL40_CORE.PLLOUTCORE=100MHz", board), 0);
  cr_assert_eq(number_in(margin_in(report, "tCYC8"), "worst_ns"), 1280);
  cr_assert_str_eq(last_statement(log), "data A5");
  ASSERT_REFUSED(DUT("%s --sim icarus --pll SB_PLL40_CORE=100MHz", board), "PLLOUTCORE, LOCK");
}

Test(dut_quirks, a_pll_wrapper_is_replaced_even_in_the_file_of_the_top) {
  const char *design =
      scratch_file("top.v", "module pll(input inclk0, output c0, output locked);\n"
                            "  altpll #(.clk0_divide_by(500)) core (.inclk(inclk0), .clk(c0));\n"
                            "endmodule\n"
                            "module top(input clk, output rs, e, output [3:0] d);\n"
                            "  wire slow, up; reg [15:0] tick; /* pll hidden(); */\n"
                            "  pll pll (.inclk0(clk), .c0(slow), .locked(up));\n"
                            "  always @(posedge slow) tick <= up ? tick + 1 : 0;\n"
                            "  script script (tick, rs, e, , d);\n"
                            "endmodule\n");
  const char *line =
      text_of("%s -y " DESIGNS " --top top --set clk=0 --sim icarus" SCRIPTED, design);
  ASSERT_REFUSED(DUT("%s", line), "--pll altpll.PORT=FREQ");
  cr_assert_str_eq(first_line(dut_report(DUT("%s --pll pll.c0=100kHz", line), 0)), "Hi");
}
