// Sitronix ST7567: close to the ST7565, with one chip select and a status byte of its own.
#include "c_model/page/series.h"

static const lcdv_command commands[] = {
    {0xFE, 0xAE, 0, "display on/off", lcdv_page_display, LCDV_FOR_DISPLAY_ON},
    {0xC0, 0x40, 0, "display start line", lcdv_page_start_line, LCDV_FOR_START_LINE},
    {0xF0, 0xB0, 0, "page address", lcdv_page_set_page, LCDV_FOR_PAGE},
    {0xF0, 0x10, 0, "column address high", lcdv_page_set_column_high, LCDV_FOR_COLUMN_HIGH},
    {0xF0, 0x00, 0, "column address low", lcdv_page_set_column_low, LCDV_FOR_COLUMN_LOW},
    {0xFE, 0xA0, 0, "SEG direction", lcdv_page_segment_order, LCDV_FOR_SEGMENT_ORDER},
    {0xFE, 0xA6, 0, "inverse display", lcdv_page_inverse, LCDV_FOR_INVERSE},
    {0xFE, 0xA4, 0, "all points on/off", lcdv_page_all_on},
    {0xFE, 0xA2, 0, "LCD bias", lcdv_page_bias},
    {0xFF, 0xE0, 0, "read-modify-write", lcdv_page_begin_modify},
    {0xFF, 0xEE, 0, "end", lcdv_page_end_modify},
    {0xFF, 0xE2, 0, "reset", lcdv_page_reset, LCDV_FOR_RESET},
    {0xF0, 0xC0, 0, "COM direction", lcdv_page_common_order, LCDV_FOR_COMMON_ORDER},
    {0xF8, 0x28, 0, "power control", lcdv_page_power},
    {0xF8, 0x20, 0, "regulation ratio", lcdv_page_ratio},
    {0xFF, 0x81, 1, "electronic volume", lcdv_page_volume},
    {0xFF, 0xF8, 1, "booster level", lcdv_page_booster},
    {0xFF, 0xE3, 0, "NOP", lcdv_page_leave_test},
    {0xFE, 0xFE, 0, "test", lcdv_page_test, LCDV_FOR_TEST},
};

static const page_reset_item resets[] = {
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_PIN_ONLY, PAGE_INVERSE, 0},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_BIAS, 0},
    {PAGE_PIN_ONLY, PAGE_BOOSTER, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_PIN_ONLY, PAGE_POWER, 0},
    {PAGE_ANY_RESET, PAGE_MODIFY, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_ANY_RESET, PAGE_COMMONS_REVERSED, 0},
    {PAGE_ANY_RESET, PAGE_RATIO, 4},
    {PAGE_ANY_RESET, PAGE_VOLUME, 0x20},
    {PAGE_ANY_RESET, PAGE_TEST_MODE, 0},
    {PAGE_LIST_END},
};

static const page_regulator regulator = {.ratio_percent = {300, 350, 400, 450, 500, 550, 600, 650},
                                         .reference_mv = 2100,
                                         .divisor = 162,
                                         .highest_volume = 63};

static const page_traits traits = {
    .resets = resets,
    .column_end = PAGE_END_UNDEFINED,
    .status_shows_reversed = true,
    .status_lacks_busy = true,
    .supply = {.regulator = &regulator, .listed_power = PAGE_USUAL_POWER},
};

static const lcdv_part parts[] = {
    {.id = "st7567",
     .summary = "132 x 64 and icons",
     .geometry =
         {.segments = 132, .commons = 65, .columns = 132, .lines = 64, .duty = 64, .icon = true},
     .traits = &traits,
     .buses = PAGE_PARALLEL_AND_SPI,
     .ac = &lcdv_ac_st7567,
     .vdd_min_mv = 1800,
     .vdd_max_mv = 3300,
     .reset = LCDV_RESET_LOW,
     .has_cs = true,
     .has_status = true,
     PAGE_COMMANDS(commands)},
};

static const char *const inferred[] = {
    NOTE_RAM_MAP,
    NOTE_ICON_LINE,
    "The datasheet says both that the counter stops at column 131 and that it wraps. A further "
    "write makes both columns unknown.",
    "The top two bits of the volume byte are ignored, as on the S1D15605.",
    "The regulator and the useful power control values are those of the ST7565R. No rated LCD "
    "voltage is checked.",
    NOTE_STATE_POWER_SAVE,
    NOTE_LONE_END,
    NULL,
};

static const char *const not_modelled[] = {
    "The duty pins: the part scans 1/65. A part file with fewer commons gives the other duties.",
    "The LCD side: clocks, frame signals and bias levels.",
    "The booster's ceiling and temperature: the LCD voltage is that of the formula.",
    NOTE_TEST_MODE,
    "The 5 ms of the start-up flow, which depends on the panel.",
    NOTE_POWER_DOWN,
    NULL,
};

const lcdv_series lcdv_series_st7567 = {
    .id = "st7567",
    .title = "Sitronix ST7567",
    .datasheet = "Sitronix, ST7567 version 1.7a",
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
