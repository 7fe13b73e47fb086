// Epson S1D15705 series (SED1575) and S1D15710 (SED157A): wide parts with one command set, which
// adds power-save commands and an oscillator that must be started.
#include "c_model/page/series.h"

static const lcdv_command commands[] = {
    {0xFE, 0xAE, 0, "display on/off", lcdv_page_display, LCDV_FOR_DISPLAY_ON},
    {0xC0, 0x40, 0, "display start line", lcdv_page_start_line, LCDV_FOR_START_LINE},
    {0xF0, 0xB0, 0, "page address", lcdv_page_set_page, LCDV_FOR_PAGE},
    {0xF0, 0x10, 0, "column address high", lcdv_page_set_column_high, LCDV_FOR_COLUMN_HIGH},
    {0xF0, 0x00, 0, "column address low", lcdv_page_set_column_low, LCDV_FOR_COLUMN_LOW},
    {0xFE, 0xA0, 0, "ADC select", lcdv_page_segment_order, LCDV_FOR_SEGMENT_ORDER},
    {0xFE, 0xA6, 0, "display normal/reverse", lcdv_page_inverse, LCDV_FOR_INVERSE},
    {0xFE, 0xA4, 0, "all points on/off", lcdv_page_all_on},
    {0xFE, 0xA2, 0, "LCD bias", lcdv_page_bias},
    {0xFF, 0xE0, 0, "read-modify-write", lcdv_page_begin_modify},
    {0xFF, 0xEE, 0, "end", lcdv_page_end_modify},
    {0xFF, 0xE2, 0, "reset", lcdv_page_reset, LCDV_FOR_RESET},
    {0xF0, 0xC0, 0, "common output mode", lcdv_page_common_order, LCDV_FOR_COMMON_ORDER},
    {0xF8, 0x28, 0, "power control", lcdv_page_power},
    {0xF8, 0x20, 0, "resistor ratio", lcdv_page_ratio},
    {0xFF, 0x81, 1, "electronic volume", lcdv_page_volume},
    {0xFF, 0xAC, 0, "static indicator off", lcdv_page_indicator},
    {0xFF, 0xAD, 1, "static indicator on", lcdv_page_indicator},
    {0xFE, 0xA8, 0, "power save", lcdv_page_power_save},
    {0xFF, 0xE1, 0, "power save release", lcdv_page_leave_power_save},
    {0xF0, 0x30, 0, "n-line inversion", lcdv_page_n_line},
    {0xFF, 0xE4, 0, "n-line inversion off", lcdv_page_n_line_off},
    {0xFF, 0xAB, 0, "oscillator on", lcdv_page_oscillator_on},
    {0xFF, 0xE3, 0, "NOP", lcdv_page_leave_test},
    {0xF0, 0xF0, 0, "test", lcdv_page_test, LCDV_FOR_TEST},
};

static const page_reset_item resets[] = {
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_PIN_ONLY, PAGE_INVERSE, 0},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_POWER, 0},
    {PAGE_PIN_ONLY, PAGE_BIAS, 0},
    {PAGE_PIN_ONLY, PAGE_N_LINE_ON, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_PIN_ONLY, PAGE_OSCILLATOR, 0},
    {PAGE_ANY_RESET, PAGE_INDICATOR, 0},
    {PAGE_ANY_RESET, PAGE_INDICATOR_MODE, 0},
    {PAGE_ANY_RESET, PAGE_MODIFY, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_ANY_RESET, PAGE_COMMONS_REVERSED, 0},
    {PAGE_ANY_RESET, PAGE_RATIO, 0},
    {PAGE_ANY_RESET, PAGE_VOLUME, 0x20},
    {PAGE_ANY_RESET, PAGE_N_LINE, 0},
    {PAGE_ANY_RESET, PAGE_TEST_MODE, 0},
    {PAGE_LIST_END},
};

// Expression A-1 and tables 9 to 11.
static const page_regulator high_regulator = {
    .ratio_percent = {450, 500, 550, 600, 650, 700, 760, 810},
    .reference_mv = 2100,
    .divisor = 162,
    .highest_volume = 63};

