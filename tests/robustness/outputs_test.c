// Outputs are whole or absent, and no input or earlier output is damaged.
#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/robustness/support/folder.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"
#include "vcd/write/fst.h"

#define SHOWCASE "stimulus/showcase/s1d15200.stim"
#define CAPTURE "stimulus/captures/short-setup.vcd"

static const struct {
  const char *option, *name;
} outputs[] = {{"--wave", "w.vcd"},  {"--wave", "w.fst"},  {"--log", "l.stim"},
               {"--frame", "f.pbm"}, {"--frame", "f.png"}, {"--frame", "f.gif"},
               {"--junit", "j.xml"}, {"--html", "h.html"}};

static const char *short_stimulus(void) {
  return scratch_file("short.stim", "controller s1d15605\ncmd AF B0 10 00\ndata 55\n");
}

Test(whole_outputs, a_disk_that_fills_at_the_first_or_last_block_keeps_the_earlier_file) {
  const char *input = scratch_file("in.stim", "controller s1d15605\ncmd AF\ndata 55*100\n");
  for (size_t i = 0; i < LCDV_COUNT(outputs); i++) {
    const char *path = scratch_path(outputs[i].name);
    ASSERT_STATUS(LCDVERIFY("run", input, outputs[i].option, path), 0);
    size_t size;
    read_file(path, &size);
    const size_t rooms[] = {0, (size - 1) / 512};
    for (size_t j = 0; j < LCDV_COUNT(rooms); j++) {
      earlier_output(outputs[i].name);
      const char *view = earlier_output("w.gtkw");
      outcome result = WITH_ROOM_FOR(rooms[j], "run", input, outputs[i].option, path);
      ASSERT_STATUS(result, 2);
      if (rooms[j] != 0) { // with no room, the message cannot be written either
        ASSERT_CONTAINS(result.err, text_of("cannot write %s: File too large", path));
      }
      cr_assert(is_untouched(path) && is_untouched(view), "%s", path);
      cr_assert_eq(count_drafts(), 0, "%s", path);
    }
  }
}

Test(whole_outputs, a_full_device_is_an_error_that_names_the_file) {
  for (size_t i = 0; i < LCDV_COUNT(outputs); i++) {
    const char *path = scratch_path(outputs[i].name);
    cr_assert_eq(symlink("/dev/full", path), 0);
    outcome result = LCDVERIFY("run", SHOWCASE, outputs[i].option, path);
    ASSERT_STATUS(result, 2);
    ASSERT_CONTAINS(result.err, text_of("cannot write %s: ", path));
    ASSERT_CONTAINS(result.err, strstr(path, ".fst") ? "regular file" : "No space left on device");
    cr_assert_eq(count_drafts(), 0, "%s", path);
  }
}

Test(whole_outputs, every_command_fails_when_its_standard_output_is_full) {
  static const char *const lines[] = {"list",
                                      "info st7567 --ini",
                                      "params --controller st7567 --clock 50MHz",
                                      "run " SHOWCASE " --json",
                                      "run " SHOWCASE " --sim icarus",
                                      "check " CAPTURE " --controller hd44780"};
  for (size_t i = 0; i < LCDV_COUNT(lines); i++) {
    outcome result = RUN("sh", "-c", text_of("\"$0\" %s >/dev/full", lines[i]), lcdverify_path());
    ASSERT_STATUS(result, 2);
    ASSERT_CONTAINS(result.err, "standard output: No space left on device");
  }
}

Test(whole_outputs, no_room_for_a_temporary_file_is_an_error) {
  const char *long_one =
      scratch_file("long.stim", "controller s1d15605\nrepeat 3\ndata 55*100\nend\n");
  outcome swept = WITH_ROOM_FOR(1, "run", long_one, "--sweep");
  ASSERT_STATUS(swept, 2);
  ASSERT_CONTAINS(swept.err, "temporary file: File too large");

  FILE *file = fopen(long_one, "a");
  for (int i = 0; i < 40000; i++) {
    fputs("cmd E3\n", file);
  }
  fclose(file);
  outcome spilt = WITH_ROOM_FOR(1, "run", long_one);
  ASSERT_STATUS(spilt, 2);
  ASSERT_CONTAINS(spilt.err, "temporary file: File too large");
}

// The real vcd2fst reports nothing when the disk fills; this one leaves a given part of the file.
Test(whole_outputs, an_fst_that_the_converter_cut_short_is_refused) {
  const char *whole = scratch_path("whole.fst");
  failure why;
  cr_assert(fst_convert(CAPTURE, whole, &why), "%s", why.message);
  size_t size;
  read_file(whole, &size);
  setenv("PATH", text_of("%s:%s", scratch_path(""), getenv("PATH")), 1);
  const size_t header = 330;
  const size_t kept[] = {0, header, size / 2, size - 1, size};
  for (size_t i = 0; i < LCDV_COUNT(kept); i++) {
    chmod(scratch_file("vcd2fst", text_of("#!/bin/sh\nhead -c %zu '%s' >\"$4\"\n", kept[i], whole)),
          0700);
    const char *path = earlier_output("w.fst");
    ASSERT_STATUS(LCDVERIFY("run", short_stimulus(), "--wave", path), kept[i] == size ? 0 : 2);
    cr_assert_eq(is_untouched(path), kept[i] != size);
    cr_assert_eq(count_drafts(), 0);
  }
}

