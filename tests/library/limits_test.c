// The public header at the edges of what it takes, and on boards with the fewest pins.
#include <criterion/criterion.h>

#include "c_model/lcdverify.h"
#include "tests/support/cli.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

static lcdverify_display *lcd;

static void close_display(void) {
  lcdverify_close(lcd);
  lcd = NULL;
}

TestSuite(library_limits, .fini = close_display);

static lcdverify_setup *setup_of(const char *part, const char *bus) {
  lcdverify_setup *setup = lcdverify_setup_new(part);
  lcdverify_setup_bus(setup, bus);
  return setup;
}

static bool opens(lcdverify_setup *setup) {
  close_display();
  lcd = lcdverify_open(setup);
  cr_assert_eq(lcd != NULL, lcdverify_setup_error(setup)[0] == '\0');
  lcdverify_setup_free(setup);
  return lcd != NULL;
}

Test(library_limits, a_panel_is_taken_up_to_512_by_256) {
  static const int least[] = {1, 1, 0, 0};
  static const int most[] = {512, 256, 511, 255};
  for (size_t i = 0; i < COUNT(least); i++) {
    const int values[] = {least[i] - 1, least[i], most[i], most[i] + 1};
    for (size_t j = 0; j < COUNT(values); j++) {
      int panel[] = {8, 8, 0, 0};
      panel[i] = values[j];
      lcdverify_setup *setup = setup_of("s1d15605", "8080");
      lcdverify_setup_panel(setup, panel[0], panel[1], panel[2], panel[3]);
      cr_assert_eq(opens(setup), j == 1 || j == 2, "figure %zu as %d", i, values[j]);
      cr_assert(!lcd || (lcdverify_width(lcd) == panel[0] && lcdverify_height(lcd) == panel[1]));
    }
  }
}

Test(library_limits, each_chip_shows_up_to_80_characters_on_up_to_4_rows) {
  static const int cases[][4] = {{1, 1, 1, true},   {0, 1, 1, false},  {1, 0, 1, false},
                                 {80, 1, 1, true},  {81, 1, 2, false}, {20, 4, 1, true},
                                 {8, 5, 1, false},  {27, 3, 1, false}, {40, 4, 2, true},
                                 {41, 4, 2, false}, {8, 2, 0, false},  {8, 2, 3, false}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    lcdverify_setup *setup = setup_of("hd44780", "6800");
    lcdverify_setup_chars(setup, cases[i][0], cases[i][1]);
    lcdverify_setup_chips(setup, cases[i][2]);
    cr_assert_eq(opens(setup), cases[i][3], "case %zu", i);
    if (lcd != NULL) {
      cr_expect_eq(strlen(lcdverify_text(lcd, cases[i][1] - 1)), (size_t)cases[i][0]);
      cr_expect(!lcdverify_text(lcd, cases[i][1]) && !lcdverify_text(lcd, -1));
    }
  }
}

Test(library_limits, a_supply_or_oscillator_is_taken_up_to_its_bounds) {
  static const double volts[] = {1.7994, 1.7996, 5.5004, 5.5006}; // 1.8 to 5.5, to the millivolt
  static const uint32_t hertz[] = {999, 1000, 100000000, 100000001};
  for (size_t i = 0; i < COUNT(volts); i++) {
    lcdverify_setup *setup = setup_of("s1d15605", "8080");
    lcdverify_setup_vdd(setup, volts[i]);
    cr_expect_eq(opens(setup), i == 1 || i == 2, "%g V", volts[i]);
    setup = setup_of("hd44780", "6800");
    lcdverify_setup_oscillator(setup, hertz[i]);
    cr_expect_eq(opens(setup), i == 1 || i == 2, "%u Hz", hertz[i]);
  }
}

Test(library_limits, the_glass_is_cut_and_then_flipped) {
  for (int flips = 0; flips < 4; flips++) {
    lcdverify_setup *setup = setup_of("s1d15605", "8080");
    lcdverify_setup_panel(setup, 10, 6, 3, 1);
    lcdverify_setup_mirror(setup, flips & 1, flips & 2);
    cr_assert(opens(setup));
    lcdverify_reset(lcd);
    lcdverify_write_command(lcd, 0xAF);
    lcdverify_write_command(lcd, 0x05);
    lcdverify_write_data(lcd, 0x04);
    const int x = flips & 1 ? 7 : 2;
    for (int y = 0; y < 6; y++) {
      cr_expect_eq(lcdverify_dot(lcd, x, y), y == (flips & 2 ? 4 : 1), "flips %d, y %d", flips, y);
    }
  }
}

