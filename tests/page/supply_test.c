// The LCD voltage against the worked examples of the datasheets.
#include <criterion/criterion.h>

#include "tests/page/chip.h"

static double volts_after(const char *id, const char *script) {
  lcdv_model *model = chip_after(id, script);
  lcdv_figure figures[LCDV_MAX_FIGURES];
  if (model->part->family->figures(model, figures) == 0) {
    return 0;
  }
  cr_assert_str_eq(figures[0].name, "lcd_volts");
  return figures[0].value;
}

Test(page_supply, the_voltage_is_that_of_the_datasheets_tables) {
  static const struct {
    const char *part, *script;
    double volts, printed_to;
  } cases[] = {
      // S1D15605 tables 12 and 13, and the same of the ST7565R
      {"s1d15607", "2F 22 81 00", 5.1, 0.1},
      {"s1d15607", "2F 22 81 20", 6.8, 0.1},
      {"s1d15607", "2F 22 81 3F", 8.4, 0.1},
      {"st7565r", "2F 22 81 00", 5.1, 0.1},
      {"st7565r", "2F 22 81 3F", 8.4, 0.1},
      // S1D15705 and S1D15710 tables 12 and 13
      {"s1d15705", "2F 22 81 00", 7.1, 0.1},
      {"s1d15705", "2F 22 81 20", 9.3, 0.1},
      {"s1d15710", "2F 22 81 3F", 11.6, 0.1},
      // S1D15A06 tables 13 and 14
      {"s1d15a06", "2F 23 80", 6.41, 0.01},
      {"s1d15a06", "2F 23 90", 7.0, 0.1},
      {"s1d15a06", "2F 23 9F", 7.58, 0.01},
      // S1D15B01 tables 10 and 11
      {"s1d15b01", "2F 21 80", 6.44, 0.01},
      {"s1d15b01", "2F 21 90", 7.05, 0.01},
      {"s1d15b01", "2F 21 9F", 7.62, 0.01},
      // S6B0728 equation 6.4 gives 1.69 V at volume 32, and table 14 a ratio of 5
      {"s6b0728", "2B 23", 8.45, 0.01},
      // The unnamed driver's formula: 5.0 x (99 + 63) / 162 x 2.1
      {"lcd65x132", "2F 81 3F", 10.5, 0.01},
      // Table 11 has 5.5 for the S1D15605 and 5.4 for its siblings
      {"s1d15605", "2F 25 81 3F", 11.55, 0.01},
      {"s1d15606", "2F 25 81 3F", 11.34, 0.01},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    double volts = volts_after(cases[i].part, cases[i].script);
    cr_expect_float_eq(volts, cases[i].volts, cases[i].printed_to / 2 + 1e-9, "%s, %s: %g V",
                       cases[i].part, cases[i].script, volts);
  }
}

Test(page_supply, there_is_no_figure_where_the_commands_do_not_decide) {
  cr_assert_eq(volts_after("s1d15605", "2F"), 0, "the ratio is unknown");
  cr_assert_eq(volts_after("s1d15605", "29 25"), 0, "the regulator is off");
  cr_assert_eq(volts_after("s1d15a06", "2F 27"), 0, "ratio 7 is external");
  cr_assert_eq(volts_after("s1d15300", "2F 90"), 0, "the part has no resistors");
}
