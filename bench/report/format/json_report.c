#include "bench/report/format/json_report.h"

#include "bench/report/format/wording.h"

enum { FORMAT = 1 };

static void add_ns(cJSON *object, const char *key, lcdv_time time) {
  cJSON_AddNumberToObject(object, key, (double)time / (double)LCDV_NS);
}

static cJSON *append_object(cJSON *array) {
  cJSON *object = cJSON_CreateObject();
  cJSON_AddItemToArray(array, object);
  return object;
}

cJSON *json_of_finding(const judged_finding *finding) {
  const lcdv_finding *found = &finding->found;
  cJSON *out = cJSON_CreateObject();
  json_add_text(out, "kind", lcdv_kind_name(found->kind));
  json_add_text(out, "severity", lcdv_severity_name(finding->severity));
  json_add_text(out, "rule", found->rule);
  cJSON_AddNumberToObject(out, "count", (double)found->count);
  add_ns(out, "time_ns", found->time);
  if (found->has_measurement) {
    add_ns(out, "measured_ns", found->measured);
    add_ns(out, "limit_ns", found->limit);
  }
  json_add_text(out, "message", found->message);
  json_add_text(out, "meaning", found->meaning);
  if (found->during[0] != '\0') {
    json_add_text(out, "during", found->during);
  }
  if (found->origin.file != NULL) {
    json_add_text(out, "file", found->origin.file);
    cJSON_AddNumberToObject(out, "line", found->origin.line);
  }
  if (finding_resolving_hertz(found) > 0) {
    cJSON_AddNumberToObject(out, "resolving_rate_hz", finding_resolving_hertz(found));
  }
  if (finding->standing == FINDING_EXPECTED) {
    cJSON_AddTrueToObject(out, "expected");
  }
  return out;
}

static void add_findings(cJSON *out, const run_result *result) {
  cJSON *findings = cJSON_AddArrayToObject(out, "findings");
  cJSON *waived = cJSON_AddArrayToObject(out, "waived");
  for (size_t i = 0; i < result->finding_count; i++) {
    const judged_finding *finding = &result->findings[i];
    cJSON_AddItemToArray(finding->standing == FINDING_WAIVED ? waived : findings,
                         json_of_finding(finding));
  }
}

static void add_margins(cJSON *out, const run_result *result) {
  cJSON *margins = cJSON_AddArrayToObject(out, "margins");
  cJSON *unmeasured = cJSON_AddArrayToObject(out, "not_exercised");
  for (size_t i = 0; i < result->margin_count; i++) {
    const lcdv_margin *margin = &result->margins[i];
    if (margin->count == 0) {
      cJSON_AddItemToArray(unmeasured, json_of_text(margin->row->symbol));
      continue;
    }
    cJSON *item = append_object(margins);
    json_add_text(item, "rule", margin->row->symbol);
    add_ns(item, "limit_ns", margin->limit);
    add_ns(item, "worst_ns", margin->worst);
    cJSON_AddNumberToObject(item, "count", (double)margin->count);
  }
}

static void add_lines(cJSON *out, const char *key, int count,
                      const char (*lines)[LCDV_TEXT_LINE_SIZE]) {
  cJSON *array = cJSON_AddArrayToObject(out, key);
  for (int line = 0; line < count; line++) {
    cJSON_AddItemToArray(array, json_of_text(lines[line]));
  }
}

static void add_state(cJSON *out, const run_result *result) {
  if (result->has_text) {
    add_lines(out, "text", result->text.line_count, result->text.lines);
    if (result->text.is_hidden) {
      add_lines(out, "hidden_text", result->text.line_count, result->text.held);
    }
  }
  for (size_t i = 0; i < result->figure_count; i++) {
    cJSON_AddNumberToObject(out, result->figures[i].name, result->figures[i].value);
  }
  cJSON *chips = cJSON_AddArrayToObject(out, "registers");
  for (int chip = 0; chip < run_result_chips(result); chip++) {
    cJSON *registers = append_object(chips);
    for (size_t i = 0; i < result->register_count; i++) {
      const lcdv_register *one = &result->registers[chip][i];
      cJSON_AddItemToObject(registers, one->name,
                            one->value == LCDV_REGISTER_UNKNOWN ? cJSON_CreateNull()
                                                                : cJSON_CreateNumber(one->value));
    }
  }
}

