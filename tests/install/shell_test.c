// What a shell's user meets besides the reports: the man page, the completion and colour.
#include <criterion/criterion.h>

#include "bench/cli/dispatch.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

// The sanitized build has only the command, and shares the rest with the plain one.
static const char *built(const char *name) {
  const char *command = lcdverify_path();
  return text_of("%.*s/runtime/../%s", (int)(strrchr(command, '/') - command), command, name);
}

// `words` are as bash splits them, and the last one is being typed.
static const char *completions(const char *words) {
  outcome result =
      RUN("bash", "-c",
          text_of("compopt() { echo \"($2)\"; }; . \"$0\"; COMP_WORDS=(lcdverify %s); "
                  "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _lcdverify; echo \" ${COMPREPLY[*]} \"",
                  words),
          built("lcdverify.bash"));
  ASSERT_STATUS(result, 0);
  cr_assert_str_empty(result.err, "%s", result.err);
  return result.out;
}

Test(shell, every_option_is_completed_and_in_the_man_page) {
  const char *page = RUN("sed", "s/\\\\-/-/g", built("lcdverify.1")).out;
  const char *commands = completions("''");
  for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
    ASSERT_CONTAINS(commands, text_of(" %s ", (*each)->name));
    ASSERT_CONTAINS(page, text_of("\n.SS %s\n", (*each)->name));
    const char *offered = completions(text_of("%s -", (*each)->name));
    for (size_t i = 0; i < (*each)->section_count; i++) {
      const cli_group *group = (*each)->sections[i].group;
      for (size_t j = 0; j < group->count; j++) {
        const char *name = group->options[j].name;
        const char *option = text_of("%s%s", name[1] != '\0' ? "--" : "-", name);
        ASSERT_CONTAINS(offered, text_of(" %s ", option));
        ASSERT_CONTAINS(page, text_of(".TP\n\\fB%s\\fR", option));
      }
    }
  }
}

Test(shell, values_are_completed_by_their_kind) {
  static const char *const cases[][2] = {
      {"ch", " check \n"},
      {"run --controller s6b", " s6b0716 s6b0728 \n"},
      {"info sed156",
       "(default)\n sed1560 sed1561 sed1562 sed1565 sed1566 sed1567 sed1568 sed1569 \n"},
      {"run --bus = sp", " spi spi3 \n"},
      {"run --mirror =", " x y xy \n"},
      {"run --sim ''", " verilator icarus model \n"},
      {"dut --sim ''", " verilator icarus ghdl \n"},
      {"flags i", " icarus \n"},
      {"check --pin r", "(nospace)\n res= rd= rw= \n"},
      {"check --pin rs = ''", "  \n"},
      {"run --json ''", "(default)\n  \n"},
      {"run --frame ''", "(default)\n  \n"},
      {"dut -I ''", "(dirnames)\n  \n"},
      {"run --vdd ''", "  \n"},
      {"nonsense --", " --help \n"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    const char *offered = completions(cases[i][0]);
    cr_expect_str_eq(offered, cases[i][1], "%s gives '%s'", cases[i][0], offered);
  }
}

static bool has_colour_on_a_terminal(const char *setting) {
  const char *command =
      text_of("'%s' run stimulus/showcase/mistimed.stim --skew d=30ns --show", lcdverify_path());
  outcome result =
      RUN("env", "-u", "NO_COLOR", "TERM=xterm", setting, "script", "-qec", command, "/dev/null");
  ASSERT_STATUS(result, 1);
  ASSERT_CONTAINS(result.out, "tDS8");
  return strchr(result.out, '\033') != NULL;
}

Test(shell, no_color_is_honoured) {
  cr_expect(has_colour_on_a_terminal("NO_COLOR="));
  cr_expect_not(has_colour_on_a_terminal("NO_COLOR=1"));
  cr_expect_not(has_colour_on_a_terminal("TERM=dumb"));
}
