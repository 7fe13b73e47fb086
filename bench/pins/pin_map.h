// Finds a display's pins among the signals of a trace or the ports of a design.
#ifndef BENCH_PINS_PIN_MAP_H
#define BENCH_PINS_PIN_MAP_H

#include "bench/cli/command.h"
#include "c_model/part.h"
#include "vcd/read/signals.h"

typedef struct {
  signal_list signals;
  const lcdv_part *part;
  bool bus_given; // else the bus is inferred, where only one fits
  lcdv_bus bus;
  int chips;         // as the user gave it; 0 lets a second select or enable make it 2
  const char *scope; // look only here and below: "tb.uut", or its last levels; may be NULL
  cli_list options;  // the values of --pin: "e=lcd_en", "d=LCD[6:3]", "rw=0", "cs=~sel"
} pin_request;

typedef struct {
  lcdv_bus bus;
  bool bus_inferred;
  int chips;
  pin_wiring wiring;
  uint32_t resting; // pins that the part has and nothing is wired to
} pin_map;

// Fails with the candidates and the --pin line to use where a pin is missing or ambiguous.
bool pin_map_find(const pin_request *request, pin_map *map, failure *why);

// For lcdv_display_setup.wired.
static inline uint32_t pin_map_wired(const pin_map *map) {
  return map->wiring.driven | map->wiring.tied;
}

// Sentences for the report, which the caller frees.
// The mapping: "pins in tb: a0=lcd_rs e=lcd_e d=lcd_db[7:4] (bus 6800-4bit inferred)".
char *pin_map_text(const pin_request *request, const pin_map *map);
// The pins that rest, and the unused signals that could be them; NULL if no pin rests.
char *pin_map_resting_text(const pin_request *request, const pin_map *map);

enum { PIN_MAX_SELECTED = 8 };

// The bits that "name", "name[3]" or "name[6:3]" picks, rightmost first. The name is whole, or the
// last levels of one. Fails if it is missing, ambiguous or wider than PIN_MAX_SELECTED.
bool pin_select(signal_list signals, const char *scope, const char *text,
                signal_bit bits[PIN_MAX_SELECTED], int *count, failure *why);

#endif
