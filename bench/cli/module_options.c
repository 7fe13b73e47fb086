// The options that describe the module around the chip, and their check against the part.
#include <stdlib.h>
#include <string.h>

#include "bench/cli/chip_options.h"
#include "bench/parts/rom_file.h"
#include "c_model/display.h"
#include "vcd/io/units.h"

// Reads numbers joined as `joints` says: "x++" takes 128x64+4+0. Returns how many it read, or 0.
static size_t read_numbers(const char *text, const char *joints, int numbers[]) {
  for (size_t count = 0;; count++) {
    text += strspn(text, " \t");
    size_t digits = strspn(text, "0123456789");
    if (digits == 0 || digits > 6) {
      return 0;
    }
    numbers[count] = (int)strtol(text, NULL, 10);
    text += digits + strspn(text + digits, " \t");
    if (*text == '\0') {
      return count + 1;
    }
    if (joints[count] == '\0' || (*text == 'X' ? 'x' : *text) != joints[count]) {
      return 0;
    }
    text++;
  }
}

static bool apply_panel(void *field, const char *text, failure *why) {
  int numbers[4] = {0};
  size_t count = read_numbers(text, "x++", numbers);
  if (count != 2 && count != 4) {
    return fail(why, "'%.60s' is not WxH+X+Y, as in 128x64+4+0", text);
  }
  if (numbers[0] < 1 || numbers[0] > LCDV_PICTURE_MAX_WIDTH || numbers[1] < 1 ||
      numbers[1] > LCDV_PICTURE_MAX_HEIGHT) {
    return fail(why, "a panel has from 1x1 to %dx%d dots", LCDV_PICTURE_MAX_WIDTH,
                LCDV_PICTURE_MAX_HEIGHT);
  }
  lcdv_glass *glass = field;
  glass->width = numbers[0];
  glass->height = numbers[1];
  glass->x = numbers[2];
  glass->y = numbers[3];
  return true;
}

static bool apply_mirror(void *field, const char *text, failure *why) {
  lcdv_glass *glass = field;
  bool both = lcdv_same_name(text, "xy") || lcdv_same_name(text, "yx");
  glass->mirror_x = both || lcdv_same_name(text, "x");
  glass->mirror_y = both || lcdv_same_name(text, "y");
  return glass->mirror_x || glass->mirror_y || fail(why, "'%.60s' is not x, y or xy", text);
}

static bool apply_chars(void *field, const char *text, failure *why) {
  int numbers[2];
  if (read_numbers(text, "x", numbers) != 2 || numbers[0] < 1 || numbers[1] < 1) {
    return fail(why, "'%.60s' is not COLSxROWS, as in 16x2", text);
  }
  lcdv_glass *glass = field;
  glass->columns = numbers[0];
  glass->rows = numbers[1];
  return true;
}

static bool apply_chips(void *field, const char *text, failure *why) {
  int64_t count;
  if (!parse_integer(text, 1, 2, &count, why)) {
    return false;
  }
  *(int *)field = (int)count;
  return true;
}

static const cli_option module_option_list[] = {
    {"chips", "N", "2 for a module of two chips with separate selects or enables", apply_chips,
     offsetof(module_options, chips)},
    {"panel", "WxH+X+Y", "the window of the dot grid that the glass covers", apply_panel,
     offsetof(module_options, glass)},
    {"mirror", "x|y|xy", "how the glass is flipped", apply_mirror, offsetof(module_options, glass)},
    {"chars", "COLSxROWS", "the glass of a character part", apply_chars,
     offsetof(module_options, glass)},
    {"oscillator", "FREQ", "a character module's own oscillator, which sets its busy times",
     cli_frequency, offsetof(module_options, oscillator_hz)},
    {"rom", "FILE", "a character ROM in place of the built-in glyphs", cli_text,
     offsetof(module_options, rom_file)},
};

const cli_group module_option_group = {"Module", module_option_list,
                                       LCDV_COUNT(module_option_list)};

