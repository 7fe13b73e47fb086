// Epson S1D15000 Series Technical Manual, S1D15710 series, "Timing characteristics".
// Columns: 4.5-5.5 V, 2.7-4.5 V, 1.8-2.7 V.
#include "c_model/ac/rows.h"

// clang-format off
#define LISTED_ROWS(V)                                      \
  INPUT_EDGES(NS(15), AS_PRINTED)                           \
  LISTED("tDFR",  "FR output delay",   MAX(V(40, 80, 200))) \
  LISTED("tDSNC", "SYNC output delay", MAX(V(40, 80, 200)))

#define BUS_8080(V)                                                        \
  ROW("tAH8",  ADDRESS_HOLD,  ANY,   MIN(V(  0,   0,    0)))               \
  ROW("tAW8",  ADDRESS_SETUP, ANY,   MIN(V(  0,   0,    0)))               \
  ROW("tCYC8", CYCLE,         ANY,   MIN(V(333, 500, 1000)))               \
  ROW("tCCLW", ACTIVE_WIDTH,  WRITE, MIN(V( 30,  60,  120)))               \
  ROW("tCCLR", ACTIVE_WIDTH,  READ,  MIN(V( 70, 120,  240)))               \
  ROW("tCCHW", IDLE_WIDTH,    WRITE, MIN(V( 30,  60,  120)))               \
  ROW("tCCHR", IDLE_WIDTH,    READ,  MIN(V( 30,  60,  120)))               \
  ROW("tDS8",  DATA_SETUP,    ANY,   MIN(V( 30,  40,   80)))               \
  ROW("tDH8",  DATA_HOLD,     ANY,   MIN(V( 10,  15,   30)))               \
  ROW("tACC8", ACCESS_TIME,   ANY,   MAX(V( 70, 140,  280)))               \
  ROW("tOH8",  OUTPUT_HOLD,   ANY,   RANGE(V(5, 10, 10), V(50, 100, 200))) \
  LISTED_ROWS(V)

#define BUS_6800(V)                                                         \
  ROW("tAH6",  ADDRESS_HOLD,  ANY,   MIN(V(  0,   0,    0)))                \
  ROW("tAW6",  ADDRESS_SETUP, ANY,   MIN(V(  0,   0,    0)))                \
  ROW("tCYC6", CYCLE,         ANY,   MIN(V(333, 500, 1000)))                \
  ROW("tDS6",  DATA_SETUP,    ANY,   MIN(V( 30,  40,   80)))                \
  ROW("tDH6",  DATA_HOLD,     ANY,   MIN(V( 10,  15,   30)))                \
  ROW("tACC6", ACCESS_TIME,   ANY,   MAX(V( 70, 140,  280)))                \
  ROW("tOH6",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 10, 10), V(50, 100, 200))) \
  ROW("tEWHR", ACTIVE_WIDTH,  READ,  MIN(V( 70, 120,  240)))                \
  ROW("tEWHW", ACTIVE_WIDTH,  WRITE, MIN(V( 30,  60,  120)))                \
  ROW("tEWLR", IDLE_WIDTH,    READ,  MIN(V( 30,  60,  120)))                \
  ROW("tEWLW", IDLE_WIDTH,    WRITE, MIN(V( 30,  60,  120)))                \
  LISTED_ROWS(V)

#define SERIAL(V)                                         \
  ROW("tSCYC", CYCLE,         ANY, MIN(V(200, 250, 400))) \
  ROW("tSHW",  ACTIVE_WIDTH,  ANY, MIN(V( 75, 100, 150))) \
  ROW("tSLW",  IDLE_WIDTH,    ANY, MIN(V( 75, 100, 150))) \
  ROW("tSAS",  ADDRESS_SETUP, ANY, MIN(V( 50, 150, 250))) \
  ROW("tSAH",  ADDRESS_HOLD,  ANY, MIN(V(100, 150, 250))) \
  ROW("tSDS",  DATA_SETUP,    ANY, MIN(V( 50, 100, 150))) \
  ROW("tSDH",  DATA_HOLD,     ANY, MIN(V( 50, 100, 150))) \
  ROW("tCSS",  SELECT_SETUP,  ANY, MIN(V(100, 150, 250))) \
  ROW("tCSH",  SELECT_HOLD,   ANY, MIN(V(100, 150, 250))) \
  LISTED_ROWS(V)

#define RESET(V)                                        \
  ROW("tR",  RESET_TIME,  ANY, MAX(V(500, 1000, 1500))) \
  ROW("tRW", RESET_WIDTH, ANY, MIN(V(500, 1000, 1500)))

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  4500, 5500, "Table 26", BUS_8080(COLUMN_1)),
  TABLE(LCDV_ON_8080,  2700, 4500, "Table 27", BUS_8080(COLUMN_2)),
  TABLE(LCDV_ON_8080,  1800, 2700, "Table 28", BUS_8080(COLUMN_3)),
  TABLE(LCDV_ON_6800,  4500, 5500, "Table 29", BUS_6800(COLUMN_1)),
  TABLE(LCDV_ON_6800,  2700, 4500, "Table 30", BUS_6800(COLUMN_2)),
  TABLE(LCDV_ON_6800,  1800, 2700, "Table 31", BUS_6800(COLUMN_3)),
  TABLE(LCDV_ON_SPI,   4500, 5500, "Table 32", SERIAL(COLUMN_1)),
  TABLE(LCDV_ON_SPI,   2700, 4500, "Table 33", SERIAL(COLUMN_2)),
  TABLE(LCDV_ON_SPI,   1800, 2700, "Table 34", SERIAL(COLUMN_3)),
  TABLE(LCDV_ON_RESET, 4500, 5500, "Table 38", RESET(COLUMN_1)),
  TABLE(LCDV_ON_RESET, 2700, 4500, "Table 39", RESET(COLUMN_2)),
  TABLE(LCDV_ON_RESET, 1800, 2700, "Table 40", RESET(COLUMN_3)),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15710 = {tables, LCDV_COUNT(tables)};
