// Everything that the pin finder says: the mapping, the pins that rest, and its refusals.
#include "bench/pins/explain.h"

#include <string.h>

#include "bench/pins/pin_names.h"

enum { MAX_UNUSED = 12 };

static const trace_signal *source_of(signal_list signals, const pin_wiring *wiring, int pin) {
  return &signals.items[wiring->sources[pin].signal];
}

// Whether the data lines are neighbouring bits of one bus, so that one `d=` says them all.
static bool data_is_one_range(signal_list signals, const pin_wiring *wiring, int *left,
                              int *right) {
  uint32_t lines = wiring->driven & LCDV_D;
  uint32_t inverted = wiring->inverted & LCDV_D;
  if ((lines != 0x0F && lines != 0xF0 && lines != 0xFF) || (inverted && inverted != lines) ||
      (wiring->tied & LCDV_D)) {
    return false;
  }
  int lowest = __builtin_ctz(lines);
  int step = 0;
  FOR_EACH_PIN(line, lines) {
    const trace_signal *signal = source_of(signals, wiring, line);
    int index = signal_index(signal, wiring->sources[line].bit);
    if (line == lowest) {
      *right = index;
    } else {
      step = step ? step : index > *left ? 1 : -1;
      if ((long)index - *left != step ||
          strcmp(signal->name, source_of(signals, wiring, lowest)->name) != 0) {
        return false;
      }
    }
    *left = index;
  }
  return true;
}

// Quotes what a shell would split or expand.
static void append_option(failure *text, const char *lead, const char *value) {
  const char *quote = *lead && strpbrk(value, " []()$\\#!&*;<>|") ? "'" : "";
  fail_append(text, " %s%s%s%s", lead, quote, value, quote);
}

// Adds " a0=rs e=en d=db[7:4]" for some pins, each behind `lead`.
static void append_pins(failure *text, signal_list signals, const pin_wiring *wiring, uint32_t pins,
                        const char *lead, size_t skip) {
  for (int turn = 0; turn < LCDV_PIN_COUNT; turn++) {
    int pin = (turn + 8) % LCDV_PIN_COUNT; // the data lines come last
    if (!((pins & (wiring->driven | wiring->tied)) >> pin & 1)) {
      continue;
    }
    failure value;
    int left = 0;
    int right = 0;
    const char *inversion = wiring->inverted >> pin & 1 ? "~" : "";
    if (wiring->tied >> pin & 1) {
      fail(&value, "%s=%u", lcdv_pin_name(1U << pin), wiring->tied_high >> pin & 1);
    } else if (pin < 8 && data_is_one_range(signals, wiring, &left, &right)) {
      fail(&value, "d=%s%s[%d:%d]", inversion, source_of(signals, wiring, pin)->name + skip, left,
           right);
      pins &= ~(uint32_t)LCDV_D;
    } else {
      fail(&value, "%s=%s", lcdv_pin_name(1U << pin), inversion);
      append_bit_name(&value, signals, wiring->sources[pin], skip);
    }
    append_option(text, lead, value.message);
  }
}

// A signal of the scope that all pins share, or NULL.
static const trace_signal *common_scope(signal_list signals, const pin_wiring *wiring) {
  const trace_signal *first = NULL;
  FOR_EACH_PIN(pin, wiring->driven) {
    first = first ? first : source_of(signals, wiring, pin);
    if (!signals_share_scope(first, source_of(signals, wiring, pin))) {
      return NULL;
    }
  }
  return first;
}

char *pin_map_text(const pin_request *request, const pin_map *map) {
  const trace_signal *scope = common_scope(request->signals, &map->wiring);
  size_t skip = scope ? scope->scope_length : 0;
  failure text;
  fail(&text, "pins%s%.*s:", skip ? " in " : "", skip ? (int)skip - 1 : 0, skip ? scope->name : "");
  append_pins(&text, request->signals, &map->wiring, LCDV_ALL_PINS, "", skip);
  if (map->bus_inferred) {
    fail_append(&text, " (bus %s inferred)", lcdv_bus_name(map->bus));
  }
  return copy_text(text.message);
}

// ---- Pins that rest -----------------------------------------------------------------------------

typedef struct {
  signal_bit items[MAX_UNUSED];
  size_t count;
  bool has_more;
} unused_bits;

static void add_unused(signal_list signals, const pin_map *map, signal_bit bit, unused_bits *out) {
  bool is_known = pins_following(signals, &map->wiring, bit) != 0;
  for (size_t i = 0; i < out->count; i++) {
    is_known |= same_net_bit(signals, out->items[i], bit);
  }
  if (!is_known && out->count < MAX_UNUSED) {
    out->items[out->count++] = bit;
  } else if (!is_known) {
    out->has_more = true;
  }
}

static bool is_named_like(const pin_request *request, const trace_signal *signal, bool is_beside,
                          uint32_t pins) {
  name_reading name = read_pin_name(signal, request->part);
  return (name.pins & pins) && (is_beside || name.kind == NAME_MARKED);
}

// First the signals named like a pin that rests, then the single wires beside the pins and the
// spare bits of a vector that holds some.
static void find_unused(const pin_request *request, const pin_map *map, unused_bits *out) {
  signal_list signals = request->signals;
  for (int pass = 0; pass < 2; pass++) {
    for (size_t i = 0; i < signals.count && !out->has_more; i++) {
      const trace_signal *signal = &signals.items[i];
      bool is_beside = false;
      bool holds_pins = false;
      FOR_EACH_PIN(pin, map->wiring.driven) {
        is_beside |= signals_share_scope(signal, source_of(signals, &map->wiring, pin));
        holds_pins |= pin >= 8 && signal == source_of(signals, &map->wiring, pin);
      }
      if (pass == 0 ? is_named_like(request, signal, is_beside, map->resting)
                    : is_beside && (signal->width == 1 || holds_pins)) {
        for (int bit = 0; bit < signal->width; bit++) {
          add_unused(signals, map, (signal_bit){i, bit}, out);
        }
      }
    }
  }
}

