// `lcdverify rom`. The words are worked out from the request format in docs/core.md.
#include <criterion/criterion.h>
#include <stdlib.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

#define ROM(text, ...) LCDVERIFY("rom", scratch_file("start.stim", text), __VA_ARGS__)

// The words without their comments: "A0000000 00000000".
static const char *words_of(outcome result) {
  ASSERT_STATUS(result, 0);
  const char *words = "";
  for (const char *line = strchr(result.out, '\n'); line[1] != '\0';
       line = strchr(line + 1, '\n')) {
    words = text_of("%s %.8s", words, line + 1);
  }
  return words + 1;
}

// The clocks of all waits between two words.
static long waits_between(const char *words, const char *from, const char *to) {
  const char *word = strstr(words, from);
  cr_assert_not_null(word, "%s is not in %s", from, words);
  long clocks = 0;
  for (word += 9; *word == 'B'; word += 9) {
    clocks += strtol(word, NULL, 16) & 0x7FFFFF;
  }
  cr_assert(strncmp(word, to, 8) == 0, "%s does not follow %s in %s", to, from, words);
  return clocks;
}

Test(rom, holds_the_requests_and_then_zeros) {
  const outcome result = ROM("controller s1d15605\nreset\ncmd AF\ndata 55\nstatus ??\n", "--clock",
                             "1MHz", "--words", "6");
  cr_expect_str_eq(words_of(result), "A0000000 808000AF 88800055 90800000 00000000 00000000");
  ASSERT_CONTAINS(result.out, "4 of 6 words\n");
  ASSERT_CONTAINS(result.out, text_of("808000AF // cmd AF, %s:3\n", scratch_path("start.stim")));
}

Test(rom, has_the_size_of_the_streamers_default) {
  cr_expect_eq(strlen(words_of(ROM("controller s1d15605\ncmd AF\n", "--clock", "1MHz"))),
               256 * 9 - 1);
}

Test(rom, addresses_either_chip_of_a_module) {
  cr_expect_str_eq(
      words_of(ROM("controller s1d15605\nchips 2\nreset\nchip 2\ncmd A0\nchip both\ncmd A1\n",
                   "--clock", "1MHz", "--words", "3")),
      "A0000000 810000A0 818000A1");
}

Test(rom, splits_a_wait_that_one_word_cannot_hold) {
  const char *words = words_of(ROM("controller s1d15605\nreset\ncmd A0\nwait 200ms\ncmd A1\n",
                                   "--clock", "100MHz", "--words", "8"));
  const long clocks = waits_between(words, "808000A0", "808000A1");
  cr_expect(clocks >= 20000000 && clocks < 20000200, "%ld", clocks);
}

// Hitachi's HD44780U, Table 6: 37 us and 1.52 ms at 270 kHz; 190 kHz at the slowest.
Test(rom, waits_out_the_busy_times_even_after_its_last_command) {
  const char *words = words_of(
      ROM("controller hd44780\nvdd 5\nreset\ncmd 0C 02\n", "--clock", "1MHz", "--words", "24"));
  const long short_wait = waits_between(words, "8080000C", "80800002");
  const long long_wait = waits_between(words, "80800002", "00000000");
  cr_expect(short_wait >= 37 * 270 / 190 && short_wait < 70, "%ld", short_wait);
  cr_expect(long_wait >= 1520 * 270 / 190 - 2 && long_wait < 2200, "%ld", long_wait);
}

Test(rom, polls_where_the_file_does) {
  ASSERT_CONTAINS(words_of(ROM("controller hd44780\nreset\nbusy poll\ncmd 0C 06\n", "--clock",
                               "1MHz", "--words", "24")),
                  "8280000C 82800006");
}

Test(rom, a_warning_is_shown_apart_from_the_words) {
  const outcome result =
      ROM("controller s6b0728\nreset\ncmd 2C 2E 2F\n", "--clock", "1MHz", "--words", "4");
  cr_expect_str_eq(words_of(result), "A0000000 8080002C 8080002E 8080002F");
  ASSERT_CONTAINS(result.err, "warning: power-up-wait");
}

Test(rom, a_file_that_fails_gives_none) {
  const outcome result =
      ROM("controller hd44780\nreset\nbusy ignore\ncmd 01\ncmd 0C\n", "--clock", "1MHz");
  ASSERT_STATUS(result, 1);
  ASSERT_CONTAINS(result.err, "access-while-busy");
  ASSERT_CONTAINS(result.err, "start.stim:5");
  cr_expect_str_empty(result.out);
}

Test(rom, what_it_cannot_hold_is_refused_with_its_cause) {
  const struct {
    outcome result;
    const char *cause;
  } cases[] = {
      {ROM("controller s1d15605\ncmd A0 A1 A0\n", "--clock", "1MHz", "--words", "3"),
       "takes 4 words and the ROM has 3"},
      {ROM("controller s1d15605\ncmd A0\nstall 3\n", "--clock", "1MHz"),
       "start.stim:3: a ROM cannot stall"},
      {ROM("controller hd44780\ncmd 0C\nreset\n", "--clock", "1MHz"),
       "start.stim:3: this part has no reset pin"},
      {ROM("controller hd44780\ncmd 0C\npower on\n", "--clock", "1MHz"),
       "start.stim:3: a ROM cannot switch"},
      {ROM("controller s1d15605\ncmd A0\nexpect finding tDS8\n", "--clock", "1MHz"),
       "start.stim:3: only `lcdverify run`"},
      {ROM("controller s1d15605\ncmd GG\n", "--clock", "1MHz"), "start.stim:2:"},
      {ROM("controller s1d15605\ncmd A0\n", "--words", "8"), "needs the master's clock"},
      {ROM("controller s1d15605\ncmd A0\n", "--clock", "1MHz", "--words", "1"),
       "--words must be from 2"},
      {LCDVERIFY("rom", "--clock", "1MHz"), "one stimulus file"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    ASSERT_STATUS(cases[i].result, 2);
    ASSERT_CONTAINS(cases[i].result.err, cases[i].cause);
    cr_expect_str_empty(cases[i].result.out);
  }
}