Test(library_limits, a_byte_takes_the_cycle_time_of_its_bus) {
  static const struct {
    const char *part, *bus;
    double vdd;
    int ns;
  } cases[] = {{"s1d15605", "8080", 5, 166},          {"s1d15605", "6800", 3.3, 300},
               {"s1d15605", "spi", 3.3, 8 * 250},     {"hd44780", "6800", 5, 500},
               {"hd44780", "6800-4bit", 3, 2 * 1000}, {"s1d15700", "stream", 5, 150},
               {"lcd65x132", "8080", 3, 1000}}; // where none is printed, 1 us
  for (size_t i = 0; i < COUNT(cases); i++) {
    lcdverify_setup *setup = setup_of(cases[i].part, cases[i].bus);
    lcdverify_setup_vdd(setup, cases[i].vdd);
    cr_assert(opens(setup));
    lcdverify_write_data(lcd, 0);
    cr_expect_eq(lcdverify_now(lcd), cases[i].ns * LCDVERIFY_NS, "case %zu", i);
    lcdverify_write_nibble(lcd, 0, 0);
    cr_expect_eq(lcdverify_now(lcd) > cases[i].ns * LCDVERIFY_NS, i == 4, "case %zu", i);
  }
}

static void command(uint8_t byte) {
  lcdverify_wait_ready(lcd);
  lcdverify_write_command(lcd, byte);
  lcdverify_wait_ready(lcd);
}

// CGRAM is undefined until it is written.
Test(library_limits, a_read_says_which_bits_are_known_on_four_lines_as_on_eight) {
  for (int is_narrow = 0; is_narrow < 2; is_narrow++) {
    cr_assert(opens(setup_of("hd44780", is_narrow ? "6800-4bit" : "6800")));
    lcdverify_wait_ready(lcd);
    lcdverify_write_nibble(lcd, 0, 2);
    command(is_narrow ? 0x28 : 0x38);
    command(0x40);
    uint8_t known = 0x55;
    cr_expect(lcdverify_read_data(lcd, &known) == 0 && known == 0x00, "%02X", known);
    command(0xC3);
    lcdverify_write_data(lcd, 0xB7);
    command(0xC3);
    cr_expect(lcdverify_read_status(lcd, &known) == 0x43 && known == 0xFF);
    cr_expect(lcdverify_read_data(lcd, &known) == 0xB7 && known == 0xFF);
    command(0xC3);
    cr_expect_eq(lcdverify_read_nibble(lcd, 1), is_narrow ? 0xB : 0);
    cr_expect_eq(lcdverify_read_nibble(lcd, 1), is_narrow ? 0x7 : 0);
    cr_expect_eq(lcdverify_finish(lcd), 0);
  }
}

Test(library_limits, a_read_on_a_bus_that_has_none_is_an_error_and_gives_nothing) {
  static const char *const boards[][2] = {
      {"s1d15605", "spi"}, {"s6b0728", "spi3"}, {"s1d15700", "stream"}};
  for (size_t i = 0; i < COUNT(boards); i++) {
    cr_assert(opens(setup_of(boards[i][0], boards[i][1])));
    uint8_t known = 0xFF;
    cr_expect(lcdverify_read_data(lcd, &known) == 0 && known == 0);
    cr_assert_eq(lcdverify_error_count(lcd), 1);
    ASSERT_CONTAINS(lcdverify_finding_message(lcdverify_finding_named(lcd, "write-only-bus")),
                    boards[i][1]);
  }
}

static void open_with_fewest_pins(const char *part, const char *bus) {
  lcdverify_setup *setup = setup_of(part, bus);
  lcdverify_setup_optional_pins(setup, 0);
  cr_assert(opens(setup));
}

// The pins that are not wired are given as X, which must not reach the chip.
static void drive(uint32_t wired, uint32_t levels) {
  lcdverify_set_pins(lcd, lcdverify_now(lcd) + 10 * LCDVERIFY_US, levels, 0, ~wired);
}

