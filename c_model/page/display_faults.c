// Why a display that has been switched on stays blank, faint or black.
//
// Drivers finish their set-up in many orders. So most of these faults count only if they last as
// long as the display stays on, or hold when the run ends.
#include "c_model/page/scan.h"

#define FAULT(rule) (1U << (rule))

static bool is_untouched(const page_state *state, page_register name) {
  return (state->untouched & PAGE_BIT(name)) != 0;
}

static unsigned supply_faults(const lcdv_model *model) {
  const page_state *state = page_view_of(model);
  const page_supply *supply = &page_traits_of(model)->supply;
  int power = state->registers[PAGE_POWER];
  if (!page_has(state, PAGE_POWER) || power == PAGE_UNKNOWN) {
    return 0;
  }
  bool listed = (supply->listed_power & PAGE_BIT(power)) != 0;
  if (power == 0 || (!listed && (power & PAGE_FOLLOWER_ON) == 0)) {
    bool external = supply->external_in_modules && model->board->chips > 1;
    return external ? 0 : FAULT(PAGE_RULE_NO_LCD_SUPPLY);
  }
  unsigned faults = 0;
  if (!listed || (supply->forbids_n_line && state->registers[PAGE_N_LINE_ON] == 1)) {
    faults |= FAULT(PAGE_RULE_POWER_COMBINATION);
  }
  if ((power & PAGE_REGULATOR_ON) != 0) {
    // A part that resets to a middle ratio works without the command.
    if (is_untouched(state, PAGE_RATIO) && state->registers[PAGE_RATIO] <= 0) {
      faults |= FAULT(PAGE_RULE_RATIO_NOT_SET);
    }
    if (!supply->volume_is_optional && state->registers[PAGE_VOLUME] == 0) {
      faults |= FAULT(PAGE_RULE_VOLUME_ZERO);
    }
  }
  return faults;
}

static unsigned faults_now(const lcdv_model *model) {
  const page_state *state = page_view_of(model);
  unsigned faults = 0;
  if (model->chip == 0) { // a slave takes its clock and its supply from the master
    faults = supply_faults(model);
    if (page_has(state, PAGE_OSCILLATOR) && state->registers[PAGE_OSCILLATOR] == 0) {
      faults |= FAULT(PAGE_RULE_OSCILLATOR_OFF);
    }
  }
  if (lcdv_page_lacks_commons(model)) {
    faults |= FAULT(PAGE_RULE_NO_COMMONS);
  }
  if (is_untouched(state, PAGE_ALL_ON) && state->registers[PAGE_ALL_ON] == 1) {
    faults |= FAULT(PAGE_RULE_STILL_ALL_ON);
  }
  return faults;
}

// The faults that count from their first moment.
static unsigned prompt_faults(const lcdv_model *model) {
  return page_traits_of(model)->supply.may_follow_display_on
             ? 0
             : FAULT(PAGE_RULE_NO_LCD_SUPPLY) | FAULT(PAGE_RULE_POWER_COMBINATION);
}

// The opcode of a handler with `value` in it, for naming the cure.
static unsigned opcode_for(const lcdv_model *model, lcdv_page_handler *handler, unsigned value) {
  for (size_t i = 0; i < model->part->command_count; i++) {
    if (model->part->commands[i].execute == handler) {
      return model->part->commands[i].value | value;
    }
  }
  return 0;
}

static lcdv_finding *report_no_supply(lcdv_model *model) {
  unsigned power_on = opcode_for(model, lcdv_page_power, PAGE_SUPPLY_ON);
  bool is_cleared = page_traits_of(model)->supply.cleared_by_power_save;
  return PAGE_REPORT(model, PAGE_RULE_NO_LCD_SUPPLY,
                     "the display is on, but the LCD supply is not, so the glass stays blank; send "
                     "%02X first%s, or waive this if the board supplies the LCD voltages",
                     power_on != 0 ? power_on : opcode_for(model, lcdv_page_supply, 1),
                     is_cleared ? " and again after each power save" : "");
}

static lcdv_finding *report_combination(lcdv_model *model) {
  if (page_traits_of(model)->supply.forbids_n_line) {
    return PAGE_REPORT(model, PAGE_RULE_POWER_COMBINATION,
                       "the display runs with n-line inversion on the built-in supply, which then "
                       "does not keep to its specification");
  }
  unsigned power = (unsigned)page_view_of(model)->watch.power;
  return PAGE_REPORT(model, PAGE_RULE_POWER_COMBINATION,
                     "the display is on with power control %02X, which the datasheet gives no use; "
                     "%02X runs the whole built-in supply",
                     opcode_for(model, lcdv_page_power, power),
                     opcode_for(model, lcdv_page_power, PAGE_SUPPLY_ON));
}

