// The registers of a page-addressed chip: power-on, both resets, power save and the status byte.
#include "c_model/page/state.h"

static const char *const names[PAGE_REGISTER_COUNT] = {
    [PAGE_DISPLAY_ON] = "display_on",
    [PAGE_START_LINE] = "start_line",
    [PAGE_PAGE] = "page",
    [PAGE_COLUMN] = "column",
    [PAGE_SEGMENTS_REVERSED] = "segments_reversed",
    [PAGE_COMMONS_REVERSED] = "commons_reversed",
    [PAGE_INVERSE] = "inverse",
    [PAGE_ALL_ON] = "all_on",
    [PAGE_MODIFY] = "read_modify_write",
    [PAGE_POWER_SAVE] = "power_save",
    [PAGE_DUTY] = "duty",
    [PAGE_ICON_LINE] = "icon_line",
    [PAGE_FIRST_COMMON] = "first_common",
    [PAGE_OUTPUT_CASE] = "output_status",
    [PAGE_BIAS] = "bias",
    [PAGE_POWER] = "power_control",
    [PAGE_RATIO] = "resistor_ratio",
    [PAGE_VOLUME] = "volume",
    [PAGE_BOOSTER] = "booster",
    [PAGE_OSCILLATOR] = "oscillator_on",
    [PAGE_CLOCK_STOPPED] = "clock_stopped",
    [PAGE_INDICATOR] = "indicator_on",
    [PAGE_INDICATOR_MODE] = "indicator_mode",
    [PAGE_SLEEP_SELECTED] = "sleep_selected",
    [PAGE_N_LINE] = "n_line",
    [PAGE_N_LINE_ON] = "n_line_on",
    [PAGE_TEST_MODE] = "test_mode",
};

static const page_counter unknown_column = {.unknown_bits = 0xFF};

const char *lcdv_page_register_name(page_register name) {
  return names[name];
}

size_t lcdv_page_registers(const lcdv_model *model, lcdv_register out[LCDV_MAX_REGISTERS]) {
  const page_state *state = page_view_of(model);
  size_t count = 0;
  for (page_register name = 0; name < PAGE_REGISTER_COUNT; name++) {
    if (page_has(state, name)) {
      int value = name == PAGE_COLUMN ? page_column_of(state) : state->registers[name];
      out[count++] = (lcdv_register){names[name], value};
    }
  }
  return count;
}

void lcdv_page_set(lcdv_model *model, page_register name, int value) {
  page_state *state = page_state_of(model);
  if (!page_has(state, name)) {
    return;
  }
  int old = state->registers[name];
  if ((page_traits_of(model)->set_while_off & PAGE_BIT(name)) != 0 && state->watch.lit &&
      old != value && old != PAGE_UNKNOWN) {
    PAGE_REPORT(model, PAGE_RULE_SET_WHILE_ON,
                "%s goes from %d to %d with the display on; the datasheet sets it with the "
                "display off, so send AE first",
                names[name], old, value);
  }
  state->registers[name] = value;
  state->untouched &= ~PAGE_BIT(name);
  state->settings_changed = true;
}

// Display off with all points on is power save: standby while the static indicator is on.
static int compound_power_save(const page_state *state, page_wake_up wake_up) {
  int display_on = state->registers[PAGE_DISPLAY_ON];
  int all_on = state->registers[PAGE_ALL_ON];
  int before = state->registers[PAGE_POWER_SAVE];
  bool indicator_on = state->registers[PAGE_INDICATOR] == 1;

  if (display_on == 0 && all_on == 1) {
    return indicator_on ? PAGE_STANDBY : PAGE_SLEEP;
  }
  if (display_on != 1 && all_on != 0) {
    return PAGE_UNKNOWN;
  }
  if (wake_up == PAGE_WAKES_ON_BOTH && !(display_on == 1 && all_on == 0)) {
    return before;
  }
  if (wake_up == PAGE_WAKES_ON_INDICATOR && before == PAGE_SLEEP && !indicator_on) {
    return PAGE_SLEEP;
  }
  return PAGE_AWAKE;
}

void lcdv_page_settle(lcdv_model *model) {
  page_state *state = page_state_of(model);
  const page_traits *traits = page_traits_of(model);
  state->settings_changed = false;
  if (traits->wake_up != PAGE_WAKES_ON_COMMAND) {
    state->registers[PAGE_POWER_SAVE] = compound_power_save(state, traits->wake_up);
  }
  if (traits->supply.cleared_by_power_save && state->registers[PAGE_POWER_SAVE] > PAGE_AWAKE) {
    state->registers[PAGE_POWER] = 0;
  }
  lcdv_page_check_voltage(model);
  lcdv_page_watch_display(model);
}

void lcdv_page_apply_reset(lcdv_model *model, bool by_pin) {
  page_state *state = page_state_of(model);
  const page_traits *traits = page_traits_of(model);
  bool stands_by =
      traits->standby_survives_reset && state->registers[PAGE_POWER_SAVE] == PAGE_STANDBY;

  for (const page_reset_item *item = traits->resets; item->by != PAGE_LIST_END; item++) {
    if (!by_pin && item->by == PAGE_PIN_ONLY) {
      continue;
    }
    state->registers[item->target] =
        item->value == PAGE_FULL_DUTY ? state->geometry.duty : item->value;
    state->untouched |= PAGE_BIT(item->target);
    if (item->target == PAGE_COLUMN) {
      state->column = (page_counter){.value = item->value};
      state->lost_by_end = false;
    }
  }
  if (stands_by) {
    state->registers[PAGE_POWER_SAVE] = PAGE_STANDBY;
  }
  state->plain_columns = 0;
  state->latch = (lcdv_byte){0};
  state->awaits_operand = false;
  state->ate_display_on = 0;
  state->data_left = 0;
  state->out_of_step = false;
  state->carried_in_modify = false;
  state->settings_changed = true;
}

