// Epson S1D15000 Series Technical Manual, S1D15A06 series, "AC characteristics".
// Columns: 2.7-3.6 V, 1.8-2.7 V.
#include "c_model/ac/rows.h"

// clang-format off
#define BUS_8080(V)                                                 \
  ROW("tAH8",  ADDRESS_HOLD,  ANY,   MIN(V(  0,    0)))             \
  ROW("tAW8",  ADDRESS_SETUP, ANY,   MIN(V(  0,    0)))             \
  ROW("tCYC8", CYCLE,         ANY,   MIN(V(500, 1000)))             \
  ROW("tCCLW", ACTIVE_WIDTH,  WRITE, MIN(V(100,  150)))             \
  ROW("tCCLR", ACTIVE_WIDTH,  READ,  MIN(V(200,  300)))             \
  ROW("tCCHW", IDLE_WIDTH,    WRITE, MIN(V(100,  150)))             \
  ROW("tCCHR", IDLE_WIDTH,    READ,  MIN(V(100,  150)))             \
  ROW("tDS8",  DATA_SETUP,    ANY,   MIN(V( 70,  120)))             \
  ROW("tDH8",  DATA_HOLD,     ANY,   MIN(V(  0,    0)))             \
  ROW("tACC8", ACCESS_TIME,   ANY,   MAX(V(180,  260)))             \
  ROW("tOH8",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 10), V(100, 200))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define BUS_6800(V)                                                 \
  ROW("tAH6",  ADDRESS_HOLD,  ANY,   MIN(V(  0,    0)))             \
  ROW("tAW6",  ADDRESS_SETUP, ANY,   MIN(V(  0,    0)))             \
  ROW("tCYC6", CYCLE,         ANY,   MIN(V(500, 1000)))             \
  ROW("tEWHW", ACTIVE_WIDTH,  WRITE, MIN(V(100,  150)))             \
  ROW("tEWHR", ACTIVE_WIDTH,  READ,  MIN(V(200,  300)))             \
  ROW("tEWLW", IDLE_WIDTH,    WRITE, MIN(V(100,  150)))             \
  ROW("tEWLR", IDLE_WIDTH,    READ,  MIN(V(100,  150)))             \
  ROW("tDS6",  DATA_SETUP,    ANY,   MIN(V( 70,  120)))             \
  ROW("tDH6",  DATA_HOLD,     ANY,   MIN(V(  0,    0)))             \
  ROW("tACC6", ACCESS_TIME,   ANY,   MAX(V(180,  260)))             \
  ROW("tOH6",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 10), V(100, 200))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define SERIAL(V)                                    \
  ROW("tSCYC", CYCLE,         ANY, MIN(V(125, 200))) \
  ROW("tSHW",  ACTIVE_WIDTH,  ANY, MIN(V( 50,  75))) \
  ROW("tSLW",  IDLE_WIDTH,    ANY, MIN(V( 50,  75))) \
  ROW("tSAS",  ADDRESS_SETUP, ANY, MIN(V( 75,  75))) \
  ROW("tSAH",  ADDRESS_HOLD,  ANY, MIN(V( 75,  75))) \
  ROW("tSDS",  DATA_SETUP,    ANY, MIN(V( 50,  50))) \
  ROW("tSDH",  DATA_HOLD,     ANY, MIN(V( 50,  50))) \
  ROW("tCSS",  SELECT_SETUP,  ANY, MIN(V( 75, 100))) \
  ROW("tCSH",  SELECT_HOLD,   ANY, MIN(V( 75, 100))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define RESET(V)                                   \
  ROW("tR",  RESET_TIME,  ANY, MAX(V(1000, 1500))) \
  ROW("tRW", RESET_WIDTH, ANY, MIN(V(1000, 1500)))

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  2700, 3600, "Table 26", BUS_8080(COLUMN_1)),
  TABLE(LCDV_ON_8080,  1800, 2700, "Table 27", BUS_8080(COLUMN_2)),
  TABLE(LCDV_ON_6800,  2700, 3600, "Table 28", BUS_6800(COLUMN_1)),
  TABLE(LCDV_ON_6800,  1800, 2700, "Table 29", BUS_6800(COLUMN_2)),
  TABLE(LCDV_ON_SPI,   2700, 3600, "Table 30", SERIAL(COLUMN_1)),
  TABLE(LCDV_ON_SPI,   1800, 2700, "Table 31", SERIAL(COLUMN_2)),
  TABLE(LCDV_ON_RESET, 2700, 3600, "Table 32", RESET(COLUMN_1)),
  TABLE(LCDV_ON_RESET, 1800, 2700, "Table 33", RESET(COLUMN_2)),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15a06 = {tables, LCDV_COUNT(tables)};
