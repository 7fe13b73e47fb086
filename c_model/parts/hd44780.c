#include "c_model/ac/tables.h"
#include "c_model/character/family.h"

static const lcdv_character_traits traits = {
    .columns = 16,
    .rows = 2,
    .rom_rows = 10,
    .grades = {{.vdd_min_mv = 4500,
                .typical_hz = 270000,
                .slowest_hz = 190000,
                .power_on_wait = 15 * LCDV_MS,
                .reset_time_is_printed = true},
               {.vdd_min_mv = 2700,
                .typical_hz = 270000,
                .slowest_hz = 190000,
                .power_on_wait = 40 * LCDV_MS}},
    .data_busy = 37 * LCDV_US,
    .reset_time = 10 * LCDV_MS,
    .start_up_waits = {4100 * LCDV_US, 100 * LCDV_US},
    .address_lag_half_clocks = 3,
    .has_tall_font = true,
    .format_is_fixed = true,
};

static const lcdv_part parts[] = {{
    .id = "hd44780",
    .aliases = (const char *const[]){"hd44780u", NULL},
    .summary = "character controller, 80 characters, ROM A00",
    .family = &lcdv_character_family,
    .traits = &traits,
    .geometry = {.segments = 40, .commons = 16, .columns = 80, .lines = 16, .duty = 16},
    .commands = lcdv_hd44780_commands,
    .command_count = LCDV_CHARACTER_COMMAND_COUNT,
    .buses = LCDV_ON_6800 | LCDV_ON_6800_4BIT,
    .ac = &lcdv_ac_hd44780,
    .vdd_min_mv = 2700,
    .vdd_max_mv = 5500,
    .reset = LCDV_RESET_NONE,
    .has_status = true,
}};

const lcdv_series lcdv_series_hd44780 = {
    .id = "hd44780",
    .title = "Hitachi HD44780U",
    .datasheet = "Hitachi, HD44780U (LCD-II), ADE-207-272(Z), Rev. 0.0",
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred =
        (const char *const[]){
            "Clear display has no printed execution time. It takes the 1.52 ms of return home.",
            "The power-on reset is printed as 10 ms for a 5 V supply. Below 4.5 V it is taken to "
            "last at least as long, and the 40 ms of initialisation by instruction is asked for.",
            "The text of ROM A00 comes from third-party tables, since Hitachi's is a drawing. The "
            "5x10 glyphs are taken to be E0h to FFh.",
            LCDV_CHARACTER_INFERRED, NULL},
    .not_modelled =
        (const char *const[]){
            "The lag of the address counter behind the busy flag (tADD). A simulated status read "
            "gives the new address at once; a captured one is not compared during the lag.",
            "The rise time of the supply: the power-on reset always works.",
            "ROM A02, and extension drivers: the glass may be as wide as the DDRAM.",
            LCDV_CHARACTER_NOT_MODELLED, NULL},
};
