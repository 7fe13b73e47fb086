// Epson S1D15000 Series Technical Manual, S1D15206 series, "AC characteristics".
// Columns: 4.5-5.5 V, 2.7-4.5 V.
#include "c_model/ac/rows.h"

// clang-format off
#define LISTED_ROWS(V)                                                        \
  INPUT_EDGES(NS(15), AS_PRINTED)                                             \
  LISTED("tWLCL",   "CL low width",    MIN(V(35000, 70000)))                  \
  LISTED("tWHCL",   "CL high width",   MIN(V(35000, 70000)))                  \
  LISTED("tr_CL",   "CL rise time",    MAX(V(  120,   240)))                  \
  LISTED("tf_CL",   "CL fall time",    MAX(V(  120,   240)))                  \
  LISTED("tDFR_IN", "FR input delay",  RANGE(V(-1000, -2000), V(1000, 2000))) \
  LISTED("tDFR",    "FR output delay", MAX(V(  400,   800)))

#define BUS_8080(V)                                                              \
  ROW("tAH8",  ADDRESS_HOLD,  ANY,   MIN(V(  5,  10)))                           \
  ROW("tAW8",  ADDRESS_SETUP, ANY,   MIN(V(  5,  10)))                           \
  ROW("tCYC8", CYCLE,         ANY,   MIN(V(400, 800)))                           \
  ROW("tCCLW", ACTIVE_WIDTH,  WRITE, MIN(V(100, 185)))                           \
  ROW("tCCLR", ACTIVE_WIDTH,  READ,  MIN(V( 75, 185)))                           \
  ROW("tCCHW", IDLE_WIDTH,    WRITE, MIN(V(145, 285)))                           \
  ROW("tCCHR", IDLE_WIDTH,    READ,  MIN(V(145, 285)))                           \
  ROW("tDS8",  DATA_SETUP,    ANY,   MIN(V( 80, 160)))                           \
  ROW("tDH8",  DATA_HOLD,     ANY,   MIN(V( 10,  20)))                           \
  ROW("tACC8", ACCESS_TIME,   ANY,   MAX(V( 80, 180)))                           \
  ROW("tCH8",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 20), V(60, 120)), LONE_MINIMUM) \
  LISTED_ROWS(V)

// E high is longer than E low, unlike the 8080 strobe. Labels and symbols agree on it.
#define BUS_6800(V)                                                              \
  ROW("tCYC6", CYCLE,         ANY,   MIN(V(400, 800)))                           \
  ROW("tAW6",  ADDRESS_SETUP, ANY,   MIN(V( 20,  40)))                           \
  ROW("tAH6",  ADDRESS_HOLD,  ANY,   MIN(V( 10,  20)))                           \
  ROW("tDS6",  DATA_SETUP,    ANY,   MIN(V( 80, 160)))                           \
  ROW("tDH6",  DATA_HOLD,     ANY,   MIN(V( 10,  20)))                           \
  ROW("tOH6",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 20), V(60, 120)), LONE_MINIMUM) \
  ROW("tACC6", ACCESS_TIME,   ANY,   MAX(V( 90, 180)))                           \
  ROW("tEWLR", IDLE_WIDTH,    READ,  MIN(V( 85, 185)))                           \
  ROW("tEWLW", IDLE_WIDTH,    WRITE, MIN(V( 75, 145)))                           \
  ROW("tEWHR", ACTIVE_WIDTH,  READ,  MIN(V(135, 285)))                           \
  ROW("tEWHW", ACTIVE_WIDTH,  WRITE, MIN(V(145, 325)))                           \
  LISTED_ROWS(V)

#define SERIAL(V)                                     \
  ROW("tSCYC", CYCLE,         ANY, MIN(V(500, 1000))) \
  ROW("tSHW",  ACTIVE_WIDTH,  ANY, MIN(V(150,  300))) \
  ROW("tSLW",  IDLE_WIDTH,    ANY, MIN(V(150,  300))) \
  ROW("tSAS",  ADDRESS_SETUP, ANY, MIN(V(120,  250))) \
  ROW("tSAH",  ADDRESS_HOLD,  ANY, MIN(V(200,  400))) \
  ROW("tSDS",  DATA_SETUP,    ANY, MIN(V(120,  250))) \
  ROW("tSDH",  DATA_HOLD,     ANY, MIN(V(120,  250))) \
  ROW("tCSS",  SELECT_SETUP,  ANY, MIN(V( 80,  160))) \
  ROW("tCSH",  SELECT_HOLD,   ANY, MIN(V(400,  800))) \
  LISTED_ROWS(V)

#define RESET(V)                                     \
  ROW("tR",  RESET_TIME,  ANY, MIN(V( 1000,  3000))) \
  ROW("tRW", RESET_WIDTH, ANY, MIN(V(10000, 30000)))

// The slower reset table is headed 2.7 V +/-10%, unlike every other.
static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  4500, 5500, "Read/write characteristics I",  BUS_8080(COLUMN_1)),
  TABLE(LCDV_ON_8080,  2700, 4500, "Read/write characteristics I",  BUS_8080(COLUMN_2)),
  TABLE(LCDV_ON_6800,  4500, 5500, "Read/write characteristics II", BUS_6800(COLUMN_1)),
  TABLE(LCDV_ON_6800,  2700, 4500, "Read/write characteristics II", BUS_6800(COLUMN_2)),
  TABLE(LCDV_ON_SPI,   4500, 5500, "Serial interface",              SERIAL(COLUMN_1)),
  TABLE(LCDV_ON_SPI,   2700, 4500, "Serial interface",              SERIAL(COLUMN_2)),
  TABLE(LCDV_ON_RESET, 4500, 5500, "Reset timing",                  RESET(COLUMN_1)),
  TABLE(LCDV_ON_RESET, 2430, 2970, "Reset timing",                  RESET(COLUMN_2)),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15206 = {tables, LCDV_COUNT(tables)};
