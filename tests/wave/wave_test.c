#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"
#include "vcd/io/process.h"
#include "vcd/write/wave.h"

static wave_writer *open_wave(lcdv_start start) {
  lcdv_display_setup setup = {.board = {.part = lcdv_part_named("s1d15605"),
                                        .bus = LCDV_BUS_8080,
                                        .timing.vdd_mv = 3300,
                                        .start = start},
                              .wired = LCDV_D | LCDV_WR};
  failure why;
  wave_writer *wave = wave_open(scratch_path("a.vcd"), scratch_path("a.gtkw"), &setup, &why);
  cr_assert_not_null(wave, "%s", why.message);
  return wave;
}

static void set_pins(wave_writer *wave, lcdv_pin_event event) {
  wave_pins(wave, &event, &(lcdv_drive){0});
}

static const char *finished(wave_writer *wave, lcdv_time end) {
  failure why;
  cr_assert(wave_finish(wave, end, &why), "%s", why.message);
  wave_free(wave);
  return read_file(scratch_path("a.vcd"), NULL);
}

static void write_data(wave_writer *wave, lcdv_time start, lcdv_time end, int column) {
  lcdv_effect effect = {.complete = true,
                        .access = LCDV_DATA_WRITE,
                        .byte = lcdv_known(0x5A),
                        .page = 2,
                        .column = column};
  wave_transfer(wave, &(lcdv_transfer){.start = start, .time = end, .effect = effect});
}

Test(wave, labels_a_transfer_from_its_first_edge_and_a_violation_until_the_next) {
  wave_writer *wave = open_wave(LCDV_START_POWER_ON);
  set_pins(wave, (lcdv_pin_event){0, LCDV_WR, 0xF3, 0x03});
  set_pins(wave, (lcdv_pin_event){100, 0x5A});
  set_pins(wave, (lcdv_pin_event){200, 0x5A | LCDV_WR});
  wave_finding(wave, &(lcdv_finding){.rule = "tDS8", .count = 1}, 200);
  wave_finding(wave, &(lcdv_finding){.rule = "t $end\n", .count = 1}, 200);
  wave_finding(wave, &(lcdv_finding){.rule = "tDS8", .count = 2}, 200);
  write_data(wave, 100, 200, 7);
  write_data(wave, 300, 400, 8);
  wave_power(wave, 500);
  cr_assert_str_eq(finished(wave, 9000),
                   "$comment lcdverify format=1 controller=s1d15605 bus=8080 vdd=3.3 chips=1 "
                   "start=power-on sample_ps=0 data=host $end\n$timescale 1ps $end\n"
                   "$scope module lcd $end\n$var wire 1 A power_on $end\n$var wire 1 B wr $end\n"
                   "$var wire 8 C d [7:0] $end\n$upscope $end\n$scope module decoded $end\n"
                   "$var string 1 D transfer $end\n$var wire 9 E page [8:0] $end\n"
                   "$var wire 9 F column [8:0] $end\n$var string 1 G violation $end\n"
                   "$upscope $end\n$enddefinitions $end\n"
                   "#0\n0A\n1B\nbxxxx00zz C\ns- D\nbxxxxxxxxx E\nbxxxxxxxxx F\ns- G\n"
                   "#100\n0B\nb01011010 C\nsdata_5A D\nb000000010 E\nb000000111 F\n"
                   "#200\n1B\nstDS8+t__end_ G\n"
                   "#300\nb000001000 F\ns- G\n"
                   "#500\n1A\nspower_on D\nbxxxxxxxxx E\nbxxxxxxxxx F\n"
                   "#1500\n0A\n#9000\n");
}

Test(wave, time_starts_at_zero_or_later_and_never_runs_backwards) {
  wave_writer *wave = open_wave(LCDV_START_UNKNOWN);
  for (int i = 0; i < 1000; i++) {
    set_pins(wave, (lcdv_pin_event){-5000 + 10 * i, (uint32_t)i & LCDV_D});
  }
  write_data(wave, -4990, -4980, 0);
  const char *text = finished(wave, 0);
  ASSERT_CONTAINS(text, "sdata_5A");
  long expected = 0;
  for (; (text = strstr(text, "\n#")) != NULL; text++, expected += 10) {
    cr_assert_eq(strtol(text + 2, NULL, 10), expected);
  }
  cr_assert_eq(expected, 10000);
}

static const char *late_traffic(void) {
  return scratch_file("a.stim", "controller s1d15605\nvdd 3.3\nreset\nwait 1ms\n"
                                "cmd B0 10 00\ndata 55 AA\ncmd 10 00\nread ?? 55\n");
}

Test(wave, both_simulators_give_the_same_bytes) {
  ASSERT_STATUS(LCDVERIFY("run", late_traffic(), "--wave", scratch_path("v.vcd")), 0);
  ASSERT_STATUS(LCDVERIFY("run", late_traffic(), "--sim=icarus", "--wave", scratch_path("i.vcd")),
                0);
  const char *wave = read_file(scratch_path("v.vcd"), NULL);
  ASSERT_CONTAINS(wave, "sread_55");
  cr_assert_str_eq(wave, read_file(scratch_path("i.vcd"), NULL));
}

// GTKWave passes over a missing signal in silence, so it is asked what it shows.
Test(wave, gtkwave_opens_an_fst_with_every_row_at_the_first_violation) {
  if (!process_tool_exists("xvfb-run")) {
    cr_skip_test("xvfb-run is not installed");
  }
  outcome run =
      LCDVERIFY("run", late_traffic(), "--json", "--skew=d=45ns", "--wave", scratch_path("a.fst"));
  ASSERT_STATUS(run, 1);
  const cJSON *first = cJSON_GetArrayItem(cJSON_GetObjectItem(json_line(run, 0), "findings"), 0);
  const char *script = scratch_file(
      "ask.tcl",
      "set at [gtkwave::getNamedMarker A]\n"
      "puts \"rows [gtkwave::getDisplayedSignals]\"\n"
      "puts \"marker $at shown [expr {[gtkwave::getWindowStartTime] < $at && "
      "$at < [gtkwave::getWindowEndTime] && [gtkwave::getWindowStartTime] > $at / 2}]\"\n"
      "gtkwave::/File/Quit\n");
  outcome shown = RUN("xvfb-run", "-a", "gtkwave", "-S", script, scratch_path("a.gtkw"));
  ASSERT_STATUS(shown, 0);
  const char *const rows[] = {"lcd.wr ",   "d[7:0]",      "chip_drive[7:0]",   "decoded.transfer ",
                              "page[8:0]", "column[8:0]", "decoded.violation "};
  for (size_t i = 0; i < LCDV_COUNT(rows); i++) {
    ASSERT_CONTAINS(shown.out, rows[i]);
  }
  ASSERT_CONTAINS(shown.out, text_of("marker %.0f shown 1", number_in(first, "time_ns") * 1000));
  ASSERT_CONTAINS(read_file(scratch_path("a.gtkw"), NULL),
                  text_of("[markername] A%s\n", string_in(first, "rule")));
}
