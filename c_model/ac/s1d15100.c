// Epson S1D15000 Series Technical Manual, S1D15100 series, "AC electrical characteristics".
// Columns: 4.5-5.5 V, 1.5-6.0 V.
#include "c_model/ac/rows.h"

#define LOST_POINT "the cell reads 23 us; taken as 2.3 us, since tDH2 equals tDH1 at 5 V"

// clang-format off
#define SERIAL(V, select_hold_note)                                         \
  ROW("tCYC",  CYCLE,          ANY, MIN(V( 900,  10000)))                   \
  ROW("tPWL1", IDLE_WIDTH,     ANY, MIN(V( 400,   4500)))                   \
  ROW("tPWH1", ACTIVE_WIDTH,   ANY, MIN(V( 400,   4500)))                   \
  ROW("tDW1",  DATA_SETUP,     ANY, MIN(V( 100,   1200)))                   \
  ROW("tDH1",  DATA_HOLD,      ANY, MIN(V( 200,   2300)))                   \
  ROW("tPWL2", SELECT_WIDTH,   ANY, MIN(V(7200,  80000)))                   \
  ROW("tPWH2", DESELECT_WIDTH, ANY, MIN(V( 400,   4500)))                   \
  ROW("tDW2",  SELECT_SETUP,   ANY, MIN(V( 100,   1200)))                   \
  ROW("tDH2",  SELECT_HOLD,    ANY, MIN(V( 200,   2300)), select_hold_note) \
  ROW("tDW3",  ADDRESS_SETUP,  ANY, MIN(V(9000, 100000)))                   \
  ROW("tDH3",  ADDRESS_HOLD,   ANY, MIN(V(1000,  11000)))                   \
  INPUT_EDGES(NS(50), AS_PRINTED)

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_SPI, 4500, 5500, "AC electrical characteristics", SERIAL(COLUMN_1, AS_PRINTED)),
  TABLE(LCDV_ON_SPI, 1500, 6000, "AC electrical characteristics", SERIAL(COLUMN_2, LOST_POINT)),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15100 = {tables, LCDV_COUNT(tables)};