static void add_comparison(cJSON *out, const picture_comparison *comparison) {
  cJSON *picture = cJSON_AddObjectToObject(out, "picture");
  cJSON_AddNumberToObject(picture, "wrong_dots", comparison->wrong);
  cJSON_AddNumberToObject(picture, "unknown_dots", comparison->unknown);
  if (comparison->explained) {
    const picture_change *change = &comparison->change;
    cJSON *item = cJSON_AddObjectToObject(picture, "change");
    cJSON_AddBoolToObject(item, "mirror_x", change->mirror_x);
    cJSON_AddBoolToObject(item, "mirror_y", change->mirror_y);
    cJSON_AddBoolToObject(item, "inverted", change->inverted);
    cJSON_AddNumberToObject(item, "right", change->right);
    cJSON_AddNumberToObject(item, "down", change->down);
    cJSON_AddBoolToObject(item, "rolls_x", change->rolls_x);
    cJSON_AddBoolToObject(item, "rolls_y", change->rolls_y);
  }
}

static void add_rule_or_null(cJSON *object, const char *key, const char *rule) {
  cJSON_AddItemToObject(object, key, rule[0] != '\0' ? json_of_text(rule) : cJSON_CreateNull());
}

static void add_sweep(cJSON *out, const sweep_result *sweep) {
  cJSON *object = cJSON_AddObjectToObject(out, "sweep");
  cJSON *pins = cJSON_AddArrayToObject(object, "pins");
  for (size_t i = 0; i < sweep->pin_count; i++) {
    const sweep_pin *pin = &sweep->pins[i];
    cJSON *item = append_object(pins);
    json_add_text(item, "pin", pin->role);
    add_ns(item, "early_ns", pin->early.time);
    add_rule_or_null(item, "early_rule", pin->early.rule);
    add_ns(item, "late_ns", pin->late.time);
    add_rule_or_null(item, "late_rule", pin->late.rule);
  }
  if (sweep->has_clock) {
    cJSON_AddNumberToObject(object, "max_clock_hz", (double)sweep->clock.hertz);
    add_rule_or_null(object, "max_clock_rule", sweep->clock.rule);
    cJSON_AddNumberToObject(object, "quiet_clock_hz", (double)sweep->quiet_clock.hertz);
    add_rule_or_null(object, "quiet_clock_rule", sweep->quiet_clock.rule);
  }
}

cJSON *json_of_result(const run_result *result) {
  const lcdv_board *board = &result->board;
  cJSON *out = cJSON_CreateObject();
  cJSON_AddNumberToObject(out, "format", FORMAT);
  json_add_text(out, "result", run_result_passed(result) ? "pass" : "fail");
  json_add_text(out, "controller", board->part->id);
  json_add_text(out, "bus", lcdv_bus_name(board->bus));
  cJSON_AddNumberToObject(out, "vdd", board->timing.vdd_mv / 1000.0);
  cJSON_AddNumberToObject(out, "transfers", (double)result->transfers);
  add_findings(out, result);
  add_margins(out, result);
  add_state(out, result);
  json_add_text(out, "input", result->input);
  json_add_text(out, "via", result->via);
  cJSON_AddNumberToObject(out, "chips", run_result_chips(result));
  add_ns(out, "end_ns", result->end);
  add_ns(out, "sample_period_ns", board->sample_period);
  cJSON *notes = cJSON_AddArrayToObject(out, "notes");
  for (size_t i = 0; i < result->note_count; i++) {
    cJSON_AddItemToArray(notes, json_of_text(result->notes[i]));
  }
  cJSON *files = cJSON_AddObjectToObject(out, "files");
  for (file_kind kind = 0; kind < FILE_KINDS; kind++) {
    if (result->files[kind] != NULL) {
      json_add_text(files, file_kind_name(kind), result->files[kind]);
    }
  }
  if (result->comparison != NULL) {
    add_comparison(out, result->comparison);
  }
  if (result->sweep != NULL) {
    add_sweep(out, result->sweep);
  }
  return out;
}
