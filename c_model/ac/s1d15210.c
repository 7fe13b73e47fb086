// Epson S1D15000 Series Technical Manual, S1D15210 series, "Timing characteristics".
// Columns: 4.5-5.5 V, 2.7-4.5 V.
#include "c_model/ac/rows.h"

#define LOST_WIDTH "the cell is lost; taken as half the 2.7 V figure, as every other 5 V figure is"

// clang-format off
#define LISTED_ROWS(V)                                    \
  INPUT_EDGES(NS(15), AS_PRINTED)                         \
  LISTED("tWLCL", "CL low width",   MIN(V(35000, 70000))) \
  LISTED("tWHCL", "CL high width",  MIN(V(35000, 70000))) \
  LISTED("tr_CL", "CL rise time",   MAX(V(  150,   300))) \
  LISTED("tf_CL", "CL fall time",   MAX(V(  150,   300))) \
  LISTED("tDFR",  "FR input delay", RANGE(V(-2000, -4000), V(2000, 4000)))

#define BUS_8080(V)                                                              \
  ROW("tAH8",  ADDRESS_HOLD,  ANY,   MIN(V(  10,   20)))                         \
  ROW("tAW8",  ADDRESS_SETUP, ANY,   MIN(V(  20,   40)))                         \
  ROW("tCYC8", CYCLE,         ANY,   MIN(V(1000, 2000)))                         \
  ROW("tCC_W", ACTIVE_WIDTH,  WRITE, MIN(V( 100,  200)))                         \
  ROW("tCC_R", ACTIVE_WIDTH,  READ,  MIN(V( 200,  400)))                         \
  ROW("tDS8",  DATA_SETUP,    ANY,   MIN(V(  80,  160)))                         \
  ROW("tDH8",  DATA_HOLD,     ANY,   MIN(V(  10,   20)))                         \
  ROW("tACC8", ACCESS_TIME,   ANY,   MAX(V( 180,  360)))                         \
  ROW("tOH8",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 20), V(90, 180)), LONE_MINIMUM) \
  LISTED_ROWS(V)

#define BUS_6800(V, write_width_note)                                            \
  ROW("tCYC6", CYCLE,         ANY,   MIN(V(1000, 2000)))                         \
  ROW("tAW6",  ADDRESS_SETUP, ANY,   MIN(V(  20,   40)))                         \
  ROW("tAH6",  ADDRESS_HOLD,  ANY,   MIN(V(  10,   20)))                         \
  ROW("tDS6",  DATA_SETUP,    ANY,   MIN(V(  80,  160)))                         \
  ROW("tDH6",  DATA_HOLD,     ANY,   MIN(V(  10,   20)))                         \
  ROW("tOH6",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 20), V(90, 180)), LONE_MINIMUM) \
  ROW("tACC6", ACCESS_TIME,   ANY,   MAX(V( 180,  360)))                         \
  ROW("tEW_W", ACTIVE_WIDTH,  WRITE, MIN(V( 100,  200)), write_width_note)       \
  ROW("tEW_R", ACTIVE_WIDTH,  READ,  MIN(V( 200,  400)))                         \
  LISTED_ROWS(V)

// The pulse is high for an 8080 host and low for a 6800 host, so each bus has its own symbols.
#define RESET_8080(V)                               \
  ROW("tR8",  RESET_TIME,  ANY, MIN(V(2000, 4000))) \
  ROW("tRW8", RESET_WIDTH, ANY, MIN(V(1000, 2000)))

#define RESET_6800(V)                               \
  ROW("tR6",  RESET_TIME,  ANY, MIN(V(2000, 4000))) \
  ROW("tRW6", RESET_WIDTH, ANY, MIN(V(1000, 2000)))

#define RESET_ON_8080 (LCDV_ON_RESET | LCDV_ON_8080)
#define RESET_ON_6800 (LCDV_ON_RESET | LCDV_ON_6800)

// Two tables have no legible supply; each takes the grade that its pair leaves.
static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,           4500, 5500, "System bus read/write 1",
        BUS_8080(COLUMN_1)),
  TABLE(LCDV_ON_8080,           2700, 4500, "System bus read/write 1 (supply inferred)",
        BUS_8080(COLUMN_2)),
  TABLE(LCDV_ON_6800,           4500, 5500, "System bus read/write 2",
        BUS_6800(COLUMN_1, LOST_WIDTH)),
  TABLE(LCDV_ON_6800,           2700, 4500, "System bus read/write 2",
        BUS_6800(COLUMN_2, AS_PRINTED)),
  TABLE(RESET_ON_8080, 4500, 5500, "Reset input, 80-system (supply inferred)",
        RESET_8080(COLUMN_1)),
  TABLE(RESET_ON_8080, 2700, 4500, "Reset input, 80-system",
        RESET_8080(COLUMN_2)),
  TABLE(RESET_ON_6800, 4500, 5500, "Reset input, 68-system",
        RESET_6800(COLUMN_1)),
  TABLE(RESET_ON_6800, 2700, 4500, "Reset input, 68-system",
        RESET_6800(COLUMN_2)),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15210 = {tables, LCDV_COUNT(tables)};
