// The unnamed 65 x 132 driver. Its sheet has no table for either parallel bus.
#include "c_model/ac/rows.h"

#define NO_FIGURE "the symbol is cut short, and the figure that defines it is lost"

// clang-format off
#define SERIAL                                  \
  ROW("tCYS", CYCLE,         ANY, MIN(NS(200))) \
  ROW("tWHS", ACTIVE_WIDTH,  ANY, MIN(NS(90)))  \
  ROW("tWLS", IDLE_WIDTH,    ANY, MIN(NS(90)))  \
  ROW("tASS", ADDRESS_SETUP, ANY, MIN(NS(45)))  \
  ROW("tAHS", ADDRESS_HOLD,  ANY, MIN(NS(45)))  \
  ROW("tDSS", DATA_SETUP,    ANY, MIN(NS(45)))  \
  ROW("tDHS", DATA_HOLD,     ANY, MIN(NS(45)))  \
  ROW("tCSS", SELECT_SETUP,  ANY, MIN(NS(90)))  \
  ROW("tCHS", SELECT_HOLD,   ANY, MIN(NS(90)))  \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define RESET                                 \
  ROW("tRW", RESET_WIDTH, ANY, MIN(NS(2000))) \
  ROW("tR",  RESET_TIME,  ANY, MAX(NS(2000))) \
  LISTED("t",   "second reset time", MIN(NS(0)), NO_FIGURE)

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_SPI,   2400, 3600, "Serial interface characteristics", SERIAL),
  TABLE(LCDV_ON_RESET, 2400, 3600, "Reset input timing",               RESET),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_lcd65x132 = {tables, LCDV_COUNT(tables)};
