// The manual against the product. `make test ONLY=docs PAGE=docs/reports.md` tries one page.
#include <criterion/criterion.h>
#include <criterion/parameterized.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/docs/console.h"
#include "tests/docs/links.h"

typedef struct {
  char path[128];
} page;

ParameterizedTestParameters(docs, commands_print_what_is_shown) {
  static page pages[64];
  const char *chosen = getenv("PAGE");
  glob_t found;
  glob(chosen != NULL ? chosen : "{README.md,docs/*.md}", GLOB_BRACE | GLOB_NOCHECK, NULL, &found);
  size_t count = found.gl_pathc;
  if (count > LCDV_COUNT(pages)) {
    abort();
  }
  for (size_t i = 0; i < count; i++) {
    snprintf(pages[i].path, sizeof pages[i].path, "%s", found.gl_pathv[i]);
  }
  globfree(&found);
  return cr_make_param_array(page, pages, count);
}

ParameterizedTest(page *each, docs, commands_print_what_is_shown) {
  page_verdict verdict = run_console_blocks(each->path);
  fputs(verdict.faults, stderr); // too long for an assertion's message
  cr_assert_str_empty(verdict.faults, "%s is stale", each->path);
  if (verdict.skipped[0] != '\0') {
    cr_skip_test("%s", verdict.skipped);
  }
}

Test(docs, links_and_pictures_resolve) {
  glob_t found;
  cr_assert_eq(glob("{README.md,docs/*.md,docs/*/*.md}", GLOB_BRACE, NULL, &found), 0);
  for (size_t i = 0; i < found.gl_pathc; i++) {
    const char *faults = broken_links(found.gl_pathv[i]);
    cr_expect_str_empty(faults, "%s", faults);
  }
  globfree(&found);
}
