// How occurrences add up to findings, and which of them a poor capture puts in doubt.
#include <criterion/criterion.h>
#include <stdlib.h>

#include "c_model/bus/rules.h"
#include "c_model/model.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

static lcdv_findings *no_findings(void) {
  return keep(calloc(1, sizeof(lcdv_findings)));
}

static bool is_among(const char *names, const lcdv_rule *rule) {
  return strstr(names, text_of(" %s ", rule->name)) != NULL;
}

// An error is a lost or garbled transfer, or a mismatch. Scripts depend on these.
static void expect_class(const lcdv_rule *rule) {
  static const char errors[] =
      " access-during-reset wrong-bus-selected unknown-level read-and-write bus-contention"
      " recorded-read partial-byte skew-too-long access-while-busy power-on-busy"
      " nibbles-out-of-step bus-width short-line ";
  static const char shown_by_the_pins_alone[] =
      " access-during-reset wrong-bus-selected unknown-level read-and-write supply-below-grades ";
  const bool is_mismatch = is_among(" recorded-read ", rule);
  const bool stands = is_among(shown_by_the_pins_alone, rule);
  const lcdv_severity severity = is_among(errors, rule) ? LCDV_ERROR
                                 : is_among(" byte-boundary clock-too-fast ", rule)
                                     ? LCDV_UNRESOLVED
                                     : LCDV_WARNING;
  const lcdv_severity after_a_gap =
      stands || (severity == LCDV_ERROR && !is_mismatch) ? severity : LCDV_UNRESOLVED;
  const lcdv_severity with_lost_edges = stands ? severity : LCDV_UNRESOLVED;
  const lcdv_severity wanted[] = {severity, after_a_gap, with_lost_edges, with_lost_edges};
  static lcdv_findings findings;
  for (size_t doubt = 0; doubt < LCDV_COUNT(wanted); doubt++) {
    findings.count = 0;
    findings.state_in_doubt = doubt == 1;
    findings.in_doubt = doubt == 2;
    const lcdv_finding *found = lcdv_report(&findings, rule, 0, "seen");
    if (doubt == 3) {
      lcdv_findings_doubt(&findings, false);
    }
    if (found->severity != wanted[doubt] ||
        found->kind != (is_mismatch ? LCDV_MISMATCH : LCDV_PROTOCOL)) {
      cr_expect_fail("%s, doubt %zu: a %s %s", rule->name, doubt, lcdv_kind_name(found->kind),
                     lcdv_severity_name(found->severity));
    }
  }
}

Test(findings, each_named_rule_has_its_class_and_yields_only_to_the_doubt_that_bears_on_it) {
  static const char *const families[] = {"s1d15605", "hd44780", "s1d15100", "s1d15700"};
  for (size_t i = 0; i <= LCDV_COUNT(families); i++) {
    const lcdv_rules list = i < LCDV_COUNT(families)
                                ? lcdv_part_named(families[i])->family->rules
                                : (lcdv_rules){lcdv_bus_rules, LCDV_BUS_RULE_COUNT};
    cr_assert_gt(list.count, 0);
    for (size_t rule = 0; rule < list.count; rule++) {
      expect_class(&list.rules[rule]);
    }
  }
}

static const lcdv_rule short_wait = {"short-wait", LCDV_PROTOCOL, LCDV_ERROR, "a short wait"};

Test(findings, a_sampled_wait_is_judged_to_one_sample_and_names_the_period_that_would_decide_it) {
  static const struct {
    lcdv_time measured, minimum, period;
    lcdv_verdict verdict;
    lcdv_time resolving_period;
  } cases[] = {{100, 100, 0, LCDV_MET},
               {99, 100, 0, LCDV_BROKEN},
               {110, 100, 10, LCDV_MET},
               {109, 100, 10, LCDV_UNDECIDED, 9},
               {100, 100, 10, LCDV_UNDECIDED, 100},
               {91, 100, 10, LCDV_UNDECIDED, 9},
               {90, 100, 10, LCDV_BROKEN},
               {40, 10, 50, LCDV_UNDECIDED, 10},
               {5, 0, 10, LCDV_UNDECIDED, 5},
               {5, 1, 10, LCDV_UNDECIDED, 1}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    lcdv_findings *findings = no_findings();
    cr_expect_eq(lcdv_report_if_short(findings, &short_wait, 1000, cases[i].measured,
                                      cases[i].minimum, cases[i].period, "short"),
                 cases[i].verdict, "case %zu", i);
    cr_assert_eq(findings->count, cases[i].verdict != LCDV_MET);
    const lcdv_finding *found = findings->items;
    cr_expect(
        findings->count == 0 ||
            (found->severity == (cases[i].verdict == LCDV_BROKEN ? LCDV_ERROR : LCDV_UNRESOLVED) &&
             found->has_measurement && found->measured == cases[i].measured &&
             found->limit == cases[i].minimum && found->from == 1000 - cases[i].measured &&
             found->resolving_period == cases[i].resolving_period),
        "case %zu", i);
  }
}

