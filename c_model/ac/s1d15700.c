// Epson S1D15000 Series Technical Manual, S1D15700 series, "AC characteristics".
// Columns: 4.5-5.5 V, 2.7-4.5 V.
#include "c_model/ac/rows.h"

#define LOST_EDGES "the marks that say which edges of XSCL and LP are meant are lost"

// clang-format off
#define STREAM(V)                                                      \
  ROW("tC",    CYCLE,          ANY, MIN(V(150,  250)))                 \
  ROW("tWCH",  ACTIVE_WIDTH,   ANY, MIN(V( 30,   70)))                 \
  ROW("tWCL",  IDLE_WIDTH,     ANY, MIN(V( 30,   70)))                 \
  ROW("tDS",   DATA_SETUP,     ANY, MIN(V( 20,   50)))                 \
  ROW("tDH",   DATA_HOLD,      ANY, MIN(V( 15,   50)))                 \
  ROW("tLD",   CLOCK_TO_LATCH, ANY, MIN(V( 10,   80)), LOST_EDGES)     \
  ROW("tLH",   LATCH_TO_CLOCK, ANY, MIN(V( 70,  140)), LOST_EDGES)     \
  ROW("tWLH",  LATCH_HIGH,     ANY, MIN(V( 40,   75)))                 \
  ROW("tWLL",  LATCH_LOW,      ANY, MIN(V(600, 1200)))                 \
  ROW("tDF",   POLARITY_SKEW,  ANY, RANGE(V(-300, -300), V(300, 300))) \
  ROW("tSUE",  ENABLE_SETUP,   ANY, MIN(V( 35,   50)))                 \
  ROW("tYDS",  FRAME_SETUP,    ANY, MIN(V( 40,   80)))                 \
  ROW("tYDH",  FRAME_HOLD,     ANY, MIN(V( 40,   80)))                 \
  INPUT_EDGES(V(30, 30), AS_PRINTED)                                   \
  LISTED("tER",   "EIO reset time",     MAX(V( 90,  150)))             \
  LISTED("tDCL",  "EIO output delay",   MAX(V( 55,   95)))             \
  LISTED("tLSD",  "LP to output delay", MAX(V(400,  800)))             \
  LISTED("tFRSD", "FR to output delay", MAX(V(400,  800)))

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_STREAM, 4500, 5500, "Input and output timing", STREAM(COLUMN_1)),
  TABLE(LCDV_ON_STREAM, 2700, 4500, "Input and output timing", STREAM(COLUMN_2)),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15700 = {tables, LCDV_COUNT(tables)};
