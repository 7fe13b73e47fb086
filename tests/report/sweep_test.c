// The sweep against real runs: a pin that is as late as it allows passes, and 1 ps more fails.
#include <criterion/criterion.h>
#include <string.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

// `--skew` only delays, so a pin is made early by delaying the others.
static outcome skewed_run(const char *file, const cJSON *pins, const cJSON *pin, bool early,
                          double ns) {
  const char *argv[64] = {lcdverify_path(), "run", file, "--json"};
  size_t count = 4;
  const cJSON *other;
  cJSON_ArrayForEach(other, pins) {
    if ((other == pin) != early) {
      argv[count++] = text_of("--skew=%s=%.0fps", string_in(other, "pin"), ns * 1000);
    }
  }
  return run_program(argv);
}

static void check_against_runs(const char *stimulus, bool early) {
  const char *file = scratch_file("a.stim", stimulus);
  outcome swept = LCDVERIFY("run", file, "--json", "--sweep");
  ASSERT_STATUS(swept, 0);
  const cJSON *pins =
      cJSON_GetObjectItem(cJSON_GetObjectItem(json_line(swept, 0), "sweep"), "pins");
  int checked = 0;
  const cJSON *pin;
  cJSON_ArrayForEach(pin, pins) {
    const char *role = string_in(pin, "pin");
    const char *rule =
        cJSON_GetStringValue(cJSON_GetObjectItem(pin, early ? "early_rule" : "late_rule"));
    double ns = number_in(pin, early ? "early_ns" : "late_ns");
    if (rule == NULL) {
      continue;
    }
    outcome within = skewed_run(file, pins, pin, early, ns);
    cr_assert_eq(within.status, 0, "%s by %g ns: %s", role, ns, within.out);
    outcome beyond = skewed_run(file, pins, pin, early, ns + 0.001);
    cr_assert_eq(beyond.status, 1, "%s beyond %g ns, %s", role, ns, rule);
    // A read that is sampled too early or too late shows as wrong data, not as the chip's own
    // delay.
    bool is_named = strcmp(rule, "garbled") != 0 && !finding_in(json_line(beyond, 0), "read-data");
    cr_assert(!is_named || finding_in(json_line(beyond, 0), rule), "%s: %s, %s", role, rule,
              beyond.out);
    checked++;
  }
  cr_assert_geq(checked, 3);
}

#define WRITES "cmd B0 10 00\ndata 55 AA\ncmd 10 00\n"
#define READS "read ?? 55 AA\ncmd E3\n"

Test(sweep, agrees_with_late_pins_on_8080) {
  check_against_runs("controller s1d15605\nbus 8080\nvdd 3.3\n" WRITES READS, false);
}

Test(sweep, agrees_with_late_pins_on_6800) {
  check_against_runs("controller s1d15605\nbus 6800\nvdd 3.3\n" WRITES READS, false);
}

Test(sweep, agrees_with_late_and_early_pins_on_spi) {
  check_against_runs("controller s1d15605\nbus spi\nvdd 3.3\n" WRITES, false);
  check_against_runs("controller s1d15605\nbus spi\nvdd 3.3\n" WRITES, true);
}

Test(sweep, agrees_with_late_pins_on_the_4_bit_bus) {
  check_against_runs(
      "controller hd44780\nbus 6800-4bit\ncmd 28 06 80\ndata 55 AA\ncmd 80\nread 55\n", false);
}
