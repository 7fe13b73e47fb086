#include "c_model/pins.h"

static const char *const bus_names[LCDV_BUS_COUNT] = {
    [LCDV_BUS_8080] = "8080", [LCDV_BUS_6800] = "6800", [LCDV_BUS_6800_4BIT] = "6800-4bit",
    [LCDV_BUS_SPI] = "spi",   [LCDV_BUS_SPI3] = "spi3", [LCDV_BUS_STREAM] = "stream",
};

static const char *const pin_names[LCDV_PIN_COUNT] = {
    "d0",   "d1",  "d2", "d3", "d4",   "d5",  "d6",  "d7",  "a0",   "cs",
    "cs2",  "res", "wr", "rd", "e",    "rw",  "scl", "si",  "cs_b", "e_b",
    "xscl", "lp",  "yd", "fr", "doff", "shl", "eio", "sr1", "sr2",
};

const char *lcdv_bus_name(lcdv_bus bus) {
  return bus_names[bus];
}

bool lcdv_bus_named(const char *name, lcdv_bus *bus) {
  for (lcdv_bus each = 0; each < LCDV_BUS_COUNT; each++) {
    if (lcdv_same_name(name, bus_names[each])) {
      *bus = each;
      return true;
    }
  }
  return false;
}

bool lcdv_bus_is_serial(lcdv_bus bus) {
  return bus == LCDV_BUS_SPI || bus == LCDV_BUS_SPI3;
}

uint32_t lcdv_bus_data_lines(lcdv_bus bus) {
  if (lcdv_bus_is_serial(bus)) {
    return 0;
  }
  return bus == LCDV_BUS_6800_4BIT ? 0xF0 : bus == LCDV_BUS_STREAM ? 0x0F : LCDV_D;
}

const char *lcdv_pin_name(uint32_t pin) {
  return pin_names[__builtin_ctz(pin)];
}

uint32_t lcdv_pins_named(const char *role) {
  if (lcdv_same_name(role, "d")) {
    return LCDV_D;
  }
  if (lcdv_same_name(role, "rs") || lcdv_same_name(role, "dc")) {
    return LCDV_A0;
  }
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    if (lcdv_same_name(role, pin_names[bit])) {
      return UINT32_C(1) << bit;
    }
  }
  return 0;
}
