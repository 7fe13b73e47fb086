#include <criterion/criterion.h>

#include "bench/stimulus/stimulus.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

static failure why;

// The writes and waits of a stimulus as text, such as "cAF d11 w1000", or NULL if it is refused.
static const char *played(const char *text) {
  stimulus script;
  if (!stimulus_read(scratch_file("case.stim", text), &(stimulus_options){0}, &script, &why)) {
    return NULL;
  }
  const char *out = "";
  program_cursor cursor = {0};
  for (const step *next; program_next(script.steps, &cursor, &next, &why) && next != NULL;) {
    for (size_t i = 0; next->kind == STEP_WRITE && i < next->write.count; i++) {
      out =
          text_of("%s %c%02X", out, next->access == LCDV_COMMAND ? 'c' : 'd', next->write.bytes[i]);
    }
    out = next->kind == STEP_WAIT ? text_of("%s w%lld", out, (long long)next->amount) : out;
  }
  stimulus_free(&script);
  return out + (*out == ' ');
}

#define GRAPHIC "controller s1d15605\n"
#define ASSERT_PLAYS(text, expected)                                                               \
  do {                                                                                             \
    const char *seen = played(text);                                                               \
    cr_assert_not_null(seen, "%s", why.message);                                                   \
    cr_assert_str_eq(seen, expected);                                                              \
  } while (0)

Test(stimulus, loose_typing_reads_as_clean) {
  ASSERT_PLAYS("\xEF\xBB\xBF  Controller\tSED1565 \r\nVDD 3,3 V\r\n\r\nCMD 0xaf,AFh , 0AFH\xC2\xA0"
               "f # note\r\nWait 1,5 \xC2\xB5s",
               "cAF cAF cAF c0F w1500000");
}

Test(stimulus, blocks_repeat_and_choose_by_bus) {
  ASSERT_PLAYS(GRAPHIC "bus spi\nrepeat 2\ncmd 01\nrepeat 2\ndata 02\nend\nend\nrepeat 0\ncmd 03\n"
                       "end\non 8080 6800\nread 00\ncmd 04\nend\non spi\ndata 05*2\nend\n",
               "c01 d02 d02 c01 d02 d02 d05 d05");
}

Test(stimulus, at_uses_the_parts_own_commands) {
  ASSERT_PLAYS(GRAPHIC "at 8 131\n", "cB8 c18 c03");
  ASSERT_PLAYS("controller s1d15200\nat 3 79\n", "cBB c4F");
  ASSERT_PLAYS("controller hd44780\nat 40\ntext \"A#\\x00\\\"\" # note\n", "cC0 d41 d23 d00 d22");
}

Test(stimulus, an_image_is_drawn_a_page_at_a_time_with_the_top_dot_in_bit_0) {
  scratch_file("two dots.pbm", "P1 2 9\n1 0\n0 0\n0 0\n0 0\n0 0\n0 0\n0 0\n0 1\n1 0\n");
  ASSERT_PLAYS(GRAPHIC "image \"two dots.pbm\" 1 17\n", "cB1 c11 c01 d01 d80 cB2 c11 c01 d01 d00");
}

