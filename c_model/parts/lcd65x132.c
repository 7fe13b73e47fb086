// A 65 x 132 driver whose datasheet names no maker or part. Two pins select its duty.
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
    {0xF7, 0xC0, 0, "COM direction", lcdv_page_common_order, LCDV_FOR_COMMON_ORDER},
    {0xF8, 0x28, 0, "power control", lcdv_page_power},
    {0xF8, 0x20, 0, "regulation ratio", lcdv_page_ratio},
    {0xFF, 0x81, 1, "electronic volume", lcdv_page_volume_00},
    {0xFF, 0xF8, 1, "booster level", lcdv_page_booster},
    {0xFF, 0xE3, 0, "NOP", lcdv_page_nothing},
    {0xFF, 0x37, 0, "serial read", lcdv_page_serial_read},
};

static const page_reset_item resets[] = {
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_ANY_RESET, PAGE_COMMONS_REVERSED, 0},
    {PAGE_ANY_RESET, PAGE_RATIO, 4},
    {PAGE_ANY_RESET, PAGE_VOLUME, 0},
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_PIN_ONLY, PAGE_INVERSE, 0},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_BIAS, 0},
    {PAGE_PIN_ONLY, PAGE_BOOSTER, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_PIN_ONLY, PAGE_POWER, 0},
    {PAGE_PIN_ONLY, PAGE_MODIFY, 0},
    {PAGE_LIST_END},
};

static const page_regulator regulator = {.ratio_percent = {300, 350, 400, 450, 500, 550, 600, 650},
                                         .reference_mv = 2100,
                                         .divisor = 162,
                                         .highest_volume = 63};

static const page_traits traits = {
    .resets = resets,
    .column_end = PAGE_END_UNDEFINED,
    .set_while_off = PAGE_BIT(PAGE_START_LINE),
    .modify_allows_column_set = true,
    .supply = {.regulator = &regulator,
               .rated_mv = 13500,
               .listed_power = PAGE_BIT(7) | PAGE_BIT(3)},
};

#define SERIES                                                                                     \
  .traits = &traits, .buses = PAGE_PARALLEL_AND_SPI, .ac = &lcdv_ac_lcd65x132, .vdd_min_mv = 2400, \
  .vdd_max_mv = 3600, .reset = LCDV_RESET_LOW, .has_cs = true, PAGE_COMMANDS(commands)

static const lcdv_part parts[] = {
    {.id = "lcd65x132",
     .aliases = PAGE_LIST("lcd65x132-duty65"),
     .summary = "132 x 64 and icons",
     .geometry =
         {.segments = 132, .commons = 65, .columns = 132, .lines = 64, .duty = 64, .icon = true},
     SERIES},
    {.id = "lcd65x132-duty55",
     .summary = "132 x 54 and icons",
     .geometry =
         {.segments = 132, .commons = 55, .columns = 132, .lines = 64, .duty = 54, .icon = true},
     SERIES},
    {.id = "lcd65x132-duty49",
     .summary = "132 x 48 and icons",
     .geometry =
         {.segments = 132, .commons = 49, .columns = 132, .lines = 64, .duty = 48, .icon = true},
     SERIES},
    {.id = "lcd65x132-duty33",
     .summary = "132 x 32 and icons",
     .geometry =
         {.segments = 132, .commons = 33, .columns = 132, .lines = 64, .duty = 32, .icon = true},
     SERIES},
};

static const char *const inferred[] = {
    "The scan wraps from line 63 to 0.",
    NOTE_ICON_LINE,
    "What follows column 131 is not stated: a further write makes each cell it could hit unknown.",
    "Reversed commons mirror over the commons of the selected duty.",
    "All pixels on outranks inverse display.",
    "RES ends read-modify-write and the reset command does not; neither list names it.",
    "The note on the start line means that it is set with the display off.",
    "The second byte of the booster command carries the level in D0, as in its description.",
    "The read latch is undefined after a write, as after an address set.",
    NOTE_STATE_POWER_SAVE,
    NOTE_LONE_END,
    NULL,
};

static const char *const not_modelled[] = {
    "The serial read (37), whose pins and timing are not described. Using it gives a warning.",
    "The LCD side: clocks, bias levels, and which pads carry the commons at the shorter duties.",
    "The booster's ceiling and temperature: the LCD voltage is that of the formula.",
    "Running at 1.8 V, for which there is no timing.",
    "The power-on and power-off sequences, of which the text has only headings.",
    NULL,
};

const lcdv_series lcdv_series_lcd65x132 = {
    .id = "lcd65x132",
    .title = "Unnamed 65 x 132 driver",
    .datasheet = "The datasheet of a 65 x 132 dot-matrix driver that names no maker or part",
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
