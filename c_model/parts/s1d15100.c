#include "c_model/ac/tables.h"
#include "c_model/segment/family.h"

static const lcdv_part parts[] = {{
    .id = "s1d15100",
    .aliases = (const char *const[]){"sed1510", NULL},
    .summary = "segment driver, 1/4 duty; C/D high is a command",
    .family = &lcdv_segment_family,
    .geometry = {.segments = LCDV_SEGMENT_ADDRESSES,
                 .commons = LCDV_SEGMENT_COMMONS,
                 .columns = LCDV_SEGMENT_ADDRESSES,
                 .lines = LCDV_SEGMENT_COMMONS,
                 .duty = LCDV_SEGMENT_COMMONS},
    .commands = lcdv_segment_commands,
    .command_count = LCDV_SEGMENT_COMMAND_COUNT,
    .buses = LCDV_ON_SPI,
    .ac = &lcdv_ac_s1d15100,
    .vdd_min_mv = 900,
    .vdd_max_mv = 6000,
    .reset = LCDV_RESET_NONE,
    .has_cs = true,
    .command_is_high = true,
}};

const lcdv_series lcdv_series_s1d15100 = {
    .id = "s1d15100",
    .title = "Epson S1D15100 series",
    .datasheet = "Epson, S1D15000 Series Technical Manual, chapter 1, S1D15100 Series",
    .parts = parts,
    .part_count = LCDV_COUNT(parts),
    .inferred =
        (const char *const[]){
            "The codes of Display ON (001xxxxx) and Display Start (011xxxxx) are drawings. They "
            "are taken from the order of the other four commands.",
            "Address n drives SEGn, and bit k of its nibble COMk. The RAM map is a drawing.",
            "Nothing is printed about the state at power-on, nor about what Reset does to the RAM "
            "and the address counter. All are unknown until they are written.",
            "The die has CS and C/D pads, so it is taken to use them as the packaged part does.",
            NULL},
    .not_modelled =
        (const char *const[]){"The oscillator, whose start also clears the bit counter.",
                              "The shapes of the segments: each is one dot of a 32 by 4 grid.",
                              "The LCD supply.", NULL},
};
