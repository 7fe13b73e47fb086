// Samsung S6B0728: 128 lines with a partial duty, and a three-wire bus with a length command.
#include "c_model/page/series.h"

static const lcdv_command commands[] = {
    {0xF0, 0xB0, 0, "page address", lcdv_page_set_page, LCDV_FOR_PAGE},
    {0xF0, 0x10, 0, "column address high", lcdv_page_set_column_high, LCDV_FOR_COLUMN_HIGH},
    {0xF0, 0x00, 0, "column address low", lcdv_page_set_column_low, LCDV_FOR_COLUMN_LOW},
    {0xFF, 0xE0, 0, "set modify-read", lcdv_page_begin_modify},
    {0xFF, 0xEE, 0, "reset modify-read", lcdv_page_end_modify},
    {0xFE, 0xAE, 0, "display on/off", lcdv_page_display, LCDV_FOR_DISPLAY_ON},
    {0xFC, 0x40, 1, "initial display line", lcdv_page_start_line, LCDV_FOR_START_LINE},
    {0xFC, 0x44, 1, "initial COM0", lcdv_page_first_common},
    {0xFC, 0x48, 1, "partial display duty", lcdv_page_partial_duty},
    {0xFC, 0x4C, 1, "n-line inversion", lcdv_page_n_line},
    {0xFF, 0xE4, 0, "n-line inversion off", lcdv_page_n_line_off},
    {0xFE, 0xA6, 0, "reverse display on/off", lcdv_page_inverse, LCDV_FOR_INVERSE},
    {0xFE, 0xA4, 0, "entire display on/off", lcdv_page_all_on},
    {0xF8, 0x28, 0, "power control", lcdv_page_power},
    {0xFC, 0x60, 0, "DC-DC step-up 3 to 6", lcdv_page_booster},
    {0xFF, 0x64, 0, "DC-DC step-up 7", lcdv_page_booster},
    {0xF8, 0x20, 0, "resistor ratio", lcdv_page_ratio},
    {0xFF, 0x81, 1, "electronic volume", lcdv_page_volume},
    {0xF8, 0x50, 0, "LCD bias", lcdv_page_bias},
    {0xF0, 0xC0, 0, "SHL select", lcdv_page_common_order, LCDV_FOR_COMMON_ORDER},
    {0xFE, 0xA0, 0, "ADC select", lcdv_page_segment_order, LCDV_FOR_SEGMENT_ORDER},
    {0xFF, 0xAB, 0, "oscillator on", lcdv_page_oscillator_on},
    {0xFF, 0xA9, 0, "power save", lcdv_page_power_save},
    {0xFF, 0xE1, 0, "power save release", lcdv_page_leave_power_save},
    {0xFF, 0x70, 1, "display data length", lcdv_page_data_length, LCDV_FOR_DATA_LENGTH},
    {0xFF, 0xE2, 0, "reset", lcdv_page_reset, LCDV_FOR_RESET},
    {0xFF, 0xE3, 0, "NOP", lcdv_page_nothing},
    {0xF0, 0xF0, 0, "test", lcdv_page_test, LCDV_FOR_TEST},
};

static const page_reset_item resets[] = {
    {PAGE_ANY_RESET, PAGE_PAGE, 0},
    {PAGE_ANY_RESET, PAGE_COLUMN, 0},
    {PAGE_ANY_RESET, PAGE_MODIFY, 0},
    {PAGE_PIN_ONLY, PAGE_DISPLAY_ON, 0},
    {PAGE_ANY_RESET, PAGE_START_LINE, 0},
    {PAGE_PIN_ONLY, PAGE_FIRST_COMMON, 0},
    {PAGE_PIN_ONLY, PAGE_DUTY, PAGE_FULL_DUTY},
    {PAGE_PIN_ONLY, PAGE_INVERSE, 0},
    {PAGE_PIN_ONLY, PAGE_N_LINE, 0},
    {PAGE_PIN_ONLY, PAGE_N_LINE_ON, 0},
    {PAGE_PIN_ONLY, PAGE_ALL_ON, 0},
    {PAGE_PIN_ONLY, PAGE_POWER, 0},
    {PAGE_PIN_ONLY, PAGE_BOOSTER, 0},
    {PAGE_ANY_RESET, PAGE_RATIO, 0},
    {PAGE_ANY_RESET, PAGE_VOLUME, 0x20},
    {PAGE_PIN_ONLY, PAGE_BIAS, 7},
    {PAGE_PIN_ONLY, PAGE_COMMONS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_SEGMENTS_REVERSED, 0},
    {PAGE_PIN_ONLY, PAGE_OSCILLATOR, 0},
    {PAGE_PIN_ONLY, PAGE_POWER_SAVE, PAGE_AWAKE},
    {PAGE_LIST_END},
};

// Equations 6-1 and 6-2, and tables 13 and 14.
static const page_regulator regulator = {.ratio_percent = {260, 340, 420, 500, 580, 660, 740, 830},
                                         .reference_mv = 2000,
                                         .divisor = 200,
                                         .highest_volume = 63};

static const page_traits traits = {
    .resets = resets,
    .column_end = PAGE_END_RUNS_PAST,
    .wake_up = PAGE_WAKES_ON_COMMAND,
    .least_duty = 16,
    .set_while_off = PAGE_BIT(PAGE_DUTY),
    .modify_allows_column_set = true,
    .supply = {.regulator = &regulator,
               .rated_mv = 15000,
               .listed_power = PAGE_USUAL_POWER,
               .booster_to_regulator = 50 * LCDV_MS,
               .regulator_to_follower = 1 * LCDV_MS},
};

static const lcdv_part parts[] = {
    {.id = "s6b0728",
     .summary = "132 x 128, with partial duty",
     .geometry = {.segments = 132, .commons = 128, .columns = 132, .lines = 128, .duty = 128},
     .traits = &traits,
     .buses = PAGE_PARALLEL_AND_SPI | LCDV_ON_SPI3,
     .ac = &lcdv_ac_s6b0728,
     .vdd_min_mv = 2400,
     .vdd_max_mv = 3600,
     .reset = LCDV_RESET_LOW,
     .has_cs = true,
     .has_cs2 = true,
     .has_status = true,
     PAGE_COMMANDS(commands)},
};

static const char *const inferred[] = {
    "The length command is 70, as in the instruction table, and takes a second byte. Figure 8 "
    "shows FC, which is a test code. On the other buses it does nothing.",
    NOTE_RUNS_PAST,
    "The reset command keeps the common direction, as the reset list says; the command's "
    "description has it cleared.",
    "Reversed commons mirror all 128, whatever the duty and the first common. Lines of a window "
    "that runs past COM127 are undefined.",
    NOTE_IDLE_COMMONS,
    "The start-up flow waits 50 ms from booster to regulator, and 1 ms from regulator to follower.",
    NOTE_LONE_END,
    NOTE_NO_BUSY_TIME,
    NULL,
};

static const char *const not_modelled[] = {
    "The LCD side: clocks, frame signals and bias levels.",
    NOTE_TYPICAL_VOLTS,
    NOTE_TEST_MODE,
    "The advice to rewrite RAM after ADC select: the picture mirrors at once.",
    "Of the flow for changing the duty, all but switching the display off first.",
    NOTE_POWER_DOWN,
    NULL,
};

const lcdv_series lcdv_series_s6b0728 = {
    .id = "s6b0728",
    .title = "Samsung S6B0728",
    .datasheet = "Samsung Electronics, S6B0728 preliminary specification, version 0.4",
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred = inferred,
    .not_modelled = not_modelled,
};
