// The coverage plan: the bins that a target has, worked out from its part's tables.
#include <stdarg.h>
#include <stdlib.h>

#include "bench/regress/coverage.h"
#include "bench/regress/traffic/writer.h"

enum {
  COMMANDS = 1 << LCDV_COMMAND,
  WRITES = COMMANDS | 1 << LCDV_DATA_WRITE,
  DATA = 1 << LCDV_DATA_WRITE | 1 << LCDV_DATA_READ,
  ANY_ACCESS = (1 << ACCESS_KINDS) - 1,
};

static const char *const access_names[ACCESS_KINDS] = {[LCDV_COMMAND] = "command",
                                                       [LCDV_DATA_WRITE] = "data write",
                                                       [LCDV_STATUS_READ] = "status read",
                                                       [LCDV_DATA_READ] = "data read"};

typedef struct {
  const lcdv_board *target;
  const coverage_hits *hits;
  bin_visitor *visit;
  void *context;
} tour;

LCDV_PRINTF(4)
static void bin(const tour *self, bin_kind kind, bool is_hit, const char *format, ...) {
  char name[160];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(name, sizeof name, format, arguments);
  va_end(arguments);
  self->visit(self->context, kind, name, is_hit);
}

// A bin for each of the `wanted` accesses that the bus has. Frees `condition`.
static void access_bins(const tour *self, bin_kind kind, unsigned wanted, unsigned seen,
                        char *condition) {
  for (lcdv_access access = 0; access <= LCDV_DATA_READ; access++) {
    if ((wanted >> access & 1) && board_can_access(self->target, access)) {
      bin(self, kind, seen >> access & 1, "%s %s", access_names[access], condition);
    }
  }
  free(condition);
}

static void command_bins(const tour *self, size_t row) {
  const coverage_hits *hits = self->hits;
  const lcdv_command *command = &self->target->part->commands[row];
  uint8_t opcodes[256];
  size_t count = board_opcodes(self->target, command, opcodes);
  bool is_hit = false;
  for (size_t i = 0; i < count; i++) {
    is_hit |= hits->opcodes[opcodes[i]] != 0;
  }
  bin(self, BIN_COMMAND, is_hit, "%02X %s", command->value, command->name);
  if (count > 1) {
    uint8_t highest = opcodes[count - 1];
    bin(self, BIN_CORNER, hits->opcodes[opcodes[0]], "%02X %s", opcodes[0], command->name);
    bin(self, BIN_CORNER, hits->opcodes[highest], "%02X %s", highest, command->name);
  }
  if (command->operands != 0) {
    bin(self, BIN_CORNER, hits->lowest_operands[row], "%02X 00 %s", command->value, command->name);
    bin(self, BIN_CORNER, hits->highest_operands[row], "%02X FF %s", command->value, command->name);
  }
}

static void address_bins(const tour *self) {
  const coverage_hits *hits = self->hits;
  ram_edges edges = dialect_of(self->target->part)->edges(self->target->part);
  bool has_text = self->target->part->family->text != NULL;
  for (size_t i = 0; i < edges.column_count; i++) {
    int column = edges.columns[i];
    access_bins(self, BIN_CORNER, DATA, hits->columns[column],
                format_text(has_text ? "at address %02Xh" : "at column %d", column));
  }
  if (edges.last_page > 0) {
    access_bins(self, BIN_CORNER, DATA, hits->pages[edges.first_page],
                format_text("on page %d", edges.first_page));
    access_bins(self, BIN_CORNER, DATA, hits->pages[edges.last_page],
                format_text("on page %d", edges.last_page));
  }
}

static void mode_bins(const tour *self, const lcdv_model *model) {
  int indices[COVERED_MODES];
  coverage_find_modes(model, indices);
  for (size_t mode = 0; mode < COVERED_MODES; mode++) {
    for (int value = 0; value < 2 && indices[mode] >= 0; value++) {
      access_bins(self, BIN_CROSS, ANY_ACCESS & ~COMMANDS, self->hits->modes[mode][value],
                  format_text("with %s %s", covered_modes[mode], value ? "set" : "clear"));
    }
  }
}

static void host_bins(const tour *self) {
  const lcdv_board *target = self->target;
  const coverage_hits *hits = self->hits;
  for (lcdv_access before = 0; before <= LCDV_DATA_READ; before++) {
    if (board_can_access(target, before)) {
      access_bins(self, BIN_CROSS, ANY_ACCESS, hits->after[before],
                  format_text("after a %s", access_names[before]));
    }
  }
  for (busy_policy policy = BUSY_COUNT; policy <= BUSY_IGNORE; policy++) {
    if (policy == BUSY_POLL ? board_can_poll(target) : target->part->family->ready_at != NULL) {
      access_bins(self, BIN_CROSS, COMMANDS | DATA, hits->policies[policy],
                  format_text("with busy %s", busy_policy_names[policy]));
    }
  }
  if (board_can_have_two_chips(target)) {
    access_bins(self, BIN_CROSS, ANY_ACCESS, hits->second_chip, copy_text("on a second chip"));
    access_bins(self, BIN_CROSS, target->bus != LCDV_BUS_STREAM ? WRITES : 0, hits->both_chips,
                copy_text("to both chips"));
  }
  access_bins(self, BIN_CROSS, ANY_ACCESS, hits->stalled, copy_text("after a stall"));
  access_bins(self, BIN_CROSS, WRITES, hits->interrupted, copy_text("interrupted by a reset"));
}

void coverage_visit(const lcdv_board *target, const coverage_hits *hits, bin_visitor *visit,
                    void *context) {
  const tour self = {target, hits, visit, context};
  lcdv_display *display = allocated(lcdv_display_new(&(lcdv_display_setup){.board = *target}));
  for (size_t row = 0; row < target->part->command_count; row++) {
    command_bins(&self, row);
  }
  address_bins(&self);
  mode_bins(&self, lcdv_display_model(display, 0));
  host_bins(&self);
  lcdv_margin margins[LCDV_MAX_MARGINS];
  size_t count = lcdv_display_margins(display, margins);
  for (size_t i = 0; i < count; i++) {
    bin(&self, BIN_RULE, hits->limits[i], "%s", margins[i].row->symbol);
  }
  lcdv_display_free(display);
}
