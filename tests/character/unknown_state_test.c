// What a trace does not set stays unknown, and what the datasheets leave open is pinned here.
#include "tests/character/module.h"
#include "tests/support/files.h"

static void open_late(lcdv_start start) {
  open_module("hd44780", LCDV_BUS_6800, 5000,
              (lcdv_board){.start = start, .glass = {.columns = 3, .rows = 2}});
}

Test(unknown_state, text_is_known_once_every_setting_behind_it_is) {
  open_late(LCDV_START_UNKNOWN);
  play("c01 d41");
  cr_assert_str_eq(line_of_text(1), "\uFFFD\uFFFD\uFFFD");
  play("c0C c06 c02");
  cr_assert_str_eq(line_of_text(1), "A");
  cr_assert_str_eq(line_of_text(2), "\uFFFD\uFFFD\uFFFD");
  play("c38");
  cr_assert_str_eq(line_of_text(2), "");
  ASSERT_VERDICT("");
}

Test(unknown_state, a_display_that_is_off_says_what_it_holds) {
  open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){.glass = {.columns = 3, .rows = 1}});
  lcdv_screen_text text;
  module_model()->part->family->text(module_model(), &text);
  cr_assert_not(text.is_hidden);
  play("+20ms d48 d69");
  module_model()->part->family->text(module_model(), &text);
  cr_assert(text.is_hidden);
  cr_assert_str_eq(text.lines[0], "   ");
  cr_assert_str_eq(text.held[0], "Hi ");
}

Test(unknown_state, a_write_in_an_unknown_direction_may_land_anywhere) {
  open_late(LCDV_START_UNKNOWN);
  play("c38 c0C c81 d41 d42 c06 c02");
  cr_assert_str_eq(line_of_text(1), "\uFFFD\uFFFD\uFFFD");
}

Test(unknown_state, a_first_read_is_not_blamed_on_the_host) {
  open_late(LCDV_START_INITIALISED);
  cr_assert_eq(play("r").known, 0);
  ASSERT_VERDICT("");
}

Test(unknown_state, a_command_with_unknown_bits_may_have_done_anything) {
  open_late(LCDV_START_UNKNOWN);
  play("c38 c01 c06 c0E");
  cr_assert_eq(module_grid()->dots[7][0], LCDV_DOT_ON);
  cr_assert_eq(module_grid()->dots[7][5], LCDV_DOT_OFF);
  play("c8");
  cr_assert_eq(module_grid()->dots[7][5], LCDV_DOT_UNKNOWN);
}

Test(inferred, the_counter_wraps_at_the_end_of_each_ram) {
  static const struct {
    const char *script;
    uint8_t address;
  } cases[] = {{"c38 cE7 d20 s", 0x00}, {"c38 c80 c10 s", 0x67}, {"c38 cC0 c10 s", 0x27},
               {"c30 cCF d20 s", 0x00}, {"c30 c80 c10 s", 0x4F}, {"c7F d00 s", 0x00}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    open_late(LCDV_START_INITIALISED);
    lcdv_byte status = play(cases[i].script);
    cr_expect(status.known == 0xFF && status.value == cases[i].address, "%s", cases[i].script);
  }
}

// With two lines, the DDRAM is 00h to 27h and 40h to 67h.
Test(unknown_state, each_use_of_an_address_that_does_not_exist_is_counted) {
  static const char *const uses[] = {"s", "d41", "r"};
  for (size_t i = 0; i < LCDV_COUNT(uses); i++) {
    open_module("hd44780", LCDV_BUS_6800, 5000, (lcdv_board){.start = LCDV_START_POWER_ON});
    play("+20ms c38 c38 c06 cA8");
    play(uses[i]);
    cr_expect_eq(finding_of("no-such-address")->count, i == 0 ? 1 : 2, "%s", uses[i]);
  }
}

static int register_named(const char *name) {
  lcdv_register registers[LCDV_MAX_REGISTERS];
  const size_t count = module_model()->part->family->registers(module_model(), registers);
  for (size_t i = 0; i < count; i++) {
    if (strcmp(registers[i].name, name) == 0) {
      return registers[i].value;
    }
  }
  return -2;
}

