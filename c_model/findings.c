#include "c_model/findings.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static size_t index_of(const lcdv_findings *findings, const char *rule) {
  size_t i = 0;
  while (i < findings->count &&
         strncmp(findings->items[i].rule, rule, sizeof findings->items[i].rule - 1) != 0) {
    i++;
  }
  return i;
}

static bool is_in_doubt(const lcdv_findings *findings, const lcdv_rule *rule) {
  bool rests_on_state = rule->kind == LCDV_MISMATCH || rule->severity == LCDV_WARNING;
  return rule->kind != LCDV_TIMING && !rule->is_beyond_doubt &&
         (findings->in_doubt || (findings->state_in_doubt && rests_on_state));
}

static bool follows_from_decoding(const lcdv_finding *finding) {
  return finding->kind != LCDV_TIMING && !finding->is_beyond_doubt;
}

// A missed strobe only lengthens a wait, so a short one stands unless the bytes were garbled.
void lcdv_findings_doubt(lcdv_findings *findings, bool strobes_ran_together) {
  bool is_garbled = false;
  for (size_t i = 0; i < findings->count; i++) {
    const lcdv_finding *found = &findings->items[i];
    is_garbled |=
        follows_from_decoding(found) && !found->has_measurement && found->severity == LCDV_ERROR;
  }
  for (size_t i = 0; i < findings->count; i++) {
    lcdv_finding *found = &findings->items[i];
    bool is_inside_strobe = found->kind == LCDV_TIMING && found->measured < 0;
    if ((follows_from_decoding(found) && (is_garbled || !found->has_measurement)) ||
        (strobes_ran_together && is_inside_strobe)) {
      found->severity = LCDV_UNRESOLVED;
    }
  }
  findings->in_doubt = true;
}

lcdv_finding *lcdv_count(lcdv_findings *findings, const lcdv_rule *rule, lcdv_time time) {
  lcdv_severity severity = is_in_doubt(findings, rule) ? LCDV_UNRESOLVED : rule->severity;
  size_t index = index_of(findings, rule->name);
  bool is_new = index == findings->count;
  if (index == LCDV_MAX_FINDINGS) {
    // No part has this many rules; sharing the last slot still keeps the verdict.
    index--;
    is_new = false;
  }
  findings->count += is_new;
  lcdv_finding *finding = &findings->items[index];
  if (is_new || severity > finding->severity) {
    *finding = (lcdv_finding){.meaning = rule->meaning,
                              .kind = rule->kind,
                              .severity = severity,
                              .count = 1,
                              .time = time,
                              .is_beyond_doubt = rule->is_beyond_doubt,
                              .awaits_transfer = true};
    snprintf(finding->rule, sizeof finding->rule, "%s", rule->name);
    findings->any_awaits_transfer = true;
    return finding;
  }
  if (severity == finding->severity) {
    finding->count++;
    lcdv_announce(findings, finding, time);
  }
  return NULL;
}

void lcdv_announce(const lcdv_findings *findings, const lcdv_finding *finding, lcdv_time time) {
  if (findings->on_occurrence != NULL) {
    findings->on_occurrence(findings->context, finding, time);
  }
}

lcdv_finding *lcdv_report(lcdv_findings *findings, const lcdv_rule *rule, lcdv_time time,
                          const char *format, ...) {
  lcdv_finding *finding = findings != NULL ? lcdv_count(findings, rule, time) : NULL;
  if (finding != NULL) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(finding->message, sizeof finding->message, format, arguments);
    va_end(arguments);
    lcdv_announce(findings, finding, time);
  }
  return finding;
}

void lcdv_set_measurement(lcdv_finding *finding, lcdv_time measured, lcdv_time limit) {
  finding->has_measurement = true;
  finding->measured = measured;
  finding->limit = limit;
  if (finding->severity == LCDV_UNRESOLVED) {
    // A period as short as the distance to the limit decides it. An interval that reads as its
    // limit, or as no sample at all, needs at least a period as short as the limit.
    lcdv_time distance = measured > limit ? measured - limit : limit - measured;
    bool by_limit = limit > 0 && (distance == 0 || limit < distance);
    finding->resolving_period = by_limit ? limit : distance;
  }
}

lcdv_verdict lcdv_report_if_short(lcdv_findings *findings, const lcdv_rule *rule, lcdv_time time,
                                  lcdv_time measured, lcdv_time minimum, lcdv_time sample_period,
                                  const char *format, ...) {
  lcdv_verdict verdict = lcdv_judge(measured, minimum, sample_period);
  if (verdict == LCDV_MET || findings == NULL) {
    return verdict;
  }
  lcdv_rule judged = *rule;
  judged.severity = verdict == LCDV_BROKEN ? rule->severity : LCDV_UNRESOLVED;
  lcdv_finding *finding = lcdv_count(findings, &judged, time);
  if (finding != NULL) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(finding->message, sizeof finding->message, format, arguments);
    va_end(arguments);
    lcdv_set_measurement(finding, measured, minimum);
    finding->from = time - measured;
    lcdv_announce(findings, finding, time);
  }
  return verdict;
}

void lcdv_finding_label(lcdv_finding *finding, const char *during, lcdv_origin origin) {
  snprintf(finding->during, sizeof finding->during, "%s", during);
  finding->origin = origin;
  finding->awaits_transfer = false;
}

void lcdv_finding_place(lcdv_finding *finding, lcdv_origin origin) {
  if (finding != NULL) {
    lcdv_finding_label(finding, "", origin);
  }
}

void lcdv_findings_label(lcdv_findings *findings, const char *during, lcdv_origin origin) {
  for (size_t i = 0; i < findings->count; i++) {
    if (findings->items[i].awaits_transfer) {
      lcdv_finding_label(&findings->items[i], during, origin);
    }
  }
  lcdv_bookmark *bookmark = &findings->bookmark;
  if (bookmark->awaits_transfer) {
    *bookmark = (lcdv_bookmark){.time = bookmark->time, .origin = origin};
    snprintf(bookmark->during, sizeof bookmark->during, "%s", during);
  }
  findings->any_awaits_transfer = false;
}

void lcdv_set_bookmark(lcdv_findings *findings, lcdv_time time) {
  if (findings != NULL) {
    findings->bookmark = (lcdv_bookmark){.time = time, .awaits_transfer = true};
    findings->any_awaits_transfer = true;
  }
}

void lcdv_blame_bookmark(const lcdv_findings *findings, lcdv_finding *finding) {
  if (finding != NULL) {
    finding->time = findings->bookmark.time;
    lcdv_finding_label(finding, findings->bookmark.during, findings->bookmark.origin);
  }
}

const lcdv_finding *lcdv_finding_named(const lcdv_findings *findings, const char *rule) {
  for (size_t i = 0; i < findings->count; i++) {
    if (lcdv_same_name(findings->items[i].rule, rule)) {
      return &findings->items[i];
    }
  }
  return NULL;
}

const char *lcdv_kind_name(lcdv_kind kind) {
  static const char *const names[] = {
      [LCDV_TIMING] = "timing", [LCDV_PROTOCOL] = "protocol", [LCDV_MISMATCH] = "mismatch"};
  return names[kind];
}

const char *lcdv_severity_name(lcdv_severity severity) {
  static const char *const names[] = {
      [LCDV_UNRESOLVED] = "unresolved", [LCDV_WARNING] = "warning", [LCDV_ERROR] = "error"};
  return names[severity];
}
