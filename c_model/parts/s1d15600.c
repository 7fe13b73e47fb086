// Epson S1D15600 series (SED1560): one-byte commands, one of which decides which pins are commons.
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
    {0xFE, 0xA8, 0, "duty select", lcdv_page_select_duty},
    {0xFE, 0xAA, 0, "duty + 1", lcdv_page_icon_line},
    {0xF0, 0x30, 0, "n-line inversion", lcdv_page_n_line},
    {0xFF, 0x20, 0, "n-line inversion off", lcdv_page_n_line_off},
    {0xFF, 0xE0, 0, "read-modify-write", lcdv_page_begin_modify},
    {0xFF, 0xEE, 0, "end", lcdv_page_end_modify},
    {0xFF, 0xE2, 0, "reset", lcdv_page_reset, LCDV_FOR_RESET},
    {0xF0, 0xC0, 0, "output status", lcdv_page_output_status, LCDV_FOR_COMMON_ORDER},
    {0xFE, 0x24, 0, "LCD supply on/off", lcdv_page_supply},
    {0xFF, 0xED, 0, "supply start-up complete", lcdv_page_supply_started},
    {0xE0, 0x80, 0, "electronic volume", lcdv_page_volume},
};

// The pins of the S1D15602 are fixed, so it lacks the first two items.
static const page_reset_item resets[] = {
    {PAGE_ANY_RESET, PAGE_OUTPUT_CASE, 0},
    {PAGE_ANY_RESET, PAGE_COMMONS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_PIN_ONLY, PAGE_INVERSE, 0},
    {PAGE_PIN_ONLY, PAGE_N_LINE_ON, 0},
    {PAGE_PIN_ONLY, PAGE_DUTY, PAGE_FULL_DUTY},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_MODIFY, 0},
    {PAGE_PIN_ONLY, PAGE_POWER, 0},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_PIN_ONLY, PAGE_ICON_LINE, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_ANY_RESET, PAGE_N_LINE, 15},
    {PAGE_ANY_RESET, PAGE_VOLUME, 0},
    {PAGE_LIST_END},
};

// By the low bits of the output status command: cases 6, 5, 4, 3, 2, 1, 6 and 6.
enum { NONE = PAGE_NO_COMMONS, OTHER = PAGE_OTHER_PARTS_CASE };
static const int cases_of_64[8] = {NONE, OTHER, OTHER, OTHER, 32, 0, NONE, NONE};
static const int cases_of_32[8] = {NONE, 16, 0, 32, OTHER, OTHER, NONE, NONE};

#define TRAITS(list, cases, lines_at_a8)                                                           \
  (&(const page_traits){.resets = (list),                                                          \
                        .column_end = PAGE_END_RUNS_PAST,                                          \
                        .output_cases = (cases),                                                   \
                        .short_duty = (lines_at_a8),                                               \
                        .supply = {.listed_power = PAGE_USUAL_POWER,                               \
                                   .may_follow_display_on = true,                                  \
                                   .volume_is_optional = true,                                     \
                                   .external_in_modules = true,                                    \
                                   .forbids_n_line = true}})

#define SERIES                                                                                     \
  .buses = PAGE_PARALLEL_AND_SPI, .ac = &lcdv_ac_s1d15600, .vdd_min_mv = 2400, .vdd_max_mv = 6000, \
  .reset = LCDV_RESET_LOW, .has_cs = true, .has_cs2 = true, .has_status = true,                    \
  PAGE_COMMANDS(commands)

static const lcdv_part parts[] = {
    {.id = "s1d15600",
     .aliases = PAGE_LIST("sed1560"),
     .summary = "102 x 64 and icons",
     .geometry =
         {.segments = 102, .commons = 65, .columns = 166, .lines = 64, .duty = 64, .icon = true},
     .traits = TRAITS(resets, cases_of_64, 48),
     SERIES},
    {.id = "s1d15601",
     .aliases = PAGE_LIST("sed1561"),
     .summary = "134 x 32 and icons",
     .geometry =
         {.segments = 134, .commons = 33, .columns = 166, .lines = 64, .duty = 32, .icon = true},
     .traits = TRAITS(resets, cases_of_32, 24),
     SERIES},
    {.id = "s1d15602",
     .aliases = PAGE_LIST("sed1562"),
     .summary = "150 x 16 and icons",
     .geometry =
         {.segments = 150, .commons = 17, .columns = 166, .lines = 64, .duty = 16, .icon = true},
     .traits = TRAITS(resets + 2, NULL, 0),
     SERIES},
};

static const char *const inferred[] = {
    NOTE_RAM_MAP,
    NOTE_ICON_LINE,
    NOTE_RUNS_PAST,
    "The dot grid numbers the commons as the output status table does with D3 = 0. D3 = 1 mirrors "
    "all 64 or 32 of them, at either duty.",
    "In case 6 a lone chip has no commons and shows nothing. In a module it shows 166 segments, "
    "and a part file with no commons stands for an external common driver.",
    "The reset command also clears the output status and the volume, as the reset section says; "
    "the command's description leaves them out.",
    "RES switches all points and duty + 1 off, though the reset list does not name them.",
    "The volume has five bits; one sentence says four.",
    "Code 30 means no n-line inversion.",
    NOTE_STATE_POWER_SAVE,
    NOTE_LONE_END,
    NOTE_NO_BUSY_TIME,
    NULL,
};

static const char *const not_modelled[] = {
    NOTE_LCD_SIDE,
    NOTE_EXTERNAL_RESISTORS,
    "The length of the wait between 25 and ED, which depends on the board's capacitors, and the "
    "commands to avoid during it.",
    "The order of commands on the way into and out of power save.",
    "Whether the chips of a module have been given the same duty.",
    NOTE_POWER_DOWN,
    NULL,
};

const lcdv_series lcdv_series_s1d15600 = {
    .id = "s1d15600",
    .title = "Epson S1D15600, S1D15601 and S1D15602",
    .datasheet = EPSON_MANUAL("7, S1D15600/601/602 Series"),
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
