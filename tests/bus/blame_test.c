// Which transfer, pins and figures a finding names. The limits are the S1D15605's at 3.3 V.
#include <criterion/criterion.h>

#include "tests/bus/pins.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

enum { MOST_STEPS = 5 };

typedef struct {
  int after_ns;
  uint32_t toggled;
} step;

// The steps come after the command A6, and before A0 is sent.
typedef struct {
  const char *rule;
  lcdv_bus bus;
  step steps[MOST_STEPS];
  const char *during; // A7 is a byte of the steps' own
  uint32_t from_pins, to_pins;
  const char *message;
} fault;

// clang-format off
static const fault faults[] = {
  {"tDH8", LCDV_BUS_8080, {{14, 0x01}}, "A6", LCDV_WR, LCDV_D,
   "data hold time is 14 ns; at least 15 ns is required"},
  {"tCCHW", LCDV_BUS_8080, {{59, LCDV_WR | 0x01}, {999, LCDV_WR}}, "A7", LCDV_WR, LCDV_WR,
   "time between strobes is 59 ns; at least 60 ns is required"},
  {"tCCLW", LCDV_BUS_8080, {{999, LCDV_WR | 0x01}, {59, LCDV_WR}}, "A7", LCDV_WR, LCDV_WR,
   "strobe width is 59 ns; at least 60 ns is required"},
  {"tDS8", LCDV_BUS_8080, {{999, LCDV_WR}, {999, 0x01}, {39, LCDV_WR}}, "A7", LCDV_D, LCDV_WR,
   "data set-up time is 39 ns; at least 40 ns is required"},
  {"tAW8", LCDV_BUS_8080, {{999, LCDV_WR}, {5, LCDV_A0}, {999, LCDV_WR}}, "data A6", LCDV_A0,
   LCDV_WR, "address set-up time is -5 ns: it changed during the strobe; at least 0 ns"},
  {"tAH8", LCDV_BUS_8080, {{999, LCDV_WR}, {999, LCDV_A0}, {5, LCDV_WR}}, "data A6", LCDV_WR,
   LCDV_A0, "address hold time is -5 ns: it changed during the strobe; at least 0 ns"},
  {"tACC8", LCDV_BUS_8080, {{999, LCDV_RD}, {139, LCDV_RD}}, "status", LCDV_RD, LCDV_RD,
   "the read strobe lasts 139 ns, but the chip's data may take 140 ns"},
  {"bus-contention", LCDV_BUS_8080, {{999, LCDV_RD}, {999, LCDV_RD}}, "status", 0, 0,
   "keep RD high"},
  {"bus-contention", LCDV_BUS_6800, {{999, LCDV_RW}, {999, LCDV_E}, {999, LCDV_E}}, "status", 0, 0,
   "set R/W low"},
  {"tAW6", LCDV_BUS_6800, {{999, LCDV_RW}, {999, LCDV_E | 0x01}, {5, LCDV_RW}, {999, LCDV_E}}, "A7",
   LCDV_RW, LCDV_E, "is -5 ns: it changed during the strobe"},
  {"tR", LCDV_BUS_8080, {{999, LCDV_RES}, {4000, LCDV_RES}, {999, LCDV_WR | 0x01}, {999, LCDV_WR}},
   "A7", LCDV_RES, LCDV_WR | LCDV_RD, "reset time is 999 ns; at least 1 us is required"},
  {"tRW", LCDV_BUS_8080, {{999, LCDV_RES}, {999, LCDV_RES}}, "", LCDV_RES, LCDV_RES,
   "reset pulse width is 999 ns; at least 1 us is required"},
  {"tSDH", LCDV_BUS_SPI, {{99, LCDV_SI}}, "A6", LCDV_SCL, LCDV_SI,
   "data hold time is 99 ns; at least 100 ns is required"},
  {"tSAH", LCDV_BUS_SPI, {{149, LCDV_A0}}, "A6", LCDV_SCL, LCDV_A0,
   "address hold time is 149 ns; at least 150 ns is required"},
  {"tSHW", LCDV_BUS_SPI, {{99, LCDV_SCL}}, "A6", LCDV_SCL, LCDV_SCL,
   "clock high width is 99 ns; at least 100 ns is required"},
  {"tCSH", LCDV_BUS_SPI, {{149, LCDV_CS}}, "A6", LCDV_SCL, LCDV_CS,
   "select hold time is 149 ns; at least 150 ns is required"},
  {"tCSH", LCDV_BUS_SPI, {{149, LCDV_CS2}, {999, LCDV_CS2}}, "A6", LCDV_SCL, LCDV_CS2, "149 ns"},
  {"tCSH", LCDV_BUS_SPI, {{999, LCDV_SCL}, {999, LCDV_SCL}, {149, LCDV_CS}}, "A6", LCDV_SCL,
   LCDV_CS, "149 ns"},
  {"partial-byte", LCDV_BUS_SPI, {{999, LCDV_SCL}, {999, LCDV_SCL}, {999, LCDV_CS}}, "A6", 0, 0,
   "after 1 of a byte's 8 clocks"},
  {"tSLW", LCDV_BUS_SPI, {{999, LCDV_SCL}, {99, LCDV_SCL}, {999, LCDV_CS}}, "A0", LCDV_SCL,
   LCDV_SCL, "clock low width is 99 ns; at least 100 ns is required"},
};
// clang-format on

