// The S1D15100 segment driver: a nibble of RAM for each segment output, a bit for each common.
#ifndef C_MODEL_SEGMENT_FAMILY_H
#define C_MODEL_SEGMENT_FAMILY_H

#include "c_model/model.h"

enum { LCDV_SEGMENT_ADDRESSES = 32, LCDV_SEGMENT_COMMONS = 4, LCDV_SEGMENT_COMMAND_COUNT = 6 };

extern const lcdv_family lcdv_segment_family;
extern const lcdv_command lcdv_segment_commands[LCDV_SEGMENT_COMMAND_COUNT];

#endif
