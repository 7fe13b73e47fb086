// Epson S1D15000 Series Technical Manual, S1D15200 series, "AC characteristics".
// Columns: 4.5-5.5 V, 2.7-4.5 V.
#include "c_model/ac/rows.h"

#define WAIT_NOTE                                                                                  \
  "printed as a minimum but defined as the time that the chip needs: taken as the wait"

// clang-format off
#define LISTED_ROWS(V)                                                        \
  INPUT_EDGES(NS(15), AS_PRINTED)                                             \
  LISTED("tWLCL",   "CL low width",    MIN(V(35000, 70000)))                  \
  LISTED("tWHCL",   "CL high width",   MIN(V(35000, 70000)))                  \
  LISTED("tr_CL",   "CL rise time",    MAX(V(  150,   300)))                  \
  LISTED("tf_CL",   "CL fall time",    MAX(V(  150,   300)))                  \
  LISTED("tDFR_IN", "FR input delay",  RANGE(V(-2000, -4000), V(2000, 4000))) \
  LISTED("tDFR",    "FR output delay", MAX(V(  400,   800)))

#define BUS_8080(V)                                              \
  ROW("tAH8",  ADDRESS_HOLD,  ANY, MIN(V(  10,   20)))           \
  ROW("tAW8",  ADDRESS_SETUP, ANY, MIN(V(  20,   40)))           \
  ROW("tCYC8", CYCLE,         ANY, MIN(V(1000, 2000)))           \
  ROW("tCC",   ACTIVE_WIDTH,  ANY, MIN(V( 200,  400)))           \
  ROW("tDS8",  DATA_SETUP,    ANY, MIN(V(  80,  160)))           \
  ROW("tDH8",  DATA_HOLD,     ANY, MIN(V(  10,   20)))           \
  ROW("tACC8", ACCESS_TIME,   ANY, MAX(V(  90,  180)))           \
  ROW("tCH8",  OUTPUT_HOLD,   ANY, RANGE(V(10, 20), V(60, 120))) \
  LISTED_ROWS(V)

#define BUS_6800(V)                                                \
  ROW("tCYC6", CYCLE,         ANY,   MIN(V(1000, 2000)))           \
  ROW("tAW6",  ADDRESS_SETUP, ANY,   MIN(V(  20,   40)))           \
  ROW("tAH6",  ADDRESS_HOLD,  ANY,   MIN(V(  10,   20)))           \
  ROW("tDS6",  DATA_SETUP,    ANY,   MIN(V(  80,  160)))           \
  ROW("tDH6",  DATA_HOLD,     ANY,   MIN(V(  10,   20)))           \
  ROW("tOH6",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 20), V(60, 120))) \
  ROW("tACC6", ACCESS_TIME,   ANY,   MAX(V(  90,  180)))           \
  ROW("tEW_R", ACTIVE_WIDTH,  READ,  MIN(V( 100,  200)))           \
  ROW("tEW_W", ACTIVE_WIDTH,  WRITE, MIN(V(  80,  160)))           \
  LISTED_ROWS(V)

#define RESET \
  ROW("tR", RESET_TIME, ANY, MIN(NS(1000)), WAIT_NOTE)

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  4500, 5500, "MPU bus read/write I",  BUS_8080(COLUMN_1)),
  TABLE(LCDV_ON_8080,  2700, 4500, "MPU bus read/write I",  BUS_8080(COLUMN_2)),
  TABLE(LCDV_ON_6800,  4500, 5500, "MPU bus read/write II", BUS_6800(COLUMN_1)),
  TABLE(LCDV_ON_6800,  2700, 4500, "MPU bus read/write II", BUS_6800(COLUMN_2)),
  TABLE(LCDV_ON_RESET, 2400, 7000, "DC characteristics",    RESET),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15200 = {tables, LCDV_COUNT(tables)};