Test(blame, a_finding_names_its_transfer_its_pins_and_its_figures) {
  for (const fault *each = faults; each < faults + LCDV_COUNT(faults); each++) {
    pin_bench *bench = pins_open("s1d15605", each->bus, (lcdv_board){.timing.vdd_mv = 3300}, 0);
    pins_reset(bench);
    pins_send(bench, false, 0xA6);
    for (const step *next = each->steps; next->toggled != 0; next++) {
      pins_set(bench, next->after_ns, next->toggled, ~bench->pins.level);
    }
    pins_send(bench, false, 0xA0);
    ASSERT_CONTAINS(pins_message(bench, each->rule), each->message);
    const lcdv_finding *found =
        lcdv_finding_named(lcdv_display_findings(bench->display), each->rule);
    cr_expect(strstr(found->during, each->during) == found->during &&
                  (*each->during != '\0' || *found->during == '\0'),
              "%s is during \"%s\"", each->rule, found->during);
    cr_expect(found->from_pins == each->from_pins && found->to_pins == each->to_pins,
              "%s runs from pins %X to %X", each->rule, found->from_pins, found->to_pins);
  }
}

Test(blame, the_second_chip_of_a_module_is_named_by_its_own_pins) {
  for (uint32_t pin = LCDV_CS_B; pin <= LCDV_E_B; pin <<= 1) {
    pin_bench *bench = pins_open("s1d15605", LCDV_BUS_6800, (lcdv_board){.chips = 2}, 0xE3);
    pins_reset(bench);
    pins_set(bench, 4000, (LCDV_CS_B | LCDV_E_B) & ~pin, LCDV_E_B);
    pins_set(bench, 4000, pin, LCDV_E_B);
    pins_set(bench, 10, pin, LCDV_CS_B);
    cr_assert_str_eq(pins_findings(bench), "error tEWHW");
    const lcdv_finding *found = &lcdv_display_findings(bench->display)->items[0];
    cr_expect(found->from_pins == pin && found->to_pins == pin, "%s", lcdv_pin_name(pin));
  }
}

Test(blame, a_host_that_drives_too_soon_after_a_read_is_given_both_times) {
  for (lcdv_bus bus = LCDV_BUS_8080; bus <= LCDV_BUS_6800; bus++) {
    const uint32_t strobe = bus == LCDV_BUS_8080 ? LCDV_RD : LCDV_E;
    pin_bench *bench = pins_open("s1d15605", bus, (lcdv_board){.timing.vdd_mv = 3300}, LCDV_RW);
    pins_reset(bench);
    pins_set(bench, 4000, LCDV_CS, 0);
    pins_make_unknown(bench, 4000, LCDV_D, true);
    pins_set(bench, 4000, strobe, LCDV_E);
    pins_set(bench, 4000, strobe, LCDV_RD);
    pins_set(bench, 30, LCDV_D, 0);
    pins_set(bench, 30, LCDV_D, 1);
    cr_assert_str_eq(pins_findings(bench), "error bus-contention");
    const lcdv_finding *found = &lcdv_display_findings(bench->display)->items[0];
    ASSERT_CONTAINS(found->message, "30 ns after a read, but the chip may take 100 ns");
    ASSERT_CONTAINS(found->during, "status");
    cr_expect(found->measured == 30 * LCDV_NS && found->limit == 100 * LCDV_NS);
    cr_expect(found->from == 24 * LCDV_US && found->from_pins == strobe);
    cr_expect(found->to_pins == LCDV_D && found->count == 1);
  }
}

Test(blame, a_byte_that_a_reset_or_a_deselect_has_cut_off_is_no_longer_in_flight) {
  static const uint32_t cutters[] = {0, LCDV_RES, LCDV_CS};
  for (size_t i = 0; i < LCDV_COUNT(cutters); i++) {
    pin_bench *bench = pins_open("s1d15605", LCDV_BUS_SPI, (lcdv_board){0}, 0);
    pins_reset(bench);
    pins_send(bench, false, 0xA6);
    pins_shift(bench, 0xA0 >> 4, 4);
    pins_set(bench, 4000, cutters[i], ~bench->pins.level);
    pins_set(bench, 4000, cutters[i], ~bench->pins.level);
    pins_make_unknown(bench, 4000, LCDV_SCL, false);
    pins_shift(bench, 0xA0, cutters[i] != 0 ? 8 : 4);
    ASSERT_CONTAINS(
        lcdv_finding_named(lcdv_display_findings(bench->display), "unknown-level")->during,
        cutters[i] != 0 ? "A6" : "A0");
  }
}
