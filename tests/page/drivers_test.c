// Other people's bytes must give the picture in their own frame buffer, and no false alarm.
#include <criterion/criterion.h>
#include <string.h>

#include "bench/picture/picture_file.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

typedef struct {
  const char *name;
  const char *panel;
  const char *mirror;                 // or NULL
  const char *on_epson, *on_sitronix; // the warnings that it has earned
} stream;

static const stream st7565_streams[] = {
    {"st7565_ea_dogm128", "128x64+4+0", "x", "test-command", ""},
    {"st7565_nhd_c12864", "128x64+0+0", "x", "test-command", ""},
    {"st7565_ea_dogm132", "132x32+0+0", "x", "test-command", ""},
    {"st7565_64128n", "128x64+0+0", "x", "ratio-not-set", "ratio-not-set"},
    {"st7565_ks0713", "128x64+1+0", NULL, "", ""},
};

static const char *driver_file(const char *name, const char *extension) {
  return capture_path(text_of("drivers/%s.%s", name, extension));
}

static void assert_passes(outcome result, const char *warnings) {
  ASSERT_STATUS(result, 0);
  cr_assert_str_eq(rules_in(json_line(result, 0), "warning"), warnings, "%s", result.out);
}

static void assert_shows_its_frame(const stream *traffic, const char *part, const char *bus,
                                   const char *simulator, const char *warnings) {
  assert_passes(LCDVERIFY("run", driver_file(traffic->name, "stim"), "--json", "--controller", part,
                          "--bus", bus, "--sim", simulator, "--vdd", "3.3", "--expect",
                          driver_file(traffic->name, "pbm"), "--panel", traffic->panel,
                          traffic->mirror != NULL ? "--mirror" : NULL, traffic->mirror),
                warnings);
}

static void assert_on_every_s1d15605_bus(const char *simulator) {
  static const char *const buses[] = {"8080", "6800", "spi"};
  for (size_t i = 0; i < LCDV_COUNT(st7565_streams); i++) {
    for (size_t bus = 0; bus < LCDV_COUNT(buses); bus++) {
      assert_shows_its_frame(&st7565_streams[i], "s1d15605", buses[bus], simulator,
                             st7565_streams[i].on_epson);
    }
  }
}

Test(page_drivers, st7565_streams_on_the_s1d15605_under_verilator) {
  assert_on_every_s1d15605_bus("verilator");
}

Test(page_drivers, st7565_streams_on_the_s1d15605_under_icarus) {
  assert_on_every_s1d15605_bus("icarus");
}

Test(page_drivers, st7565_streams_on_the_sitronix_parts) {
  for (size_t i = 0; i < LCDV_COUNT(st7565_streams); i++) {
    const stream *traffic = &st7565_streams[i];
    assert_shows_its_frame(traffic, "st7565r", "spi", "verilator", traffic->on_sitronix);
    assert_shows_its_frame(traffic, "st7565p", "8080", "verilator", traffic->on_sitronix);
  }
}

Test(page_drivers, st7567_streams) {
  static const stream streams[] = {{"st7567_jlx12864", "128x64+0+0", "x"},
                                   {"st7567_enh_dg128064", "128x64+4+0", "x"}};
  for (size_t i = 0; i < LCDV_COUNT(streams); i++) {
    assert_shows_its_frame(&streams[i], "st7567", "spi", "verilator", "");
    assert_shows_its_frame(&streams[i], "lcd65x132", "spi", "verilator", "");
  }
}

Test(page_drivers, the_s1d15300_stream) {
  assert_shows_its_frame(&(stream){"s1d15300_100x32", "100x32+0+0", "y"}, "s1d15300", "6800",
                         "verilator", "");
}

static const char *ram_expectations(const char *picture_path) {
  static lcdv_picture frame;
  failure why = {0};
  cr_assert(picture_read(picture_path, &frame, &why));
  const char *lines = "";
  for (int page = 0; page < frame.height / 8; page++) {
    lines = text_of("%sexpect ram %d 0", lines, page);
    for (int x = 0; x < frame.width; x++) {
      unsigned byte = 0;
      for (int bit = 0; bit < 8; bit++) {
        byte |= (unsigned)(frame.dots[8 * page + bit][x] == LCDV_DOT_ON) << bit;
      }
      lines = text_of("%s %02X%s", lines, byte, x == frame.width - 1 ? "\n" : "");
    }
  }
  return lines;
}

Test(page_drivers, each_sed1520_stream_gives_its_frame_in_ram) {
  for (int chip = 1; chip <= 2; chip++) {
    const char *name = text_of("sed1520_122x32_chip%d", chip);
    const char *file =
        scratch_file("ram.stim", text_of("%s\n%s", read_file(driver_file(name, "stim"), NULL),
                                         ram_expectations(driver_file(name, "pbm"))));
    assert_passes(LCDVERIFY("run", file, "--json", "--controller", "sed1520", "--bus",
                            chip == 1 ? "8080" : "6800"),
                  "");
  }
}

// The chips share RES, so the second stream goes without its own pulse.
Test(page_drivers, the_sed1520_streams_join_into_one_module) {
  const char *left = read_file(driver_file("sed1520_122x32_chip1", "stim"), NULL);
  const char *right = read_file(driver_file("sed1520_122x32_chip2", "stim"), NULL);
  const char *file =
      scratch_file("module.stim", text_of("chips 2\n%s\nchip 2%s", left, strstr(right, "\nwait")));
  static const char *const runs[][2] = {{"8080", "verilator"}, {"6800", "icarus"}};
  for (size_t i = 0; i < LCDV_COUNT(runs); i++) {
    assert_passes(LCDVERIFY("run", file, "--json", "--controller", "s1d15200", "--bus", runs[i][0],
                            "--sim", runs[i][1], "--expect", driver_file("sed1520_122x32", "pbm")),
                  "");
  }
}
