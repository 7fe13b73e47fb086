// Functional coverage of one target: what the chip received, and what the host did meanwhile.
#ifndef BENCH_REGRESS_COVERAGE_H
#define BENCH_REGRESS_COVERAGE_H

#include "bench/stimulus/program.h"
#include "c_model/display.h"

enum { ACCESS_KINDS = LCDV_DATA_READ + 1, COVERED_MODES = 12, COVERED_ADDRESSES = 256 };

// Every member is bytes of flags, so two of these add up by OR. Most flags are sets of lcdv_access.
typedef struct {
  uint8_t opcodes[256];
  uint8_t lowest_operands[256], highest_operands[256]; // by row of the command table
  uint8_t columns[COVERED_ADDRESSES], pages[COVERED_ADDRESSES];
  uint8_t modes[COVERED_MODES][2];
  uint8_t after[ACCESS_KINDS];
  uint8_t policies[BUSY_IGNORE + 1];
  uint8_t second_chip, both_chips, stalled, interrupted;
  uint8_t limits[LCDV_MAX_MARGINS]; // in the order of lcdv_display_margins()
} coverage_hits;

void coverage_add(coverage_hits *self, const coverage_hits *other);

// Starts zeroed but for the first two members.
typedef struct {
  coverage_hits *hits;
  const lcdv_display *display;
  struct {
    bool has_previous, modes_are_fresh;
    lcdv_access previous;
    int modes[COVERED_MODES]; // 0, 1 or LCDV_REGISTER_UNKNOWN
  } chips[LCDV_MAX_CHIPS];
  bool knows_registers;
  int registers[COVERED_MODES]; // the index of each mode's register; negative if there is none
} coverage_watch;

lcdv_observer coverage_observer(coverage_watch *watch);
// Adds what the pins do not show, from a program that has been played.
bool coverage_add_steps(coverage_hits *self, program *steps, failure *why);

typedef enum { BIN_COMMAND, BIN_CORNER, BIN_CROSS, BIN_RULE, BIN_KINDS } bin_kind;

typedef void bin_visitor(void *context, bin_kind kind, const char *name, bool is_hit);

// Visits every bin that the target has, always in the same order.
void coverage_visit(const lcdv_board *target, const coverage_hits *hits, bin_visitor *visit,
                    void *context);

// The register of each mode that is crossed with the accesses.
extern const char *const covered_modes[COVERED_MODES];
// Where the registers of a model have each mode; -1 where they do not.
void coverage_find_modes(const lcdv_model *model, int indices[COVERED_MODES]);

#endif
