// The checks of the manual must themselves be able to fail.
#include <criterion/criterion.h>

#include "tests/docs/console.h"
#include "tests/docs/links.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

static bool matches(const char *shown, const char *printed) {
  return output_matches(split_lines(shown), split_lines(printed));
}

Test(docs_checkers, only_an_elision_hides_output) {
  cr_expect(matches("a\n...\nc\nd\n", "a\nc\nb\nc\nd  \n"));
  cr_expect(matches("...\na\n...\n", "a\n"));
  cr_expect(matches("took ... s\n", "took 1.5 s\n"));
  cr_expect_not(matches("took ... s\n", "took 1.5 ms\n"));
  cr_expect_not(matches("a\n", "a\nb\n"));
  cr_expect_not(matches("b\n", "a\nb\n"));
  cr_expect_not(matches("...\nb\n...\na\n", "a\nb\n"));
  cr_expect_not(matches("...\na\n", ""));
  cr_expect_not(matches("", "a\n"));
}

Test(docs_checkers, blocks_run_in_a_copy_and_keep_their_shell) {
  page_verdict verdict = run_console_blocks(scratch_file(
      "page.md", "```console\n$ cd stimulus\n$ cat >from-a-page.txt <<'END'\n$ one\nEND\n"
                 "$ lcdverify \\\n  frob\nlcdverify: there is no command ...\n$ echo $?\n2\n```\n"
                 "```sh\n$ false\n```\n"
                 "1. Then:\n   ```console\n   $ wc -l <stimulus/from-a-page.txt\n   1\n   ```\n"));
  cr_expect_str_empty(verdict.faults, "%s", verdict.faults);
  cr_expect_str_empty(verdict.skipped);
  cr_expect_not(file_exists("stimulus/from-a-page.txt"));
}

Test(docs_checkers, a_stale_block_is_named_with_its_line) {
  page_verdict verdict =
      run_console_blocks(scratch_file("page.md", "```console\n$ true\n$ echo 41 ns\n40 ns\n```\n"
                                                 "```console\n$ lcdverify run absent\n...\n```\n"
                                                 "```console\n$ lcdverfy list\n...\n```\n"
                                                 "```console\n$ exit\n```\n"));
  ASSERT_CONTAINS(verdict.faults, "page.md:3: `echo 41 ns` does not print what is shown");
  ASSERT_CONTAINS(verdict.faults, "page.md:7: `lcdverify run absent` failed");
  ASSERT_CONTAINS(verdict.faults, "page.md:11: `lcdverfy list` failed");
  ASSERT_CONTAINS(verdict.faults, "page.md:15: `exit` ended the shell");
  cr_expect_str_empty(verdict.skipped);
}

Test(docs_checkers, a_block_is_skipped_only_if_its_tool_is_absent) {
  page_verdict verdict =
      run_console_blocks(scratch_file("page.md", "```console\n$ fusesoc --version\nnone\n```\n"));
  bool installed = RUN("tests/docs/in_copy.sh", scratch_path("lcdverify"), lcdverify_path(),
                       scratch_file("probe.sh", "command -v fusesoc"))
                       .status == 0;
  ASSERT_CONTAINS(installed ? verdict.faults : verdict.skipped,
                  installed ? "page.md:2: `fusesoc" : "page.md:2: fusesoc is not installed");
  cr_expect_str_empty(installed ? verdict.skipped : verdict.faults);
}

Test(docs_checkers, broken_links_are_named_with_their_lines) {
  scratch_file("other.md", "# Other\n\n## The `dut` command, in full\n");
  const char *page =
      scratch_file("page.md", "# Top\n[a](other.md#the-dut-command-in-full) [b](#top) `x[1](y)`\n"
                              "```c\ncalls[0](z);\n```\n"
                              "[c](other.md#gone) ![d](gone.png)\n<img src=\"lost.png\">\n");
  cr_expect_str_eq(broken_links(page),
                   text_of("%s:6: other.md#gone leads nowhere\n%s:6: gone.png leads nowhere\n"
                           "%s:7: lost.png leads nowhere\n",
                           page, page, page));
}
