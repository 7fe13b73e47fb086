// Samsung S6B0728, "AC characteristics".
#include "c_model/ac/rows.h"

#define EITHER_SERIAL (LCDV_ON_SPI | LCDV_ON_SPI3)

// clang-format off
#define BUS_8080                                              \
  ROW("tAS80",  ADDRESS_SETUP, ANY,   MIN(NS(0)))             \
  ROW("tAH80",  ADDRESS_HOLD,  ANY,   MIN(NS(0)))             \
  ROW("tCY80",  CYCLE,         ANY,   MIN(NS(300)))           \
  ROW("tPWLW",  ACTIVE_WIDTH,  WRITE, MIN(NS(60)))            \
  ROW("tPWHW",  IDLE_WIDTH,    WRITE, MIN(NS(60)))            \
  ROW("tPWLR",  ACTIVE_WIDTH,  READ,  MIN(NS(120)))           \
  ROW("tPWHR",  IDLE_WIDTH,    READ,  MIN(NS(60)))            \
  ROW("tDS80",  DATA_SETUP,    ANY,   MIN(NS(40)))            \
  ROW("tDH80",  DATA_HOLD,     ANY,   MIN(NS(15)))            \
  ROW("tACC80", ACCESS_TIME,   ANY,   MAX(NS(140)))           \
  ROW("tOD80",  OUTPUT_HOLD,   ANY,   RANGE(NS(10), NS(100))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define BUS_6800                                              \
  ROW("tAS68",  ADDRESS_SETUP, ANY,   MIN(NS(0)))             \
  ROW("tAH68",  ADDRESS_HOLD,  ANY,   MIN(NS(0)))             \
  ROW("tCY68",  CYCLE,         ANY,   MIN(NS(300)))           \
  ROW("tEWHW",  ACTIVE_WIDTH,  WRITE, MIN(NS(60)))            \
  ROW("tEWLW",  IDLE_WIDTH,    WRITE, MIN(NS(60)))            \
  ROW("tEWHR",  ACTIVE_WIDTH,  READ,  MIN(NS(120)))           \
  ROW("tEWLR",  IDLE_WIDTH,    READ,  MIN(NS(60)))            \
  ROW("tDS68",  DATA_SETUP,    ANY,   MIN(NS(40)))            \
  ROW("tDH68",  DATA_HOLD,     ANY,   MIN(NS(15)))            \
  ROW("tACC68", ACCESS_TIME,   ANY,   MAX(NS(140)))           \
  ROW("tOD68",  OUTPUT_HOLD,   ANY,   RANGE(NS(10), NS(100))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

// One table serves both serial modes; spi3 has no RS pin for tASS and tAHS to limit.
#define SERIAL                                  \
  ROW("tSCY", CYCLE,         ANY, MIN(NS(250))) \
  ROW("tSHW", ACTIVE_WIDTH,  ANY, MIN(NS(100))) \
  ROW("tSLW", IDLE_WIDTH,    ANY, MIN(NS(100))) \
  ROW("tASS", ADDRESS_SETUP, ANY, MIN(NS(150))) \
  ROW("tAHS", ADDRESS_HOLD,  ANY, MIN(NS(150))) \
  ROW("tDSS", DATA_SETUP,    ANY, MIN(NS(100))) \
  ROW("tDHS", DATA_HOLD,     ANY, MIN(NS(100))) \
  ROW("tCSS", SELECT_SETUP,  ANY, MIN(NS(150))) \
  ROW("tCHS", SELECT_HOLD,   ANY, MIN(NS(150))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define RESET                                 \
  ROW("tRW", RESET_WIDTH, ANY, MIN(NS(1000))) \
  ROW("tR",  RESET_TIME,  ANY, MAX(NS(1000)))

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  2400, 3600, "Table 27", BUS_8080),
  TABLE(LCDV_ON_6800,  2400, 3600, "Table 28", BUS_6800),
  TABLE(EITHER_SERIAL, 2400, 3600, "Table 29", SERIAL),
  TABLE(LCDV_ON_RESET, 2400, 3600, "Table 30", RESET),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s6b0728 = {tables, LCDV_COUNT(tables)};
