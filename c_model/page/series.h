// What the files of page-addressed parts in c_model/parts/ have in common.
#ifndef C_MODEL_PAGE_SERIES_H
#define C_MODEL_PAGE_SERIES_H

#include "c_model/ac/tables.h"
#include "c_model/page/commands.h"

#define PAGE_COMMANDS(table)                                                                       \
  .family = &lcdv_page_family, .commands = (table), .command_count = LCDV_COUNT(table)

#define PAGE_LIST(...)                                                                             \
  (const char *const[]) {                                                                          \
    __VA_ARGS__, NULL                                                                              \
  }

#define PAGE_PARALLEL (LCDV_ON_8080 | LCDV_ON_6800)
#define PAGE_PARALLEL_AND_SPI (PAGE_PARALLEL | LCDV_ON_SPI)

#define EPSON_MANUAL(chapter) "Seiko Epson, S1D15000 Series Technical Manual, chapter " chapter

// Notes that hold for several series.
#define NOTE_RAM_MAP "D0 is the top line of a page, and the scan wraps from the last RAM line to 0."
#define NOTE_ICON_LINE                                                                             \
  "The icon line follows neither the start line nor the common direction. D7 to D1 of its page "   \
  "read as 0."
#define NOTE_STATE_POWER_SAVE                                                                      \
  "Display off with all points on is power save in either order, and undoing either ends it."
#define NOTE_RUNS_PAST "One column past the last, writes are lost and reads are undefined."
#define NOTE_IDLE_COMMONS "Commons outside the selected duty show no dots."
#define NOTE_LONE_END "End outside read-modify-write leaves the column undefined."
#define NOTE_STATUS_ADC                                                                            \
  "Reset selects the normal segment order (A0), which the status byte shows as 1; the text has "   \
  "it both ways."
#define NOTE_NO_BUSY_TIME "No busy time is printed, so the busy flag is set only during a reset."
#define NOTE_LCD_SIDE                                                                              \
  "The LCD side: clocks, frame signals, bias levels, and the blanking of a slave by its master."
#define NOTE_EXTERNAL_RESISTORS "The LCD voltage, which resistors on the board decide."
#define NOTE_TYPICAL_VOLTS                                                                         \
  "External regulator resistors, the booster's ceiling and temperature: the LCD voltage is the "   \
  "typical one of the internal resistors at 25 degrees C."
#define NOTE_TEST_MODE "What test codes do: the chip goes on as if none had come."
#define NOTE_INDICATOR "The static indicator's own pins; only its registers are kept."
#define NOTE_POWER_DOWN "The power-down order, since a trace does not show the supply going."

#endif
