// Samsung S6A0071, "AC characteristics". Columns: 4.5-5.5 V, 2.4-3.6 V.
// tC, tW and the edge rates are printed for writes and again, with the same values, for reads.
#include "c_model/ac/rows.h"

#define EITHER_WIDTH (LCDV_ON_6800 | LCDV_ON_6800_4BIT)

// clang-format off
#define BUS(V)                                         \
  ROW("tC",   CYCLE,         ANY,   MIN(V(500, 1400))) \
  ROW("tW",   BOTH_WIDTHS,   ANY,   MIN(V(220,  500))) \
  ROW("tSU1", ADDRESS_SETUP, WRITE, MIN(V( 40,   70))) \
  ROW("th1",  ADDRESS_HOLD,  WRITE, MIN(V( 10,   10))) \
  ROW("tSU2", DATA_SETUP,    ANY,   MIN(V( 60,  195))) \
  ROW("th2",  DATA_HOLD,     ANY,   MIN(V( 10,   10))) \
  ROW("tSU",  ADDRESS_SETUP, READ,  MIN(V( 40,   70))) \
  ROW("th",   ADDRESS_HOLD,  READ,  MIN(V( 10,   10))) \
  ROW("tD",   ACCESS_TIME,   ANY,   MAX(V(120,  600))) \
  ROW("tDH",  OUTPUT_HOLD,   ANY,   MIN(V( 10,   20))) \
  LISTED("tR",   "E rise time", MAX(V( 20,   20)))     \
  LISTED("tF",   "E fall time", MAX(V( 20,   20)))

static const lcdv_ac_table tables[] = {
  TABLE(EITHER_WIDTH, 4500, 5500, "AC characteristics", BUS(COLUMN_1)),
  TABLE(EITHER_WIDTH, 2400, 3600, "AC characteristics", BUS(COLUMN_2)),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s6a0071 = {tables, LCDV_COUNT(tables)};
