#include "c_model/ac/tables.h"
#include "c_model/raster/family.h"

static const lcdv_part parts[] = {{
    .id = "s1d15700",
    .aliases = (const char *const[]){"sed1570", NULL},
    .summary = "raster column driver with a frame store and self-refresh",
    .family = &lcdv_raster_family,
    .geometry = {.segments = LCDV_RASTER_OUTPUTS,
                 .columns = LCDV_RASTER_OUTPUTS,
                 .lines = LCDV_RASTER_MOST_LINES,
                 .duty = LCDV_RASTER_MOST_LINES},
    .commands = lcdv_raster_pulses,
    .command_count = LCDV_RASTER_PULSE_KINDS,
    .buses = LCDV_ON_STREAM,
    .ac = &lcdv_ac_s1d15700,
    .vdd_min_mv = 2700,
    .vdd_max_mv = 5500,
    .reset = LCDV_RESET_NONE,
}};

const lcdv_series lcdv_series_s1d15700 = {
    .id = "s1d15700",
    .title = "Epson S1D15700 series",
    .datasheet = "Epson, S1D15000 Series Technical Manual, chapter 9, S1D15700 Series",
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred =
        (const char *const[]){
            "The line that an LP pulse with YD high stores is row 0. The timing diagrams are "
            "drawings.",
            "LP acts on its falling edge. The pin table once says leading; every other passage "
            "says trailing.",
            "tLD runs to the rise of LP, tLH and tSUE to the fall of XSCL, and tDF is measured "
            "from the fall of LP.",
            "A chip that has its 20 nibbles ignores further clocks until LP.",
            "A line of fewer clocks leaves its row undefined, and lines past the 200th are not "
            "stored.",
            "The row counter and the RAM are undefined at power-on.", NULL},
    .not_modelled =
        (const char *const[]){
            "Whether a row reaches the outputs as it is stored or one frame later: the picture is "
            "the RAM, as many rows high as the host scans.",
            "DOFF and SHL between LP pulses: both count as LP falls.",
            "The enable output, and chains of more than two chips. To check a later chip, give "
            "its enable input as EIO.",
            "A scan that stops, since no longest line or frame time is printed.",
            "The output levels, the LCD supply and the order in which it is switched.", NULL},
};
