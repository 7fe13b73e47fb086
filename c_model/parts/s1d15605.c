// Epson S1D15605 series (SED1565), whose command set the ST7565 and its kin took over.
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
    {0xFF, 0xE3, 0, "NOP", lcdv_page_leave_test},
    {0xF0, 0xF0, 0, "test", lcdv_page_test, LCDV_FOR_TEST},
};

static const page_reset_item resets[] = {
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_PIN_ONLY, PAGE_INVERSE, 0},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_POWER, 0},
    {PAGE_PIN_ONLY, PAGE_BIAS, 0},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_ANY_RESET, PAGE_MODIFY, 0},
    {PAGE_ANY_RESET, PAGE_INDICATOR, 0},
    {PAGE_ANY_RESET, PAGE_INDICATOR_MODE, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_ANY_RESET, PAGE_COMMONS_REVERSED, 0},
    {PAGE_ANY_RESET, PAGE_RATIO, PAGE_UNKNOWN},
    {PAGE_ANY_RESET, PAGE_VOLUME, 0x20},
    {PAGE_ANY_RESET, PAGE_TEST_MODE, 0},
    {PAGE_LIST_END},
};

// Equation A-1 and tables 9 to 11, for the gradient of -0.05 % per degree.
static const page_regulator regulator_605 = {
    .ratio_percent = {300, 350, 400, 450, 500, 550, 600, 640},
    .reference_mv = 2100,
    .divisor = 162,
    .highest_volume = 63};

static const page_regulator regulator_others = {
    .ratio_percent = {300, 350, 400, 450, 500, 540, 590, 640},
    .reference_mv = 2100,
    .divisor = 162,
    .highest_volume = 63};

#define TRAITS(ratios)                                                                             \
  (&(const page_traits){                                                                           \
      .resets = resets,                                                                            \
      .column_end = PAGE_END_STICKS,                                                               \
      .supply = {.regulator = (ratios), .rated_mv = 16000, .listed_power = PAGE_USUAL_POWER}})

#define SERIES                                                                                     \
  .buses = PAGE_PARALLEL_AND_SPI, .ac = &lcdv_ac_s1d15605, .vdd_min_mv = 1800, .vdd_max_mv = 5500, \
  .reset = LCDV_RESET_LOW, .has_cs = true, .has_cs2 = true, .has_status = true,                    \
  PAGE_COMMANDS(commands)

static const lcdv_part parts[] = {
    {.id = "s1d15605",
     .aliases = PAGE_LIST("sed1565"),
     .summary = "132 x 64 and icons",
     .geometry =
         {.segments = 132, .commons = 65, .columns = 132, .lines = 64, .duty = 64, .icon = true},
     .traits = TRAITS(&regulator_605),
     SERIES},
    {.id = "s1d15606",
     .aliases = PAGE_LIST("sed1566"),
     .summary = "132 x 48 and icons",
     .geometry =
         {.segments = 132, .commons = 49, .columns = 132, .lines = 64, .duty = 48, .icon = true},
     .traits = TRAITS(&regulator_others),
     SERIES},
    {.id = "s1d15607",
     .aliases = PAGE_LIST("sed1567"),
     .summary = "132 x 32 and icons",
     .geometry =
         {.segments = 132, .commons = 33, .columns = 132, .lines = 64, .duty = 32, .icon = true},
     .traits = TRAITS(&regulator_others),
     SERIES},
    {.id = "s1d15608",
     .aliases = PAGE_LIST("sed1568"),
     .summary = "132 x 54 and icons",
     .geometry =
         {.segments = 132, .commons = 55, .columns = 132, .lines = 64, .duty = 54, .icon = true},
     .traits = TRAITS(&regulator_others),
     SERIES},
    {.id = "s1d15609",
     .aliases = PAGE_LIST("sed1569"),
     .summary = "132 x 52 and icons",
     .geometry =
         {.segments = 132, .commons = 53, .columns = 132, .lines = 64, .duty = 52, .icon = true},
     .traits = TRAITS(&regulator_others),
     SERIES},
};

static const char *const inferred[] = {
    NOTE_RAM_MAP,
    NOTE_ICON_LINE,
    "The counter stays on column 131, so further writes replace that column and further reads "
    "repeat it.",
    "RES selects the bias of A2, as on the sibling series.",
    "No reset value is printed for the resistor ratio, so it is unknown after either reset.",
    NOTE_STATE_POWER_SAVE,
    NOTE_LONE_END,
    NOTE_NO_BUSY_TIME,
    NULL,
};

static const char *const not_modelled[] = {
    NOTE_LCD_SIDE,
    NOTE_TYPICAL_VOLTS,
    "The voltage references of the D01B and D02B variants.",
    NOTE_INDICATOR,
    NOTE_TEST_MODE,
    "The 5 ms of the start-up flow, which depends on the panel.",
    NOTE_POWER_DOWN,
    NULL,
};

const lcdv_series lcdv_series_s1d15605 = {
    .id = "s1d15605",
    .title = "Epson S1D15605 series",
    .datasheet = EPSON_MANUAL("8, S1D15605 Series"),
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
