// The streamers encode a buffer in RTL, the virtual chip decodes the pins in C, and its glass must
// show what was put into the buffer.
#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/core/rtl_bench.h"
#include "tests/support/files.h"

typedef struct {
  rtl_board board;
  const char *start_up; // a stimulus
  const char *parameters;
  int rows, columns; // of bytes
  bool reads;
  bool is_preloaded; // through BufferFile, and not through the write port
} streamer_case;

static const char *hex_file(const char *name, const uint8_t *bytes, int size) {
  const char *path = scratch_path(name);
  FILE *file = fopen(path, "w");
  for (int i = 0; i < size; i++) {
    fprintf(file, "%02X\n", bytes[i]);
  }
  fclose(file);
  return path;
}

static outcome stream(const char *streamer, const streamer_case *with, const uint8_t *bytes,
                      const char *options) {
  const rtl_board *board = &with->board;
  const outcome rom =
      LCDVERIFY("rom", scratch_file("start.stim", with->start_up), "--controller", board->part,
                "--bus", board->bus, "--vdd", board->vdd, "--clock", board->clock);
  ASSERT_STATUS(rom, 0);
  const int size = with->rows * with->columns;
  const char *picture = hex_file("picture.hex", bytes, size);
  const char *other = hex_file("other.hex", memset(keep(malloc(size)), '#', size), size);
  const char *macros[] = {text_of("STREAMER=%s", streamer),
                          text_of("PARAMETERS=.Columns(%d),%s", with->columns, with->parameters),
                          text_of("SIZE=%d", size),
                          text_of("WRITE_ONLY=%d", !with->reads),
                          text_of("STARTUP=\"%s\"", scratch_file("start.hex", rom.out)),
                          text_of("FIRST=\"%s\"", with->is_preloaded ? picture : other),
                          with->is_preloaded ? NULL : text_of("PICTURE=\"%s\"", picture),
                          NULL};
  return rtl_bench_run("streamer_bench", board, options, macros);
}

static void assert_shown(outcome result, const streamer_case *with) {
  ASSERT_STATUS(result, 0);
  ASSERT_CONTAINS(result.out, with->is_preloaded ? "frames 1\n" : "frames 2\n");
}

// ---- Pictures -----------------------------------------------------------------------------------

// No symmetry and no period, so that any slip of a page, column or bit shows.
static bool is_on(unsigned x, unsigned y) {
  const unsigned mixed = (x * 1000 + y + 1) * 2654435761U;
  return ((mixed ^ mixed >> 15) * 2246822519U) >> 31;
}

// `spoiled` is added to the buffer's last byte, but not to the picture.
static outcome stream_picture(const streamer_case *with, int left, int spoiled) {
  const int width = with->columns;
  const int height = 8 * with->rows;
  uint8_t *bytes = keep(calloc(with->rows, width));
  const char *path = scratch_path("expected.pbm");
  FILE *file = fopen(path, "w");
  fprintf(file, "P1\n%d %d\n", width, height);
  for (int y = 0; y < height; y++) {
    for (int x = 0; x < width; x++) {
      fprintf(file, "%d\n", is_on(x, y));
      bytes[y / 8 * width + x] |= is_on(x, y) << y % 8;
    }
  }
  fclose(file);
  bytes[with->rows * width - 1] ^= spoiled;
  return stream("lcdv_frame_streamer", with, bytes,
                text_of("--strict --panel %dx%d+%d+0 --expect %s", width, height, left, path));
}

static void show_picture(streamer_case with, int left) {
  assert_shown(stream_picture(&with, left, 0), &with);
}

static const char s1d15605_start[] = "reset\ncmd A2 A0 C0 24 81 20 2F 40 AF\n";

Test(streamer, a_whole_picture_on_8080) {
  show_picture(
      (streamer_case){{"s1d15605", "8080", "3.3", "5MHz"}, s1d15605_start, ".Pages(8)", 8, 132}, 0);
}

Test(streamer, a_window_on_6800) {
  show_picture(
      (streamer_case){
          {"s1d15605", "6800", "5", "27MHz"}, s1d15605_start, ".Pages(3),.FirstColumn(27)", 3, 50},
      27);
}

