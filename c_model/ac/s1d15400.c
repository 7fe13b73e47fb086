// Epson S1D15000 Series Technical Manual, S1D15400 series, "AC characteristics".
// Only 4.5-5.5 V is printed. A note under each table derives a grade for 3.0 V.
#include "c_model/ac/rows.h"

#define TWICE(figure) NS(2 * (figure))
#define DOUBLED "a note puts the 3.0 V figures at about twice those for 5 V"
#define LOST_DIGIT "the cell reads 8 ns; taken as 80 ns, as in the otherwise equal S1D15200 table"
#define WAIT_NOTE                                                                                  \
  "not defined in this chapter; taken as the time that the chip may need, as on the S1D15200. "    \
  "A wait between the minimum and the maximum gets a warning"

// clang-format off
#define LISTED_ROWS(V, note)                                           \
  LISTED("tWLCL",   "CL low width",    MIN(V(35000)), note)            \
  LISTED("tWHCL",   "CL high width",   MIN(V(35000)), note)            \
  LISTED("tr_CL",   "CL rise time",    MAX(V(150)), note)              \
  LISTED("tf_CL",   "CL fall time",    MAX(V(150)), note)              \
  LISTED("tDFR_IN", "FR input delay",  RANGE(V(-2000), V(2000)), note) \
  LISTED("tDFR",    "FR output delay", MAX(V(400)), note)

// The table labels tDH8 a set-up time; its symbol is that of data hold.
#define BUS_8080(V, note)                                     \
  ROW("tAH8",  ADDRESS_HOLD,  ANY, MIN(V(10)), note)          \
  ROW("tAW8",  ADDRESS_SETUP, ANY, MIN(V(20)), note)          \
  ROW("tCYC8", CYCLE,         ANY, MIN(V(1000)), note)        \
  ROW("tCC",   ACTIVE_WIDTH,  ANY, MIN(V(200)), note)         \
  ROW("tDS8",  DATA_SETUP,    ANY, MIN(V(80)), note)          \
  ROW("tDH8",  DATA_HOLD,     ANY, MIN(V(10)), note)          \
  ROW("tACC8", ACCESS_TIME,   ANY, MAX(V(90)), note)          \
  ROW("tCH8",  OUTPUT_HOLD,   ANY, RANGE(V(10), V(60)), note) \
  LISTED_ROWS(V, note)

#define BUS_6800(V, note, write_width_note)                        \
  ROW("tCYC6", CYCLE,         ANY,   MIN(V(1000)), note)           \
  ROW("tAW6",  ADDRESS_SETUP, ANY,   MIN(V(20)), note)             \
  ROW("tAH6",  ADDRESS_HOLD,  ANY,   MIN(V(10)), note)             \
  ROW("tDS6",  DATA_SETUP,    ANY,   MIN(V(80)), note)             \
  ROW("tDH6",  DATA_HOLD,     ANY,   MIN(V(10)), note)             \
  ROW("tOH6",  OUTPUT_HOLD,   ANY,   RANGE(V(10), V(60)), note)    \
  ROW("tACC6", ACCESS_TIME,   ANY,   MAX(V(90)), note)             \
  ROW("tEW_R", ACTIVE_WIDTH,  READ,  MIN(V(100)), note)            \
  ROW("tEW_W", ACTIVE_WIDTH,  WRITE, MIN(V(80)), write_width_note) \
  LISTED_ROWS(V, note)

#define EDGES INPUT_EDGES(NS(15), AS_PRINTED)
#define RESET ROW("tR", RESET_TIME, ANY, RANGE(NS(1000), NS(1000000)), WAIT_NOTE)

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  4500, 5500, "MPU bus read/write I",          BUS_8080(NS, AS_PRINTED) EDGES),
  TABLE(LCDV_ON_8080,  3000, 3000, "MPU bus read/write I, note 1",  BUS_8080(TWICE, DOUBLED)),
  TABLE(LCDV_ON_6800,  4500, 5500, "MPU bus read/write II",
        BUS_6800(NS, AS_PRINTED, LOST_DIGIT) EDGES),
  TABLE(LCDV_ON_6800,  3000, 3000, "MPU bus read/write II, note 2",
        BUS_6800(TWICE, DOUBLED, DOUBLED)),
  TABLE(LCDV_ON_RESET, 2400, 7000, "DC characteristics",            RESET),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15400 = {tables, LCDV_COUNT(tables)};