static void report_faults(lcdv_model *model, unsigned faults) {
  static const char *const causes[PAGE_RULE_COUNT] = {
      [PAGE_RULE_RATIO_NOT_SET] =
          "the display and the regulator are on, but the resistor ratio was never set after the "
          "reset, so the picture may be very faint; send one of 20 to 27, or waive this if the "
          "board has its own regulator resistors",
      [PAGE_RULE_VOLUME_ZERO] = "the display is on with volume 0, the lowest contrast, at which "
                                "most glass shows nothing; start from the middle of the range",
      [PAGE_RULE_OSCILLATOR_OFF] =
          "the display is on, but the oscillator was never started after the reset; send AB, or "
          "waive this if the board supplies the display clock",
      [PAGE_RULE_NO_COMMONS] =
          "the display is on, but the output status makes every driver pin a segment, so no line "
          "is scanned; send the Cx code that fits the glass",
      [PAGE_RULE_STILL_ALL_ON] = "the display is on, but a reset of this part switches all points "
                                 "on, so every dot is dark whatever RAM holds; send A4",
  };
  for (page_rule rule = 0; faults >> rule != 0; rule++) {
    if ((faults & FAULT(rule)) == 0) {
      continue;
    }
    lcdv_finding *finding = rule == PAGE_RULE_NO_LCD_SUPPLY ? report_no_supply(model)
                            : rule == PAGE_RULE_POWER_COMBINATION
                                ? report_combination(model)
                                : PAGE_REPORT(model, rule, "%s", causes[rule]);
    if ((page_view_of(model)->watch.bookmarked & FAULT(rule)) != 0) {
      lcdv_blame_bookmark(model->findings, finding);
    }
  }
}

void lcdv_page_watch_display(lcdv_model *model) {
  page_state *state = page_state_of(model);
  page_watch *watch = &state->watch;
  bool lit = state->registers[PAGE_DISPLAY_ON] == 1 && state->registers[PAGE_POWER_SAVE] <= 0;
  unsigned faults = lit ? faults_now(model) : 0;

  if (lit) {
    if (!watch->lit) {
      watch->standing = faults;
    }
    watch->standing &= faults;
    watch->power = state->registers[PAGE_POWER];
    unsigned arisen = faults & ~watch->faults;
    unsigned deferred = arisen & ~prompt_faults(model);
    if (deferred != 0 && model->chip == 0) { // the chips of a module share the one bookmark
      lcdv_set_bookmark(model->findings, model->now);
      watch->bookmarked = deferred;
    }
    report_faults(model, arisen & ~deferred);
  } else if (watch->lit) {
    report_faults(model, watch->standing & ~prompt_faults(model));
  }
  watch->lit = lit;
  watch->faults = faults;
}

void lcdv_page_finish_display(lcdv_model *model) {
  const page_state *state = page_view_of(model);
  page_wake_up wake_up = page_traits_of(model)->wake_up;
  report_faults(model, state->watch.faults & ~prompt_faults(model));

  if (state->watch.starting && state->registers[PAGE_POWER] != 0) {
    PAGE_REPORT(model, PAGE_RULE_POWER_UP_ORDER,
                "the supply was switched on, but its start-up was never completed; after 25, wait "
                "and send ED");
  }
  if (wake_up != PAGE_WAKES_ON_COMMAND && state->registers[PAGE_DISPLAY_ON] == 1 &&
      state->registers[PAGE_POWER_SAVE] > PAGE_AWAKE) {
    PAGE_REPORT(model, PAGE_RULE_STILL_ASLEEP,
                "the display is switched on, but the chip is still in power save; this part also "
                "needs %s",
                wake_up == PAGE_WAKES_ON_BOTH ? "all points off (A4)" : "static indicator on (AD)");
  }
  page_register missing = lcdv_page_unknown_setting(model);
  if (state->watch.lit && !state->joined_late && missing != PAGE_REGISTER_COUNT) {
    PAGE_REPORT(model, PAGE_RULE_REGISTER_NOT_SET,
                "the picture is undefined: no reset or command has set %s since power-on",
                lcdv_page_register_name(missing));
  }
}
