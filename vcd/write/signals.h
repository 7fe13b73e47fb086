// The signals of an annotated waveform, and their changes as VCD text.
#ifndef VCD_WRITE_SIGNALS_H
#define VCD_WRITE_SIGNALS_H

#include <stdio.h>

#include "c_model/display.h"

// In the order of the view's groups.
typedef enum { SIGNAL_CONTROL, SIGNAL_DATA, SIGNAL_DECODED, SIGNAL_FINDING } signal_group;

typedef enum {
  SIGNAL_PINS,
  SIGNAL_DRIVE,
  SIGNAL_POWER,
  SIGNAL_TRANSFER,
  SIGNAL_PAGE,
  SIGNAL_COLUMN,
  SIGNAL_ADDRESS, // the column of a character part
  SIGNAL_VIOLATION
} signal_source;

enum { SIGNAL_TEXT_SIZE = 96, MAX_SIGNALS = LCDV_PIN_COUNT + 12 };

typedef struct {
  char name[24];
  char range[12]; // "[7:0]", or empty for a single bit or text
  signal_group group;
  signal_source source;
  uint32_t bits; // of the pin word or the number; 0 for text
  int chip;
  char written[SIGNAL_TEXT_SIZE]; // the value that the file has
} wave_signal;

// What every signal shows at one instant.
typedef struct {
  lcdv_pin_event pins;
  lcdv_drive drive;
  bool power_pulse;
  struct {
    char text[SIGNAL_TEXT_SIZE];
    int page, column; // -1 if unknown
  } chips[LCDV_MAX_CHIPS];
  char violation[SIGNAL_TEXT_SIZE];
} wave_state;

typedef struct {
  wave_signal items[MAX_SIGNALS];
  size_t count;
} wave_signals;

// `wired` is 0 for a run that moves no pins.
void signals_choose(wave_signals *self, const lcdv_board *board, uint32_t wired);
const char *signal_scope(const wave_signal *signal);

void signals_put_header(const wave_signals *self, const lcdv_board *board, FILE *out);
// Writes the signals that changed, under their time. Returns whether there were any.
bool signals_put_changes(wave_signals *self, const wave_state *state, lcdv_time time, FILE *out);

// Copies text so that it is one word, which is all that every VCD reader takes.
void signal_word(char out[SIGNAL_TEXT_SIZE], const char *text);

#endif
