// The public header, used as a firmware test or a simulator would. Limits are from the datasheets.
#include <criterion/criterion.h>
#include <math.h>

#include "c_model/lcdverify.h"
#include "tests/support/cli.h"

static lcdverify_setup *setup;
static lcdverify_display *lcd;

static void release(void) {
  lcdverify_close(lcd);
  lcdverify_setup_free(setup);
  lcd = NULL;
  setup = NULL;
}

TestSuite(library, .fini = release);

static void describe(const char *part, const char *bus, double vdd) {
  release();
  setup = lcdverify_setup_new(part);
  lcdverify_setup_bus(setup, bus);
  lcdverify_setup_vdd(setup, vdd);
}

static void power_on(void) {
  lcd = lcdverify_open(setup);
  cr_assert_not_null(lcd, "%s", lcdverify_setup_error(setup));
}

static void send_commands(const char *bytes, size_t count) {
  for (size_t i = 0; i < count; i++) {
    lcdverify_wait_ready(lcd);
    lcdverify_write_command(lcd, (uint8_t)bytes[i]);
  }
}
#define COMMANDS(bytes) send_commands(bytes, sizeof(bytes) - 1)

Test(library, bytes_reach_ram_and_glass_and_read_back) {
  describe("sed1565", "8080", 3.3);
  lcdverify_setup_panel(setup, 128, 64, 2, 0);
  power_on();
  lcdverify_reset(lcd);
  cr_assert_eq(lcdverify_ram(lcd, 1, 5), LCDVERIFY_UNKNOWN);
  COMMANDS("\xA2\xA0\xC0\x25\x81\x20\x2F\xAF\xB1\x10\x05");
  cr_assert_eq(lcdverify_dot(lcd, 3, 8), LCDVERIFY_UNKNOWN);
  lcdverify_write_data(lcd, 0x81);
  cr_assert_eq(lcdverify_ram(lcd, 1, 5), 0x81);
  cr_assert_eq(lcdverify_ram(lcd, 1, 132), LCDVERIFY_ABSENT);
  cr_assert_eq(lcdverify_register(lcd, "column"), 6);
  cr_assert_eq(lcdverify_register(lcd, "nonesuch"), LCDVERIFY_ABSENT);
  cr_assert_eq(lcdverify_width(lcd), 128);
  cr_assert_eq(lcdverify_height(lcd), 64);
  cr_assert_eq(lcdverify_dot(lcd, 3, 8), 1);
  cr_assert_eq(lcdverify_dot(lcd, 3, 9), 0);
  cr_assert_eq(lcdverify_dot(lcd, 128, 0), LCDVERIFY_ABSENT);
  cr_assert_null(lcdverify_text(lcd, 0));

  COMMANDS("\x10\x05");
  uint8_t known;
  lcdverify_read_data(lcd, NULL);
  cr_assert_eq(lcdverify_read_data(lcd, &known), 0x81);
  cr_assert_eq(known, 0xFF);
  cr_assert_eq(lcdverify_finish(lcd), 0);
  cr_assert_eq(lcdverify_transfer_count(lcd), 16);
}

Test(library, a_reset_takes_the_datasheets_times_and_clears_the_registers) {
  describe("s1d15605", "8080", 3.3);
  power_on();
  lcdverify_reset(lcd);
  COMMANDS("\xB3\x45\xA1");
  const lcdverify_time before = lcdverify_now(lcd);
  lcdverify_reset(lcd);
  cr_assert_eq(lcdverify_now(lcd) - before, 2 * LCDVERIFY_US);
  cr_assert_eq(lcdverify_register(lcd, "page"), 0);
  cr_assert_eq(lcdverify_register(lcd, "start_line"), 0);
}

Test(library, dots_exist_up_to_each_edge_and_no_further) {
  describe("s1d15605", "8080", 3.3);
  lcdverify_setup_panel(setup, 128, 64, 2, 0);
  power_on();
  lcdverify_reset(lcd);
  for (int x = -1; x <= 128; x++) {
    for (int y = -1; y <= 64; y++) {
      const bool exists = x >= 0 && x < 128 && y >= 0 && y < 64;
      cr_assert_eq(lcdverify_dot(lcd, x, y), exists ? 0 : LCDVERIFY_ABSENT, "%d %d", x, y);
    }
  }
}

