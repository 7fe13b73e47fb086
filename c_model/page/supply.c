// The LCD supply: its commands, the order and waits of starting it, and the voltage that it gives.
#include "c_model/page/state.h"

static void check_wait(lcdv_model *model, lcdv_time since, lcdv_time minimum, const char *first,
                       const char *second) {
  if (since != LCDV_LONG_AGO) {
    lcdv_time waited = model->now - since;
    lcdv_report_if_short(model->findings, &lcdv_page_rules[PAGE_RULE_POWER_UP_WAIT], model->now,
                         waited, minimum, model->board->sample_period,
                         "the %s is switched on %s after the %s; the start-up flow switches them "
                         "on one at a time and waits %s",
                         second, lcdv_time_text(waited).text, first, lcdv_time_text(minimum).text);
  }
}

// Booster, regulator, follower, with a wait after each of the first two. A board that supplies the
// boosted voltage itself has no such flow.
static void check_stages(lcdv_model *model, int before, int after) {
  const page_supply *supply = &page_traits_of(model)->supply;
  page_watch *watch = &page_state_of(model)->watch;
  int started = after & ~before;
  if ((started & PAGE_BOOSTER_ON) != 0) {
    watch->booster_at = model->now;
  }
  if ((started & PAGE_REGULATOR_ON) != 0) {
    watch->regulator_at = model->now;
  }
  if ((after & PAGE_BOOSTER_ON) == 0) {
    return;
  }
  int running = before & after;
  if (((started & PAGE_BOOSTER_ON) != 0 && running != 0) ||
      ((started & PAGE_REGULATOR_ON) != 0 && (running & PAGE_FOLLOWER_ON) != 0)) {
    PAGE_REPORT(model, PAGE_RULE_POWER_UP_ORDER,
                "power control goes from %d to %d; the start-up flow switches on the booster, then "
                "the regulator, then the follower",
                before, after);
    return;
  }
  if ((started & PAGE_REGULATOR_ON) != 0) {
    check_wait(model, watch->booster_at, supply->booster_to_regulator, "booster", "regulator");
  }
  if ((started & PAGE_FOLLOWER_ON) != 0 && (after & PAGE_REGULATOR_ON) != 0) {
    check_wait(model, watch->regulator_at, supply->regulator_to_follower, "regulator", "follower");
  }
}

void lcdv_page_power(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  const page_supply *supply = &page_traits_of(model)->supply;
  int before = page_view_of(model)->registers[PAGE_POWER];
  int after = page_value(model, opcode, operand);
  if (supply->switches_at_once && (supply->listed_power & PAGE_BIT(after)) == 0) {
    PAGE_REPORT(model, PAGE_RULE_POWER_COMBINATION,
                "%02X switches on some of the power circuits; on this part they go on together",
                opcode);
  }
  if (supply->booster_to_regulator != 0 && before != PAGE_UNKNOWN) {
    check_stages(model, before, after);
  }
  lcdv_page_set(model, PAGE_POWER, after);
}

void lcdv_page_supply(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  page_state *state = page_state_of(model);
  bool on = page_value(model, opcode, operand) != 0;
  state->watch.starting = on && (state->watch.starting || state->registers[PAGE_POWER] == 0);
  lcdv_page_set(model, PAGE_POWER, on ? PAGE_SUPPLY_ON : 0);
}

void lcdv_page_supply_started(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)operand;
  page_state *state = page_state_of(model);
  if (state->registers[PAGE_POWER] == 0) {
    PAGE_REPORT(model, PAGE_RULE_POWER_UP_ORDER,
                "%02X completes the supply's start-up, but the supply is off; send 25, wait, and "
                "then send %02X",
                opcode, opcode);
  }
  state->watch.starting = false;
}

// The operand has the bits `fixed` outside the bits `field`.
static void set_field(lcdv_model *model, page_register name, uint8_t opcode, int value, int field,
                      int fixed) {
  if ((value & ~field) != fixed) {
    PAGE_REPORT(model, PAGE_RULE_UNLISTED_VALUE,
                "the byte after %02X must be %02X to %02X, but %02X was taken as that byte", opcode,
                fixed, fixed | field, value);
  }
  lcdv_page_set(model, name, value & field);
}

void lcdv_page_volume_00(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  set_field(model, PAGE_VOLUME, opcode, operand, 0x3F, 0x00);
}

void lcdv_page_volume_100(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  set_field(model, PAGE_VOLUME, opcode, operand, 0x1F, 0x80);
}

void lcdv_page_booster(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  if (model->decode[opcode]->operands == 0) {
    lcdv_page_set(model, PAGE_BOOSTER, opcode & 7);
  } else {
    set_field(model, PAGE_BOOSTER, opcode, operand, 0x01, 0x00);
  }
}

void lcdv_page_booster_to_6x(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  if ((operand & 3) == 2) {
    PAGE_REPORT(model, PAGE_RULE_UNLISTED_VALUE,
                "%02X %02X is no booster ratio: 00 gives up to 4 times, 01 gives 5 and 03 gives 6",
                opcode, operand);
  }
  lcdv_page_set(model, PAGE_BOOSTER, operand & 3);
}

// What the regulator is set to give, in microvolts; 0 if it is off or the commands do not decide.
static int64_t regulated_microvolts(const lcdv_model *model) {
  const page_regulator *regulator = page_traits_of(model)->supply.regulator;
  const int *registers = page_view_of(model)->registers;
  int power = registers[PAGE_POWER];
  int ratio = registers[PAGE_RATIO];
  int volume = registers[PAGE_VOLUME];
  if (regulator == NULL || power == PAGE_UNKNOWN || (power & PAGE_REGULATOR_ON) == 0 ||
      ratio == PAGE_UNKNOWN || volume == PAGE_UNKNOWN) {
    return 0;
  }
  int steps = regulator->divisor - (regulator->highest_volume - volume);
  return INT64_C(10) * regulator->ratio_percent[ratio] * regulator->reference_mv * steps /
         regulator->divisor;
}

// Rounded as the datasheets' tables are.
static double volts_of(int64_t microvolts) {
  int64_t hundredths = (microvolts + 5000) / 10000;
  return (double)hundredths / 100;
}

size_t lcdv_page_figures(const lcdv_model *model, lcdv_figure out[LCDV_MAX_FIGURES]) {
  int64_t microvolts = regulated_microvolts(model);
  if (microvolts == 0) {
    return 0;
  }
  out[0] = (lcdv_figure){"lcd_volts", "LCD drive voltage", "V", volts_of(microvolts)};
  return 1;
}

void lcdv_page_check_voltage(lcdv_model *model) {
  page_state *state = page_state_of(model);
  int rated_mv = page_traits_of(model)->supply.rated_mv;
  int64_t microvolts =
      state->registers[PAGE_POWER_SAVE] > PAGE_AWAKE ? 0 : regulated_microvolts(model);
  bool too_high = rated_mv != 0 && microvolts > INT64_C(1000) * rated_mv;
  if (too_high && !state->watch.too_high) {
    PAGE_REPORT(model, PAGE_RULE_LCD_OVERVOLTAGE,
                "resistor ratio %d and volume %d set the LCD voltage to %.2f V, above the rated "
                "%s; lower one of them",
                state->registers[PAGE_RATIO], state->registers[PAGE_VOLUME], volts_of(microvolts),
                lcdv_volts_text(rated_mv).text);
  }
  state->watch.too_high = too_high;
}
