// Epson S1D15000 Series Technical Manual, S1D15300 series, "AC characteristics".
// Columns: 4.5-5.5 V, 2.7-4.5 V. A note under each bus table derives a third grade.
#include "c_model/ac/rows.h"

#define SWAPPED "the labels of E high and E low are swapped; the symbols and the note are followed"

// clang-format off
#define LISTED_ROWS(V)                                      \
  INPUT_EDGES(NS(15), AS_PRINTED)                           \
  LISTED("tDFR", "FR output delay", MAX(V( 40,  80)))       \
  LISTED("tDOH", "DYO high delay",  MAX(V(100, 200)))       \
  LISTED("tDOL", "DYO low delay",   MAX(V(100, 200)))

#define BUS_8080(V, note)                                    \
  ROW("tAH8",  ADDRESS_HOLD,  ANY,   MIN(V( 10,  19)), note) \
  ROW("tAW8",  ADDRESS_SETUP, ANY,   MIN(V( 10,  15)), note) \
  ROW("tCYC8", CYCLE,         ANY,   MIN(V(166, 450)), note) \
  ROW("tCCLW", ACTIVE_WIDTH,  WRITE, MIN(V( 30,  60)), note) \
  ROW("tCCLR", ACTIVE_WIDTH,  READ,  MIN(V( 70, 140)), note) \
  ROW("tCCHW", IDLE_WIDTH,    WRITE, MIN(V(100, 200)), note) \
  ROW("tCCHR", IDLE_WIDTH,    READ,  MIN(V( 70, 140)), note) \
  ROW("tDS8",  DATA_SETUP,    ANY,   MIN(V( 20,  40)), note) \
  ROW("tDH8",  DATA_HOLD,     ANY,   MIN(V( 10,  15)), note) \
  ROW("tACC8", ACCESS_TIME,   ANY,   MAX(V( 70, 140)), note) \
  ROW("tCH8",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 10), V(50, 100)), note)

#define BUS_6800(V, note, output_hold_note, width_note)                              \
  ROW("tCYC6", CYCLE,         ANY,   MIN(V(166, 450)), note)                         \
  ROW("tAW6",  ADDRESS_SETUP, ANY,   MIN(V( 10,  15)), note)                         \
  ROW("tAH6",  ADDRESS_HOLD,  ANY,   MIN(V( 10,  19)), note)                         \
  ROW("tDS6",  DATA_SETUP,    ANY,   MIN(V( 20,  40)), note)                         \
  ROW("tDH6",  DATA_HOLD,     ANY,   MIN(V( 10,  15)), note)                         \
  ROW("tOH6",  OUTPUT_HOLD,   ANY,   RANGE(V(10, 10), V(50, 100)), output_hold_note) \
  ROW("tACC6", ACCESS_TIME,   ANY,   MAX(V( 70, 140)), note)                         \
  ROW("tEWHR", ACTIVE_WIDTH,  READ,  MIN(V( 70, 140)), width_note)                   \
  ROW("tEWHW", ACTIVE_WIDTH,  WRITE, MIN(V( 30,  60)), width_note)                   \
  ROW("tEWLR", IDLE_WIDTH,    READ,  MIN(V( 70, 140)), width_note)                   \
  ROW("tEWLW", IDLE_WIDTH,    WRITE, MIN(V(100, 200)), width_note)

#define SERIAL(V, note)                                    \
  ROW("tSCYC", CYCLE,         ANY, MIN(V(250, 500)), note) \
  ROW("tSHW",  ACTIVE_WIDTH,  ANY, MIN(V(100, 200)), note) \
  ROW("tSLW",  IDLE_WIDTH,    ANY, MIN(V( 75, 150)), note) \
  ROW("tSAS",  ADDRESS_SETUP, ANY, MIN(V( 50, 100)), note) \
  ROW("tSAH",  ADDRESS_HOLD,  ANY, MIN(V(200, 400)), note) \
  ROW("tSDS",  DATA_SETUP,    ANY, MIN(V( 50, 100)), note) \
  ROW("tSDH",  DATA_HOLD,     ANY, MIN(V( 50, 100)), note) \
  ROW("tCSS",  SELECT_SETUP,  ANY, MIN(V( 30,  60)), note) \
  ROW("tCSH",  SELECT_HOLD,   ANY, MIN(V(100, 200)), note)

#define RESET(V)                                  \
  ROW("tR",  RESET_TIME,  ANY, MIN(V(500, 1000))) \
  ROW("tRW", RESET_WIDTH, ANY, MIN(V(500, 1000)))

static const lcdv_ac_table tables[] = {
  TABLE(LCDV_ON_8080,  4500, 5500, "Read/write characteristics I",
        BUS_8080(COLUMN_1, AS_PRINTED) LISTED_ROWS(COLUMN_1)),
  TABLE(LCDV_ON_8080,  2700, 4500, "Read/write characteristics I",
        BUS_8080(COLUMN_2, AS_PRINTED) LISTED_ROWS(COLUMN_2)),
  TABLE(LCDV_ON_8080,  2400, 4500, "Read/write characteristics I, note 4",
        BUS_8080(COLUMN_2_PLUS_30, PLUS_30)),
  TABLE(LCDV_ON_6800,  4500, 5500, "Read/write characteristics II",
        BUS_6800(COLUMN_1, AS_PRINTED, AS_PRINTED, SWAPPED) LISTED_ROWS(COLUMN_1)),
  TABLE(LCDV_ON_6800,  2700, 4500, "Read/write characteristics II",
        BUS_6800(COLUMN_2, AS_PRINTED, LONE_MINIMUM, SWAPPED) LISTED_ROWS(COLUMN_2)),
  TABLE(LCDV_ON_6800,  2400, 4500, "Read/write characteristics II, note 4",
        BUS_6800(COLUMN_2_PLUS_30, PLUS_30, PLUS_30, PLUS_30)),
  TABLE(LCDV_ON_SPI,   4500, 5500, "Serial interface",
        SERIAL(COLUMN_1, AS_PRINTED) LISTED_ROWS(COLUMN_1)),
  TABLE(LCDV_ON_SPI,   2700, 4500, "Serial interface",
        SERIAL(COLUMN_2, AS_PRINTED) LISTED_ROWS(COLUMN_2)),
  TABLE(LCDV_ON_SPI,   2400, 4500, "Serial interface, note 3",
        SERIAL(COLUMN_2_PLUS_30, PLUS_30)),
  TABLE(LCDV_ON_RESET, 4500, 5500, "Reset timing",                          RESET(COLUMN_1)),
  TABLE(LCDV_ON_RESET, 2700, 4500, "Reset timing",                          RESET(COLUMN_2)),
};
// clang-format on

const lcdv_ac_tables lcdv_ac_s1d15300 = {tables, LCDV_COUNT(tables)};
