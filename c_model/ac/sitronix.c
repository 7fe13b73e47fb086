// Sitronix ST7565R (Ver 1.7c), ST7565P (Ver 2.1b) and ST7567 (Ver 1.7a), "Timing characteristics".
// The sheets differ only in their hold times. A grade is one voltage, not a range.
// Columns: 3.3 V, 2.7 V (2.8 V on the ST7567), 1.8 V.
#include "c_model/ac/rows.h"

// clang-format off
#define BUS_8080(V)                                         \
  ROW("tAW8",  ADDRESS_SETUP, ANY,   MIN(V(  0,   0,   0))) \
  ROW("tCYC8", CYCLE,         ANY,   MIN(V(240, 400, 640))) \
  ROW("tCCLW", ACTIVE_WIDTH,  WRITE, MIN(V( 80, 220, 360))) \
  ROW("tCCHW", IDLE_WIDTH,    WRITE, MIN(V( 80, 180, 280))) \
  ROW("tCCLR", ACTIVE_WIDTH,  READ,  MIN(V(140, 220, 360))) \
  ROW("tCCHR", IDLE_WIDTH,    READ,  MIN(V( 80, 180, 280))) \
  ROW("tDS8",  DATA_SETUP,    ANY,   MIN(V( 40,  40,  80))) \
  ROW("tACC8", ACCESS_TIME,   ANY,   MAX(V( 70, 140, 240))) \
  ROW("tOH8",  OUTPUT_HOLD,   ANY,   RANGE(V(5, 10, 10), V(50, 100, 200)))

#define BUS_6800(V)                                         \
  ROW("tAW6",  ADDRESS_SETUP, ANY,   MIN(V(  0,   0,   0))) \
  ROW("tCYC6", CYCLE,         ANY,   MIN(V(240, 400, 640))) \
  ROW("tEWLW", IDLE_WIDTH,    WRITE, MIN(V( 80, 220, 360))) \
  ROW("tEWHW", ACTIVE_WIDTH,  WRITE, MIN(V( 80, 180, 280))) \
  ROW("tEWLR", IDLE_WIDTH,    READ,  MIN(V( 80, 220, 360))) \
  ROW("tEWHR", ACTIVE_WIDTH,  READ,  MIN(V(140, 180, 280))) \
  ROW("tDS6",  DATA_SETUP,    ANY,   MIN(V( 40,  40,  80))) \
  ROW("tACC6", ACCESS_TIME,   ANY,   MAX(V( 70, 140, 240))) \
  ROW("tOH6",  OUTPUT_HOLD,   ANY,   RANGE(V(5, 10, 10), V(50, 100, 200)))

#define ST7565_8080(V)                            \
  BUS_8080(V)                                     \
  ROW("tAH8", ADDRESS_HOLD, ANY, MIN(V(0, 0, 0))) \
  ROW("tDH8", DATA_HOLD,    ANY, MIN(V(0, 0, 0))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define ST7565_6800(V)                            \
  BUS_6800(V)                                     \
  ROW("tAH6", ADDRESS_HOLD, ANY, MIN(V(0, 0, 0))) \
  ROW("tDH6", DATA_HOLD,    ANY, MIN(V(0, 0, 0))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define ST7567_8080(V)                               \
  BUS_8080(V)                                        \
  ROW("tAH8", ADDRESS_HOLD, ANY, MIN(V(10,  0,  0))) \
  ROW("tDH8", DATA_HOLD,    ANY, MIN(V(20, 20, 20))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define ST7567_6800(V)                               \
  BUS_6800(V)                                        \
  ROW("tAH6", ADDRESS_HOLD, ANY, MIN(V(10,  0,  0))) \
  ROW("tDH6", DATA_HOLD,    ANY, MIN(V(10, 20, 20))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define SERIAL(V)                                        \
  ROW("tSCYC", CYCLE,         ANY, MIN(V(50, 100, 200))) \
  ROW("tSHW",  ACTIVE_WIDTH,  ANY, MIN(V(25,  50,  80))) \
  ROW("tSLW",  IDLE_WIDTH,    ANY, MIN(V(25,  50,  80))) \
  ROW("tSAS",  ADDRESS_SETUP, ANY, MIN(V(20,  30,  60))) \
  ROW("tSAH",  ADDRESS_HOLD,  ANY, MIN(V(10,  20,  30))) \
  ROW("tSDS",  DATA_SETUP,    ANY, MIN(V(20,  30,  60))) \
  ROW("tSDH",  DATA_HOLD,     ANY, MIN(V(10,  20,  30))) \
  ROW("tCSS",  SELECT_SETUP,  ANY, MIN(V(20,  30,  40))) \
  ROW("tCSH",  SELECT_HOLD,   ANY, MIN(V(40,  60, 100))) \
  INPUT_EDGES(NS(15), AS_PRINTED)

#define RESET(V, note)                                         \
  ROW("tR",  RESET_TIME,  ANY, MAX(V(1000, 2000, 3000)), note) \
  ROW("tRW", RESET_WIDTH, ANY, MIN(V(1000, 2000, 3000)), note)

#define GRADE(mv, V, bus_8080, bus_6800, reset_note)                    \
  TABLE(LCDV_ON_8080,  mv, mv, "System bus timing, 8080", bus_8080(V)), \
  TABLE(LCDV_ON_6800,  mv, mv, "System bus timing, 6800", bus_6800(V)), \
  TABLE(LCDV_ON_SPI,   mv, mv, "Serial interface timing", SERIAL(V)),   \
  TABLE(LCDV_ON_RESET, mv, mv, "Reset timing",            RESET(V, reset_note))

// clang-format on

#define LOST_UNIT "the unit is illegible; microseconds are taken from the ST7565R and ST7567"

static const lcdv_ac_table st7565r[] = {
    GRADE(3300, COLUMN_1, ST7565_8080, ST7565_6800, AS_PRINTED),
    GRADE(2700, COLUMN_2, ST7565_8080, ST7565_6800, AS_PRINTED),
};

static const lcdv_ac_table st7565p[] = {
    GRADE(3300, COLUMN_1, ST7565_8080, ST7565_6800, LOST_UNIT),
    GRADE(2700, COLUMN_2, ST7565_8080, ST7565_6800, LOST_UNIT),
    GRADE(1800, COLUMN_3, ST7565_8080, ST7565_6800, LOST_UNIT),
};

static const lcdv_ac_table st7567[] = {
    GRADE(3300, COLUMN_1, ST7567_8080, ST7567_6800, AS_PRINTED),
    GRADE(2800, COLUMN_2, ST7567_8080, ST7567_6800, AS_PRINTED),
    GRADE(1800, COLUMN_3, ST7567_8080, ST7567_6800, AS_PRINTED),
};

const lcdv_ac_tables lcdv_ac_st7565r = {st7565r, LCDV_COUNT(st7565r)};
const lcdv_ac_tables lcdv_ac_st7565p = {st7565p, LCDV_COUNT(st7565p)};
const lcdv_ac_tables lcdv_ac_st7567 = {st7567, LCDV_COUNT(st7567)};
