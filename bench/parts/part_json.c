// Parts as JSON. Scripts depend on the keys.
#include "bench/parts/part_view.h"
#include "bench/text/json.h"
#include "c_model/model.h"

static cJSON *add_object(cJSON *array) {
  cJSON *object = cJSON_CreateObject();
  cJSON_AddItemToArray(array, object);
  return object;
}

static void add_text(cJSON *object, const char *key, const char *text) {
  if (text != NULL) {
    json_add_text(object, key, text);
  } else {
    cJSON_AddNullToObject(object, key);
  }
}

static void add_nanoseconds(cJSON *object, const char *key, lcdv_time time) {
  cJSON_AddItemToObject(object, key,
                        time != LCDV_NO_LIMIT ? cJSON_CreateNumber((double)time / LCDV_NS)
                                              : cJSON_CreateNull());
}

static void add_supply(cJSON *object, int min_mv, int max_mv) {
  cJSON_AddNumberToObject(object, "vdd_min", min_mv / 1000.0);
  cJSON_AddNumberToObject(object, "vdd_max", max_mv / 1000.0);
}

static void add_buses(cJSON *object, const char *key, unsigned buses) {
  cJSON *array = cJSON_AddArrayToObject(object, key);
  for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
    if (buses & 1U << bus) {
      cJSON_AddItemToArray(array, cJSON_CreateString(lcdv_bus_name(bus)));
    }
  }
}

static void add_names(cJSON *object, const char *key, const char *const *names) {
  cJSON *array = cJSON_AddArrayToObject(object, key);
  for (; names != NULL && *names != NULL; names++) {
    cJSON_AddItemToArray(array, cJSON_CreateString(*names));
  }
}

// `bus` is one LCDV_ON_... bit.
static void add_rows(cJSON *timing, const lcdv_ac_table *table, unsigned bus) {
  static const char *const directions[] = {
      [LCDV_WRITING] = "write", [LCDV_READING] = "read", [LCDV_EITHER_WAY] = NULL};
  for (const lcdv_ac_row *row = table->rows; row < table->rows + table->row_count; row++) {
    cJSON *object = add_object(timing);
    add_text(object, "bus", buses_phrase(bus, "").text);
    add_supply(object, table->vdd_min_mv, table->vdd_max_mv);
    add_text(object, "symbol", row->symbol);
    add_nanoseconds(object, "min_ns", row->min);
    add_nanoseconds(object, "max_ns", row->max);
    cJSON_AddBoolToObject(object, "inferred", row->inferred != NULL);
    add_text(object, "inferred_because", row->inferred);
    add_text(object, "meaning", lcdv_row_meaning(row, first_bus(bus)));
    add_text(object, "direction", directions[row->direction]);
    cJSON_AddBoolToObject(object, "checked", row_is_checked_on(row, bus));
    add_text(object, "source", table->source);
  }
}

static void add_timing(cJSON *object, const part_view *view) {
  cJSON *timing = cJSON_AddArrayToObject(object, "timing");
  const lcdv_ac_tables *ac = view->part->ac;
  for (unsigned bus = 1; bus <= LCDV_ON_RESET; bus <<= 1) {
    for (size_t i = 0; i < ac->table_count; i++) {
      unsigned shown = view_shows(view, &ac->tables[i]);
      if ((shown & LCDV_ON_RESET ? LCDV_ON_RESET : shown) & bus) {
        add_rows(timing, &ac->tables[i], bus);
      }
    }
  }
  add_buses(object, "timing_not_specified", view_unspecified(view));
}

static void add_commands(cJSON *object, const lcdv_part *part) {
  cJSON *commands = cJSON_AddArrayToObject(object, "commands");
  for (size_t i = 0; i < part->command_count; i++) {
    const lcdv_command *command = &part->commands[i];
    cJSON *row = add_object(commands);
    add_text(row, "name", command->name);
    cJSON_AddNumberToObject(row, "value", command->value);
    cJSON_AddNumberToObject(row, "mask", command->mask);
    cJSON_AddNumberToObject(row, "operands", command->operands);
    add_nanoseconds(row, "busy_ns", command->busy);
  }
}

static void add_part(cJSON *object, const part_view *view) {
  const lcdv_part *part = view->part;
  const lcdv_series *series = lcdv_series_of(part);
  add_text(object, "id", part->id);
  add_names(object, "aliases", part->aliases);
  cJSON_AddNumberToObject(object, "segments", part->geometry.segments);
  cJSON_AddNumberToObject(object, "commons", part->geometry.commons);
  add_buses(object, "buses", part->buses);
  add_text(object, "summary", part->summary);
  add_text(object, "family", part->family->name);
  add_text(object, "series", series != NULL ? series->id : NULL);
  add_text(object, "datasheet", series != NULL ? series->datasheet : NULL);
  add_supply(object, part->vdd_min_mv, part->vdd_max_mv);
  cJSON_AddNumberToObject(object, "columns", part->geometry.columns);
  cJSON_AddNumberToObject(object, "lines", part->geometry.lines);
  cJSON_AddNumberToObject(object, "duty", part->geometry.duty);
  cJSON_AddNumberToObject(object, "first_column", part->geometry.first_column);
  cJSON_AddBoolToObject(object, "icon", part->geometry.icon);
  add_commands(object, part);
  add_timing(object, view);
}

void print_part_json(FILE *out, const part_view *view) {
  cJSON *object = cJSON_CreateObject();
  add_part(object, view);
  json_put_line(out, object);
}

void print_part_list_json(FILE *out) {
  cJSON *array = cJSON_CreateArray();
  const lcdv_part *part;
  for (size_t i = 0; (part = lcdv_part_at(i)) != NULL; i++) {
    part_view view = whole_part(part);
    add_part(add_object(array), &view);
  }
  json_put_line(out, array);
}
