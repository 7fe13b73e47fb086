// A user's own character ROM. docs/character-modules.md describes the two formats.
#ifndef BENCH_PARTS_ROM_FILE_H
#define BENCH_PARTS_ROM_FILE_H

#include "c_model/model.h"
#include "vcd/io/failure.h"

// A `.bin` file is an image of all 256 glyphs. Any other is text, and the codes that it leaves out
// keep their built-in glyphs.
bool rom_read(const char *path, lcdv_rom *rom, failure *why);

#endif
