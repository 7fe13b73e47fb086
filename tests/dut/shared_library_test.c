// liblcdverify.so as a user's program links it. It is here, with the other tests that compile a
// user's code, because a sanitized library cannot be linked that way.
#include <libgen.h>

#include "tests/dut/dut_support.h"

static const char *build_folder(void) {
  return dirname((char *)text_of("%s", lcdverify_path()));
}

Test(dut_shared_library, the_example_builds_as_c99_and_as_cxx) {
  static const char *const compilers[] = {"cc -std=c99", "c++ -x c++ -std=c++11"};
  for (size_t i = 0; i < LCDV_COUNT(compilers); i++) {
    ASSERT_STATUS(run_words("%s -Wall -Wextra -Werror -pedantic -Ic_model " EXAMPLES
                            "firmware/firmware_test.c -o %s -L%s -llcdverify -Wl,-rpath,%s",
                            compilers[i], scratch_path("test"), build_folder(), build_folder()),
                  0);
    outcome result = RUN(scratch_path("test"));
    ASSERT_STATUS(result, 0);
    ASSERT_CONTAINS(result.out, "|Hello           |");
    result = RUN(scratch_path("test"), "1000");
    ASSERT_STATUS(result, 1);
    ASSERT_CONTAINS(result.out, "access-while-busy");
  }
}

Test(dut_shared_library, exports_what_the_header_declares_and_nothing_else) {
  const char *header = read_file("c_model/lcdverify.h", NULL);
  outcome symbols = run_words("nm -D --defined-only -j %s/liblcdverify.so", build_folder());
  ASSERT_STATUS(symbols, 0);
  for (const char *name = symbols.out; *name != '\0'; name += strcspn(name, "\n") + 1) {
    ASSERT_CONTAINS(header, text_of("%.*s(", (int)strcspn(name, "\n"), name));
  }
  for (const char *name = header; (name = strstr(name, "lcdverify_")) != NULL; name++) {
    int length = (int)strspn(name, "abcdefghijklmnopqrstuvwxyz_");
    if (name[length] == '(') {
      ASSERT_CONTAINS(symbols.out, text_of("%.*s\n", length, name));
    }
  }
}