static void count_occurrence(void *context, const lcdv_finding *finding, lcdv_time time) {
  (void)finding;
  *(lcdv_time *)context += time;
}

Test(findings, one_describes_the_first_occurrence_of_the_worst_severity_and_counts_only_those) {
  static const lcdv_time waits[] = {95, 96, 50, 97, 60, 70};
  lcdv_findings *findings = no_findings();
  lcdv_time announced = 0;
  findings->on_occurrence = count_occurrence;
  findings->context = &announced;
  for (size_t i = 0; i < LCDV_COUNT(waits); i++) {
    lcdv_report_if_short(findings, &short_wait, 1 << i, waits[i], 100, 10, "wait %zu", i);
  }
  cr_assert_eq(findings->count, 1);
  cr_expect_str_eq(findings->items[0].message, "wait 2");
  cr_expect(findings->items[0].count == 3 && findings->items[0].time == 1 << 2);
  cr_expect_eq(announced, 0x37, "all but the doubtful wait that follows an error");
}

// A lost strobe only lengthens a wait, and strobes that ran together seem to hold an address
// change.
Test(findings, doubt_at_the_end_spares_what_lost_strobes_cannot_explain) {
  static const lcdv_rule limit = {"tAW", LCDV_TIMING, LCDV_ERROR, "a limit"};
  for (int flags = 0; flags < 8; flags++) {
    const bool is_garbled = flags & 1;
    const bool ran_together = flags & 2;
    const bool is_inside = flags & 4;
    lcdv_findings *findings = no_findings();
    lcdv_report_if_short(findings, &short_wait, 0, 1, 100, 0, "short");
    lcdv_report_if_short(findings, &limit, 0, is_inside ? -1 : 0, 100, 0, "short");
    lcdv_report(findings, &lcdv_bus_rules[LCDV_RULE_UNKNOWN_LEVEL], 0, "seen");
    lcdv_report(findings, &lcdv_bus_rules[is_garbled ? LCDV_RULE_PARTIAL_BYTE : LCDV_RULE_NO_RESET],
                0, "seen");
    lcdv_findings_doubt(findings, ran_together);
    cr_expect_eq(findings->items[0].severity, is_garbled ? LCDV_UNRESOLVED : LCDV_ERROR);
    cr_expect_eq(findings->items[1].severity,
                 ran_together && is_inside ? LCDV_UNRESOLVED : LCDV_ERROR);
    cr_expect(findings->in_doubt);
  }
}

Test(findings, more_rules_than_there_is_room_for_still_leave_an_error) {
  lcdv_findings *findings = no_findings();
  for (int i = 0; i <= LCDV_MAX_FINDINGS; i++) {
    const lcdv_rule rule = {text_of("rule-%d", i), LCDV_PROTOCOL,
                            i < LCDV_MAX_FINDINGS ? LCDV_WARNING : LCDV_ERROR};
    lcdv_report(findings, &rule, 0, "seen");
  }
  cr_assert_eq(findings->count, LCDV_MAX_FINDINGS);
  cr_assert_eq(findings->items[LCDV_MAX_FINDINGS - 1].severity, LCDV_ERROR);
}

Test(findings, figures_take_the_largest_unit_that_they_reach_and_lose_no_digit) {
  const struct {
    lcdv_text text;
    const char *wanted;
  } cases[] = {
      {lcdv_time_text(1), "0.001 ns"},
      {lcdv_time_text(LCDV_US - 1), "999.999 ns"},
      {lcdv_time_text(LCDV_US), "1 us"},
      {lcdv_time_text(-LCDV_US), "-1 us"},
      {lcdv_time_text(LCDV_MS), "1 ms"},
      {lcdv_time_text(-LCDV_MS), "-1 ms"},
      {lcdv_time_text(LCDV_S), "1 s"},
      {lcdv_time_text(-LCDV_S), "-1 s"},
      {lcdv_time_text(0), "0 ns"},
      {lcdv_time_text(-1), "-0.001 ns"},
      {lcdv_frequency_text(999), "999 Hz"},
      {lcdv_frequency_text(1000), "1 kHz"},
      {lcdv_frequency_text(2.5e12), "2500 GHz"},
      {lcdv_volts_text(3050), "3.05 V"},
      {lcdv_byte_text((lcdv_byte){0xA0, 0xF0}), "A?"},
      {lcdv_byte_text((lcdv_byte){0x0F, 0x0F}), "?F"},
      {lcdv_byte_text((lcdv_byte){0xA3, 0xF3}), "1010xx11"},
      {lcdv_byte_text((lcdv_byte){0x10, 0x10}), "xxx1xxxx"},
      {lcdv_byte_text((lcdv_byte){0x01, 0x01}), "xxxxxxx1"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    cr_expect_str_eq(cases[i].text.text, cases[i].wanted, "%s, not %s", cases[i].text.text,
                     cases[i].wanted);
  }
}
