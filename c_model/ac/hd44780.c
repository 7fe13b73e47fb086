// Hitachi HD44780U, ADE-207-272(Z), "Bus timing characteristics". Columns: 4.5-5.5 V, 2.7-4.5 V.
#include "c_model/ac/rows.h"

#define EITHER_WIDTH (LCDV_ON_6800 | LCDV_ON_6800_4BIT)

// clang-format off
#define BUS(V)                                        \
  ROW("tcycE", CYCLE,         ANY, MIN(V(500, 1000))) \
  ROW("PWEH",  ACTIVE_WIDTH,  ANY, MIN(V(230,  450))) \
  ROW("tAS",   ADDRESS_SETUP, ANY, MIN(V( 40,   60))) \
  ROW("tAH",   ADDRESS_HOLD,  ANY, MIN(V( 10,   20))) \
  ROW("tDSW",  DATA_SETUP,    ANY, MIN(V( 80,  195))) \
  ROW("tH",    DATA_HOLD,     ANY, MIN(V( 10,   10))) \
  ROW("tDDR",  ACCESS_TIME,   ANY, MAX(V(160,  360))) \
  ROW("tDHR",  OUTPUT_HOLD,   ANY, MIN(V(  5,    5))) \
  LISTED("tEr",   "E rise time", MAX(V( 20,   25)))   \
  LISTED("tEf",   "E fall time", MAX(V( 20,   25)))

static const lcdv_ac_table tables[] = {
  TABLE(EITHER_WIDTH, 4500, 5500, "Bus timing characteristics", BUS(COLUMN_1)),
  TABLE(EITHER_WIDTH, 2700, 4500, "Bus timing characteristics", BUS(COLUMN_2)),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_hd44780 = {tables, LCDV_COUNT(tables)};
