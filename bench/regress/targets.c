#include "bench/regress/targets.h"

enum { SUPPLY_STEP_MV = 10 };

// Tried first, so that a grade is named by a supply that boards really use.
static const int usual_supplies_mv[] = {5000, 3300, 2500, 1800, 3000, 2700};

static void add_target(target_list *list, const lcdv_part *part, lcdv_bus bus, int vdd_mv) {
  list->boards = reallocate(list->boards, (list->count + 1) * sizeof *list->boards);
  list->boards[list->count++] = (lcdv_board){
      .part = part, .bus = bus, .timing = lcdv_timing_for(part, bus, vdd_mv), .chips = 1};
}

static bool allows(const lcdv_part *part, int vdd_mv) {
  return part->vdd_min_mv <= vdd_mv && vdd_mv <= part->vdd_max_mv;
}

// Adds the supply if it picks a bus table or a reset table that no target from `first` on has.
static void try_supply(target_list *list, size_t first, const lcdv_part *part, lcdv_bus bus,
                       int vdd_mv) {
  if (!allows(part, vdd_mv)) {
    return;
  }
  lcdv_timing timing = lcdv_timing_for(part, bus, vdd_mv);
  bool has_bus_table = false;
  bool has_reset_table = false;
  for (size_t i = first; i < list->count; i++) {
    has_bus_table |= list->boards[i].timing.bus_table == timing.bus_table;
    has_reset_table |= list->boards[i].timing.reset_table == timing.reset_table;
  }
  if (!timing.uncovered && !(has_bus_table && has_reset_table)) {
    add_target(list, part, bus, vdd_mv);
  }
}

static void add_grades(target_list *list, const lcdv_part *part, lcdv_bus bus) {
  size_t first = list->count;
  for (size_t i = 0; i < LCDV_COUNT(usual_supplies_mv); i++) {
    try_supply(list, first, part, bus, usual_supplies_mv[i]);
  }
  for (int vdd_mv = part->vdd_min_mv; vdd_mv <= part->vdd_max_mv; vdd_mv += SUPPLY_STEP_MV) {
    try_supply(list, first, part, bus, vdd_mv);
  }
  if (list->count == first) {
    add_target(list, part, bus, part->vdd_max_mv);
  }
}

static void add_part(target_list *list, const lcdv_part *part, unsigned buses, int vdd_mv) {
  for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
    if (!((part->buses & buses) >> bus & 1)) {
      continue;
    }
    if (vdd_mv == 0) {
      add_grades(list, part, bus);
    } else if (allows(part, vdd_mv)) {
      add_target(list, part, bus, vdd_mv);
    }
  }
}

static bool list_one_part(const chip_options *narrowing, target_list *out, failure *why) {
  const lcdv_part *part = choose_part(narrowing, why);
  if (part == NULL) {
    return false;
  }
  lcdv_bus bus = default_bus(part);
  lcdv_timing timing;
  if ((narrowing->bus != NULL && !choose_bus(part, narrowing->bus, &bus, why)) ||
      !choose_timing(part, bus, narrowing->vdd_mv, &timing, why)) {
    return false;
  }
  add_part(out, part, narrowing->bus != NULL ? 1U << bus : part->buses, narrowing->vdd_mv);
  return true;
}

bool list_targets(const chip_options *narrowing, target_list *out, failure *why) {
  *out = (target_list){0};
  if (narrowing->controller != NULL || narrowing->part_file != NULL) {
    return list_one_part(narrowing, out, why);
  }
  lcdv_bus bus = 0;
  if (narrowing->bus != NULL && !lcdv_bus_named(narrowing->bus, &bus)) {
    return fail(why,
                "there is no bus '%.60s'; the buses are 8080, 6800, 6800-4bit, spi, spi3 and "
                "stream",
                narrowing->bus);
  }
  const lcdv_part *part;
  for (size_t i = 0; (part = lcdv_part_at(i)) != NULL; i++) {
    add_part(out, part, narrowing->bus != NULL ? 1U << bus : part->buses, narrowing->vdd_mv);
  }
  return out->count != 0 ||
         fail(why, "no part runs at %s%s", lcdv_volts_text(narrowing->vdd_mv).text,
              narrowing->bus != NULL ? " on that bus" : "");
}
