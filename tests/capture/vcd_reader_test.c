// The VCD reader alone. Values follow IEEE 1364-2005, clause 18, and IEEE 1164 for nine-valued
// logic.
#include <stdio.h>

#include "tests/capture/support/checking.h"

static const char *vcd(const char *declarations, const char *changes) {
  return text_of("$timescale 1ps $end\n%s\n$enddefinitions $end\n%s", declarations, changes);
}

static const char *two_wires(const char *changes) {
  return events_of(vcd("$var wire 1 ! a $end $var wire 1 \" b $end", changes), "a b");
}

Test(vcd_reader, an_instant_is_one_event_with_its_last_values) {
  ASSERT_TEXT(two_wires("#0 0! 1\"\n#5\n1!\n0!\n#5\n0\"\n#7\n#9\n1!\n"), "0:01 5:00 9:10");
}

Test(vcd_reader, pins_are_unknown_until_set) {
  ASSERT_TEXT(two_wires("#0\n#4 1!\n#6 z\"\n"), "0:xx 4:1x 6:1z");
}

Test(vcd_reader, values_may_come_before_the_first_time) {
  ASSERT_TEXT(two_wires("$dumpvars 1! 0\" $end\n#3 0!\n"), "0:10 3:00");
}

Test(vcd_reader, layout_does_not_matter) {
  ASSERT_TEXT(
      two_wires("#0\r\n0!\r\n1 \"\r\n\r\n\t#2\tb1   !\nb0\n\"\n$comment 1\" #9 $end #3 0!\n"),
      "0:01 2:10 3:00");
}

Test(vcd_reader, identifiers_may_look_like_times_keywords_and_values) {
  const char *text = vcd("$var wire 2 #1 a $end $var wire 2 $end b $end $var wire 1 b1 c $end "
                         "$var wire 2 1b1 other $end $var real 64 0b1 level $end",
                         "#0 b01 #1 b10 $end 0b1\n#4 b11 1b1 r1.5 0b1\n#6 b10 #1 1b1\n");
  ASSERT_TEXT(events_of(text, "a b c"), "0:01100 6:10101");
}

Test(vcd_reader, long_identifiers_are_told_apart_by_every_character) {
  const char *text = vcd("$var wire 1 signal_01 a $end $var wire 1 signal_02 b $end "
                         "$var wire 1 signal_0 c $end $var wire 1 signal_013 other $end",
                         "#0 0signal_01 0signal_02 0signal_0\n#1 1signal_013\n#2 1signal_02\n"
                         "#3 1signal_0\n");
  ASSERT_TEXT(events_of(text, "a b c"), "0:000 2:010 3:011");
}

Test(vcd_reader, short_vectors_are_extended_by_their_first_digit) {
  const char *text = vcd("$var reg 4 ! v [3:0] $end", "#0 b1 !\n#1 bx1 !\n#2 bZ !\n#3 b0x !\n"
                                                      "#4 B1010 !\n#5 bHL-W !\n#6 bU !\n");
  ASSERT_TEXT(events_of(text, "v"), "0:0001 1:xxx1 2:zzzz 3:000x 4:1010 5:10xx 6:xxxx");
}

Test(vcd_reader, pins_may_lie_anywhere_in_a_wide_vector) {
  const char *text = vcd("$var reg 12 ! v[11:0] $end $var reg 3 % up[1:3] $end",
                         "#0 b100000000001 ! b100 %\n#1 b11 !\n#2 b10000000010 ! b1 %\n");
  ASSERT_TEXT(events_of(text, "v[11:10] v[1:0] up[1]"), "0:10011 1:00111 2:01100");
}

