// Samsung S6B0716, "AC characteristics". The sheet gives no idle width and no reset time.
#include "c_model/ac/rows.h"

// clang-format off
#define LISTED_ROWS \
  LISTED("tDM", "M output delay", MAX(NS(70)))

#define BUS_8080                                              \
  ROW("tAS80",   ADDRESS_SETUP, ANY,   MIN(NS(13)))           \
  ROW("tAH80",   ADDRESS_HOLD,  ANY,   MIN(NS(17)))           \
  ROW("tCY80",   CYCLE,         ANY,   MIN(NS(400)))          \
  ROW("tPW80_W", ACTIVE_WIDTH,  WRITE, MIN(NS(55)))           \
  ROW("tPW80_R", ACTIVE_WIDTH,  READ,  MIN(NS(125)))          \
  ROW("tDS80",   DATA_SETUP,    ANY,   MIN(NS(35)))           \
  ROW("tDH80",   DATA_HOLD,     ANY,   MIN(NS(13)))           \
  ROW("tACC80",  ACCESS_TIME,   ANY,   MAX(NS(125)))          \
  ROW("tOD80",   OUTPUT_HOLD,   ANY,   RANGE(NS(10), NS(90))) \
  LISTED_ROWS

#define BUS_6800                                              \
  ROW("tAS68",   ADDRESS_SETUP, ANY,   MIN(NS(13)))           \
  ROW("tAH68",   ADDRESS_HOLD,  ANY,   MIN(NS(17)))           \
  ROW("tCY68",   CYCLE,         ANY,   MIN(NS(400)))          \
  ROW("tDS68",   DATA_SETUP,    ANY,   MIN(NS(35)))           \
  ROW("tDH68",   DATA_HOLD,     ANY,   MIN(NS(13)))           \
  ROW("tACC68",  ACCESS_TIME,   ANY,   MAX(NS(125)))          \
  ROW("tOD68",   OUTPUT_HOLD,   ANY,   RANGE(NS(10), NS(90))) \
  ROW("tPW68_R", ACTIVE_WIDTH,  READ,  MIN(NS(125)))          \
  ROW("tPW68_W", ACTIVE_WIDTH,  WRITE, MIN(NS(55)))           \
  LISTED_ROWS

#define SERIAL                                  \
  ROW("tCYS", CYCLE,         ANY, MIN(NS(450))) \
  ROW("tWHS", ACTIVE_WIDTH,  ANY, MIN(NS(180))) \
  ROW("tWLS", IDLE_WIDTH,    ANY, MIN(NS(135))) \
  ROW("tASS", ADDRESS_SETUP, ANY, MIN(NS(90)))  \
  ROW("tAHS", ADDRESS_HOLD,  ANY, MIN(NS(360))) \
  ROW("tDSS", DATA_SETUP,    ANY, MIN(NS(90)))  \
  ROW("tDHS", DATA_HOLD,     ANY, MIN(NS(90)))  \
  ROW("tCSS", SELECT_SETUP,  ANY, MIN(NS(55)))  \
  ROW("tCHS", SELECT_HOLD,   ANY, MIN(NS(180))) \
  LISTED_ROWS

#define RESET \
  ROW("tRW", RESET_WIDTH, ANY, MIN(NS(900)))

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  2400, 3600, "Figure 32", BUS_8080),
  TABLE(LCDV_ON_6800,  2400, 3600, "Figure 33", BUS_6800),
  TABLE(LCDV_ON_SPI,   2400, 3600, "Figure 34", SERIAL),
  TABLE(LCDV_ON_RESET, 2400, 3600, "Figure 35", RESET),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s6b0716 = {tables, LCDV_COUNT(tables)};
