// Epson S1D15400 (SED1540): the S1D15200's commands with four commons, and other reset values.
#include "c_model/page/series.h"

static const lcdv_command commands[] = {
    {0xFE, 0xAE, 0, "display on/off", lcdv_page_display, LCDV_FOR_DISPLAY_ON},
    {0xE0, 0xC0, 0, "display start line", lcdv_page_start_line, LCDV_FOR_START_LINE},
    {0xFC, 0xB8, 0, "page address", lcdv_page_set_page, LCDV_FOR_PAGE},
    {0x80, 0x00, 0, "column address", lcdv_page_set_column, LCDV_FOR_COLUMN},
    {0xFE, 0xA0, 0, "ADC select", lcdv_page_segment_order, LCDV_FOR_SEGMENT_ORDER},
    {0xFE, 0xA4, 0, "static drive on/off", lcdv_page_all_on},
    {0xFE, 0xA8, 0, "duty select", lcdv_page_select_duty},
    {0xFF, 0xE0, 0, "read-modify-write", lcdv_page_begin_modify},
    {0xFF, 0xEE, 0, "end", lcdv_page_end_modify},
    {0xFF, 0xE2, 0, "reset", lcdv_page_reset, LCDV_FOR_RESET},
};

static const page_reset_item resets[] = {
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_PIN_ONLY, PAGE_DUTY, PAGE_FULL_DUTY},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_MODIFY, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_LIST_END},
};

static const page_traits traits = {
    .resets = resets,
    .column_end = PAGE_END_RUNS_PAST,
    .short_duty = 3,
};

static const lcdv_part parts[] = {
    {.id = "s1d15400",
     .aliases = PAGE_LIST("sed1540"),
     .summary = "73 x 4",
     .geometry = {.segments = 73, .commons = 4, .columns = 80, .lines = 32, .duty = 4},
     .traits = &traits,
     .buses = PAGE_PARALLEL,
     .ac = &lcdv_ac_s1d15400,
     .vdd_min_mv = 2400,
     .vdd_max_mv = 7000,
     .reset = LCDV_RESET_PICKS_BUS,
     .has_cs = true,
     .has_status = true,
     PAGE_COMMANDS(commands)},
};

static const char *const inferred[] = {
    NOTE_RAM_MAP,
    "Columns 0 to 79 exist, as the command's description and the ADC mapping need; the command "
    "table stops at 72.",
    NOTE_RUNS_PAST,
    "Static drive lights every dot.",
    NOTE_STATE_POWER_SAVE,
    NOTE_LONE_END,
    "At 1/3 duty the three lines are the first three rows of the dot grid, and the fourth is "
    "blank.",
    NOTE_NO_BUSY_TIME,
    NULL,
};

static const char *const not_modelled[] = {
    NOTE_LCD_SIDE,
    "At 1/3 duty COM2 comes out on the pin that is otherwise COM3.",
    NULL,
};

const lcdv_series lcdv_series_s1d15400 = {
    .id = "s1d15400",
    .title = "Epson S1D15400",
    .datasheet = EPSON_MANUAL("6, S1D15400 Series"),
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
