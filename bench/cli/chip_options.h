// The options that say which chip is on which board, and the board that they add up to.
#ifndef BENCH_CLI_CHIP_OPTIONS_H
#define BENCH_CLI_CHIP_OPTIONS_H

#include "bench/cli/command.h"
#include "c_model/model.h"

// NULL or 0 where the option was not given.
typedef struct {
  const char *controller;
  const char *part_file;
  const char *bus;
  int vdd_mv;
} chip_options;

typedef struct {
  int chips;
  lcdv_glass glass;
  uint64_t oscillator_hz;
  const char *rom_file;
} module_options;

extern const cli_group chip_option_group;   // --controller --part --bus --vdd
extern const cli_group module_option_group; // --chips --panel --mirror --chars --oscillator --rom

// The part of --part or --controller. An unknown name fails with the nearest ones.
const lcdv_part *choose_part(const chip_options *options, failure *why);
// Fails with the buses that the part has.
bool choose_bus(const lcdv_part *part, const char *name, lcdv_bus *bus, failure *why);
// The first bus that the part lists.
lcdv_bus default_bus(const lcdv_part *part);
// Fails with the supplies that the part allows. `vdd_mv` 0 takes the slowest grade.
bool choose_timing(const lcdv_part *part, lcdv_bus bus, int vdd_mv, lcdv_timing *timing,
                   failure *why);

// The whole board, with time 0 as power-on. `module` may be NULL. Parts and ROMs read from files
// last until the program ends.
bool choose_board(const lcdv_part *part, lcdv_bus bus, int vdd_mv, const module_options *module,
                  lcdv_board *board, failure *why);

#endif
