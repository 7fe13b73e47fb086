// X and Z on each pin of each bus, as docs/rules.md has them.
#include <criterion/criterion.h>

#include "tests/bus/pins.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

typedef struct {
  const char *part;
  lcdv_bus bus;
  uint32_t pins;
} wiring;

static uint32_t lowest(uint32_t pins) {
  return pins & -pins;
}

// Each is tried with the other select active, or the other strobe pulsing, so that taking the pin
// as active would make a transfer.
Test(unknown_pins, a_control_pin_that_starts_unknown_and_goes_to_rest_makes_no_transfer) {
  static const wiring boards[] = {
      {"s1d15605", LCDV_BUS_8080, LCDV_CS_B | LCDV_WR | LCDV_RD | LCDV_RES},
      {"s1d15605", LCDV_BUS_6800, LCDV_CS_B | LCDV_E | LCDV_E_B | LCDV_RES},
      {"s1d15605", LCDV_BUS_SPI, LCDV_CS_B | LCDV_SCL | LCDV_RES},
      {"hd44780", LCDV_BUS_6800, LCDV_E | LCDV_E_B},
  };
  for (size_t i = 0; i < LCDV_COUNT(boards); i++) {
    for (uint32_t rest = boards[i].pins; rest != 0; rest &= rest - 1) {
      pin_bench *bench = pins_open(boards[i].part, boards[i].bus, (lcdv_board){.chips = 2},
                                   LCDV_CS | LCDV_CS_B | 0x01);
      const uint32_t pin = lowest(rest);
      const uint32_t rest_levels = bench->pins.level | LCDV_CS_B;
      bench->pins.unknown = pin;
      bench->pins.level &= ~pin;
      pins_set(bench, 4000, pin, rest_levels);
      cr_expect_str_empty(pins_findings(bench), "board %zu, %s", i, lcdv_pin_name(pin));
      cr_expect(bench->received[0] == '\0' && bench->resets == 0, "board %zu, %s: %s", i,
                lcdv_pin_name(pin), bench->received);
    }
  }
}

Test(unknown_pins, a_chip_whose_select_is_never_driven_takes_nothing_and_is_reported) {
  for (int silent = 0; silent < 2; silent++) {
    for (int floats = 0; floats < 2; floats++) {
      const uint32_t pin = silent ? LCDV_CS_B : LCDV_CS;
      pin_bench *bench = pins_open("s1d15605", LCDV_BUS_8080, (lcdv_board){.chips = 2},
                                   LCDV_CS | LCDV_CS_B | 0xE3);
      bench->pins.unknown = pin;
      bench->pins.floating = floats ? pin : 0;
      pins_reset(bench);
      pins_set(bench, 4000, LCDV_WR, 0);
      pins_set(bench, 4000, LCDV_WR, LCDV_WR);
      cr_assert_str_eq(pins_findings(bench), "error unknown-level");
      cr_assert_str_eq(bench->received, "cE3");
      const char *start = text_of("%s is %s while", silent ? "cs_b" : "cs",
                                  floats ? "not driven (Z)" : "unknown (X)");
      ASSERT_CONTAINS(pins_message(bench, "unknown-level"), start);
    }
  }
}

static pin_bench *after_a_byte(const wiring *board) {
  pin_bench *bench = pins_open(board->part, board->bus, (lcdv_board){0}, 0);
  pins_reset(bench);
  pins_send(bench, false, 0xE3);
  return bench;
}

static void expect_blamed(pin_bench *bench, uint32_t pin, bool matters) {
  const char *findings = pins_findings(bench);
  cr_assert_str_eq(findings, matters ? "error unknown-level" : "", "%s: %s", lcdv_pin_name(pin),
                   findings);
  if (matters) {
    const char *message = pins_message(bench, "unknown-level");
    cr_expect_eq(strstr(message, text_of("%s is unknown (X) ", lcdv_pin_name(pin))), message, "%s",
                 message);
  }
}

Test(unknown_pins, between_transfers_only_a_pin_that_might_act_is_an_error) {
  static const struct {
    wiring board;
    uint32_t while_selected, while_deselected;
  } cases[] = {
      {{"s1d15605", LCDV_BUS_8080,
        0x81 | LCDV_A0 | LCDV_CS | LCDV_CS2 | LCDV_RES | LCDV_WR | LCDV_RD | LCDV_E},
       LCDV_RES | LCDV_WR | LCDV_RD,
       LCDV_RES},
      {{"s1d15605", LCDV_BUS_6800,
        0x81 | LCDV_A0 | LCDV_CS | LCDV_CS2 | LCDV_RES | LCDV_E | LCDV_RW | LCDV_WR},
       LCDV_RES | LCDV_E,
       LCDV_RES},
      {{"s1d15605", LCDV_BUS_SPI, LCDV_A0 | LCDV_CS | LCDV_CS2 | LCDV_RES | LCDV_SCL | LCDV_SI},
       LCDV_RES | LCDV_CS | LCDV_CS2 | LCDV_SCL,
       LCDV_RES | LCDV_CS | LCDV_CS2},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    for (uint32_t rest = cases[i].board.pins; rest != 0; rest &= rest - 1) {
      for (int is_selected = 0; is_selected < 2; is_selected++) {
        pin_bench *bench = after_a_byte(&cases[i].board);
        pins_set(bench, 4000, LCDV_CS, is_selected ? 0 : LCDV_CS);
        pins_make_unknown(bench, 4000, lowest(rest), false);
        expect_blamed(bench, lowest(rest),
                      lowest(rest) &
                          (is_selected ? cases[i].while_selected : cases[i].while_deselected));
      }
    }
  }
}

Test(unknown_pins, each_pin_that_an_edge_latches_is_an_error_there) {
  static const wiring boards[] = {{"s1d15605", LCDV_BUS_8080, LCDV_D | LCDV_A0},
                                  {"s1d15605", LCDV_BUS_6800, LCDV_D | LCDV_A0 | LCDV_RW},
                                  {"s1d15605", LCDV_BUS_SPI, LCDV_SI | LCDV_A0}};
  for (size_t i = 0; i < LCDV_COUNT(boards); i++) {
    for (uint32_t rest = boards[i].pins; rest != 0; rest &= rest - 1) {
      pin_bench *bench = after_a_byte(&boards[i]);
      if (boards[i].bus == LCDV_BUS_SPI) {
        pins_shift(bench, 0xE3 >> 1, 7);
      }
      pins_make_unknown(bench, 4000, lowest(rest), false);
      pins_set(bench, 4000, LCDV_WR | LCDV_E | LCDV_SCL, LCDV_E);
      pins_set(bench, 4000, LCDV_WR | LCDV_E | LCDV_SCL, LCDV_WR | LCDV_SCL);
      expect_blamed(bench, lowest(rest), true);
    }
  }
}

Test(unknown_pins, an_unknown_select_is_an_error_under_an_active_strobe) {
  for (lcdv_bus bus = LCDV_BUS_8080; bus <= LCDV_BUS_6800; bus++) {
    for (uint32_t pin = LCDV_CS; pin <= LCDV_CS2; pin <<= 1) {
      pin_bench *bench = after_a_byte(&(wiring){"s1d15605", bus});
      pins_set(bench, 4000, pin, LCDV_CS);
      pins_set(bench, 4000, LCDV_WR | LCDV_E, LCDV_E);
      pins_make_unknown(bench, 4000, pin, false);
      expect_blamed(bench, pin, true);
    }
  }
}
