// Epson S1D15000 Series Technical Manual, S1D15705 series, "Timing characteristics".
// Columns: 4.5-5.5 V, 3.6-4.5 V, 2.4-3.6 V.
#include "c_model/ac/s1d15605_rows.h"

#define CYCLE_TIME(V) V(250, 300, 800)
// At 3.6-4.5 V tACC8 is twice tACC6. That may be a misprint, but it is the safe figure for a host.
#define ACCESS_TIME_8080(V) V(70, 280, 280)
#define OUTPUT_HOLD_6800(V) V(5, 10, 10)

// clang-format off
#define LISTED_ROWS(V)                                      \
  INPUT_EDGES(NS(15), AS_PRINTED)                           \
  LISTED("tDFR",  "FR output delay",   MAX(V(40, 80, 200))) \
  LISTED("tDSNC", "SYNC output delay", MAX(V(40, 80, 200)))

// The first 6800 table has no legible supply; 4.5-5.5 V is the grade that is left.
static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  4500, 5500, "System bus read/write 1",                   BUS_8080(COLUMN_1)),
  TABLE(LCDV_ON_6800,  4500, 5500, "System bus read/write 2 (supply inferred)",
        BUS_6800(COLUMN_1, AS_PRINTED)),
  TABLE(LCDV_ON_SPI,   4500, 5500, "Serial interface",                          SERIAL(COLUMN_1)),
  TABLE(LCDV_ON_RESET, 4500, 5500, "Reset input timing",                        RESET(COLUMN_1)),
  TABLE(LCDV_ON_8080,  3600, 4500, "System bus read/write 1",                   BUS_8080(COLUMN_2)),
  TABLE(LCDV_ON_6800,  3600, 4500, "System bus read/write 2",
        BUS_6800(COLUMN_2, AS_PRINTED)),
  TABLE(LCDV_ON_SPI,   3600, 4500, "Serial interface",                          SERIAL(COLUMN_2)),
  TABLE(LCDV_ON_RESET, 3600, 4500, "Reset input timing",                        RESET(COLUMN_2)),
  TABLE(LCDV_ON_8080,  2400, 3600, "System bus read/write 1",                   BUS_8080(COLUMN_3)),
  TABLE(LCDV_ON_6800,  2400, 3600, "System bus read/write 2",
        BUS_6800(COLUMN_3, AS_PRINTED)),
  TABLE(LCDV_ON_SPI,   2400, 3600, "Serial interface",                          SERIAL(COLUMN_3)),
  TABLE(LCDV_ON_RESET, 2400, 3600, "Reset input timing",                        RESET(COLUMN_3)),
};
// clang-format on

enum { TABLES_PER_GRADE = 4 };

const lcdv_ac_tables lcdv_ac_s1d15705 = {tables, LCDV_COUNT(tables)};
// The S1D15708 is not made in the last grade.
const lcdv_ac_tables lcdv_ac_s1d15708 = {tables, LCDV_COUNT(tables) - TABLES_PER_GRADE};
