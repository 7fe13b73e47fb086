// Epson S1D15210: a segment driver with the S1D15200's commands, but for duty select.
#include "c_model/page/series.h"

static const lcdv_command commands[] = {
    {0xFE, 0xAE, 0, "display on/off", lcdv_page_display, LCDV_FOR_DISPLAY_ON},
    {0xE0, 0xC0, 0, "display start line", lcdv_page_start_line, LCDV_FOR_START_LINE},
    {0xFC, 0xB8, 0, "page address", lcdv_page_set_page, LCDV_FOR_PAGE},
    {0x80, 0x00, 0, "column address", lcdv_page_set_column, LCDV_FOR_COLUMN},
    {0xFE, 0xA0, 0, "ADC select", lcdv_page_segment_order, LCDV_FOR_SEGMENT_ORDER},
    {0xFE, 0xA4, 0, "all points on/off", lcdv_page_all_on},
    {0xFF, 0xE0, 0, "read-modify-write", lcdv_page_begin_modify},
    {0xFF, 0xEE, 0, "end", lcdv_page_end_modify},
    {0xFF, 0xE2, 0, "reset", lcdv_page_reset, LCDV_FOR_RESET},
};

static const page_reset_item resets[] = {
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_PIN_ONLY, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 3},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_MODIFY, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_LIST_END},
};

static const page_traits traits = {
    .resets = resets,
    .column_end = PAGE_END_RUNS_PAST,
};

static const lcdv_part parts[] = {
    {.id = "s1d15210",
     .summary = "80 segments, no commons",
     .geometry = {.segments = 80, .commons = 0, .columns = 80, .lines = 32, .duty = 32},
     .traits = &traits,
     .buses = PAGE_PARALLEL,
     .ac = &lcdv_ac_s1d15210,
     .vdd_min_mv = 2400,
     .vdd_max_mv = 6000,
     .reset = LCDV_RESET_PICKS_BUS,
     .has_cs = true,
     .has_status = true,
     PAGE_COMMANDS(commands)},
};

static const char *const inferred[] = {
    NOTE_RAM_MAP,
    NOTE_RUNS_PAST,
    NOTE_STATE_POWER_SAVE,
    "The read latch is undefined after a write, as after an address set.",
    NOTE_LONE_END,
    "The picture has all 32 lines, since the duty comes from the common driver.",
    NOTE_NO_BUSY_TIME,
    NULL,
};

static const char *const not_modelled[] = {
    NOTE_LCD_SIDE,
    NULL,
};

const lcdv_series lcdv_series_s1d15210 = {
    .id = "s1d15210",
    .title = "Epson S1D15210",
    .datasheet = EPSON_MANUAL("3, S1D15210 Series"),
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