Test(library, a_finding_that_measures_nothing_has_no_interval) {
  describe("s1d15605", "spi", 3.3);
  power_on();
  lcdverify_read_status(lcd, NULL);
  lcdverify_time measured = 0;
  lcdverify_time limit = 0;
  cr_assert_not(lcdverify_finding_interval(lcdverify_finding_at(lcd, 0), &measured, &limit));
}

static void start_four_bits(void) {
  describe("hd44780", "6800-4bit", 5);
  lcdverify_setup_chars(setup, 8, 2);
  power_on();
  static const int waits_us[] = {15001, 4101, 101, 60};
  for (int i = 0; i < 4; i++) {
    lcdverify_wait(lcd, waits_us[i] * LCDVERIFY_US);
    lcdverify_write_nibble(lcd, 0, i < 3 ? 3 : 2);
  }
  COMMANDS("\x28\x0C\x06\x01");
}

Test(library, firmware_that_polls_gets_past_the_busy_flag) {
  start_four_bits();
  lcdverify_time cleared = lcdverify_now(lcd);
  while (lcdverify_read_status(lcd, NULL) & 0x80) {
  }
  cr_assert_geq(lcdverify_now(lcd) - cleared, 1520 * LCDVERIFY_US);
  lcdverify_write_data(lcd, 'A');
  lcdverify_wait(lcd, 100 * LCDVERIFY_US);
  cr_assert_eq(lcdverify_read_nibble(lcd, 0), 0);
  cr_assert_eq(lcdverify_read_nibble(lcd, 0), 1);
  cr_assert_str_eq(lcdverify_text(lcd, 0), "A       ");
  cr_assert_eq(lcdverify_ddram(lcd, 0), 'A');
  cr_assert_eq(lcdverify_cgram(lcd, 0), LCDVERIFY_UNKNOWN);
  cr_assert_eq(lcdverify_finish(lcd), 0);
  cr_assert_eq(lcdverify_warning_count(lcd), 0);
}

Test(library, firmware_with_too_short_a_delay_is_told) {
  start_four_bits();
  lcdverify_wait(lcd, LCDVERIFY_MS);
  lcdverify_write_data(lcd, 'A');
  const lcdverify_finding *finding = lcdverify_finding_at(lcd, 0);
  cr_assert_str_eq(lcdverify_finding_rule(finding), "access-while-busy");
  cr_assert(lcdverify_finding_is_error(finding));
  ASSERT_CONTAINS(lcdverify_finding_message(finding), "clear");
  cr_assert_null(lcdverify_finding_at(lcd, 1));
  cr_assert_gt(lcdverify_error_count(lcd), 0);
}

Test(library, each_chip_of_a_module_has_its_own_ram) {
  describe("sed1520", "6800", 5);
  lcdverify_setup_chips(setup, 2);
  power_on();
  lcdverify_reset(lcd);
  lcdverify_select(lcd, 3);
  COMMANDS("\xB8\x00");
  lcdverify_select(lcd, 2);
  lcdverify_write_data(lcd, 0x22);
  cr_assert_eq(lcdverify_ram(lcd, 0, 0), 0x22);
  lcdverify_select(lcd, 1);
  cr_assert_eq(lcdverify_ram(lcd, 0, 0), LCDVERIFY_UNKNOWN);
}

enum { IDLE = LCDVERIFY_PIN_WR | LCDVERIFY_PIN_RD };

static void open_pins(void) {
  describe("s1d15605", "8080", 3.3);
  lcdverify_setup_optional_pins(setup, LCDVERIFY_PIN_RD | LCDVERIFY_PIN_RES);
  power_on();
  lcdverify_set_pins(lcd, 0, IDLE, LCDVERIFY_PIN_D, 0);
  lcdverify_set_pins(lcd, 5 * LCDVERIFY_US, IDLE | LCDVERIFY_PIN_RES, LCDVERIFY_PIN_D, 0);
}

static void set_pins(int nanoseconds, uint32_t levels, uint32_t floating) {
  lcdverify_set_pins(lcd, nanoseconds * LCDVERIFY_NS, levels | LCDVERIFY_PIN_RES, floating, 0);
}

