#include <criterion/criterion.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

Test(generated_docs, are_not_stale) {
  const char *command = lcdverify_path();
  const char *writer = text_of("%.*s/write_docs", (int)(strrchr(command, '/') - command), command);
  const char *fresh = scratch_path("docs");
  outcome written = RUN(writer, fresh);
  ASSERT_STATUS(written, 0);

  static const char *const pages[] = {"parts.md", "usage-rules.md", "parts"};
  for (size_t i = 0; i < LCDV_COUNT(pages); i++) {
    outcome difference =
        RUN("diff", "-ru", text_of("docs/%s", pages[i]), text_of("%s/%s", fresh, pages[i]));
    cr_expect_eq(difference.status, 0, "docs/%s is stale: run `make docs`\n%.2000s%s", pages[i],
                 difference.out, difference.err);
  }
}
