// The handlers that the command tables of page-addressed parts are made of. A handler's value is
// the opcode's bits outside the row's mask, or the operand of a two-byte command.
#ifndef C_MODEL_PAGE_COMMANDS_H
#define C_MODEL_PAGE_COMMANDS_H

#include "c_model/page/traits.h"

typedef void lcdv_page_handler(lcdv_model *model, uint8_t opcode, uint8_t operand);

// Addresses: memory.c
lcdv_page_handler lcdv_page_set_page;
lcdv_page_handler lcdv_page_set_column;
lcdv_page_handler lcdv_page_set_column_high;
lcdv_page_handler lcdv_page_set_column_low;
lcdv_page_handler lcdv_page_begin_modify;
lcdv_page_handler lcdv_page_end_modify;

// The picture, the modes and the plain settings: commands.c
lcdv_page_handler lcdv_page_display;
lcdv_page_handler lcdv_page_display_ending_test;
lcdv_page_handler lcdv_page_start_line;
lcdv_page_handler lcdv_page_segment_order;
lcdv_page_handler lcdv_page_common_order; // bit 3
lcdv_page_handler lcdv_page_output_status;
lcdv_page_handler lcdv_page_inverse;
lcdv_page_handler lcdv_page_all_on;
lcdv_page_handler lcdv_page_select_duty;
lcdv_page_handler lcdv_page_partial_duty;
lcdv_page_handler lcdv_page_first_common;
lcdv_page_handler lcdv_page_icon_line;
lcdv_page_handler lcdv_page_indicator; // with its blink mode, if it takes an operand
lcdv_page_handler lcdv_page_n_line;
lcdv_page_handler lcdv_page_n_line_off;
lcdv_page_handler lcdv_page_bias;
lcdv_page_handler lcdv_page_ratio;
lcdv_page_handler lcdv_page_volume; // in the opcode, or **xxxxxx
lcdv_page_handler lcdv_page_oscillator_on;
lcdv_page_handler lcdv_page_clock_stop;
lcdv_page_handler lcdv_page_power_save; // bit 0: standby or sleep
lcdv_page_handler lcdv_page_leave_power_save;
lcdv_page_handler lcdv_page_select_sleep;
lcdv_page_handler lcdv_page_data_length;
lcdv_page_handler lcdv_page_serial_read;
lcdv_page_handler lcdv_page_reset;
lcdv_page_handler lcdv_page_test;
lcdv_page_handler lcdv_page_leave_test;
lcdv_page_handler lcdv_page_nothing;

// The LCD supply: supply.c
lcdv_page_handler lcdv_page_power;
lcdv_page_handler lcdv_page_supply;
lcdv_page_handler lcdv_page_supply_started;
lcdv_page_handler lcdv_page_volume_00;     // 00xxxxxx
lcdv_page_handler lcdv_page_volume_100;    // 100xxxxx
lcdv_page_handler lcdv_page_booster;       // in the opcode, or 0000000x
lcdv_page_handler lcdv_page_booster_to_6x; // ******xx, but for 10

#endif
