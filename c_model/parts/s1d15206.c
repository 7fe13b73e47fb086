// Epson S1D15206 series (SED1526): the S1D15200's commands with a supply, reset by its mode pins.
#include "c_model/page/series.h"

static const lcdv_command commands[] = {
    {0xFE, 0xAE, 0, "display on/off", lcdv_page_display, LCDV_FOR_DISPLAY_ON},
    {0xE0, 0xC0, 0, "display start line", lcdv_page_start_line, LCDV_FOR_START_LINE},
    {0xF8, 0xB8, 0, "page address", lcdv_page_set_page, LCDV_FOR_PAGE},
    {0x80, 0x00, 0, "column address", lcdv_page_set_column, LCDV_FOR_COLUMN},
    {0xFE, 0xA0, 0, "ADC select", lcdv_page_segment_order, LCDV_FOR_SEGMENT_ORDER},
    {0xFE, 0xA4, 0, "static drive on/off", lcdv_page_all_on},
    {0xFE, 0xA8, 0, "duty select", lcdv_page_select_duty},
    {0xFE, 0xAA, 0, "duty + 1", lcdv_page_icon_line},
    {0xFF, 0xE0, 0, "read-modify-write", lcdv_page_begin_modify},
    {0xFF, 0xEE, 0, "end", lcdv_page_end_modify},
    {0xFF, 0xE2, 0, "reset", lcdv_page_reset, LCDV_FOR_RESET},
    {0xF8, 0xB0, 0, "power control", lcdv_page_power},
    {0xE0, 0x80, 0, "electronic volume", lcdv_page_volume},
    {0xFE, 0xE6, 0, "clock stop", lcdv_page_clock_stop},
};

static const page_reset_item resets[] = {
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_PIN_ONLY, PAGE_DUTY, PAGE_FULL_DUTY},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_MODIFY, 0},
    {PAGE_PIN_ONLY, PAGE_POWER, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_ANY_RESET, PAGE_VOLUME, 0},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_PIN_ONLY, PAGE_CLOCK_STOPPED, 0},
    {PAGE_PIN_ONLY, PAGE_ICON_LINE, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_LIST_END},
};

#define TRAITS(lines_at_a8)                                                                        \
  (&(const page_traits){                                                                           \
      .resets = resets,                                                                            \
      .column_end = PAGE_END_RUNS_PAST,                                                            \
      .short_duty = (lines_at_a8),                                                                 \
      .status_shows_awake = true,                                                                  \
      .supply = {.listed_power = PAGE_BIT(7) | PAGE_BIT(4) | PAGE_BIT(3) | PAGE_BIT(0),            \
                 .may_follow_display_on = true,                                                    \
                 .cleared_by_power_save = true,                                                    \
                 .volume_is_optional = true}})

#define SERIES                                                                                     \
  .buses = PAGE_PARALLEL_AND_SPI, .ac = &lcdv_ac_s1d15206, .vdd_min_mv = 2400, .vdd_max_mv = 6000, \
  .reset = LCDV_RESET_MODE_PINS, .has_cs = true, .has_cs2 = true, .has_status = true,              \
  PAGE_COMMANDS(commands)

static const lcdv_part parts[] = {
    {.id = "s1d15206",
     .aliases = PAGE_LIST("sed1526"),
     .summary = "80 x 16 and icons",
     .geometry =
         {.segments = 80, .commons = 17, .columns = 80, .lines = 32, .duty = 16, .icon = true},
     .traits = TRAITS(8),
     SERIES},
    {.id = "s1d15208",
     .aliases = PAGE_LIST("sed1528"),
     .summary = "64 x 32 and icons",
     .geometry =
         {.segments = 64, .commons = 33, .columns = 80, .lines = 32, .duty = 32, .icon = true},
     .traits = TRAITS(0),
     SERIES},
};

static const char *const inferred[] = {
    "The scan wraps from line 31 to 0.",
    NOTE_ICON_LINE,
    NOTE_RUNS_PAST,
    NOTE_STATUS_ADC,
    "Static drive is A4/A5 and duty + 1 is AA/AB, as in the command table. E6 runs the clock and "
    "E7 stops it, as in the description.",
    "A reset by the mode pins switches duty + 1 off.",
    "The S1D15208 scans 32 lines after A8 and A9 alike.",
    NOTE_STATE_POWER_SAVE,
    "Read-modify-write bars only the column set, not the data reads and writes that its note also "
    "names.",
    NOTE_LONE_END,
    NOTE_IDLE_COMMONS,
    NOTE_NO_BUSY_TIME,
    NULL,
};

static const char *const not_modelled[] = {
    NOTE_LCD_SIDE,
    NOTE_EXTERNAL_RESISTORS,
    "The blank 200 ms after a power control command.",
    "A slave's reversed common scan.",
    NOTE_POWER_DOWN,
    NULL,
};

const lcdv_series lcdv_series_s1d15206 = {
    .id = "s1d15206",
    .title = "Epson S1D15206 series",
    .datasheet = EPSON_MANUAL("4, S1D15206 Series"),
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