Test(library_limits, unwired_pins_rest_so_that_the_chip_is_selected_and_out_of_reset) {
  static const char *const parts[] = {"s1d15605", "s1d15200", "s1d15206"}; // each way to reset
  for (size_t i = 0; i < 2 * COUNT(parts); i++) {
    const uint32_t strobe = i % 2 ? LCDVERIFY_PIN_E : LCDVERIFY_PIN_WR;
    const uint32_t wired = LCDVERIFY_PIN_D | LCDVERIFY_PIN_A0 | strobe;
    open_with_fewest_pins(parts[i / 2], i % 2 ? "6800" : "8080");
    drive(wired, LCDVERIFY_PIN_WR | 0xAF);
    drive(wired, LCDVERIFY_PIN_E | 0xAF);
    drive(wired, LCDVERIFY_PIN_WR | 0xAF);
    cr_expect(lcdverify_finish(lcd) == 0 && lcdverify_register(lcd, "display_on") == 1, "%zu", i);
  }
}

// With SHL low the first nibble goes to X80 to X77, and with DOFF high the outputs are on.
Test(library_limits, an_s1d15700_with_only_its_clocks_and_data_wired_shows_its_line) {
  const uint32_t wired = 0x0F | LCDVERIFY_PIN_XSCL | LCDVERIFY_PIN_LP | LCDVERIFY_PIN_YD;
  open_with_fewest_pins("s1d15700", "stream");
  drive(wired, 0);
  for (int nibble = 0; nibble < 20; nibble++) {
    drive(wired, LCDVERIFY_PIN_XSCL | (nibble == 0 ? 0x8 : 0));
    drive(wired, nibble == 0 ? 0x8 : 0);
  }
  drive(wired, LCDVERIFY_PIN_YD | LCDVERIFY_PIN_LP);
  drive(wired, LCDVERIFY_PIN_YD);
  cr_assert_eq(lcdverify_finish(lcd), 0);
  for (int x = 0; x < 80; x++) {
    cr_expect_eq(lcdverify_dot(lcd, x, 0), x == 79, "x %d", x);
  }
}

Test(library_limits, ram_exists_up_to_each_edge_and_no_further) {
  static const struct {
    const char *part;
    int pages, columns;
  } sizes[] = {
      {"s1d15605", 9, 132}, {"s1d15200", 4, 80}, {"s1d15100", 1, 32}, {"s1d15700", 200, 20}};
  for (size_t i = 0; i < COUNT(sizes); i++) {
    cr_assert(opens(lcdverify_setup_new(sizes[i].part)));
    const int pages[] = {-1, sizes[i].pages, 0, sizes[i].pages - 1};
    const int columns[] = {-1, sizes[i].columns, 0, sizes[i].columns - 1};
    for (size_t j = 0; j < 16; j++) {
      cr_expect_eq(lcdverify_ram(lcd, pages[j / 4], columns[j % 4]),
                   j / 4 >= 2 && j % 4 >= 2 ? LCDVERIFY_UNKNOWN : LCDVERIFY_ABSENT, "%s %zu",
                   sizes[i].part, j);
    }
    cr_expect(lcdverify_ddram(lcd, 0) == LCDVERIFY_ABSENT &&
              lcdverify_cgram(lcd, 0) == LCDVERIFY_ABSENT);
  }
  cr_assert(opens(lcdverify_setup_new("hd44780")));
  for (int address = -1; address <= 0x80; address++) {
    cr_expect_eq(lcdverify_ddram(lcd, address) != LCDVERIFY_ABSENT,
                 address >= 0 && address <= 0x67);
    cr_expect_eq(lcdverify_cgram(lcd, address) != LCDVERIFY_ABSENT, address >= 0 && address < 64);
  }
  cr_expect_eq(lcdverify_ram(lcd, 0, 0), LCDVERIFY_ABSENT);
}

Test(library_limits, a_read_that_reaches_no_chip_gives_nothing) {
  for (int is_finished = 0; is_finished < 2; is_finished++) {
    cr_assert(opens(setup_of("s1d15605", "8080")));
    lcdverify_reset(lcd);
    if (is_finished) {
      lcdverify_finish(lcd);
    } else {
      lcdverify_select(lcd, 2);
    }
    uint8_t known = 0xFF;
    cr_expect(lcdverify_read_status(lcd, &known) == 0 && known == 0);
    cr_expect_eq(lcdverify_transfer_count(lcd), 0);
  }
}

Test(library_limits, glass_beyond_the_chips_132_by_65_outputs_stays_off) {
  lcdverify_setup *setup = setup_of("s1d15605", "8080");
  lcdverify_setup_panel(setup, 4, 4, 130, 62);
  cr_assert(opens(setup));
  lcdverify_reset(lcd);
  command(0xAF);
  command(0xA5);
  for (int i = 0; i < 16; i++) {
    cr_expect_eq(lcdverify_dot(lcd, i % 4, i / 4), i % 4 < 2 && i / 4 < 3, "dot %d", i);
  }
}
