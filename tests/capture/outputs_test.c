// What `check` writes, and that its waves and logs come back to the same verdict.
#include <stdio.h>
#include <sys/resource.h>

#include "tests/capture/support/checking.h"

static const char *const short_setup = "stimulus/captures/short-setup.vcd";

Test(check_outputs, a_wave_checks_to_the_same_findings_with_no_options) {
  const char *const inputs[][2] = {{short_setup, "copy.vcd"},
                                   {"stimulus/captures/hello.sr", "copy.fst"}};
  for (size_t i = 0; i < LCDV_COUNT(inputs); i++) {
    const char *wave = scratch_path(inputs[i][1]);
    const cJSON *report = CHECK(inputs[i][0], HD44780, "--wave", wave);
    found(report, "tAS");
    ASSERT_TEXT(verdict_in(CHECK(wave)), verdict_in(report));
  }
  ASSERT_CONTAINS(read_file(scratch_path("copy.gtkw"), NULL), "tAS");
}

Test(check_outputs, a_wave_of_a_run_checks_to_the_same_findings) {
  static const char *const runs[][3] = {
      {"controller s1d15605\nbus 8080\nvdd 3.3\nreset\ncmd B0 10 00 F0\ndata 11 22\ncmd 10 00\n"
       "read ?? 11 22\n",
       "d=45ns", "tDS8"},
      {"controller s1d15605\nbus spi\nvdd 5\nreset\ncmd AF\ndata 55\nreset\ndata AA\n", "si=90ns",
       "tSDS"},
      {"controller s1d15200\nbus 6800\nchips 2\nreset\nchip both\ncmd B8 00\nchip 2\ndata 01\n",
       "a0=90ns", "tAW6"},
      {"controller hd44780\nbus 6800-4bit\noscillator 150kHz\nreset\ncmd 28\nreset\nbusy ignore\n"
       "cmd 28\nwait 45us\ncmd 0C\n",
       "e=0ns", "access-while-busy"}};
  for (size_t i = 0; i < LCDV_COUNT(runs); i++) {
    const char *wave = scratch_path("run.vcd");
    const cJSON *report = report_of(LCDVERIFY("run", scratch_file("a.stim", runs[i][0]), "--json",
                                              "--skew", runs[i][1], "--wave", wave));
    found(report, runs[i][2]);
    ASSERT_TEXT(verdict_in(CHECK(wave)), verdict_in(report));
  }
}

Test(check_outputs, options_override_a_waves_own_settings) {
  const char *wave = scratch_path("copy.vcd");
  CHECK(short_setup, HD44780, "--wave", wave);
  cr_assert_eq(number_in(found(CHECK(wave), "tAS"), "limit_ns"), 60);
  cr_assert_eq(number_in(found(CHECK(wave, "--vdd=5"), "tAS"), "limit_ns"), 40);
  const char *newer = scratch_file("newer.vcd", replaced(read_file(wave, NULL), "t=1", "t=2"));
  ASSERT_REFUSED(LCDVERIFY("check", newer), "a later version");
}

Test(check_outputs, a_wave_remembers_its_glass) {
  const char *wave = scratch_path("copy.vcd");
  const char *frame = scratch_path("frame.png");
  CHECK(vcd_file(host_says_hello(host_8080())), S1D15605, "--panel=130x8+2+0", "--mirror=x",
        "--wave", wave, "--frame", frame);
  ASSERT_TEXT(rules_in(CHECK(wave, "--expect", frame), "error"), "");
  CHECK(short_setup, HD44780, "--chars=20x4", "--wave", wave);
  cr_assert_eq(cJSON_GetArraySize(cJSON_GetObjectItem(CHECK(wave), "text")), 4);
  cr_assert_eq(cJSON_GetArraySize(cJSON_GetObjectItem(CHECK(wave, "--chars=8x2"), "text")), 2);
}

Test(check_outputs, a_log_replays_through_the_master_to_the_same_picture) {
  const char *frame = scratch_path("frame.png");
  const char *log = scratch_path("log.stim");
  CHECK(short_setup, HD44780, "--log", log, "--frame", frame);
  const cJSON *replay = report_of(LCDVERIFY("run", log, "--json", "--expect", frame));
  ASSERT_TEXT(verdict_in(replay), "14 transfers");
  ASSERT_TEXT(shown_line(replay, 0), "Hello");
}

Test(check_outputs, a_gif_plays_the_run) {
  CHECK(short_setup, HD44780, "--frame", scratch_path("run.gif"));
  cr_assert_arr_eq(read_file(scratch_path("run.gif"), NULL), "GIF89a", 6);
}

Test(check_outputs, a_fault_late_in_a_file_leaves_earlier_outputs_alone) {
  const char *dump = text_of("%s%s#1\n", read_file(short_setup, NULL), repeated("0\"\n", 3000000));
  const char *log = scratch_file("log.stim", "earlier");
  ASSERT_REFUSED(LCDVERIFY("check", scratch_file("a.vcd", dump), HD44780, "--log", log),
                 "time runs backwards");
  ASSERT_TEXT(read_file(log, NULL), "earlier");
}

Test(check_outputs, a_file_that_cannot_be_checked_does_not_hide_the_others) {
  const char *junit = scratch_path("junit.xml");
  outcome result = LCDVERIFY("check", "stimulus/captures/hello.sr", "absent.vcd", short_setup,
                             HD44780, "--json", "--junit", junit);
  ASSERT_REFUSED(result, "1 of 3 files could not be checked");
  ASSERT_TEXT(string_in(json_line(result, 0), "result"), "pass");
  ASSERT_TEXT(string_in(json_line(result, 1), "result"), "fail");
  ASSERT_CONTAINS(read_file(junit, NULL), "absent.vcd: cannot open");
}

Test(check_outputs, progress_shows_on_a_terminal_only) {
  // Two helpings of 8 MB, with a pause between them that makes the file a long one.
  const char *padding = scratch_file("padding", repeated("0\"             \n", 600000));
  const char *script = scratch_file(
      "slow.sh", text_of("(cat %s '%s'; sleep 0.5; cat '%s') | '%s' check - --controller hd44780",
                         short_setup, padding, padding, lcdverify_path()));
  ASSERT_CONTAINS(RUN("script", "-qc", text_of("sh '%s'", script), "/dev/null").out,
                  "14 transfers\033[K");
  ASSERT_TEXT(RUN("sh", script).err, "");
}

// The peak of every child so far, in KiB.
static long peak_after_checking(int transfers) {
  const char *path = scratch_path("long.vcd");
  FILE *out = fopen(path, "w");
  host *source = host_says_hello(host_8080());
  fputs(as_vcd(source), out);
  for (long long i = 1; i <= transfers; i++) {
    fprintf(out, "#%lld000000\n0-\n%d!\n#%lld500000\n1-\n", 100 + i, (int)(i & 1), 100 + i);
  }
  fclose(out);
  cr_assert_eq(number_in(CHECK(path, S1D15605), "transfers"), 16 + transfers);
  struct rusage usage;
  getrusage(RUSAGE_CHILDREN, &usage);
  return usage.ru_maxrss;
}

Test(check_outputs, memory_does_not_grow_with_the_file) {
  long small = peak_after_checking(100000);
  long large = peak_after_checking(1000000);
  cr_assert_lt(large - small, 1024, "%ld KiB, then %ld KiB", small, large);
#ifndef __SANITIZE_ADDRESS__
  cr_assert_lt(large, 32 * 1024);
#endif
}
