// The chip's answers, on each kind of data port. At 3.3 V the S1D15605's datasheet gives tACC8 as
// 140 ns and tOH8 as 10 ns to 100 ns. The copier's clock is 10 ns and its strobe runs from clock 32
// to clock 64, so good data lasts from clock 46 to clock 65, and the bus is free from clock 74.
#include "tests/dut/dut_support.h"

#define CHIP " --clock clk=100MHz --controller s1d15605 --vdd 3.3 --for 20us"

typedef const cJSON *copy_runner(int value, int sample_at, int drive_at, int status);

static const char *top;

static const char *log_path(void) {
  return scratch_path("log.stim");
}

static const cJSON *copy_in_verilog(int value, int sample_at, int drive_at, int status) {
  return report_of_both(text_of(DESIGNS "copier.v --top %s --set value=%d --set sample_at=%d "
                                        "--set drive_at=%d --log %s" CHIP,
                                top, value, sample_at, drive_at, log_path()),
                        status);
}

static const cJSON *copy_in_vhdl(int value, int sample_at, int drive_at, int status) {
  return dut_report(DUT(DESIGNS "copier.vhd --top COPIER --set value=%d --param sample_at=%d "
                                "--param drive_at=%d --log %s" CHIP,
                        value, sample_at, drive_at, log_path()),
                    status);
}

static void check_reads(copy_runner *copy) {
  static const struct {
    int clock;
    const char *copied;
  } samples[] = {{45, "data 5A"}, {46, "data A5"}, {65, "data A5"}, {66, "data 5A"}};
  for (size_t i = 0; i < LCDV_COUNT(samples); i++) {
    copy(0xA5, samples[i].clock, 74, 0);
    cr_assert_str_eq(last_statement(log_path()), samples[i].copied, "at clock %d",
                     samples[i].clock);
  }
  // A driver of all zeros or all ones is the hardest to see on a shared wire.
  for (int value = 0; value <= 0xFF; value += 0xFF) {
    const cJSON *report = copy(value, 64, 73, 1);
    cr_assert_str_eq(rules_in(report, "error"), "bus-contention");
    cr_assert_eq(number_in(finding_in(report, "bus-contention"), "measured_ns"), 90);
  }
  cr_assert_str_eq(rules_in(copy(0, 64, 0, 1), "error"), "bus-contention");
}

Test(dut_reads, inout_port) {
  top = "copier_inout";
  check_reads(copy_in_verilog);
}

Test(dut_reads, split_ports_are_found_by_name) {
  top = "copier";
  check_reads(copy_in_verilog);
}

Test(dut_reads, tristate_output_with_a_separate_input) {
  top = "copier_pads --pin d_in=back";
  check_reads(copy_in_verilog);
}

Test(dut_reads, vhdl_inout_port) {
  if (!process_tool_exists("ghdl")) {
    cr_skip_test("GHDL is not installed");
  }
  check_reads(copy_in_vhdl);
}

Test(dut_reads, a_poller_that_samples_before_the_access_time_writes_while_busy) {
  const cJSON *report = dut_report(
      DUT(EXAMPLES "busy_poller/good.ini --sim icarus --param SampleAt=10 --for 200us"), 1);
  cr_assert_not_null(finding_in(report, "access-while-busy"), "%s", rules_in(report, "error"));
}

Test(dut_reads, skew_moves_a_pin_against_the_others) {
  // A0 is set up 330 ns before a strobe, and tAW8 is 0.
  const char *line = DESIGNS "copier.v --top copier_inout --set value=0xA5 --set sample_at=64 "
                             "--set drive_at=74" CHIP;
  const cJSON *report = report_of_both(text_of("%s --skew a0=100ns", line), 0);
  cr_assert_eq(number_in(margin_in(report, "tAW8"), "worst_ns"), 230);
  report = report_of_both(text_of("%s --skew a0=331ns", line), 1);
  cr_assert_not_null(finding_in(report, "tAW8"));
}
