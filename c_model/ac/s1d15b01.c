// Epson S1D15000 Series Technical Manual, S1D15B01 series, "AC characteristics".
// Columns: 4.5-5.5 V, 2.7-4.5 V, 1.7-2.7 V.
#include "c_model/ac/rows.h"

// clang-format off
#define BUS_8080(V)                                                        \
  ROW("tAH8",  ADDRESS_HOLD,  ANY,   MIN(V(  0,   0,   0)))                \
  ROW("tAW8",  ADDRESS_SETUP, ANY,   MIN(V(  0,   0,   0)))                \
  ROW("tCYC8", CYCLE,         ANY,   MIN(V(160, 260, 700)))                \
  ROW("tCCLW", ACTIVE_WIDTH,  WRITE, MIN(V( 30,  60, 120)))                \
  ROW("tCCLR", ACTIVE_WIDTH,  READ,  MIN(V( 70, 120, 240)))                \
  ROW("tCCHW", IDLE_WIDTH,    WRITE, MIN(V( 30,  60, 120)))                \
  ROW("tCCHR", IDLE_WIDTH,    READ,  MIN(V( 30,  60, 120)))                \
  ROW("tDS8",  DATA_SETUP,    ANY,   MIN(V( 20,  35,  90)))                \
  ROW("tDH8",  DATA_HOLD,     ANY,   MIN(V(  0,   0,   0)))                \
  ROW("tACC8", ACCESS_TIME,   ANY,   MAX(V( 70, 120, 240)))                \
  ROW("tOH8",  OUTPUT_HOLD,   ANY,   RANGE(V(5, 10, 10), V(50, 100, 200))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define BUS_6800(V)                                                        \
  ROW("tAH6",  ADDRESS_HOLD,  ANY,   MIN(V(  0,   0,   0)))                \
  ROW("tAW6",  ADDRESS_SETUP, ANY,   MIN(V(  0,   0,   0)))                \
  ROW("tCYC6", CYCLE,         ANY,   MIN(V(160, 260, 700)))                \
  ROW("tEWHW", ACTIVE_WIDTH,  WRITE, MIN(V( 30,  60, 120)))                \
  ROW("tEWHR", ACTIVE_WIDTH,  READ,  MIN(V( 70, 120, 240)))                \
  ROW("tEWLW", IDLE_WIDTH,    WRITE, MIN(V( 30,  60, 120)))                \
  ROW("tEWLR", IDLE_WIDTH,    READ,  MIN(V( 30,  60, 120)))                \
  ROW("tDS6",  DATA_SETUP,    ANY,   MIN(V( 20,  35,  90)))                \
  ROW("tDH6",  DATA_HOLD,     ANY,   MIN(V(  0,   0,   0)))                \
  ROW("tACC6", ACCESS_TIME,   ANY,   MAX(V( 70, 120, 240)))                \
  ROW("tOH6",  OUTPUT_HOLD,   ANY,   RANGE(V(5, 10, 10), V(50, 100, 200))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define SERIAL(V)                                       \
  ROW("tSCYC", CYCLE,         ANY, MIN(V(40, 70, 150))) \
  ROW("tSHW",  ACTIVE_WIDTH,  ANY, MIN(V(15, 25,  50))) \
  ROW("tSLW",  IDLE_WIDTH,    ANY, MIN(V(15, 25,  50))) \
  ROW("tSAS",  ADDRESS_SETUP, ANY, MIN(V(10, 20,  45))) \
  ROW("tSAH",  ADDRESS_HOLD,  ANY, MIN(V(20, 40,  90))) \
  ROW("tSDS",  DATA_SETUP,    ANY, MIN(V( 3,  5,  10))) \
  ROW("tSDH",  DATA_HOLD,     ANY, MIN(V( 3,  5,  10))) \
  ROW("tCSS",  SELECT_SETUP,  ANY, MIN(V(10, 15,  50))) \
  ROW("tCSH",  SELECT_HOLD,   ANY, MIN(V(25, 50, 100))) \
  INPUT_EDGES(NS(10), AS_PRINTED)

#define RESET(V)                                       \
  ROW("tR",  RESET_TIME,  ANY, MAX(V(250, 500, 1000))) \
  ROW("tRW", RESET_WIDTH, ANY, MIN(V(250, 500, 1000)))

// The supplies of Tables 23 and 24 stand together; they are matched as in the 6800 tables.
static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  4500, 5500, "Table 22",                   BUS_8080(COLUMN_1)),
  TABLE(LCDV_ON_8080,  2700, 4500, "Table 23 (supply inferred)", BUS_8080(COLUMN_2)),
  TABLE(LCDV_ON_8080,  1700, 2700, "Table 24 (supply inferred)", BUS_8080(COLUMN_3)),
  TABLE(LCDV_ON_6800,  4500, 5500, "Table 25",                   BUS_6800(COLUMN_1)),
  TABLE(LCDV_ON_6800,  2700, 4500, "Table 26",                   BUS_6800(COLUMN_2)),
  TABLE(LCDV_ON_6800,  1700, 2700, "Table 27",                   BUS_6800(COLUMN_3)),
  TABLE(LCDV_ON_SPI,   4500, 5500, "Table 28",                   SERIAL(COLUMN_1)),
  TABLE(LCDV_ON_SPI,   2700, 4500, "Table 29",                   SERIAL(COLUMN_2)),
  TABLE(LCDV_ON_SPI,   1700, 2700, "Table 30",                   SERIAL(COLUMN_3)),
  TABLE(LCDV_ON_RESET, 4500, 5500, "Table 31",                   RESET(COLUMN_1)),
  TABLE(LCDV_ON_RESET, 2700, 4500, "Table 32",                   RESET(COLUMN_2)),
  TABLE(LCDV_ON_RESET, 1700, 2700, "Table 33",                   RESET(COLUMN_3)),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15b01 = {tables, LCDV_COUNT(tables)};
