// A frame that was drawn beside the glass: it leaves random dots along one edge.
#include "c_model/page/scan.h"

// One direction of the RAM, columns or lines, against the part of it that the glass shows.
typedef struct {
  bool written[LCDV_PICTURE_MAX_WIDTH];
  int visible;
  int unwritten; // of the visible ones
  int hidden;    // written, but off the glass
  int first_visible, last_visible;
  int first_written, last_written;
} coverage;

// `shown` is the scan's columns or lines, and the glass covers `size` of them from `from`.
static void compare(coverage *cover, int ram_size, const int *shown, int count, int from,
                    int size) {
  bool visible[LCDV_PICTURE_MAX_WIDTH] = {0};
  for (int i = 0; i < count; i++) {
    if (shown[i] >= 0 && shown[i] < ram_size && (size == 0 || (i >= from && i - from < size))) {
      visible[shown[i]] = true;
    }
  }
  cover->first_visible = cover->first_written = ram_size;
  for (int i = 0; i < ram_size; i++) {
    if (visible[i]) {
      cover->first_visible = cover->visible++ == 0 ? i : cover->first_visible;
      cover->last_visible = i;
      cover->unwritten += cover->written[i] ? 0 : 1;
    }
    if (cover->written[i]) {
      cover->first_written = i < cover->first_written ? i : cover->first_written;
      cover->last_written = i;
      cover->hidden += visible[i] ? 0 : 1;
    }
  }
}

// A few bytes here and there are a test or a partial update, not a misplaced frame.
static bool is_frame(const coverage *cover) {
  int written = cover->visible - cover->unwritten + cover->hidden;
  return cover->visible > 0 && 4 * written >= 3 * cover->visible;
}

void lcdv_page_check_glass(lcdv_model *model) {
  const page_state *state = page_view_of(model);
  const lcdv_glass *glass = &model->board->glass;
  // Where the chips of a module can differ in width, one cannot tell where the other begins.
  bool placed = model->chip == 0 || page_traits_of(model)->output_cases == NULL;
  bool order_is_assumed = state->joined_late && model->board->start == LCDV_START_INITIALISED;
  if (!state->watch.lit || order_is_assumed || !placed) {
    return;
  }
  coverage columns = {0};
  coverage lines = {0};
  for (int line = 0; line < state->geometry.lines; line++) {
    for (int column = 0; column < state->geometry.columns; column++) {
      if (state->ram[line / 8][column].known != 0) {
        columns.written[column] = lines.written[line] = true;
      }
    }
  }
  page_scan scan;
  lcdv_page_scan(model, &scan);
  compare(&columns, state->geometry.columns, scan.columns, scan.width,
          glass->x - model->chip * scan.width, glass->width);
  compare(&lines, state->geometry.lines, scan.lines, scan.height, glass->y, glass->height);
  if (!is_frame(&columns)) {
    return;
  }

  // An unwritten edge by itself may lie outside the real glass, or have been written before the
  // trace began.
  bool edge_counts = glass->width != 0 && !state->joined_late && is_frame(&lines);
  if (columns.unwritten > 0 && (columns.hidden > 0 || edge_counts)) {
    PAGE_REPORT(
        model, PAGE_RULE_UNWRITTEN_COLUMNS,
        "%d visible columns were never written and show random dots; %d written ones are "
        "off the glass. With %s the glass shows columns %d to %d, but the writes cover %d "
        "to %d: check the column offset",
        columns.unwritten, columns.hidden,
        state->registers[PAGE_SEGMENTS_REVERSED] == 1 ? "ADC reversed (A1)" : "ADC normal (A0)",
        columns.first_visible, columns.last_visible, columns.first_written, columns.last_written);
  }
  if (lines.unwritten > 0 && lines.hidden > 0 && is_frame(&lines)) {
    PAGE_REPORT(model, PAGE_RULE_UNWRITTEN_LINES,
                "%d visible lines were never written and show random dots; %d written ones are off "
                "the glass. The writes cover lines %d to %d: check the start line (now %d) and "
                "the common direction",
                lines.unwritten, lines.hidden, lines.first_written, lines.last_written,
                state->registers[PAGE_START_LINE]);
  }
}
