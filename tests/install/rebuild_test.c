// What is built must follow the flags and the tools, and nothing is built twice without cause.
#include <criterion/criterion.h>
#include <sys/stat.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

// A compiler of that version, which leaves an empty output.
static void set_compiler(const char *version) {
  const char *script = text_of("#!/bin/sh\n[ \"$1\" = --version ] && exec echo %s\n"
                               "for last; do :; done\necho compiled; : >\"$last\"\n",
                               version);
  cr_assert_eq(chmod(scratch_file("compiler", script), 0755), 0);
}

static bool compiles(const char *target, const char *setting) {
  const char *compiler = scratch_path("compiler");
  outcome result = RUN("env", "-u", "MAKEFLAGS", "make", text_of("BUILD=%s", scratch_path("build")),
                       text_of("CC=%s", compiler), text_of("CXX=%s", compiler), setting,
                       scratch_path(text_of("build/%s", target)));
  ASSERT_STATUS(result, 0);
  return strstr(result.out, "compiled") != NULL;
}

Test(rebuild, c_follows_the_flags_and_the_compiler) {
  const char *object = "obj/bench/main.o";
  set_compiler("12");
  cr_assert(compiles(object, "CFLAGS=-O2"));
  cr_assert_not(compiles(object, "CFLAGS=-O2"));
  cr_assert(compiles(object, "CFLAGS=-DNAME='\"a b\"'"));
  cr_assert_not(compiles(object, "CFLAGS=-DNAME='\"a b\"'"));
  set_compiler("13");
  cr_assert(compiles(object, "CFLAGS=-DNAME='\"a b\"'"));
}

Test(rebuild, the_verilated_master_follows_its_own_compiler) {
  const char *object = "verilated/master.o";
  set_compiler("12");
  cr_assert(compiles(object, "CFLAGS=-O2"));
  cr_assert_not(compiles(object, "CFLAGS=-O1"));
  set_compiler("13");
  cr_assert(compiles(object, "CFLAGS=-O1"));
}