Test(library, pins_pass_at_a_limit_and_fail_beyond_it) {
  for (int setup_ns = 40; setup_ns >= 39; setup_ns--) {
    open_pins();
    set_pins(10000, LCDVERIFY_PIN_RD, 0);
    set_pins(10100 - setup_ns, LCDVERIFY_PIN_RD | 0xB3, 0);
    set_pins(10100, IDLE | 0xB3, 0);
    cr_assert_eq(lcdverify_register(lcd, "page"), 3);
    cr_assert_eq(lcdverify_finish(lcd), setup_ns < 40);
  }
  const lcdverify_finding *finding = lcdverify_finding_named(lcd, "tDS8");
  lcdverify_time measured = 0;
  lcdverify_time limit = 0;
  cr_assert(lcdverify_finding_interval(finding, &measured, &limit));
  cr_assert_eq(measured, 39 * LCDVERIFY_NS);
  cr_assert_eq(limit, 40 * LCDVERIFY_NS);
  cr_assert_eq(lcdverify_finding_time(finding), 10100 * LCDVERIFY_NS);
  cr_assert_eq(lcdverify_finding_count(finding), 1);
}

Test(library, a_read_is_answered_after_the_access_time) {
  open_pins();
  uint8_t lines;
  lcdverify_time until;
  lcdverify_get_bus(lcd, 9 * LCDVERIFY_US, &lines, &until);
  cr_assert(lines == 0 && until == LCDVERIFY_NEVER);
  set_pins(10000, LCDVERIFY_PIN_WR, LCDVERIFY_PIN_D);
  cr_assert_eq(lcdverify_get_bus(lcd, 10000 * LCDVERIFY_NS, &lines, &until) & 0xF0, 0x90);
  cr_assert(lines == 0xFF && until == 10140 * LCDVERIFY_NS);
  cr_assert_eq(lcdverify_get_bus(lcd, until, NULL, NULL) & 0xF0, 0x60);
}

Test(library, misuse_is_an_error_and_never_a_pass) {
  open_pins();
  set_pins(1, IDLE, 0);
  cr_assert_not_null(lcdverify_finding_named(lcd, "time-backwards"));
  lcdverify_wait(lcd, INT64_MAX);
  lcdverify_wait(lcd, INT64_MIN);
  cr_assert_gt(lcdverify_now(lcd), 0);
  cr_assert_eq(lcdverify_finish(lcd), 2);
  cr_assert_not_null(lcdverify_finding_named(lcd, "no-transfer"));
  lcdverify_write_command(lcd, 0xAF);
  cr_assert_eq(lcdverify_transfer_count(lcd), 0);

  describe("st7565r", "spi", 3.3);
  power_on();
  lcdverify_read_status(lcd, NULL);
  cr_assert_not_null(lcdverify_finding_named(lcd, "write-only-bus"));
}

static void assert_refused(const char *cause) {
  cr_assert_null(lcdverify_open(setup));
  ASSERT_CONTAINS(lcdverify_setup_error(setup), cause);
}

Test(library, the_first_mistake_of_a_setup_is_kept) {
  describe("nonesuch", "spi", 3);
  assert_refused("no part 'nonesuch'");
  describe("hd44780", "spi", 99);
  assert_refused("hd44780 has no bus 'spi'");
  describe("hd44780", "6800", NAN);
  assert_refused("does not run at");
  describe("hd44780", "6800", 5);
  lcdverify_setup_chars(setup, 40, 4);
  assert_refused("at most 80 characters");
  describe("st7565r", "spi", 3);
  lcdverify_setup_oscillator(setup, 270000);
  assert_refused("not a character part");
  describe("st7565r", "spi", 3);
  lcdverify_setup_panel(setup, 0, 64, 0, 0);
  assert_refused("no panel 0x64");
  cr_assert_null(lcdverify_open(NULL));
}

Test(library, every_part_opens_with_its_defaults) {
  size_t count = 0;
  for (const char *name; (name = lcdverify_part_name(count)) != NULL; count++) {
    release();
    setup = lcdverify_setup_new(name);
    lcdverify_setup_mirror(setup, 1, 1);
    power_on();
    lcdverify_reset(lcd);
    lcdverify_write_data(lcd, 1);
    cr_assert_gt(lcdverify_width(lcd), 0, "%s", name);
  }
  cr_assert_gt(count, 30);
  cr_assert_str_eq(lcdverify_version(), LCDVERIFY_VERSION);
}

Test(library, firmware_that_never_resets_the_chip_is_told) {
  describe("s1d15605", "8080", 3.3);
  power_on();
  COMMANDS("\xB0\x10\x00");
  lcdverify_write_data(lcd, 0x00);
  cr_assert_not_null(lcdverify_finding_named(lcd, "no-reset"));
}
