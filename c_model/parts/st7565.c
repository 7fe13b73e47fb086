// Sitronix ST7565R and ST7565P: the S1D15605's commands with a booster ratio, and no indicator.
#include "c_model/page/series.h"

// The ST7565P lacks the first row, and the first item of the reset list.
static const lcdv_command commands[] = {
    {0xFE, 0xAC, 1, "sleep mode", lcdv_page_select_sleep},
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
    {0xFF, 0xF8, 1, "booster ratio", lcdv_page_booster_to_6x},
    {0xFF, 0xE3, 0, "NOP", lcdv_page_leave_test},
    {0xF0, 0xF0, 0, "test", lcdv_page_test, LCDV_FOR_TEST},
};

static const page_reset_item resets[] = {
    {PAGE_PIN_ONLY, PAGE_SLEEP_SELECTED, 0},
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_PIN_ONLY, PAGE_INVERSE, 0},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_POWER, 0},
    {PAGE_PIN_ONLY, PAGE_BIAS, 0},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_PIN_ONLY, PAGE_BOOSTER, PAGE_UNKNOWN},
    {PAGE_ANY_RESET, PAGE_MODIFY, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_ANY_RESET, PAGE_COMMONS_REVERSED, 0},
    {PAGE_ANY_RESET, PAGE_RATIO, PAGE_UNKNOWN},
    {PAGE_ANY_RESET, PAGE_VOLUME, 0x20},
    {PAGE_ANY_RESET, PAGE_TEST_MODE, 0},
    {PAGE_LIST_END},
};

// ST7565R equation A-1 and tables 9 to 11.
static const page_regulator regulator = {.ratio_percent = {300, 350, 400, 450, 500, 550, 600, 650},
                                         .reference_mv = 2100,
                                         .divisor = 162,
                                         .highest_volume = 63};

#define TRAITS(list, rating)                                                                       \
  (&(const page_traits){.resets = (list),                                                          \
                        .column_end = PAGE_END_STICKS,                                             \
                        .supply = {.regulator = &regulator,                                        \
                                   .rated_mv = (rating),                                           \
                                   .listed_power = PAGE_USUAL_POWER}})

#define SERIES                                                                                     \
  .family = &lcdv_page_family, .buses = PAGE_PARALLEL_AND_SPI, .vdd_max_mv = 3300,                 \
  .reset = LCDV_RESET_LOW, .has_cs = true, .has_cs2 = true, .has_status = true

static const lcdv_part parts[] = {
    {.id = "st7565r",
     .summary = "132 x 64 and icons",
     .geometry =
         {.segments = 132, .commons = 65, .columns = 132, .lines = 64, .duty = 64, .icon = true},
     .traits = TRAITS(resets, 13500),
     .commands = commands,
     .command_count = LCDV_COUNT(commands),
     .ac = &lcdv_ac_st7565r,
     .vdd_min_mv = 2400,
     SERIES},
    {.id = "st7565p",
     .summary = "132 x 64 and icons",
     .geometry =
         {.segments = 132, .commons = 65, .columns = 132, .lines = 64, .duty = 64, .icon = true},
     .traits = TRAITS(resets + 1, 0),
     .commands = commands + 1,
     .command_count = LCDV_COUNT(commands) - 1,
     .ac = &lcdv_ac_st7565p,
     .vdd_min_mv = 1800,
     SERIES},
};

static const char *const inferred[] = {
    NOTE_RAM_MAP,
    NOTE_ICON_LINE,
    "The counter stays on column 131, so further writes replace that column.",
    "No reset value is printed for the resistor ratio or the booster, so they are unknown until "
    "set.",
    "RES switches all points off; only the ST7565P sheet says so.",
    "The top two bits of the volume byte are ignored, as on the S1D15605.",
    "Every code from F0 up but F8 is a test code, as in the command tables; the ST7565R's "
    "description has only FC to FF.",
    NOTE_STATE_POWER_SAVE,
    "The ST7565R's sleep mode pair (AC or AD, then 00) does not change the picture by itself.",
    "The ST7565P has the regulator of the ST7565R. No rated LCD voltage is checked for it.",
    NOTE_LONE_END,
    NOTE_NO_BUSY_TIME,
    NULL,
};

static const char *const not_modelled[] = {
    "The duty pins: these parts scan 1/65. A part file with fewer commons gives the other duties.",
    NOTE_LCD_SIDE,
    NOTE_TYPICAL_VOLTS,
    NOTE_TEST_MODE,
    "The 5 ms of the start-up flow, which depends on the panel.",
    NOTE_POWER_DOWN,
    NULL,
};

const lcdv_series lcdv_series_st7565 = {
    .id = "st7565",
    .title = "Sitronix ST7565R and ST7565P",
    .datasheet = "Sitronix, ST7565R version 1.7c and ST7565P version 2.1b",
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
