// The pictures and logs that a run leaves, and the picture that it must show.
#include <criterion/criterion.h>
#include <string.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

#define MODEL "--sim", "model"
#define INIT "controller st7565r\nreset\ncmd A2 A0 C8 25 81 20 2F AF\n"
// With C8 the first line of RAM is on the last common.
#define GLASS "--panel", "128x64+0+0", "--mirror", "y"

static const char *frame_after(const char *name, const char *commands) {
  char picture[32 + 128 * 64] = "P1 128 64\n";
  char *at = picture + strlen(picture);
  for (uint32_t i = 0, state = 1; i < 128 * 64; i++) {
    state = state * 1664525 + 1013904223;
    *at++ = state >> 30 == 0 ? '1' : '0';
  }
  scratch_file("want.pbm", picture);
  return scratch_file(name, text_of(INIT "%s\nimage want.pbm\n", commands));
}

static const char *diagnosis_after(const char *commands) {
  const char *file = frame_after("a.stim", commands);
  outcome result = LCDVERIFY("run", file, MODEL, GLASS, "--json", "--expect",
                             scratch_path("want.pbm"), "--frame", scratch_path("got.png"));
  ASSERT_STATUS(result, 1);
  cr_assert(file_exists(scratch_path("got.diff.png")));
  return string_in(finding_in(json_line(result, 0), "picture"), "message");
}

Test(expect, the_right_picture_passes_and_leaves_no_difference) {
  const char *file = frame_after("a.stim", "");
  ASSERT_STATUS(LCDVERIFY("run", file, MODEL, GLASS, "--expect", scratch_path("want.pbm"), "--diff",
                          scratch_path("diff.png")),
                0);
  cr_assert_not(file_exists(scratch_path("diff.png")));
}

Test(expect, swapped_halves_are_traced_to_the_start_line) {
  const char *message = diagnosis_after("cmd 60");
  ASSERT_CONTAINS(message, "matches when rolled by 32 lines");
  ASSERT_CONTAINS(message, "start line (40h");
}

Test(expect, a_reversed_adc_is_traced_to_the_segment_order_and_the_column_offset) {
  const char *message = diagnosis_after("cmd A1");
  ASSERT_CONTAINS(message, "matches when mirrored left to right and moved by 4 columns");
  ASSERT_CONTAINS(message, "ADC");
  ASSERT_CONTAINS(message, "column offset");
}

Test(expect, a_saved_png_matches_but_unknown_dots_fail_a_pbm) {
  const char *file = frame_after("a.stim", "");
  ASSERT_STATUS(LCDVERIFY("run", file, MODEL, "--frame", scratch_path("grid.png")), 0);
  ASSERT_STATUS(LCDVERIFY("run", file, MODEL, "--expect", scratch_path("grid.png")), 0);
  ASSERT_STATUS(LCDVERIFY("run", file, MODEL, "--frame", scratch_path("grid.pbm")), 0);
  outcome result = LCDVERIFY("run", file, MODEL, "--expect", scratch_path("grid.pbm"), "--diff",
                             scratch_path("diff.png"));
  ASSERT_STATUS(result, 1);
  ASSERT_CONTAINS(result.out, "388 unknown"); // 4 columns of 64 dots, and the icon line's 132
  cr_assert(file_exists(scratch_path("diff.png")));
}

Test(outputs, several_inputs_each_get_their_own_file) {
  const char *first = frame_after("a.stim", "");
  const char *second = frame_after("b.stim", "cmd A7");
  ASSERT_STATUS(LCDVERIFY("run", first, second, first, MODEL, "--frame", scratch_path("f.pbm")), 0);
  cr_assert(file_exists(scratch_path("f-a.pbm")) && file_exists(scratch_path("f-a-2.pbm")));
  cr_assert_eq(RUN("cmp", scratch_path("f-a.pbm"), scratch_path("f-b.pbm")).status, 1);
}

