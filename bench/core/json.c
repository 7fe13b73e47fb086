// The parameters as JSON. Scripts depend on the keys.
#include <cjson/cJSON.h>

#include "bench/core/params.h"

static void add_time(cJSON *object, const char *key, lcdv_time time) {
  cJSON_AddNumberToObject(object, key, (double)time / LCDV_NS);
}

static void add_settings(cJSON *root, const master_plan *plan) {
  cJSON *settings = cJSON_AddArrayToObject(root, "settings");
  for (size_t i = 0; i < plan->setting_count; i++) {
    cJSON *setting = cJSON_CreateObject();
    cJSON_AddItemToArray(settings, setting);
    cJSON_AddStringToObject(setting, "name", plan->settings[i].name);
    cJSON_AddNumberToObject(setting, "value", plan->settings[i].value);
    cJSON_AddNumberToObject(setting, "least", plan->settings[i].least);
  }
}

static void add_rules(cJSON *root, const core_params *params) {
  cJSON *margins = cJSON_AddArrayToObject(root, "margins");
  for (const rule_slack *rule = params->rules; rule < params->rules + params->rule_count; rule++) {
    cJSON *margin = cJSON_CreateObject();
    cJSON_AddItemToArray(margins, margin);
    cJSON_AddStringToObject(margin, "rule", rule->row->symbol);
    add_time(margin, "limit_ns", rule->limit);
    add_time(margin, "worst_ns", rule->given);
    add_time(margin, "slack_ns", rule->given - rule->limit);
  }
}

void params_print_json(FILE *out, const core_params *params) {
  const lcdv_board *board = params->board;
  cJSON *root = cJSON_CreateObject();
  cJSON_AddNumberToObject(root, "format", 1);
  cJSON_AddStringToObject(root, "controller", board->part->id);
  cJSON_AddStringToObject(root, "bus", lcdv_bus_name(board->bus));
  cJSON_AddNumberToObject(root, "vdd", board->timing.vdd_mv / 1000.0);
  cJSON_AddNumberToObject(root, "clock_hz", (double)params->clock_hz);
  add_time(root, "margin_ns", params->margin);
  add_time(root, "write_period_ns", params->plan.write_period);
  cJSON_AddNumberToObject(root, "count_width", params->count_width);
  cJSON_AddNumberToObject(root, "short_pause", params->pause_width);
  cJSON_AddNumberToObject(root, "busy_clocks", (double)params->busy_clocks);
  add_settings(root, &params->plan);
  add_rules(root, params);
  cJSON *notes = cJSON_AddArrayToObject(root, "notes");
  const char *texts[] = {board->timing.note, params->plan.note};
  for (size_t i = 0; i < LCDV_COUNT(texts); i++) {
    if (texts[i][0] != '\0') {
      cJSON_AddItemToArray(notes, cJSON_CreateString(texts[i]));
    }
  }
  char *text = cJSON_PrintUnformatted(root);
  fprintf(out, "%s\n", text);
  cJSON_free(text);
  cJSON_Delete(root);
}