static int within(int value, int least, int most) {
  return value < least ? least : value > most ? most : value;
}

// A part file may hold any figures.
static lcdv_geometry fitted(lcdv_geometry wanted) {
  int most_rows = LCDV_PICTURE_MAX_HEIGHT - (wanted.icon ? 1 : 0);
  return (lcdv_geometry){
      .segments = within(wanted.segments, 1, LCDV_PICTURE_MAX_WIDTH),
      .commons = within(wanted.commons, 0, LCDV_PICTURE_MAX_HEIGHT),
      .columns = within(wanted.columns, 1, LCDV_PICTURE_MAX_WIDTH),
      .lines = within(wanted.lines, 1, LCDV_PICTURE_MAX_HEIGHT),
      .duty = within(wanted.duty, 1, most_rows),
      .first_column = within(wanted.first_column, 0, LCDV_PICTURE_MAX_WIDTH),
      .icon = wanted.icon,
  };
}

// The usual set-up leaves the picture as a reset does, and switched on. How it set the supply, and
// where the address has got to, nobody knows.
static void assume_set_up(lcdv_model *model) {
  static const page_register unseen[] = {PAGE_PAGE,    PAGE_MODIFY,    PAGE_BIAS,
                                         PAGE_POWER,   PAGE_RATIO,     PAGE_VOLUME,
                                         PAGE_BOOSTER, PAGE_INDICATOR, PAGE_INDICATOR_MODE};
  lcdv_page_apply_reset(model, true);
  for (size_t i = 0; i < LCDV_COUNT(unseen); i++) {
    lcdv_page_set(model, unseen[i], PAGE_UNKNOWN);
  }
  lcdv_page_set(model, PAGE_DISPLAY_ON, 1);
  lcdv_page_set(model, PAGE_ALL_ON, 0);
  lcdv_page_set(model, PAGE_POWER_SAVE, PAGE_AWAKE);
  lcdv_page_set(model, PAGE_OSCILLATOR, 1);
  const int *cases = page_traits_of(model)->output_cases;
  for (int code = 0; cases != NULL && code < 8; code++) {
    if (cases[code] == 0) {
      lcdv_page_set(model, PAGE_OUTPUT_CASE, code);
    }
  }
}

void lcdv_page_power_on(lcdv_model *model, lcdv_start start) {
  page_state *state = page_state_of(model);
  state->geometry = fitted(model->part->geometry);
  state->pages = (state->geometry.lines + 7) / 8;
  for (const page_reset_item *item = page_traits_of(model)->resets; item->by != PAGE_LIST_END;
       item++) {
    state->present |= PAGE_BIT(item->target);
    state->registers[item->target] = PAGE_UNKNOWN;
  }
  if (start == LCDV_START_INITIALISED) {
    assume_set_up(model);
  }
  state->column = state->saved_column = unknown_column;
  state->joined_late = state->out_of_step = start != LCDV_START_POWER_ON;
  state->untouched = state->joined_late ? 0 : state->present;
  state->watch.booster_at = state->watch.regulator_at = LCDV_LONG_AGO;
  lcdv_page_settle(model);
}

enum {
  STATUS_BUSY = 0x80,
  STATUS_SEGMENT_ORDER = 0x40,
  STATUS_OFF = 0x20,
  STATUS_RESET = 0x10,
  STATUS_AWAKE = 0x08
};

static void hide(lcdv_byte *status, unsigned bits) {
  status->known &= (uint8_t)~bits;
  status->value &= (uint8_t)~bits;
}

static void show(lcdv_byte *status, unsigned bit, int value, int value_for_one) {
  if (value == PAGE_UNKNOWN) {
    hide(status, bit);
  } else if (value == value_for_one) {
    status->value |= (uint8_t)bit;
  }
}

lcdv_byte lcdv_page_status(const lcdv_model *model, lcdv_time time) {
  if (!model->part->has_status) {
    return (lcdv_byte){0};
  }
  const page_state *state = page_view_of(model);
  const page_traits *traits = page_traits_of(model);
  unsigned busy = traits->status_lacks_busy ? 0 : STATUS_BUSY;
  bool resetting = time < model->reset_until;

  lcdv_byte status = lcdv_known(resetting ? busy | STATUS_RESET : 0);
  show(&status, STATUS_SEGMENT_ORDER, state->registers[PAGE_SEGMENTS_REVERSED],
       traits->status_shows_reversed ? 1 : 0);
  show(&status, STATUS_OFF, state->registers[PAGE_DISPLAY_ON], 0);
  if (traits->status_shows_awake) {
    show(&status, STATUS_AWAKE, state->registers[PAGE_POWER_SAVE], PAGE_AWAKE);
  }
  // A real chip ends a reset when it likes: no datasheet times the reset command at all.
  if (model->board->recorded) {
    hide(&status, resetting || state->reset_by_command ? busy | STATUS_RESET : busy);
  }
  return status;
}
