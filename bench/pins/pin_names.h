// What a signal's name says: which pin it could be, and how sure that is.
#ifndef BENCH_PINS_PIN_NAMES_H
#define BENCH_PINS_PIN_NAMES_H

#include "c_model/part.h"
#include "vcd/read/signals.h"

typedef enum {
  NAME_FOREIGN, // flash_cs, u1_rs: a pin's name behind other words
  NAME_BARE,    // rs, spi_mosi
  NAME_MARKED   // lcd_rs, LCDE
} name_kind;

typedef struct {
  uint32_t pins; // every pin that it could be; LCDV_D for a data vector; 0 for none
  name_kind kind;
  uint64_t stem;  // a hash of the words in front, which a display's pins share; 0 if bare
  bool vague;     // data, en, clk, reset: common in any design
  bool decorated; // lcd_e_reg, o_lcd_e: yields to the plain name
  bool is_clock;  // clk, clock: unless marked, more likely a design's own
} name_reading;

name_reading read_pin_name(const trace_signal *signal, const lcdv_part *part);

#endif
