// bench/setup/packages.sh on a machine made of stand-ins, which only print how they were called.
#include <criterion/criterion.h>
#include <sys/stat.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

static void add_tool(const char *name, const char *script) {
  cr_assert_eq(chmod(scratch_file(name, text_of("#!/bin/sh\n%s\n", script)), 0755), 0);
}

static void machine_of_user(int id) {
  ASSERT_STATUS(RUN("sh", "-c", "for t in sort xargs env echo; do ln -s /bin/$t \"$0\"; done",
                    scratch_path("")),
                0);
  add_tool("id", text_of("echo %d", id));
  add_tool("z3", "");
}

static outcome packages(const char *group, const char *install) {
  return RUN("env", "-i", text_of("PATH=%s", scratch_path("")),
             text_of("INSTALL_PACKAGES=%s", install), "bench/setup/packages.sh", group);
}

Test(packages, says_what_is_missing_and_then_installs_only_that) {
  machine_of_user(0);
  add_tool("apt-get", "echo apt-get \"$@\"");
  outcome result = packages("formal", "");
  ASSERT_STATUS(result, 0);
  cr_assert_str_eq(result.out, "Installing with apt (INSTALL_PACKAGES=no turns this off): yosys\n"
                               "apt-get update -qq\n"
                               "apt-get install -y -qq --no-install-recommends yosys\n");
  add_tool("yosys", "");
  cr_assert_str_eq(packages("formal", "").out, "");
}

Test(packages, goes_through_sudo_and_stops_if_that_fails) {
  machine_of_user(1000);
  add_tool("apt-get", "echo apt-get \"$@\"");
  add_tool("sudo", "echo sudo \"$@\"");
  ASSERT_CONTAINS(packages("formal", "").out, "sudo env DEBIAN_FRONTEND=noninteractive apt-get");
  add_tool("sudo", "exit 1");
  ASSERT_STATUS(packages("formal", ""), 1);
}

static void check_refusal(const char *install, const char *cause) {
  outcome result = packages("formal", install);
  ASSERT_STATUS(result, 1);
  ASSERT_CONTAINS(result.err, "needs these packages (Debian's names): yosys\n");
  ASSERT_CONTAINS(result.err, cause);
  cr_assert_str_eq(result.out, "");
}

Test(packages, are_named_where_they_cannot_be_installed) {
  machine_of_user(1000);
  check_refusal("", "no apt here");
  add_tool("apt-get", "echo apt-get \"$@\"");
  check_refusal("", "no sudo here");
  add_tool("sudo", "echo sudo \"$@\"");
  check_refusal("no", "because INSTALL_PACKAGES=no");
}

Test(packages, an_old_verilator_is_refused_by_name) {
  machine_of_user(0);
  add_tool("apt-get", "");
  add_tool("verilator", "echo Verilator 4.038 2020-07-11 rev v4.036-114-g0cd4a57ad");
  outcome result = packages("build", "");
  ASSERT_STATUS(result, 1);
  ASSERT_CONTAINS(result.err, "needs Verilator 5, and this is Verilator 4.038.");
  add_tool("verilator", "echo Verilator 5.020 2024-01-01 rev");
  ASSERT_STATUS(packages("build", ""), 0);
}
