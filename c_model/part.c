#include "c_model/part.h"

const lcdv_command *lcdv_command_for(const lcdv_part *part, lcdv_purpose purpose) {
  for (size_t i = 0; i < part->command_count; i++) {
    if (part->commands[i].purpose == purpose) {
      return &part->commands[i];
    }
  }
  return NULL;
}

uint32_t lcdv_part_required_pins(const lcdv_part *part, lcdv_bus bus) {
  (void)part;
  static const uint32_t control[LCDV_BUS_COUNT] = {
      [LCDV_BUS_8080] = LCDV_A0 | LCDV_WR,     [LCDV_BUS_6800] = LCDV_A0 | LCDV_E,
      [LCDV_BUS_6800_4BIT] = LCDV_A0 | LCDV_E, [LCDV_BUS_SPI] = LCDV_A0 | LCDV_SCL | LCDV_SI,
      [LCDV_BUS_SPI3] = LCDV_SCL | LCDV_SI,    [LCDV_BUS_STREAM] = LCDV_XSCL | LCDV_LP | LCDV_YD,
  };
  return control[bus] | lcdv_bus_data_lines(bus);
}

uint32_t lcdv_part_pins(const lcdv_part *part, lcdv_bus bus, int chips) {
  static const uint32_t optional[LCDV_BUS_COUNT] = {
      [LCDV_BUS_8080] = LCDV_RD,
      [LCDV_BUS_6800] = LCDV_RW,
      [LCDV_BUS_6800_4BIT] = LCDV_RW,
      [LCDV_BUS_STREAM] = LCDV_FR | LCDV_DOFF | LCDV_SHL | LCDV_EIO,
  };
  static const uint32_t reset_pins[] = {
      [LCDV_RESET_NONE] = 0,
      [LCDV_RESET_LOW] = LCDV_RES,
      [LCDV_RESET_PICKS_BUS] = LCDV_RES,
      // RES stands for the board's signal that pulls both mode pins low.
      [LCDV_RESET_MODE_PINS] = LCDV_RES | LCDV_SR1 | LCDV_SR2,
  };
  uint32_t pins = lcdv_part_required_pins(part, bus) | optional[bus] | reset_pins[part->reset];
  pins |= (part->has_cs ? LCDV_CS : 0U) | (part->has_cs2 ? LCDV_CS2 : 0U);
  if (chips == 2) {
    pins |= (part->has_cs ? LCDV_CS_B : 0U) | (pins & LCDV_E ? LCDV_E_B : 0U);
  }
  return pins;
}

uint32_t lcdv_part_rest_levels(const lcdv_part *part, lcdv_bus bus) {
  uint32_t levels = LCDV_CS2 | LCDV_WR | LCDV_RD | LCDV_DOFF;
  if (part->reset != LCDV_RESET_PICKS_BUS || bus != LCDV_BUS_8080) {
    levels |= LCDV_RES;
  }
  if (part->reset == LCDV_RESET_MODE_PINS) {
    levels |= (bus != LCDV_BUS_8080 ? LCDV_SR1 : 0U) | (lcdv_bus_is_serial(bus) ? 0U : LCDV_SR2);
  }
  return levels;
}
