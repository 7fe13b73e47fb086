// Every kind of text file, saved by another editor or typed loosely, gives the clean one's result.
#include <criterion/criterion.h>
#include <ctype.h>
#include <iconv.h>
#include <stdlib.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

typedef struct {
  const char *encoding;
  const char *start, *space, *line_end, *end;
  bool in_capitals;
} habit;

static const habit habits[] = {
    {"UTF-8", "\uFEFF", " ", "\r\n", ""},
    {"UTF-16LE", "\uFEFF", " ", "\r\n", ""},
    {"UTF-16BE", "\uFEFF", " ", "\r", ""},
    {"UTF-16LE", "", " ", "\n", ""},
    {"CP1252", "", " ", "\r\n", "\x1A"},
    {"UTF-8", "", "\t ", " \t\r\n\r\n", ""},
    {"UTF-8", "", " ", "\n", "", .in_capitals = true},
    {"UTF-8", "", "\u00A0", "\n", ""},
};
static const habit clean = {"UTF-8", "", " ", "\n", ""};

static const char *save(const char *name, const char *text, const habit *how) {
  const char *typed = how->start;
  for (; *text != '\0'; text++) {
    char letter[2] = {(char)(how->in_capitals ? toupper((unsigned char)*text) : *text)};
    typed = text_of("%s%s", typed,
                    *text == ' '    ? how->space
                    : *text == '\n' ? how->line_end
                                    : letter);
  }
  char *in = (char *)text_of("%s%s", typed, how->end);
  size_t left = strlen(in);
  size_t room = 2 * left;
  char *bytes = keep(malloc(room));
  char *out = bytes;
  iconv_t encoder = iconv_open(how->encoding, "UTF-8");
  cr_assert_eq(iconv(encoder, &in, &left, &out, &room), 0);
  iconv_close(encoder);
  return scratch_bytes(name, bytes, (size_t)(out - bytes));
}

static void for_every_habit(const char *name, const char *text, void (*judge)(const char *path)) {
  judge(save(name, text, &clean));
  for (size_t i = 0; i < LCDV_COUNT(habits); i++) {
    judge(save(name, text, &habits[i]));
  }
}

static const cJSON *passing_report(outcome result) {
  ASSERT_STATUS(result, 0);
  return json_line(result, 0);
}

static void judge_stimulus(const char *path) {
  const cJSON *report = passing_report(LCDVERIFY("run", path, "--json"));
  cr_assert_eq(number_in(report, "vdd"), 3.3);
  cr_assert_str_eq(string_in(report, "bus"), "spi");
  cr_assert_eq(number_in(report, "transfers"), 9);
  cr_assert_eq((int)(number_in(report, "end_ns") / 1e6), 2500);
}

Test(saved_files, stimulus) {
  for_every_habit("a.stim",
                  "# 20 \u00B0C\ncontroller sed1565\nbus spi\nvdd 3,3V\nreset\nat 1 2\nrepeat 2\n"
                  " data 0xaf, 0bh*2 # twice\nend\nwait 2500000 \u00B5s\non spi\n"
                  " expect ram 1 2 af 0b 0b af\nend\n",
                  judge_stimulus);
}

static void judge_part(const char *path) {
  const char *input = scratch_file("a.stim", "cmd AF\n");
  const cJSON *report = passing_report(
      LCDVERIFY("run", input, "--part", path, "--bus", "spi", "--vdd", "3,3", "--json"));
  cr_assert_eq(number_in(cJSON_GetArrayItem(cJSON_GetObjectItem(report, "margins"), 0), "limit_ns"),
               1500);
}

Test(saved_files, part_file) {
  for_every_habit("a.ini",
                  "# 20 \u00B0C\n[part]\nbase = st7567\nbuses = spi\nvdd_max = 3,6V\n"
                  "[timing spi 2,4-3.6 V]\ntSCYC = 1,5 \u00B5s\n",
                  judge_part);
}

Test(saved_files, words_of_a_part_file_in_a_code_page_are_refused_and_not_garbled) {
  const char *text = "base = st7567\nsummary = M\u00FCller's module\n";
  outcome result = LCDVERIFY("info", save("a.ini", text, &(habit){"CP1252", "", " ", "\n", ""}));
  ASSERT_STATUS(result, 2);
  ASSERT_CONTAINS(result.err, "a.ini:2: the line has letters of an unknown code page: save the");
  ASSERT_CONTAINS(LCDVERIFY("info", save("a.ini", text, &habits[1])).out, "M\u00FCller's module");
}

static void judge_project(const char *path) {
  const cJSON *report =
      passing_report(LCDVERIFY("dut", "stimulus/designs/z80_decoder/good.ini", path, "--json"));
  cr_assert_eq(number_in(report, "vdd"), 3.3);
  cr_assert_str_eq(string_in(report, "via"), "icarus at 4 MHz");
  cr_assert_eq(number_in(report, "end_ns"), 250500);
}

Test(saved_files, project_file) {
  setenv("LCDVERIFY_CACHE", scratch_path("cache"), 1);
  for_every_habit("a.ini",
                  "# 20 \u00B0C\nformat = 1\n[run]\n sim = icarus ; quick\nvdd = 3,3 V\n"
                  "for = 250,5 \u00B5s\nbrief = no\n",
                  judge_project);
}

static void judge_rom(const char *path) {
  const char *input = scratch_file("a.stim", "controller hd44780\ncmd 38 0C 01 06\ndata 4A\n"
                                             "expect dot 0 0 on\nexpect dot 1 0 off\n"
                                             "expect dot 4 6 on\nexpect dot 3 6 off\n");
  ASSERT_STATUS(LCDVERIFY("run", input, "--rom", path, "--sim", "model"), 0);
}

Test(saved_files, character_rom) {
  for_every_habit("rom.txt", "# 20 \u00B0C\n4a: 0x10, 0e 00 00 00 00 01h\n", judge_rom);
}

Test(saved_files, plain_pbm) {
  const char *input = scratch_file("a.stim", "controller st7567\nimage dots.pbm 0 0\n"
                                             "expect ram 0 0 01 02 03\n");
  for (size_t i = 0; i < LCDV_COUNT(habits); i++) {
    if (strcmp(habits[i].space, "\u00A0") != 0 && habits[i].end[0] == '\0') { // Netpbm has neither
      save("dots.pbm", "P1\n# 20 \u00B0C\n3 2\n1 0 1\n0 1 1\n", &habits[i]);
      ASSERT_STATUS(LCDVERIFY("run", input, "--sim", "model"), 0);
    }
  }
}
