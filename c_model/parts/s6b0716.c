// Samsung S6B0716: 100 segments in the middle of a RAM of 132 columns.
#include "c_model/page/series.h"

static const lcdv_command commands[] = {
    {0xFE, 0xAE, 0, "display on/off", lcdv_page_display, LCDV_FOR_DISPLAY_ON},
    {0xC0, 0x40, 0, "initial display line", lcdv_page_start_line, LCDV_FOR_START_LINE},
    {0xFF, 0x81, 1, "reference voltage", lcdv_page_volume_100},
    {0xF0, 0xB0, 0, "page address", lcdv_page_set_page, LCDV_FOR_PAGE},
    {0xF8, 0x10, 0, "column address high", lcdv_page_set_column_high, LCDV_FOR_COLUMN_HIGH},
    {0xF0, 0x00, 0, "column address low", lcdv_page_set_column_low, LCDV_FOR_COLUMN_LOW},
    {0xFE, 0xA0, 0, "ADC select", lcdv_page_segment_order, LCDV_FOR_SEGMENT_ORDER},
    {0xFE, 0xA6, 0, "reverse display on/off", lcdv_page_inverse, LCDV_FOR_INVERSE},
    {0xFE, 0xA4, 0, "entire display on/off", lcdv_page_all_on},
    {0xFE, 0xA2, 0, "LCD bias", lcdv_page_bias},
    {0xFF, 0xE0, 0, "set modify-read", lcdv_page_begin_modify},
    {0xFF, 0xEE, 0, "reset modify-read", lcdv_page_end_modify},
    {0xFF, 0xE2, 0, "reset", lcdv_page_reset, LCDV_FOR_RESET},
    {0xF0, 0xC0, 0, "SHL select", lcdv_page_common_order, LCDV_FOR_COMMON_ORDER},
    {0xF8, 0x28, 0, "power control", lcdv_page_power},
    {0xFE, 0xAC, 0, "static indicator on/off", lcdv_page_indicator},
    {0xF0, 0xF0, 0, "test", lcdv_page_test, LCDV_FOR_TEST},
};

static const page_reset_item resets[] = {
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_INVERSE, 0},
    {PAGE_PIN_ONLY, PAGE_POWER, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_PIN_ONLY, PAGE_BIAS, 0},
    {PAGE_ANY_RESET, PAGE_MODIFY, 0},
    {PAGE_ANY_RESET, PAGE_COMMONS_REVERSED, 0},
    {PAGE_ANY_RESET, PAGE_INDICATOR, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_ANY_RESET, PAGE_VOLUME, 0},
    {PAGE_LIST_END},
};

static const page_traits traits = {
    .resets = resets,
    .column_end = PAGE_END_RUNS_PAST,
    .wake_up = PAGE_WAKES_ON_BOTH,
    .modify_allows_column_set = true,
    .supply = {.listed_power = PAGE_USUAL_POWER},
};

static const lcdv_part parts[] = {
    {.id = "s6b0716",
     .summary = "100 x 32 and icons",
     .geometry = {.segments = 100,
                  .commons = 33,
                  .columns = 132,
                  .lines = 64,
                  .duty = 32,
                  .first_column = 16,
                  .icon = true},
     .traits = &traits,
     .buses = PAGE_PARALLEL_AND_SPI,
     .ac = &lcdv_ac_s6b0716,
     .vdd_min_mv = 2400,
     .vdd_max_mv = 3600,
     .reset = LCDV_RESET_LOW,
     .has_cs = true,
     .has_cs2 = true,
     .has_status = true,
     PAGE_COMMANDS(commands)},
};

static const char *const inferred[] = {
    "SEG0 shows column 16, or column 115 with ADC reversed, as in figure 7; the column address "
    "table suggests no offset.",
    NOTE_RAM_MAP,
    NOTE_ICON_LINE,
    NOTE_RUNS_PAST,
    "The high column command has three address bits, so 18 to 1F are unknown codes. It clears bit "
    "7 of the counter.",
    "A reference voltage byte outside 80 to 9F still sets its low five bits.",
    "Display off with entire display on is power save in either order.",
    NOTE_LONE_END,
    NOTE_NO_BUSY_TIME,
    NULL,
};

static const char *const not_modelled[] = {
    NOTE_LCD_SIDE,
    NOTE_EXTERNAL_RESISTORS,
    NOTE_INDICATOR,
    NOTE_TEST_MODE,
    "The advice to rewrite RAM after ADC select: the picture mirrors at once.",
    "The start-up flow and its waits, of which the text has only captions.",
    NOTE_POWER_DOWN,
    NULL,
};

const lcdv_series lcdv_series_s6b0716 = {
    .id = "s6b0716",
    .title = "Samsung S6B0716",
    .datasheet = "Samsung Electronics, S6B0716 datasheet",
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
