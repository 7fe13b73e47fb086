// The statements that name the chip and the board, and the board that they come to.
#include "bench/stimulus/parser.h"
#include "vcd/io/units.h"

static bool take_value(parser *self, words *line, const char **value, failure *why) {
  if (self->is_settled) {
    return fail(why, "settings come before the first traffic");
  }
  *value = program_keep(self->out->steps, words_rest(line));
  return **value != '\0' || fail(why, "the value is missing");
}

static bool parse_controller(parser *self, words *line, failure *why) {
  self->settings.chip.part_file = NULL;
  self->part_place = parser_place(self);
  return take_value(self, line, &self->settings.chip.controller, why);
}

static bool parse_part(parser *self, words *line, failure *why) {
  const char *name = "";
  if (!take_value(self, line, &name, why)) {
    return false;
  }
  self->settings.chip.controller = NULL;
  self->settings.chip.part_file = parser_path(self, name);
  self->part_place = parser_place(self);
  return true;
}

static bool parse_bus(parser *self, words *line, failure *why) {
  self->bus_place = parser_place(self);
  return take_value(self, line, &self->settings.chip.bus, why);
}

static bool parse_vdd(parser *self, words *line, failure *why) {
  const char *value = "";
  self->vdd_place = parser_place(self);
  return take_value(self, line, &value, why) &&
         parse_volts(value, &self->settings.chip.vdd_mv, why);
}

// These read exactly as the options of the same name do.
static bool parse_as_option(parser *self, const char *name, words *line, failure *why) {
  const cli_option *option = module_option_group.options;
  while (!lcdv_same_name(option->name, name)) {
    option++;
  }
  const char *value = "";
  self->module_place = parser_place(self);
  return take_value(self, line, &value, why) &&
         option->apply((char *)&self->settings.module + option->offset, value, why);
}

static bool parse_chips(parser *self, words *line, failure *why) {
  return parse_as_option(self, "chips", line, why);
}

static bool parse_panel(parser *self, words *line, failure *why) {
  return parse_as_option(self, "panel", line, why);
}

static bool parse_mirror(parser *self, words *line, failure *why) {
  return parse_as_option(self, "mirror", line, why);
}

static bool parse_chars(parser *self, words *line, failure *why) {
  return parse_as_option(self, "chars", line, why);
}

static bool parse_oscillator(parser *self, words *line, failure *why) {
  return parse_as_option(self, "oscillator", line, why);
}

static bool parse_rom(parser *self, words *line, failure *why) {
  if (!parse_as_option(self, "rom", line, why)) {
    return false;
  }
  self->settings.module.rom_file = parser_path(self, self->settings.module.rom_file);
  return true;
}

const statement setting_statements[] = {
    {"controller", parse_controller},
    {"part", parse_part},
    {"bus", parse_bus},
    {"vdd", parse_vdd},
    {"chips", parse_chips},
    {"panel", parse_panel},
    {"mirror", parse_mirror},
    {"chars", parse_chars},
    {"oscillator", parse_oscillator},
    {"rom", parse_rom},
    {NULL, NULL},
};

// A fault in an overriding option has no place in the file.
static void override_chip(parser *self) {
  const chip_options *given = &self->overrides->chip;
  chip_options *chip = &self->settings.chip;
  if (given->controller != NULL || given->part_file != NULL) {
    chip->controller = given->controller;
    chip->part_file = given->part_file;
    self->part_place.file = NULL;
  }
  if (given->bus != NULL) {
    chip->bus = given->bus;
    self->bus_place.file = NULL;
  }
  if (given->vdd_mv != 0) {
    chip->vdd_mv = given->vdd_mv;
    self->vdd_place.file = NULL;
  }
}

static void override_module(module_options *module, const module_options *given) {
  lcdv_glass *glass = &module->glass;
  if (given->glass.width != 0) {
    glass->x = given->glass.x;
    glass->y = given->glass.y;
    glass->width = given->glass.width;
    glass->height = given->glass.height;
  }
  if (given->glass.mirror_x || given->glass.mirror_y) {
    glass->mirror_x = given->glass.mirror_x;
    glass->mirror_y = given->glass.mirror_y;
  }
  if (given->glass.columns != 0) {
    glass->columns = given->glass.columns;
    glass->rows = given->glass.rows;
  }
  module->chips = given->chips != 0 ? given->chips : module->chips;
  module->oscillator_hz = given->oscillator_hz != 0 ? given->oscillator_hz : module->oscillator_hz;
  module->rom_file = given->rom_file != NULL ? given->rom_file : module->rom_file;
}

bool parser_settle(parser *self, failure *why) {
  if (self->is_settled) {
    return true;
  }
  override_chip(self);
  override_module(&self->settings.module, &self->overrides->module);
  const chip_options *chip = &self->settings.chip;
  const lcdv_part *part = self->overrides->part;
  if (part == NULL && chip->controller == NULL && chip->part_file == NULL) {
    return fail(why, "no chip is named: put 'controller PART' first, or give --controller");
  }
  part = part != NULL ? part : choose_part(chip, why);
  if (part == NULL) {
    return parser_blame(self, self->part_place, why);
  }
  lcdv_bus bus = default_bus(part);
  if (chip->bus != NULL && !choose_bus(part, chip->bus, &bus, why)) {
    return parser_blame(self, self->bus_place, why);
  }
  lcdv_board *board = &self->out->board;
  if (!choose_timing(part, bus, chip->vdd_mv, &board->timing, why)) {
    return parser_blame(self, self->vdd_place, why);
  }
  if (!choose_board(part, bus, chip->vdd_mv, &self->settings.module, board, why)) {
    return parser_blame(self, self->module_place, why);
  }
  self->is_settled = true;
  return true;
}
