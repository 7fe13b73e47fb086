#include "c_model/page/scan.h"

static bool is_in_module(const lcdv_model *model) {
  return model->board->chips > 1;
}

// The column on the first segment output, or PAGE_NO_COMMONS, or PAGE_OTHER_PARTS_CASE.
static int output_case(const lcdv_model *model) {
  const page_state *state = page_view_of(model);
  const int *cases = page_traits_of(model)->output_cases;
  int code = state->registers[PAGE_OUTPUT_CASE];
  if (cases == NULL) {
    return state->geometry.first_column;
  }
  return code == PAGE_UNKNOWN ? PAGE_OTHER_PARTS_CASE : cases[code];
}

bool lcdv_page_lacks_commons(const lcdv_model *model) {
  return output_case(model) == PAGE_NO_COMMONS && !is_in_module(model) &&
         page_view_of(model)->geometry.commons != 0;
}

// Reversing mirrors the whole RAM, not the pins, so a chip with spare columns then shows others.
static void scan_columns(const lcdv_model *model, page_scan *scan) {
  const page_state *state = page_view_of(model);
  int columns = state->geometry.columns;
  int reversed = state->registers[PAGE_SEGMENTS_REVERSED];
  int first = output_case(model);
  bool known = reversed != PAGE_UNKNOWN && first != PAGE_OTHER_PARTS_CASE;

  scan->width = state->geometry.segments;
  if (first == PAGE_NO_COMMONS) {
    first = 0;
    scan->width = is_in_module(model) ? columns : scan->width;
  }
  for (int x = 0; x < scan->width; x++) {
    int pin = first + x;
    scan->columns[x] = !known           ? PAGE_SCAN_UNKNOWN
                       : pin >= columns ? PAGE_SCAN_IDLE
                       : reversed != 0  ? columns - 1 - pin
                                        : pin;
  }
}

// `own` is the number of commons on one chip: reversing mirrors each chip's by themselves.
static int line_on(const page_state *state, int common, int own) {
  int reversed = state->registers[PAGE_COMMONS_REVERSED];
  int start = state->registers[PAGE_START_LINE];
  int first = state->registers[PAGE_FIRST_COMMON];
  int duty = page_has(state, PAGE_DUTY) ? state->registers[PAGE_DUTY] : state->geometry.duty;
  if (reversed == PAGE_UNKNOWN || start == PAGE_UNKNOWN || first == PAGE_UNKNOWN ||
      duty == PAGE_UNKNOWN) {
    return PAGE_SCAN_UNKNOWN;
  }
  int step = (reversed != 0 ? common - common % own + own - 1 - common % own : common) - first;
  if (step < 0) { // a window that runs past the last common may or may not wrap round to here
    return step + own < duty ? PAGE_SCAN_UNKNOWN : PAGE_SCAN_IDLE;
  }
  return step < duty ? (start + step) % state->geometry.lines : PAGE_SCAN_IDLE;
}

static void scan_lines(const lcdv_model *model, page_scan *scan) {
  const page_state *state = page_view_of(model);
  const lcdv_geometry *geometry = &state->geometry;
  int own = geometry->commons - (geometry->icon ? 1 : 0);
  if (own <= 0) {
    own = geometry->duty;
  }
  int rows = is_in_module(model) && geometry->duty > own ? geometry->duty : own;
  bool idle = lcdv_page_lacks_commons(model);

  for (int y = 0; y < rows; y++) {
    scan->lines[y] = idle ? PAGE_SCAN_IDLE : line_on(state, y, own);
  }
  scan->height = rows;
  if (geometry->icon) {
    int scanned = page_has(state, PAGE_ICON_LINE) ? state->registers[PAGE_ICON_LINE] : 1;
    scan->lines[scan->height++] = idle || scanned == 0      ? PAGE_SCAN_IDLE
                                  : scanned == PAGE_UNKNOWN ? PAGE_SCAN_UNKNOWN
                                                            : 8 * state->pages;
  }
}

void lcdv_page_scan(const lcdv_model *model, page_scan *scan) {
  scan_columns(model, scan);
  scan_lines(model, scan);
}

page_register lcdv_page_unknown_setting(const lcdv_model *model) {
  static const page_register settings[] = {
      PAGE_POWER_SAVE,        PAGE_ALL_ON,           PAGE_INVERSE, PAGE_START_LINE,
      PAGE_SEGMENTS_REVERSED, PAGE_COMMONS_REVERSED, PAGE_DUTY,    PAGE_FIRST_COMMON,
      PAGE_OUTPUT_CASE};
  for (size_t i = 0; i < LCDV_COUNT(settings); i++) {
    if (page_view_of(model)->registers[settings[i]] == PAGE_UNKNOWN) {
      return settings[i];
    }
  }
  return PAGE_REGISTER_COUNT;
}

static lcdv_dot dot_at(const page_state *state, int column, int line) {
  int all_on = state->registers[PAGE_ALL_ON];
  int inverse = state->registers[PAGE_INVERSE];
  if (column == PAGE_SCAN_IDLE || line == PAGE_SCAN_IDLE) {
    return LCDV_DOT_OFF;
  }
  if (column == PAGE_SCAN_UNKNOWN || line == PAGE_SCAN_UNKNOWN || all_on == PAGE_UNKNOWN) {
    return LCDV_DOT_UNKNOWN;
  }
  if (all_on != 0) {
    return LCDV_DOT_ON;
  }
  lcdv_byte cell = state->ram[line / 8][column];
  if (inverse == PAGE_UNKNOWN || (cell.known >> line % 8 & 1) == 0) {
    return LCDV_DOT_UNKNOWN;
  }
  return (cell.value >> line % 8 & 1) != inverse ? LCDV_DOT_ON : LCDV_DOT_OFF;
}

void lcdv_page_render(const lcdv_model *model, lcdv_picture *grid) {
  const page_state *state = page_view_of(model);
  int display_on = state->registers[PAGE_DISPLAY_ON];
  int power_save = state->registers[PAGE_POWER_SAVE];
  bool blank = display_on == 0 || power_save > PAGE_AWAKE;
  page_scan scan;
  lcdv_page_scan(model, &scan);

  lcdv_picture_fill(grid, scan.width, scan.height, blank ? LCDV_DOT_OFF : LCDV_DOT_UNKNOWN);
  if (display_on != 1 || power_save != PAGE_AWAKE) {
    return;
  }
  for (int y = 0; y < scan.height; y++) {
    for (int x = 0; x < scan.width; x++) {
      grid->dots[y][x] = (uint8_t)dot_at(state, scan.columns[x], scan.lines[y]);
    }
  }
}