static const page_regulator low_regulator = {
    .ratio_percent = {300, 350, 400, 450, 500, 550, 600, 650},
    .reference_mv = 2100,
    .divisor = 162,
    .highest_volume = 63};

#define TRAITS(ratios, rating, keeps_standby)                                                      \
  (&(const page_traits){                                                                           \
      .resets = resets,                                                                            \
      .column_end = PAGE_END_STICKS,                                                               \
      .wake_up = PAGE_WAKES_ON_COMMAND,                                                            \
      .standby_survives_reset = (keeps_standby),                                                   \
      .supply = {.regulator = (ratios), .rated_mv = (rating), .listed_power = PAGE_USUAL_POWER}})

#define SERIES                                                                                     \
  .buses = PAGE_PARALLEL_AND_SPI, .vdd_max_mv = 5500, .reset = LCDV_RESET_LOW, .has_cs = true,     \
  .has_cs2 = true, .has_status = true, PAGE_COMMANDS(commands)

static const lcdv_part parts[] = {
    {.id = "s1d15705",
     .aliases = PAGE_LIST("sed1575"),
     .summary = "168 x 64 and icons",
     .geometry =
         {.segments = 168, .commons = 65, .columns = 200, .lines = 64, .duty = 64, .icon = true},
     .traits = TRAITS(&high_regulator, 18000, true),
     .ac = &lcdv_ac_s1d15705,
     .vdd_min_mv = 2400,
     SERIES},
    {.id = "s1d15707",
     .aliases = PAGE_LIST("sed1577"),
     .summary = "200 x 32 and icons",
     .geometry =
         {.segments = 200, .commons = 33, .columns = 200, .lines = 64, .duty = 32, .icon = true},
     .traits = TRAITS(&low_regulator, 16000, true),
     .ac = &lcdv_ac_s1d15705,
     .vdd_min_mv = 2400,
     SERIES},
    {.id = "s1d15708",
     .aliases = PAGE_LIST("sed1578"),
     .summary = "200 x 16 and icons",
     .geometry =
         {.segments = 200, .commons = 17, .columns = 200, .lines = 64, .duty = 16, .icon = true},
     .traits = TRAITS(&low_regulator, 10000, true),
     .ac = &lcdv_ac_s1d15708,
     .vdd_min_mv = 3600,
     SERIES},
    {.id = "s1d15710",
     .aliases = PAGE_LIST("sed157a"),
     .summary = "224 x 64 and icons",
     .geometry =
         {.segments = 224, .commons = 65, .columns = 256, .lines = 64, .duty = 64, .icon = true},
     .traits = TRAITS(&high_regulator, 18000, false),
     .ac = &lcdv_ac_s1d15710,
     .vdd_min_mv = 1800,
     SERIES},
};

static const char *const inferred[] = {
    NOTE_RAM_MAP,
    NOTE_ICON_LINE,
    "The counter stays on the last column, so further writes replace it. Only the S1D15710 chapter "
    "spells that out.",
    "Reversed segments on the S1D15710 show column 255 - n, as in its table 4; its status section "
    "has 199 - n.",
    "On the S1D15705 series standby survives RES, as printed, but the first RES after power-on "
    "leaves the chip awake.",
    "The volume resets to 20h; the reset list prints only five of its six digits.",
    "The reset command also clears the n-line register, as the reset list says; the command's "
    "description leaves it out.",
    "Code 30 means no n-line inversion.",
    NOTE_LONE_END,
    NOTE_NO_BUSY_TIME,
    NULL,
};

static const char *const not_modelled[] = {
    NOTE_LCD_SIDE,
    NOTE_TYPICAL_VOLTS,
    NOTE_INDICATOR,
    NOTE_TEST_MODE,
    "The temperature sensor.",
    NOTE_POWER_DOWN,
    "The supply ranges of the variants: no one S1D15705 or S1D15707 spans 2.4 to 5.5 V.",
    NULL,
};

const lcdv_series lcdv_series_s1d15705 = {
    .id = "s1d15705",
    .title = "Epson S1D15705 and S1D15710 series",
    .datasheet = EPSON_MANUAL("10, S1D15705 Series, and chapter 11, S1D15710 Series"),
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
