// Epson S1D15000 Series Technical Manual, S1D15710 series, "Timing characteristics".
// Columns: 4.5-5.5 V, 2.7-4.5 V, 1.8-2.7 V.
#include "c_model/ac/s1d15605_rows.h"

#define CYCLE_TIME(V) V(333, 500, 1000)
#define ACCESS_TIME_8080(V) V(70, 140, 280)
#define OUTPUT_HOLD_6800(V) V(10, 10, 10)

// clang-format off
#define LISTED_ROWS(V)                                      \
  INPUT_EDGES(NS(15), AS_PRINTED)                           \
  LISTED("tDFR",  "FR output delay",   MAX(V(40, 80, 200))) \
  LISTED("tDSNC", "SYNC output delay", MAX(V(40, 80, 200)))

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  4500, 5500, "Table 26", BUS_8080(COLUMN_1)),
  TABLE(LCDV_ON_8080,  2700, 4500, "Table 27", BUS_8080(COLUMN_2)),
  TABLE(LCDV_ON_8080,  1800, 2700, "Table 28", BUS_8080(COLUMN_3)),
  TABLE(LCDV_ON_6800,  4500, 5500, "Table 29", BUS_6800(COLUMN_1, AS_PRINTED)),
  TABLE(LCDV_ON_6800,  2700, 4500, "Table 30", BUS_6800(COLUMN_2, AS_PRINTED)),
  TABLE(LCDV_ON_6800,  1800, 2700, "Table 31", BUS_6800(COLUMN_3, AS_PRINTED)),
  TABLE(LCDV_ON_SPI,   4500, 5500, "Table 32", SERIAL(COLUMN_1)),
  TABLE(LCDV_ON_SPI,   2700, 4500, "Table 33", SERIAL(COLUMN_2)),
  TABLE(LCDV_ON_SPI,   1800, 2700, "Table 34", SERIAL(COLUMN_3)),
  TABLE(LCDV_ON_RESET, 4500, 5500, "Table 38", RESET(COLUMN_1)),
  TABLE(LCDV_ON_RESET, 2700, 4500, "Table 39", RESET(COLUMN_2)),
  TABLE(LCDV_ON_RESET, 1800, 2700, "Table 40", RESET(COLUMN_3)),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15710 = {tables, LCDV_COUNT(tables)};