Test(outputs, bad_names_are_refused_and_nothing_is_replaced) {
  const char *file = frame_after("a.stim", "");
  const char *want = scratch_path("want.pbm");
  const char *old = scratch_file("old.pbm", "earlier");
  const char *const cases[][5] = {
      {"--log", scratch_path("./a.stim"), "--brief", "--strict", "which is an input"},
      {"--html", file, "--brief", "--strict", "which is an input"},
      {"--frame", want, "--expect", want, "which is an input"},
      {"--junit", old, "--html", old, "would both write"},
      {"--junit", old, "--frame", scratch_path("a.jpg"), ".png, .pbm or .gif"},
      {"--frame", old, "--wave", scratch_path("a.txt"), ".vcd or .fst"},
      {"--frame", old, "--log", scratch_path("none/a.stim"), "none/a.stim"},
      {"--frame", old, "--expect", scratch_path("none.png"), "none.png"},
  };
  const char *stimulus = read_file(file, NULL);
  const char *picture = read_file(want, NULL);
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    outcome result = LCDVERIFY("run", file, cases[i][0], cases[i][1], cases[i][2], cases[i][3]);
    ASSERT_STATUS(result, 2);
    ASSERT_CONTAINS(result.err, cases[i][4]);
    cr_assert_str_eq(read_file(file, NULL), stimulus);
    cr_assert_str_eq(read_file(want, NULL), picture);
    cr_assert_str_eq(read_file(old, NULL), "earlier");
  }
}

// Runs the stimulus and then its log, which must give the same state. Returns the log.
static const char *replayed_log(const char *stimulus) {
  const char *log = scratch_path("log.stim");
  outcome first = LCDVERIFY("run", scratch_file("a.stim", stimulus), "--json", "--log", log,
                            "--frame", scratch_path("a.png"));
  ASSERT_STATUS(first, 0);
  outcome again = LCDVERIFY("run", log, "--json", "--waive=unknown-dots", "--expect",
                            scratch_path("a.png"), "--diff", scratch_path("diff.png"));
  ASSERT_STATUS(again, 0);
  const char *const keys[] = {"controller", "bus", "vdd", "transfers", "registers"};
  for (size_t i = 0; i < LCDV_COUNT(keys); i++) {
    cr_assert(cJSON_Compare(cJSON_GetObjectItem(json_line(first, 0), keys[i]),
                            cJSON_GetObjectItem(json_line(again, 0), keys[i]), true),
              "%s differs:\n%s", keys[i], read_file(log, NULL));
  }
  cr_assert_str_eq(rules_in(json_line(again, 0), "warning"),
                   rules_in(json_line(first, 0), "warning"));
  return read_file(log, NULL);
}

Test(log, replays_commands_reads_resets_and_long_waits) {
  const char *log =
      replayed_log("controller s1d15605\nvdd 5\npanel 64x8+2+0\nmirror x\n"
                   "reset\ncmd A7\nwait 3ms\nreset\ncmd 81 15 AF B0 10 00\ndata 11*20\n"
                   "cmd 10 00\nread ?? 11\nstatus 00 mask 00\n");
  ASSERT_CONTAINS(log, "# operand of ");
  ASSERT_CONTAINS(log, "read ?? 11");
  ASSERT_CONTAINS(log, "\nwait 300");
}

Test(log, replays_lone_nibbles_and_busy_polls) {
  const char *log = replayed_log(
      "controller hd44780\nbus 6800-4bit\nreset\ncmd 28 0C 06\nbusy poll\ntext \"Hi\"\n");
  ASSERT_CONTAINS(log, "\nnibble 3 ");
  ASSERT_CONTAINS(log, "\nrepeat ");
}

Test(log, keeps_the_wait_within_a_second_start_up) {
  const char *log = replayed_log("controller hd44780\nbus 6800-4bit\nreset\ncmd 28\n"
                                 "nibble 3\nwait 5ms\nnibble 3\nwait 1ms\nnibble 3 2\ncmd 28 0C\n");
  ASSERT_CONTAINS(log, "# 33 function set");
}

Test(log, replays_a_reset_pin_on_the_4_bit_bus) {
  replayed_log("controller s6a0071\nbus 6800-4bit\nreset\ncmd 28 0C\ntext \"A\"\n"
               "reset\ncmd 28 0C 01\ntext \"B\"\n");
}

Test(log, replays_two_chips) {
  const char *log = replayed_log("controller s1d15200\nchips 2\nchip both\ncmd AF B8 00\n"
                                 "chip 1\ndata 01\nchip 2\ndata 02 03\n");
  ASSERT_CONTAINS(log, "chip both\ncmd AF");
  ASSERT_CONTAINS(log, "chip 2\ndata 02 03");
}

Test(log, leaves_the_length_command_of_spi3_to_the_runner) {
  ASSERT_CONTAINS(
      replayed_log("controller s6b0728\nbus spi3\ncmd AF B0 10 00\ndata 01 02 03\ncmd A7\n"),
      "\ndata 01 02 03");
}

Test(log, replays_a_raster_stream) {
  replayed_log("controller s1d15700\ncmd 05\nrepeat 3\ndata 0A*40\ncmd 04\nend\n");
}
