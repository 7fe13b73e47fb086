#include "bench/parts/part_view.h"

#include <string.h>

#include "c_model/model.h"

unsigned view_shows(const part_view *view, const lcdv_ac_table *table) {
  bool is_reset = table->buses & LCDV_ON_RESET;
  bool on_every_bus = table->buses == LCDV_ON_RESET;
  unsigned shown = 0;
  for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
    unsigned bit = 1U << bus;
    if (!(view->buses & bit) || !(on_every_bus || table->buses & bit)) {
      continue;
    }
    lcdv_timing timing = lcdv_timing_for(view->part, bus, view->vdd_mv);
    if (view->vdd_mv == 0 || table == (is_reset ? timing.reset_table : timing.bus_table)) {
      shown |= table->buses & (bit | LCDV_ON_RESET);
    }
  }
  return shown;
}

unsigned view_unspecified(const part_view *view) {
  unsigned buses = view->buses;
  const lcdv_ac_tables *ac = view->part->ac;
  for (size_t i = 0; i < ac->table_count; i++) {
    if (!(ac->tables[i].buses & LCDV_ON_RESET)) {
      buses &= ~ac->tables[i].buses;
    }
  }
  return buses;
}

lcdv_bus first_bus(unsigned buses) {
  for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
    if (buses & 1U << bus) {
      return bus;
    }
  }
  return LCDV_BUS_8080;
}

bool row_is_checked_on(const lcdv_ac_row *row, unsigned buses) {
  bool needs_a0 = row->quantity == LCDV_ADDRESS_SETUP || row->quantity == LCDV_ADDRESS_HOLD;
  return lcdv_row_is_checked(row) && !(needs_a0 && buses == LCDV_ON_SPI3);
}

static void add_word(phrase *list, const char *separator, const char *word) {
  size_t length = strlen(list->text);
  snprintf(list->text + length, sizeof list->text - length, "%s%s", length > 0 ? separator : "",
           word);
}

phrase buses_phrase(unsigned buses, const char *separator) {
  phrase list = {""};
  if (buses & LCDV_ON_RESET) {
    add_word(&list, separator, "reset");
  }
  for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
    if (buses & 1U << bus) {
      add_word(&list, separator, lcdv_bus_name(bus));
    }
  }
  return list;
}

phrase aliases_phrase(const lcdv_part *part, const char *separator) {
  phrase list = {""};
  for (const char *const *alias = part->aliases; alias != NULL && *alias != NULL; alias++) {
    add_word(&list, separator, *alias);
  }
  return list;
}

phrase memory_phrase(const lcdv_part *part) {
  const lcdv_geometry *geometry = &part->geometry;
  phrase out;
  if (part->family->text != NULL) {
    snprintf(out.text, sizeof out.text, "%d characters", geometry->columns);
  } else {
    snprintf(out.text, sizeof out.text, "%d x %d%s", geometry->columns, geometry->lines,
             geometry->icon ? " and icons" : "");
  }
  return out;
}

// With at least one decimal, as datasheets print supplies.
static phrase volts_figure(int millivolts) {
  phrase out;
  snprintf(out.text, sizeof out.text, millivolts % 1000 == 0 ? "%.1f" : "%g", millivolts / 1000.0);
  return out;
}

phrase supply_phrase(int min_mv, int max_mv) {
  phrase out = volts_figure(min_mv);
  if (max_mv != min_mv) {
    add_word(&out, "-", volts_figure(max_mv).text);
  }
  add_word(&out, " ", "V");
  return out;
}

phrase limits_phrase(const lcdv_ac_row *row) {
  phrase out;
  if (row->max == LCDV_NO_LIMIT) {
    snprintf(out.text, sizeof out.text, "min %s", lcdv_time_text(row->min).text);
  } else if (row->min == LCDV_NO_LIMIT) {
    snprintf(out.text, sizeof out.text, "max %s", lcdv_time_text(row->max).text);
  } else {
    snprintf(out.text, sizeof out.text, "%s to %s", lcdv_time_text(row->min).text,
             lcdv_time_text(row->max).text);
  }
  return out;
}