Test(vcd_reader, every_timescale_gives_picoseconds) {
  static const char *const cases[][3] = {{"1 s", "2", "2000000000000"},
                                         {"10ms", "3", "30000000000"},
                                         {"100 us", "1", "100000000"},
                                         {"\n\t1ns\n", "4294967297", "4294967297000"},
                                         {"1ns", "3.25", "3250"},
                                         {"1ps", "1234567890123456", "1234567890123456"},
                                         {"1ps", "12345678901234567", "12345678901234567"},
                                         {"100fs", "25", "3"},
                                         {"1 fs", "9876543210987654321", "9876543210987654"},
                                         {"1 fs", "100000000000000000000", "100000000000000000"}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    const char *text = text_of("$timescale %s $end $var wire 1 ! a $end $enddefinitions $end "
                               "#0 0! #%s 1!\n",
                               cases[i][0], cases[i][1]);
    ASSERT_TEXT(events_of(text, "a"), text_of("0:0 %s:1", cases[i][2]));
  }
}

Test(vcd_reader, times_of_every_length_read_the_same_in_the_fast_scanner) {
  const char *changes = "#0 0!\n#1 0!\n";
  const char *expected = "0:0x 1:0x";
  for (int digits = 2; digits <= 19; digits++) {
    changes = text_of("%s#%.*s 1!\n", changes, digits, "1987654321098765432");
    expected = text_of("%s %.*s:1x", expected, digits, "1987654321098765432");
  }
  ASSERT_TEXT(two_wires(changes), expected);
}

Test(vcd_reader, a_missing_timescale_is_stated) {
  ASSERT_TEXT(events_of("$var wire 1 ! a $end $enddefinitions $end #0 0! #2 1!\n", "a"),
              "0:0 2000:1 | the file has no $timescale, so its times were taken as nanoseconds");
}

Test(vcd_reader, names_keep_their_scopes_and_lose_their_escapes) {
  const char *text = vcd("$attrbegin misc 03 x $end $scope module top $end $scope begin g[0] $end "
                         "$var wire 1 ! \\u/lcd/e $end $upscope $end $var wire 2 % m[3] [1:0] $end "
                         "$var wire 1 & Channel_0 $end $upscope $end",
                         "#0 1! b10 % 0&\n");
  ASSERT_TEXT(events_of(text, "top.g[0].u/lcd/e lcd.e m[3] m[3][1] top/channel_0"), "0:111010");
}

Test(vcd_reader, a_switched_off_dump_holds_its_levels_and_says_so) {
  ASSERT_TEXT(
      two_wires("#0 0! 0\"\n#2 1!\n$dumpoff x! x\" $end\n#8\n#9 $dumpon 1! 1\" $end\n#12 0!\n"),
      "0:00 2:10 9:11 12:01 | the dump is switched off at 0.002 ns: traffic is not seen "
      "while it is off");
  ASSERT_TEXT(two_wires("#0 0! 0\" $dumpoff x! x\" $end\n#9 $dumpon 1! 1\" $end\n"), "9:11");
}

Test(vcd_reader, faults_are_refused_with_their_line) {
  static const char *const cases[][2] = {
      {"#0 0!\n#2000\n#3000\n#1000\n", "t:7: time runs backwards: #1000 is 1 ns, after 3 ns"},
      {"#0 0!\n#1\n#12x\n", "t:6: \"#12x\" is not a time"},
      {"#0 0!\n#1\n#\n", "t:6: \"#\" is not a time"},
      {"#-5 0!\n", "t:4: \"#-5\" is not a time"},
      {"#0\n#1\n#9999999999999999999\n", "t:6: time #9999999999999999999 is beyond the limit"},
      {"#0 0!\nq!\n", "t:5: \"q!\" is neither a time nor a value change"},
      {"#0\nb2 !\n", "t:5: \"b2\" is not a logic value"},
      {"#0\nr1.5 !\n", "t:5: \"r1.5\" is not a logic value"},
      {"#0 0!\n$var wire 1 ! a $end\n", "t:5: declarations follow the value changes"}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    ASSERT_CONTAINS(two_wires(cases[i][0]), cases[i][1]);
  }
  ASSERT_CONTAINS(events_of("$timescale 1 lightyear $end", "a"), "t:1: $timescale 1 lightyear is");
  ASSERT_CONTAINS(events_of(vcd("$var wire x ! a $end", ""), "a"), "t:2: expected $var TYPE WIDTH");
  ASSERT_CONTAINS(events_of(vcd("$var port 1 <0 a $end", ""), "a"), "extended VCD");
  ASSERT_CONTAINS(events_of("$scope module tb $end\n$var wi", "a"), "t:2: the file is truncated");
}

