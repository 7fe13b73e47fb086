// Reading back a display's findings, picture and memory.
#include "c_model/api/handle.h"

static const lcdv_finding *inside(const lcdverify_finding *finding) {
  return (const lcdv_finding *)finding;
}

static uint64_t occurrences(const lcdverify_display *display, lcdv_severity severity) {
  const lcdv_findings *findings = lcdv_display_findings(display->core);
  uint64_t total = 0;
  for (size_t i = 0; i < findings->count; i++) {
    total += findings->items[i].severity == severity ? findings->items[i].count : 0;
  }
  return total;
}

uint64_t lcdverify_error_count(const lcdverify_display *display) {
  return occurrences(display, LCDV_ERROR);
}

uint64_t lcdverify_warning_count(const lcdverify_display *display) {
  return occurrences(display, LCDV_WARNING);
}

uint64_t lcdverify_transfer_count(const lcdverify_display *display) {
  return lcdv_display_transfers(display->core);
}

const lcdverify_finding *lcdverify_finding_at(const lcdverify_display *display, size_t index) {
  const lcdv_findings *findings = lcdv_display_findings(display->core);
  return index < findings->count ? (const lcdverify_finding *)&findings->items[index] : NULL;
}

const lcdverify_finding *lcdverify_finding_named(const lcdverify_display *display,
                                                 const char *rule) {
  return (const lcdverify_finding *)lcdv_finding_named(lcdv_display_findings(display->core), rule);
}

const char *lcdverify_finding_rule(const lcdverify_finding *finding) {
  return inside(finding)->rule;
}

int lcdverify_finding_is_error(const lcdverify_finding *finding) {
  return inside(finding)->severity == LCDV_ERROR;
}

uint64_t lcdverify_finding_count(const lcdverify_finding *finding) {
  return inside(finding)->count;
}

const char *lcdverify_finding_message(const lcdverify_finding *finding) {
  return inside(finding)->message;
}

lcdverify_time lcdverify_finding_time(const lcdverify_finding *finding) {
  return inside(finding)->time;
}

int lcdverify_finding_interval(const lcdverify_finding *finding, lcdverify_time *measured,
                               lcdverify_time *limit) {
  if (!inside(finding)->has_measurement) {
    return 0;
  }
  *measured = inside(finding)->measured;
  *limit = inside(finding)->limit;
  return 1;
}

// Callers ask dot by dot, so the picture is drawn once for each state of the chip.
static const lcdv_picture *picture_of(lcdverify_display *display) {
  if (!display->picture_is_current) {
    lcdv_display_picture(display->core, &display->picture);
    display->picture_is_current = true;
  }
  return &display->picture;
}

int lcdverify_width(lcdverify_display *display) {
  return picture_of(display)->width;
}

int lcdverify_height(lcdverify_display *display) {
  return picture_of(display)->height;
}

int lcdverify_dot(lcdverify_display *display, int x, int y) {
  const lcdv_picture *picture = picture_of(display);
  if (x < 0 || x >= picture->width || y < 0 || y >= picture->height) {
    return LCDVERIFY_ABSENT;
  }
  lcdv_dot dot = picture->dots[y][x];
  return dot == LCDV_DOT_UNKNOWN ? LCDVERIFY_UNKNOWN : dot == LCDV_DOT_ON;
}

const char *lcdverify_text(lcdverify_display *display, int line) {
  bool exists = lcdv_display_text(display->core, &display->text) && line >= 0 &&
                line < display->text.line_count;
  return exists ? display->text.lines[line] : NULL;
}

static const lcdv_model *selected_model(const lcdverify_display *display) {
  return lcdv_display_model(display->core, lcdv_lowest_selected(display));
}

static int cell(const lcdverify_display *display, lcdv_memory memory, int page, int column) {
  const lcdv_model *model = selected_model(display);
  lcdv_byte byte;
  if (page < 0 || column < 0 || !model->part->family->cell(model, memory, page, column, &byte)) {
    return LCDVERIFY_ABSENT;
  }
  return byte.known == 0xFF ? byte.value : LCDVERIFY_UNKNOWN;
}

int lcdverify_ram(const lcdverify_display *display, int page, int column) {
  return cell(display, LCDV_DISPLAY_RAM, page, column);
}

int lcdverify_ddram(const lcdverify_display *display, int address) {
  return cell(display, LCDV_DDRAM, 0, address);
}

int lcdverify_cgram(const lcdverify_display *display, int address) {
  return cell(display, LCDV_CGRAM, 0, address);
}

int lcdverify_register(const lcdverify_display *display, const char *name) {
  const lcdv_model *model = selected_model(display);
  lcdv_register registers[LCDV_MAX_REGISTERS];
  size_t count = model->part->family->registers(model, registers);
  for (size_t i = 0; i < count; i++) {
    if (lcdv_same_name(registers[i].name, name)) {
      return registers[i].value == LCDV_REGISTER_UNKNOWN ? LCDVERIFY_UNKNOWN : registers[i].value;
    }
  }
  return LCDVERIFY_ABSENT;
}