Test(whole_outputs, bad_input_exits_2_and_touches_no_earlier_output) {
  static const char *const cases[][2] = {
      {"controller s1d15605\ncmd AF\ncmd XY\n", "bad.stim:3: 'XY' is not a hex byte"},
      {"controller st7576\ncmd AF\n", "bad.stim:1: there is no part 'st7576'; did you mean st7567"},
      {"controller hd44780\nbus spi\ncmd 01\n",
       "bad.stim:2: hd44780 has no bus 'spi'; it has 6800"},
      {"controller s1d15605\nvdd 12\ncmd AF\n", "it takes 1.8 V to 5.5 V"},
      {"controller s1d15605\nwait 1ms\n", "no transfer"},
      {"controller s1d15605\ncmd AF\ninclude bad.stim\n", "bad.stim:3: an include loop"},
      {"controller s1d15605\nwait 2305843s\ncmd AF\nwait 9.213ms\nstall 100\n",
       "bad.stim:4: the run passes the limit of 26 days"}};
  const char *paths[] = {earlier_output("w.vcd"),  earlier_output("l.stim"),
                         earlier_output("f.png"),  earlier_output("j.xml"),
                         earlier_output("h.html"), earlier_output("w.gtkw")};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    outcome result =
        LCDVERIFY("run", scratch_file("bad.stim", cases[i][0]), "--wave", paths[0], "--log",
                  paths[1], "--frame", paths[2], "--junit", paths[3], "--html", paths[4]);
    ASSERT_STATUS(result, 2);
    ASSERT_CONTAINS(result.err, cases[i][1]);
    for (size_t j = 0; j < LCDV_COUNT(paths); j++) {
      cr_assert(is_untouched(paths[j]), "%s after %s", paths[j], cases[i][0]);
    }
    cr_assert_eq(count_drafts(), 0);
  }
}

static void assert_kept(outcome result, const char *path, const char *before) {
  ASSERT_STATUS(result, 2);
  ASSERT_CONTAINS(result.err, "which is an input");
  cr_assert_str_eq(read_file(path, NULL), before);
  cr_assert_eq(count_drafts(), 0);
}

Test(whole_outputs, no_output_replaces_a_file_that_the_command_reads) {
  static const char *const files[][2] = {
      {"own.ini", "base = hd44780\n"},
      {"rom.txt", "41: 0E 11 11 1F 11 11 11\n"},
      {"inner.stim", "cmd 38\n"},
      {"dots.pbm", "P1 1 1 0\n"},
      {"top.gtkw", "part own.ini\nrom rom.txt\ninclude inner.stim\nexpect frame dots.pbm\n"}};
  const char *input = NULL;
  for (size_t i = 0; i < LCDV_COUNT(files); i++) {
    input = scratch_file(files[i][0], files[i][1]);
  }
  for (size_t i = 0; i < LCDV_COUNT(files); i++) {
    const char *path = scratch_path(text_of("./%s", files[i][0]));
    assert_kept(LCDVERIFY("run", input, "--log", path), path, files[i][1]);
    assert_kept(LCDVERIFY("run", input, "--junit", path), path, files[i][1]);
  }
  assert_kept(LCDVERIFY("run", input, "--wave", scratch_path("top.vcd")), input, files[4][1]);
  for (size_t i = 0; i < 2; i++) {
    const char *path = scratch_path(files[i][0]);
    assert_kept(LCDVERIFY("check", CAPTURE, "--part", scratch_path("own.ini"), "--rom",
                          scratch_path("rom.txt"), "--log", path),
                path, files[i][1]);
  }
}

Test(whole_outputs, no_output_replaces_the_file_behind_the_standard_input) {
  const char *text = read_file(CAPTURE, NULL);
  const char *path = scratch_file("capture.vcd", text);
  assert_kept(RUN("sh", "-c", "\"$0\" check - --controller hd44780 --wave \"$1\" <\"$1\"",
                  lcdverify_path(), path),
              path, text);
}

Test(whole_outputs, two_outputs_cannot_share_a_file_under_two_spellings) {
  static const char *const pairs[][2] = {{"new.vcd", "./new.vcd"}, {"new.vcd", "new.gtkw"}};
  for (size_t i = 0; i < LCDV_COUNT(pairs); i++) {
    outcome result = LCDVERIFY("run", short_stimulus(), "--wave", scratch_path(pairs[i][0]),
                               "--log", scratch_path(pairs[i][1]));
    ASSERT_STATUS(result, 2);
    ASSERT_CONTAINS(result.err, "would both write");
    cr_assert_not(file_exists(scratch_path(pairs[i][1])));
  }
}

Test(whole_outputs, the_standard_output_is_appended_to_and_not_replaced) {
  const char *path = earlier_output("all.log");
  ASSERT_STATUS(RUN("sh", "-c", "\"$0\" run \"$1\" --log /dev/stdout >>\"$2\"", lcdverify_path(),
                    short_stimulus(), path),
                0);
  const char *text = read_file(path, NULL);
  ASSERT_CONTAINS(text, "from an earlier run");
  ASSERT_CONTAINS(text, "data 55");
  ASSERT_CONTAINS(text, "PASS");
}

Test(whole_outputs, a_replaced_file_keeps_its_mode_and_a_link_stays_a_link) {
  umask(022);
  const char *shared = earlier_output("l.stim");
  chmod(shared, 0664);
  cr_assert_eq(symlink("not-yet.pbm", scratch_path("f.pbm")), 0);
  ASSERT_STATUS(
      LCDVERIFY("run", short_stimulus(), "--log", shared, "--frame", scratch_path("f.pbm")), 0);
  struct stat status;
  cr_assert(stat(shared, &status) == 0 && (status.st_mode & 0777) == 0664);
  ASSERT_CONTAINS(read_file(scratch_path("not-yet.pbm"), NULL), "P4\n132 65\n");
}