char *pin_map_resting_text(const pin_request *request, const pin_map *map) {
  unused_bits unused = {.count = 0};
  bool may_have_a0 = map->bus_inferred && map->bus == LCDV_BUS_SPI3;
  if (map->resting || may_have_a0) {
    find_unused(request, map, &unused);
  }
  if (!map->resting && unused.count == 0) {
    return NULL;
  }
  failure text;
  fail(&text, "%s", map->resting ? "not wired, so taken as tied:" : "no a0 was found");
  pin_wiring ties = {.tied = map->resting,
                     .tied_high = lcdv_part_rest_levels(request->part, map->bus)};
  append_pins(&text, request->signals, &ties, map->resting, "", 0);
  const trace_signal *scope = common_scope(request->signals, &map->wiring);
  for (size_t i = 0; i < unused.count; i++) {
    const trace_signal *signal = &request->signals.items[unused.items[i].signal];
    fail_append(&text, "%s", i ? ", " : "; unused signals: ");
    append_bit_name(&text, request->signals, unused.items[i],
                    scope && signals_share_scope(scope, signal) ? scope->scope_length : 0);
  }
  if (unused.has_more) {
    fail_append(&text, " and more");
  }
  if (unused.count) {
    fail_append(&text, " (--pin ROLE=SIGNAL wires one)");
  }
  return copy_text(text.message);
}

// ---- Refusals -----------------------------------------------------------------------------------

// Adds each role of `pins` between two texts. A whole data bus counts as the one role `d`.
static void append_roles(failure *text, lcdv_bus bus, uint32_t pins, const char *before,
                         const char *after) {
  uint32_t lines = lcdv_bus_data_lines(bus);
  bool whole_bus = lines && (pins & lines) == lines;
  FOR_EACH_PIN(pin, whole_bus ? pins & ~lines : pins) {
    fail_append(text, "%s%s%s", before, lcdv_pin_name(1U << pin), after);
  }
  if (whole_bus) {
    fail_append(text, "%sd%s", before, after);
  }
}

void explain_stranger(const pin_request *request, lcdv_bus bus, uint32_t strangers, failure *why) {
  fail_append(why, "\n  %s on %s has no", request->part->id, lcdv_bus_name(bus));
  append_roles(why, LCDV_BUS_8080, strangers, " ", "");
  fail_append(why, "; its pins are");
  append_roles(why, LCDV_BUS_8080, lcdv_part_pins(request->part, bus, request->chips == 1 ? 1 : 2),
               " ", "");
}

bool explain_missing(const pin_request *request, const pin_set *set, failure *why) {
  bool has_choice = !request->bus_given && __builtin_popcount(request->part->buses) > 1;
  fail(why, "no signal was found for these pins of %s on %s%s:", request->part->id,
       lcdv_bus_name(set->bus), has_choice ? ", the bus that fits best" : "");
  append_roles(why, set->bus, set->missing, " ", "");
  if (set->wiring.driven) {
    fail_append(why, "\n  found:");
    append_pins(why, request->signals, &set->wiring, LCDV_ALL_PINS, "", 0);
  }
  fail_append(why, "\n  name the signals with");
  append_roles(why, set->bus, set->missing, " --pin ", "=SIGNAL");
  fail_append(why, "%s\n  signals: ", has_choice ? ", or another bus with --bus" : "");
  append_signal_names(why, request->signals, request->scope);
  return false;
}

bool explain_buses(const pin_request *request, const pin_sets *best, size_t count, failure *why) {
  fail(why, "the bus is ambiguous: the signals fit more than one. Add one of these:");
  for (size_t i = 0; i < count; i++) {
    fail_append(why, "\n  --bus %s", lcdv_bus_name(best[i].items->bus));
    append_pins(why, request->signals, &best[i].items->wiring, LCDV_ALL_PINS, "--pin ", 0);
  }
  return false;
}

static void append_rivals(const pin_request *request, const pin_set *set, failure *why) {
  for (uint32_t left = set->ambiguous; left;) {
    int first = 31 - __builtin_clz(left);
    uint32_t pins = first < 8 ? left : 1U << first;
    pin_wiring wiring = set->wiring;
    fail_append(why, "\n  for %s:", first < 8 ? "d" : lcdv_pin_name(pins));
    append_pins(why, request->signals, &wiring, pins, "--pin ", 0);
    for (int rival = 0; rival < set->rival_counts[first]; rival++) {
      FOR_EACH_PIN(pin, pins) {
        wiring.sources[pin] = set->rivals[pin][rival < set->rival_counts[pin] ? rival : 0];
      }
      fail_append(why, "  or ");
      append_pins(why, request->signals, &wiring, pins, "--pin ", 0);
    }
    left &= ~pins;
  }
}

bool explain_ambiguity(const pin_request *request, const pin_sets *sets, failure *why) {
  if (sets->count == 1) {
    fail(why, "the pins are ambiguous: there are several candidates. Add one of these");
    append_rivals(request, sets->items, why);
    return false;
  }
  fail(why, "the pins are ambiguous: several sets of signals are candidates. Add one of these "
            "lines, or --scope:");
  for (size_t i = 0; i < sets->count; i++) {
    fail_append(why, "\n ");
    append_pins(why, request->signals, &sets->items[i].wiring, LCDV_ALL_PINS, "--pin ", 0);
  }
  return false;
}
