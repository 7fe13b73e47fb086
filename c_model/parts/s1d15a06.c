// Epson S1D15A06 and S1D15B01 (SED15A6, SED15B1): no status byte, and an address that carries into
// the next page.
#include "c_model/page/series.h"

static const lcdv_command commands[] = {
    {0xFE, 0xAE, 0, "display on/off", lcdv_page_display_ending_test, LCDV_FOR_DISPLAY_ON},
    {0xFE, 0xA6, 0, "display normal/reverse", lcdv_page_inverse, LCDV_FOR_INVERSE},
    {0xFE, 0xA4, 0, "all points on/off", lcdv_page_all_on},
    {0xF0, 0xB0, 0, "page address", lcdv_page_set_page, LCDV_FOR_PAGE},
    {0xF0, 0x10, 0, "column address high", lcdv_page_set_column_high, LCDV_FOR_COLUMN_HIGH},
    {0xF0, 0x00, 0, "column address low", lcdv_page_set_column_low, LCDV_FOR_COLUMN_LOW},
    {0xC0, 0x40, 0, "display start line", lcdv_page_start_line, LCDV_FOR_START_LINE},
    {0xFE, 0xA0, 0, "ADC select", lcdv_page_segment_order, LCDV_FOR_SEGMENT_ORDER},
    {0xF0, 0xC0, 0, "common driver direction", lcdv_page_common_order, LCDV_FOR_COMMON_ORDER},
    {0xFF, 0xE0, 0, "read-modify-write", lcdv_page_begin_modify},
    {0xFF, 0xEE, 0, "end", lcdv_page_end_modify},
    {0xF8, 0x28, 0, "power control", lcdv_page_power},
    {0xF8, 0x20, 0, "resistor ratio", lcdv_page_ratio},
    {0xE0, 0x80, 0, "electronic volume", lcdv_page_volume},
    {0xFE, 0xA2, 0, "LCD bias", lcdv_page_bias},
    {0xFF, 0xE2, 0, "reset", lcdv_page_reset, LCDV_FOR_RESET},
    {0xFF, 0xE3, 0, "NOP", lcdv_page_nothing},
    {0xD0, 0xD0, 0, "test", lcdv_page_test, LCDV_FOR_TEST},
};

// The command resets all that the pin does, and both leave the chip in power save.
static const page_reset_item resets[] = {
    {PAGE_ANY_RESET, PAGE_POWER_SAVE, PAGE_SLEEP},
    {PAGE_ANY_RESET, PAGE_DISPLAY_ON, 0},
    {PAGE_ANY_RESET, PAGE_ALL_ON, 1},
    {PAGE_ANY_RESET, PAGE_INVERSE, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_ANY_RESET, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_ANY_RESET, PAGE_COMMONS_REVERSED, 0},
    {PAGE_ANY_RESET, PAGE_MODIFY, 0},
    {PAGE_ANY_RESET, PAGE_POWER, 0},
    {PAGE_ANY_RESET, PAGE_RATIO, 0},
    {PAGE_ANY_RESET, PAGE_VOLUME, 0x10},
    {PAGE_ANY_RESET, PAGE_BIAS, 1},
    {PAGE_ANY_RESET, PAGE_TEST_MODE, 0},
    {PAGE_LIST_END},
};

// Expression A-1 and tables 10 to 12. Ratio 7 selects external resistors.
static const page_regulator regulator_a06 = {
    .ratio_percent = {545, 571, 600, 632, 667, 706, 750, 0},
    .reference_mv = 1200,
    .divisor = 200,
    .highest_volume = 31};

// Equation A-1 and tables 7 to 9.
static const page_regulator regulator_b01 = {
    .ratio_percent = {560, 586, 615, 646, 681, 720, 764, 0},
    .reference_mv = 1300,
    .divisor = 200,
    .highest_volume = 31};

static const page_traits traits_a06 = {
    .resets = resets,
    .column_end = PAGE_END_CARRIES,
    .column_has_7_bits = true,
    .supply = {.regulator = &regulator_a06, .rated_mv = 9000, .listed_power = PAGE_USUAL_POWER},
};

static const page_traits traits_b01 = {
    .resets = resets,
    .column_end = PAGE_END_CARRIES_TO_ICON,
    .supply = {.regulator = &regulator_b01,
               .rated_mv = 16000,
               .listed_power = PAGE_USUAL_POWER,
               .switches_at_once = true},
};

#define SERIES                                                                                     \
  .buses = PAGE_PARALLEL_AND_SPI, .reset = LCDV_RESET_LOW, .has_cs = true, PAGE_COMMANDS(commands)

static const lcdv_part parts[] = {
    {.id = "s1d15a06",
     .aliases = PAGE_LIST("sed15a6"),
     .summary = "102 x 54 and icons",
     .geometry =
         {.segments = 102, .commons = 55, .columns = 102, .lines = 64, .duty = 54, .icon = true},
     .traits = &traits_a06,
     .ac = &lcdv_ac_s1d15a06,
     .vdd_min_mv = 1800,
     .vdd_max_mv = 3600,
     SERIES},
    {.id = "s1d15b01",
     .aliases = PAGE_LIST("sed15b1"),
     .summary = "132 x 64 and icons",
     .geometry =
         {.segments = 132, .commons = 65, .columns = 132, .lines = 64, .duty = 64, .icon = true},
     .traits = &traits_b01,
     .ac = &lcdv_ac_s1d15b01,
     .vdd_min_mv = 1700,
     .vdd_max_mv = 5500,
     SERIES},
};

static const char *const inferred[] = {
    "D0 is the top line of a page. Lines follow one another without a gap; table 5 of the S1D15A06 "
    "is one out at its end.",
    NOTE_ICON_LINE,
    "After the last column of the S1D15A06's icon page, the column is 0 and the page is undefined.",
    "A RAM bit of 1 is a dot that is on; the S1D15A06's feature list has it the other way.",
    "Undoing either display off or all points on ends power save.",
    NOTE_LONE_END,
    NULL,
};

static const char *const not_modelled[] = {
    "The LCD side: clocks, frame signals and bias levels.",
    NOTE_TYPICAL_VOLTS,
    NOTE_TEST_MODE,
    "Which power circuits each variant has: any listed power control value is accepted.",
    NOTE_POWER_DOWN,
    "The S1D15B01's conditions for raising VDD after VDD2.",
    NULL,
};

const lcdv_series lcdv_series_s1d15a06 = {
    .id = "s1d15a06",
    .title = "Epson S1D15A06 and S1D15B01",
    .datasheet = EPSON_MANUAL("12, S1D15A06 Series, and chapter 13, S1D15B01 Series"),
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
