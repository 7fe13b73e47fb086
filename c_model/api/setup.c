// From a setup to an open display.
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "c_model/api/handle.h"

struct lcdverify_setup {
  lcdv_board board;
  int vdd_mv;
  bool pins_given;
  uint32_t optional_pins;
  char error[200];
};

enum { CELLS_OF_A_CHIP = 80 };

const char *lcdverify_version(void) {
  return LCDVERIFY_VERSION;
}

const char *lcdverify_part_name(size_t index) {
  const lcdv_part *part = lcdv_part_at(index);
  return part != NULL ? part->id : NULL;
}

static bool is_sound(const lcdverify_setup *setup) {
  return setup != NULL && setup->error[0] == '\0';
}

// Keeps the message unless the condition holds, and returns the condition.
LCDV_PRINTF(3) static bool require(lcdverify_setup *setup, bool holds, const char *format, ...) {
  if (!holds) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(setup->error, sizeof setup->error, format, arguments);
    va_end(arguments);
  }
  return holds;
}

lcdverify_setup *lcdverify_setup_new(const char *part) {
  lcdverify_setup *setup = calloc(1, sizeof *setup);
  if (setup == NULL) {
    return NULL;
  }
  const char *name = part != NULL ? part : "";
  const lcdv_part *found = lcdv_part_named(name);
  if (found == NULL) {
    require(setup, false, "there is no part '%.60s'", name);
    return setup;
  }
  setup->board = (lcdv_board){.part = found, .chips = 1};
  while (!(found->buses >> setup->board.bus & 1)) {
    setup->board.bus++;
  }
  return setup;
}

void lcdverify_setup_free(lcdverify_setup *setup) {
  free(setup);
}

const char *lcdverify_setup_error(const lcdverify_setup *setup) {
  return setup != NULL ? setup->error : "out of memory";
}

void lcdverify_setup_bus(lcdverify_setup *setup, const char *bus) {
  if (is_sound(setup)) {
    lcdv_board *board = &setup->board;
    const char *name = bus != NULL ? bus : "";
    require(setup, lcdv_bus_named(name, &board->bus) && (board->part->buses >> board->bus & 1),
            "%s has no bus '%.60s'", board->part->id, name);
  }
}

void lcdverify_setup_vdd(lcdverify_setup *setup, double volts) {
  if (is_sound(setup)) {
    const lcdv_part *part = setup->board.part;
    setup->vdd_mv = volts > 0 && volts < 1000 ? (int)(volts * 2000 + 1) / 2 : -1;
    require(setup, part->vdd_min_mv <= setup->vdd_mv && setup->vdd_mv <= part->vdd_max_mv,
            "%s does not run at %g V; it takes %s to %s", part->id, volts,
            lcdv_volts_text(part->vdd_min_mv).text, lcdv_volts_text(part->vdd_max_mv).text);
  }
}

void lcdverify_setup_chips(lcdverify_setup *setup, int chips) {
  if (is_sound(setup) &&
      require(setup, chips == 1 || chips == 2, "a module has 1 or 2 chips, not %d", chips)) {
    setup->board.chips = chips;
  }
}

void lcdverify_setup_panel(lcdverify_setup *setup, int width, int height, int x, int y) {
  bool fits = width >= 1 && width <= LCDV_PICTURE_MAX_WIDTH && height >= 1 &&
              height <= LCDV_PICTURE_MAX_HEIGHT && x >= 0 && x < LCDV_PICTURE_MAX_WIDTH && y >= 0 &&
              y < LCDV_PICTURE_MAX_HEIGHT;
  if (is_sound(setup) &&
      require(setup, fits, "there can be no panel %dx%d+%d+%d", width, height, x, y)) {
    lcdv_glass *glass = &setup->board.glass;
    glass->width = width;
    glass->height = height;
    glass->x = x;
    glass->y = y;
  }
}

void lcdverify_setup_mirror(lcdverify_setup *setup, int mirror_x, int mirror_y) {
  if (is_sound(setup)) {
    setup->board.glass.mirror_x = mirror_x != 0;
    setup->board.glass.mirror_y = mirror_y != 0;
  }
}

static bool takes_characters(lcdverify_setup *setup) {
  return is_sound(setup) && require(setup, setup->board.part->family->text != NULL,
                                    "%s is not a character part", setup->board.part->id);
}

void lcdverify_setup_chars(lcdverify_setup *setup, int columns, int rows) {
  bool fits =
      columns >= 1 && columns <= CELLS_OF_A_CHIP && rows >= 1 && rows <= LCDV_MAX_TEXT_LINES;
  if (takes_characters(setup) &&
      require(setup, fits, "there can be no glass of %dx%d characters", columns, rows)) {
    setup->board.glass.columns = columns;
    setup->board.glass.rows = rows;
  }
}

void lcdverify_setup_oscillator(lcdverify_setup *setup, uint32_t hertz) {
  if (takes_characters(setup) &&
      require(setup, hertz >= 1000 && hertz <= 100000000,
              "an oscillator of %s is outside 1 kHz to 100 MHz", lcdv_frequency_text(hertz).text)) {
    setup->board.oscillator_hz = hertz;
  }
}

void lcdverify_setup_optional_pins(lcdverify_setup *setup, uint32_t pins) {
  if (is_sound(setup)) {
    setup->pins_given = true;
    setup->optional_pins = pins;
  }
}

// The checks that depend on more than one setting.
static bool board_is_possible(lcdverify_setup *setup) {
  const lcdv_board *board = &setup->board;
  uint32_t second_chip = lcdv_part_pins(board->part, board->bus, 2) & (LCDV_CS_B | LCDV_E_B);
  return require(setup, board->chips == 1 || second_chip != 0,
                 "%s has no pin on the %s bus by which to tell two chips apart", board->part->id,
                 lcdv_bus_name(board->bus)) &&
         require(setup, board->glass.columns * board->glass.rows <= CELLS_OF_A_CHIP * board->chips,
                 "a chip shows at most %d characters", CELLS_OF_A_CHIP);
}

lcdverify_display *lcdverify_open(lcdverify_setup *setup) {
  if (!is_sound(setup) || !board_is_possible(setup)) {
    return NULL;
  }
  const lcdv_part *part = setup->board.part;
  lcdv_bus bus = setup->board.bus;
  uint32_t optional = setup->pins_given ? setup->optional_pins : ~(uint32_t)(LCDV_SR1 | LCDV_SR2);
  lcdv_display_setup core = {
      .board = setup->board,
      .wired = lcdv_part_required_pins(part, bus) |
               (optional & lcdv_part_pins(part, bus, setup->board.chips)),
  };
  core.board.timing = lcdv_timing_for(part, bus, setup->vdd_mv);

  lcdverify_display *display = calloc(1, sizeof *display);
  if (display == NULL || (display->core = lcdv_display_new(&core)) == NULL) {
    free(display);
    require(setup, false, "out of memory");
    return NULL;
  }
  display->selected = 1;
  return display;
}

void lcdverify_close(lcdverify_display *display) {
  if (display != NULL) {
    lcdv_display_free(display->core);
    free(display);
  }
}