Test(unknown_state, a_register_is_known_wherever_every_possible_past_agrees) {
  enum { OPEN = LCDV_REGISTER_UNKNOWN };
  static const struct {
    const char *script, *name;
    int value;
  } cases[] = {
      {"s", "tall_font", OPEN},
      {"s", "two_lines", OPEN},
      {"s", "in_cgram", OPEN},
      {"s", "eight_bit", 1},
      {"c85 d41", "address", OPEN},
      {"c06 c85 d41", "address", 6},
      {"c06 cA7 d41", "address", OPEN}, // 28h with one line, 40h with two
      {"c04 c80 d41", "address", OPEN},
      {"c04 c40 d41", "address", 0x3F},
      {"c02 d41", "display_shift", OPEN},
      {"c02 c06 d41", "display_shift", 0},
      {"c02 c07 d41", "display_shift", 1},
      {"c02 c40 d41", "display_shift", 0},
      {"c18", "display_shift", OPEN},
      {"c38 c02 c1C", "display_shift", 39},
      {"c30 c02 c1C", "display_shift", 79},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    open_late(LCDV_START_UNKNOWN);
    play(cases[i].script);
    cr_expect_eq(register_named(cases[i].name), cases[i].value, "%s: %s is %d", cases[i].script,
                 cases[i].name, register_named(cases[i].name));
  }
}

Test(inferred, a_message_has_the_bytes_and_figures_of_its_case) {
  static const struct {
    lcdv_bus bus;
    const char *script, *rule, *words;
  } cases[] = {
      {LCDV_BUS_6800, "c30 cD0", "no-such-address",
       "sets DDRAM address 50h, which does not exist: one-line"},
      {LCDV_BUS_6800, "c38 cA8", "no-such-address", "28h, which does not exist: line one is"},
      {LCDV_BUS_6800, "c02 r", "read-without-address", "after return home"},
      {LCDV_BUS_6800, "c80 d41 r", "read-without-address", "after a data write"},
      {LCDV_BUS_6800, "c38 c0C c34 c0C", "late-function-set",
       "at 60 ms changed two lines to one line of 5x10"},
      {LCDV_BUS_6800, "c30 +4ms c30 c30", "start-up-wait",
       "second start-up function set came less than 4.1 ms after the first (4 ms)"},
      {LCDV_BUS_6800, "c30 c30 +99us c30", "start-up-wait",
       "third start-up function set came less than 100 us after the second (99 us)"},
      {LCDV_BUS_6800, "c80 +10us r", "access-while-busy",
       "a read while busy, 10 us after set DDRAM address, with 27 us left at 270 kHz: wait 52.579 "
       "us"},
      {LCDV_BUS_6800, "d41 +40us d41", "busy-slow-oscillator",
       "a write 40 us after a data write meets the typical oscillator (270 kHz) but not the "
       "slowest (190 kHz)"},
      {LCDV_BUS_6800, "c28 c0C c01", "bus-width",
       "bytes 0C and 01, but a function set with DL low chose 4 bits, so the chip takes them as "
       "00"},
      {LCDV_BUS_6800_4BIT, "r", "bus-width", "a data read on four lines"},
      {LCDV_BUS_6800_4BIT, "c2 c2 c8 d4", "half-byte", "of the data write at 80 ms"},
      {LCDV_BUS_6800_4BIT, "c2 c2 c8 d4 d1 d4 c0", "nibbles-out-of-step",
       "since some time after 60 ms: the chip paired half a data write with half a command"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    open_module("hd44780", cases[i].bus, 5000, (lcdv_board){0});
    play(text_of("+20ms %s", cases[i].script));
    verdict();
    ASSERT_CONTAINS(finding_of(cases[i].rule)->message, cases[i].words);
  }
}

// After the clear every cell is 20h, and 61h differs from that in bits 6 and 0.
Test(unknown_state, a_write_to_an_unknown_address_spoils_the_differing_bits_of_every_cell) {
  open_late(LCDV_START_UNKNOWN);
  play("c01 cA7 c14 d61"); // 28h with one line, 40h with two
  for (int address = 0; address <= 0x67; address++) {
    lcdv_byte cell;
    cr_assert(module_model()->part->family->cell(module_model(), LCDV_DDRAM, 0, address, &cell));
    cr_expect(cell.value == 0x20 && cell.known == 0xBE, "%02X", address);
  }
}
