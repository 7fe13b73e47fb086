// Every step of each regulator, and each use of the power circuits, against the datasheets.
#include <criterion/criterion.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "c_model/display.h"
#include "tests/datasheet/lookup.h"
#include "tests/support/files.h"

// Resets the part, sends hex commands a second apart, and ends the run. The caller frees it.
static lcdv_display *display_after(const lcdv_part *part, const char *commands) {
  lcdv_display *display = lcdv_display_new(&(lcdv_display_setup){
      .board = {part, LCDV_BUS_8080, lcdv_timing_for(part, LCDV_BUS_8080, 0)}});
  lcdv_time time = LCDV_S;
  lcdv_display_reset(display, time);
  for (char *next = NULL; *commands; commands = next) {
    lcdv_byte byte = lcdv_known(strtoul(commands, &next, 16));
    time += LCDV_S;
    lcdv_display_cycle(display, 0, &(lcdv_cycle){LCDV_COMMAND, byte, time, time});
  }
  lcdv_display_finish(display, time + LCDV_S);
  return display;
}

static bool breaks(lcdv_display *display, const char *rule) {
  return lcdv_finding_named(lcdv_display_findings(display), rule) != NULL;
}

// Volts = ratio x (1 - alpha / divisor) x reference, with alpha counting down as the volume rises.
typedef struct {
  const char *parts;
  double ratios[8]; // 0: external resistors
  double reference, divisor;
  int steps; // of the volume: 64 take two bytes, and 32 one
  double rated;
} regulator;

static const regulator regulators[] = {
    {"s1d15605", {3, 3.5, 4, 4.5, 5, 5.5, 6, 6.4}, 2.1, 162, 64, 16},
    {"s1d15606 s1d15607 s1d15608 s1d15609", {3, 3.5, 4, 4.5, 5, 5.4, 5.9, 6.4}, 2.1, 162, 64, 16},
    {"s1d15705 s1d15710", {4.5, 5, 5.5, 6, 6.5, 7, 7.6, 8.1}, 2.1, 162, 64, 18},
    {"s1d15707", {3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5}, 2.1, 162, 64, 16},
    {"s1d15708", {3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5}, 2.1, 162, 64, 10},
    {"s1d15a06", {5.45, 5.71, 6, 6.32, 6.67, 7.06, 7.5, 0}, 1.2, 200, 32, 9},
    {"s1d15b01", {5.6, 5.86, 6.15, 6.46, 6.81, 7.2, 7.64, 0}, 1.3, 200, 32, 16},
    {"s6b0728", {2.6, 3.4, 4.2, 5, 5.8, 6.6, 7.4, 8.3}, 2.0, 200, 64, 15},
    {"lcd65x132 st7565r", {3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5}, 2.1, 162, 64, 13.5},
    // Inferred: the regulator of the ST7565R, with no rating.
    {"st7565p st7567", {3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5}, 2.1, 162, 64, INFINITY},
};

static void expect_volts(const lcdv_part *part, const regulator *read, int ratio, int volume) {
  const char *commands = read->steps == 64 ? text_of("A4 2%d 81 %02X 2B", ratio, volume)
                                           : text_of("A4 2%d %02X 2B", ratio, 0x80 + volume);
  lcdv_display *display = display_after(part, commands);
  lcdv_figure figures[LCDV_MAX_FIGURES] = {0};
  part->family->figures(lcdv_display_model(display, 0), figures);
  double volts =
      read->ratios[ratio] * (1 - (read->steps - 1 - volume) / read->divisor) * read->reference;
  if (fabs(figures[0].value - volts) > 0.00501 ||
      breaks(display, "lcd-overvoltage") != (volts > read->rated + 1e-9)) {
    cr_expect_fail("%s after %s: %g V, not %g V against %g V rated", part->id, commands,
                   figures[0].value, volts, read->rated);
  }
  lcdv_display_free(display);
}

Test(datasheet, every_ratio_and_volume_gives_its_voltage_and_warns_only_past_the_rating) {
  for (size_t i = 0; i < LCDV_COUNT(regulators); i++) {
    for (const char *ids = regulators[i].parts; *ids;) {
      const lcdv_part *part = next_part(&ids);
      for (int step = 0; step < 8 * regulators[i].steps; step++) {
        expect_volts(part, &regulators[i], step % 8, step / 8);
      }
    }
  }
}

Test(datasheet, only_the_listed_uses_of_the_power_circuits_are_quiet) {
  static const struct {
    const char *parts;
    int opcode;         // of power control
    const char *listed; // besides 0, an external supply
  } uses[] = {
      {"s1d15206 s1d15208", 0xB0, "347"},
      {"s1d15300 s1d15605 s1d15705 s1d15710 s1d15a06 s1d15b01 s6b0716 s6b0728", 0x28, "137"},
      {"st7565r", 0x28, "137"},
      {"lcd65x132", 0x28, "37"},
  };
  for (size_t i = 0; i < LCDV_COUNT(uses); i++) {
    for (const char *ids = uses[i].parts; *ids;) {
      const lcdv_part *part = next_part(&ids);
      for (int power = 1; power < 8; power++) {
        lcdv_display *display = display_after(part, text_of("A4 %02X AF", uses[i].opcode + power));
        bool quiet = !breaks(display, "power-combination") && !breaks(display, "no-lcd-supply");
        cr_expect_eq(quiet, strchr(uses[i].listed, '0' + power) != NULL, "%s, power control %d",
                     part->id, power);
        lcdv_display_free(display);
      }
    }
  }
}
