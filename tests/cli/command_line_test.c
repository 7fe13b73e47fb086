#include <criterion/criterion.h>

#include "bench/cli/dispatch.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

Test(command_line, every_command_has_help_and_is_in_the_overview) {
  outcome overview = LCDVERIFY("--help");
  ASSERT_STATUS(overview, 0);
  for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
    ASSERT_CONTAINS(overview.out, text_of("\n  %s ", (*command)->name));
    outcome help = LCDVERIFY((*command)->name, "--help");
    ASSERT_STATUS(help, 0);
    ASSERT_CONTAINS(help.out, text_of("Usage: lcdverify %s", (*command)->name));
  }
  ASSERT_CONTAINS(LCDVERIFY("--version").out, "lcdverify " LCDVERIFY_VERSION);
}

Test(command_line, values_follow_a_space_or_an_equals_sign_in_any_letter_case) {
  const char *file = scratch_file("case.stim", "controller s1d15200\nbus 8080\ncmd AE\n");
  outcome result = LCDVERIFY("run", "--controller=SED1565", "--bus", "SPI", "--vdd=3,3V", "--clock",
                             "27mhz", "--json", "--", file);
  ASSERT_STATUS(result, 0);
  cr_assert_str_eq(string_in(json_line(result, 0), "controller"), "s1d15605");
  cr_assert_str_eq(string_in(json_line(result, 0), "bus"), "spi");
  cr_assert_eq(number_in(json_line(result, 0), "vdd"), 3.3);
}

Test(command_line, wrong_usage_exits_2_with_the_cause) {
  const char *file = scratch_file("case.stim", "controller s1d15605\ncmd AE\n");
  static const char *const cases[][3] = {
      {"--contoller", "x", "no option --contoller; did you mean --controller?"},
      {"--controller", "st7656r", "did you mean st7565r"},
      {"--clock", "fast", "--clock: 'fast' is not a frequency"},
      {"--clock", "--json", "--clock needs a value"},
      {"--json=yes", "--strict", "--json takes no value"},
      {"--sim", "questa", "not verilator, icarus or model"},
      {"--skew", "x=1ns", "there is no role 'x'"},
      {"--skew", "scl=1ns", "s1d15605 has no pin scl on the 8080 bus"},
      {"--skew", "wr=-1ns", "cannot be negative"},
      {"--setting", "strobe=1", " address_setup write_repeat"},
      {"--panel", "128", "is not WxH+X+Y"},
      {"--mirror", "z", "is not x, y or xy"},
      {"--sim=model", "--skew=wr=1ns", "--sim model has no pins"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    outcome result = LCDVERIFY("run", file, cases[i][0], cases[i][1]);
    ASSERT_STATUS(result, 2);
    ASSERT_CONTAINS(result.err, cases[i][2]);
  }
  ASSERT_STATUS(RUN(lcdverify_path()), 2);
  ASSERT_CONTAINS(LCDVERIFY("rnu").err, "did you mean run?");
}

Test(command_line, a_report_that_cannot_be_printed_is_no_pass) {
  outcome result = RUN("sh", "-c", "\"$0\" list >/dev/full", lcdverify_path());
  ASSERT_STATUS(result, 2);
  ASSERT_CONTAINS(result.err, "cannot write the standard output");
}

Test(command_line, a_missing_simulator_names_its_package) {
  const char *file = scratch_file("case.stim", "controller s1d15605\ncmd AE\n");
  outcome result = RUN("env", "PATH=", lcdverify_path(), "run", file, "--sim", "icarus");
  ASSERT_STATUS(result, 2);
  ASSERT_CONTAINS(result.err, "vvp is not installed (Debian package iverilog)");
}
