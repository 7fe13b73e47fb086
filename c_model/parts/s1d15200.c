// Epson S1D15200 series (SED1520): one-byte commands, and a RES pin that also picks the bus.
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
    {PAGE_PIN_ONLY, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_PAGE, 3},
    {PAGE_PIN_ONLY, PAGE_DUTY, PAGE_FULL_DUTY},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_MODIFY, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_LIST_END},
};

#define TRAITS(lines_at_a8)                                                                        \
  (&(const page_traits){                                                                           \
      .resets = resets, .column_end = PAGE_END_RUNS_PAST, .short_duty = (lines_at_a8)})

#define SERIES                                                                                     \
  .buses = PAGE_PARALLEL, .ac = &lcdv_ac_s1d15200, .vdd_min_mv = 2400, .vdd_max_mv = 7000,         \
  .reset = LCDV_RESET_PICKS_BUS, .has_cs = true, .has_status = true, PAGE_COMMANDS(commands)

static const lcdv_part parts[] = {
    {.id = "s1d15200",
     .aliases = PAGE_LIST("sed1520"),
     .summary = "61 x 16; two chips make 122 x 32",
     .geometry = {.segments = 61, .commons = 16, .columns = 80, .lines = 32, .duty = 32},
     .traits = TRAITS(16),
     SERIES},
    {.id = "s1d15201",
     .aliases = PAGE_LIST("sed1521"),
     .summary = "80 segments, no commons",
     .geometry = {.segments = 80, .commons = 0, .columns = 80, .lines = 32, .duty = 32},
     .traits = TRAITS(0),
     SERIES},
    {.id = "s1d15202",
     .aliases = PAGE_LIST("sed1522"),
     .summary = "69 x 8; two chips make 138 x 16",
     .geometry = {.segments = 69, .commons = 8, .columns = 80, .lines = 32, .duty = 16},
     .traits = TRAITS(8),
     SERIES},
};

static const char *const inferred[] = {
    NOTE_RAM_MAP,
    NOTE_RUNS_PAST,
    NOTE_STATUS_ADC,
    "The reset command sets only the start line and the page, as its description says; the list in "
    "the reset circuit's section breaks off.",
    "Static drive lights every dot.",
    NOTE_STATE_POWER_SAVE,
    "The read latch is undefined after a write, as after an address set.",
    NOTE_LONE_END,
    NOTE_IDLE_COMMONS,
    "The S1D15201 shows all 32 lines: its duty comes from outside, and duty select changes "
    "nothing.",
    NOTE_NO_BUSY_TIME,
    NULL,
};

static const char *const not_modelled[] = {
    NOTE_LCD_SIDE,
    "The variants with an oscillator have no CS pin. Leave cs unwired for them, and it rests "
    "selected.",
    "Whether the chips of a module have been given the same duty.",
    NULL,
};

const lcdv_series lcdv_series_s1d15200 = {
    .id = "s1d15200",
    .title = "Epson S1D15200 series",
    .datasheet = EPSON_MANUAL("2, S1D15200 Series"),
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