Test(vcd_reader, a_last_word_counts_only_if_it_cannot_have_been_cut) {
  const char *declarations = "$var wire 1 ! a $end $var wire 2 !! b $end";
  static const char *const cases[][2] = {
      {"#0 0! b0 !!\n#50 1!\n#6", "0:000 50:100 | the file is truncated in line 6"},
      {"#0 0! b0 !!\n#50 1!", "0:000 | the file is truncated in line 5"},
      {"#0 0! b0 !!\n#50 b11 !", "0:000 | the file is truncated in line 5"},
      {"#0 0! b0 !!\n#50 b1", "0:000 | the file is truncated in line 5"},
      {"#0 0! b0 !!\n#50 b11\n", "0:000 | the file is truncated in line 5"},
      {"#0 $dumpvars 0!\n", "0:0xx | the file is truncated"},
      {"#0 0! b0 !!\n#50 b11 !!", "0:000 50:011 | the file ends without a line ending"}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    ASSERT_CONTAINS(events_of(vcd(declarations, cases[i][0]), "a b"), cases[i][1]);
  }
  ASSERT_TEXT(two_wires("#0 $dumpvars 0! 1\" $end"), "0:01");
}

// Megabytes of words of every length put each kind of word across a block's and a batch's end.
Test(vcd_reader, a_long_dump_loses_nothing_at_its_seams) {
  enum { STEPS = 150000 };
  char *texts[2] = {NULL, NULL};
  size_t sizes[2];
  FILE *changes = open_memstream(&texts[0], &sizes[0]);
  FILE *expected = open_memstream(&texts[1], &sizes[1]);
  for (uint32_t step = 0, seed = 1; step < STEPS; step++, seed = seed * 1664525 + 1013904223) {
    const char *value = &"1x0110z1001"[seed >> 29];
    fprintf(changes, "#%u\nb%.*s #\nb%.3s !\n%c\"\n", 7 * step, (int)(seed >> 20 & 31) + 1,
            "10011010100110101001101010011010", value, '0' + (step & 1));
    fprintf(expected, "%s%u:%.3s%u", step ? " " : "", 7 * step, value, step & 1);
  }
  fclose(changes);
  fclose(expected);
  const char *text =
      vcd("$var reg 3 ! v $end $var reg 1 \" s $end $var reg 32 # other $end", keep(texts[0]));
  cr_assert(strcmp(events_of(text, "v s"), keep(texts[1])) == 0);
  ASSERT_CONTAINS(events_of(text_of("%s#1\n", text), "s"),
                  text_of("t:%d: time runs backwards", 4 + 4 * STEPS));
}

Test(vcd_reader, limits_are_refused_by_name) {
  ASSERT_CONTAINS(events_of(vcd(repeated("$scope module m $end ", 257), ""), "a"),
                  "scopes nest deeper than the limit of 256");
  ASSERT_CONTAINS(events_of(vcd(text_of("$var wire 1 ! %s $end", repeated("n", 8193)), ""), "a"),
                  "a name is longer than the limit of 8192");
  ASSERT_CONTAINS(two_wires(text_of("#0\nb%s !\n", repeated("0000", 300000))),
                  "t:5: the line is too long");
  ASSERT_CONTAINS(two_wires(repeated("                ", 1100000)), "the line is too long");
  const char *deepest = text_of("%s$var wire 1 ! a $end", repeated("$scope module m $end ", 256));
  ASSERT_TEXT(events_of(vcd(deepest, "#0 1!\n"), "a"), "0:1");
}

Test(vcd_reader, the_signal_count_has_a_limit) {
  ASSERT_CONTAINS(events_of(repeated("$var w 1 ! a $end\n", 2000001), "a"),
                  "t:2000001: there are more signals than the limit of 2000000");
}