Test(streamer, a_preloaded_picture_on_spi) {
  show_picture((streamer_case){{"st7565r", "spi", "3.3", "12MHz"},
                               s1d15605_start,
                               ".Pages(4),.FirstColumn(4)",
                               4,
                               128,
                               .is_preloaded = true},
               4);
}

Test(streamer, runs_of_data_on_spi3) {
  show_picture((streamer_case){{"s6b0728", "spi3", "3.3", "200kHz"},
                               "reset\ncmd 48 80 A0 C0 44 00 AB 63 26 81 20 57 2C\nwait 50ms\ncmd "
                               "2E\nwait 1ms\ncmd 2F 40 00 AF\n",
                               ".Pages(16),.LengthCommand(112)",
                               16,
                               20},
               0);
}

Test(streamer, a_part_with_one_column_command) {
  show_picture((streamer_case){{"s1d15200", "6800", "5", "4MHz"},
                               "reset\ncmd A0 A4 A9 C0 AF\n",
                               ".Pages(2),.PageCommand(184),.SplitColumn(0),.FirstColumn(18)",
                               2,
                               43},
               18);
}

Test(streamer, one_wrong_dot_fails) {
  const streamer_case with = {
      {"s1d15605", "8080", "3.3", "5MHz"}, s1d15605_start, ".Pages(2)", 2, 16};
  const outcome result = stream_picture(&with, 0, 0x80);
  ASSERT_STATUS(result, 1);
  ASSERT_CONTAINS(result.out, "1 dot");
}

// ---- Text ---------------------------------------------------------------------------------------

static void show_text(streamer_case with) {
  static const char *const lines[] = {"The first line, 01234567", "and then a second: 89ABC",
                                      "Below them a third (DEF)", "Fourth, and that is all."};
  uint8_t bytes[80];
  for (int line = 0; line < with.rows; line++) {
    memcpy(bytes + line * with.columns, lines[line], with.columns);
  }
  const outcome result = stream("lcdv_text_streamer", &with, bytes,
                                text_of("--strict --json --chars %dx%d", with.columns, with.rows));
  assert_shown(result, &with);
  const cJSON *text =
      cJSON_GetObjectItem(json_line((outcome){.out = strchr(result.out, '{')}, 0), "text");
  cr_assert_eq(cJSON_GetArraySize(text), with.rows);
  for (int line = 0; line < with.rows; line++) {
    cr_assert_str_eq(cJSON_GetArrayItem(text, line)->valuestring,
                     text_of("%.*s", with.columns, lines[line]));
  }
}

Test(streamer, text_with_polling) {
  show_text((streamer_case){{"s6a0071", "6800", "5", "500kHz"},
                            "reset\ncmd 38 0C 06 01\n",
                            ".Lines(2)",
                            2,
                            24,
                            .reads = true});
}

Test(streamer, four_lines_of_text_on_4_bits_with_counted_waits) {
  show_text((streamer_case){{"hd44780", "6800-4bit", "5", "500kHz"},
                            "reset\ncmd 28 0C 06 01\n",
                            ".Lines(4),.BusyClocks(`LCDV_BUSY_CLOCKS)",
                            4,
                            20});
}

Test(streamer, preloaded_text_on_4_bits_with_polling) {
  show_text((streamer_case){{"hd44780", "6800-4bit", "3.3", "500kHz"},
                            "reset\nbusy poll\ncmd 28 0C 06 01\n",
                            ".Lines(2)",
                            2,
                            16,
                            .reads = true,
                            .is_preloaded = true});
}

Test(streamer, too_short_a_wait_fails) {
  const streamer_case with = {{"s6a0071", "6800", "5", "500kHz"},
                              "reset\ncmd 38 0C 06\n",
                              ".Lines(1),.BusyClocks(2)",
                              1,
                              8,
                              .is_preloaded = true};
  const outcome result = stream("lcdv_text_streamer", &with, (const uint8_t *)"too fast", "");
  ASSERT_STATUS(result, 1);
  ASSERT_CONTAINS(result.out, "access-while-busy");
}
