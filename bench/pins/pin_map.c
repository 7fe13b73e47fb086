#include "bench/pins/pin_map.h"

#include <stdlib.h>

#include "bench/pins/explain.h"

// The user's pins as they lie on one bus. False if they name a signal that this bus has no pin for.
// A tie on such a pin is harmless.
static bool fit_given(const given_pins *given, uint32_t pins, pin_wiring *wiring,
                      uint32_t *strangers) {
  *wiring = given->wiring;
  if (given->narrow_data && (pins & LCDV_D) == 0x0F) {
    for (int line = 0; line < 4; line++) {
      wiring->sources[line] = wiring->sources[line + 4];
    }
    wiring->driven ^= LCDV_D;
    wiring->inverted |= (wiring->inverted & LCDV_D) >> 4;
  }
  bool has_spare_lines = given->whole_data && (pins & LCDV_D);
  *strangers = wiring->driven & ~pins & ~(has_spare_lines ? (uint32_t)LCDV_D : 0);
  wiring->driven &= pins;
  wiring->inverted &= pins;
  wiring->tied &= pins;
  wiring->tied_high &= pins;
  return *strangers == 0;
}

// A bus that leaves out signals which another bus uses is not the one: eight data lines are not a
// 4-bit bus, and a serial bus with an A0 is not spi3.
static bool bus_outranks(const pin_request *request, const pin_set *a, const pin_set *b) {
  if (a->missing || b->missing) {
    int found = __builtin_popcount(a->wiring.driven) - __builtin_popcount(b->wiring.driven);
    int lacking = __builtin_popcount(a->missing) - __builtin_popcount(b->missing);
    return !a->missing || (b->missing && (found > 0 || (found == 0 && lacking <= 0)));
  }
  bool covers = pin_set_covers(request->signals, a, b);
  if (covers != pin_set_covers(request->signals, b, a)) {
    return covers;
  }
  return a->score > b->score;
}

// Leaves in `best` the sets of every bus that no other outranks.
static bool search_buses(const pin_request *request, const given_pins *given,
                         pin_sets best[LCDV_BUS_COUNT], size_t *count, failure *why) {
  pin_search *search = pin_search_new(request);
  for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
    if (request->bus_given ? bus != request->bus : !(request->part->buses >> bus & 1)) {
      continue;
    }
    uint32_t pins = lcdv_part_pins(request->part, bus, request->chips == 1 ? 1 : 2);
    uint32_t strangers = 0;
    pin_wiring wiring;
    if (!fit_given(given, pins, &wiring, &strangers)) {
      explain_stranger(request, bus, strangers, why);
      continue;
    }
    uint32_t closed = wiring.driven | wiring.tied | (given->whole_data ? LCDV_D : 0);
    pin_sets *found = &best[*count];
    pin_search_bus(search, bus, &wiring, pins & ~closed, found);
    bool outranked = false;
    for (size_t i = 0; i < *count; i++) {
      outranked |= bus_outranks(request, best[i].items, found->items);
    }
    if (!outranked) {
      size_t kept = 0;
      for (size_t i = 0; i < *count; i++) {
        if (!bus_outranks(request, found->items, best[i].items)) {
          best[kept++] = best[i];
        }
      }
      best[kept] = *found;
      *count = kept + 1;
    }
  }
  pin_search_free(search);
  return *count > 0;
}

static bool scope_exists(const pin_request *request, failure *why) {
  for (size_t i = 0; i < request->signals.count; i++) {
    if (signal_is_under(&request->signals.items[i], request->scope)) {
      return true;
    }
  }
  fail(why, "--scope %s: no signal is in that scope\n  signals: ", request->scope);
  append_signal_names(why, request->signals, NULL);
  return false;
}

static bool settle(const pin_request *request, const pin_sets *best, size_t count, pin_map *map,
                   failure *why) {
  const pin_set *set = best->items;
  if (set->missing) {
    return explain_missing(request, set, why);
  }
  if (count > 1) {
    return explain_buses(request, best, count, why);
  }
  if (best->count > 1 || set->ambiguous) {
    return explain_ambiguity(request, best, why);
  }
  *map = (pin_map){.bus = set->bus, .bus_inferred = !request->bus_given, .wiring = set->wiring};
  uint32_t second =
      lcdv_part_pins(request->part, set->bus, 2) & ~lcdv_part_pins(request->part, set->bus, 1);
  map->chips = request->chips ? request->chips : (set->wiring.driven & second) ? 2 : 1;
  map->resting =
      lcdv_part_pins(request->part, set->bus, map->chips) & ~pin_map_wired(map) & ~second;
  if (map->chips == 2 && second && !(pin_map_wired(map) & second)) {
    return fail(why, "a module of two chips needs the second chip's own pin: add --pin %s=SIGNAL",
                lcdv_pin_name(1U << (31 - __builtin_clz(second))));
  }
  return true;
}

bool pin_map_find(const pin_request *request, pin_map *map, failure *why) {
  given_pins given;
  if ((request->scope && !scope_exists(request, why)) || !parse_pin_options(request, &given, why)) {
    return false;
  }
  pin_sets *best = allocate(LCDV_BUS_COUNT * sizeof *best);
  size_t count = 0;
  failure misfit = {{0}};
  bool found = search_buses(request, &given, best, &count, &misfit)
                   ? settle(request, best, count, map, why)
                   : fail(why, "--pin names a pin that the bus does not have:%s", misfit.message);
  free(best);
  return found;
}
