#include "tests/capture/support/checking.h"

#include <inttypes.h>
#include <stdio.h>

#include "bench/pins/pin_map.h"
#include "vcd/read/trace.h"

const cJSON *report_of(outcome result) {
  cr_assert_leq(result.status, 1, "exit status %d\n%s", result.status, result.err);
  const cJSON *report = json_line(result, 0);
  cr_assert_eq(result.status, *rules_in(report, "error") != '\0');
  return report;
}

const char *shown_line(const cJSON *report, int line) {
  const char *text =
      cJSON_GetStringValue(cJSON_GetArrayItem(cJSON_GetObjectItem(report, "text"), line));
  cr_assert_not_null(text);
  size_t length = strlen(text);
  while (length > 0 && text[length - 1] == ' ') {
    length--;
  }
  return text_of("%.*s", (int)length, text);
}

const char *notes_in(const cJSON *report) {
  const char *all = "";
  const cJSON *note = NULL;
  cJSON_ArrayForEach(note, cJSON_GetObjectItem(report, "notes")) {
    all = text_of("%s%s\n", all, note->valuestring);
  }
  return all;
}

const char *verdict_in(const cJSON *report) {
  const char *all = text_of("%g transfers", number_in(report, "transfers"));
  const cJSON *finding = NULL;
  cJSON_ArrayForEach(finding, cJSON_GetObjectItem(report, "findings")) {
    const cJSON *measured = cJSON_GetObjectItem(finding, "measured_ns");
    if (strcmp(string_in(finding, "kind"), "mismatch") != 0) {
      all = text_of("%s; %s %s x%g%s", all, string_in(finding, "severity"),
                    string_in(finding, "rule"), number_in(finding, "count"),
                    cJSON_IsNumber(measured) ? text_of(" %.3f ns", measured->valuedouble) : "");
    }
  }
  return all;
}

const cJSON *found(const cJSON *report, const char *rule) {
  const cJSON *finding = finding_in(report, rule);
  cr_assert_not_null(finding, "no %s in: %s", rule, verdict_in(report));
  return finding;
}

const char *vcd_file(const host *source) {
  return scratch_file("dump.vcd", as_vcd(source));
}

static bool wire_signals(trace *file, const char *signals, pin_wiring *wiring, failure *why) {
  int pin = 0;
  char *rest = keep(strdup(signals));
  for (const char *name; (name = strsep(&rest, " "));) {
    signal_bit bits[PIN_MAX_SELECTED];
    int count = 0;
    if (!pin_select(trace_signals(file), NULL, name, bits, &count, why)) {
      return false;
    }
    while (count-- > 0) {
      wiring->driven |= 1U << pin;
      wiring->sources[pin++] = bits[count];
    }
  }
  return true;
}

static bool print_events(trace *file, uint32_t pins, FILE *out, failure *why) {
  const char *separator = "";
  for (trace_events events = {0}; !events.is_last;) {
    if (!trace_next(file, &events, why)) {
      return false;
    }
    for (const lcdv_pin_event *at = events.items; at < events.items + events.count; at++) {
      fprintf(out, "%s%" PRId64 ":", separator, at->time);
      for (uint32_t pin = 1; pin & pins; pin <<= 1) {
        fputc(at->floating & pin ? 'z' : at->unknown & pin ? 'x' : '0' + !!(at->level & pin), out);
      }
      separator = " ";
    }
  }
  for (size_t i = 0; i < trace_facts_of(file)->note_count; i++) {
    fprintf(out, " | %s", trace_facts_of(file)->notes[i]);
  }
  return true;
}

const char *events_of(const char *text, const char *signals) {
  failure why;
  char *printed = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&printed, &size);
  pin_wiring wiring = {0};
  trace *file = trace_open_memory(text, strlen(text), "t", &why);
  bool read = file && wire_signals(file, signals, &wiring, &why) &&
              trace_start(file, &wiring, 0, &why) && print_events(file, wiring.driven, out, &why);
  trace_close(file);
  fclose(out);
  keep(printed);
  return read ? printed : text_of("%s", why.message);
}
