// Epson S1D15300 series (SED1530): one-byte commands, and 132 pads split between segments and
// commons, so that the first segment can show a column other than 0.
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
    {0xF0, 0xC0, 0, "output status", lcdv_page_common_order, LCDV_FOR_COMMON_ORDER},
    {0xF8, 0x28, 0, "power control", lcdv_page_power},
    {0xE0, 0x80, 0, "electronic volume", lcdv_page_volume},
    {0xFE, 0xAC, 0, "static indicator on/off", lcdv_page_indicator},
    {0xFF, 0xF0, 0, "test mode reset", lcdv_page_leave_test},
    {0xF0, 0xF0, 0, "test", lcdv_page_test, LCDV_FOR_TEST},
};

// The S1D15301 has no commons to reverse, and so lacks the first item.
static const page_reset_item resets[] = {
    {PAGE_ANY_RESET, PAGE_COMMONS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_PIN_ONLY, PAGE_INVERSE, 0},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_MODIFY, 0},
    {PAGE_PIN_ONLY, PAGE_POWER, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_PIN_ONLY, PAGE_BIAS, PAGE_UNKNOWN},
    {PAGE_ANY_RESET, PAGE_INDICATOR, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_ANY_RESET, PAGE_VOLUME, 0},
    {PAGE_ANY_RESET, PAGE_TEST_MODE, 0},
    {PAGE_LIST_END},
};

#define TRAITS(list)                                                                               \
  (&(const page_traits){.resets = (list),                                                          \
                        .column_end = PAGE_END_RUNS_PAST,                                          \
                        .wake_up = PAGE_WAKES_ON_INDICATOR,                                        \
                        .supply = {.listed_power = PAGE_USUAL_POWER, .volume_is_optional = true}})

#define OUTPUTS(segment_count, common_count, scanned, first_pad)                                   \
  {                                                                                                \
    .segments = (segment_count), .commons = (common_count), .columns = 132, .lines = 64,           \
    .duty = (scanned), .first_column = (first_pad), .icon = true                                   \
  }

#define SERIES                                                                                     \
  .buses = PAGE_PARALLEL_AND_SPI, .ac = &lcdv_ac_s1d15300, .vdd_min_mv = 2400, .vdd_max_mv = 6000, \
  .reset = LCDV_RESET_LOW, .has_cs = true, .has_cs2 = true, .has_status = true,                    \
  PAGE_COMMANDS(commands)

static const lcdv_part parts[] = {
    {.id = "s1d15300",
     .aliases = PAGE_LIST("sed1530", "s1d15300-d00"),
     .summary = "100 x 32 and icons; commons on one side",
     .geometry = OUTPUTS(100, 33, 32, 0),
     .traits = TRAITS(resets),
     SERIES},
    {.id = "s1d15300-d10",
     .aliases = PAGE_LIST("s1d15300-d15", "sed1530-d10"),
     .summary = "100 x 32 and icons; commons on both sides",
     .geometry = OUTPUTS(100, 33, 32, 16),
     .traits = TRAITS(resets),
     SERIES},
    {.id = "s1d15301",
     .aliases = PAGE_LIST("sed1531"),
     .summary = "132 segments, no commons",
     .geometry = OUTPUTS(132, 0, 64, 0),
     .traits = TRAITS(resets + 1),
     SERIES},
    {.id = "s1d15302",
     .aliases = PAGE_LIST("sed1532", "s1d15302-d00", "s1d15302-d14"),
     .summary = "half of 200 x 64 and icons; commons on the right",
     .geometry = OUTPUTS(100, 33, 64, 0),
     .traits = TRAITS(resets),
     SERIES},
    {.id = "s1d15302-d11",
     .aliases = PAGE_LIST("sed1532-d11"),
     .summary = "half of 200 x 64 and icons; commons on the left",
     .geometry = OUTPUTS(100, 33, 64, 32),
     .traits = TRAITS(resets),
     SERIES},
    {.id = "s1d15303",
     .aliases = PAGE_LIST("sed1533"),
     .summary = "116 x 16 and icons",
     .geometry = OUTPUTS(116, 17, 16, 8),
     .traits = TRAITS(resets),
     SERIES},
    {.id = "s1d15304",
     .aliases = PAGE_LIST("sed1534"),
     .summary = "124 x 8 and icons",
     .geometry = OUTPUTS(124, 9, 8, 0),
     .traits = TRAITS(resets),
     SERIES},
    {.id = "s1d15305",
     .aliases = PAGE_LIST("sed1535"),
     .summary = "98 x 34 and icons",
     .geometry = OUTPUTS(98, 35, 34, 18),
     .traits = TRAITS(resets),
     SERIES},
};

static const char *const inferred[] = {
    NOTE_RAM_MAP,
    NOTE_ICON_LINE,
    NOTE_RUNS_PAST,
    NOTE_STATUS_ADC,
    "RES switches all points off, though the reset list does not name that setting.",
    "Which of A2 and A3 the reset selects is not stated, so the bias stays unknown until it is "
    "set.",
    "The scan direction applies to every part but the S1D15301. On the S1D15302 it mirrors each "
    "chip's own 32 commons.",
    "The S1D15304 has its segments on O0 to O123, and its old name follows the pattern of its "
    "siblings.",
    "Display off with all points on is power save in either order. Standby ends when either is "
    "undone; sleep also needs the static indicator on.",
    "Read-modify-write bars only the column set, not the data reads and writes that its note also "
    "names.",
    NOTE_LONE_END,
    NOTE_NO_BUSY_TIME,
    NULL,
};

static const char *const not_modelled[] = {
    NOTE_LCD_SIDE,
    NOTE_EXTERNAL_RESISTORS,
    NOTE_INDICATOR,
    NOTE_TEST_MODE,
    "The 5 ms of the start-up flow, which depends on the panel.",
    NOTE_POWER_DOWN,
    NULL,
};

const lcdv_series lcdv_series_s1d15300 = {
    .id = "s1d15300",
    .title = "Epson S1D15300 series",
    .datasheet = EPSON_MANUAL("5, S1D15300 Series"),
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