static bool check_character_options(const lcdv_board *board, const module_options *module,
                                    failure *why) {
  const lcdv_part *part = board->part;
  const lcdv_glass *glass = &module->glass;
  if (part->family->text == NULL) {
    const char *option = glass->columns != 0          ? "chars"
                         : module->oscillator_hz != 0 ? "oscillator"
                         : module->rom_file != NULL   ? "rom"
                                                      : NULL;
    return option == NULL ||
           fail(why, "'%s' is for character parts, and %s is a graphic part", option, part->id);
  }
  enum { CELLS_OF_A_CHIP = 80 };
  if (glass->rows > LCDV_MAX_TEXT_LINES ||
      glass->columns > CELLS_OF_A_CHIP / (glass->rows > board->chips ? 2 : 1) ||
      glass->columns * glass->rows > CELLS_OF_A_CHIP * board->chips) {
    return fail(why, "a %dx%d glass is too large: a chip shows %d characters in up to %d rows%s",
                glass->columns, glass->rows, CELLS_OF_A_CHIP, LCDV_MAX_TEXT_LINES,
                board->chips == 1 ? ", and a 40x4 module needs --chips 2" : "");
  }
  if (module->oscillator_hz != 0 &&
      (module->oscillator_hz < 1000 || module->oscillator_hz > 100000000)) {
    return fail(why, "an oscillator of %s is outside 1 kHz to 100 MHz",
                lcdv_frequency_text((double)module->oscillator_hz).text);
  }
  return true;
}

// A window that lies wholly outside the dot grid would be blank whatever the traffic.
static bool check_panel(const lcdv_board *board, failure *why) {
  const lcdv_glass *glass = &board->glass;
  if (glass->width == 0) {
    return true;
  }
  lcdv_display *display = allocated(lcdv_display_new(&(lcdv_display_setup){.board = *board}));
  lcdv_picture *grid = allocate(sizeof *grid);
  lcdv_display_grid(display, grid);
  bool overlaps =
      (glass->x < grid->width && glass->y < grid->height) ||
      fail(why, "the panel %dx%d+%d+%d lies outside the %dx%d dot grid of %s", glass->width,
           glass->height, glass->x, glass->y, grid->width, grid->height, board->part->id);
  free(grid);
  lcdv_display_free(display);
  return overlaps;
}

static const lcdv_rom *load_rom(const char *path, failure *why) {
  // A list keeps every ROM reachable for as long as a board may point to it.
  static struct loaded_rom {
    lcdv_rom rom;
    struct loaded_rom *next;
  } * loaded;
  struct loaded_rom *entry = allocate(sizeof *entry);
  entry->next = loaded;
  loaded = entry;
  return rom_read(path, &entry->rom, why) ? &entry->rom : NULL;
}

bool choose_board(const lcdv_part *part, lcdv_bus bus, int vdd_mv, const module_options *module,
                  lcdv_board *board, failure *why) {
  *board = (lcdv_board){.part = part, .bus = bus, .chips = 1};
  if (!choose_timing(part, bus, vdd_mv, &board->timing, why)) {
    return false;
  }
  if (module == NULL) {
    return true;
  }
  board->chips = module->chips == 2 ? 2 : 1;
  board->glass = module->glass;
  board->oscillator_hz = (uint32_t)module->oscillator_hz;
  // Stream chips are chained by their enable pins, and need no select.
  if (board->chips == 2 && bus != LCDV_BUS_STREAM &&
      !(lcdv_part_pins(part, bus, 2) & (LCDV_CS_B | LCDV_E_B))) {
    return fail(why, "%s has no select or enable on the %s bus by which to tell two chips apart",
                part->id, lcdv_bus_name(bus));
  }
  if (!check_character_options(board, module, why) || !check_panel(board, why)) {
    return false;
  }
  if (module->rom_file != NULL) {
    board->rom = load_rom(module->rom_file, why);
    return board->rom != NULL;
  }
  return true;
}
