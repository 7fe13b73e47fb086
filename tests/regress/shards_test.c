// Shards merge into the report of a single machine, and nothing less merges at all.
#include <criterion/criterion.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

#define WORK "--controller st7567 --vdd 3.3 --seeds 3 --transfers 150"

static outcome regress_with(const char *options) {
  return RUN("sh", "-c", text_of("\"$0\" regress --failures \"$1\" --json %s", options),
             lcdverify_path(), scratch_path("failures"));
}

static const char *shard(const char *name, const char *options) {
  return scratch_file(name, regress_with(options).out);
}

#define MERGE(...)                                                                                 \
  LCDVERIFY("regress", "--failures", scratch_path("failures"), "--json", "--merge", __VA_ARGS__)

static void assert_same_report(outcome merged, outcome whole) {
  ASSERT_STATUS(merged, whole.status);
  cr_assert(cJSON_Compare(json_line(merged, 0), json_line(whole, 0), true), "%s\n%s", merged.out,
            whole.out);
}

static void assert_refused(outcome result, const char *cause) {
  ASSERT_STATUS(result, 2);
  cr_assert_str_empty(result.out);
  ASSERT_CONTAINS(result.err, cause);
}

Test(shards, split_by_gnu_parallel_merge_into_the_whole) {
  if (RUN("sh", "-c", "parallel --version | grep -q GNU").status != 0) {
    cr_skip_test("GNU parallel is not installed");
  }
  outcome split = RUN("env", text_of("PARALLEL_HOME=%s", scratch_path(".")), "sh", "-c",
                      "parallel --quote \"$0\" regress " WORK " --json --shard {}/5 ::: 4 2 5 1 3",
                      lcdverify_path());
  ASSERT_STATUS(split, 0);
  assert_same_report(MERGE(scratch_file("all.json", split.out)), regress_with(WORK));
}

Test(shards, failures_survive_in_any_order) {
#define FAULTY WORK " --skew a0=9ns"
  const char *first = shard("1.json", FAULTY " --shard 1/3");
  const char *second = shard("2.json", FAULTY " --shard 2/3");
  const char *third = shard("3.json", FAULTY " --shard 3/3");
  outcome whole = regress_with(FAULTY);
  ASSERT_STATUS(whole, 1);
  assert_same_report(MERGE(first, second, third), whole);
  assert_same_report(MERGE(third, first, second), whole);
}

Test(shards, a_missing_or_repeated_shard_is_refused) {
  const char *first = shard("1.json", WORK " --shard 1/3");
  const char *third = shard("3.json", WORK " --shard 3/3");
  assert_refused(MERGE(first, third), "missing from the 3 shards: 2");
  assert_refused(MERGE(first, third, third), "shard 3 of 3 is also in");
  assert_refused(MERGE(first, third, scratch_path("2.json")), "cannot read");
  assert_refused(LCDVERIFY("regress", "--merge"), "needs the JSON report of each shard");
}

Test(shards, a_shard_of_another_regression_is_refused) {
  static const char *const others[] = {
      WORK " --shard 2/2 --seed 2",
      WORK " --shard 2/2 --skew d=1ps",
      WORK " --shard 2/2 --bus spi",
      WORK " --shard 2/3",
      "--controller st7567 --vdd 3.3 --seeds 4 --transfers 150 --shard 2/2",
      "--controller st7567 --vdd 3.3 --seeds 3 --transfers 151 --shard 2/2",
      "--controller st7567 --vdd 1.8 --seeds 3 --transfers 150 --shard 2/2",
      "--controller st7565r --vdd 3.3 --seeds 3 --transfers 150 --shard 2/2"};
  const char *first = shard("1.json", WORK " --shard 1/2");
  for (size_t i = 0; i < LCDV_COUNT(others); i++) {
    assert_refused(MERGE(first, shard("2.json", others[i])), "of another regression");
  }
}

Test(shards, a_damaged_shard_is_refused) {
  const char *first = shard("1.json", WORK " --shard 1/2");
  const char *text = regress_with(WORK " --shard 2/2").out;
  assert_refused(MERGE(first, scratch_file("empty.json", "")), "did its shard finish?");
  assert_refused(MERGE(first, scratch_bytes("cut.json", text, strlen(text) / 2)),
                 "cut.json: this is not a whole report");
  outcome run = LCDVERIFY("run", "stimulus/showcase/st7567.stim", "--sim", "model", "--json");
  assert_refused(MERGE(first, scratch_file("run.json", run.out)), "not a whole report");
}
