#include "bench/check/wave_settings.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vcd/io/units.h"

static bool take_start(const char *value, wave_settings *settings, failure *why) {
  static const char *const starts[] = {[LCDV_START_POWER_ON] = "power-on",
                                       [LCDV_START_UNKNOWN] = "unknown",
                                       [LCDV_START_INITIALISED] = "initialised"};
  for (size_t i = 0; i < LCDV_COUNT(starts); i++) {
    if (strcmp(value, starts[i]) == 0) {
      settings->start = (lcdv_start)i;
      return true;
    }
  }
  return fail(why, "expected power-on, unknown or initialised");
}

// These are written as their options take them.
static bool take_glass(const char *key, const char *value, wave_settings *settings, failure *why) {
  for (size_t i = 0; i < module_option_group.count; i++) {
    const cli_option *option = &module_option_group.options[i];
    if (option->offset == offsetof(module_options, glass) && strcmp(option->name, key) == 0) {
      return option->apply(&settings->glass, value, why);
    }
  }
  return true;
}

static bool take_setting(const char *key, const char *value, wave_settings *settings,
                         failure *why) {
  int64_t number = 0;
  bool taken = true;
  if (strcmp(key, "format") == 0) {
    taken = strcmp(value, "1") == 0 || fail(why, "a later version of lcdverify wrote this wave");
  } else if (strcmp(key, "controller") == 0) {
    snprintf(settings->controller, sizeof settings->controller, "%s", value);
  } else if (strcmp(key, "bus") == 0) {
    snprintf(settings->bus, sizeof settings->bus, "%s", value);
  } else if (strcmp(key, "vdd") == 0) {
    taken = parse_volts(value, &settings->vdd_mv, why);
  } else if (strcmp(key, "chips") == 0) {
    taken = parse_integer(value, 1, 2, &number, why);
    settings->chips = (int)number;
  } else if (strcmp(key, "start") == 0) {
    taken = take_start(value, settings, why);
  } else if (strcmp(key, "sample_ps") == 0) {
    taken = parse_integer(value, 0, 2 * LCDV_S, &settings->sample_period, why);
  } else if (strcmp(key, "oscillator_hz") == 0) {
    taken = parse_integer(value, 0, UINT32_MAX, &number, why);
    settings->oscillator_hz = (uint64_t)number;
  } else if (strcmp(key, "data") == 0) {
    settings->data_is_hosts = strcmp(value, "host") == 0;
  } else {
    taken = take_glass(key, value, settings, why);
  }
  return taken || fail_prefix(why, "the wave's lcdverify comment, %s=%.40s", key, value);
}

bool wave_settings_read(const char *header, wave_settings *settings, failure *why) {
  *settings = (wave_settings){.is_ours = header != NULL};
  char *copy = copy_text(header ? header : "");
  char *rest = copy;
  bool read = true;
  for (char *value; read && (value = strsep(&rest, " "));) {
    const char *key = strsep(&value, "=");
    read = !value || take_setting(key, value, settings, why);
  }
  free(copy);
  return read;
}
