// The pins of every bus as one word, and the events that move them.
#ifndef C_MODEL_PINS_H
#define C_MODEL_PINS_H

#include "c_model/base.h"

typedef enum {
  LCDV_BUS_8080,
  LCDV_BUS_6800,
  LCDV_BUS_6800_4BIT,
  LCDV_BUS_SPI,
  LCDV_BUS_SPI3,
  LCDV_BUS_STREAM,
  LCDV_BUS_COUNT
} lcdv_bus;

// Sets of buses.
enum {
  LCDV_ON_8080 = 1 << LCDV_BUS_8080,
  LCDV_ON_6800 = 1 << LCDV_BUS_6800,
  LCDV_ON_6800_4BIT = 1 << LCDV_BUS_6800_4BIT,
  LCDV_ON_SPI = 1 << LCDV_BUS_SPI,
  LCDV_ON_SPI3 = 1 << LCDV_BUS_SPI3,
  LCDV_ON_STREAM = 1 << LCDV_BUS_STREAM,
  LCDV_ON_RESET = 1 << LCDV_BUS_COUNT, // marks an AC table of the reset pin
};

// Bits of the pin word. Bits 0 to 7 are D0 to D7.
enum {
  LCDV_D = 0xFF,
  LCDV_A0 = 1 << 8,
  LCDV_CS = 1 << 9,   // active low
  LCDV_CS2 = 1 << 10, // active high, shared by the chips of a module
  LCDV_RES = 1 << 11,
  LCDV_WR = 1 << 12,
  LCDV_RD = 1 << 13,
  LCDV_E = 1 << 14,
  LCDV_RW = 1 << 15,
  LCDV_SCL = 1 << 16,
  LCDV_SI = 1 << 17,
  LCDV_CS_B = 1 << 18, // select of a module's second chip, active low
  LCDV_E_B = 1 << 19,  // enable of a module's second chip
  LCDV_XSCL = 1 << 20,
  LCDV_LP = 1 << 21,
  LCDV_YD = 1 << 22,
  LCDV_FR = 1 << 23,
  LCDV_DOFF = 1 << 24, // active low
  LCDV_SHL = 1 << 25,
  LCDV_EIO = 1 << 26, // enable input of a raster chip, active low
  LCDV_SR1 = 1 << 27, // mode pins of the parts that have no reset pin
  LCDV_SR2 = 1 << 28,
  LCDV_PIN_COUNT = 29,
  LCDV_ALL_PINS = (1 << LCDV_PIN_COUNT) - 1,
};

// The state of all pins from `time` on. One event carries every change of its instant.
typedef struct {
  lcdv_time time;
  uint32_t level;    // 0 where unknown
  uint32_t unknown;  // X, U or Z
  uint32_t floating; // the unknown pins that nothing drives: Z
} lcdv_pin_event;

// What the chip puts on the data lines.
typedef struct {
  uint8_t lines;        // the lines it drives; 0 while it has released the bus
  uint8_t level;        // for two-state simulators: deliberately wrong outside the valid window
  uint8_t unknown;      // for four-state simulators: the lines to drive as X
  lcdv_time until;      // with no further pin event, the drive holds until then; may be LCDV_NEVER
  lcdv_time valid_from; // during the access time: when `level` turns into its complement; else 0
} lcdv_drive;

const char *lcdv_bus_name(lcdv_bus bus);
bool lcdv_bus_named(const char *name, lcdv_bus *bus);
bool lcdv_bus_is_serial(lcdv_bus bus);
uint32_t lcdv_bus_data_lines(lcdv_bus bus); // D7..D4 on 6800-4bit, D3..D0 on stream, none on serial

// The role of one pin as the command line spells it: "d3", "a0", "cs_b".
const char *lcdv_pin_name(uint32_t pin);
// The pins of a role, "d" and the aliases "rs" and "dc" included; 0 if there is no such role.
uint32_t lcdv_pins_named(const char *role);

#endif
