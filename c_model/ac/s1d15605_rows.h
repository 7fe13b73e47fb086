// The rows that the S1D15605, S1D15705 and S1D15710 chapters print alike, from the highest supply
// grade to the lowest. Each series defines the figures in which it differs: CYCLE_TIME,
// ACCESS_TIME_8080, OUTPUT_HOLD_6800 and LISTED_ROWS.
#ifndef C_MODEL_AC_S1D15605_ROWS_H
#define C_MODEL_AC_S1D15605_ROWS_H

#include "c_model/ac/rows.h"

// clang-format off
#define BUS_8080(V)                                                        \
  ROW("tAH8",  ADDRESS_HOLD,  ANY,   MIN(V(  0,   0,    0)))               \
  ROW("tAW8",  ADDRESS_SETUP, ANY,   MIN(V(  0,   0,    0)))               \
  ROW("tCYC8", CYCLE,         ANY,   MIN(CYCLE_TIME(V)))                   \
  ROW("tCCLW", ACTIVE_WIDTH,  WRITE, MIN(V( 30,  60,  120)))               \
  ROW("tCCLR", ACTIVE_WIDTH,  READ,  MIN(V( 70, 120,  240)))               \
  ROW("tCCHW", IDLE_WIDTH,    WRITE, MIN(V( 30,  60,  120)))               \
  ROW("tCCHR", IDLE_WIDTH,    READ,  MIN(V( 30,  60,  120)))               \
  ROW("tDS8",  DATA_SETUP,    ANY,   MIN(V( 30,  40,   80)))               \
  ROW("tDH8",  DATA_HOLD,     ANY,   MIN(V( 10,  15,   30)))               \
  ROW("tACC8", ACCESS_TIME,   ANY,   MAX(ACCESS_TIME_8080(V)))             \
  ROW("tOH8",  OUTPUT_HOLD,   ANY,   RANGE(V(5, 10, 10), V(50, 100, 200))) \
  LISTED_ROWS(V)

#define BUS_6800(V, output_hold_note)                                                               \
  ROW("tAH6",  ADDRESS_HOLD,  ANY,   MIN(V(  0,   0,    0)))                                        \
  ROW("tAW6",  ADDRESS_SETUP, ANY,   MIN(V(  0,   0,    0)))                                        \
  ROW("tCYC6", CYCLE,         ANY,   MIN(CYCLE_TIME(V)))                                            \
  ROW("tDS6",  DATA_SETUP,    ANY,   MIN(V( 30,  40,   80)))                                        \
  ROW("tDH6",  DATA_HOLD,     ANY,   MIN(V( 10,  15,   30)))                                        \
  ROW("tACC6", ACCESS_TIME,   ANY,   MAX(V( 70, 140,  280)))                                        \
  ROW("tOH6",  OUTPUT_HOLD,   ANY,   RANGE(OUTPUT_HOLD_6800(V), V(50, 100, 200)), output_hold_note) \
  ROW("tEWHR", ACTIVE_WIDTH,  READ,  MIN(V( 70, 120,  240)))                                        \
  ROW("tEWHW", ACTIVE_WIDTH,  WRITE, MIN(V( 30,  60,  120)))                                        \
  ROW("tEWLR", IDLE_WIDTH,    READ,  MIN(V( 30,  60,  120)))                                        \
  ROW("tEWLW", IDLE_WIDTH,    WRITE, MIN(V( 30,  60,  120)))                                        \
  LISTED_ROWS(V)

#define SERIAL(V)                                         \
  ROW("tSCYC", CYCLE,         ANY, MIN(V(200, 250, 400))) \
  ROW("tSHW",  ACTIVE_WIDTH,  ANY, MIN(V( 75, 100, 150))) \
  ROW("tSLW",  IDLE_WIDTH,    ANY, MIN(V( 75, 100, 150))) \
  ROW("tSAS",  ADDRESS_SETUP, ANY, MIN(V( 50, 150, 250))) \
  ROW("tSAH",  ADDRESS_HOLD,  ANY, MIN(V(100, 150, 250))) \
  ROW("tSDS",  DATA_SETUP,    ANY, MIN(V( 50, 100, 150))) \
  ROW("tSDH",  DATA_HOLD,     ANY, MIN(V( 50, 100, 150))) \
  ROW("tCSS",  SELECT_SETUP,  ANY, MIN(V(100, 150, 250))) \
  ROW("tCSH",  SELECT_HOLD,   ANY, MIN(V(100, 150, 250))) \
  LISTED_ROWS(V)

#define RESET(V)                                        \
  ROW("tR",  RESET_TIME,  ANY, MAX(V(500, 1000, 1500))) \
  ROW("tRW", RESET_WIDTH, ANY, MIN(V(500, 1000, 1500)))
// clang-format on

#endif
