// Decoded traffic as a stimulus file that `run` replays.
#ifndef BENCH_REPORT_RECORD_STIMULUS_LOG_H
#define BENCH_REPORT_RECORD_STIMULUS_LOG_H

#include <stdio.h>

#include "c_model/display.h"

typedef struct stimulus_log stimulus_log;

// Writes the settings. `input` is named in a comment. Release with free().
stimulus_log *stimulus_log_new(FILE *out, const char *input, const lcdv_board *board);

void stimulus_log_transfer(stimulus_log *self, const lcdv_transfer *transfer);
void stimulus_log_reset(stimulus_log *self, lcdv_time time);
void stimulus_log_power(stimulus_log *self, lcdv_time time);
// Writes what is still held back.
void stimulus_log_finish(stimulus_log *self);

#endif
