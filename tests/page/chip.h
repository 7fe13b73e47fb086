// A page-addressed model on its own, driven by a line of text. It lasts until the test ends.
#ifndef TESTS_PAGE_CHIP_H
#define TESTS_PAGE_CHIP_H

#include "c_model/model.h"

const lcdv_part *page_part(const char *id);
// The page-addressed parts, one by one; NULL past the last.
const lcdv_part *page_part_at(size_t index);

lcdv_model *chip_on_board(lcdv_board board, int chip);
// On the 8080 bus: a reset, then the script.
lcdv_model *chip_after(const char *id, const char *script);

// Words: `AF` a command, `=5A` data (either may end in `*COUNT`), `read`, `status`, `reset` by the
// pin, `deselect`, and `+50` a wait in microseconds. Cycles take no time.
void page_play(lcdv_model *model, const char *script);
// Writes `count` columns from `first` on each of the first `pages` pages.
void draw(lcdv_model *model, int pages, int first, int count);

// Bytes as text, with ? for what is unknown.
const char *read_data(lcdv_model *model);
const char *read_status(lcdv_model *model);
const char *ram_at(const lcdv_model *model, int page, int column);

int register_of(const lcdv_model *model, const char *name);
// Overwritten by the next call.
const lcdv_picture *grid_of(const lcdv_model *model);
// Ends the run, and gives the rules that it broke, joined by spaces.
const char *broken_rules(lcdv_model *model);

#endif
