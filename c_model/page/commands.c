// The commands that set the picture, the modes and the plain settings.
#include "c_model/page/state.h"

// A handler that stores the command's value, or these bits of it, and does nothing else.
#define STORES(handler, name, bits)                                                                \
  void handler(lcdv_model *model, uint8_t opcode, uint8_t operand) {                               \
    lcdv_page_set(model, name, page_value(model, opcode, operand) & (bits));                       \
  }

// A handler that always stores the same value.
#define SETS(handler, name, value)                                                                 \
  void handler(lcdv_model *model, uint8_t opcode, uint8_t operand) {                               \
    (void)opcode, (void)operand;                                                                   \
    lcdv_page_set(model, name, value);                                                             \
  }

STORES(lcdv_page_display, PAGE_DISPLAY_ON, 1)
STORES(lcdv_page_start_line, PAGE_START_LINE, 0x7F)
STORES(lcdv_page_segment_order, PAGE_SEGMENTS_REVERSED, 1)
STORES(lcdv_page_inverse, PAGE_INVERSE, 1)
STORES(lcdv_page_all_on, PAGE_ALL_ON, 1)
STORES(lcdv_page_first_common, PAGE_FIRST_COMMON, 0x7F)
STORES(lcdv_page_icon_line, PAGE_ICON_LINE, 1)
STORES(lcdv_page_clock_stop, PAGE_CLOCK_STOPPED, 1)
STORES(lcdv_page_bias, PAGE_BIAS, 7)
STORES(lcdv_page_ratio, PAGE_RATIO, 7)
STORES(lcdv_page_volume, PAGE_VOLUME, 0x3F)
SETS(lcdv_page_n_line_off, PAGE_N_LINE_ON, 0)
SETS(lcdv_page_oscillator_on, PAGE_OSCILLATOR, 1)
SETS(lcdv_page_leave_power_save, PAGE_POWER_SAVE, PAGE_AWAKE)
SETS(lcdv_page_leave_test, PAGE_TEST_MODE, 0)

void lcdv_page_nothing(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)model, (void)opcode, (void)operand;
}

void lcdv_page_display_ending_test(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  lcdv_page_display(model, opcode, operand);
  lcdv_page_leave_test(model, opcode, operand);
}

void lcdv_page_common_order(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)operand;
  lcdv_page_set(model, PAGE_COMMONS_REVERSED, opcode >> 3 & 1);
}

void lcdv_page_output_status(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  int code = opcode & 7;
  const int *cases = page_traits_of(model)->output_cases;
  if (cases != NULL && cases[code] == PAGE_OTHER_PARTS_CASE) {
    PAGE_REPORT(model, PAGE_RULE_UNLISTED_VALUE,
                "output status %02X is a pin layout of another part of the series", opcode);
  }
  lcdv_page_set(model, PAGE_OUTPUT_CASE, code);
  lcdv_page_common_order(model, opcode, operand);
}

void lcdv_page_select_duty(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  int full = page_view_of(model)->geometry.duty;
  int reduced = page_traits_of(model)->short_duty;
  bool is_reduced = page_value(model, opcode, operand) == 0 && reduced != 0 && reduced < full;
  lcdv_page_set(model, PAGE_DUTY, is_reduced ? reduced : full);
}

void lcdv_page_partial_duty(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  int least = page_traits_of(model)->least_duty;
  int most = page_view_of(model)->geometry.duty;
  if (operand < least || operand > most) {
    PAGE_REPORT(model, PAGE_RULE_UNLISTED_VALUE,
                "%02X %02X asks for a duty of 1/%d, which the chip ignores: it takes 1/%d to 1/%d",
                opcode, operand, operand, least, most);
    return;
  }
  lcdv_page_set(model, PAGE_DUTY, operand);
}

void lcdv_page_indicator(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  lcdv_page_set(model, PAGE_INDICATOR, opcode & 1);
  if (model->decode[opcode]->operands != 0) {
    lcdv_page_set(model, PAGE_INDICATOR_MODE, operand & 3);
  }
}

void lcdv_page_n_line(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  int value = page_value(model, opcode, operand) & 0x1F;
  lcdv_page_set(model, PAGE_N_LINE, value);
  lcdv_page_set(model, PAGE_N_LINE_ON, value != 0);
}

void lcdv_page_power_save(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)operand;
  lcdv_page_set(model, PAGE_POWER_SAVE, (opcode & 1) != 0 ? PAGE_SLEEP : PAGE_STANDBY);
}

void lcdv_page_select_sleep(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  if ((operand & 3) != 0) {
    PAGE_REPORT(model, PAGE_RULE_UNLISTED_VALUE,
                "%02X takes a second byte, 00, on this part, so %02X was taken as that byte",
                opcode, operand);
  }
  lcdv_page_set(model, PAGE_SLEEP_SELECTED, (opcode & 1) == 0);
}

void lcdv_page_data_length(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)opcode;
  page_state_of(model)->data_left = model->board->bus == LCDV_BUS_SPI3 ? operand + 1 : 0;
}

void lcdv_page_serial_read(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)operand;
  if (lcdv_bus_is_serial(model->board->bus)) {
    PAGE_REPORT(model, PAGE_RULE_NOT_MODELLED,
                "%02X starts a serial read, whose pins and timing the datasheet does not give; "
                "the clocks that follow are decoded as writes",
                opcode);
  }
}

void lcdv_page_reset(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)opcode, (void)operand;
  lcdv_page_apply_reset(model, false);
  page_state_of(model)->reset_by_command = true;
}

void lcdv_page_test(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)operand;
  PAGE_REPORT(model, PAGE_RULE_TEST_COMMAND, "%02X is a test code on %s and must not be sent%s",
              opcode, model->part->id,
              opcode == 0xF8 ? "; it sets the booster only on Sitronix parts and their like" : "");
  lcdv_page_set(model, PAGE_TEST_MODE, 1);
}
