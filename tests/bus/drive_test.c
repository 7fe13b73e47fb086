// What an observer sees of the pins and of the chips' drive. The S1D15605 at 3.3 V answers within
// 140 ns, holds its data for 10 ns, and lets go within 100 ns.
#include <criterion/criterion.h>

#include "tests/bus/pins.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

static const char *seen;
static lcdv_drive last_drive;
static lcdv_time powered_at;

// "TIME:LEVEL" for each change of the drive, with ? for data that is not valid and Z for none.
static void note_drive(void *context, const lcdv_pin_event *pins, const lcdv_drive *drive) {
  (void)context;
  cr_assert_eq(pins->level & pins->unknown, 0);
  if (drive->lines != last_drive.lines || drive->unknown != last_drive.unknown) {
    const lcdv_byte byte = {drive->level & ~drive->unknown, (uint8_t)~drive->unknown};
    seen = text_of("%s %.3f:%s", seen, (double)pins->time / LCDV_NS,
                   drive->lines == 0 ? "Z" : lcdv_byte_text(byte).text);
  }
  last_drive = *drive;
}

static void note_power(void *context, lcdv_time time) {
  (void)context;
  powered_at = time;
}

// Reset at 8 us, and idle with the data lines released at 10 us.
static pin_bench *watched(int chips, lcdv_time rd_skew) {
  pin_bench *bench =
      pins_open("s1d15605", LCDV_BUS_8080, (lcdv_board){.chips = chips, .timing.vdd_mv = 3300}, 1);
  lcdv_display_setup setup = {.board = *lcdv_display_board(bench->display),
                              .wired = LCDV_ALL_PINS,
                              .observer = {.on_pins = note_drive, .on_power = note_power}};
  setup.skew[__builtin_ctz(LCDV_RD)] = rd_skew;
  bench->display = keep(lcdv_display_new(&setup));
  seen = "";
  last_drive = (lcdv_drive){0};
  pins_reset(bench);
  pins_make_unknown(bench, 2000, LCDV_D, true);
  return bench;
}

static void pulse_rd(pin_bench *bench, uint32_t selects, lcdv_time width_ns) {
  pins_set(bench, 1000, LCDV_CS | LCDV_CS_B, ~selects);
  pins_set(bench, 1000, LCDV_RD, 0);
  pins_set(bench, width_ns, LCDV_RD, LCDV_RD);
}

Test(drive, either_chip_answers_between_its_access_and_hold_times) {
  for (int way = 0; way < 3; way++) {
    pin_bench *bench = watched(way == 0 ? 1 : 2, 0);
    pulse_rd(bench, way == 2 ? LCDV_CS_B : LCDV_CS, 500);
    cr_expect_str_empty(pins_findings(bench));
    cr_expect_str_eq(seen, " 12000.000:?? 12140.000:60 12510.001:?? 12600.000:Z", "%s", seen);
  }
}

Test(drive, a_skewed_strobe_moves_the_whole_answer) {
  pin_bench *bench = watched(1, 7 * LCDV_NS);
  pulse_rd(bench, LCDV_CS, 500);
  cr_expect_eq(lcdv_display_drive(bench->display, 12500 * LCDV_NS).until, 12507 * LCDV_NS);
  cr_expect_str_empty(pins_findings(bench));
  cr_expect_str_eq(seen, " 12007.000:?? 12147.000:60 12517.001:?? 12607.000:Z", "%s", seen);
}

Test(drive, a_strobe_that_ends_too_soon_never_gets_valid_data) {
  pin_bench *bench = watched(1, 0);
  pulse_rd(bench, LCDV_CS, 129);
  cr_expect_str_eq(pins_findings(bench), "warning tACC8");
  cr_expect_str_eq(seen, " 12000.000:?? 12229.000:Z", "%s", seen);
}

// The second chip's ADC is reversed, which clears D6 of its status.
Test(drive, two_chips_read_at_once_leave_unknown_the_bits_in_which_they_differ) {
  pin_bench *bench = watched(2, 0);
  pins_set(bench, 1000, LCDV_CS_B | LCDV_D, 0xA1);
  pins_set(bench, 1000, LCDV_WR, 0);
  pins_set(bench, 1000, LCDV_WR, LCDV_WR);
  pins_make_unknown(bench, 1000, LCDV_D, true);
  pulse_rd(bench, LCDV_CS | LCDV_CS_B, 500);
  ASSERT_CONTAINS(pins_findings(bench), "error bus-contention");
  cr_expect_eq(lcdv_display_findings(bench->display)->items[0].count, 1);
  cr_expect_str_eq(seen, " 16000.000:?? 16140.000:0x100000 16510.001:?? 16600.000:Z", "%s", seen);
}

Test(drive, a_reset_or_a_power_cycle_ends_an_answer_at_once) {
  for (int by_power = 0; by_power < 2; by_power++) {
    pin_bench *bench = watched(1, 0);
    pins_set(bench, 1000, LCDV_CS | LCDV_RD, 0);
    pins_set(bench, 500, LCDV_RD, LCDV_RD);
    if (by_power) {
      lcdv_display_power_cycle(bench->display, 11505 * LCDV_NS);
      cr_expect_eq(powered_at, 11505 * LCDV_NS);
    } else {
      pins_set(bench, 5, LCDV_RES, 0);
    }
    cr_expect_str_empty(pins_findings(bench));
    cr_expect_str_eq(seen, " 11000.000:?? 11140.000:60 11505.000:Z", "%s", seen);
  }
}

Test(drive, a_power_cycle_loses_the_byte_in_hand_and_asks_for_a_new_reset) {
  for (int resets = 0; resets < 2; resets++) {
    pin_bench *bench =
        pins_open("s1d15605", LCDV_BUS_SPI, (lcdv_board){.start = LCDV_START_INITIALISED}, 0);
    pins_send(bench, false, 0xE3);
    pins_shift(bench, 0x7, 3);
    lcdv_display_power_cycle(bench->display, bench->pins.time);
    if (resets) {
      pins_reset(bench);
    }
    pins_send(bench, false, 0xA6);
    cr_expect_str_eq(pins_findings(bench), resets ? "" : "warning no-reset");
    cr_expect_str_eq(bench->received, "cE3 cA6");
  }
}
