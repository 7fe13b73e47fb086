#include "c_model/ac/tables.h"
#include "c_model/character/family.h"

static const lcdv_character_traits traits = {
    .columns = 24,
    .rows = 2,
    .rom_rows = 7,
    .grades = {{.vdd_min_mv = 4500, .typical_hz = 270000, .slowest_hz = 190000},
               {.vdd_min_mv = 2400, .typical_hz = 240000, .slowest_hz = 160000}},
    .data_busy = 43 * LCDV_US,
    .ready_margin_half_clocks = 1,
    .starts_with_two_lines = true,
    .cgram_read_upsets_shift = true,
};

static const lcdv_part parts[] = {{
    .id = "s6a0071",
    .summary = "character controller, 24 characters by 2 lines",
    .family = &lcdv_character_family,
    .traits = &traits,
    .geometry = {.segments = 60, .commons = 32, .columns = 80, .lines = 32, .duty = 32},
    .commands = lcdv_s6a0071_commands,
    .command_count = LCDV_CHARACTER_COMMAND_COUNT,
    .buses = LCDV_ON_6800 | LCDV_ON_6800_4BIT,
    .ac = &lcdv_ac_s6a0071,
    .vdd_min_mv = 2400,
    .vdd_max_mv = 5500,
    .reset = LCDV_RESET_NONE,
    .has_status = true,
}};

const lcdv_series lcdv_series_s6a0071 = {
    .id = "s6a0071",
    .title = "Samsung S6A0071",
    .datasheet = "Samsung, S6A0071 32 COM / 60 SEG Driver & Controller for STN LCD, Ver. 0.1",
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred =
        (const char *const[]){
            "Execution times are printed for 270 kHz, and are taken to scale with the oscillator.",
            "The power-on reset has no printed duration. It is taken to last as long as the clear "
            "display that it runs.",
            "The opcodes follow the instruction descriptions, where the instruction table has a "
            "zero too many. One-line DDRAM ends at 4Fh, as under Set DDRAM Address.",
            "Clear display undoes a display shift, since it brings the cursor to the left edge.",
            "The wait of \"1/2 fosc\" after the busy flag falls is half an oscillator period.",
            "The font is a mask option, and its table is a drawing. The characters are taken to "
            "be those of the HD44780's ROM A00, cut to 7 rows.",
            LCDV_CHARACTER_INFERRED, NULL},
    .not_modelled =
        (const char *const[]){
            "The waits of initialisation by instruction, which are drawings.",
            "Which SEG and COM outputs reach which dot: the dot grid is the glass, 24 characters "
            "wide unless another is given.",
            "The voltage doubler and the LCD supply.", LCDV_CHARACTER_NOT_MODELLED, NULL},
};