Test(stimulus, a_wrong_line_gives_its_place_and_cause) {
  static const char *const cases[][2] = {
      {"cmd AF\n", ":1: no chip is named"},
      {"\ncontroller s1d15650\ncmd AF\n", ":2: there is no part 's1d15650'; did you mean s1d15"},
      {"controller s1d15e00\n", ":1: the S1D15E00 is only a row"},
      {"controller s1d15200\nbus spi\ncmd AF\n",
       ":2: s1d15200 has no bus 'spi'; it has 8080, 6800"},
      {GRAPHIC "vdd 9\n\ncmd AF\n", ":2: s1d15605 does not run at 9 V; it takes 1.8 V to 5.5 V"},
      {GRAPHIC "cmd AF\nbus spi\n", ":3: settings come before"},
      {GRAPHIC "dta 00\n", ":2: there is no statement 'dta'; did you mean data"},
      {GRAPHIC "cmd 0AF\n", ":2: '0AF' is not a hex byte"},
      {GRAPHIC "cmd G0\n", ":2: 'G0' is not a hex byte"},
      {GRAPHIC "data\n", ":2: the bytes are missing"},
      {GRAPHIC "data ??\n", ":2: '?"
                            "?' cannot be written"},
      {GRAPHIC "wait 10\n", ":2: '10' is not a time"},
      {GRAPHIC "reset now\n", ":2: 'now' is left over"},
      {GRAPHIC "bus spi\nread 00\n", ":3: the spi bus is write-only"},
      {GRAPHIC "nibble 3\n", ":2: a lone nibble needs the 6800-4bit bus"},
      {GRAPHIC "chip 2\n", ":2: the module has one chip"},
      {GRAPHIC "at 9 0\n", ":2: page: 9 is outside 0 to 8"},
      {GRAPHIC "text \"a\"\n", ":2: s1d15605 has no character generator"},
      {GRAPHIC "expect ram 0 131 00 00\n", ":2: s1d15605 has no RAM page 0, column 132"},
      {GRAPHIC "expect ddram 00 20\n", ":2: s1d15605 has no DDRAM address 00"},
      {GRAPHIC "expect register pgae 0\n", ":2: s1d15605 has no register 'pgae'; it has"},
      {GRAPHIC "expect frame none.pbm\n", "none.pbm"},
      {GRAPHIC "panel 8x8+132+0\ncmd AF\n", ":2: the panel 8x8+132+0 lies outside"},
      {GRAPHIC "chars 16x2\ncmd AF\n", ":2: 'chars' is for character parts"},
      {"controller hd44780\ntext \"\xE2\x82\xAC\"\n", ":2: character 1 of the text, U+20AC"},
      {"controller hd44780\ntext \"a\n", ":2: the closing quote is missing"},
      {GRAPHIC "repeat 2\ncmd E3\n", ":2: this block has no 'end'"},
      {GRAPHIC "end\n", ":2: this 'end' has no"},
      {GRAPHIC "include none.stim\n", ":2: cannot read"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    cr_assert_null(played(cases[i][0]), "accepted: %s", cases[i][0]);
    ASSERT_CONTAINS(why.message, "case.stim:");
    ASSERT_CONTAINS(why.message, cases[i][1]);
  }
}

Test(stimulus, runaway_input_is_refused_at_once, .timeout = 20) {
  static const char *const cases[][2] = {
      {GRAPHIC "include ./case.stim\n", ":2: an include loop"},
      {GRAPHIC "repeat 99999\nrepeat 99999\ncmd E3\nend\nend\n", ":2: the stimulus comes to more"},
      {GRAPHIC "repeat 9000000000000000000\nend\n", ":2: the stimulus comes to more"},
      {GRAPHIC "repeat 1000\nwait 100000s\nend\n", ":2: the waits come to more"},
      {GRAPHIC "wait 2000000s\nwait 2000000s\n", ":3: the waits come to more"},
      {GRAPHIC "include fan0.stim\n", "includes pass the limit"},
  };
  for (int i = 0; i < 15; i++) {
    const char *line = i < 14 ? text_of("include fan%d.stim\n", i + 1) : "";
    scratch_file(text_of("fan%d.stim", i), text_of("%s%s%s%s", line, line, line, line));
  }
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    cr_assert_null(played(cases[i][0]));
    ASSERT_CONTAINS(why.message, cases[i][1]);
  }
}

Test(stimulus, a_fault_in_an_included_file_names_that_file) {
  scratch_file("inner.stim", "cmd E3\ncmd XX\n");
  cr_assert_null(played(GRAPHIC "include inner.stim\n"));
  cr_assert_str_eq(why.message,
                   text_of("%s:2: 'XX' is not a hex byte, 00 to FF", scratch_path("inner.stim")));
}

Test(stimulus, a_loop_longer_than_the_window_in_memory_replays_whole) {
  const char *text = GRAPHIC "repeat 3\ndata 01*1000000\ndata 02\nend\n";
  stimulus script;
  cr_assert(stimulus_parse("long", text, strlen(text), &(stimulus_options){0}, &script, &why));
  uint64_t sum = 0;
  program_cursor cursor = {0};
  for (const step *next; program_next(script.steps, &cursor, &next, &why) && next != NULL;) {
    for (size_t i = 0; i < next->write.count; i++) {
      sum += next->write.bytes[i];
    }
  }
  cr_assert_eq(sum, 3 * 1000002);
  stimulus_free(&script);
}
