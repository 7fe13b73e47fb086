// The S1D15700 column driver: no commands, but a frame store that a raster scan fills and reads.
#ifndef C_MODEL_RASTER_FAMILY_H
#define C_MODEL_RASTER_FAMILY_H

#include "c_model/model.h"

enum { LCDV_RASTER_OUTPUTS = 80, LCDV_RASTER_FEWEST_LINES = 64, LCDV_RASTER_MOST_LINES = 200 };
enum { LCDV_RASTER_PULSE_KINDS = 2 };

extern const lcdv_family lcdv_raster_family;
// The LP pulses, which stand where other parts have commands.
extern const lcdv_command lcdv_raster_pulses[LCDV_RASTER_PULSE_KINDS];
// Only the pin decoder knows whether FR is wired, so it reports this one.
extern const lcdv_rule *const lcdv_raster_polarity_rule;

#endif
