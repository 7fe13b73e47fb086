// Epson S1D15000 Series Technical Manual, S1D15600/601/602 series, "AC characteristics".
// Columns: 4.5-5.5 V, 2.7-4.5 V. A note under each bus table derives a third grade.
// The address limits are looser at the lower supply, as printed. tACC6 is misprinted as tACC5.
#include "c_model/ac/rows.h"

// clang-format off
#define LISTED_ROWS(V)                                                               \
  LISTED("tWLCL",    "CL low width",          MIN(V(35000, 35000)))                  \
  LISTED("tWHCL",    "CL high width",         MIN(V(35000, 35000)))                  \
  LISTED("tDFR_IN",  "FR input delay",        RANGE(V(-1000, -1000), V(1000, 1000))) \
  LISTED("tDSNC_IN", "SYNC input delay",      RANGE(V(-1000, -1000), V(1000, 1000))) \
  LISTED("tDFR",     "FR output delay",       MAX(V(  150,   240)))                  \
  LISTED("tDSNC",    "SYNC output delay",     MAX(V(  150,   240)))                  \
  LISTED("tDOL",     "DYO low delay",         MAX(V(  160,   250)))                  \
  LISTED("tDOH",     "DYO high delay",        MAX(V(  160,   250)))                  \
  LISTED("tCDL",     "CLO to DYO low delay",  RANGE(V(10, 10), V(100, 200)))         \
  LISTED("tCDH",     "CLO to DYO high delay", RANGE(V(10, 10), V(100, 200)))

#define BUS_8080(V, note)                                                \
  ROW("tAH8",  ADDRESS_HOLD,  ANY,   MIN(V( 10,   0)), note)             \
  ROW("tAW8",  ADDRESS_SETUP, ANY,   MIN(V( 10,   0)), note)             \
  ROW("tCYC8", CYCLE,         ANY,   MIN(V(200, 450)), note)             \
  ROW("tCCLW", ACTIVE_WIDTH,  WRITE, MIN(V( 22,  44)), note)             \
  ROW("tCCLR", ACTIVE_WIDTH,  READ,  MIN(V( 77, 194)), note)             \
  ROW("tCCHW", IDLE_WIDTH,    WRITE, MIN(V(172, 394)), note)             \
  ROW("tCCHR", IDLE_WIDTH,    READ,  MIN(V(117, 244)), note)             \
  ROW("tDS8",  DATA_SETUP,    ANY,   MIN(V( 20,  20)), note)             \
  ROW("tDH8",  DATA_HOLD,     ANY,   MIN(V( 10,  10)), note)             \
  ROW("tACC8", ACCESS_TIME,   ANY,   MAX(V( 70, 140)), note)             \
  ROW("tCH8",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 10), V(50, 100)), note) \
  INPUT_EDGES(V(15, 15), note)

#define BUS_6800(V, note)                                                \
  ROW("tCYC6", CYCLE,         ANY,   MIN(V(200, 450)), note)             \
  ROW("tAW6",  ADDRESS_SETUP, ANY,   MIN(V( 10,   0)), note)             \
  ROW("tAH6",  ADDRESS_HOLD,  ANY,   MIN(V( 10,   0)), note)             \
  ROW("tDS6",  DATA_SETUP,    ANY,   MIN(V( 20,  20)), note)             \
  ROW("tDH6",  DATA_HOLD,     ANY,   MIN(V( 10,  10)), note)             \
  ROW("tOH6",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 20), V(50, 100)), note) \
  ROW("tACC6", ACCESS_TIME,   ANY,   MAX(V( 70, 140)), note)             \
  ROW("tEWHR", ACTIVE_WIDTH,  READ,  MIN(V( 77, 194)), note)             \
  ROW("tEWHW", ACTIVE_WIDTH,  WRITE, MIN(V( 22,  44)), note)             \
  ROW("tEWLR", IDLE_WIDTH,    READ,  MIN(V(117, 244)), note)             \
  ROW("tEWLW", IDLE_WIDTH,    WRITE, MIN(V(172, 394)), note)             \
  INPUT_EDGES(V(15, 15), note)

#define SERIAL(V, note)                                    \
  ROW("tSCYC", CYCLE,         ANY, MIN(V(250, 500)), note) \
  ROW("tSHW",  ACTIVE_WIDTH,  ANY, MIN(V( 75, 150)), note) \
  ROW("tSLW",  IDLE_WIDTH,    ANY, MIN(V( 75, 150)), note) \
  ROW("tSAS",  ADDRESS_SETUP, ANY, MIN(V( 50, 100)), note) \
  ROW("tSAH",  ADDRESS_HOLD,  ANY, MIN(V(200, 400)), note) \
  ROW("tSDS",  DATA_SETUP,    ANY, MIN(V( 50, 100)), note) \
  ROW("tSDH",  DATA_HOLD,     ANY, MIN(V( 30, 100)), note) \
  ROW("tCSS",  SELECT_SETUP,  ANY, MIN(V( 30,  60)), note) \
  ROW("tCSH",  SELECT_HOLD,   ANY, MIN(V(400, 800)), note) \
  INPUT_EDGES(V(50, 50), note)

// This table names no supply.
#define RESET                                 \
  ROW("tR",  RESET_TIME,  ANY, MIN(NS(1000))) \
  ROW("tRW", RESET_WIDTH, ANY, MIN(NS(1000)))

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  4500, 5500, "Read/write characteristics I",
        BUS_8080(COLUMN_1, AS_PRINTED) LISTED_ROWS(COLUMN_1)),
  TABLE(LCDV_ON_8080,  2700, 4500, "Read/write characteristics I",
        BUS_8080(COLUMN_2, AS_PRINTED) LISTED_ROWS(COLUMN_2)),
  TABLE(LCDV_ON_8080,  2400, 4500, "Read/write characteristics I, note 4",
        BUS_8080(COLUMN_2_PLUS_30, PLUS_30)),
  TABLE(LCDV_ON_6800,  4500, 5500, "Read/write characteristics II",
        BUS_6800(COLUMN_1, AS_PRINTED) LISTED_ROWS(COLUMN_1)),
  TABLE(LCDV_ON_6800,  2700, 4500, "Read/write characteristics II",
        BUS_6800(COLUMN_2, AS_PRINTED) LISTED_ROWS(COLUMN_2)),
  TABLE(LCDV_ON_6800,  2400, 4500, "Read/write characteristics II, note 4",
        BUS_6800(COLUMN_2_PLUS_30, PLUS_30)),
  TABLE(LCDV_ON_SPI,   4500, 5500, "Serial interface",
        SERIAL(COLUMN_1, AS_PRINTED) LISTED_ROWS(COLUMN_1)),
  TABLE(LCDV_ON_SPI,   2700, 4500, "Serial interface",
        SERIAL(COLUMN_2, AS_PRINTED) LISTED_ROWS(COLUMN_2)),
  TABLE(LCDV_ON_SPI,   2400, 4500, "Serial interface, note 2",
        SERIAL(COLUMN_2_PLUS_30, PLUS_30)),
  TABLE(LCDV_ON_RESET, 2400, 6000, "Reset",                                 RESET),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15600 = {tables, LCDV_COUNT(tables)};
